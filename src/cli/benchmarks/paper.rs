//! The paper's experiments: our solver beside its heuristic, and beside layers of plain Dijkstra.

use rayon::prelude::*;

use super::{Lab, Report, Times};
use crate::base::error::Result;
use crate::guide::{Context, RoadProblem};
use crate::planner::Planner;
use crate::region::venues::Stars;
use crate::travel::roads::PlainRouter;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, NO_WAY, Profile, Travel};

/// Few, since the heuristic prices a leg between every two of them.
const VENUES_PER_STOP: usize = 50;
const SAME_METERS: f64 = 1.0;

/// The least total by 2n + T - 1 runs of Dijkstra, for a group that has one profile and stops that share no venue.
fn by_dijkstra_layers(router: &PlainRouter<'_>, problem: &RoadProblem) -> Option<f64> {
    let (members, stops) = (&problem.members, &problem.stops);
    let (profile, size) = (
        Profile {
            measure: problem.measure,
            ..members[0].profile
        },
        members.len() as f64,
    );
    let meters = |cost: &Cost| {
        if *cost < NO_WAY {
            f64::from(*cost) / COST_SCALE
        } else {
            f64::INFINITY
        }
    };
    let ends = |direction, points, stop: usize| {
        let table = router.spread(
            profile,
            direction,
            &router.sites(points),
            &CostTable::identity(members.len()),
            &stops[stop].pool.sites,
        );
        table
            .cells()
            .chunks(members.len())
            .map(|row| row.iter().map(meters).sum())
            .collect::<Vec<f64>>()
    };
    let passes =
        |stop: usize, venue: usize| stops[stop].pool.venues[venue].stars >= stops[stop].min_stars;
    let (mut totals, last) = (
        ends(
            Direction::Forward,
            members.iter().map(|member| member.from).collect(),
            0,
        ),
        stops.len() - 1,
    );
    for stop in 0..last {
        let mut seeds = CostTable::new(totals.len(), 1);
        for venue in (0..totals.len()).filter(|venue| passes(stop, *venue)) {
            seeds.row_mut(venue)[0] = ((totals[venue] / size * COST_SCALE) as Cost).min(NO_WAY);
        }
        let reached = router.spread(
            profile,
            Direction::Forward,
            &stops[stop].pool.sites,
            &seeds,
            &stops[stop + 1].pool.sites,
        );
        totals = reached
            .cells()
            .iter()
            .map(|cost| meters(cost) * size)
            .collect();
    }
    let home = ends(
        Direction::Backward,
        members.iter().map(|member| member.to).collect(),
        last,
    );
    let wholes = (0..totals.len())
        .filter(|venue| passes(last, *venue))
        .map(|venue| totals[venue] + home[venue]);
    wholes.filter(|total| total.is_finite()).reduce(f64::min)
}

/// How many of the plans that exist were matched.
fn agreement(optima: &[Option<f64>], found: &[Option<f64>]) -> String {
    let pairs: Vec<_> = optima
        .iter()
        .zip(found)
        .filter_map(|(best, found)| Some(((*best)?, *found)))
        .collect();
    let same = pairs
        .iter()
        .filter(|(best, found)| found.is_some_and(|found| (found - best).abs() <= SAME_METERS));
    format!("{} of {}", same.count(), pairs.len())
}

fn at_least(stars: Option<Stars>, mut groups: Vec<RoadProblem>) -> Vec<RoadProblem> {
    groups
        .iter_mut()
        .flat_map(|group| &mut group.stops)
        .for_each(|stop| stop.min_stars = stars);
    groups
}

