//! Which of the map's timed signs a leg meets at the time when it begins.

use crate::base::hours::{Calendar, Hours};
use crate::travel::Profile;
use crate::travel::roads::Roads;

/// By number: each timetable, with the bits of the networks that it concerns.
pub struct SignHours(Vec<(Hours, u16)>);

impl SignHours {
    pub fn of(roads: &Roads) -> Self {
        let timetables = roads.signs.timetables();
        let timetables = timetables.map(|(text, networks)| (Hours::new(text), networks));
        Self(timetables.collect())
    }

    /// Their numbers. A leg with no time meets none.
    pub fn in_force(&self, profile: Profile, calendar: &Calendar) -> Vec<u32> {
        let Some(leaving) = profile.leaving else {
            return Vec::new();
        };
        let mut numbers = Vec::new();
        for (number, (hours, networks)) in (0..).zip(&self.0) {
            if networks & profile.network().bit() != 0 && calendar.is_in_force(hours, leaving) {
                numbers.push(number);
            }
        }
        numbers
    }
}
