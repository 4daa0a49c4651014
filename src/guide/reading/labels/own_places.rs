//! Labels the stops that are no venue: an address, a pin on a map, or someone's home.

use std::ops::Range;

use crate::base::geo::Point;
use crate::base::words::{self, pattern};
use crate::guide::Guide;
use crate::guide::reading::line::{Line, Locality, Namesake, Sense, Subject};
use crate::guide::reading::unused::UnusedCause;
use crate::language::vocabulary::Role;
use crate::region::venues::VenueId;

const MOST_TERMS: usize = 7;
const MOST_DOUBT: f32 = 0.25;
/// After one of these, a place is where someone sets off.
const FROM: [&str; 6] = ["from", "von", "ab", "depuis", "desde", "de"];

pub struct OwnPlaceLabeller<'a> {
    pub guide: &'a Guide,
    pub near: Option<Point>,
}

impl OwnPlaceLabeller<'_> {
    /// Coordinates and map links.
    pub fn label_pins(&self, line: &mut Line<'_>) {
        let pins = pattern!(
            r"(?:https?://|geo:)\S*[^\s,;.]|-?[0-9]{1,2}\.[0-9]{3,} ?, ?-?[0-9]{1,3}\.[0-9]{3,}"
        );
        for pin in pins.find_iter(line.text) {
            let is_within =
                |term: &usize| pin.range().contains(&line.first_token(*term).span.start);
            let first = (0..line.terms.len()).find(is_within);
            let last = (0..line.terms.len()).rfind(is_within);
            let Some((first, last)) = first.zip(last) else {
                continue;
            };
            let sense = match self.guide.finder(self.near).locate(pin.as_str()) {
                Ok(found) => own_place(line, first, found.best().point, &found.best().label),
                Err(_) => Sense::Useless(UnusedCause::NotOnTheMap),
            };
            line.merge(first..last + 1, sense);
        }
    }

    /// Only a house that the map has by its number, so that `2 Irish pubs` is never one.
    pub fn label_addresses(&self, line: &mut Line<'_>) {
        let mut first = 0;
        while first < line.terms.len() {
            let longest = line.terms.len().min(first + MOST_TERMS);
            let address = (first + 2..=longest)
                .rev()
                .find_map(|end| Some((end, self.house(line, first..end)?)));
            if let Some((end, sense)) = address {
                line.merge(first..end, sense);
            }
            first += 1;
        }
    }

    fn house<'a>(&self, line: &Line<'_>, terms: Range<usize>) -> Option<Sense<'a>> {
        let typed = line.typed(terms.clone());
        let shape =
            pattern!(r"^(?:([0-9]{1,5}[a-zA-Z]?) [^,;:]*\pL|\pL[^0-9,;:]* ([0-9]{1,5}[a-zA-Z]?))$");
        let parts = shape.captures(typed)?;
        let number = parts.get(1).or(parts.get(2))?.as_str();
        let is_a_name = line.senses(terms.clone()).any(Sense::is_unknown)
            || line.is_capitalised(terms.end - 1..terms.end);
        if !is_a_name || line.follows(terms.start, Role::Near) {
            return None;
        }
        let found = self.guide.finder(self.near).locate(typed).ok()?;
        let place = found.best();
        let labelled = words::plain(&place.label);
        let has_word = |word: &str| labelled.split(' ').any(|own| own == word);
        let typed = words::plain(typed);
        let is_whole = typed
            .split(' ')
            .all(|word| has_word(word) || is_short_for(word, &labelled));
        (found.doubt <= MOST_DOUBT && has_word(&number.to_lowercase()) && is_whole)
            .then(|| own_place(line, terms.start, place.point, &place.label))
    }
}

/// `rd` for `road`, or `pontstr` for `pontstrasse`.
fn is_short_for(word: &str, label: &str) -> bool {
    label.split(' ').any(|long| {
        let mut letters = long.chars();
        word.len() > 1
            && word.chars().next() == long.chars().next()
            && word
                .chars()
                .all(|letter| letters.any(|other| other == letter))
    })
}

/// `my place`, and `at home`. Whose it is, and where, is for its owner to say.
pub fn label_homes(line: &mut Line<'_>) {
    for index in 0..line.terms.len() {
        let is_named = line.has_role(index, Role::OwnPlace);
        if !is_named && !line.has_role(index, Role::Home) {
            continue;
        }
        let is_an_origin = index > 0 && FROM.contains(&line.first_token(index - 1).key.as_str());
        let is_a_stop = (is_named || line.follows(index, Role::At))
            && !is_an_origin
            && !line.follows(index, Role::Near);
        if is_a_stop {
            let name = line.typed(index..index + 1).into();
            line.terms[index].sense = subject(VenueId::of_unnamed_home(), name, Point::default());
        }
    }
}

/// After `near`, it is only somewhere to be close to.
fn own_place<'a>(line: &Line<'_>, term: usize, point: Point, label: &str) -> Sense<'a> {
    if line.follows(term, Role::Near) {
        return Sense::Place(Locality {
            name: label.into(),
            points: vec![point],
            is_settlement: false,
        });
    }
    subject(VenueId::of_own_place(point, label), label.into(), point)
}

fn subject<'a>(id: VenueId, name: String, point: Point) -> Sense<'a> {
    Sense::Subject(Subject::Venues(vec![Namesake {
        id,
        name,
        point,
        activity: None,
    }]))
}
