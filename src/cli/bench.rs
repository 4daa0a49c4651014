//! `gatherway bench`.

use std::time::Duration;

use clap::ValueEnum;

use super::benchmarks::{self, Lab};
use super::environment::{GlobalOptions, block_on};
use super::output::{note, say, say_json};
use crate::base::error::Result;

#[derive(clap::Args)]
pub struct BenchCommand {
    /// What to measure; by default, everything
    #[arg(value_enum)]
    parts: Vec<BenchPart>,
    /// Groups for each row
    #[arg(long, value_name = "N", default_value_t = 100)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    samples: u16,
    /// A row stops taking samples after this long, and says how many it took
    #[arg(long, value_name = "N", default_value_t = 10)]
    seconds: u16,
    /// Seeds the made-up members, venues and ratings
    #[arg(long, value_name = "N", default_value_t = 2020)]
    seed: u64,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum BenchPart {
    /// The bot's whole answer for ten people, and its memory
    Bot,
    /// The paper's scenarios A to D, with its heuristic and plain Dijkstra
    Scenarios,
    /// The paper's curve of travel against minimum stars
    Curve,
    /// More members, stops and venues, and the hard cases
    Scaling,
    /// Opening the region, a new metric, and autocomplete
    Region,
    /// The extra travel that comes of planning from neighbourhoods, as the bot does
    Neighbourhoods,
    /// Reading a typed line of stops
    Reading,
}

impl BenchCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let guide = options.guide()?;
        let lab = Lab {
            guide: &guide,
            samples: self.samples.into(),
            patience: Duration::from_secs(self.seconds.into()),
            seed: self.seed,
        };
        note!(
            "{}: {} road segments. Members, venues and ratings are made up, from seed {}.",
            guide.name(),
            guide.about().edges,
            self.seed
        );
        for part in BenchPart::value_variants() {
            let is_wanted = self.parts.is_empty() || self.parts.contains(part);
            if !is_wanted {
                continue;
            }
            let report = match part {
                BenchPart::Bot => block_on(benchmarks::bot(&lab))?,
                BenchPart::Scenarios => benchmarks::scenarios(&lab)?,
                BenchPart::Curve => benchmarks::curve(&lab)?,
                BenchPart::Scaling => benchmarks::scaling(&lab)?,
                BenchPart::Neighbourhoods => benchmarks::neighbourhoods(&lab)?,
                BenchPart::Reading => benchmarks::reading(&lab)?,
                BenchPart::Region => benchmarks::region(&lab, &options.regions()?)?,
            };
            if options.json {
                say_json(&report);
            } else {
                say!("\n{report}");
            }
        }
        Ok(())
    }
}
