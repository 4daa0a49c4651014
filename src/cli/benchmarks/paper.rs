//! The paper's experiments: our solver beside its heuristic, and beside layers of plain Dijkstra.

use rayon::prelude::*;

use super::dijkstra_layers;
use super::lab::Lab;
use super::report::BenchReport;
use super::times::Times;
use crate::base::error::Result;
use crate::base::units::Meters;
use crate::guide::{Context, RoadProblem};
use crate::planner::Planner;
use crate::region::venues::Stars;
use crate::travel::roads::PlainRouter;

/// Few, since the heuristic prices a leg between every two of them.
const VENUES_PER_STOP: usize = 50;
/// Two totals that differ by no more than this agree.
const TOLERANCE: Meters = Meters(1.0);

struct PaperScenario {
    name: &'static str,
    members: usize,
    stops: usize,
    min_stars: Option<Stars>,
}

impl PaperScenario {
    const D: Self = Self::new("D", 10, 3);

    const fn new(name: &'static str, members: usize, stops: usize) -> Self {
        Self {
            name,
            members,
            stops,
            min_stars: None,
        }
    }

    fn groups(&self, lab: &Lab<'_>) -> Result<Vec<RoadProblem>> {
        let mut groups = lab.groups(self.members, &vec![VENUES_PER_STOP; self.stops])?;
        ask_for(self.min_stars, &mut groups);
        Ok(groups)
    }
}

fn ask_for(min_stars: Option<Stars>, groups: &mut [RoadProblem]) {
    for group in groups {
        for stop in &mut group.stops {
            stop.min_stars = min_stars;
        }
    }
}

pub fn scenarios(lab: &Lab<'_>) -> Result<BenchReport> {
    let conditions = lab.guide.conditions(Context::None)?;
    let router = PlainRouter::new(lab.guide.region().router()?.roads(), &conditions);
    let scenarios = [
        PaperScenario::new("A", 1, 1),
        PaperScenario::new("B", 1, 3),
        PaperScenario::new("C", 2, 3),
        PaperScenario::D,
        PaperScenario {
            name: "D, five stars",
            min_stars: Some(Stars::from_halves(10)),
            ..PaperScenario::D
        },
    ];
    let mut rows = Vec::new();
    for scenario in &scenarios {
        rows.push(scenario_row(lab, &router, scenario)?);
    }
    Ok(BenchReport {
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

fn scenario_row(
    lab: &Lab<'_>,
    router: &PlainRouter<'_>,
    scenario: &PaperScenario,
) -> Result<Vec<String>> {
    let groups = scenario.groups(lab)?;
    let ours = solve_exactly(lab, &groups)?;
    // The first run loads the venues, so it is not timed.
    dijkstra_layers::least_total(router, &groups[0]);
    let (layer_times, by_layers) =
        lab.timed(&groups, |group| dijkstra_layers::least_total(router, group));
    let heuristic = Planner::new(router, lab.guide.calendar());
    let (heuristic_times, _) = lab.timed(&groups, |group| heuristic.solve_as_in_paper(group));
    let proved = ours.optima.iter().flatten().count();
    Ok(vec![
        format!(
            "{}: {} × {}",
            scenario.name, scenario.members, scenario.stops
        ),
        median_and_count(&ours.times),
        format!("{proved} of {}", ours.optima.len()),
        median_and_count(&layer_times),
        agreement(&ours.optima, &by_layers),
        median_and_count(&heuristic_times),
        agreement(&ours.optima, &heuristic_totals(lab, &groups)?),
    ])
}

pub fn curve(lab: &Lab<'_>) -> Result<BenchReport> {
    let mut groups = PaperScenario::D.groups(lab)?;
    let mut rows = Vec::new();
    let mut first_mean = None;
    for stars in (2..=10).map(Stars::from_halves) {
        ask_for(Some(stars), &mut groups);
        let ours = solve_exactly(lab, &groups)?;
        let travel = match mean(&ours.optima) {
            Some(mean) => {
                let base = *first_mean.get_or_insert(mean);
                let percent_more = (mean / base - 1.0) * 100.0;
                format!("{:.1} km ({percent_more:+.1}%)", mean / Meters::KILOMETER)
            }
            None => "no plan".into(),
        };
        rows.push(vec![
            stars.to_string(),
            travel,
            ours.times.median(),
            agreement(&ours.optima, &heuristic_totals(lab, &groups)?),
        ]);
    }
    Ok(BenchReport {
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

struct ExactRuns {
    times: Times,
    /// By group: its least total, if that was proved.
    optima: Vec<Option<Meters>>,
}

fn solve_exactly(lab: &Lab<'_>, groups: &[RoadProblem]) -> Result<ExactRuns> {
    lab.guide.with_planner(Context::None, |planner| {
        // The first run loads the venues, so it is not timed.
        planner.choose(&groups[0]);
        let (times, optima) = lab.timed(groups, |group| {
            let plan = planner.solve(group, None).ok()?;
            plan.is_optimal.then_some(Meters(plan.cost))
        });
        ExactRuns { times, optima }
    })
}

/// What the heuristic picks. That does not depend on how its legs are found, so here they come from
/// the hierarchy.
fn heuristic_totals(lab: &Lab<'_>, groups: &[RoadProblem]) -> Result<Vec<Option<Meters>>> {
    lab.guide.with_planner(Context::None, |planner| {
        groups
            .par_iter()
            .map(|group| {
                let plan = planner.solve_as_in_paper(group)?;
                Ok(plan.map(|plan| Meters(plan.cost)))
            })
            .collect()
    })?
}

/// How many of the plans that exist were matched.
fn agreement(optima: &[Option<Meters>], found: &[Option<Meters>]) -> String {
    let mut existing = 0;
    let mut matched = 0;
    for (best, found) in optima.iter().zip(found) {
        let Some(best) = *best else {
            continue;
        };
        existing += 1;
        if found.is_some_and(|found| (found - best).0.abs() <= TOLERANCE.0) {
            matched += 1;
        }
    }
    format!("{matched} of {existing}")
}

/// Over the groups that have a plan.
fn mean(optima: &[Option<Meters>]) -> Option<Meters> {
    let count = optima.iter().flatten().count();
    if count == 0 {
        return None;
    }
    let total: Meters = optima.iter().flatten().copied().sum();
    Some(total / count as f64)
}

fn median_and_count(times: &Times) -> String {
    format!("{} ({})", times.median(), times.0.len())
}
