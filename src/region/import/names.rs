//! Gathers names and addresses into the gazetteer. Every text is kept as its number in `texts`.

use std::collections::{BTreeMap, HashMap};
use std::mem;

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::address::{BlockHouse, postcodes_of, street_of, town_of};
use super::edges::EdgeDraft;
use super::landmarks;
use super::postcodes::{self, PostcodeUse};
use super::streets::{GridCell, StreetDraft};
use crate::base::array_file::{Interner, Lists, Texts};
use crate::base::geo::Point;
use crate::base::tags::Tags;
use crate::base::units::Meters;
use crate::base::words;
use crate::region::gazetteer::{Entry, Gazetteer, House, Landmark, beacons_among};
use crate::region::{block_address, postcode};
use crate::travel::roads::RoadClass;

const TOWN_REACH: Meters = Meters(12_000.0);
/// The index of towns is flat, so this many of its nearest are measured on the globe.
const TOWN_CANDIDATES: usize = 4;

/// What an element's tags add to the gazetteer, kept until its position is known.
pub struct Naming {
    landmark: Option<EntryDraft>,
    address: Option<StreetAddress>,
    block_address: Option<StreetAddress>,
    postcodes: Vec<PostcodeUse>,
}

struct EntryDraft {
    entry: Entry,
    aliases: Vec<u32>,
}

struct StreetAddress {
    /// Or the area of a block address.
    street: u32,
    house: House,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct StreetCorner {
    street: u32,
    point: Point,
}

#[derive(Default)]
pub struct Names {
    texts: Interner,
    landmarks: Vec<EntryDraft>,
    addresses: Vec<StreetAddress>,
    /// They follow the mapped addresses, so that a mapped house wins over a guess at it.
    interpolated: Vec<StreetAddress>,
    block_addresses: Vec<StreetAddress>,
    postcodes: Vec<PostcodeUse>,
    corners: Vec<StreetCorner>,
    street_aliases: HashMap<u32, Vec<u32>>,
    area_aliases: HashMap<u32, Vec<u32>>,
}

impl Names {
    /// `None` where the tags name nothing.
    pub fn read(&mut self, tags: Tags<'_>) -> Option<Box<Naming>> {
        let address = self.read_address(tags);
        let landmark = self.read_landmark(tags);
        let block_address = self.read_block_address(tags);
        let postcodes = self.read_postcodes(tags);
        let has_address = address.is_some() || block_address.is_some();
        if !has_address && landmark.is_none() && postcodes.is_empty() {
            return None;
        }
        Some(Box::new(Naming {
            landmark,
            address,
            block_address,
            postcodes,
        }))
    }

    fn read_address(&mut self, tags: Tags<'_>) -> Option<StreetAddress> {
        let street = street_of(tags)?;
        let number = tags.get("addr:housenumber")?;
        Some(self.address(street, number, tags))
    }

    fn read_block_address(&mut self, tags: Tags<'_>) -> Option<StreetAddress> {
        let house = BlockHouse::of(tags)?;
        Some(self.address(&house.area, &house.number, tags))
    }

    fn address(&mut self, street: &str, number: &str, tags: Tags<'_>) -> StreetAddress {
        let postcode = tags.get("addr:postcode").unwrap_or_default();
        StreetAddress {
            street: self.texts.number(street),
            house: House {
                point: Point::default(),
                number: self.texts.number(number),
                town: self.texts.number(town_of(tags).unwrap_or_default()),
                postcode: self.texts.number(postcode),
            },
        }
    }

    fn read_postcodes(&mut self, tags: Tags<'_>) -> Vec<PostcodeUse> {
        postcodes_of(tags)
            .map(|code| PostcodeUse {
                code: self.texts.number(code),
                town: self.texts.number(town_of(tags).unwrap_or_default()),
                point: Point::default(),
            })
            .collect()
    }

    /// A house that is not mapped itself, with the tags that it would have.
    pub fn add_interpolated(&mut self, tags: Tags<'_>, point: Point) {
        if let Some(mut address) = self.read_address(tags) {
            address.house.point = point;
            self.interpolated.push(address);
        }
    }

    /// The district `錦糸三丁目`, or `Kinshi 3`, tells that addresses in 錦糸 are also in Kinshi.
    fn read_area_aliases(&mut self, name: &str, tags: Tags<'_>) {
        if name.is_ascii() {
            return;
        }
        let (area, _) = block_address::split_area(name);
        let area = self.texts.number(&area);
        for alias in landmarks::area_aliases(tags) {
            let (alias, _) = block_address::split_area(alias);
            let alias = self.texts.number(&alias);
            let known = self.area_aliases.entry(area).or_default();
            if !known.contains(&alias) {
                known.push(alias);
            }
        }
    }

