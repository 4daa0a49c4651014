//! One leg of a member's trip in the shared plan, where a stand-in point takes the place of their
//! door.

use super::ids::StopId;
use super::private::{ExactLeg, Private};
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::planner::HopKind;
use crate::travel::{Leg, LegTime, Profile};

#[derive(Clone, Debug, PartialEq)]
pub struct Journey {
    pub kind: HopKind,
    /// The stop that it leads to, or their last one on the way home.
    pub stop: StopId,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub leg: Leg,
    pub departs: Option<Timestamp>,
    /// How long after the stop begins they get there.
    pub lateness: Seconds,
    /// How long it would take someone who avoids nothing, if this member does.
    pub plain_duration: Option<Seconds>,
    /// Present if it begins or ends at their own door.
    pub exact: Option<Private<ExactLeg>>,
}

impl Journey {
    pub fn arrives(&self) -> Option<Timestamp> {
        Some(self.departs? + self.leg.duration)
    }

    /// What binds it, if it is a rider's.
    pub fn time(&self) -> Option<LegTime> {
        let period = Period::new(self.departs?, self.leg.duration);
        self.kind.time(self.profile, period)
    }

    pub fn is_over_by(&self, now: Timestamp) -> bool {
        self.arrives().is_some_and(|arrives| arrives <= now)
    }

    /// When they would have to set off to be on time.
    pub fn due_to_depart(&self) -> Option<Timestamp> {
        Some(self.departs? - self.lateness)
    }

    /// What the group is told. A longer time would hint that they need a way without steps.
    pub fn public_duration(&self) -> Seconds {
        self.plain_duration.unwrap_or(self.leg.duration)
    }

    pub fn leads_to_a_stop(&self) -> bool {
        matches!(self.kind, HopKind::Out | HopKind::Between)
    }

    pub fn leads_to(&self, stop: StopId) -> bool {
        self.leads_to_a_stop() && self.stop == stop
    }
}
