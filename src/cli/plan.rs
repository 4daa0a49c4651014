//! `gatherway plan`.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde_json::json;
use serde_json::value::RawValue;

use super::environment::GlobalOptions;
use super::output::{note, say, say_json};
use super::plan_text::describe;
use crate::base::error::{FileContext, Result, refuse};
use crate::base::text_file;
use crate::guide::{Guide, PlanRequest, Solved, Solver};
use crate::language::Language;
use crate::render::chart;

const MOST_MEGABYTES: u64 = 64;
/// Results are printed in order after each batch of this many.
const BATCH: usize = 64;

#[derive(clap::Args)]
pub struct PlanCommand {
    /// One request, or one to a line; - reads standard input
    file: PathBuf,
    /// Draw everybody's routes. With several requests, the files are numbered
    #[arg(long, value_name = "OUT.png")]
    map: Option<PathBuf>,
    /// Draw the least travel at each minimum rating
    #[arg(long, value_name = "OUT.png")]
    chart: Option<PathBuf>,
    /// Which method plans
    #[arg(long, value_enum, default_value_t)]
    solver: Solver,
}

impl PlanCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let text = text_file::read(&self.file, MOST_MEGABYTES)?;
        let guide = options.guide()?;
        match split(&text).as_slice() {
            [] => refuse!("{} holds no request.", self.file.display()),
            [request] => self.answer_one(&guide, request, options.json),
            requests => self.answer_many(&guide, requests, options.json),
        }
    }

    fn answer_one(&self, guide: &Guide, request: &str, as_json: bool) -> Result<()> {
        let answer = self.solve(guide, request, None);
        if as_json {
            say_as_json(&answer);
        }
        let solved = answer?;
        if !as_json {
            describe(guide, &solved);
        }
        Ok(())
    }

    /// A request that fails does not stop the rest.
    fn answer_many(&self, guide: &Guide, requests: &[&str], as_json: bool) -> Result<()> {
        let mut failed = 0;
        for (batches_done, batch) in requests.chunks(BATCH).enumerate() {
            let first_number = batches_done * BATCH + 1;
            let answers: Vec<Result<Solved>> = batch
                .par_iter()
                .enumerate()
                .map(|(index, request)| self.solve(guide, request, Some(first_number + index)))
                .collect();
            for (number, answer) in (first_number..).zip(&answers) {
                if as_json {
                    say_as_json(answer);
                } else {
                    say_under_heading(guide, number, answer);
                }
                if answer.is_err() {
                    failed += 1;
                }
            }
        }
        if failed > 0 {
            refuse!("{failed} of {} requests had no plan.", requests.len());
        }
        Ok(())
    }

    /// Also saves the pictures that were asked for, with `number` in their names.
    fn solve(&self, guide: &Guide, request: &str, number: Option<usize>) -> Result<Solved> {
        let mut request: PlanRequest = request.parse()?;
        if self.chart.is_some() {
            request = request.with_tradeoff();
        }
        let solved = guide.solve(&request, self.solver)?;
        if let Some(path) = &self.map {
            let routes = guide.everyones_routes(&solved)?;
            let png = routes.draw(guide.region(), Language::english())?;
            save(path, number, &png)?;
        }
        if let Some(path) = &self.chart {
            let points = solved.result.tradeoff.iter().flatten();
            let curve: Vec<_> = points.map(|point| (point.min_stars, point.cost)).collect();
            let png = chart::stars_curve(&curve, solved.problem.measure, Language::english())?;
            save(path, number, &png)?;
        }
        Ok(solved)
    }
}

fn say_as_json(answer: &Result<Solved>) {
    match answer {
        Ok(solved) => say_json(&solved.result),
        Err(error) => say_json(&json!({"error": error.to_string()})),
    }
}

fn say_under_heading(guide: &Guide, number: usize, answer: &Result<Solved>) {
    if number > 1 {
        say!("");
    }
    say!("Request {number}");
    match answer {
        Ok(solved) => describe(guide, solved),
        Err(error) => say!("{error}"),
    }
}

/// The requests of a JSON list, of JSON documents end to end, or of JSON Lines in which some may be
/// broken.
fn split(text: &str) -> Vec<&str> {
    let as_list = serde_json::from_str::<Vec<&RawValue>>(text);
    if let Ok(requests) = as_list.or_else(|_| documents(text)) {
        return requests.into_iter().map(RawValue::get).collect();
    }
    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    if lines.iter().any(|line| is_whole_request(line)) {
        lines
    } else {
        vec![text]
    }
}

fn documents(text: &str) -> serde_json::Result<Vec<&RawValue>> {
    serde_json::Deserializer::from_str(text)
        .into_iter()
        .collect()
}

fn is_whole_request(line: &str) -> bool {
    line.contains("\"members\"") && serde_json::from_str::<&RawValue>(line).is_ok()
}

fn save(path: &Path, number: Option<usize>, png: &[u8]) -> Result<()> {
    let path = match number {
        Some(number) => path.with_extension(format!("{number}.png")),
        None => path.into(),
    };
    std::fs::write(&path, png).while_trying("write", &path)?;
    note!("Saved {}.", path.display());
    Ok(())
}
