//! An open region file.
//!
//! Opening reads only the file's table of contents. Each part is set up when it is first used, and
//! each block of it checked when that is first read.

use std::path::Path;
use std::sync::OnceLock;

use serde::Deserialize;

use super::about::About;
use super::features::Features;
use super::gazetteer::Gazetteer;
use super::name_table::NameTable;
use super::neighbourhoods::Neighbourhoods;
use super::recipe::Recipe;
use super::scenery::Scenery;
use crate::base::array_file::{Lists, Reader};
use crate::base::error::{Error, FileContext, Result};
use crate::base::geo::Point;
use crate::travel::roads::Router;

/// Goes up when the layout or a tag rule changes, so that older files are rebuilt.
pub const FORMAT: u32 = 4;

/// So small a file is checked in no time.
const MOST_BYTES_CHECKED_AT_ONCE: usize = 1 << 20;

pub const POINT_IDS_SECTION: &str = "roads.point_ids";

pub struct Region {
    about: About,
    file: Reader,
    router: OnceLock<Result<Router>>,
    features: OnceLock<Result<Features>>,
    gazetteer: OnceLock<Result<Gazetteer>>,
    scenery: OnceLock<Result<Scenery>>,
    neighbourhoods: OnceLock<Result<Neighbourhoods>>,
    names: OnceLock<Result<NameTable>>,
}

impl Region {
    pub fn open(path: &Path) -> Result<Self> {
        let (file, about) = Reader::open::<serde_json::Value>(path)?;
        check_format(path, file.version)?;
        if file.size() <= MOST_BYTES_CHECKED_AT_ONCE {
            file.verify()?;
        }
        Ok(Self {
            about: serde_json::from_value(about).while_trying("read", path)?,
            file,
            router: OnceLock::new(),
            features: OnceLock::new(),
            gazetteer: OnceLock::new(),
            scenery: OnceLock::new(),
            neighbourhoods: OnceLock::new(),
            names: OnceLock::new(),
        })
    }

    pub fn about(&self) -> &About {
        &self.about
    }

    /// Such a region works, but lacks what only today's import keeps.
    pub fn is_of_an_earlier_format(&self) -> bool {
        self.about.converted_from.is_some()
    }

    pub fn router(&self) -> Result<&Router> {
        read_once(&self.router, || Router::read(&self.file))
    }

    pub fn features(&self) -> Result<&Features> {
        read_once(&self.features, || Features::read(&self.file))
    }

    pub fn names(&self) -> Result<&NameTable> {
        read_once(&self.names, || NameTable::read(&self.file))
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
        let neighbourhoods = read_once(&self.neighbourhoods, || Neighbourhoods::read(&self.file))?;
        Ok(neighbourhoods.stand_in(roads, place))
    }

    /// By edge: the OpenStreetMap ids of the points of its shape.
    pub fn point_ids(&self) -> Result<Lists<i64>> {
        self.file.lists(POINT_IDS_SECTION)
    }

    /// Takes the pages that have been read out of this process's memory. They come back on use.
    pub fn release(&self) {
        self.file.release();
    }

    /// Tests the checksum of every block.
    pub fn verify(&self) -> Result<()> {
        self.file.verify()?;
        self.names()?;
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
        ..FORMAT => Err(Error::Fault(format!(
            "{path} has an older format, {version}. \
             Run `gatherway region update`, or start the bot, to rebuild it."
        ))),
        FORMAT => Ok(()),
        _ => Err(Error::Fault(format!(
            "{path} has a newer format, {version}. Upgrade Gatherway, or add the region again."
        ))),
    }
}

/// The part of [`About`] that every format keeps as it is.
#[derive(Deserialize)]
struct StableAbout {
    recipe: Recipe,
    #[serde(default)]
    converted_from: Option<u32>,
}

/// How a region file of any format was made.
pub fn recipe_of(path: &Path) -> Result<Recipe> {
    let (_, about) = Reader::open::<StableAbout>(path)?;
    Ok(about.recipe)
}

/// Whether building it again from its source would bring more.
pub fn is_outdated(path: &Path) -> bool {
    Reader::open::<StableAbout>(path)
        .is_ok_and(|(file, about)| file.version < FORMAT || about.converted_from.is_some())
}