impl Lab<'_> {
    /// Our time, and each group's proved optimum.
    fn optima(&self, groups: &[RoadProblem]) -> Result<(Times, Vec<Option<f64>>)> {
        self.guide.with_planner(Context::None, |planner| {
            planner.choose(&groups[0]);
            self.timed(groups, |group| {
                planner
                    .solve(group, None)
                    .ok()
                    .filter(|plan| plan.is_optimal)
                    .map(|plan| plan.cost)
            })
        })
    }

    /// What the heuristic picks. That does not depend on how its legs are found, so here they come from the hierarchy.
    fn heuristic_costs(&self, groups: &[RoadProblem]) -> Result<Vec<Option<f64>>> {
        self.guide.with_planner(Context::None, |planner| {
            groups
                .par_iter()
                .map(|group| Ok(planner.solve_as_in_paper(group)?.map(|plan| plan.cost)))
                .collect()
        })?
    }
}

pub fn scenarios(lab: &Lab<'_>) -> Result<Report> {
    let conditions = lab.guide.conditions(Context::None)?;
    let router = PlainRouter::new(lab.guide.region().router()?.roads(), &conditions);
    let (heuristic, mut rows) = (Planner::new(&router, lab.guide.calendar()), Vec::new());
    let five = Some(Stars::from_halves(10));
    for (name, members, stops, stars) in [
        ("A", 1, 1, None),
        ("B", 1, 3, None),
        ("C", 2, 3, None),
        ("D", 10, 3, None),
        ("D, five stars", 10, 3, five),
    ] {
        let groups = at_least(
            stars,
            lab.groups(members, &lab.stops(&vec![VENUES_PER_STOP; stops])?)?,
        );
        let (ours, optima) = lab.optima(&groups)?;
        by_dijkstra_layers(&router, &groups[0]);
        let (layers, by_layers) = lab.timed(&groups, |group| by_dijkstra_layers(&router, group));
        let (papers, _) = lab.timed(&groups, |group| heuristic.solve_as_in_paper(group));
        let median = |times: &Times| format!("{} ({})", times.percentile(50), times.0.len());
        rows.push(vec![
            format!("{name}: {members} × {stops}"),
            median(&ours),
            format!("{} of {}", optima.iter().flatten().count(), optima.len()),
            median(&layers),
            agreement(&optima, &by_layers),
            median(&papers),
            agreement(&optima, &lab.heuristic_costs(&groups)?),
        ]);
    }
    Ok(Report {
        title: format!(
            "The paper's scenarios, with {VENUES_PER_STOP} venues a stop. \
             Median times, with the number of groups timed."
        ),
        headings: &[
            "Members × stops",
            "Ours",
            "Proved optimal",
            "Dijkstra layers",
            "Same cost as ours",
            "Paper's heuristic",
            "Optimal",
        ],
        rows,
    })
}

pub fn curve(lab: &Lab<'_>) -> Result<Report> {
    let (groups, mut rows, mut base) = (
        lab.groups(10, &lab.stops(&[VENUES_PER_STOP; 3])?)?,
        Vec::new(),
        None,
    );
    for stars in (2..=10).map(Stars::from_halves) {
        let groups = at_least(Some(stars), groups.clone());
        let (times, optima) = lab.optima(&groups)?;
        let costs: Vec<f64> = optima.iter().flatten().copied().collect();
        let mean = (!costs.is_empty()).then(|| costs.iter().sum::<f64>() / costs.len() as f64);
        base = base.or(mean);
        let travel = mean.zip(base).map(|(mean, base)| {
            format!(
                "{:.1} km ({:+.1}%)",
                mean / 1000.0,
                (mean / base - 1.0) * 100.0
            )
        });
        rows.push(vec![
            stars.to_string(),
            travel.unwrap_or_else(|| "no plan".into()),
            times.percentile(50),
            agreement(&optima, &lab.heuristic_costs(&groups)?),
        ]);
    }
    Ok(Report {
        title: format!(
            "Scenario D at each minimum rating, over {} groups.",
            groups.len()
        ),
        headings: &[
            "Minimum stars",
            "Mean travel",
            "Our median time",
            "Heuristic optimal",
        ],
        rows,
    })
}
