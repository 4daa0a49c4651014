//! Gives a cost to an entry whose name matches: for the name, for the kind of place, and for each
//! typed word that neither the name, a house number nor a town explains.

use super::hit::{Hit, NO_TEXT};
use super::name_match::NameMatch;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::base::words;
use crate::region::gazetteer::{Entry, Gazetteer, Landmark};
use crate::region::places::houses;
use crate::region::places::query::{Query, Word};

const MOST_WORDS_IN_TOWN: usize = 3;
/// What is forgiven a station or a sight whose name lacks only its town, and what it still costs.
const OMITTED_TOWN_DISCOUNT: f32 = 0.7;
const OMITTED_TOWN_COST: f32 = 0.1;
const OTHER_POSTCODE_COST: f32 = 0.15;

// The costs of a spare word: one that is not part of the name or the house number.
const MISSPELT_DETAIL_COST: f32 = 0.1;
const NEARBY_TOWN_COST: f32 = 0.12;
/// Naming a town this far away costs one unit more than naming one on the spot.
const TOWN_DISTANCE_PER_COST: Meters = Meters(15_000.0);
const MOST_TOWN_COST: f32 = 1.5;
const ADDRESS_NUMBER_COST: f32 = 0.15;
const STRAY_NUMBER_COST: f32 = 1.2;
const FILLER_COST: f32 = 0.05;
const TRAILING_WORD_COST: f32 = 0.3;
/// For all trailing words together.
const MOST_TRAILING_COST: f32 = 0.7;
const UNKNOWN_WORD_COST: f32 = 1.6;
const UNKNOWN_WORD_BESIDE_HOUSE_COST: f32 = UNKNOWN_WORD_COST / 3.0;

const SHORTEST_POSTCODE: usize = 4;
/// Such as that of a state.
const LONGEST_ABBREVIATION: usize = 2;
const FILLERS: [&str; 14] = [
    "in",
    "at",
    "on",
    "near",
    "by",
    "the",
    "no",
    "nr",
    "number",
    "hausnummer",
    "uk",
    "usa",
    "us",
    "tube",
];

pub struct HitScorer<'a> {
    gazetteer: &'a Gazetteer,
    query: &'a Query,
    /// For each word of the query, the towns and districts whose name it is part of.
    towns: Vec<Vec<Point>>,
}

impl<'a> HitScorer<'a> {
    pub fn new(gazetteer: &'a Gazetteer, query: &'a Query) -> Self {
        Self {
            gazetteer,
            query,
            towns: towns_named(gazetteer, query),
        }
    }

    pub fn score(&self, index: usize, name: &NameMatch) -> Hit {
        let entry = &self.gazetteer.entries[index];
        let landmark = entry.landmark();
        let cost = self.name_cost(entry, name) + landmark_cost(landmark);
        let mut hit = Hit::new(index, entry.point, cost);
        // Whoever types "Soho" may not mean Soho Gyms.
        hit.is_approximate =
            name.is_partial && matches!(landmark, Landmark::Venue | Landmark::Stop);

        let mut spare: Vec<usize> = (0..self.query.words.len())
            .filter(|at| !name.words.contains(at))
            .collect();
        if spare.is_empty() {
            return hit;
        }
        if landmark == Landmark::Street {
            houses::pick(
                self.gazetteer,
                self.query,
                &name.words,
                &mut spare,
                &mut hit,
            );
        }
        let trailing_cost = self.charge_for_spare_words(&spare, name, &mut hit);
        hit.cost += trailing_cost.min(MOST_TRAILING_COST) + self.postcode_cost(&hit);
        hit
    }

