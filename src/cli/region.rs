//! `gatherway region`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{note, say, say_json};
use crate::base::error::{Error, FileContext, Result, refuse};
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::base::words;
use crate::guide::Regions;
use crate::region::{Circle, Recipe, Region};

const RADIUS_KM: RangeInclusive<f64> = 0.1..=2000.0;

#[derive(clap::Subcommand)]
pub enum RegionCommand {
    /// Install a map from a file, a URL, or the name of a country, state or city
    Add(AddRegion),
    /// List the installed maps
    List,
    /// Build a map again from its source. A running bot takes it up, and keeps its outings and
    /// ratings
    Update {
        /// Which; all of them if none is named
        name: Option<String>,
    },
    /// Remove a map, with the venue data, traffic and timetables imported for it
    Remove {
        /// Which
        name: String,
    },
}

#[derive(clap::Args)]
pub struct AddRegion {
    /// A .osm.pbf, .osm, .osm.gz or .osm.bz2 file, a URL, or a name such as "arizona"
    source: String,
    /// What to call the region; by default, after its source
    #[arg(long)]
    name: Option<String>,
    /// Keep only what is near this point
    #[arg(long, value_name = "LAT,LON", allow_hyphen_values = true, value_parser = parse_point)]
    around: Option<Point>,
    /// How near
    #[arg(long = "radius-km", value_name = "N", requires = "around")]
    #[arg(default_value = "25", value_parser = parse_kilometers)]
    radius: Meters,
    /// An SRTM .hgt tile, zipped or not, or a folder of them. May be repeated
    #[arg(long, value_name = "PATH", num_args = 1..)]
    elevation: Vec<PathBuf>,
}

fn parse_point(text: &str) -> Result<Point, &'static str> {
    if let Some((lat, lon)) = text.split_once(',')
        && let Ok(lat) = lat.trim().parse()
        && let Ok(lon) = lon.trim().parse()
        && let Some(point) = Point::from_degrees(lat, lon)
    {
        return Ok(point);
    }
    Err("expected a latitude and a longitude, such as 33.45,-112.07")
}

fn parse_kilometers(text: &str) -> Result<Meters, &'static str> {
    match text.parse() {
        Ok(kilometers) if RADIUS_KM.contains(&kilometers) => Ok(Meters::KILOMETER * kilometers),
        _ => Err("expected from 0.1 to 2000"),
    }
}

impl RegionCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let regions = options.regions()?;
        let chosen = options.region.as_deref();
        let names = match self {
            Self::Add(add) => {
                let name = add.name.as_deref().or(chosen);
                vec![regions.install(add.recipe()?, name, &progress)?]
            }
            Self::List => regions.names(),
            Self::Update { name } => update(&regions, name.as_deref().or(chosen))?,
            Self::Remove { name } => return remove(&regions, &name),
        };
        list(&regions, &names, options.json)
    }
}

impl AddRegion {
    fn recipe(&self) -> Result<Recipe> {
        let mut elevation = Vec::new();
        for path in &self.elevation {
            elevation.push(std::path::absolute(path).while_trying("find", path)?);
        }
        let cut = self.around.map(|centre| Circle {
            centre,
            radius: self.radius,
        });
        Ok(Recipe {
            cut,
            elevation,
            ..Recipe::of(&self.source)
        })
    }
}

pub(super) fn progress(step: &str) {
    note!("{step}…");
}

/// Returns the names of those updated.
fn update(regions: &Regions, name: Option<&str>) -> Result<Vec<String>> {
    let names = if name.is_none() && regions.names().len() > 1 {
        regions.names()
    } else {
        vec![regions.choose(name)?]
    };
    for name in &names {
        regions.update(name, &progress)?;
    }
    Ok(names)
}

fn remove(regions: &Regions, typed: &str) -> Result<()> {
    let name = regions.choose(Some(typed))?;
    let files = regions.files(&name);
    for path in files.all() {
        if path.exists() {
            std::fs::remove_file(path).while_trying("remove", path)?;
        }
    }
    if files.transit.exists() {
        std::fs::remove_dir_all(&files.transit).while_trying("remove", &files.transit)?;
    }
    say!("Removed {name}.");
    Ok(())
}

fn list(regions: &Regions, names: &[String], as_json: bool) -> Result<()> {
    let mut listed = Vec::new();
    for name in names {
        match regions.guide(name) {
            Ok(guide) => {
                listed.push(to_json(name, guide.region()));
                if !as_json {
                    describe(name, guide.region());
                }
            }
            Err(error) => note!("{}", Error::from(error)),
        }
    }
    if as_json {
        say_json(&listed);
    } else if names.is_empty() {
        say!("No region is installed. Add one with `gatherway region add NAME`.");
    }
    if listed.len() < names.len() {
        refuse!("Not every region can be opened.");
    }
    Ok(())
}

fn to_json(name: &str, region: &Region) -> serde_json::Value {
    let about = region.about();
    json!({
        "name": name,
        "zone": about.zone,
        "state": about.state,
        "edges": about.edges,
        "places": about.places,
        "addresses": about.addresses,
        "source": about.recipe.source,
        "earlier_format": region.is_of_an_earlier_format(),
    })
}

fn describe(name: &str, region: &Region) {
    let about = region.about();
    let segments = words::counted(about.edges, "road segment");
    let places = words::counted(about.places, "place");
    let hills = if about.edges_with_elevation > 0 {
        ", with hills"
    } else {
        ""
    };
    say!(
        "{name}: {segments}, {places}, {} addresses, {}{hills}",
        about.addresses,
        about.zone
    );
    if region.is_of_an_earlier_format() {
        say!("  {}", advice_to_update(name));
    }
}

pub(super) fn advice_to_update(name: &str) -> String {
    format!(
        "It has an earlier format: `gatherway region update {name}` brings turn restrictions, \
         timed signs and more kinds of place."
    )
}
