//! Gathers names and addresses into the gazetteer.

use std::collections::{BTreeMap, HashMap};

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::streets::{Street, cell};
use crate::base::array_file::{Interner, Lists, Texts};
use crate::base::geo::Point;
use crate::base::words;
use crate::region::gazetteer::{Entry, Gazetteer, House, Landmark};
use crate::region::tags::Tags;
use crate::travel::roads::{RoadClass, Stretch};

const TOWN_REACH_METERS: f64 = 12_000.0;

/// What an element's tags add to the gazetteer, kept until its position is known.
#[derive(Default)]
pub struct Naming {
    landmark: Option<(Entry, Vec<u32>)>,
    /// The street, and the house on it.
    address: Option<(u32, House)>,
}

#[derive(Default)]
pub struct Names {
    texts: Interner,
    landmarks: Vec<(Entry, Vec<u32>)>,
    houses: Vec<(u32, House)>,
    corners: Vec<(u32, Point)>,
    street_aliases: HashMap<u32, Vec<u32>>,
}

impl Names {
    /// `None` where the tags name nothing.
    pub fn read(&mut self, tags: Tags<'_>) -> Option<Box<Naming>> {
        let (street, number) = (
            tags.first(&["addr:street", "addr:place"]),
            tags.get("addr:housenumber"),
        );
        let town = tags
            .first(&["addr:city", "addr:town", "addr:village"])
            .filter(|town| town.contains(char::is_alphabetic))
            .unwrap_or_default();
        let mut naming = Naming::default();
        if let Some((street, number)) = street.zip(number) {
            let [street, number, town, postcode] = [
                street,
                number,
                town,
                tags.get("addr:postcode").unwrap_or_default(),
            ]
            .map(|text| self.texts.number(text));
            naming.address = Some((
                street,
                House {
                    point: Point::default(),
                    number,
                    town,
                    postcode,
                },
            ));
        }
        if let Some((name, (landmark, kind))) =
            tags.first(&["name", "addr:housename"]).zip(landmark(tags))
        {
            let [name, town, kind, address] = [
                name,
                town,
                &kind.replace('_', " "),
                street.unwrap_or_default(),
            ]
            .map(|text| self.texts.number(text));
            naming.landmark = Some((
                Entry {
                    point: Point::default(),
                    landmark: landmark as u32,
                    name,
                    town,
                    kind,
                    address,
                },
                self.aliases(tags),
            ));
        }
        (naming.landmark.is_some() || naming.address.is_some()).then(|| Box::new(naming))
    }

    pub fn place(&mut self, naming: Naming, point: Point) {
        self.landmarks.extend(
            naming
                .landmark
                .map(|(entry, aliases)| (Entry { point, ..entry }, aliases)),
        );
        self.houses.extend(
            naming
                .address
                .map(|(street, house)| (street, House { point, ..house })),
        );
    }

    pub fn read_street(&mut self, name: &str, tags: Tags<'_>) {
        let aliases = self.aliases(tags);
        if !aliases.is_empty() {
            let known = self
                .street_aliases
                .entry(self.texts.number(name))
                .or_default();
            known.extend(aliases);
            known.sort_unstable();
            known.dedup();
        }
    }

    pub fn place_streets(&mut self, stretches: &[Stretch], road_names: &Interner) {
        for Stretch { edge, shape, .. } in stretches
            .iter()
            .filter(|stretch| stretch.edge.name != 0 && stretch.edge.class() != RoadClass::Ferry)
        {
            let name = self.texts.number(road_names.text(edge.name));
            // A long edge needs points along it, or its two ends would count as two streets.
            let mut last = shape[0];
            let along = shape
                .iter()
                .filter(|point| cell(**point) != cell(std::mem::replace(&mut last, **point)));
            self.corners.extend(
                [&shape[0], &shape[shape.len() - 1]]
                    .into_iter()
                    .chain(along)
                    .map(|point| (name, *point)),
            );
        }
    }

    fn aliases(&mut self, tags: Tags<'_>) -> Vec<u32> {
        let translations = tags
            .0
            .iter()
            .filter(|(key, _)| key.starts_with("name:") && key.len() == 7);
        let local_languages = translations.clone().count() <= 4;
        let others = [
            "name:en",
            "int_name",
            "alt_name",
            "short_name",
            "official_name",
            "loc_name",
        ]
        .into_iter()
        .filter_map(|key| tags.get(key));
        let names = others
            .chain(
                translations
                    .filter(|_| local_languages)
                    .map(|(_, value)| *value),
            )
            .flat_map(|value| value.split(';'));
        names.map(|name| self.texts.number(name)).collect()
    }

    pub fn house_count(&self) -> usize {
        self.houses.len()
    }

