//! Makes sense of a word that is not in the vocabulary as it stands.

use super::lexicon::{Lexicon, LexiconEntry};
use super::meaning::{Meaning, Role};

/// A shorter word is one slip away from too many others, unless two letters are swapped.
const SHORTEST_CORRECTED: usize = 5;
const SHORTEST_WITH_TWO_SLIPS: usize = 9;
const SHORTEST_PART: usize = 3;
const LONGEST_WORD: usize = 30;
/// Of Jaro and Winkler's similarity, from 0 to 1.
const LEAST_LIKENESS: f64 = 0.85;

impl Lexicon {
    /// What `word` is most likely a slip for.
    pub fn corrected(&self, word: &str) -> Option<&Meaning> {
        // `pizzaaa`.
        let mut letters: Vec<char> = word.chars().collect();
        while letters.len() > 2 && letters[letters.len() - 1] == letters[letters.len() - 2] {
            letters.pop();
            if let Some(meaning) = self.meaning_of(&String::from_iter(&letters)) {
                return Some(meaning);
            }
        }
        // `elado`, since the letter is silent.
        if let Some(meaning) = self
            .meaning_of(&format!("h{word}"))
            .filter(|meaning| meaning.is_content() && word.len() >= SHORTEST_CORRECTED)
        {
            return Some(meaning);
        }
        let singular = word.strip_suffix('s').unwrap_or(word);
        let mut best = None;
        for (key, entry) in self.beginning_like(word) {
            if let Some(slips) = slips(word, key).or_else(|| slips(singular, key)) {
                let rank = (
                    slips,
                    !entry.meaning.is_content(),
                    key.len().abs_diff(word.len()),
                );
                if best.is_none_or(|(best_rank, _)| rank < best_rank) {
                    best = Some((rank, &entry.meaning));
                }
            }
        }
        best.map(|(_, meaning)| meaning)
    }

    /// The two halves of a word such as `Kneipentour` or `movienight`.
    pub fn compound(&self, word: &str) -> Option<[Meaning; 2]> {
        if word.len() > LONGEST_WORD {
            return None;
        }
        (SHORTEST_PART..=word.len().saturating_sub(SHORTEST_PART)).find_map(|at| {
            let (head, tail) = word.split_at_checked(at)?;
            let first = self.meaning_of(head)?.clone();
            let second = match self.meaning_of(tail) {
                Some(meaning) => meaning.clone(),
                None if self.times.contains_key(tail) => Meaning::Role(Role::Filler),
                None => return None,
            };
            let is_telling = first.is_content()
                && (head.len() > SHORTEST_PART
                    || second.is_content()
                    || tail.len() > SHORTEST_PART);
            is_telling.then_some([first, second])
        })
    }

    /// The activities with a word like `word`, the most alike first.
    pub fn activities_like(&self, word: &str) -> Vec<&str> {
        let mut found = Vec::new();
        for (key, entry) in self.beginning_like(word) {
            let likeness = strsim::jaro_winkler(word, key);
            let shared = word
                .bytes()
                .zip(key.bytes())
                .take_while(|(one, other)| one == other)
                .count();
            if let Meaning::Activity(name) = &entry.meaning
                && (shared > SHORTEST_PART
                    || (shared > 1 && likeness >= LEAST_LIKENESS)
                    || key.starts_with(word))
            {
                found.push((likeness, name.as_str()));
            }
        }
        found.sort_by(|(one, _), (other, _)| other.total_cmp(one));
        found.into_iter().map(|(_, name)| name).collect()
    }

    /// The phrases for activities that begin with `start`: their own names, then the shortest.
    pub fn completions(&self, start: &str) -> Vec<&str> {
        let mut found = Vec::new();
        for (key, entry) in self.beginning_like(start) {
            if let Meaning::Activity(name) = &entry.meaning
                && key.starts_with(start)
            {
                found.push((entry.spaced != *name, key.len(), entry.spaced.as_str()));
            }
        }
        found.sort_unstable();
        found.into_iter().map(|(.., phrase)| phrase).collect()
    }

    /// People seldom slip on the first letter.
    fn beginning_like<'a>(
        &'a self,
        word: &str,
    ) -> impl Iterator<Item = (&'a String, &'a LexiconEntry)> {
        let initial = word.chars().next().map(|letter| &word[..letter.len_utf8()]);
        initial
            .into_iter()
            .flat_map(|initial| self.beginning_with(initial))
    }
}

/// `None` for more than a word of its length can bear.
fn slips(typed: &str, key: &str) -> Option<usize> {
    let allowed = if typed.len() >= SHORTEST_WITH_TWO_SLIPS {
        2
    } else {
        1
    };
    if typed.len().abs_diff(key.len()) > allowed || typed.len().min(key.len()) < SHORTEST_PART {
        return None;
    }
    let slips = strsim::osa_distance(typed, key);
    if slips > allowed {
        return None;
    }
    // Another consonant in a short word usually makes another word: `party` is not `pasty`.
    let has_wrong_letter = typed.len() == key.len() && strsim::levenshtein(typed, key) == 1;
    let is_short = typed.len().max(key.len()) < SHORTEST_CORRECTED;
    let is_swap = typed.len() == key.len() && !has_wrong_letter;
    let has_wrong_consonant = has_wrong_letter && consonants(typed) != consonants(key);
    if (has_wrong_consonant && typed.len() <= SHORTEST_CORRECTED) || (is_short && !is_swap) {
        return None;
    }
    Some(slips)
}

fn consonants(word: &str) -> String {
    word.replace(['a', 'e', 'i', 'o', 'u'], "")
}
