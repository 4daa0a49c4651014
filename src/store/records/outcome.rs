//! The record of a plan, or of why there is none.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::values::{AimRecord, ProfileRecord};
use crate::base::units::Seconds;
use crate::guide::ContextEffect;
use crate::outing::{Alternative, OfferedVenue, Outcome, Plan, StopId, Stuck, UserId, Warning};
use crate::planner::{Impasse, Relaxation, Requirement};
use crate::region::venues::{Need, VenueId};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum OutcomeRecord {
    Unplanned,
    Planned(PlanRecord),
    Stuck(StuckRecord),
}

impl Stored for Outcome {
    type Record = OutcomeRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Unplanned => OutcomeRecord::Unplanned,
            Self::Planned(plan) => OutcomeRecord::Planned(plan.to_record()),
            Self::Stuck(stuck) => OutcomeRecord::Stuck(stuck.to_record()),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            OutcomeRecord::Unplanned => Self::Unplanned,
            OutcomeRecord::Planned(plan) => Self::Planned(Stored::from_record(plan)),
            OutcomeRecord::Stuck(stuck) => Self::Stuck(Stored::from_record(stuck)),
        }
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PlanRecord {
    is_proved: bool,
    gap: Seconds,
    accepted_gap: Seconds,
    alternatives: Vec<AlternativeRecord>,
    mostly_unrated: Vec<StopId>,
    in_the_dark: Vec<StopId>,
    in_the_small_hours: Vec<StopId>,
    at_odd_times: Vec<StopId>,
    is_on_a_holiday: bool,
    context: Option<ContextEffectRecord>,
    walking_saves: Option<Seconds>,
    order_saves: Option<Seconds>,
    #[serde(default)]
    takes_a_ferry: bool,
    unverified_saves: Vec<(Need, Seconds)>,
    shown_ways: Vec<(StopId, ProfileRecord)>,
}

impl Stored for Plan {
    type Record = PlanRecord;

    fn to_record(&self) -> Self::Record {
        let mut record = PlanRecord {
            is_proved: self.is_proved,
            gap: self.gap,
            accepted_gap: self.accepted_gap,
            alternatives: self.alternatives.to_record(),
            context: self.context.to_record(),
            walking_saves: self.walking_saves,
            order_saves: self.order_saves,
            unverified_saves: self.unverified_saves.clone(),
            ..PlanRecord::default()
        };
        for warning in &self.warnings {
            match *warning {
                Warning::MostlyUnrated(stop) => record.mostly_unrated.push(stop),
                Warning::InTheDark(stop) => record.in_the_dark.push(stop),
                Warning::LikelyShut(stop) => record.in_the_small_hours.push(stop),
                Warning::OddTime(stop) => record.at_odd_times.push(stop),
                Warning::Ferry => record.takes_a_ferry = true,
                Warning::Holiday => record.is_on_a_holiday = true,
            }
        }
        for (stop, profile) in &self.shown_ways {
            record.shown_ways.push((*stop, profile.to_record()));
        }
        record
    }