    fn read_landmark(&mut self, tags: Tags<'_>) -> Option<EntryDraft> {
        let name = tags.first(&["name", "addr:housename"])?;
        let classified = landmarks::classify(tags)?;
        if classified.landmark == Landmark::District {
            self.read_area_aliases(name, tags);
        }
        let entry = Entry {
            point: Point::default(),
            landmark: classified.landmark as u32,
            name: self.texts.number(name),
            town: self.texts.number(town_of(tags).unwrap_or_default()),
            kind: self.texts.number(&classified.kind.replace('_', " ")),
            address: self.texts.number(street_of(tags).unwrap_or_default()),
        };
        let aliases = self.read_aliases(tags);
        Some(EntryDraft { entry, aliases })
    }

    fn read_aliases(&mut self, tags: Tags<'_>) -> Vec<u32> {
        let aliases = landmarks::aliases(tags);
        aliases.iter().map(|name| self.texts.number(name)).collect()
    }

    pub fn read_street(&mut self, name: &str, tags: Tags<'_>) {
        let aliases = self.read_aliases(tags);
        if aliases.is_empty() {
            return;
        }
        let street = self.texts.number(name);
        let known = self.street_aliases.entry(street).or_default();
        known.extend(aliases);
        known.sort_unstable();
        known.dedup();
    }

    pub fn place(&mut self, naming: Naming, point: Point) {
        if let Some(mut landmark) = naming.landmark {
            landmark.entry.point = point;
            self.landmarks.push(landmark);
        }
        if let Some(mut address) = naming.address {
            address.house.point = point;
            self.addresses.push(address);
        }
        if let Some(mut address) = naming.block_address {
            address.house.point = point;
            self.block_addresses.push(address);
        }
        for postcode in naming.postcodes {
            self.postcodes.push(PostcodeUse { point, ..postcode });
        }
    }

    pub fn place_streets(&mut self, edges: &[EdgeDraft], road_names: &Interner) {
        for draft in edges {
            if draft.edge.name == 0 || draft.edge.class() == RoadClass::Ferry {
                continue;
            }
            let street = self.texts.number(road_names.text(draft.edge.name));
            self.add_corner(street, draft.first_point());
            self.add_corner(street, draft.last_point());
            // A long edge needs points along it, or its two ends would count as two streets.
            for pair in draft.shape.windows(2) {
                if GridCell::of(pair[0]) != GridCell::of(pair[1]) {
                    self.add_corner(street, pair[1]);
                }
            }
        }
    }

    fn add_corner(&mut self, street: u32, point: Point) {
        self.corners.push(StreetCorner { street, point });
    }

    pub fn house_count(&self) -> usize {
        self.addresses.len() + self.block_addresses.len()
    }

    /// The streets come first among the entries, then the areas of block addresses, the landmarks
    /// and the postcodes.
    pub fn build(mut self) -> Gazetteer {
        let postcodes = postcodes::entries(mem::take(&mut self.postcodes), &mut self.texts);
        let corners = mem::take(&mut self.corners);
        let mut addresses = mem::take(&mut self.addresses);
        addresses.extend(mem::take(&mut self.interpolated));
        let mut streets = self.group(corners, addresses);
        let block_addresses = mem::take(&mut self.block_addresses);
        let areas = self.group(Vec::new(), block_addresses);

        let mut drafts = Vec::new();
        for street in &streets {
            drafts.push(draft(street, Landmark::Street, &self.street_aliases));
        }
        for area in &areas {
            drafts.push(draft(area, Landmark::Blocks, &self.area_aliases));
        }
        streets.extend(areas);
        drafts.extend(mem::take(&mut self.landmarks));
        for entry in postcodes {
            let aliases = Vec::new();
            drafts.push(EntryDraft { entry, aliases });
        }
        give_towns(&mut drafts);
        let entries_by_key = self.index_by_key(&drafts);

        // Every entry has a list of houses and one of corners, which for a landmark are empty.
        streets.resize_with(drafts.len(), || StreetDraft::named(0));
        let houses = streets.iter().map(|street| street.houses.iter().copied());
        let corners = streets.iter().map(|street| street.corners.iter().copied());
        let entries: Vec<Entry> = drafts.into_iter().map(|draft| draft.entry).collect();
        Gazetteer {
            beacons: beacons_among(&entries),
            entries: entries.into(),
            houses: Lists::from_lists(houses),
            corners: Lists::from_lists(corners),
            texts: self.texts.to_texts(),
            keys: Texts::from_texts(entries_by_key.keys()),
            trigrams: index_by_trigram(entries_by_key.keys()),
            named: Lists::from_lists(entries_by_key.into_values()),
        }
    }

