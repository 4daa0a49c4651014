//! Whether two spellings are one venue's name.

use crate::base::words;

/// A name may have one slip for so many letters.
const LETTERS_PER_SLIP: usize = 7;
/// A name needs this many letters to match a longer one that begins with it.
const SHORTEST_PREFIX: usize = 6;
/// Words that one source adds to a name and another leaves out.
const GENERIC: [&str; 16] = [
    "the",
    "and",
    "cafe",
    "restaurant",
    "ristorante",
    "pizzeria",
    "bar",
    "pub",
    "grill",
    "coffee",
    "bistro",
    "kitchen",
    "company",
    "co",
    "inc",
    "park",
];

/// Closest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameLikeness {
    Same,
    SameButForGenericWords,
    Misspelt,
    Prefix,
}

impl NameLikeness {
    /// `None` for different names.
    pub fn of(a: &str, b: &str) -> Option<Self> {
        if words::squashed(a) == words::squashed(b) {
            return Some(Self::Same);
        }
        let mut shorter = telling_words(a);
        let mut longer = telling_words(b);
        if shorter.len() > longer.len() {
            std::mem::swap(&mut shorter, &mut longer);
        }
        if shorter.is_empty() || digits(a) != digits(b) {
            return None;
        }
        let shorter_text = shorter.concat();
        let slips = strsim::osa_distance(&shorter_text, &longer.concat());
        if slips == 0 {
            Some(Self::SameButForGenericWords)
        } else if slips <= shorter_text.len() / LETTERS_PER_SLIP {
            Some(Self::Misspelt)
        } else if shorter_text.len() >= SHORTEST_PREFIX && longer.starts_with(&shorter) {
            Some(Self::Prefix)
        } else {
            None
        }
    }
}

/// What is the same in plain names that differ only in their generic words.
pub fn name_key(name: &str) -> String {
    let key = telling_words(name).concat();
    if key.is_empty() {
        words::squashed(name)
    } else {
        key
    }
}

fn telling_words(name: &str) -> Vec<String> {
    name.split(' ')
        .filter(|word| !GENERIC.contains(word))
        .map(words::full)
        .collect()
}

fn digits(name: &str) -> String {
    name.chars().filter(char::is_ascii_digit).collect()
}
