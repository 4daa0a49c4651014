//! The regions in a data folder. One whose files have been replaced is opened afresh on its next
//! use.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::error::LookupError;
use super::files::{RegionFiles, RegionStamp, names_ending};
use super::region_guide::Guide;
use crate::base::array_file::catching_damage;
use crate::base::error::{Result, refuse};
use crate::base::settings::Settings;
use crate::base::words;
use crate::region::venues::ActivityCatalogue;

const LONGEST_NAME: usize = 60;

pub struct Regions {
    folder: PathBuf,
    pub settings: Arc<Settings>,
    pub catalogue: Arc<ActivityCatalogue>,
    /// Hides every other region.
    only: Option<String>,
    open: Mutex<HashMap<String, OpenRegion>>,
}

struct OpenRegion {
    /// Its files as they were when it was opened.
    stamp: RegionStamp,
    guide: Arc<Guide>,
}

impl Guide {
    /// Opens a region in the data folder `data`. Its name may be left out when there is only one.
    pub fn open(data: &Path, region: Option<&str>) -> Result<Self> {
        let regions = Regions::open(data)?;
        let name = regions.choose(region)?;
        regions.fresh_guide(&name)
    }
}

impl Regions {
    pub fn open(data: &Path) -> Result<Self> {
        Ok(Self {
            folder: data.join("regions"),
            settings: Arc::new(Settings::load(data)?),
            catalogue: Arc::new(ActivityCatalogue::load(data)?),
            only: None,
            open: Mutex::default(),
        })
    }

    /// As if the region that `typed` names were the only one installed.
    pub fn narrowed_to(self, typed: &str) -> Result<Self> {
        Ok(Self {
            only: Some(self.choose(Some(typed))?),
            ..self
        })
    }

    /// A region's name as it is used in file names: `Isle of Man` gives `isle-of-man`.
    pub fn tidy_name(typed: &str) -> Result<String> {
        let name = words::plain(typed).replace(' ', "-");
        if name.is_empty() || name.len() > LONGEST_NAME {
            refuse!(
                "A name needs from 1 to {LONGEST_NAME} letters or digits. \
                 Give one with --name."
            );
        }
        Ok(name)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn files(&self, name: &str) -> RegionFiles {
        RegionFiles::new(&self.folder, name)
    }

    /// In alphabetical order.
    pub fn names(&self) -> Vec<String> {
        let mut names = names_ending(&self.folder, ".region");
        if let Some(only) = &self.only {
            names.retain(|name| name == only);
        }
        names
    }

    /// The installed region that `typed` names, or the only one there is.
    pub fn choose(&self, typed: Option<&str>) -> Result<String> {
        let wanted = typed.map(Self::tidy_name).transpose()?;
        let mut names = self.names();
        if names.is_empty() {
            refuse!(
                "No region is installed in {}. Add one with `gatherway region add NAME`, where \
                 NAME is a country, a state or a city, or a .osm.pbf file.",
                self.folder.display()
            );
        }
        match wanted {
            Some(name) if names.contains(&name) => Ok(name),
            Some(name) => refuse!(
                "There is no region called {name}. Installed: {}.",
                names.join(", ")
            ),
            None if names.len() == 1 => Ok(names.remove(0)),
            None => refuse!(
                "Several regions are installed. Pick one with --region: {}.",
                words::listed(&names, "or")
            ),
        }
    }

    /// A region's guide, which is shared for as long as its files stay the same.
    pub fn guide(&self, name: &str) -> Result<Arc<Guide>, LookupError> {
        let mut open = self.open.lock().unwrap_or_else(PoisonError::into_inner);
        let stamp = self.files(name).stamp();
        if let Some(region) = open.get(name)
            && region.stamp == stamp
        {
            return Ok(region.guide.clone());
        }
        open.remove(name);
        if !stamp.has_map() {
            return Err(LookupError::RegionGone { name: name.into() });
        }
        let guide = Arc::new(self.fresh_guide(name)?);
        let region = OpenRegion {
            stamp,
            guide: guide.clone(),
        };
        open.insert(name.into(), region);
        Ok(guide)
    }

    /// A guide that is shared with nobody.
    pub fn fresh_guide(&self, name: &str) -> Result<Guide> {
        let (settings, catalogue) = (self.settings.clone(), self.catalogue.clone());
        catching_damage(|| Guide::new(name, self.files(name), settings, catalogue))
    }
}
