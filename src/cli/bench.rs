//! `gatherway bench`.

use std::path::PathBuf;
use std::time::Duration;

use chrono::NaiveDate;
use clap::ValueEnum;

use super::benchmarks::{self, BenchReport, Lab};
use super::environment::{GlobalOptions, block_on};
use super::output::{note, say, say_json};
use crate::base::error::Result;

#[derive(clap::Args)]
pub struct BenchCommand {
    /// What to measure; by default, all that needs no timetable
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
    /// Made-up venues for the bot's whole answer
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    #[arg(value_parser = clap::value_parser!(u32).range(3..=1_000_000))]
    venues: u32,
    /// Measure this GTFS feed instead, which needs no region
    #[arg(long, value_name = "FILE", conflicts_with = "parts")]
    feed: Option<PathBuf>,
    /// The day on which riders travel; by default today, or the first of --feed
    #[arg(long, value_name = "YYYY-MM-DD")]
    day: Option<NaiveDate>,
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
    /// The bot's whole answer for ten people on public transport. It is run only if named
    Riders,
}

impl BenchCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        if let Some(feed) = &self.feed {
            show(
                &benchmarks::timetable(feed, self.day, self.samples.into())?,
                options,
            );
            return Ok(());
        }
        let guide = options.guide()?;
        let lab = Lab {
            guide: &guide,
            samples: self.samples.into(),
            patience: Duration::from_secs(self.seconds.into()),
            seed: self.seed,
            venues: self.venues as usize,
        };
        note!(
            "{}: {} road segments. Members, venues and ratings are made up, from seed {}.",
            guide.name(),
            guide.about().edges,
            self.seed
        );
        for part in BenchPart::value_variants() {
            let is_usual = self.parts.is_empty() && *part != BenchPart::Riders;
            let is_wanted = is_usual || self.parts.contains(part);
            if !is_wanted {
                continue;
            }
            let report = match part {
                BenchPart::Bot => block_on(benchmarks::bot(&lab))?,
                BenchPart::Riders => block_on(benchmarks::riders(&lab, self.day))?,
                BenchPart::Scenarios => benchmarks::scenarios(&lab)?,
                BenchPart::Curve => benchmarks::curve(&lab)?,
                BenchPart::Scaling => benchmarks::scaling(&lab)?,
                BenchPart::Neighbourhoods => benchmarks::neighbourhoods(&lab)?,
                BenchPart::Reading => benchmarks::reading(&lab)?,
                BenchPart::Region => benchmarks::region(&lab, &options.regions()?)?,
            };
            show(&report, options);
        }
        Ok(())
    }
}

fn show(report: &BenchReport, options: &GlobalOptions) {
    if options.json {
        say_json(report);
    } else {
        say!("\n{report}");
    }
}
