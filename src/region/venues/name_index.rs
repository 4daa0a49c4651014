//! Looks up the names of a region's venues, both mapped and imported.

use super::catalogue::ActivityCatalogue;
use super::listings::Listing;
use crate::base::tags::{Tags, unpack};
use crate::language::tokens::tokens;
use crate::region::features::Features;
use crate::region::name_table::{IndexedName, NameTable, NameTableDraft, Postings, name_word};

const SHORTEST_CORRECTED: usize = 5;

pub fn names_of_listings(listings: &[Listing]) -> NameTable {
    let mut draft = NameTableDraft::default();
    for listing in listings.iter().filter(|listing| !listing.has_shut) {
        draft.add(&listing.id.0, &listing.name, Tags(&[]));
    }
    draft.finish()
}

/// It gives no mapped place that the host has ruled out.
pub struct NameIndex<'a> {
    pub mapped: &'a NameTable,
    pub listed: &'a NameTable,
    pub features: &'a Features,
    pub catalogue: &'a ActivityCatalogue,
}

type Lookup = fn(&NameTable) -> &Postings;

const BY_WORD: Lookup = |table| &table.by_word;
const BY_WHOLE: Lookup = |table| &table.by_whole;

impl<'a> NameIndex<'a> {
    pub fn has_cuisine(&self, plain: &str) -> bool {
        self.mapped.cuisines.position(plain).is_some()
    }

    pub fn has_sport(&self, plain: &str) -> bool {
        self.mapped.sports.position(plain).is_some()
    }

    /// Those whose words, run together, are `whole`, with or without a last `s`.
    pub fn spelt(&self, whole: &str) -> Vec<IndexedName<'a>> {
        let mut lists = variants(whole)
            .into_iter()
            .map(|variant| self.under(BY_WHOLE, &variant, |_| true).collect::<Vec<_>>());
        lists.find(|names| !names.is_empty()).unwrap_or_default()
    }

    pub fn with_all(&self, words: &[String]) -> Vec<IndexedName<'a>> {
        let count = |word: &&String| {
            self.mapped.by_word.get(word).len() + self.listed.by_word.get(word).len()
        };
        let Some(rarest) = words.iter().min_by_key(count) else {
            return Vec::new();
        };
        let has_all = |name: &IndexedName<'_>| {
            let mut words = words.iter();
            words.all(|word| name.words().any(|own| own == word))
        };
        self.under(BY_WORD, rarest, has_all).collect()
    }

    /// Whether each of some plain words is in a name.
    pub fn has_words(&self, plain: &str) -> bool {
        let mut words = tokens(plain)
            .into_iter()
            .filter_map(|token| name_word(&token));
        words.all(|word| self.known_form(&word).is_some())
    }

    /// The word of some name that `word` is, with or without a last `s`, or is one slip from.
    pub fn known_form(&self, word: &str) -> Option<String> {
        let mut variants = variants(word).into_iter();
        variants
            .find(|variant| self.is_in_a_name(variant))
            .or_else(|| self.corrected(word))
    }

    fn is_in_a_name(&self, word: &str) -> bool {
        self.under(BY_WORD, word, |_| true).next().is_some()
    }

    fn corrected(&self, word: &str) -> Option<String> {
        let initial = word.get(..1).filter(|_| word.len() >= SHORTEST_CORRECTED)?;
        let first_in = |table: &'a NameTable| {
            let keys = &table.by_word.keys;
            (keys.first_from(initial)..keys.len())
                .map(|position| keys.text(position as u32))
                .take_while(|known| known.starts_with(initial))
                .filter(|known| known.len().abs_diff(word.len()) <= 1)
                .find(|known| strsim::osa_distance(word, known) == 1 && self.is_in_a_name(known))
        };
        let found = [self.mapped, self.listed].into_iter().filter_map(first_in);
        found.min().map(String::from)
    }

    fn under(
        &self,
        lookup: Lookup,
        key: &str,
        is_wanted: impl Fn(&IndexedName<'a>) -> bool + Copy,
    ) -> impl Iterator<Item = IndexedName<'a>> {
        let names_in = |table: &'a NameTable| {
            let numbers = lookup(table).get(key).iter();
            numbers.map(|number| table.name(*number)).filter(is_wanted)
        };
        let mapped = names_in(self.mapped).filter(|name| self.can_be_named(name.venue));
        mapped.chain(names_in(self.listed))
    }

    fn can_be_named(&self, id: &str) -> bool {
        let found = self.features.find(id);
        found.is_some_and(|place| {
            self.catalogue
                .can_be_named(Tags(&unpack(place.packed_tags)))
        })
    }
}

fn variants(word: &str) -> [String; 3] {
    [
        word.into(),
        word.strip_suffix('s').unwrap_or(word).into(),
        format!("{word}s"),
    ]
}
