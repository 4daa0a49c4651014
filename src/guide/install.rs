//! Puts regions into the data folder, from files, URLs and names.

use std::path::Path;

use super::regions::Regions;
use crate::base::array_file::Reader;
use crate::base::error::{Error, FileContext, Result, refusal, refuse};
use crate::region::download::Downloader;
use crate::region::{self, About, Progress, Recipe, RegionDraft, geofabrik};

/// What follows a region's name in the name of its map file, from the end inwards.
const ENDINGS: [&str; 6] = [".gz", ".bz2", ".pbf", ".xml", ".osm", "-latest"];

const LARGE_MAP_GIGABYTES: f64 = 0.05;
/// Both are as `docs/performance.md` has them. The disk holds the map and some scratch files too.
const DISK_PER_MAP_BYTE: f64 = 10.0;
const MEMORY_PER_MAP_BYTE: f64 = 4.2;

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

    /// Builds a region and returns its name. It takes the place of one of the same name only if it is
    /// the same place, or if that `name` was given.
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
        let may_replace_another = name.is_some();
        let name = Self::tidy_name(name.unwrap_or(&own_name))?;
        let installed = self.installed(&name);
        if let Some(old) = &installed
            && !may_replace_another
            && are_different_extracts(&old.recipe, &recipe)
        {
            return Err(name_is_taken(&name, old));
        }
        self.build(&name, recipe, progress, |new| match &installed {
            Some(old) if !is_the_same_place(old, new) && !may_replace_another => {
                Err(name_is_taken(&name, old))
            }
            Some(old) => {
                progress(&format!(
                    "Replacing {name}, which was built from {}",
                    old.recipe.source
                ));
                Ok(())
            }
            None => Ok(()),
        })?;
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
        self.build(name, recipe, progress, |_| Ok(()))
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

    /// `None` if there is none that can be read.
    fn installed(&self, name: &str) -> Option<About> {
        let (_, about) = Reader::open(&self.files(name).map).ok()?;
        Some(about)
    }

    /// `approve` is asked once the map is read, before anything is replaced.
    fn build(
        &self,
        name: &str,
        recipe: Recipe,
        progress: Progress<'_>,
        approve: impl FnOnce(&About) -> Result<()>,
    ) -> Result<()> {
        let source = recipe.source.clone();
        let target = self.files(name).map;
        let import = |map: &Path| {
            let draft = RegionDraft::read(map, recipe, &target, progress)?;
            approve(&draft.about)?;
            draft.save(&target)
        };
        if !is_url(&source) {
            let bytes = std::fs::metadata(&source).map_or(0, |file| file.len());
            announce_needs(&source, bytes, progress);
            return import(Path::new(&source));
        }
        progress(&format!("Downloading {source}"));
        let download =
            Downloader::new()?.download(&source, &self.folder().join("downloads"), &|bytes| {
                announce_needs(&source, bytes, progress);
            })?;
        if !download.is_checked {
            progress("Found no checksum to test it against, so going on without");
        }
        let outcome = import(&download.path);
        download.discard();
        if let Err(error) = outcome {
            // The host knows the file by its URL, and the copy is gone.
            let copy = download.path.display().to_string();
            return Err(error.reworded(|text| text.replace(&copy, &source)));
        }
        Ok(())
    }
}

/// Known before a download: Georgia the country and Georgia the state are two entries of one index.
fn are_different_extracts(old: &Recipe, new: &Recipe) -> bool {
    old.asked_as.is_some() && new.asked_as.is_some() && old.source != new.source
}

fn is_the_same_place(old: &About, new: &About) -> bool {
    (old.recipe.source == new.recipe.source && old.recipe.cut == new.recipe.cut)
        || new.bounds.contains(old.centre)
        || old.bounds.contains(new.centre)
}

fn name_is_taken(name: &str, old: &About) -> Error {
    refusal!(
        "A different region called {name} is installed, from {}. To keep both, give this one \
         another name with --name. To replace that one, add `--name {name}`.",
        old.recipe.source
    )
}

fn announce_needs(source: &str, bytes: u64, progress: Progress<'_>) {
    if let Some(needs) = needs_of_import(source, bytes) {
        progress(&needs);
    }
}

/// `None` for a small map, and for XML, whose size says too little.
fn needs_of_import(source: &str, bytes: u64) -> Option<String> {
    let gigabytes = bytes as f64 / 1e9;
    if gigabytes < LARGE_MAP_GIGABYTES || !file_name(source).ends_with(".pbf") {
        return None;
    }
    Some(format!(
        "This map is {:.0} MB. All of it will take about {:.1} GB of disk, and {:.1} GB of memory \
         while it is built. --around keeps only a part, or build it on a larger machine and copy \
         the .region file here. Going on",
        gigabytes * 1000.0,
        gigabytes * DISK_PER_MAP_BYTE,
        gigabytes * MEMORY_PER_MAP_BYTE
    ))
}

pub(super) fn is_url(source: &str) -> bool {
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
pub(super) fn file_name(source: &str) -> &str {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_large_map_is_announced_with_what_it_needs() {
        let url = "https://example.org/arizona-latest.osm.pbf";
        assert_eq!(needs_of_import(url, 5_000_000), None);
        let needs = needs_of_import(url, 300_000_000).unwrap();
        assert!(
            needs.contains("300 MB") && needs.contains("3.0 GB of disk"),
            "{needs}"
        );
    }
}