    pub fn build(mut self) -> Gazetteer {
        let mut streets: BTreeMap<String, Street> = BTreeMap::new();
        self.corners.sort_unstable();
        self.corners.dedup();
        self.houses.sort_by_key(|(street, _)| *street);
        let key = |name: u32| words::squashed(&words::plain(self.texts.text(name)));
        for corners in self.corners.chunk_by(|a, b| a.0 == b.0) {
            streets
                .entry(key(corners[0].0))
                .or_insert_with(|| Street::named(corners[0].0))
                .corners
                .extend(corners.iter().map(|corner| corner.1));
        }
        for houses in self.houses.chunk_by(|a, b| a.0 == b.0) {
            streets
                .entry(key(houses[0].0))
                .or_insert_with(|| Street::named(houses[0].0))
                .houses
                .extend(houses.iter().map(|house| house.1));
        }
        (self.corners, self.houses) = Default::default();
        let streets: Vec<Street> = streets
            .into_values()
            .flat_map(Street::split_by_distance)
            .collect();

        let street_entries = streets.iter().map(|street| {
            (
                street.entry(),
                self.street_aliases
                    .get(&street.name)
                    .cloned()
                    .unwrap_or_default(),
            )
        });
        let mut entries: Vec<(Entry, Vec<u32>)> = street_entries.chain(self.landmarks).collect();
        give_towns(&mut entries);
        let mut named: BTreeMap<String, Vec<u32>> = BTreeMap::new();
        for (index, (entry, aliases)) in (0..).zip(&entries) {
            for key in aliases
                .iter()
                .chain([&entry.name])
                .map(|name| words::plain(self.texts.text(*name)))
                .filter(|key| !key.is_empty())
            {
                let list = named.entry(key).or_default();
                if list.last() != Some(&index) {
                    list.push(index);
                }
            }
        }
        let mut trigrams = vec![Vec::new(); words::TRIGRAMS];
        for (index, key) in (0..).zip(named.keys()) {
            words::trigrams(&words::squashed(key))
                .into_iter()
                .for_each(|code| trigrams[code].push(index));
        }
        Gazetteer {
            houses: Lists::from_lists((0..entries.len()).map(|index| {
                streets
                    .get(index)
                    .into_iter()
                    .flat_map(|street| street.houses.iter().copied())
            })),
            corners: Lists::from_lists((0..entries.len()).map(|index| {
                streets
                    .get(index)
                    .into_iter()
                    .flat_map(|street| street.corners.iter().copied())
            })),
            entries: entries
                .into_iter()
                .map(|(entry, _)| entry)
                .collect::<Vec<_>>()
                .into(),
            texts: self.texts.to_texts(),
            keys: Texts::from_texts(named.keys()),
            named: Lists::from_lists(named.into_values()),
            trigrams: Lists::from_lists(trigrams),
        }
    }
}

fn landmark<'a>(tags: Tags<'a>) -> Option<(Landmark, &'a str)> {
    let venue_keys = [
        "amenity", "shop", "tourism", "leisure", "historic", "office", "craft", "natural",
        "man_made", "aeroway", "club",
    ];
    Some(match tags.get("place") {
        Some("city" | "town" | "village") => (Landmark::Town, ""),
        Some(
            "suburb" | "quarter" | "neighbourhood" | "borough" | "hamlet" | "locality" | "island"
            | "isolated_dwelling",
        ) => (Landmark::District, ""),
        Some("square") => (Landmark::Venue, "square"),
        _ if tags.is("railway", &["station", "halt"])
            || tags.is("public_transport", &["station"]) =>
        {
            (Landmark::Station, "station")
        }
        _ if tags.is("highway", &["bus_stop"]) => (Landmark::Stop, "bus stop"),
        _ if tags.is("railway", &["tram_stop"]) => (Landmark::Stop, "tram stop"),
        _ if tags.is("tourism", &["information"]) || tags.is("natural", &["coastline"]) => {
            return None;
        }
        _ if tags.is("landuse", &["residential"]) => (Landmark::District, ""),
        _ => match tags.first(&venue_keys) {
            Some(
                kind @ ("parking" | "parking_entrance" | "bicycle_parking" | "bicycle_rental"
                | "taxi" | "shelter" | "car_sharing" | "charging_station"),
            ) => (Landmark::Stop, kind),
            Some(kind) => (
                if tags.has("wikipedia") {
                    Landmark::Sight
                } else {
                    Landmark::Venue
                },
                if kind == "yes" { "" } else { kind },
            ),
            None if tags
                .first(&["building", "landuse", "addr:housename"])
                .is_some() =>
            {
                (Landmark::Venue, "")
            }
            None => return None,
        },
    })
}

/// Gives the nearest town to each entry whose address names none.
fn give_towns(entries: &mut [(Entry, Vec<u32>)]) {
    let flat = |point: Point| [point.lon() * point.lat().to_radians().cos(), point.lat()];
    let towns = entries
        .iter()
        .map(|(entry, _)| *entry)
        .filter(|entry| entry.landmark() == Landmark::Town);
    let towns = RTree::bulk_load(
        towns
            .map(|town| GeomWithData::new(flat(town.point), town))
            .collect(),
    );
    for (entry, _) in entries
        .iter_mut()
        .filter(|(entry, _)| entry.town == 0 && entry.landmark() != Landmark::Town)
    {
        let near = towns
            .nearest_neighbor_iter(&flat(entry.point))
            .take(4)
            .map(|town| (town.data.point.meters_to(entry.point), town.data.name));
        entry.town = near
            .filter(|(meters, _)| *meters < TOWN_REACH_METERS)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(0, |(_, name)| name);
    }
}
