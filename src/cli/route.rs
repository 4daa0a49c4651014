//! `gatherway route`.

use super::Shared;
use super::output::{say, say_json};
use crate::base::error::{Result, refusal};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::guide::Context;
use crate::language::{Language, Text};
use crate::travel::{Avoid, Measure, Mode, Profile, Travel};

#[derive(clap::Args)]
pub struct Route {
    /// Where it starts
    #[arg(allow_hyphen_values = true)]
    from: String,
    /// Where it ends
    #[arg(allow_hyphen_values = true)]
    to: String,
    /// How to travel
    #[arg(long, default_value = "car")]
    mode: Mode,
    /// When to set off, for traffic and timed closures, such as "mon 8am"
    #[arg(long, value_name = "TIME")]
    at: Option<String>,
    /// Walk without steps
    #[arg(long)]
    step_free: bool,
    /// Kinds of way to keep off
    #[arg(long, value_delimiter = ',', value_parser = Avoid::NAMES)]
    avoid: Vec<String>,
}

impl Route {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let guide = shared.guide()?;
        let (from, to) = (
            guide.locate(&self.from)?.remove(0),
            guide.locate(&self.to)?.remove(0),
        );
        let leaving = self
            .at
            .map(|at| guide.local_time().read_past_too(&at, Timestamp::now()))
            .transpose()?;
        let profile = Profile {
            leaving,
            step_free: self.step_free,
            avoid: Avoid::from_names(&self.avoid),
            ..Profile::new(self.mode, Measure::Time)
        };
        let leg_in = |context| {
            guide.with_routes(context, |routes| routes.leg(profile, from.point, to.point))
        };
        let journey = words::clipped(&format!("from {} to {}", from.label, to.label), 400);
        let leg = leg_in(Context::With(&[]))?.ok_or_else(|| {
            refusal!(
                "There is no way {} {journey}. Try another mode.",
                self.mode.phrase()
            )
        })?;
        if shared.json {
            say_json(&leg);
            return Ok(());
        }
        let when = leaving
            .map(|leaving| {
                format!(
                    ", leaving {}",
                    Language::english().say(&guide.local_time().day_and_time(leaving))
                )
            })
            .unwrap_or_default();
        say!(
            "{}, {} {} {journey}{when}.",
            words::duration(leg.duration.0),
            Language::english().say(&Text::distance(leg.distance, guide.about().units())),
            self.mode.phrase()
        );
        if let Some(free) =
            leg_in(Context::None)?.filter(|free| leg.duration.0 - free.duration.0 >= 30.0)
        {
            say!(
                "Traffic and closures add {}.",
                words::duration(leg.duration.0 - free.duration.0)
            );
        }
        Ok(())
    }
}
