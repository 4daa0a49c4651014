//! `gatherway route --mode transit`.

use serde::Serialize;

use super::journey_text::say_steps;
use super::output::{self, note, say, say_json};
use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::guide::{Context, Guide, JourneyResult};
use crate::language::Language;
use crate::travel::transit::{LIVE_REACH, RideLimits};
use crate::travel::{Leg, LegTime, Profile};

/// Unlike a plan, a route takes whatever gets there first, be it the first ride of the morning.
const ANY_WAY: RideLimits = RideLimits {
    longest_leg: Seconds::DAY,
    longest_walk: Seconds(f64::INFINITY),
    counts_whole_minutes: false,
};

#[derive(Serialize)]
struct TransitRouteResult {
    #[serde(flatten)]
    leg: Leg,
    #[serde(flatten)]
    journey: JourneyResult,
}

pub struct TransitRoute<'a> {
    pub guide: &'a Guide,
    pub profile: Profile,
    pub ends: [Point; 2],
    /// `from here to there`.
    pub words: &'a str,
}

impl TransitRoute<'_> {
    pub fn run(&self, now: Timestamp, as_json: bool) -> Result<()> {
        let Self {
            guide,
            profile,
            ends: [from, to],
            words,
        } = *self;
        let Some(ready) = profile.leaving else {
            refuse!("Public transport needs a time. Give one with --at, such as --at now.");
        };
        guide.require_timetable(ready)?;
        if (ready - now).abs() <= LIVE_REACH {
            for (_, outcome) in guide.fetch_live(now) {
                if let Err(error) = outcome {
                    note!("{error} These are the timetable's times.");
                }
            }
        }
        let journey = guide.with_rides(
            Context::With(&[]),
            ANY_WAY,
            guide.live_times(now),
            |routes| routes.journey(profile, from, to, LegTime::ReadyAt(ready)),
        )?;
        let Some(journey) = journey else {
            refuse!("There is no way by public transport {words}. Try another mode.");
        };
        let local_time = guide.local_time();
        if as_json {
            let leg = Leg {
                duration: journey.cost,
                distance: journey.distance(),
            };
            let journey = JourneyResult::of(&journey, local_time);
            say_json(&TransitRouteResult { leg, journey });
            return Ok(());
        }
        let english = Language::english();
        let leaves = english.say(&local_time.day_and_time(journey.times.begins));
        let arrives = english.say(&local_time.time(journey.times.ends));
        let duration = output::duration(journey.times.length());
        let how = if journey.rides().count() == 0 {
            "on foot, which no ride beats,"
        } else {
            profile.mode.phrase()
        };
        say!("{duration} {how} {words}, leaving {leaves} and there at {arrives}.");
        say_steps(guide, &journey, "  ");
        Ok(())
    }
}
