//! How well a run of typed words matches a name, or a part of one.

use std::cmp::Ordering;
use std::ops::Range;

use crate::region::places::query::{MOST_WORDS, Phrase, Query, Word};

const MATCHES_KEPT: usize = 3;

const COST_PER_SLIP: f32 = 0.7;
/// The cost of typing only the start of a name, while still typing and when done.
const BEGUN_COST: f32 = 0.2;
const CUT_SHORT_COST: f32 = 0.9;
/// How many letters such a start needs, while still typing and when done.
const SHORTEST_BEGUN: usize = 2;
const SHORTEST_CUT_SHORT: usize = 6;

/// The costs of a word of the name that is not where it should be.
const MISPLACED_WORD_COST: f32 = 0.1;
const OMITTED_GENERIC_WORD_COST: f32 = 0.25;
const OMITTED_WORD_COST: f32 = 0.8;
/// The most that all such words cost together, and the most if they may be about to be typed.
const MOST_OMISSION_COST: f32 = 1.2;
const MOST_STILL_TO_COME_COST: f32 = 0.3;

/// A run of the query's words, read as a name or a part of one.
pub struct NameMatch {
    pub words: Range<usize>,
    pub cost: f32,
    /// The name's words that were not typed there, in their full form.
    pub left_out: Vec<String>,
    /// Whether one of those tells this name from others, and was typed nowhere.
    pub is_partial: bool,
}

impl NameMatch {
    /// The few best ways to read part of the query as the name `key`.
    pub fn best_for(query: &Query, key: &str) -> Vec<Self> {
        let name: Vec<Word> = key
            .split(' ')
            .take(MOST_WORDS)
            .map(|word| Word::new(word, false))
            .collect();
        let mut matches = Vec::new();
        for part in Phrase::all_in(&name) {
            let is_whole_name = part.words.len() == name.len();
            let may_be_continued = query.is_unfinished && part.words.start == 0;
            for typed in &query.phrases {
                // Generic words alone pick out no name by a part of it.
                let may_match = is_whole_name || may_be_continued || typed.telling_letters > 1;
                if may_match && let Some(cost) = spelling_cost(query, typed, &part) {
                    matches.push(Self::new(query, typed, &name, &part, cost));
                }
            }
        }
        matches.sort_by(Self::best_first);
        matches.truncate(MATCHES_KEPT);
        matches
    }

    /// Each typed word that a match explains makes up for one unit of cost.
    pub fn best_first(&self, other: &Self) -> Ordering {
        let ours = self.cost - self.words.len() as f32;
        let theirs = other.cost - other.words.len() as f32;
        ours.total_cmp(&theirs)
    }

    fn new(
        query: &Query,
        typed: &Phrase,
        name: &[Word],
        part: &Phrase,
        spelling_cost: f32,
    ) -> Self {
        let before = &name[..part.words.start];
        let after = &name[part.words.end..];
        let mut left_out = Vec::with_capacity(before.len() + after.len());
        let mut omission_cost: f32 = 0.0;
        let mut lacks_telling_word = false;
        for word in before.iter().chain(after) {
            left_out.push(word.full.clone());
            if query.has_form_of(word) {
                omission_cost += MISPLACED_WORD_COST;
            } else if word.is_generic() {
                omission_cost += OMITTED_GENERIC_WORD_COST;
            } else {
                omission_cost += OMITTED_WORD_COST;
                lacks_telling_word = true;
            }
        }
        let ends_the_query = typed.words.end == query.words.len();
        let is_still_to_come = query.is_unfinished && ends_the_query && before.is_empty();
        let most = if is_still_to_come {
            MOST_STILL_TO_COME_COST
        } else {
            MOST_OMISSION_COST
        };
        Self {
            words: typed.words.clone(),
            cost: spelling_cost + omission_cost.min(most),
            left_out,
            is_partial: lacks_telling_word && !is_still_to_come,
        }
    }
}

/// `None` if `typed` cannot be a way to write `name`.
fn spelling_cost(query: &Query, typed: &Phrase, name: &Phrase) -> Option<f32> {
    if typed.full == name.full || typed.plain == name.plain {
        return Some(0.0);
    }
    lesser(slip_cost(typed, name), prefix_cost(query, typed, name))
}

fn slip_cost(typed: &Phrase, name: &Phrase) -> Option<f32> {
    let allowed = slips_allowed(typed, name);
    // Another number is another place, not a slip.
    if allowed == 0 || typed.digits != name.digits {
        return None;
    }
    let in_full = slips_between(&typed.full, &name.full, allowed);
    let as_typed = slips_between(&typed.plain, &name.plain, allowed);
    let slips = lesser(in_full, as_typed)?;
    Some(slips as f32 * COST_PER_SLIP)
}

/// The longer the text, the more slips still leave it recognisable.
fn slips_allowed(typed: &Phrase, name: &Phrase) -> usize {
    if typed.telling_letters >= 10 {
        2
    } else if typed.plain.len() >= 5 || (typed.plain.len() == 4 && name.plain.len() == 5) {
        1
    } else {
        0
    }
}

/// `None` for more than are `allowed`.
fn slips_between(a: &str, b: &str, allowed: usize) -> Option<usize> {
    if a.len().abs_diff(b.len()) > allowed {
        return None;
    }
    // A quick test that rules out most pairs: a slip changes at most two of the set of letters.
    let unshared_letters = (letter_set(a) ^ letter_set(b)).count_ones() as usize;
    if unshared_letters > 2 * allowed {
        return None;
    }
    let slips = strsim::osa_distance(a, b);
    (slips <= allowed).then_some(slips)
}

fn letter_set(text: &str) -> u64 {
    text.bytes().fold(0, |set, byte| set | (1 << (byte % 64)))
}

/// The cost of reading `typed` as the start of `name`. Only numbers may follow it.
fn prefix_cost(query: &Query, typed: &Phrase, name: &Phrase) -> Option<f32> {
    let shortest = if query.is_unfinished {
        SHORTEST_BEGUN
    } else {
        SHORTEST_CUT_SHORT
    };
    let is_last = query.words[typed.words.end..].iter().all(Word::is_numeric);
    if !is_last
        || typed.plain.len() < shortest
        || typed.plain.ends_with(|c: char| c.is_ascii_digit())
    {
        return None;
    }
    if !name.full.starts_with(&typed.full) && !name.plain.starts_with(&typed.plain) {
        return None;
    }
    Some(if query.is_unfinished {
        BEGUN_COST
    } else {
        CUT_SHORT_COST
    })
}

/// The lesser of those that there are.
fn lesser<T: PartialOrd>(a: Option<T>, b: Option<T>) -> Option<T> {
    match (a, b) {
        (Some(a), Some(b)) if b < a => Some(b),
        (a, b) => a.or(b),
    }
}
