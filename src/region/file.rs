//! An open region file.
//!
//! Opening reads only the file's table of contents. Each part is checked and set up when it is
//! first used.

use std::path::Path;
use std::sync::OnceLock;

use serde::Deserialize;

use super::about::About;
use super::features::Features;
use super::gazetteer::Gazetteer;
use super::neighbourhoods::Neighbourhoods;
use super::recipe::Recipe;
use super::scenery::Scenery;
use crate::base::array_file::{Lists, Reader};
use crate::base::error::{Error, FileContext, Result};
use crate::base::geo::Point;
use crate::travel::roads::{Roads, Router};

/// Goes up when the layout or a tag rule changes, so that older files are rebuilt.
pub const FORMAT: u32 = 3;
/// Files from this one on have today's layout, and serve as they are if their source is gone.
const OLDEST_READABLE: u32 = 1;

pub const POINT_IDS_SECTION: &str = "roads.point_ids";

pub struct Region {
    about: About,
    file: Reader,
    router: OnceLock<Result<Router>>,
    features: OnceLock<Result<Features>>,
    gazetteer: OnceLock<Result<Gazetteer>>,
    scenery: OnceLock<Result<Scenery>>,
    neighbourhoods: OnceLock<Neighbourhoods>,
}

impl Region {
    pub fn open(path: &Path) -> Result<Self> {
        let (file, about) = Reader::open::<serde_json::Value>(path)?;
        check_format(path, file.version)?;
        Ok(Self {
            about: serde_json::from_value(about).while_trying("read", path)?,
            file,
            router: OnceLock::new(),
            features: OnceLock::new(),
            gazetteer: OnceLock::new(),
            scenery: OnceLock::new(),
            neighbourhoods: OnceLock::new(),
        })
    }

    pub fn about(&self) -> &About {
        &self.about
    }

    /// Such a region works, but lacks the places and addresses that only today's import keeps.
    pub fn is_of_an_earlier_format(&self) -> bool {
        self.file.version < FORMAT
    }

    pub fn router(&self) -> Result<&Router> {
        read_once(&self.router, || Roads::read(&self.file).map(Router::new))
    }

    pub fn features(&self) -> Result<&Features> {
        read_once(&self.features, || Features::read(&self.file))
    }

    pub fn gazetteer(&self) -> Result<&Gazetteer> {
        read_once(&self.gazetteer, || Gazetteer::read(&self.file))
    }

    pub fn scenery(&self) -> Result<&Scenery> {
        read_once(&self.scenery, || Scenery::read(&self.file))
    }

    /// The point that stands in for every place in the neighbourhood of `place`.
    pub fn stand_in(&self, place: Point) -> Result<Point> {
        let roads = self.router()?.roads();
        let neighbourhoods = self
            .neighbourhoods
            .get_or_init(|| Neighbourhoods::cut(roads));
        Ok(neighbourhoods.stand_in(roads, place))
    }

    /// By edge: the OpenStreetMap ids of the points of its shape.
    pub fn point_ids(&self) -> Result<Lists<i64>> {
        self.file.lists(POINT_IDS_SECTION)
    }

    /// Tests the checksum of every part.
    pub fn verify(&self) -> Result<()> {
        self.router()?;
        self.features()?;
        self.gazetteer()?;
        self.scenery()?;
        self.point_ids()?;
        Ok(())
    }
}

fn read_once<T>(part: &OnceLock<Result<T>>, read: impl FnOnce() -> Result<T>) -> Result<&T> {
    part.get_or_init(read).as_ref().map_err(Clone::clone)
}

fn check_format(path: &Path, version: u32) -> Result<()> {
    let path = path.display();
    match version {
        ..OLDEST_READABLE => Err(Error::Fault(format!(
            "{path} has an older format, {version}. \
             Run `gatherway region update`, or start the bot, to rebuild it."
        ))),
        OLDEST_READABLE..=FORMAT => Ok(()),
        _ => Err(Error::Fault(format!(
            "{path} has a newer format, {version}. Upgrade Gatherway, or add the region again."
        ))),
    }
}

/// The part of [`About`] that every format keeps as it is.
#[derive(Deserialize)]
struct StableAbout {
    recipe: Recipe,
}

/// How a region file of any format was made.
pub fn recipe_of(path: &Path) -> Result<Recipe> {
    let (_, about) = Reader::open::<StableAbout>(path)?;
    Ok(about.recipe)
}

pub fn is_outdated(path: &Path) -> bool {
    Reader::open::<StableAbout>(path).is_ok_and(|(file, _)| file.version < FORMAT)
}
