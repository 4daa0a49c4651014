//! Why there is no plan and what would give one, as far as everyone may see it.

use super::conflict::PrivateConflict;
use super::event::{AtStop, StopLabel};
use super::outcome::{Outcome, Stuck};
use super::state::Outing;
use crate::planner::{Adjustment, Impasse, Relaxation, Requirement};

#[derive(PartialEq)]
pub struct Obstacle {
    pub cause: ObstacleCause,
    /// Each gives a plan, if all its steps are taken.
    pub remedies: Vec<Vec<AtStop<Relaxation>>>,
    /// The steps that one press can take.
    pub steps: Vec<AtStop<Relaxation>>,
}

#[derive(PartialEq)]
pub enum ObstacleCause {
    /// Something that was asked for in private. Its owner's answer is awaited.
    Private,
    NoVenues(Option<StopLabel>),
    TooFewVenues(Option<StopLabel>),
    /// With the member's name, unless they have left.
    Stranded(Option<String>),
    NoWayBetween,
    OutOfBudget,
    Conflict(Vec<AtStop<Requirement>>),
}

impl Obstacle {
    pub fn of(outing: &Outing) -> Option<Self> {
        let Outcome::Stuck(stuck) = &outing.outcome else {
            return None;
        };
        if PrivateConflict::of(outing).is_some() {
            return Some(Self {
                cause: ObstacleCause::Private,
                remedies: Vec::new(),
                steps: Vec::new(),
            });
        }
        let mut remedies = Vec::new();
        for remedy in stuck.remedies() {
            if remedy.iter().all(|step| is_possible(outing, *step)) {
                remedies.push(with_stops(outing, stuck, remedy));
            }
        }
        let mut steps = stuck.relaxations();
        steps.retain(|step| is_possible(outing, *step) && !is_another_day(*step));
        Some(Self {
            cause: cause(outing, stuck),
            remedies,
            steps: with_stops(outing, stuck, &steps),
        })
    }
}

fn cause(outing: &Outing, stuck: &Stuck) -> ObstacleCause {
    let agenda = &outing.agenda;
    match &stuck.impasse {
        Impasse::TooFewVenues { stop, found: 0 } => {
            ObstacleCause::NoVenues(agenda.label(stuck.stops[*stop]))
        }
        Impasse::TooFewVenues { stop, .. } => {
            ObstacleCause::TooFewVenues(agenda.label(stuck.stops[*stop]))
        }
        Impasse::Stranded { .. } => {
            let member = stuck.stranded.and_then(|user| outing.roster.get(user));
            ObstacleCause::Stranded(member.map(|member| member.name.clone()))
        }
        Impasse::NoWayBetween => ObstacleCause::NoWayBetween,
        Impasse::OutOfBudget => ObstacleCause::OutOfBudget,
        Impasse::Conflict { requirements, .. } => {
            let requirements = requirements.iter().map(|requirement| AtStop {
                what: *requirement,
                stop: agenda.label_for(*requirement, &stuck.stops),
            });
            ObstacleCause::Conflict(requirements.collect())
        }
    }
}

fn with_stops(outing: &Outing, stuck: &Stuck, steps: &[Relaxation]) -> Vec<AtStop<Relaxation>> {
    steps
        .iter()
        .map(|step| AtStop {
            what: *step,
            stop: outing.agenda.label_for(step.requirement, &stuck.stops),
        })
        .collect()
}

/// Once the group is out, the start cannot move.
fn is_possible(outing: &Outing, step: Relaxation) -> bool {
    step.requirement != Requirement::Hours || !outing.agenda.has_begun()
}

/// Only the group can say which day, so no button does it.
fn is_another_day(step: Relaxation) -> bool {
    step.requirement == Requirement::Hours && step.adjustment == Adjustment::Drop
}
