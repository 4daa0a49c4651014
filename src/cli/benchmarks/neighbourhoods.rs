//! What it costs to plan from neighbourhoods: the true travel to the venues that stand-in points
//! lead to, against the least that exact points allow.

use std::time::Instant;

use fastrand::Rng;

use super::lab::Lab;
use super::report::BenchReport;
use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::base::units::Seconds;
use crate::guide::{Context, Guide, RoadStop};
use crate::planner::{Itinerary, Member};
use crate::playground::made_up;

const ACTIVITIES: [&str; 3] = ["cafe", "park", "bar"];
const GROUP_SIZES: [usize; 4] = [1, 2, 4, 10];

/// One group's travel from door to door.
struct Comparison {
    from_exact_points: Seconds,
    from_stand_ins: Seconds,
}

pub fn neighbourhoods(lab: &Lab<'_>) -> Result<BenchReport> {
    let guide = lab.guide;
    guide.region().router()?;
    let began = Instant::now();
    guide.region().stand_in(guide.about().centre)?;
    let cutting_time = began.elapsed();

    let stops = stops(guide)?;
    let mut rng = Rng::with_seed(lab.seed);
    let mut rows = Vec::new();
    for size in GROUP_SIZES {
        let homes = made_up::points(guide, size * lab.samples, &mut rng)?;
        let groups: Vec<&[Point]> = homes.chunks(size).collect();
        let (_, outcomes) = lab.timed(&groups, |homes| compare(guide, &stops, homes));
        let mut comparisons = Vec::new();
        for outcome in outcomes {
            comparisons.extend(outcome?);
        }
        rows.extend(row(size, &comparisons));
    }
    Ok(BenchReport {
        title: format!(
            "True extra travel for {}, from planning by neighbourhoods. Cutting the map took {} ms.",
            ACTIVITIES.join(", "),
            cutting_time.as_millis()
        ),
        headings: &[
            "Members",
            "Groups",
            "Extra in all",
            "Mean of groups",
            "95th percentile",
            "Seconds a member",
        ],
        rows,
    })
}

/// At the map's real venues.
fn stops(guide: &Guide) -> Result<Vec<RoadStop>> {
    let mut stops = Vec::new();
    for name in ACTIVITIES {
        let Some(activity) = guide.catalogue().exactly(name) else {
            refuse!("This benchmark needs the activity {name}. Put it back in activities.toml.");
        };
        stops.push(guide.stop(Some(activity), None)?);
    }
    Ok(stops)
}

/// Everyone makes a round trip, in the mode that the bot would guess. `None` if there is no plan.
fn compare(guide: &Guide, stops: &[RoadStop], homes: &[Point]) -> Result<Option<Comparison>> {
    let middle = Point::mean(homes.iter().copied()).unwrap_or_default();
    let mut at_home = Vec::new();
    let mut at_stand_ins = Vec::new();
    for home in homes {
        let mode = guide.guess_mode(*home, middle);
        let stand_in = guide.region().stand_in(*home)?;
        at_home.push(Member::new(*home, *home, mode, stops.len()));
        at_stand_ins.push(Member::new(stand_in, stand_in, mode, stops.len()));
    }
    let exact = guide.problem(stops.to_vec(), at_home);
    let shared = guide.problem(stops.to_vec(), at_stand_ins);
    guide.with_planner(Context::None, |planner| {
        let best = planner.work_out(&exact, &planner.choose(&exact)?)?;
        let chosen = planner.work_out(&exact, &planner.choose(&shared)?)?;
        Some(Comparison {
            from_exact_points: total_travel(&best),
            from_stand_ins: total_travel(&chosen),
        })
    })
}

fn total_travel(itinerary: &Itinerary) -> Seconds {
    let legs = itinerary.trips.iter().flatten();
    legs.map(|planned| planned.leg.duration).sum()
}

impl Comparison {
    fn extra(&self) -> Seconds {
        self.from_stand_ins - self.from_exact_points
    }
}

fn row(size: usize, comparisons: &[Comparison]) -> Option<Vec<String>> {
    let count = comparisons.len();
    let least: Seconds = comparisons
        .iter()
        .map(|group| group.from_exact_points)
        .sum();
    let extra: Seconds = comparisons.iter().map(Comparison::extra).sum();
    let mut shares: Vec<f64> = comparisons
        .iter()
        .map(|group| group.extra() / group.from_exact_points)
        .collect();
    shares.sort_by(f64::total_cmp);
    let nearly_worst = shares.get(count * 95 / 100)?;
    let mean = shares.iter().sum::<f64>() / count as f64;
    Some(vec![
        size.to_string(),
        count.to_string(),
        percent(extra / least),
        percent(mean),
        percent(*nearly_worst),
        format!("{:.0}", extra.0 / (size * count) as f64),
    ])
}

fn percent(share: f64) -> String {
    format!("{:.1}%", share * 100.0)
}
