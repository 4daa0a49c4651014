//! Picks the house that a typed number means, or the nearest that the map has.

use std::ops::Range;

use super::query::{Query, Word};
use super::search::Hit;
use crate::region::gazetteer::{Gazetteer, House};

/// A number is taken for a postcode if one of the street's first so many houses has it as one.
const HOUSES_CHECKED_FOR_POSTCODE: usize = 50;
/// A longer number is more likely something else.
const LONGEST_USUAL_NUMBER: usize = 4;

/// How well a mapped house number fits a typed one, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NumberFit {
    Same,
    /// The mapped number is a list or a range that holds the typed one.
    Included,
    OtherLetter,
    /// By how much the numbers differ.
    OtherNumber(u32),
    /// One of them does not begin with a number.
    Unreadable,
}

impl NumberFit {
    fn of(typed: &str, mapped: &str) -> Self {
        let Some(wanted) = leading_number(typed) else {
            return Self::Unreadable;
        };
        let Some(first) = leading_number(mapped) else {
            return Self::Unreadable;
        };
        if wanted == first && is_same_number(typed, mapped) {
            return Self::Same;
        }
        let last = mapped
            .split_once(['-', '–'])
            .and_then(|(_, last)| leading_number(last))
            .unwrap_or(first);
        let is_in_range = first < wanted && wanted < last && wanted % 2 == first % 2;
        let mut listed = mapped.split([';', ',', '/', '-']);
        if is_in_range || listed.any(|number| is_same_number(typed, number)) {
            Self::Included
        } else if wanted == first {
            Self::OtherLetter
        } else {
            Self::OtherNumber(first.abs_diff(wanted))
        }
    }

    fn cost(self) -> f32 {
        match self {
            Self::Same => 0.0,
            Self::Included => 0.05,
            Self::OtherLetter => 0.3,
            Self::OtherNumber(_) | Self::Unreadable => 0.6,
        }
    }
}

/// A number in the query, and the street's house that fits it best.
struct TypedHouse {
    number: String,
    words: Range<usize>,
    house: Option<House>,
    fit: NumberFit,
}

/// Reads a house number from the words just before or after the `street`, and takes them out of
/// `spare`.
pub fn pick(
    gazetteer: &Gazetteer,
    query: &Query,
    street: &Range<usize>,
    spare: &mut Vec<usize>,
    hit: &mut Hit,
) {
    let houses = gazetteer.houses.get(hit.entry);
    // Likeliest first. A position before the first word wraps round to one that is not spare.
    let positions = [
        street.end,
        street.start.wrapping_sub(1),
        street.start.wrapping_sub(2),
        street.end + 1,
    ];
    let best = positions
        .into_iter()
        .filter_map(|at| house_typed_at(gazetteer, houses, query, spare, at))
        .min_by_key(|typed| {
            // Among numbers that the map lacks, none is likelier for having a close neighbour.
            let fit = typed.fit.min(NumberFit::OtherNumber(1));
            (fit, typed.number.len() > LONGEST_USUAL_NUMBER)
        });
    let Some(typed) = best else {
        return;
    };
    spare.retain(|at| !typed.words.contains(at));
    hit.cost += typed.fit.cost();

    if let Some(house) = typed.house
        && typed.fit <= NumberFit::OtherLetter
    {
        hit.point = house.point;
        hit.house = Some(house);
        hit.is_approximate = typed.fit == NumberFit::OtherLetter;
        return;
    }
    hit.point = without_house(gazetteer, hit.entry, &typed.number).point;
    hit.missing_number = Some(typed.number);
    hit.is_approximate = true;
}

/// Where to put a number that the street lacks: at the corner by the closest number that it has.
pub fn without_house(gazetteer: &Gazetteer, street: usize, number: &str) -> Hit {
    let houses = gazetteer.houses.get(street).iter();
    let neighbour =
        houses.min_by_key(|house| NumberFit::of(number, gazetteer.texts.text(house.number)));
    let corners = gazetteer.corners.get(street).iter().copied();
    let point = match neighbour {
        Some(house) => house.point.nearest(corners).unwrap_or(house.point),
        None => gazetteer.entries[street].point,
    };
    Hit {
        is_approximate: true,
        missing_number: Some(number.into()),
        ..Hit::new(street, point, 0.0)
    }
}

/// `None` unless the word `at` is spare and can be a house number. A letter after it belongs to it.
fn house_typed_at(
    gazetteer: &Gazetteer,
    houses: &[House],
    query: &Query,
    spare: &[usize],
    at: usize,
) -> Option<TypedHouse> {
    if !spare.contains(&at) || !query.words[at].is_numeric() {
        return None;
    }
    let mut number = query.words[at].plain.clone();
    let mut words = at..at + 1;
    if spare.contains(&(at + 1)) && is_letter(&query.words[at + 1]) {
        number += &query.words[at + 1].plain;
        words.end += 1;
    }

    let texts = &gazetteer.texts;
    let mut checked = houses.iter().take(HOUSES_CHECKED_FOR_POSTCODE);
    if checked.any(|house| texts.text(house.postcode) == number) {
        return None;
    }

    // Of two houses with the number, the one whose postcode or town was typed is meant.
    let closest = houses
        .iter()
        .map(|house| (NumberFit::of(&number, texts.text(house.number)), house))
        .min_by_key(|(fit, house)| {
            let has_number = *fit <= NumberFit::Included;
            let lacks_postcode = has_number && !query.has_word(texts.text(house.postcode));
            let lacks_town = has_number && !query.has_word(texts.text(house.town));
            (*fit, lacks_postcode, lacks_town)
        });
    Some(TypedHouse {
        number,
        words,
        house: closest.map(|(_, house)| *house),
        fit: closest.map_or(NumberFit::Unreadable, |(fit, _)| fit),
    })
}

fn is_letter(word: &Word) -> bool {
    word.plain.len() == 1 && !word.is_numeric()
}

fn leading_number(text: &str) -> Option<u32> {
    let digits = text
        .trim_start()
        .split(|c: char| !c.is_ascii_digit())
        .next()?;
    digits.parse().ok()
}

/// `12a` is the same as `12 A`.
fn is_same_number(typed: &str, mapped: &str) -> bool {
    mapped
        .chars()
        .filter(|c| c.is_alphanumeric())
        .map(|c| c.to_ascii_lowercase())
        .eq(typed.chars())
}
