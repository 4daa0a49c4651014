//! A typed place cut into words, and how well a run of them matches a name.

use std::ops::Range;

use crate::base::words;
use crate::base::words::pattern;

const MOST_WORDS: usize = 14;
const COST_PER_SLIP: f32 = 0.7;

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
    fn new(plain: &str, is_after_comma: bool) -> Self {
        Self {
            plain: plain.into(),
            full: words::full(plain),
            is_after_comma,
        }
    }

    pub fn is_numeric(&self) -> bool {
        self.plain.starts_with(|c: char| c.is_ascii_digit())
    }

    fn is_generic(&self) -> bool {
        GENERIC.contains(&self.full.as_str())
    }
}

/// A run of words, joined up.
struct Run {
    words: Range<usize>,
    plain: String,
    full: String,
    digits: String,
    /// How many of its letters are not in generic words.
    telling: usize,
}

fn runs(words: &[Word]) -> Vec<Run> {
    let run = |range: Range<usize>| {
        let some = &words[range.clone()];
        let (plain, full): (String, String) = some
            .iter()
            .map(|word| (word.plain.as_str(), word.full.as_str()))
            .unzip();
        let telling = some
            .iter()
            .filter(|word| !word.is_generic())
            .map(|word| word.full.trim_end_matches("street").len())
            .sum();
        Run {
            words: range,
            digits: full.chars().filter(char::is_ascii_digit).collect(),
            plain,
            full,
            telling,
        }
    };
    (0..words.len())
        .flat_map(|first| (first + 1..=words.len()).map(move |end| first..end))
        .map(run)
        .collect()
}

/// A run of the query's words, read as a name or a part of one.
pub struct Reading {
    pub words: Range<usize>,
    pub cost: f32,
    /// The name's words that were not typed there, in their full form.
    pub left_out: Vec<String>,
    /// Whether one of those tells this name from others, and was typed nowhere.
    pub is_partial: bool,
}

pub struct Query {
    pub words: Vec<Word>,
    /// A postcode with letters in it, without its space.
    pub postcode: Option<String>,
    runs: Vec<Run>,
    /// Whether the last word may be only begun.
    is_unfinished: bool,
}

impl Query {
    pub fn new(text: &str, is_unfinished: bool) -> Self {
        let flat = pattern!(
            r"\b(?:flat|apt|apartment|appt|unit|suite|ste|floor|room|bldg|whg|wohnung|etage|top)\b\.? ?#? ?",
            r"(?:[a-z]?[0-9]+[a-z]?|[a-z])\b|# ?[a-z]?[0-9]+[a-z]?\b",
            r"|\b(?:[0-9]+(?:st|nd|rd|th|\.)?|ground|first|second|third|top) ?(?:floor|og|etage|stock)\b",
        );
        let postcode = pattern!(
            r"\b[a-z]{1,2}[0-9][a-z0-9]? ?[0-9][a-z]{2}\b|\b[a-z][0-9][a-z] ?[0-9][a-z][0-9]\b"
        );
        let text = text.to_lowercase();
        let without = postcode
            .replace_all(&flat.replace_all(&text, " "), " ")
            .into_owned();
        let kept = if without.contains(char::is_alphabetic) {
            &without
        } else {
            &text
        };
        let parts = kept
            .split([',', '(', '\n'])
            .map(words::plain)
            .filter(|part| !part.is_empty());
        let mut words = Vec::new();
        for (index, part) in parts.enumerate() {
            words.extend(
                part.split(' ')
                    .flat_map(split_off_number)
                    .map(|word| Word::new(word, index > 0)),
            );
        }
        words.truncate(MOST_WORDS);
        Self {
            runs: runs(&words),
            words,
            postcode: postcode
                .find(&text)
                .map(|found| found.as_str().replace(' ', "")),
            is_unfinished,
        }
    }

    pub fn trigrams(&self) -> Vec<usize> {
        let whole = self
            .words
            .iter()
            .map(|word| word.full.as_str())
            .collect::<String>();
        let mut codes: Vec<usize> = self
            .words
            .iter()
            .map(|word| &word.full)
            .chain([&whole])
            .flat_map(|text| words::trigrams(text))
            .collect();
        codes.sort_unstable();
        codes.dedup();
        codes
    }

