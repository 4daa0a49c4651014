//! The regions in a data folder. A region whose files have been replaced is opened afresh on its next use.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;

use super::Guide;
use super::error::LookupError;
use crate::base::error::{Result, refuse};
use crate::base::settings::Settings;
use crate::base::words;
use crate::region::venues::ActivityCatalogue;

/// Where one region's data is kept.
#[derive(Clone)]
pub struct RegionFiles {
    pub map: PathBuf,
    pub venues: PathBuf,
    pub traffic: PathBuf,
}

impl RegionFiles {
    pub fn all(&self) -> [&Path; 3] {
        [&self.map, &self.venues, &self.traffic]
    }

    fn stamp(&self) -> Stamp {
        self.all().map(|path| {
            path.metadata()
                .ok()
                .and_then(|file| Some((file.modified().ok()?, file.len())))
        })
    }
}

type Stamp = [Option<(SystemTime, u64)>; 3];

pub struct Regions {
    folder: PathBuf,
    pub settings: Arc<Settings>,
    pub catalogue: Arc<ActivityCatalogue>,
    /// Hides every other region.
    only: Option<String>,
    open: Mutex<HashMap<String, (Stamp, Arc<Guide>)>>,
}

impl Regions {
    pub fn open(data: &Path) -> Result<Self> {
        let (settings, catalogue) = (
            Arc::new(Settings::load(data)?),
            Arc::new(ActivityCatalogue::load(data)?),
        );
        Ok(Self {
            folder: data.join("regions"),
            settings,
            catalogue,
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
        if name.is_empty() || name.len() > 60 {
            refuse!("A region's name needs from 1 to 60 letters or digits. Give one with --name.");
        }
        Ok(name)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn files(&self, name: &str) -> RegionFiles {
        let file = |ending: &str| self.folder.join(format!("{name}.{ending}"));
        RegionFiles {
            map: file("region"),
            venues: file("venues.jsonl"),
            traffic: file("traffic.jsonl"),
        }
    }

    pub fn names(&self) -> Vec<String> {
        let files = std::fs::read_dir(&self.folder)
            .into_iter()
            .flatten()
            .flatten();
        let mut names: Vec<String> = files
            .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".region")?.into()))
            .collect();
        names.retain(|name| self.only.as_ref().is_none_or(|only| only == name));
        names.sort();
        names
    }

    /// The installed region that `typed` names, or the only one there is.
    pub fn choose(&self, typed: Option<&str>) -> Result<String> {
        let (mut names, wanted) = (self.names(), typed.map(Self::tidy_name).transpose()?);
        match wanted {
            _ if names.is_empty() => refuse!(
                "No region is installed in {}. Add one with `gatherway region add NAME`, where NAME is a \
                 country, a state or a city, or a .osm.pbf file.",
                self.folder.display()
            ),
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

    pub fn guide(&self, name: &str) -> Result<Arc<Guide>, LookupError> {
        let (files, mut open) = (
            self.files(name),
            self.open.lock().unwrap_or_else(PoisonError::into_inner),
        );
        let stamp = files.stamp();
        if let Some((_, guide)) = open.get(name).filter(|(known, _)| *known == stamp) {
            return Ok(guide.clone());
        }
        open.remove(name);
        if stamp[0].is_none() {
            return Err(LookupError::RegionGone { name: name.into() });
        }
        let guide = Arc::new(self.fresh_guide(name)?);
        open.insert(name.into(), (stamp, guide.clone()));
        Ok(guide)
    }

    pub fn fresh_guide(&self, name: &str) -> Result<Guide> {
        Guide::new(
            name,
            self.files(name),
            self.settings.clone(),
            self.catalogue.clone(),
        )
    }
}
