//! Puts regions into the data folder, from files, URLs and names.

use std::path::Path;

use super::Regions;
use crate::base::error::{FileContext, Result, refuse};
use crate::region::download::Downloader;
use crate::region::{self, Progress, Recipe, geofabrik};

const ENDINGS: [&str; 6] = [".gz", ".bz2", ".pbf", ".xml", ".osm", "-latest"];

fn is_url(source: &str) -> bool {
    source.starts_with("http://") || source.starts_with("https://")
}

fn file_name(source: &str) -> &str {
    source
        .split(['?', '#'])
        .next()
        .and_then(|path| path.rsplit(['/', '\\']).next())
        .unwrap_or_default()
}

fn stem(file_name: &str) -> &str {
    ENDINGS.iter().fold(file_name, |name, ending| {
        name.strip_suffix(ending).unwrap_or(name)
    })
}

impl Regions {
    /// Whether a region is installed under the name that `source` gives, or was asked for in those words.
    pub fn has_from(&self, source: &str) -> bool {
        let wanted = Self::tidy_name(stem(file_name(source))).ok();
        let was_asked_for = |name: &String| {
            region::recipe_of(&self.files(name).map)
                .is_ok_and(|recipe| recipe.asked_as.as_deref() == Some(source))
        };
        self.names()
            .iter()
            .any(|name| Some(name) == wanted.as_ref() || was_asked_for(name))
    }

    /// Builds a region, in place of any of the same name, and returns its name.
    pub fn install(
        &self,
        mut recipe: Recipe,
        name: Option<&str>,
        progress: Progress<'_>,
    ) -> Result<String> {
        let typed = recipe.source.clone();
        let file_name = file_name(&typed);
        let mut own_name = stem(file_name).to_owned();
        if Path::new(&typed).is_file() {
            recipe.source = std::path::absolute(&typed)
                .while_trying("find", Path::new(&typed))?
                .display()
                .to_string();
        } else if !is_url(&typed) {
            if own_name != file_name
                || typed.starts_with(['.', '/', '~'])
                || Path::new(file_name)
                    .extension()
                    .is_some_and(|ending| !ending.to_string_lossy().contains(' '))
            {
                refuse!(
                    "There is no file {typed}. Check the path, or give the name of a country, a state or a city."
                );
            }
            progress("Looking the name up");
            let extract = geofabrik::find(
                &Downloader::new()?.fetch(&self.settings.hosting.extract_index)?,
                &typed,
            )?;
            recipe.asked_as = Some(typed.clone());
            (own_name, recipe.source) = (extract.short_name().into(), extract.urls.pbf);
        }
        let name = Self::tidy_name(name.unwrap_or(&own_name))?;
        self.build(&name, recipe, progress)?;
        Ok(name)
    }

    /// Builds a region again, in the way that it was first built.
    pub fn update(&self, name: &str, progress: Progress<'_>) -> Result<()> {
        let recipe = region::recipe_of(&self.files(name).map)?;
        if !is_url(&recipe.source) && !Path::new(&recipe.source).is_file() {
            refuse!(
                "{name} was built from {}, which is gone. Run `gatherway region add FILE --name {name}`.",
                recipe.source
            );
        }
        self.build(name, recipe, progress)
    }

    /// Rebuilds every region whose file has an older format, and gives the first failure once all have been tried.
    /// Imported data and outings are kept apart from that file.
    pub fn upgrade(&self, progress: Progress<'_>) -> Result<()> {
        let outdated = self
            .names()
            .into_iter()
            .filter(|name| region::is_outdated(&self.files(name).map));
        let outcomes: Vec<_> = outdated.map(|name| self.update(&name, progress)).collect();
        outcomes.into_iter().collect()
    }

    fn build(&self, name: &str, recipe: Recipe, progress: Progress<'_>) -> Result<()> {
        let (source, target) = (recipe.source.clone(), self.files(name).map);
        if !is_url(&source) {
            return region::import(Path::new(&source), recipe, &target, progress).map(drop);
        }
        progress(&format!("Downloading {source}"));
        let download = Downloader::new()?.download(&source, &self.folder().join("downloads"))?;
        if !download.is_checked {
            progress("Found no checksum to test it against, so going on without");
        }
        let outcome = region::import(&download.path, recipe, &target, progress);
        download.discard();
        outcome.map(drop).map_err(|error| {
            error.reworded(|text| text.replace(&download.path.display().to_string(), &source))
        })
    }
}
