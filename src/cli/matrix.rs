//! `gatherway matrix`.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::environment::GlobalOptions;
use super::output::{say, say_json};
use crate::base::error::{Error, Result, refuse};
use crate::base::geo::Point;
use crate::base::text_file;
use crate::base::units::Timestamp;
use crate::guide::{Context, Guide};
use crate::travel::{COST_SCALE, Cost, Measure, Mode, NO_WAY, Profile, Travel};

const MOST_PLACES: usize = 5000;
const MOST_JOURNEYS: usize = 40_000;
const MOST_MEGABYTES: u64 = 16;
const COLUMN_WIDTH: usize = 8;

#[derive(clap::Args)]
pub struct MatrixCommand {
    /// JSON with "mode", "cost", "from" and "to"; - reads standard input
    file: PathBuf,
}

/// `expecting` is what an error calls it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "struct Query")]
struct MatrixRequest {
    mode: Mode,
    #[serde(default)]
    cost: Measure,
    #[serde(default)]
    step_free: bool,
    /// When to set off.
    at: Option<String>,
    from: Vec<String>,
    to: Vec<String>,
}

/// In seconds or metres, and `None` where there is no way.
type CostRow = Vec<Option<f64>>;

#[derive(Serialize)]
struct MatrixResult {
    costs: Vec<CostRow>,
}

impl MatrixCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let text = text_file::read(&self.file, MOST_MEGABYTES)?;
        let request: MatrixRequest = text_file::parse_json(&text)?;
        if request.from.len().max(request.to.len()) > MOST_PLACES {
            refuse!("A matrix can have at most {MOST_PLACES} places on each side. Split it.");
        }
        let costs = request.costs(&options.guide()?)?;
        if options.json {
            say_json(&MatrixResult { costs });
        } else {
            describe(&request, &costs);
        }
        Ok(())
    }
}

impl MatrixRequest {
    /// A row for each of `from`.
    fn costs(&self, guide: &Guide) -> Result<Vec<CostRow>> {
        let from = find_points(guide, "from", &self.from)?;
        let to = find_points(guide, "to", &self.to)?;
        let read = |at| {
            guide
                .time_reader(None, Timestamp::now())?
                .read_past_too(at)
                .map_err(Error::from)
        };
        let profile = Profile {
            step_free: self.step_free,
            leaving: self.at.as_deref().map(read).transpose()?,
            ..Profile::new(self.mode, self.cost)
        };
        if self.mode.facts().is_timetabled {
            return costs_of_rides(guide, profile, &from, &to);
        }
        let table = guide.with_routes(Context::With(&[]), |routes| {
            let from = routes.sites(from);
            let to = routes.sites(to);
            routes.matrix(profile, &from, &to, self.to.len())
        })?;
        let rows = (0..self.from.len()).map(|row| amounts(table.row(row)));
        Ok(rows.collect())
    }
}

/// Each is a search of its own.
fn costs_of_rides(
    guide: &Guide,
    profile: Profile,
    from: &[Point],
    to: &[Point],
) -> Result<Vec<CostRow>> {
    let Some(leaving) = profile.leaving else {
        refuse!("The mode transit needs a time to set off, such as \"at\": \"sat 11am\".");
    };
    if from.len() * to.len() > MOST_JOURNEYS {
        refuse!("A matrix by public transport can have at most {MOST_JOURNEYS} legs. Split it.");
    }
    guide.require_timetable(leaving)?;
    guide.with_routes(Context::With(&[]), |routes| {
        let cost =
            |from: &Point, to: &Point| Some(routes.leg(profile, *from, *to)?.cost(profile.measure));
        let rows = from
            .iter()
            .map(|from| to.iter().map(|to| cost(from, to)).collect());
        rows.collect()
    })
}

/// An error names the place by its `field` and index.
fn find_points(guide: &Guide, field: &str, places: &[String]) -> Result<Vec<Point>> {
    let mut points = Vec::new();
    for (index, place) in places.iter().enumerate() {
        match guide.point(place) {
            Ok(point) => points.push(point),
            Err(error) => return Err(Error::from(error).about(&format!("{field}[{index}]"))),
        }
    }
    Ok(points)
}

fn amounts(costs: &[Cost]) -> CostRow {
    costs
        .iter()
        .map(|cost| (*cost < NO_WAY).then(|| f64::from(*cost) / COST_SCALE))
        .collect()
}

fn describe(request: &MatrixRequest, costs: &[CostRow]) {
    let unit = match request.cost {
        Measure::Time => "Seconds",
        Measure::Distance => "Metres",
    };
    let mode = request.mode.phrase();
    say!("{unit} {mode}, from each row to each column:");
    for row in costs {
        let line: String = row.iter().copied().map(cell).collect();
        say!("{line}");
    }
}

fn cell(cost: Option<f64>) -> String {
    match cost {
        Some(cost) => format!("{cost:COLUMN_WIDTH$.0}"),
        None => format!("{:>COLUMN_WIDTH$}", "no way"),
    }
}
