//! `gatherway locate`.

use serde_json::json;

use super::Shared;
use super::output::{say, say_json};
use crate::base::error::Result;
use crate::base::words;

#[derive(clap::Args)]
pub struct Locate {
    /// What a member might type
    #[arg(allow_hyphen_values = true)]
    text: String,
}

impl Locate {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let places = shared.guide()?.locate(&self.text)?;
        if shared.json {
            let places = places.iter().map(|place| {
                json!({
                    "label": place.label, "lat": place.lat(), "lon": place.lon(), "approximate": place.is_approximate,
                })
            });
            say_json(&places.collect::<Vec<_>>());
        } else {
            for place in places {
                say!(
                    "{}  {}{}",
                    place.point,
                    words::clipped(&place.label, 200),
                    if place.is_approximate {
                        " (approximate)"
                    } else {
                        ""
                    }
                );
            }
        }
        Ok(())
    }
}
