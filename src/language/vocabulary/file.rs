//! The vocabulary files: those built in, and the host's.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::meaning::Role;
use crate::base::error::{FileContext, Result};
use crate::base::settings;

/// Each language's code, with its file.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/vocabulary.rs"));

/// Every value is a list of phrases, with commas between them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VocabularyFile {
    /// Its name, less `.toml`.
    #[serde(skip)]
    pub language: String,
    #[serde(default)]
    pub endings: String,
    #[serde(default)]
    pub grammar: BTreeMap<Role, String>,
    #[serde(default)]
    pub numbers: BTreeMap<u32, String>,
    #[serde(default)]
    pub time: BTreeMap<String, String>,
    #[serde(default)]
    pub wishes: BTreeMap<String, String>,
    #[serde(default)]
    pub activities: BTreeMap<String, String>,
    /// For what the map calls things that are no activity. They are never read as stops.
    #[serde(default)]
    pub names: BTreeMap<String, String>,
}

impl VocabularyFile {
    pub fn built_in() -> Result<Vec<Self>> {
        let mut files = Vec::new();
        for (language, text) in BUILT_IN {
            let mut file: Self = settings::parse(text, Path::new(language))?;
            file.language = (*language).into();
            files.push(file);
        }
        Ok(files)
    }

    pub fn built_in_for(language: &str) -> Option<Self> {
        let (_, text) = BUILT_IN.iter().find(|(code, _)| *code == language)?;
        settings::parse(text, Path::new(language)).ok()
    }

    /// The TOML files in `folder`, which need not exist.
    pub fn in_folder(folder: &Path) -> Result<Vec<Self>> {
        let mut files = Vec::new();
        if !folder.is_dir() {
            return Ok(files);
        }
        for entry in std::fs::read_dir(folder).while_trying("read", folder)? {
            let path = entry.while_trying("read", folder)?.path();
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if let Some(language) = name.strip_suffix(".toml") {
                let mut file: Self = settings::overlaid("", &path)?;
                file.language = language.into();
                files.push(file);
            }
        }
        files.sort_by(|one, other| one.language.cmp(&other.language));
        Ok(files)
    }
}

pub fn phrases(list: &str) -> impl Iterator<Item = &str> {
    list.split(',')
        .map(str::trim)
        .filter(|phrase| !phrase.is_empty())
}