    /// The few best ways to read part of the query as the name `key`.
    pub fn readings(&self, key: &str) -> Vec<Reading> {
        let name: Vec<Word> = key
            .split(' ')
            .take(MOST_WORDS)
            .map(|word| Word::new(word, false))
            .collect();
        let mut readings = Vec::new();
        for part in runs(&name) {
            let left_out = || {
                name[..part.words.start]
                    .iter()
                    .chain(&name[part.words.end..])
            };
            let is_whole = part.words.len() == name.len();
            for typed in self.runs.iter().filter(|typed| {
                is_whole || typed.telling > 1 || (self.is_unfinished && part.words.start == 0)
            }) {
                let Some(cost) = self.difference(typed, &part) else {
                    continue;
                };
                let is_typed = |word: &Word| self.words.iter().any(|other| other.full == word.full);
                let omission = |word: &Word| {
                    if is_typed(word) {
                        0.1
                    } else if word.is_generic() {
                        0.25
                    } else {
                        0.8
                    }
                };
                let still_to_come = self.is_unfinished
                    && typed.words.end == self.words.len()
                    && part.words.start == 0;
                let cost = cost
                    + left_out().map(omission).sum::<f32>().min(if still_to_come {
                        0.3
                    } else {
                        1.2
                    });
                readings.push(Reading {
                    words: typed.words.clone(),
                    cost,
                    left_out: left_out().map(|word| word.full.clone()).collect(),
                    is_partial: !still_to_come
                        && left_out().any(|word| !is_typed(word) && !word.is_generic()),
                });
            }
        }
        readings.sort_by(|a, b| {
            (a.cost - a.words.len() as f32).total_cmp(&(b.cost - b.words.len() as f32))
        });
        readings.truncate(3);
        readings
    }

    fn difference(&self, typed: &Run, name: &Run) -> Option<f32> {
        let forms = [(&typed.full, &name.full), (&typed.plain, &name.plain)];
        if forms.iter().any(|(typed, name)| typed == name) {
            return Some(0.0);
        }
        let allowed = if typed.telling >= 10 {
            2
        } else {
            usize::from(typed.plain.len() >= 5 || (typed.plain.len() == 4 && name.plain.len() == 5))
        };
        let close = forms.iter().filter(|(a, b)| {
            allowed > 0
                && a.len().abs_diff(b.len()) <= allowed
                && typed.digits == name.digits
                && shares_letters(a, b, allowed)
        });
        let slipped = close
            .map(|(a, b)| strsim::osa_distance(a, b))
            .filter(|slips| *slips <= allowed)
            .min()
            .map(|slips| slips as f32 * COST_PER_SLIP);
        let is_last = self.words[typed.words.end..].iter().all(Word::is_numeric);
        let may_be_begun = is_last
            && typed.plain.len() >= if self.is_unfinished { 2 } else { 6 }
            && !typed.plain.ends_with(|c: char| c.is_ascii_digit());
        let begun = (may_be_begun && forms.iter().any(|(typed, name)| name.starts_with(*typed)))
            .then_some(if self.is_unfinished { 0.2 } else { 0.9 });
        slipped.into_iter().chain(begun).min_by(f32::total_cmp)
    }
}

/// A quick test that rules out most pairs: each slip changes at most two members of the set of letters.
fn shares_letters(a: &str, b: &str, slips: usize) -> bool {
    let letters = |text: &str| text.bytes().fold(0u64, |set, byte| set | 1 << (byte % 64));
    (letters(a) ^ letters(b)).count_ones() as usize <= 2 * slips
}

/// `pontstr141` is a street and a number.
fn split_off_number(word: &str) -> Vec<&str> {
    match word.find(|c: char| c.is_ascii_digit()) {
        Some(at @ 5..) => vec![&word[..at], &word[at..]],
        _ => vec![word],
    }
}
