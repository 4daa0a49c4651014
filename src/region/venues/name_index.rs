//! The names of a region's venues, word by word, and the cuisines and sports that it has.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::directory::Directory;
use super::venue::VenueId;
use crate::base::error::Result;
use crate::base::tags::{Tags, unpack};
use crate::base::words;
use crate::language::tokens::{Token, TokenShape, tokens};

const NAME_KEYS: [&str; 11] = [
    "name",
    "alt_name",
    "short_name",
    "loc_name",
    "official_name",
    "brand",
    "name:en",
    "name:de",
    "name:es",
    "name:fr",
    "name:pt",
];
/// People add and drop these freely.
const LINKING_WORDS: [&str; 7] = ["the", "and", "n", "und", "et", "y", "of"];
const SHORTEST_CORRECTED: usize = 5;

#[derive(Default)]
pub struct NameIndex {
    names: Vec<IndexedName>,
    /// Both hold places in `names`.
    by_word: BTreeMap<String, Vec<u32>>,
    by_whole: HashMap<String, Vec<u32>>,
    pub cuisines: HashSet<String>,
    pub sports: HashSet<String>,
}

pub struct IndexedName {
    pub venue: VenueId,
    /// As [`name_word`] gives them.
    pub words: Vec<String>,
    pub is_brand: bool,
    /// Whether Wikipedia or Wikidata knows it.
    pub is_well_known: bool,
}

/// The form in which the words of names are compared. `None` for one that does not count.
pub fn name_word(token: &Token) -> Option<String> {
    let is_word = matches!(token.shape, TokenShape::Word | TokenShape::Numeral);
    match token.key.as_str() {
        key if !is_word || key.is_empty() || LINKING_WORDS.contains(&key) => None,
        "saint" | "sankt" => Some("st".into()),
        key => Some(key.replace("ae", "a").replace("oe", "o").replace("ue", "u")),
    }
}

impl NameIndex {
    pub fn of(directory: &Directory<'_>) -> Result<Self> {
        let mut index = Self::default();
        for (feature, packed) in directory.region.features()?.iter() {
            let tags = unpack(packed);
            let tags = Tags(&tags);
            index
                .cuisines
                .extend(tags.list("cuisine").map(words::plain));
            index.sports.extend(tags.list("sport").map(words::plain));
            if tags.get("name").is_none() || !directory.catalogue.can_be_named(tags) {
                continue;
            }
            let mut names: Vec<&str> = NAME_KEYS.iter().filter_map(|key| tags.get(key)).collect();
            names.sort_unstable();
            names.dedup();
            for name in names.iter().flat_map(|name| name.split(';')) {
                index.add(VenueId(feature.id()), name, tags);
            }
        }
        for listing in directory
            .listings
            .iter()
            .filter(|listing| !listing.has_shut)
        {
            index.add(listing.id.clone(), &listing.name, Tags(&[]));
        }
        Ok(index)
    }

    fn add(&mut self, venue: VenueId, name: &str, tags: Tags<'_>) {
        let words: Vec<String> = tokens(name).iter().filter_map(name_word).collect();
        let place = self.names.len() as u32;
        self.by_whole.entry(words.concat()).or_default().push(place);
        for word in &words {
            self.by_word.entry(word.clone()).or_default().push(place);
        }
        self.names.push(IndexedName {
            venue,
            words,
            is_brand: tags.has("brand"),
            is_well_known: tags.has("wikidata") || tags.has("wikipedia"),
        });
    }

    /// Those whose words, run together, are `whole`, with or without a last `s`.
    pub fn spelt(&self, whole: &str) -> Vec<&IndexedName> {
        let variants = [
            whole,
            whole.strip_suffix('s').unwrap_or(whole),
            &format!("{whole}s"),
        ];
        let places = variants
            .iter()
            .find_map(|variant| self.by_whole.get(*variant));
        self.at(places)
    }

    pub fn with_word(&self, word: &str) -> Vec<&IndexedName> {
        self.at(self.by_word.get(word))
    }

    /// Whether each of some plain words is in a name.
    pub fn has_words(&self, plain: &str) -> bool {
        let mut words = tokens(plain)
            .into_iter()
            .filter_map(|token| name_word(&token));
        words.all(|word| self.known_form(&word).is_some())
    }

    /// The word of some name that `word` is, with or without a last `s`, or is one slip from.
    pub fn known_form(&self, word: &str) -> Option<&str> {
        let variants = [
            word,
            word.strip_suffix('s').unwrap_or(word),
            &format!("{word}s"),
        ];
        match variants
            .iter()
            .find_map(|variant| self.by_word.get_key_value(*variant))
        {
            Some((known, _)) => Some(known),
            None => self.corrected(word),
        }
    }

    fn corrected(&self, word: &str) -> Option<&str> {
        let initial = word.get(..1).filter(|_| word.len() >= SHORTEST_CORRECTED)?;
        let alike = self
            .by_word
            .range(initial.to_owned()..)
            .map(|(known, _)| known.as_str());
        alike
            .take_while(|known| known.starts_with(initial))
            .find(|known| {
                known.len().abs_diff(word.len()) <= 1 && strsim::osa_distance(word, known) == 1
            })
    }

    fn at(&self, places: Option<&Vec<u32>>) -> Vec<&IndexedName> {
        let places = places.into_iter().flatten();
        places.map(|place| &self.names[*place as usize]).collect()
    }
}
