//! Finds everything on the map whose label begins with one name.

use crate::base::words;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::region::places::search::Hit;
use crate::region::places::{blocks, corners, houses, postcodes};

/// The hits that [`Hit::name`] may write as `name`, and some that it does not.
pub fn find(gazetteer: &Gazetteer, name: &str) -> Vec<Hit> {
    let mut hits = entries_called(gazetteer, name);
    hits.extend(postcodes::exactly(gazetteer, name));
    // A kind, or a remark on a missing number, follows in brackets.
    if let Some((before, remark)) = name.rsplit_once(" (") {
        for hit in entries_called(gazetteer, before) {
            if hit.landmark(gazetteer) == Landmark::Street
                && let Some(number) = first_number(remark)
            {
                hits.push(houses::without_house(gazetteer, hit.entry, number));
            }
            hits.push(hit);
        }
    }
    for (at, _) in name.match_indices(' ') {
        let before = &name[..at];
        let after = &name[at + 1..];
        hits.extend(houses_at(gazetteer, before, after));
        hits.extend(houses_at(gazetteer, after, before));
        if let Some(other_street) = after.strip_prefix("& ") {
            hits.extend(corners_of(gazetteer, before, other_street));
        }
    }
    hits
}

fn entries_called(gazetteer: &Gazetteer, name: &str) -> Vec<Hit> {
    let entries = gazetteer.called(&words::plain(name));
    entries
        .map(|(index, entry)| Hit::new(index, entry.point, 0.0))
        .collect()
}

fn first_number(text: &str) -> Option<&str> {
    text.split([' ', ')'])
        .find(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

fn houses_at(gazetteer: &Gazetteer, street: &str, number: &str) -> Vec<Hit> {
    let mut hits = Vec::new();
    for (index, entry) in gazetteer.called(&words::plain(street)) {
        for house in gazetteer.houses.get(index) {
            if gazetteer
                .texts
                .text(house.number)
                .eq_ignore_ascii_case(number)
            {
                hits.push(Hit::at_house(index, *house));
            }
        }
        if entry.landmark() == Landmark::Blocks {
            hits.extend(blocks::numbered(gazetteer, index, number));
        }
    }
    hits
}

fn corners_of(gazetteer: &Gazetteer, one: &str, other: &str) -> Vec<Hit> {
    let others = entries_called(gazetteer, other);
    let mut hits = Vec::new();
    for first in entries_called(gazetteer, one) {
        for second in &others {
            hits.extend(corners::corner_of(gazetteer, &first, second));
        }
    }
    hits
}
