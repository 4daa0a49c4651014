//! What the calendar says against a plan that the venues' own hours do not.

use chrono::Timelike;

use super::{Outing, Plan, Stop, StopId};
use crate::guide::Guide;

/// Before this hour, a place with unknown hours is more likely shut than not.
const MORNING: u32 = 6;

impl Outing {
    pub(super) fn add_warnings(&self, plan: &mut Plan, guide: &Guide) {
        let calendar = guide.calendar();
        let stops_where = |holds: &dyn Fn(&Stop, (i64, i64)) -> bool| -> Vec<StopId> {
            let ahead = self.agenda.stops.iter().filter(|stop| !stop.is_reached());
            ahead
                .filter(|stop| stop.times().is_some_and(|times| holds(stop, times)))
                .map(|stop| stop.id)
                .collect()
        };
        plan.in_the_dark = stops_where(&|stop, (begins, ends)| {
            let activity = stop
                .wish
                .activity
                .as_deref()
                .and_then(|name| guide.catalogue().exactly(name));
            activity.is_some_and(|activity| activity.needs_daylight)
                && !(calendar.is_light(crate::base::units::Timestamp::from_unix(begins))
                    && calendar.is_light(crate::base::units::Timestamp::from_unix(ends)))
        });
        plan.in_the_small_hours = stops_where(&|stop, (_, ends)| {
            stop.visit
                .as_ref()
                .is_some_and(|visit| visit.open_until.is_none())
                && guide
                    .local_time()
                    .local(crate::base::units::Timestamp::from_unix(ends))
                    .hour()
                    < MORNING
        });
        plan.is_on_a_holiday = !stops_where(&|stop, (begins, _)| {
            !stop.wish.is_free
                && calendar.is_holiday(crate::base::units::Timestamp::from_unix(begins))
        })
        .is_empty();
    }
}
