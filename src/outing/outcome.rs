//! What came of planning.

use std::collections::BTreeSet;

use super::aim::Aim;
use super::ids::{Mark, StopId, UserId};
use crate::base::units::Seconds;
use crate::guide::ContextEffect;
use crate::planner::{Impasse, Relaxation, Requirement};
use crate::region::venues::{Need, VenueId};
use crate::travel::Profile;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Unplanned,
    /// The venues are in the agenda, and the legs are with the members.
    Planned(Plan),
    Stuck(Stuck),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub is_proved: bool,
    /// How much better the best plan is, when venues were kept or chosen instead.
    pub gap: Seconds,
    /// The part of that which the group chose knowingly. Only a gain beyond it changes a venue.
    pub accepted_gap: Seconds,
    pub alternatives: Vec<Alternative>,
    pub warnings: BTreeSet<Warning>,
    pub context: Option<ContextEffect>,
    /// What parking once would save.
    pub walking_saves: Option<Seconds>,
    /// What the best order of the stops would save, if that is much.
    pub order_saves: Option<Seconds>,
    /// What accepting places not known to meet a need would save. Told only to whoever has it.
    pub unverified_saves: Vec<(Need, Seconds)>,
    /// How the way to each stop from the one before is shown to the group.
    pub shown_ways: Vec<(StopId, Profile)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Warning {
    /// The stop has a minimum rating, but unrated places pass because few are rated.
    MostlyUnrated(StopId),
    /// An outdoor stop is not over by dusk.
    InTheDark(StopId),
    /// Its hours are unknown, and such places are usually shut then.
    LikelyShut(StopId),
    /// People seldom begin such a stop at that time of day.
    OddTime(StopId),
    Holiday,
    /// Someone's way takes one.
    Ferry,
}

/// Another plan that the group could vote for. Its figures are differences from the one in force.
#[derive(Clone, Debug, PartialEq)]
pub struct Alternative {
    /// Absent for one that is only the next best.
    pub aim: Option<Aim>,
    pub venues: Vec<OfferedVenue>,
    pub more_travel: Seconds,
    pub more_for_longest: Seconds,
    /// For each stop.
    pub more_stars: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OfferedVenue {
    pub stop: StopId,
    pub id: VenueId,
    pub name: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stuck {
    pub impasse: Impasse,
    /// The stops that the impasse's numbers stand for.
    pub stops: Vec<StopId>,
    pub stranded: Option<UserId>,
    /// Those whose limit on travel, time to be home and rides hold under every remedy.
    pub within_limits: Vec<UserId>,
}

impl Outcome {
    pub fn erase_private(&mut self) {
        *self = match self {
            Self::Planned(_) => Self::Planned(Plan::default()),
            Self::Unplanned | Self::Stuck(_) => Self::Unplanned,
        };
    }
}

impl Alternative {
    /// A smaller difference in stars is not worth mentioning.
    pub const NOTICEABLE_STARS: f64 = 0.05;

    pub fn mark(&self) -> Mark {
        let ids: Vec<&VenueId> = self.venues.iter().map(|venue| &venue.id).collect();
        Mark::of(&ids)
    }
}

impl Stuck {
    /// Those that are in conflict.
    pub fn requirements(&self) -> &[Requirement] {
        match &self.impasse {
            Impasse::Conflict { requirements, .. } => requirements,
            _ => &[],
        }
    }

    pub fn remedies(&self) -> &[Vec<Relaxation>] {
        match &self.impasse {
            Impasse::Conflict { remedies, .. } => remedies,
            _ => &[],
        }
    }

    /// Every step of every remedy, once.
    pub fn relaxations(&self) -> Vec<Relaxation> {
        let mut steps = Vec::new();
        for step in self.remedies().iter().flatten() {
            if !steps.contains(step) {
                steps.push(*step);
            }
        }
        steps
    }
}
