//! Finds a postcode that is typed alone, or with its town.

use super::query::MOST_WORDS;
use super::search::Hit;
use crate::base::words;
use crate::region::gazetteer::{Entry, Gazetteer};
use crate::region::postcode;

const MOST_WORDS_IN_CODE: usize = 2;
const MOST_BEGUN: usize = 10;
/// Such as that of a state or a country.
const LONGEST_ABBREVIATION: usize = 2;
/// While it is being typed, anything shorter is more likely a house number.
const SHORTEST_BEGUN_NUMBER: usize = 4;

/// For a code that the map has only the first half of.
const DISTRICT_COST: f32 = 0.5;
const BEGUN_COST: f32 = 0.35;
const OTHER_TOWN_COST: f32 = 0.1;
const ABBREVIATION_COST: f32 = 0.1;
/// For last parts that name nothing on the map, such as a county.
const TRAILING_COST: f32 = 0.12;
/// For a house's name or number beside a code, which narrows nothing.
const UNKNOWN_WORDS_COST: f32 = 1.8;
/// Beside unknown words, a shorter code is more likely a part of them.
const SHORTEST_SURE_CODE: usize = 5;

pub fn find(gazetteer: &Gazetteer, text: &str, is_unfinished: bool) -> Vec<Hit> {
    let address = without_unknown_ending(gazetteer, text);
    let ending_cost = if address == text { 0.0 } else { TRAILING_COST };
    let plain = words::plain(&address.replace('〒', " "));
    let typed: Vec<&str> = plain.split(' ').take(MOST_WORDS).collect();
    let mut hits = Vec::new();
    for length in 1..=MOST_WORDS_IN_CODE {
        for (at, code) in typed.windows(length).enumerate() {
            let code = code.join(" ");
            let rest = [&typed[..at], &typed[at + length..]].concat();
            let Some(mut hit) = coded(gazetteer, &code) else {
                continue;
            };
            let entry = &gazetteer.entries[hit.entry];
            if let Some(cost) = cost_of_rest(gazetteer, entry, &rest) {
                hit.cost += cost + ending_cost;
            } else if is_sure_code(&code) {
                hit.cost += UNKNOWN_WORDS_COST;
            } else {
                continue;
            }
            hits.push(hit);
        }
    }
    if is_unfinished {
        hits.extend(begun(gazetteer, &plain));
    }
    hits
}

fn without_unknown_ending<'a>(gazetteer: &Gazetteer, mut text: &'a str) -> &'a str {
    while let Some((start, last)) = text.rsplit_once(',') {
        let is_on_the_map = gazetteer.called(&words::plain(last)).next().is_some();
        if is_on_the_map || last.contains(|c: char| c.is_ascii_digit()) {
            break;
        }
        text = start;
    }
    text
}

/// The code, or else its first half.
fn coded(gazetteer: &Gazetteer, code: &str) -> Option<Hit> {
    exactly(gazetteer, code).or_else(|| {
        let district = exactly(gazetteer, postcode::district(code)?)?;
        Some(Hit {
            cost: DISTRICT_COST,
            ..district
        })
    })
}

pub fn exactly(gazetteer: &Gazetteer, code: &str) -> Option<Hit> {
    let (index, entry) = gazetteer.called(&postcode::key(code)?).next()?;
    Some(middle_of(index, entry, 0.0))
}

fn begun(gazetteer: &Gazetteer, start: &str) -> Vec<Hit> {
    let is_number = start.chars().all(|c| c.is_ascii_digit());
    let may_be_house = is_number && start.len() < SHORTEST_BEGUN_NUMBER;
    let Some(key) = postcode::key(start).filter(|_| !may_be_house) else {
        return Vec::new();
    };
    let codes = gazetteer.called_starting(&key).take(MOST_BEGUN);
    codes
        .map(|(index, entry)| middle_of(index, entry, BEGUN_COST))
        .collect()
}

fn middle_of(index: usize, entry: &Entry, cost: f32) -> Hit {
    Hit {
        is_approximate: true,
        ..Hit::new(index, entry.point, cost)
    }
}

/// Digits alone could be anything, but `EC1M 3JB` is a postcode whatever stands beside it.
fn is_sure_code(code: &str) -> bool {
    code.contains(char::is_alphabetic) && code.len() >= SHORTEST_SURE_CODE
}

/// `None` unless the other words are a town and abbreviations.
fn cost_of_rest(gazetteer: &Gazetteer, entry: &Entry, rest: &[&str]) -> Option<f32> {
    let own_town = words::plain(gazetteer.texts.text(entry.town));
    let mut others = rest.to_vec();
    others.retain(|word| !own_town.split(' ').any(|part| part == *word));
    if others.is_empty() {
        return Some(0.0);
    }
    if is_settlement(gazetteer, &others) {
        return Some(OTHER_TOWN_COST);
    }
    others.retain(|word| !is_abbreviation(word));
    (others.is_empty() || is_settlement(gazetteer, &others)).then_some(ABBREVIATION_COST)
}

fn is_abbreviation(word: &str) -> bool {
    word.len() <= LONGEST_ABBREVIATION && word.chars().all(char::is_alphabetic)
}

fn is_settlement(gazetteer: &Gazetteer, name: &[&str]) -> bool {
    let mut entries = gazetteer.called(&name.join(" "));
    entries.any(|(_, entry)| entry.landmark().is_settlement())
}
