//! What the calendar says against a plan that the venues' own hours do not.

use chrono::Timelike;

use crate::base::units::Minutes;
use crate::guide::{Guide, Wish};
use crate::outing::agenda::Agenda;
use crate::outing::outcome::Warning;

/// Before this hour, a place with unknown hours is more likely shut than not.
const MORNING_HOUR: u32 = 6;
/// A stop this far from its usual hours may be a slip, such as am for pm.
const ODD: Minutes = Minutes(150);

pub fn calendar_warnings(agenda: &Agenda, guide: &Guide) -> Vec<Warning> {
    let calendar = guide.calendar();
    let mut warnings = Vec::new();
    for stop in agenda.stops.iter().filter(|stop| !stop.is_reached()) {
        let Some((visit, times)) = stop.visit.as_ref().zip(stop.times()) else {
            continue;
        };
        if needs_daylight(&stop.wish, guide)
            && !(calendar.is_light(times.begins) && calendar.is_light(times.ends))
        {
            warnings.push(Warning::InTheDark(stop.id));
        }
        let begins = guide.local_time().local(times.begins).time();
        if stop.wish.oddness_at(begins, guide.catalogue()) > ODD {
            warnings.push(Warning::OddTime(stop.id));
        }
        let ends_at_night = guide.local_time().local(times.ends).hour() < MORNING_HOUR;
        let is_doubtful = ends_at_night && visit.open_until.is_none();
        if !visit.is_own_place() && !visit.is_usually_open.unwrap_or(!is_doubtful) {
            warnings.push(Warning::LikelyShut(stop.id));
        }
        if !stop.wish.is_free && calendar.is_holiday(times.begins) {
            warnings.push(Warning::Holiday);
        }
    }
    warnings
}

fn needs_daylight(wish: &Wish, guide: &Guide) -> bool {
    let Some(name) = &wish.activity else {
        return false;
    };
    let activity = guide.catalogue().named(name);
    activity.is_some_and(|activity| activity.needs_daylight)
}
