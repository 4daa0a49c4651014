//! Finds a block address, which has an area and a number such as `3-8-12` in place of a street.

use super::query::MOST_WORDS;
use super::search::Hit;
use crate::base::geo::Point;
use crate::base::words;
use crate::region::block_address;
use crate::region::gazetteer::{Gazetteer, House, Landmark};

/// Each kanji is a plain word of its own, so these addresses have many.
const MOST_ADDRESS_WORDS: usize = MOST_WORDS * 3;
const MOST_WORDS_IN_AREA: usize = 10;

const ADDRESS_COST: f32 = 0.05;
/// For each of the typed numbers that the map lacks.
const MISSING_NUMBER_COST: f32 = 0.3;
/// For each word that is in neither the area nor its town, so that 東錦糸 is not read as 錦糸.
const SPARE_WORD_COST: f32 = 0.02;
/// Many kanji have one plain form.
const OTHER_SPELLING_COST: f32 = 0.1;

pub fn find(gazetteer: &Gazetteer, text: &str) -> Vec<Hit> {
    let Some((rest, number)) = block_address::split_number(text) else {
        return Vec::new();
    };
    let plain = words::plain(&rest);
    let typed: Vec<&str> = plain.split(' ').take(MOST_ADDRESS_WORDS).collect();
    let mut hits = Vec::new();
    for length in 1..=MOST_WORDS_IN_AREA {
        for name in typed.windows(length) {
            for (index, entry) in gazetteer.called(&name.join(" ")) {
                if entry.landmark() != Landmark::Blocks {
                    continue;
                }
                let Some(mut hit) = closest(gazetteer, index, &number) else {
                    continue;
                };
                let town = words::plain(gazetteer.texts.text(hit.town(gazetteer)));
                let town: Vec<&str> = town.split(' ').collect();
                let spare = typed
                    .iter()
                    .filter(|word| !name.contains(word) && !town.contains(word));
                hit.cost += ADDRESS_COST + SPARE_WORD_COST * spare.count() as f32;
                if !rest.contains(gazetteer.texts.text(entry.name)) {
                    hit.cost += OTHER_SPELLING_COST;
                }
                hits.push(hit);
            }
        }
    }
    hits
}

/// The house, or else the smallest block round it that the map has.
fn closest(gazetteer: &Gazetteer, area: usize, number: &str) -> Option<Hit> {
    let mut known = number;
    let mut cost = 0.0;
    loop {
        if let Some(mut hit) = numbered(gazetteer, area, known) {
            hit.cost = cost;
            hit.is_approximate |= known != number;
            return Some(hit);
        }
        (known, _) = known.rsplit_once('-')?;
        cost += MISSING_NUMBER_COST;
    }
}

/// The house with this number, or the middle of those whose numbers begin with it.
pub fn numbered(gazetteer: &Gazetteer, area: usize, number: &str) -> Option<Hit> {
    let houses = gazetteer.houses.get(area);
    let number_of = |house: &House| gazetteer.texts.text(house.number);
    if let Some(house) = houses.iter().find(|house| number_of(house) == number) {
        return Some(Hit::at_house(area, *house));
    }
    let start = format!("{number}-");
    let inside = houses
        .iter()
        .filter(|house| number_of(house).starts_with(&start));
    let middle = Point::mean(inside.map(|house| house.point))?;
    Some(Hit {
        is_approximate: true,
        block: Some(number.into()),
        ..Hit::new(area, middle, 0.0)
    })
}