    /// Groups the corners and addresses into streets. Spellings that read alike are one street.
    fn group(
        &self,
        mut corners: Vec<StreetCorner>,
        mut addresses: Vec<StreetAddress>,
    ) -> Vec<StreetDraft> {
        corners.sort_unstable();
        corners.dedup();
        addresses.sort_by_key(|address| address.street);

        let mut streets = BTreeMap::new();
        for corners in corners.chunk_by(|a, b| a.street == b.street) {
            let street = self.street_called(corners[0].street, &mut streets);
            street
                .corners
                .extend(corners.iter().map(|corner| corner.point));
        }
        for addresses in addresses.chunk_by(|a, b| a.street == b.street) {
            let street = self.street_called(addresses[0].street, &mut streets);
            street
                .houses
                .extend(addresses.iter().map(|address| address.house));
        }
        // Splitting copies every street, so make room first.
        drop(corners);
        drop(addresses);
        streets
            .into_values()
            .flat_map(StreetDraft::split_by_distance)
            .collect()
    }

    fn street_called<'a>(
        &self,
        name: u32,
        streets: &'a mut BTreeMap<String, StreetDraft>,
    ) -> &'a mut StreetDraft {
        let key = words::squashed(&words::plain(self.texts.text(name)));
        streets
            .entry(key)
            .or_insert_with(|| StreetDraft::named(name))
    }

    /// For each name in its plain form, the entries that go by it.
    fn index_by_key(&self, drafts: &[EntryDraft]) -> BTreeMap<String, Vec<u32>> {
        let mut entries_by_key: BTreeMap<String, Vec<u32>> = BTreeMap::new();
        for (index, draft) in (0..).zip(drafts) {
            for name in draft.aliases.iter().chain([&draft.entry.name]) {
                let key = key_of(&draft.entry, self.texts.text(*name));
                if key.is_empty() {
                    continue;
                }
                let entries = entries_by_key.entry(key).or_default();
                if entries.last() != Some(&index) {
                    entries.push(index);
                }
            }
        }
        entries_by_key
    }
}

fn draft(street: &StreetDraft, landmark: Landmark, aliases: &HashMap<u32, Vec<u32>>) -> EntryDraft {
    EntryDraft {
        entry: street.entry(landmark),
        aliases: aliases.get(&street.name).cloned().unwrap_or_default(),
    }
}

fn key_of(entry: &Entry, name: &str) -> String {
    match entry.landmark() {
        Landmark::Postcode => postcode::key(name).unwrap_or_default(),
        _ => words::plain(name),
    }
}

/// For each trigram code, the keys that hold it.
fn index_by_trigram<'a>(keys: impl Iterator<Item = &'a String>) -> Lists<u32> {
    let mut keys_by_trigram = vec![Vec::new(); words::TRIGRAMS];
    for (index, key) in (0..).zip(keys) {
        // A postcode that is nearly right is another postcode.
        if postcode::is_key(key) {
            continue;
        }
        for code in words::trigrams(&words::squashed(key)) {
            keys_by_trigram[code].push(index);
        }
    }
    Lists::from_lists(keys_by_trigram)
}

type TownIndex = RTree<GeomWithData<[f64; 2], Entry>>;

/// Gives the nearest town to each entry whose address names none.
fn give_towns(drafts: &mut [EntryDraft]) {
    let towns = drafts
        .iter()
        .map(|draft| draft.entry)
        .filter(|entry| entry.landmark() == Landmark::Town)
        .map(|town| GeomWithData::new(flattened(town.point), town));
    let towns = TownIndex::bulk_load(towns.collect());
    for EntryDraft { entry, .. } in drafts {
        if entry.town == 0
            && entry.landmark() != Landmark::Town
            && let Some(town) = nearest_town(&towns, entry.point)
        {
            entry.town = town;
        }
    }
}

/// The name of the nearest town within reach.
fn nearest_town(towns: &TownIndex, point: Point) -> Option<u32> {
    let mut nearest = None;
    let mut least_distance = TOWN_REACH;
    for town in towns
        .nearest_neighbor_iter(&flattened(point))
        .take(TOWN_CANDIDATES)
    {
        let distance = town.data.point.distance_to(point);
        if distance < least_distance {
            least_distance = distance;
            nearest = Some(town.data.name);
        }
    }
    nearest
}

/// Degrees east and north, with the first scaled to be as long as the second.
fn flattened(point: Point) -> [f64; 2] {
    [point.lon() * point.lat().to_radians().cos(), point.lat()]
}
