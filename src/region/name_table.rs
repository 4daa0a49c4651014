//! The names of venues, word by word, and the cuisines and sports that they have.
//!
//! A region file holds one, so a change to how names are cut into words needs a new format.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use bytemuck::{Pod, Zeroable};

use crate::base::array_file::{Array, Interner, Lists, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::tags::Tags;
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

/// The form in which the words of names are compared. `None` for one that does not count.
pub fn name_word(token: &Token) -> Option<String> {
    let is_word = matches!(token.shape, TokenShape::Word | TokenShape::Numeral);
    match token.key.as_str() {
        key if !is_word || key.is_empty() || LINKING_WORDS.contains(&key) => None,
        "saint" | "sankt" => Some("st".into()),
        key => Some(key.replace("ae", "a").replace("oe", "o").replace("ue", "u")),
    }
}

/// Its venue and spelling are numbers in [`NameTable::texts`].
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct StoredName {
    venue: u32,
    spelling: u32,
    is_brand: u16,
    is_well_known: u16,
}

#[derive(Clone, Copy)]
pub struct IndexedName<'a> {
    /// Its id.
    pub venue: &'a str,
    /// Its words as [`name_word`] gives them, each followed by a line break.
    pub spelling: &'a str,
    pub is_brand: bool,
    /// Whether Wikipedia or Wikidata knows it.
    pub is_well_known: bool,
}

impl<'a> IndexedName<'a> {
    pub fn words(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.spelling.lines()
    }
}

/// Texts in order, each with the names that have it.
pub struct Postings {
    pub keys: Texts,
    names: Lists<u32>,
}

impl Postings {
    fn new(names: BTreeMap<String, Vec<u32>>) -> Self {
        Self {
            keys: Texts::from_texts(names.keys()),
            names: Lists::from_lists(names.into_values()),
        }
    }

    fn write(&self, name: &str, file: &mut Writer<'_>) -> io::Result<()> {
        file.lists(&format!("{name}.keys"), &self.keys)?;
        file.lists(name, &self.names)
    }

    fn read(name: &str, file: &Reader) -> Result<Self> {
        Ok(Self {
            keys: file.lists(&format!("{name}.keys"))?,
            names: file.lists(name)?,
        })
    }

    /// For [`NameTable::name`].
    pub fn get(&self, key: &str) -> &[u32] {
        match self.keys.position(key) {
            Some(position) => self.names.get(position),
            None => &[],
        }
    }
}

pub struct NameTable {
    names: Array<StoredName>,
    texts: Texts,
    pub by_word: Postings,
    /// By their words, run together.
    pub by_whole: Postings,
    /// Both are plain, and in order.
    pub cuisines: Texts,
    pub sports: Texts,
}

impl NameTable {
    pub fn name(&self, number: u32) -> IndexedName<'_> {
        let name = self.names[number as usize];
        IndexedName {
            venue: self.texts.text(name.venue),
            spelling: self.texts.text(name.spelling),
            is_brand: name.is_brand != 0,
            is_well_known: name.is_well_known != 0,
        }
    }

    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("names", self.names.whole())?;
        file.lists("names.texts", &self.texts)?;
        self.by_word.write("names.by_word", file)?;
        self.by_whole.write("names.by_whole", file)?;
        file.lists("names.cuisines", &self.cuisines)?;
        file.lists("names.sports", &self.sports)
    }

    pub(super) fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            names: file.array("names")?,
            texts: file.lists("names.texts")?,
            by_word: Postings::read("names.by_word", file)?,
            by_whole: Postings::read("names.by_whole", file)?,
            cuisines: file.lists("names.cuisines")?,
            sports: file.lists("names.sports")?,
        })
    }
}

#[derive(Default)]
pub struct NameTableDraft {
    names: Vec<StoredName>,
    texts: Interner,
    by_word: BTreeMap<String, Vec<u32>>,
    by_whole: BTreeMap<String, Vec<u32>>,
    cuisines: BTreeSet<String>,
    sports: BTreeSet<String>,
}

impl NameTableDraft {
    pub fn add_mapped(&mut self, venue: &str, tags: Tags<'_>) {
        self.cuisines.extend(tags.list("cuisine").map(words::plain));
        self.sports.extend(tags.list("sport").map(words::plain));
        if tags.get("name").is_none() {
            return;
        }
        let mut names: Vec<&str> = NAME_KEYS.iter().filter_map(|key| tags.get(key)).collect();
        names.sort_unstable();
        names.dedup();
        for name in names.iter().flat_map(|name| name.split(';')) {
            self.add(venue, name, tags);
        }
    }

    pub fn add(&mut self, venue: &str, name: &str, tags: Tags<'_>) {
        let words: Vec<String> = tokens(name).iter().filter_map(name_word).collect();
        let number = self.names.len() as u32;
        self.by_whole
            .entry(words.concat())
            .or_default()
            .push(number);
        let mut spelling = String::new();
        for word in words {
            spelling.extend([&word, "\n"]);
            self.by_word.entry(word).or_default().push(number);
        }
        self.names.push(StoredName {
            venue: self.texts.number(venue),
            spelling: self.texts.number(&spelling),
            is_brand: tags.has("brand").into(),
            is_well_known: (tags.has("wikidata") || tags.has("wikipedia")).into(),
        });
    }

    pub fn finish(self) -> NameTable {
        NameTable {
            names: self.names.into(),
            texts: self.texts.to_texts(),
            by_word: Postings::new(self.by_word),
            by_whole: Postings::new(self.by_whole),
            cuisines: Texts::from_texts(self.cuisines),
            sports: Texts::from_texts(self.sports),
        }
    }
}
