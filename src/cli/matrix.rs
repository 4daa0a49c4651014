//! `gatherway matrix`.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Shared;
use super::output::{say, say_json};
use crate::base::error::Error;
use crate::base::error::{Result, refuse};
use crate::base::text_file;
use crate::guide::Context;
use crate::travel::{COST_SCALE, Measure, Mode, NO_WAY, Profile, Travel};

const MOST_PLACES: usize = 5000;
const MOST_MEGABYTES: u64 = 16;

#[derive(clap::Args)]
pub struct Matrix {
    /// JSON with "mode", "cost", "from" and "to"; - reads standard input
    file: PathBuf,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Query {
    mode: Mode,
    #[serde(default)]
    cost: Measure,
    #[serde(default)]
    step_free: bool,
    from: Vec<String>,
    to: Vec<String>,
}

#[derive(Serialize)]
struct Answer {
    costs: Vec<Vec<Option<f64>>>,
}

impl Matrix {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let query: Query = text_file::parse_json(&text_file::read(&self.file, MOST_MEGABYTES)?)?;
        if query.from.len().max(query.to.len()) > MOST_PLACES {
            refuse!("A matrix can have at most {MOST_PLACES} places on each side. Split it.");
        }
        let guide = shared.guide()?;
        let points = |side: &str, places: &[String]| {
            places
                .iter()
                .enumerate()
                .map(|(index, place)| {
                    guide
                        .point(place)
                        .map_err(|error| Error::from(error).about(&format!("{side}[{index}]")))
                })
                .collect::<Result<Vec<_>>>()
        };
        let (from, to) = (points("from", &query.from)?, points("to", &query.to)?);
        let profile = Profile {
            step_free: query.step_free,
            ..Profile::new(query.mode, query.cost)
        };
        let table = guide.with_routes(Context::With(&[]), |routes| {
            routes.matrix(
                profile,
                &routes.sites(from),
                &routes.sites(to),
                query.to.len(),
            )
        })?;
        let row = |row| {
            table
                .row(row)
                .iter()
                .map(|cost| (*cost < NO_WAY).then(|| f64::from(*cost) / COST_SCALE))
                .collect()
        };
        let answer = Answer {
            costs: (0..query.from.len()).map(row).collect(),
        };
        if shared.json {
            say_json(&answer);
            return Ok(());
        }
        say!(
            "{} {}, from each row to each column:",
            if query.cost == Measure::Time {
                "Seconds"
            } else {
                "Metres"
            },
            query.mode.phrase()
        );
        for row in answer.costs {
            say!(
                "{}",
                row.iter()
                    .map(|cost| cost
                        .map_or_else(|| format!("{:>8}", "no way"), |cost| format!("{cost:8.0}")))
                    .collect::<String>()
            );
        }
        Ok(())
    }
}
