//! Why there is no plan and what would give one, in words that everyone may see.

use super::{Mark, Outcome, Outing};
use crate::planner::{Adjustment, Impasse, Relaxation, Requirement};

pub struct Obstacle {
    pub cause: String,
    pub remedies: Vec<String>,
    pub steps: Vec<(Mark, String)>,
    /// Whether it may help for someone to go to fewer stops.
    pub suggests_leaving_early: bool,
}

impl Outing {
    pub(super) fn obstacle(&self) -> Option<Obstacle> {
        let Outcome::Stuck(stuck) = &self.outcome else {
            return None;
        };
        let phrase = |stop: usize| self.stop_phrase(stuck.stops[stop]);
        // Once the group is out, the start cannot move.
        let is_offered = |step: &Relaxation| {
            step.requirement != Requirement::Hours || self.agenda.reached() == 0
        };
        let (cause, remedies) = match &stuck.impasse {
            Impasse::TooFewVenues { stop, found: 0 } => (
                format!(
                    "This map has nowhere for {}. Try another activity.",
                    phrase(*stop)
                ),
                &[][..],
            ),
            Impasse::TooFewVenues { stop, .. } => (
                format!(
                    "This map has too few places for {}. Try another activity.",
                    phrase(*stop)
                ),
                &[][..],
            ),
            Impasse::Stranded { .. } => {
                let name = stuck
                    .stranded
                    .and_then(|user| self.member(user).ok())
                    .map_or("someone", |member| &member.name);
                (
                    format!(
                        "I can't find a way there and back for {name}. \
                         They could try another place or way of travelling."
                    ),
                    &[][..],
                )
            }
            Impasse::NoWayBetween => (
                "I can't find a way between the stops that everyone can take. Try fewer stops."
                    .into(),
                &[][..],
            ),
            Impasse::OutOfBudget => (
                "I searched as long as I may and found nothing. Try asking for a little less."
                    .into(),
                &[][..],
            ),
            Impasse::Conflict {
                requirements,
                remedies,
            } => {
                let named: Vec<String> = requirements
                    .iter()
                    .map(|requirement| {
                        crate::language::Language::english().say(
                            &crate::guide::wording::requirement(*requirement, &|stop| {
                                phrase(stop).into()
                            }),
                        )
                    })
                    .collect();
                let cause = match &requirements[..] {
                    [Requirement::Hours] => "Nowhere is open long enough at that time.".into(),
                    [Requirement::Vetoes] => "Every place that would do has been vetoed.".into(),
                    [Requirement::Need { need }] => {
                        format!(
                            "Not every stop has a place that is known to be {}.",
                            crate::language::Language::english().say(&need.quality())
                        )
                    }
                    [Requirement::LongestTravel] => {
                        "Someone would have to travel longer than their limit.".into()
                    }
                    [Requirement::HomeBy] => "Someone would be home later than they want.".into(),
                    [_] => format!("Nothing fits {}.", named[0]),
                    _ => format!(
                        "Nothing fits all of these together: {}.",
                        crate::base::words::listed(&named, "and")
                    ),
                };
                (cause, &remedies[..])
            }
        };
        let describe = |steps: &Vec<Relaxation>| {
            crate::base::words::listed(
                &steps
                    .iter()
                    .map(|step| {
                        crate::language::Language::english().say(
                            &crate::guide::wording::relaxation(*step, &|stop| phrase(stop).into()),
                        )
                    })
                    .collect::<Vec<_>>(),
                "and",
            )
        };
        let has_button = |step: &Relaxation| {
            is_offered(step)
                && (step.requirement, step.adjustment) != (Requirement::Hours, Adjustment::Drop)
        };
        Some(Obstacle {
            cause,
            suggests_leaving_early: stuck.is_about(Requirement::HomeBy)
                && self.agenda.stops.len() > 1,
            remedies: remedies
                .iter()
                .filter(|steps| steps.iter().all(is_offered))
                .map(describe)
                .collect(),
            steps: stuck
                .relaxations()
                .into_iter()
                .filter(has_button)
                .map(|step| {
                    (
                        Mark::of(&step),
                        crate::language::Language::english().say(
                            &crate::guide::wording::relaxation(step, &|stop| phrase(stop).into()),
                        ),
                    )
                })
                .collect(),
        })
    }
}