    fn from_record(record: Self::Record) -> Self {
        let mut warnings = BTreeSet::new();
        warnings.extend(
            record
                .mostly_unrated
                .into_iter()
                .map(Warning::MostlyUnrated),
        );
        warnings.extend(record.in_the_dark.into_iter().map(Warning::InTheDark));
        warnings.extend(
            record
                .in_the_small_hours
                .into_iter()
                .map(Warning::LikelyShut),
        );
        warnings.extend(record.at_odd_times.into_iter().map(Warning::OddTime));
        if record.is_on_a_holiday {
            warnings.insert(Warning::Holiday);
        }
        if record.takes_a_ferry {
            warnings.insert(Warning::Ferry);
        }
        let shown_ways = record
            .shown_ways
            .into_iter()
            .map(|(stop, profile)| (stop, Stored::from_record(profile)));
        Self {
            is_proved: record.is_proved,
            gap: record.gap,
            accepted_gap: record.accepted_gap,
            alternatives: Stored::from_record(record.alternatives),
            warnings,
            context: Stored::from_record(record.context),
            walking_saves: record.walking_saves,
            order_saves: record.order_saves,
            unverified_saves: record.unverified_saves,
            shown_ways: shown_ways.collect(),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ContextEffectRecord {
    extra_cost: f64,
    changed_venues: bool,
}

impl Stored for ContextEffect {
    type Record = ContextEffectRecord;

    fn to_record(&self) -> Self::Record {
        ContextEffectRecord {
            extra_cost: self.extra_cost,
            changed_venues: self.changed_venues,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            extra_cost: record.extra_cost,
            changed_venues: record.changed_venues,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct AlternativeRecord {
    aim: Option<AimRecord>,
    venues: Vec<OfferedVenueRecord>,
    more_seconds: Seconds,
    more_for_longest: Seconds,
    more_stars: f64,
}

impl Stored for Alternative {
    type Record = AlternativeRecord;

    fn to_record(&self) -> Self::Record {
        AlternativeRecord {
            aim: self.aim.to_record(),
            venues: self.venues.to_record(),
            more_seconds: self.more_travel,
            more_for_longest: self.more_for_longest,
            more_stars: self.more_stars,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            aim: Stored::from_record(record.aim),
            venues: Stored::from_record(record.venues),
            more_travel: record.more_seconds,
            more_for_longest: record.more_for_longest,
            more_stars: record.more_stars,
        }
    }
}

type OfferedVenueRecord = (StopId, VenueId, String);

impl Stored for OfferedVenue {
    type Record = OfferedVenueRecord;

    fn to_record(&self) -> Self::Record {
        (self.stop, self.id.clone(), self.name.clone())
    }

    fn from_record((stop, id, name): Self::Record) -> Self {
        Self { stop, id, name }
    }
}

#[derive(Serialize, Deserialize)]
pub struct StuckRecord {
    impasse: ImpasseRecord,
    stops: Vec<StopId>,
    stranded: Option<UserId>,
    #[serde(default)]
    within_limits: Vec<UserId>,
}

impl Stored for Stuck {
    type Record = StuckRecord;

    fn to_record(&self) -> Self::Record {
        StuckRecord {
            impasse: self.impasse.to_record(),
            stops: self.stops.clone(),
            stranded: self.stranded,
            within_limits: self.within_limits.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            impasse: Stored::from_record(record.impasse),
            stops: record.stops,
            stranded: record.stranded,
            within_limits: record.within_limits,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum ImpasseRecord {
    TooFewVenues {
        stop: usize,
        found: usize,
    },
    Stranded {
        member: usize,
    },
    NoWayBetween,
    Conflict {
        requirements: Vec<Requirement>,
        remedies: Vec<Vec<Relaxation>>,
    },
    OutOfBudget,
}

impl Stored for Impasse {
    type Record = ImpasseRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::TooFewVenues { stop, found } => ImpasseRecord::TooFewVenues {
                stop: *stop,
                found: *found,
            },
            Self::Stranded { member } => ImpasseRecord::Stranded { member: *member },
            Self::NoWayBetween => ImpasseRecord::NoWayBetween,
            Self::Conflict {
                requirements,
                remedies,
            } => ImpasseRecord::Conflict {
                requirements: requirements.clone(),
                remedies: remedies.clone(),
            },
            Self::OutOfBudget => ImpasseRecord::OutOfBudget,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            ImpasseRecord::TooFewVenues { stop, found } => Self::TooFewVenues { stop, found },
            ImpasseRecord::Stranded { member } => Self::Stranded { member },
            ImpasseRecord::NoWayBetween => Self::NoWayBetween,
            ImpasseRecord::Conflict {
                requirements,
                remedies,
            } => Self::Conflict {
                requirements,
                remedies,
            },
            ImpasseRecord::OutOfBudget => Self::OutOfBudget,
        }
    }
}
