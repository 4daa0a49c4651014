//! Measurements on any region, with made-up members, venues and ratings. Nothing here writes to the data folder.

mod paper;
mod product;
mod scaling;

use std::fmt;
use std::time::{Duration, Instant};

use fastrand::Rng;

pub use self::paper::{curve, scenarios};
pub use self::product::{bot, region};
pub use self::scaling::scaling;
use crate::base::error::Result;
use crate::base::units::Minutes;
use crate::guide::{Guide, RoadProblem, RoadStop, pool_of};
use crate::planner::Member;
use crate::playground::made_up;
use crate::region::venues::{Needs, Venue, VenueId};
use crate::travel::{Measure, Mode};

pub struct Lab<'a> {
    pub guide: &'a Guide,
    pub samples: usize,
    /// How long one row may go on taking samples.
    pub patience: Duration,
    pub seed: u64,
}

/// A table, which prints as Markdown.
#[derive(serde::Serialize)]
pub struct Report {
    title: String,
    headings: &'static [&'static str],
    rows: Vec<Vec<String>>,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}\n\n| {} |\n|{}",
            self.title,
            self.headings.join(" | "),
            "---|".repeat(self.headings.len())
        )?;
        self.rows
            .iter()
            .try_for_each(|row| write!(f, "\n| {} |", row.join(" | ")))
    }
}

/// Times in milliseconds.
#[derive(Default)]
struct Times(Vec<f64>);

impl Times {
    fn take<R>(&mut self, work: impl FnOnce() -> R) -> R {
        let began = Instant::now();
        let outcome = work();
        self.note(began);
        outcome
    }

    fn note(&mut self, began: Instant) {
        self.0.push(began.elapsed().as_secs_f64() * 1000.0);
    }

    fn percentile(&self, percent: usize) -> String {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        match sorted.get((sorted.len() * percent).div_ceil(100).saturating_sub(1)) {
            None => "none".into(),
            Some(time @ ..10.0) => format!("{time:.2} ms"),
            Some(time @ ..1000.0) => format!("{time:.0} ms"),
            Some(time) => format!("{:.1} s", time / 1000.0),
        }
    }
}

impl Lab<'_> {
    /// Stops with `counts` rated venues each, none of them shared.
    fn stops(&self, counts: &[usize]) -> Result<Vec<RoadStop>> {
        let mut rng = Rng::with_seed(self.seed);
        let stop = |(stop, count): (usize, &usize)| {
            let points = made_up::points(self.guide, *count, &mut rng)?
                .into_iter()
                .enumerate();
            let venues = points.map(|(index, point)| Venue {
                stars: Some(made_up::stars(&mut rng)),
                ..Venue::new(VenueId(format!("{stop}-{index}")), "Made up".into(), point)
            });
            Ok(RoadStop::new(
                "made up",
                pool_of(venues.collect()),
                Minutes(60),
                Needs::default(),
            ))
        };
        counts.iter().enumerate().map(stop).collect()
    }

    /// Groups that drive between random points and want the least distance, as in the paper.
    fn groups(&self, members: usize, stops: &[RoadStop]) -> Result<Vec<RoadProblem>> {
        let points = made_up::points(
            self.guide,
            2 * members * self.samples,
            &mut Rng::with_seed(!self.seed),
        )?;
        let group = |points: &[_]| {
            let members = points
                .chunks(2)
                .map(|ends| Member::new(ends[0], ends[1], Mode::Car, stops.len()));
            RoadProblem {
                measure: Measure::Distance,
                ..self.guide.problem(stops.into(), members.collect())
            }
        };
        Ok(points.chunks(2 * members).map(group).collect())
    }

    /// Times `work` on each case until patience runs out, and on one at least.
    fn timed<C, R>(&self, cases: &[C], mut work: impl FnMut(&C) -> R) -> (Times, Vec<R>) {
        let (began, mut times) = (Instant::now(), Times::default());
        let in_time = cases
            .iter()
            .enumerate()
            .take_while(|(index, _)| *index == 0 || began.elapsed() < self.patience);
        let results = in_time.map(|(_, case)| times.take(|| work(case))).collect();
        (times, results)
    }
}
