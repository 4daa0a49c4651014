//! A region: OpenStreetMap data turned into one memory-mapped file. Knows nothing of outings.
//!
//! Opening reads only the file's table of contents. Each part is checked and set up when it is first used.

pub mod download;
mod elevation;
pub mod features;
pub mod gazetteer;
pub mod geofabrik;
mod import;
mod osm;
pub mod places;
mod rules;
pub mod scenery;
pub mod tags;
pub mod traffic;
pub mod venues;

use std::path::Path;
use std::sync::OnceLock;

use chrono_tz::Tz;
pub use import::{Circle, Progress, Recipe, import};
use serde::{Deserialize, Serialize};

use self::features::Features;
use self::gazetteer::Gazetteer;
use self::scenery::Scenery;
use crate::base::array_file::{Lists, Reader};
use crate::base::error::{Error, FileContext, Result};
use crate::base::geo::{Bounds, Point, Units};
use crate::travel::roads::{Roads, Router};

/// Goes up when the layout or a tag rule changes, so that older files are rebuilt.
const FORMAT: u32 = 2;
/// Files from this one on have today's layout, and serve as they are if their source is gone.
const OLDEST_READABLE: u32 = 1;

/// The facts that a region file holds about itself.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct About {
    pub recipe: Recipe,
    pub bounds: Bounds,
    /// The busiest spot, whose time zone and country the whole region takes.
    pub centre: Point,
    pub zone: String,
    /// ISO 3166 code, where public holidays are known for it.
    pub country: Option<String>,
    pub edges: usize,
    pub edges_with_elevation: usize,
    pub places: usize,
    pub addresses: usize,
}

impl About {
    pub fn zone(&self) -> Tz {
        self.zone.parse().unwrap_or(Tz::UTC)
    }

    fn is_in(&self, countries: &[&str]) -> bool {
        self.country
            .as_deref()
            .is_some_and(|country| countries.contains(&country))
    }

    pub fn units(&self) -> Units {
        let islands = ["Europe/Isle_of_Man", "Europe/Jersey", "Europe/Guernsey"];
        if self.is_in(&["US", "GB"]) || islands.contains(&self.zone.as_str()) {
            Units::Imperial
        } else {
            Units::Metric
        }
    }

    /// Whether `3/4` is the fourth of March.
    pub fn writes_month_first(&self) -> bool {
        self.is_in(&["US", "PR", "PH", "CA"])
    }

    pub fn uses_am_pm(&self) -> bool {
        self.writes_month_first()
            || self.units() == Units::Imperial
            || self.is_in(&["IE", "AU", "NZ"])
    }

    /// A street and a house number, in the order that the region writes them.
    pub fn address(&self, street: &str, number: &str) -> String {
        let number_first = self.units() == Units::Imperial
            || self.is_in(&["CA", "IE", "FR", "MC", "LU", "AU", "NZ", "ZA", "SG", "PH"]);
        if number_first {
            [number, street]
        } else {
            [street, number]
        }
        .join(" ")
        .trim()
        .into()
    }
}

/// The part of [`About`] that every format keeps as it is.
#[derive(Deserialize)]
struct Origin {
    recipe: Recipe,
}

/// How a region file of any format was made.
pub fn recipe_of(path: &Path) -> Result<Recipe> {
    Reader::open::<Origin>(path).map(|(_, origin)| origin.recipe)
}

pub fn is_outdated(path: &Path) -> bool {
    Reader::open::<Origin>(path).is_ok_and(|(file, _)| file.version < FORMAT)
}

pub struct Region {
    about: About,
    file: Reader,
    router: OnceLock<Result<Router>>,
    features: OnceLock<Result<Features>>,
    gazetteer: OnceLock<Result<Gazetteer>>,
    scenery: OnceLock<Result<Scenery>>,
}

fn once<T>(part: &OnceLock<Result<T>>, read: impl FnOnce() -> Result<T>) -> Result<&T> {
    part.get_or_init(read).as_ref().map_err(Clone::clone)
}

impl Region {
    pub fn open(path: &Path) -> Result<Self> {
        let (file, about): (_, serde_json::Value) = Reader::open(path)?;
        let unreadable = |age, remedy| {
            Error::Fault(format!(
                "{} has {age} format, {}. {remedy}.",
                path.display(),
                file.version
            ))
        };
        let about = match file.version {
            ..OLDEST_READABLE => {
                return Err(unreadable(
                    "an older",
                    "Run `gatherway region update`, or start the bot, to rebuild it",
                ));
            }
            OLDEST_READABLE..=FORMAT => serde_json::from_value(about).while_trying("read", path)?,
            _ => {
                return Err(unreadable(
                    "a newer",
                    "Upgrade Gatherway, or add the region again",
                ));
            }
        };
        Ok(Self {
            about,
            file,
            router: OnceLock::new(),
            features: OnceLock::new(),
            gazetteer: OnceLock::new(),
            scenery: OnceLock::new(),
        })
    }

    pub fn about(&self) -> &About {
        &self.about
    }

    pub fn router(&self) -> Result<&Router> {
        once(&self.router, || Roads::read(&self.file).map(Router::new))
    }

    pub fn features(&self) -> Result<&Features> {
        once(&self.features, || Features::read(&self.file))
    }

    pub fn gazetteer(&self) -> Result<&Gazetteer> {
        once(&self.gazetteer, || Gazetteer::read(&self.file))
    }

    pub fn scenery(&self) -> Result<&Scenery> {
        once(&self.scenery, || Scenery::read(&self.file))
    }

    /// By edge: the OpenStreetMap ids of the points of its shape.
    pub fn point_ids(&self) -> Result<Lists<i64>> {
        self.file.lists("roads.point_ids")
    }

    /// Tests the checksum of every part.
    pub fn verify(&self) -> Result<()> {
        self.router()
            .and(self.features())
            .and(self.gazetteer())
            .and(self.scenery())
            .and(self.point_ids())
            .map(drop)
    }
}
