//! `gatherway plan`.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde_json::value::RawValue;

use super::Shared;
use super::output::{note, say, say_json};
use crate::base::error::{FileContext, Result, refuse};
use crate::base::text_file;
use crate::base::units::{Meters, Period};
use crate::base::words;
use crate::guide::{Guide, PlanRequest, Solved, Solver};
use crate::language::{Language, Text};
use crate::render::chart;
use crate::travel::Measure;

const MOST_MEGABYTES: u64 = 64;
/// Results are printed in order after each batch of this many.
const BATCH: usize = 64;

#[derive(clap::Args)]
pub struct Plan {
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

impl Plan {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let (text, guide) = (
            text_file::read(&self.file, MOST_MEGABYTES)?,
            shared.guide()?,
        );
        let requests: Vec<(usize, &str)> = (1..).zip(split(&text)).collect();
        if requests.is_empty() {
            refuse!("{} holds no request.", self.file.display());
        }
        let (is_one, mut failed) = (requests.len() == 1, 0);
        for batch in requests.chunks(BATCH) {
            let answers: Vec<_> = batch
                .par_iter()
                .map(|(number, request)| self.answer(&guide, request, (!is_one).then_some(*number)))
                .collect();
            for ((number, _), answer) in batch.iter().zip(answers) {
                failed += usize::from(answer.is_err());
                if !is_one && !shared.json {
                    say!("{}Request {number}", if *number > 1 { "\n" } else { "" });
                }
                match answer {
                    Ok(solved) if shared.json => say_json(&solved.result),
                    Ok(solved) => describe(&guide, &solved),
                    Err(error) => {
                        if shared.json {
                            say_json(&serde_json::json!({"error": error.to_string()}));
                        } else if !is_one {
                            say!("{error}");
                        }
                        if is_one {
                            return Err(error);
                        }
                    }
                }
            }
        }
        if failed > 0 {
            refuse!("{failed} of {} requests had no plan.", requests.len());
        }
        Ok(())
    }

    fn answer(&self, guide: &Guide, request: &str, number: Option<usize>) -> Result<Solved> {
        let request: PlanRequest = request.parse()?;
        let solved = guide.solve(
            &if self.chart.is_some() {
                request.with_tradeoff()
            } else {
                request
            },
            self.solver,
        )?;
        if let Some(path) = &self.map {
            save(
                path,
                number,
                &guide
                    .everyones_routes(&solved)?
                    .draw(guide.region(), Language::english())?,
            )?;
        }
        if let Some(path) = &self.chart {
            let curve: Vec<_> = solved
                .result
                .tradeoff
                .iter()
                .flatten()
                .map(|point| (point.min_stars, point.cost))
                .collect();
            save(
                path,
                number,
                &chart::stars_curve(&curve, solved.problem.measure, Language::english())?,
            )?;
        }
        Ok(solved)
    }
}

/// The requests of a JSON list, of JSON documents end to end, or of JSON Lines in which some may be broken.
fn split(text: &str) -> Vec<&str> {
    let documents = || {
        serde_json::Deserializer::from_str(text)
            .into_iter::<&RawValue>()
            .collect::<Result<Vec<_>, _>>()
    };
    if let Ok(requests) = serde_json::from_str::<Vec<&RawValue>>(text).or_else(|_| documents()) {
        return requests.into_iter().map(RawValue::get).collect();
    }
    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    let is_whole_request = |line: &&str| {
        line.contains("\"members\"") && serde_json::from_str::<&RawValue>(line).is_ok()
    };
    if lines.iter().any(is_whole_request) {
        lines
    } else {
        vec![text]
    }
}

fn save(path: &Path, number: Option<usize>, png: &[u8]) -> Result<()> {
    let path = number.map_or_else(
        || path.into(),
        |number| path.with_extension(format!("{number}.png")),
    );
    std::fs::write(&path, png).while_trying("write", &path)?;
    note!("Saved {}.", path.display());
    Ok(())
}

fn describe(
    guide: &Guide,
    Solved {
        result,
        problem,
        itinerary,
        ..
    }: &Solved,
) {
    let english = Language::english();
    let local_time = guide.local_time();
    let amount = |cost: f64| {
        if problem.measure == Measure::Time {
            words::duration(cost)
        } else {
            english.say(&Text::distance(Meters(cost), guide.about().units()))
        }
    };
    let proof = if result.optimal {
        "proved best"
    } else {
        "not proved best"
    };
    let start = problem
        .start
        .map(|start| format!("{}. ", english.say(&local_time.day_and_time(start))))
        .unwrap_or_default();
    say!(
        "{start}{} of travel in all, rating {}, {proof}.",
        amount(result.cost),
        result.rating
    );
    for (number, (visit, stop)) in (1..).zip(itinerary.visits.iter().zip(&problem.stops)) {
        let times = visit
            .times
            .map(|Period { begins, ends }| {
                format!(
                    ", {} to {}",
                    english.say(&local_time.time(begins)),
                    english.say(&local_time.time(ends))
                )
            })
            .unwrap_or_default();
        let stars = visit
            .stars
            .map_or_else(|| "unrated".into(), |stars| format!("{stars} stars"));
        say!(
            "  {number}. {} ({}, {stars}){times}",
            words::clipped(&visit.venue.name, 80),
            stop.label
        );
    }
    for ((member, asked), trip) in result
        .members
        .iter()
        .zip(&problem.members)
        .zip(&itinerary.trips)
    {
        let times = trip
            .first()
            .and_then(|stage| stage.departs)
            .zip(trip.last().and_then(|stage| stage.arrives()));
        let times = times
            .map(|(leaves, back)| {
                format!(
                    ", leaves by {}, home by {}",
                    english.say(&local_time.time(leaves)),
                    english.say(&local_time.time(back))
                )
            })
            .unwrap_or_default();
        say!(
            "  {}: {} {}{times}",
            words::clipped(&member.name, 40),
            amount(member.cost),
            asked.profile.mode.phrase()
        );
    }
    if let Some(effect) = result.context {
        say!(
            "Traffic and closures add {}{}.",
            amount(effect.extra_cost),
            if effect.changed_venues {
                ", and changed the venues"
            } else {
                ""
            }
        );
    }
    if let Some(walk) = result.walk_between_saves {
        say!(
            "Parking once and walking between stops would save {}, parking included.",
            words::duration(walk)
        );
    }
    for (heading, plans) in [
        ("Travel against rating", &result.front),
        ("Alternatives", &result.alternatives),
    ] {
        plans.iter().for_each(|_| say!("{heading}:"));
        plans.iter().flatten().for_each(|plan| {
            say!(
                "  {}, rating {}: {}",
                amount(plan.cost),
                plan.rating,
                words::clipped(&plan.names.join(", "), 300)
            )
        });
    }
    for point in result.tradeoff.iter().flatten() {
        say!(
            "At least {} stars: {}",
            point.min_stars,
            point.cost.map_or_else(|| "no plan".into(), amount)
        );
    }
    for cost in result.requirements.iter().flatten() {
        say!(
            "{} costs {}.",
            words::capitalised(&cost.requirement),
            amount(cost.cost)
        );
    }
}
