//! Tells places of one name apart by what is round them.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::base::geo::{Bounds, Plane, Point};
use crate::base::units::Meters;
use crate::language::{Language, tr};
use crate::region::gazetteer::{Entry, Gazetteer, Landmark};
use crate::region::places::search::Hit;
use crate::travel::roads::Roads;

const DISTRICT_REACH: Meters = Meters(3000.0);
/// For a village that shares its name with another.
const TOWN_REACH: Meters = Meters(30_000.0);

/// What can tell a place from its twins.
#[derive(Clone, Copy)]
enum Clue {
    District,
    Street,
    Direction,
    Number,
}

impl Clue {
    /// Each is used among the twins that those before it leave alike.
    const IN_ORDER: [Self; 4] = [Self::District, Self::Street, Self::Direction, Self::Number];
}

pub struct Surroundings<'a> {
    gazetteer: &'a Gazetteer,
    roads: &'a Roads,
    settlements: OnceCell<Vec<&'a Entry>>,
}

impl<'a> Surroundings<'a> {
    pub fn new(gazetteer: &'a Gazetteer, roads: &'a Roads) -> Self {
        Self {
            gazetteer,
            roads,
            settlements: OnceCell::new(),
        }
    }

    /// A different text for each of `twins`, such as `near Elm Road, Northgate`.
    pub fn tell_apart(&self, twins: &[Hit]) -> Vec<String> {
        let mut parts: Vec<Vec<String>> = vec![Vec::new(); twins.len()];
        for clue in Clue::IN_ORDER {
            for group in still_alike(&parts) {
                let hits: Vec<&Hit> = group.iter().map(|index| &twins[*index]).collect();
                let texts = self.texts(clue, &hits);
                if texts.iter().all(|text| *text == texts[0]) {
                    continue;
                }
                for (index, text) in group.into_iter().zip(texts) {
                    if let Some(text) = text {
                        parts[index].insert(0, text);
                    }
                }
            }
        }
        // A label with no clue could be taken for any of them.
        let middle = Point::mean(twins.iter().map(|twin| twin.point)).unwrap_or_default();
        for (twin, parts) in twins.iter().zip(&mut parts) {
            if parts.is_empty() {
                parts.push(direction(middle, twin.point));
            }
        }
        parts.iter().map(|parts| parts.join(", ")).collect()
    }

    fn texts(&self, clue: Clue, hits: &[&Hit]) -> Vec<Option<String>> {
        let middle = Point::mean(hits.iter().map(|hit| hit.point)).unwrap_or_default();
        let mut texts = Vec::new();
        for (index, hit) in hits.iter().enumerate() {
            texts.push(match clue {
                Clue::District => self.district(hit).map(String::from),
                Clue::Street => self.street(hit),
                Clue::Direction => Some(direction(middle, hit.point)),
                Clue::Number => Some(tr!(
                    Language::english(),
                    "place-numbered",
                    number = index + 1
                )),
            });
        }
        texts
    }

    /// The nearest district or village that the label does not name already.
    fn district(&self, hit: &Hit) -> Option<&'a str> {
        let entry = &self.gazetteer.entries[hit.entry];
        let named = [entry.name, entry.address, hit.town(self.gazetteer)];
        let is_town = entry.landmark() == Landmark::Town;
        let reach = if is_town { TOWN_REACH } else { DISTRICT_REACH };
        let bounds = Bounds::within(reach, hit.point);
        let nearest = self
            .settlements()
            .iter()
            .filter(|other| bounds.contains(other.point) && !named.contains(&other.name))
            .filter(|other| !is_town || other.landmark() == Landmark::Town)
            .min_by_key(|other| other.point.distance_to(hit.point).0 as u32)?;
        Some(self.gazetteer.texts.text(nearest.name))
    }

    fn settlements(&self) -> &[&'a Entry] {
        self.settlements.get_or_init(|| {
            let beacons = self.gazetteer.beacons.whole().iter();
            beacons
                .map(|beacon| &beacon.entry)
                .filter(|entry| entry.landmark().is_settlement())
                .collect()
        })
    }

    /// The nearest street, unless the label names it already.
    fn street(&self, hit: &Hit) -> Option<String> {
        let street = self.roads.street_near(hit.point)?;
        let entry = &self.gazetteer.entries[hit.entry];
        let named = [entry.name, entry.address].map(|text| self.gazetteer.texts.text(text));
        if named.contains(&street) {
            return None;
        }
        Some(tr!(
            Language::english(),
            "place-near-street",
            street = street
        ))
    }
}

/// The positions of equal items, in groups of two or more.
fn still_alike(parts: &[Vec<String>]) -> Vec<Vec<usize>> {
    let mut groups: BTreeMap<&[String], Vec<usize>> = BTreeMap::new();
    for (index, parts) in parts.iter().enumerate() {
        groups.entry(parts).or_default().push(index);
    }
    groups
        .into_values()
        .filter(|group| group.len() > 1)
        .collect()
}

fn direction(from: Point, to: Point) -> String {
    let [east, north] = Plane::at(from).meters(to);
    let side = match (east.abs() > north.abs(), east > 0.0, north > 0.0) {
        (true, true, _) => "east",
        (true, false, _) => "west",
        (false, _, true) => "north",
        (false, _, false) => "south",
    };
    tr!(Language::english(), "place-side", side = side)
}
