//! Puts regions into the data folder, from files, URLs and names.

use std::path::Path;

use super::regions::Regions;
use crate::base::error::{FileContext, Result, refuse};
use crate::region::download::Downloader;
use crate::region::{self, Progress, Recipe, geofabrik};

/// What follows a region's name in the name of its map file, from the end inwards.
const ENDINGS: [&str; 6] = [".gz", ".bz2", ".pbf", ".xml", ".osm", "-latest"];

impl Regions {
    /// Whether a region is installed under the name that `source` gives, or was asked for in those
    /// words.
    pub fn has_from(&self, source: &str) -> bool {
        let wanted = Self::tidy_name(stem(file_name(source))).ok();
        self.names()
            .iter()
            .any(|name| Some(name) == wanted.as_ref() || self.was_asked_for_as(name, source))
    }

    fn was_asked_for_as(&self, name: &str, words: &str) -> bool {
        let recipe = region::recipe_of(&self.files(name).map);
        recipe.is_ok_and(|recipe| recipe.asked_as.as_deref() == Some(words))
    }

    /// Builds a region, in place of any of the same name, and returns its name.
    pub fn install(
        &self,
        mut recipe: Recipe,
        name: Option<&str>,
        progress: Progress<'_>,
    ) -> Result<String> {
        let typed = recipe.source.clone();
        let path = Path::new(&typed);
        let mut own_name = stem(file_name(&typed)).to_owned();
        if path.is_file() {
            let absolute = std::path::absolute(path).while_trying("find", path)?;
            recipe.source = absolute.display().to_string();
        } else if !is_url(&typed) {
            if looks_like_a_path(&typed) {
                refuse!(
                    "There is no file {typed}. Check the path, or give the name of a country, a \
                     state or a city."
                );
            }
            progress("Looking the name up");
            let index = Downloader::new()?.fetch(&self.settings.hosting.extract_index)?;
            let extract = geofabrik::find(&index, &typed)?;
            own_name = extract.short_name().into();
            recipe.source = extract.urls.pbf;
            recipe.asked_as = Some(typed);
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
                "{name} was built from {}, which is gone. \
                 Run `gatherway region add FILE --name {name}`.",
                recipe.source
            );
        }
        self.build(name, recipe, progress)
    }

    /// Rebuilds every region whose file has an older format, and gives the first failure once all
    /// have been tried. Imported data and outings are kept apart from that file.
    pub fn upgrade(&self, progress: Progress<'_>) -> Result<()> {
        let mut outcome = Ok(());
        for name in self.names() {
            if region::is_outdated(&self.files(&name).map) {
                let updated = self.update(&name, progress);
                outcome = outcome.and(updated);
            }
        }
        outcome
    }

    fn build(&self, name: &str, recipe: Recipe, progress: Progress<'_>) -> Result<()> {
        let source = recipe.source.clone();
        let target = self.files(name).map;
        if !is_url(&source) {
            region::import(Path::new(&source), recipe, &target, progress)?;
            return Ok(());
        }
        progress(&format!("Downloading {source}"));
        let download = Downloader::new()?.download(&source, &self.folder().join("downloads"))?;
        if !download.is_checked {
            progress("Found no checksum to test it against, so going on without");
        }
        let outcome = region::import(&download.path, recipe, &target, progress);
        download.discard();
        if let Err(error) = outcome {
            // The host knows the file by its URL, and the copy is gone.
            let copy = download.path.display().to_string();
            return Err(error.reworded(|text| text.replace(&copy, &source)));
        }
        Ok(())
    }
}

fn is_url(source: &str) -> bool {
    source.starts_with("http://") || source.starts_with("https://")
}

/// A name such as `St. Louis` has a dot too, but a space follows it.
fn looks_like_a_path(source: &str) -> bool {
    let file_name = file_name(source);
    let has_extension = Path::new(file_name)
        .extension()
        .is_some_and(|ending| !ending.to_string_lossy().contains(' '));
    has_extension || stem(file_name) != file_name || source.starts_with(['.', '/', '~'])
}

/// The last part of a path or a URL.
fn file_name(source: &str) -> &str {
    let path = source.split(['?', '#']).next().unwrap_or_default();
    path.rsplit(['/', '\\']).next().unwrap_or_default()
}

/// `andorra` for `andorra-latest.osm.pbf`.
fn stem(file_name: &str) -> &str {
    let mut stem = file_name;
    for ending in ENDINGS {
        stem = stem.strip_suffix(ending).unwrap_or(stem);
    }
    stem
}
