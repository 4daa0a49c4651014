//! One language's phrases, and finding them in a text.

use std::collections::{BTreeMap, HashMap};
use std::ops::Bound;

use super::file::{VocabularyFile, phrases};
use super::meaning::Meaning;
use crate::base::words;
use crate::language::tokens::{Token, TokenShape, tokens};

const MOST_WORDS: usize = 6;
/// From this length, `minigolf` is `mini golf`. Below it, `me at` would be `meat`.
const SHORTEST_RESPACED: usize = 7;
const SHORTEST_STEM: usize = 3;

pub struct Lexicon {
    /// Such as `en`.
    pub language: String,
    /// By the phrase's words, run together.
    pub(super) entries: BTreeMap<String, Vec<LexiconEntry>>,
    /// By the phrase's words, with spaces: the English that the reader of times knows.
    pub(super) times: HashMap<String, String>,
    /// What a word may end in, and what its stem ends in instead.
    endings: Vec<(String, String)>,
}

pub(super) struct LexiconEntry {
    pub spaced: String,
    pub meaning: Meaning,
}

/// A phrase of the vocabulary, at some place in a text.
#[derive(Clone, Debug)]
pub struct Phrasing {
    /// In tokens.
    pub length: usize,
    pub meaning: Meaning,
}

impl Lexicon {
    pub(super) fn new(language: &str) -> Self {
        Self {
            language: language.into(),
            entries: BTreeMap::new(),
            times: HashMap::new(),
            endings: Vec::new(),
        }
    }

    /// A phrase keeps the first meaning that it is given.
    pub(super) fn add_file(&mut self, file: &VocabularyFile) {
        for ending in phrases(&file.endings) {
            let (typed, stem) = ending.split_once('>').unwrap_or((ending, ""));
            self.endings.push((typed.into(), stem.into()));
        }
        for (role, list) in &file.grammar {
            self.add_all(list, &Meaning::Role(*role));
        }
        for (number, list) in &file.numbers {
            self.add_all(list, &Meaning::Number(*number));
            self.add_times(list, &number.to_string());
        }
        for (english, list) in &file.time {
            self.add_times(list, english);
        }
        for (name, list) in &file.wishes {
            self.add_all(list, &Meaning::Quality(words::plain(name)));
        }
        for (name, list) in &file.activities {
            self.add_all(list, &Meaning::Activity(words::plain(name)));
        }
    }

    fn add_all(&mut self, list: &str, meaning: &Meaning) {
        for phrase in phrases(list) {
            self.add(phrase, meaning.clone());
        }
    }

    pub(super) fn add(&mut self, phrase: &str, meaning: Meaning) {
        let spaced = spaced(&tokens(phrase));
        let entries = self.entries.entry(spaced.replace(' ', "")).or_default();
        entries.push(LexiconEntry { spaced, meaning });
    }

    fn add_times(&mut self, list: &str, english: &str) {
        for phrase in phrases(list) {
            let entry = self.times.entry(spaced(&tokens(phrase)));
            entry.or_insert_with(|| english.into());
        }
    }

    /// The longest phrase that `text` begins with.
    pub fn phrase_at(&self, text: &[Token]) -> Option<Phrasing> {
        (1..=self.longest_possible(text)).rev().find_map(|length| {
            let meaning = self.meaning_of(&spaced(&text[..length]))?.clone();
            Some(Phrasing { length, meaning })
        })
    }

    /// How many tokens a phrase could take. All but its last must be spelt as some entry begins.
    fn longest_possible(&self, text: &[Token]) -> usize {
        let most = text.len().min(MOST_WORDS);
        let mut beginning = String::new();
        for (index, token) in text[..most].iter().enumerate() {
            beginning.extend(written_out(token).split(' '));
            if self.beginning_with(&beginning).next().is_none() {
                return index + 1;
            }
        }
        most
    }

    /// Each key that begins so, in order, with its first entry.
    pub(super) fn beginning_with<'a>(
        &'a self,
        beginning: &str,
    ) -> impl Iterator<Item = (&'a String, &'a LexiconEntry)> {
        let from_there = (Bound::Included(beginning), Bound::Unbounded);
        self.entries
            .range::<str, _>(from_there)
            .take_while(move |(key, _)| key.starts_with(beginning))
            .filter_map(|(key, entries)| Some((key, entries.first()?)))
    }

    /// `phrase` is plain words with spaces between them. Its last may be inflected.
    pub fn meaning_of(&self, phrase: &str) -> Option<&Meaning> {
        if let Some(meaning) = self.meanings(phrase).next() {
            return Some(meaning);
        }
        self.endings.iter().find_map(|(typed, stem)| {
            let root = phrase.strip_suffix(typed.as_str())?;
            if root.rsplit(' ').next()?.len() < SHORTEST_STEM {
                return None;
            }
            self.meanings(&format!("{root}{stem}"))
                .find(|meaning| meaning.is_content())
        })
    }

    fn meanings(&self, phrase: &str) -> impl Iterator<Item = &Meaning> + use<'_> {
        let key = phrase.replace(' ', "");
        let mut found = Vec::new();
        for entry in self.entries.get(&key).into_iter().flatten() {
            if entry.spaced == phrase
                || (key.len() >= SHORTEST_RESPACED && entry.meaning.is_content())
            {
                found.push(entry);
            }
        }
        found.sort_by_key(|entry| entry.spaced != phrase);
        found.into_iter().map(|entry| &entry.meaning)
    }

    /// How many letters of a text it can account for.
    pub(super) fn coverage(&self, text: &[Token]) -> usize {
        let mut letters = 0;
        let mut index = 0;
        while index < text.len() {
            let rest = &text[index..];
            let in_stops = self.phrase_at(rest).map_or(0, |phrase| phrase.length);
            let in_times = self.time_phrase_at(rest).map_or(0, |(length, _)| length);
            let length = in_stops.max(in_times);
            let known = rest[..length]
                .iter()
                .filter(|token| token.shape == TokenShape::Word);
            letters += known.map(|token| token.key.len()).sum::<usize>();
            index += length.max(1);
        }
        letters
    }

    /// The length in tokens of the longest phrase about time that `text` begins with, and its English.
    pub fn time_phrase_at(&self, text: &[Token]) -> Option<(usize, &str)> {
        let mut longest = None;
        let mut phrase = String::new();
        for (index, token) in text.iter().take(MOST_WORDS).enumerate() {
            append(&mut phrase, token);
            if let Some(english) = self.times.get(&phrase) {
                longest = Some((index + 1, english.as_str()));
            }
        }
        longest
    }
}

fn spaced(text: &[Token]) -> String {
    let mut phrase = String::new();
    for token in text {
        append(&mut phrase, token);
    }
    phrase
}

fn append(phrase: &mut String, token: &Token) {
    if !phrase.is_empty() {
        phrase.push(' ');
    }
    phrase.push_str(written_out(token));
}

/// `&` is written out, so that `fish & chips` is a phrase too.
fn written_out(token: &Token) -> &str {
    if token.is_sign(&["&", "+"]) {
        "and"
    } else {
        &token.key
    }
}
