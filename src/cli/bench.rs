//! `gatherway bench`.

use super::output::note;
use super::output::say;
use super::{Shared, block_on};
use crate::base::error::Result;
use crate::cli::benchmarks::{self, Lab};

#[derive(clap::Args)]
pub struct Bench {
    /// What to measure; by default, everything
    #[arg(value_enum)]
    parts: Vec<Part>,
    /// Groups for each row
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = clap::value_parser!(u16).range(1..))]
    samples: u16,
    /// A row stops taking samples after this long, and says how many it took
    #[arg(long, value_name = "N", default_value_t = 10)]
    seconds: u16,
    /// Seeds the made-up members, venues and ratings
    #[arg(long, value_name = "N", default_value_t = 2020)]
    seed: u64,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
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
}

impl Bench {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let guide = shared.guide()?;
        let patience = std::time::Duration::from_secs(self.seconds.into());
        let lab = Lab {
            guide: &guide,
            samples: self.samples.into(),
            patience,
            seed: self.seed,
        };
        note!(
            "{}: {} road segments. Members, venues and ratings are made up, from seed {}.",
            guide.name(),
            guide.about().edges,
            self.seed
        );
        let parts = <Part as clap::ValueEnum>::value_variants().iter();
        for part in parts.filter(|part| self.parts.is_empty() || self.parts.contains(part)) {
            let report = match part {
                Part::Bot => block_on(benchmarks::bot(&lab)),
                Part::Scenarios => benchmarks::scenarios(&lab),
                Part::Curve => benchmarks::curve(&lab),
                Part::Scaling => benchmarks::scaling(&lab),
                Part::Region => benchmarks::region(&lab, &shared.regions()?),
            }?;
            if shared.json {
                super::output::say_json(&report)
            } else {
                say!("\n{report}")
            }
        }
        Ok(())
    }
}
