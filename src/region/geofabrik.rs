//! Finds an extract by name in Geofabrik's download index.

use serde::Deserialize;

use crate::base::error::{Result, refusal, refuse};
use crate::base::words;

#[derive(Deserialize)]
struct Index {
    features: Vec<Listing>,
}

#[derive(Deserialize)]
struct Listing {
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

    fn names(&self) -> impl Iterator<Item = String> + '_ {
        // Some names carry a translation after a line break, in HTML.
        let spellings = self
            .name
            .split(['<', '>', '(', ')'])
            .filter(|part| !part.starts_with("br"));
        // "AZ" is Arizona as much as Azerbaijan, so whoever types it is asked which.
        let states = self
            .subdivisions
            .iter()
            .filter_map(|code| code.strip_prefix("US-"));
        let codes = self
            .countries
            .iter()
            .chain(&self.subdivisions)
            .map(String::as_str)
            .chain(states);
        spellings
            .chain([self.short_name(), &self.id])
            .chain(codes)
            .map(words::plain)
            .chain([words::plain(&self.full_name())])
    }
}

pub fn find(index_json: &[u8], typed: &str) -> Result<Extract> {
    let index: Index = serde_json::from_slice(index_json).map_err(|cause| {
        refusal!("The list of extracts cannot be read ({cause}). Try again later, or give the URL of a .osm.pbf file.")
    })?;
    let (extracts, wanted): (Vec<Extract>, _) = (
        index
            .features
            .into_iter()
            .map(|listing| listing.properties)
            .collect(),
        words::plain(typed),
    );
    let those = |fits: &dyn Fn(&str) -> bool| {
        extracts
            .iter()
            .filter(|extract| extract.names().any(|name| !name.is_empty() && fits(&name)))
            .collect::<Vec<_>>()
    };
    let choices = |some: &[&Extract]| {
        words::listed(
            &some
                .iter()
                .take(12)
                .map(|extract| extract.full_name())
                .collect::<Vec<_>>(),
            "or",
        )
    };
    match &those(&|name| name == wanted)[..] {
        [] => {}
        [only] => return Ok((*only).clone()),
        several => refuse!(
            "Several extracts are called \"{typed}\". Give one of {}.",
            choices(several)
        ),
    }
    let similar = those(&|name| {
        (wanted.len() > 3 && name.contains(&wanted)) || words::closest(&wanted, [name]).is_some()
    });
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
