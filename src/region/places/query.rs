//! A typed place, cut into words and into every run of them.

use std::ops::Range;

use crate::base::words;
use crate::base::words::pattern;

/// No more of a query or of a name are compared.
pub const MOST_WORDS: usize = 14;
/// A number after this many letters is a word of its own.
const SHORTEST_STREET: usize = 5;

/// Words that say what kind of place it is, not which.
const GENERIC: [&str; 32] = [
    "the",
    "and",
    "of",
    "street",
    "road",
    "avenu",
    "boulevard",
    "drive",
    "lane",
    "court",
    "place",
    "square",
    "way",
    "weg",
    "close",
    "trail",
    "circle",
    "north",
    "south",
    "east",
    "west",
    "northeast",
    "northwest",
    "southeast",
    "southwest",
    "cafe",
    "restaurant",
    "bar",
    "park",
    "station",
    "ulitsa",
    "ru",
];

pub struct Word {
    pub plain: String,
    pub full: String,
    pub is_after_comma: bool,
}

impl Word {
    pub fn new(plain: &str, is_after_comma: bool) -> Self {
        Self {
            plain: plain.into(),
            full: words::full(plain),
            is_after_comma,
        }
    }

    pub fn is_numeric(&self) -> bool {
        self.plain.starts_with(|c: char| c.is_ascii_digit())
    }

    pub fn is_generic(&self) -> bool {
        GENERIC.contains(&self.full.as_str())
    }
}

/// A run of words, joined up.
pub struct Phrase {
    pub words: Range<usize>,
    pub plain: String,
    pub full: String,
    pub digits: String,
    /// How many of its letters are not in generic words.
    pub telling_letters: usize,
}

impl Phrase {
    fn new(words: &[Word], range: Range<usize>) -> Self {
        let mut plain = String::new();
        let mut full = String::new();
        let mut telling_letters = 0;
        for word in &words[range.clone()] {
            plain += &word.plain;
            full += &word.full;
            if !word.is_generic() {
                telling_letters += word.full.trim_end_matches("street").len();
            }
        }
        Self {
            words: range,
            digits: full.chars().filter(char::is_ascii_digit).collect(),
            plain,
            full,
            telling_letters,
        }
    }

    /// Every run of one or more of the words.
    pub fn all_in(words: &[Word]) -> Vec<Self> {
        let mut phrases = Vec::new();
        for first in 0..words.len() {
            for end in first + 1..=words.len() {
                phrases.push(Self::new(words, first..end));
            }
        }
        phrases
    }
}

pub struct Query {
    pub words: Vec<Word>,
    /// A postcode with letters in it, without its space.
    pub postcode: Option<String>,
    pub phrases: Vec<Phrase>,
    /// Whether the last word may be only begun.
    pub is_unfinished: bool,
}

impl Query {
    pub fn new(text: &str, is_unfinished: bool) -> Self {
        let apartment = pattern!(
            r"\b(?:flat|apt|apartment|appt|unit|suite|ste|floor|room|bldg|whg|wohnung|etage|top)\b",
            r"\.? ?#? ?(?:[a-z]?[0-9]+[a-z]?|[a-z])\b",
            r"|# ?[a-z]?[0-9]+[a-z]?\b",
            r"|\b(?:[0-9]+(?:st|nd|rd|th|\.)?|ground|first|second|third|top)",
            r" ?(?:floor|og|etage|stock)\b",
        );
        let postcode = pattern!(
            r"\b[a-z]{1,2}[0-9][a-z0-9]? ?[0-9][a-z]{2}\b|\b[a-z][0-9][a-z] ?[0-9][a-z][0-9]\b"
        );
        let text = text.to_lowercase();
        let without_apartment = apartment.replace_all(&text, " ");
        let without_either = postcode.replace_all(&without_apartment, " ");
        let words = if without_either.contains(char::is_alphabetic) {
            cut_into_words(&without_either)
        } else {
            cut_into_words(&text)
        };
        Self {
            phrases: Phrase::all_in(&words),
            words,
            postcode: postcode
                .find(&text)
                .map(|found| found.as_str().replace(' ', "")),
            is_unfinished,
        }
    }

    /// The distinct trigrams of each word, and of all the words run together.
    pub fn trigrams(&self) -> Vec<usize> {
        let mut codes = Vec::new();
        let mut joined = String::new();
        for word in &self.words {
            codes.extend(words::trigrams(&word.full));
            joined += &word.full;
        }
        codes.extend(words::trigrams(&joined));
        codes.sort_unstable();
        codes.dedup();
        codes
    }

    /// Whether `text` is one of the words as they were typed, in either case.
    pub fn has_word(&self, text: &str) -> bool {
        self.words
            .iter()
            .any(|word| text.eq_ignore_ascii_case(&word.plain))
    }

    /// Whether `word` was typed, in any of its spellings.
    pub fn has_form_of(&self, word: &Word) -> bool {
        self.words.iter().any(|typed| typed.full == word.full)
    }
}

fn cut_into_words(text: &str) -> Vec<Word> {
    let parts = text
        .split([',', '(', '\n'])
        .map(words::plain)
        .filter(|part| !part.is_empty());
    let mut words = Vec::new();
    for (index, part) in parts.enumerate() {
        let is_after_comma = index > 0;
        for word in part.split(' ').flat_map(split_off_number) {
            words.push(Word::new(word, is_after_comma));
        }
    }
    words.truncate(MOST_WORDS);
    words
}

/// `pontstr141` is a street and a number.
fn split_off_number(word: &str) -> Vec<&str> {
    match word.find(|c: char| c.is_ascii_digit()) {
        Some(at) if at >= SHORTEST_STREET => vec![&word[..at], &word[at..]],
        _ => vec![word],
    }
}
