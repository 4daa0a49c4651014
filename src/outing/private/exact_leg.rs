//! A leg as its member really travels it, from or to their own door.

use super::value::Private;
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::travel::Leg;

#[derive(Clone, PartialEq)]
pub struct ExactLeg {
    pub from: Point,
    pub to: Point,
    /// Absent if no road leads to the door itself.
    pub leg: Option<Leg>,
    pub departs: Option<Timestamp>,
    pub lateness: Seconds,
}

impl Private<ExactLeg> {
    /// The member is known to have got there by `now`.
    pub fn end_by(&mut self, now: Timestamp) {
        let exact = &mut self.0;
        let latest = now - exact.leg.unwrap_or_default().duration;
        exact.departs = Some(exact.departs.unwrap_or(latest).min(latest));
        exact.lateness = Seconds::ZERO;
    }
}
