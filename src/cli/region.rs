//! `gatherway region`.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::Shared;
use super::output::{note, say, say_json};
use crate::base::error::Error;
use crate::base::error::{FileContext, Result, refusal};
use crate::base::geo::Point;
use crate::base::words;
use crate::guide::Regions;
use crate::region::{About, Circle, Recipe};

#[derive(clap::Subcommand)]
pub enum Region {
    /// Install a map from a file, a URL, or the name of a country, state or city
    Add(Add),
    /// List the installed maps
    List,
    /// Build a map again from its source. A running bot takes it up, and keeps its outings and ratings
    Update {
        /// Which; all of them if none is named
        name: Option<String>,
    },
    /// Remove a map, with the venue data and traffic imported for it
    Remove {
        /// Which
        name: String,
    },
}

#[derive(clap::Args)]
pub struct Add {
    /// A .osm.pbf, .osm, .osm.gz or .osm.bz2 file, a URL, or a name such as "arizona"
    source: String,
    /// What to call the region; by default, after its source
    #[arg(long)]
    name: Option<String>,
    /// Keep only what is near this point
    #[arg(long, value_name = "LAT,LON", allow_hyphen_values = true, value_parser = point)]
    around: Option<Point>,
    /// How near
    #[arg(long, value_name = "N", requires = "around", default_value_t = 25.0, value_parser = radius)]
    radius_km: f64,
    /// An SRTM .hgt tile, zipped or not, or a folder of them. May be repeated
    #[arg(long, value_name = "PATH", num_args = 1..)]
    elevation: Vec<PathBuf>,
}

fn point(text: &str) -> Result<Point, &'static str> {
    let degrees = text
        .split_once(',')
        .and_then(|(lat, lon)| lat.trim().parse().ok().zip(lon.trim().parse().ok()));
    degrees
        .and_then(|(lat, lon)| Point::from_degrees(lat, lon))
        .ok_or("expected a latitude and a longitude, such as 33.45,-112.07")
}

fn radius(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|km| (0.1..=2000.0).contains(km))
        .ok_or("expected from 0.1 to 2000")
}

impl Region {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let regions = shared.regions()?;
        let names = match self {
            Self::Add(Add {
                source,
                name,
                around,
                radius_km,
                elevation,
            }) => {
                let elevation = elevation
                    .iter()
                    .map(|path| std::path::absolute(path).while_trying("find", path))
                    .collect::<Result<_>>()?;
                let recipe = Recipe {
                    cut: around.map(|centre| Circle {
                        centre,
                        meters: radius_km * 1000.0,
                    }),
                    elevation,
                    ..Recipe::of(&source)
                };
                vec![regions.install(
                    recipe,
                    name.as_deref().or(shared.region.as_deref()),
                    &progress,
                )?]
            }
            Self::List => regions.names(),
            Self::Update { name } => {
                let name = name.as_deref().or(shared.region.as_deref());
                let names = if name.is_none() && regions.names().len() > 1 {
                    regions.names()
                } else {
                    vec![regions.choose(name)?]
                };
                names
                    .iter()
                    .try_for_each(|name| regions.update(name, &progress))?;
                names
            }
            Self::Remove { name } => return remove(&regions, &regions.choose(Some(&name))?),
        };
        list(&regions, &names, shared.json)
    }
}

pub(super) fn progress(step: &str) {
    note!("{step}…");
}

fn remove(regions: &Regions, name: &str) -> Result<()> {
    let remove = |path: &&Path| std::fs::remove_file(path).while_trying("remove", path);
    regions
        .files(name)
        .all()
        .iter()
        .filter(|path| path.exists())
        .try_for_each(remove)?;
    say!("Removed {name}.");
    Ok(())
}

fn list(regions: &Regions, names: &[String], as_json: bool) -> Result<()> {
    let regions: Vec<_> = names
        .iter()
        .map(|name| (name, regions.guide(name).map_err(Error::from)))
        .collect();
    let mut listed = Vec::new();
    for (name, guide) in &regions {
        let Ok(guide) = guide.as_ref().inspect_err(|error| note!("{error}")) else {
            continue;
        };
        let About {
            zone,
            edges,
            places,
            addresses,
            edges_with_elevation,
            recipe,
            ..
        } = guide.about();
        listed.push(json!({
            "name": name, "zone": zone, "edges": edges, "places": places, "addresses": addresses,
            "source": recipe.source,
        }));
        if !as_json {
            let hills = if *edges_with_elevation > 0 {
                ", with hills"
            } else {
                ""
            };
            say!(
                "{name}: {}, {}, {addresses} addresses, {zone}{hills}",
                words::counted(*edges, "road segment"),
                words::counted(*places, "place")
            );
        }
    }
    if as_json {
        say_json(&listed);
    } else if names.is_empty() {
        say!("No region is installed. Add one with `gatherway region add NAME`.");
    }
    (listed.len() == names.len())
        .then_some(())
        .ok_or_else(|| refusal!("Not every region can be opened."))
}