    fn text(&self, number: u32) -> &'a str {
        self.gazetteer.texts.text(number)
    }

    fn name_cost(&self, entry: &Entry, name: &NameMatch) -> f32 {
        // In Aachen, "Hauptbahnhof" is all that anyone calls Aachen Hauptbahnhof.
        if matches!(entry.landmark(), Landmark::Station | Landmark::Sight)
            && let [left_out] = &name.left_out[..]
            && *left_out == words::full(&words::plain(self.text(entry.town)))
        {
            return (name.cost - OMITTED_TOWN_DISCOUNT).max(OMITTED_TOWN_COST);
        }
        name.cost
    }

    /// Adds the cost of each word to the hit, except for the words that trail the address, such as
    /// a county. Their cost is returned, to be capped.
    fn charge_for_spare_words(&self, spare: &[usize], name: &NameMatch, hit: &mut Hit) -> f32 {
        let details = self.details(hit, name);
        let has_house = hit.house.is_some();
        let is_address = has_house || self.names_its_street(hit, spare);
        let mut trailing_cost = 0.0;
        for &at in spare {
            let word = &self.query.words[at];
            let may_trail =
                word.is_after_comma || word.plain.len() <= LONGEST_ABBREVIATION || has_house;
            if let Some(cost) = self.detail_cost(at, &details) {
                hit.cost += cost;
            } else if let Some(cost) = self.town_cost(at, hit.point) {
                hit.cost += cost;
            } else if word.is_numeric() {
                hit.cost += number_cost(word, is_address);
            } else if FILLERS.contains(&word.plain.as_str()) {
                hit.cost += FILLER_COST;
            } else if may_trail && at >= name.words.end {
                trailing_cost += TRAILING_WORD_COST;
            } else if has_house {
                hit.cost += UNKNOWN_WORD_BESIDE_HOUSE_COST;
            } else {
                hit.cost += UNKNOWN_WORD_COST;
                hit.is_approximate = true;
            }
        }
        trailing_cost
    }

    /// The other words that describe the hit, in their full form.
    fn details(&self, hit: &Hit, name: &NameMatch) -> Vec<String> {
        let entry = &self.gazetteer.entries[hit.entry];
        let house_town = hit.house.map_or(NO_TEXT, |house| house.town);
        let numbers = [
            entry.town,
            house_town,
            postcode_of(hit),
            entry.kind,
            entry.address,
        ];
        let text = numbers.map(|number| self.text(number)).join(" ");
        words::plain(&text)
            .split(' ')
            .map(words::full)
            .chain(name.left_out.iter().cloned())
            .collect()
    }

    /// Whether one of the `spare` words is in a venue's address.
    fn names_its_street(&self, hit: &Hit, spare: &[usize]) -> bool {
        let address = self.gazetteer.entries[hit.entry].address;
        if address == NO_TEXT || spare.is_empty() {
            return false;
        }
        words::plain(self.text(address))
            .split(' ')
            .map(words::full)
            .any(|word| spare.iter().any(|at| self.query.words[*at].full == word))
    }

    /// `None` unless the word is one of the `details`, or nearly.
    fn detail_cost(&self, at: usize, details: &[String]) -> Option<f32> {
        let word = &self.query.words[at];
        if details.contains(&word.full) {
            return Some(0.0);
        }
        let may_be_begun = at + 1 == self.query.words.len() && !word.is_numeric();
        let is_close = details.iter().any(|detail| {
            let is_misspelt = words::closest(&word.full, [detail.as_str()]).is_some();
            is_misspelt || (may_be_begun && detail.starts_with(&word.full))
        });
        is_close.then_some(MISSPELT_DETAIL_COST)
    }

    /// `None` unless the word is in the name of a town.
    fn town_cost(&self, at: usize, point: Point) -> Option<f32> {
        let nearest = self.towns[at]
            .iter()
            .map(|town| town.distance_to(point))
            .reduce(Meters::min)?;
        let cost = NEARBY_TOWN_COST + nearest.0 as f32 / TOWN_DISTANCE_PER_COST.0 as f32;
        Some(cost.min(MOST_TOWN_COST))
    }

    fn postcode_cost(&self, hit: &Hit) -> f32 {
        let Some(typed) = &self.query.postcode else {
            return 0.0;
        };
        let mapped = self.text(postcode_of(hit)).replace(' ', "");
        if mapped.eq_ignore_ascii_case(typed) {
            0.0
        } else {
            OTHER_POSTCODE_COST
        }
    }
}

fn towns_named(gazetteer: &Gazetteer, query: &Query) -> Vec<Vec<Point>> {
    let mut towns = vec![Vec::new(); query.words.len()];
    for phrase in &query.phrases {
        if phrase.words.len() > MOST_WORDS_IN_TOWN {
            continue;
        }
        let typed = &query.words[phrase.words.clone()];
        let name: Vec<&str> = typed.iter().map(|word| word.plain.as_str()).collect();
        for (_, entry) in gazetteer.called(&name.join(" ")) {
            if entry.landmark().is_settlement() {
                for points in &mut towns[phrase.words.clone()] {
                    points.push(entry.point);
                }
            }
        }
    }
    towns
}

/// Of places with the same name, the better known kind comes first.
pub fn landmark_cost(landmark: Landmark) -> f32 {
    match landmark {
        Landmark::Town | Landmark::Postcode => 0.0,
        Landmark::Station => 0.02,
        Landmark::District => 0.04,
        Landmark::Street | Landmark::Blocks | Landmark::Sight => 0.06,
        Landmark::Venue => 0.08,
        Landmark::Stop => 0.2,
    }
}

fn number_cost(number: &Word, is_in_address: bool) -> f32 {
    if is_in_address || number.plain.len() >= SHORTEST_POSTCODE {
        ADDRESS_NUMBER_COST
    } else {
        STRAY_NUMBER_COST
    }
}

fn postcode_of(hit: &Hit) -> u32 {
    hit.house.map_or(NO_TEXT, |house| house.postcode)
}
