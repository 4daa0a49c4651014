//! Finds an extract by name in Geofabrik's download index.

use serde::Deserialize;

use crate::base::error::{Result, refusal, refuse};
use crate::base::words;

/// A refusal names at most this many extracts.
const MOST_SUGGESTIONS: usize = 12;
/// Anything shorter is a part of too many names to suggest them.
const FEWEST_BYTES_OF_A_PART: usize = 4;

/// The index is GeoJSON, with a feature for each extract.
#[derive(Deserialize)]
struct ExtractIndex {
    features: Vec<IndexFeature>,
}

impl ExtractIndex {
    fn with_a_name(&self, fits: impl Fn(&str) -> bool) -> Vec<&Extract> {
        self.features
            .iter()
            .map(|feature| &feature.properties)
            .filter(|extract| extract.names().iter().any(|name| fits(name)))
            .collect()
    }
}

#[derive(Deserialize)]
struct IndexFeature {
    properties: Extract,
}

#[derive(Clone, Deserialize)]
pub struct Extract {
    pub id: String,
    name: String,
    parent: Option<String>,
    #[serde(default, rename = "iso3166-1:alpha2")]
    countries: Vec<String>,
    #[serde(default, rename = "iso3166-2")]
    subdivisions: Vec<String>,
    pub urls: Urls,
}

#[derive(Clone, Deserialize)]
pub struct Urls {
    pub pbf: String,
}

impl Extract {
    /// The last part of the id, which names the region once it is installed.
    pub fn short_name(&self) -> &str {
        self.id.rsplit('/').next().unwrap_or(&self.id)
    }

    /// A name that picks out this extract alone.
    fn full_name(&self) -> String {
        match &self.parent {
            Some(parent) if !self.id.contains('/') => format!("{parent}/{}", self.id),
            _ => self.id.clone(),
        }
    }

    /// All that it goes by, in plain form.
    fn names(&self) -> Vec<String> {
        let full_name = self.full_name();
        let mut names = vec![self.short_name(), &self.id, &full_name];
        // Some names carry a translation after a line break, in HTML.
        let spellings = self.name.split(['<', '>', '(', ')']);
        names.extend(spellings.filter(|part| !part.starts_with("br")));
        names.extend(self.countries.iter().map(String::as_str));
        for code in &self.subdivisions {
            names.push(code);
            // "AZ" is Arizona as much as Azerbaijan, so whoever types it is asked which.
            if let Some(state) = code.strip_prefix("US-") {
                names.push(state);
            }
        }
        names
            .into_iter()
            .map(words::plain)
            .filter(|name| !name.is_empty())
            .collect()
    }
}

pub fn find(index_json: &[u8], typed: &str) -> Result<Extract> {
    let index: ExtractIndex = serde_json::from_slice(index_json).map_err(|cause| {
        refusal!(
            "The list of extracts cannot be read ({cause}). \
             Try again later, or give the URL of a .osm.pbf file."
        )
    })?;
    let wanted = words::plain(typed);
    let exact = index.with_a_name(|name| name == wanted);
    match exact[..] {
        [] => {}
        [only] => return Ok(only.clone()),
        _ => refuse!(
            "Several extracts are called \"{typed}\". Give one of {}.",
            choices(&exact)
        ),
    }
    let similar = index.with_a_name(|name| resembles(name, &wanted));
    if similar.is_empty() {
        refuse!(
            "There is no file and no extract called \"{typed}\". \
             Extracts are countries, states and some cities: name the one that holds your town, \
             and cut the town out with --around LAT,LON --radius-km 25."
        );
    }
    refuse!(
        "No extract is called \"{typed}\". Did you mean {}?",
        choices(&similar)
    )
}

fn resembles(name: &str, wanted: &str) -> bool {
    let is_a_part = wanted.len() >= FEWEST_BYTES_OF_A_PART && name.contains(wanted);
    is_a_part || words::closest(wanted, [name]).is_some()
}

fn choices(extracts: &[&Extract]) -> String {
    let names: Vec<String> = extracts
        .iter()
        .take(MOST_SUGGESTIONS)
        .map(|extract| extract.full_name())
        .collect();
    words::listed(&names, "or")
}
