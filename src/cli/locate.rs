//! `gatherway locate`.

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{say, say_json};
use crate::base::error::Result;
use crate::base::words;

const LONGEST_LABEL: usize = 200;

#[derive(clap::Args)]
pub struct LocateCommand {
    /// What a member might type
    #[arg(allow_hyphen_values = true)]
    text: String,
}

impl LocateCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let places = options.guide()?.locate(&self.text)?;
        if options.json {
            let listed = places.iter().map(|place| {
                json!({
                    "label": place.label,
                    "lat": place.lat(),
                    "lon": place.lon(),
                    "approximate": place.is_approximate,
                })
            });
            say_json(&listed.collect::<Vec<_>>());
            return Ok(());
        }
        for place in places {
            let label = words::clipped(&place.label, LONGEST_LABEL);
            let caveat = if place.is_approximate {
                " (approximate)"
            } else {
                ""
            };
            say!("{}  {label}{caveat}", place.point);
        }
        Ok(())
    }
}
