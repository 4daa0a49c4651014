//! The speeds and closures that a leg meets at the time when it begins.

use std::collections::HashSet;

use super::matching::{EdgeSpeed, match_readings};
use super::reading::{Reading, Stretch};
use crate::base::error::Result;
use crate::base::hours::{Calendar, Hours};
use crate::base::settings::{RushHour, Slowdown};
use crate::region::Region;
use crate::travel::Profile;
use crate::travel::roads::{Conditions, Slowdowns};

/// Readings matched to a region's edges.
pub struct Traffic {
    timed: Vec<TimedSpeeds>,
    /// The stretches that the region has.
    pub matched: HashSet<Stretch>,
}

struct TimedSpeeds {
    /// When they hold; always, if absent.
    hours: Option<Hours>,
    speeds: Vec<EdgeSpeed>,
}

impl Traffic {
    pub fn new(readings: &[Reading], region: &Region) -> Result<Self> {
        let matched = match_readings(readings, region)?;
        let timed = matched
            .speeds
            .into_iter()
            .map(|(hours, speeds)| TimedSpeeds {
                hours: hours.map(Hours::new),
                speeds,
            });
        Ok(Self {
            timed: timed.collect(),
            matched: matched.stretches,
        })
    }

    /// What a leg meets. One with no time meets only what always holds.
    pub fn conditions(
        &self,
        profile: Profile,
        rush_hours: &[RushHour],
        calendar: &Calendar,
    ) -> Conditions {
        let is_motorised = profile.mode.facts().is_motorised;
        let rush = rush_hours
            .iter()
            .find(|rush| is_motorised && leaves_within(profile, &rush.hours, calendar));
        let mut conditions = match rush {
            Some(rush) => Conditions::slowed_by(slowdowns_by_class(&rush.slowdown_percent)),
            None => Conditions::default(),
        };
        for TimedSpeeds { hours, speeds } in &self.timed {
            let mut binding = speeds
                .iter()
                .filter(|speed| is_motorised || speed.binds_everyone)
                .peekable();
            // Reading a timetable is slow, so it is done only where it could matter.
            if binding.peek().is_none() {
                continue;
            }
            if let Some(hours) = hours
                && !leaves_within(profile, hours, calendar)
            {
                continue;
            }
            for speed in binding {
                conditions.set_speed(speed.edge, speed.side, speed.kmh);
            }
        }
        conditions
    }
}

fn leaves_within(profile: Profile, hours: &Hours, calendar: &Calendar) -> bool {
    profile
        .leaving
        .is_some_and(|leaving| calendar.is_in_force(hours, leaving))
}

/// The classes of road below a street have no rush hour.
pub fn slowdowns_by_class(percent: &Slowdown) -> Slowdowns {
    [
        percent.motorway,
        percent.primary,
        percent.secondary,
        percent.tertiary,
        percent.street,
        0,
        0,
        0,
        0,
    ]
}
