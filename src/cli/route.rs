//! `gatherway route`.

use super::environment::GlobalOptions;
use super::output::{self, say, say_json};
use super::transit_route::TransitRoute;
use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::base::words;
use crate::guide::{Context, Guide};
use crate::language::{Language, Text};
use crate::travel::{Avoid, Leg, Measure, Mode, Profile, Travel};

/// Both ends' labels together are clipped to this many characters.
const LONGEST_JOURNEY: usize = 400;
/// A shorter delay would be printed as no minutes.
const LEAST_DELAY_SHOWN: Seconds = Seconds(30.0);

#[derive(clap::Args)]
pub struct RouteCommand {
    /// Where it starts
    #[arg(allow_hyphen_values = true)]
    from: String,
    /// Where it ends
    #[arg(allow_hyphen_values = true)]
    to: String,
    /// How to travel
    #[arg(long, default_value = "car")]
    mode: Mode,
    /// When to set off, for departures, traffic and timed closures, such as "mon 8am"
    #[arg(long, value_name = "TIME")]
    at: Option<String>,
    /// What the clock says, for a time such as "tomorrow": 2027-03-10T15:00:00+01:00
    #[arg(long, value_name = "TIME")]
    now: Option<String>,
    /// Walk without steps, and keep off trips and stops that are marked as not accessible
    #[arg(long)]
    step_free: bool,
    /// Kinds of way to keep off
    #[arg(long, value_delimiter = ',', value_parser = Avoid::NAMES)]
    avoid: Vec<String>,
}

impl RouteCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let guide = options.guide()?;
        let from = guide.locate(&self.from)?.remove(0);
        let to = guide.locate(&self.to)?.remove(0);
        let profile = self.profile(&guide)?;
        let journey = format!("from {} to {}", from.label, to.label);
        let journey = words::clipped(&journey, LONGEST_JOURNEY);
        if self.mode.facts().is_timetabled {
            let route = TransitRoute {
                guide: &guide,
                profile,
                ends: [from.point, to.point],
                words: &journey,
            };
            return route.run(self.now(&guide)?, options.json);
        }

        let Some(leg) = find_leg(&guide, Context::With(&[]), profile, from.point, to.point)? else {
            let mode = self.mode.phrase();
            refuse!("There is no way {mode} {journey}. Try another mode.");
        };
        if options.json {
            say_json(&leg);
            return Ok(());
        }
        describe(&guide, leg, profile, &journey);
        if guide.with_routes(Context::With(&[]), |routes| {
            routes.takes_a_ferry(profile, from.point, to.point)
        })? {
            say!("It takes a ferry. Check when it sails.");
        }
        if let Some(free) = find_leg(&guide, Context::None, profile, from.point, to.point)? {
            let delay = leg.duration - free.duration;
            if delay >= LEAST_DELAY_SHOWN {
                say!("Traffic and closures add {}.", output::duration(delay));
            }
        }
        Ok(())
    }

    fn now(&self, guide: &Guide) -> Result<Timestamp> {
        let clock = Timestamp::now();
        match &self.now {
            Some(now) => Ok(guide.time_reader(None, clock)?.read_past_too(now)?),
            None => Ok(clock),
        }
    }

    fn profile(&self, guide: &Guide) -> Result<Profile> {
        let leaving = match &self.at {
            Some(at) => Some(
                guide
                    .time_reader(None, self.now(guide)?)?
                    .read_past_too(at)?,
            ),
            None => None,
        };
        Ok(Profile {
            leaving,
            step_free: self.step_free,
            avoid: Avoid::from_names(&self.avoid),
            ..Profile::new(self.mode, Measure::Time)
        })
    }
}

fn find_leg(
    guide: &Guide,
    context: Context<'_>,
    profile: Profile,
    from: Point,
    to: Point,
) -> Result<Option<Leg>> {
    guide.with_routes(context, |routes| routes.leg(profile, from, to))
}

fn describe(guide: &Guide, leg: Leg, profile: Profile, journey: &str) {
    let english = Language::english();
    let duration = output::duration(leg.duration);
    let distance = english.say(&Text::distance(leg.distance, guide.about().units()));
    let mode = profile.mode.phrase();
    let when = match profile.leaving {
        Some(leaving) => {
            let time = english.say(&guide.local_time().day_and_time(leaving));
            format!(", leaving {time}")
        }
        None => String::new(),
    };
    say!("{duration}, {distance} {mode} {journey}{when}.");
}
