//! The stored index of named places and house numbers. Searching it is the job of `places`.

use std::io;

use bytemuck::{Pod, Zeroable};

use crate::base::array_file::{Array, Lists, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;

/// The numbers are stored in region files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Landmark {
    Town = 0,
    Station = 1,
    District = 2,
    Street = 3,
    Venue = 4,
    /// A bus stop, a car park or the like, which is often named after something better known.
    Stop = 5,
    /// A venue that has an encyclopedia article.
    Sight = 6,
    /// An area whose houses are numbered by block, and not by street.
    Blocks = 7,
    /// The middle of the places that have one postcode.
    Postcode = 8,
}

impl Landmark {
    const ALL: [Self; 9] = [
        Self::Town,
        Self::Station,
        Self::District,
        Self::Street,
        Self::Venue,
        Self::Stop,
        Self::Sight,
        Self::Blocks,
        Self::Postcode,
    ];

    pub fn is_settlement(self) -> bool {
        matches!(self, Self::Town | Self::District)
    }
}

/// Names, towns, details, numbers and postcodes are numbers in [`Gazetteer::texts`].
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Entry {
    pub point: Point,
    pub(super) landmark: u32,
    pub name: u32,
    pub town: u32,
    /// What a venue is, such as `cafe`.
    pub kind: u32,
    /// A venue's street and number.
    pub address: u32,
}

impl Entry {
    pub fn landmark(&self) -> Landmark {
        Landmark::ALL
            .get(self.landmark as usize)
            .copied()
            .unwrap_or(Landmark::Venue)
    }
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct House {
    pub point: Point,
    pub number: u32,
    pub town: u32,
    pub postcode: u32,
}

/// A town, a district or a station: the few entries that people find their way by.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Beacon {
    pub entry: Entry,
    /// Its place among the entries.
    pub index: u32,
}

pub(super) fn beacons_among(entries: &[Entry]) -> Array<Beacon> {
    let mut beacons = Vec::new();
    for (index, &entry) in (0..).zip(entries) {
        if entry.landmark().is_settlement() || entry.landmark() == Landmark::Station {
            beacons.push(Beacon { entry, index });
        }
    }
    beacons.into()
}

pub struct Gazetteer {
    pub entries: Array<Entry>,
    pub beacons: Array<Beacon>,
    /// By entry.
    pub houses: Lists<House>,
    /// By entry: where a street's edges end, from south to north.
    pub corners: Lists<Point>,
    pub texts: Texts,
    /// Every distinct name in its plain form, and every postcode's key, in order.
    pub keys: Texts,
    /// By key: the entries that go by it.
    pub named: Lists<u32>,
    /// By trigram code: the keys that hold it.
    pub trigrams: Lists<u32>,
}

impl Gazetteer {
    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("gazetteer.entries", self.entries.whole())?;
        file.array("gazetteer.beacons", self.beacons.whole())?;
        file.lists("gazetteer.houses", &self.houses)?;
        file.lists("gazetteer.corners", &self.corners)?;
        file.lists("gazetteer.texts", &self.texts)?;
        file.lists("gazetteer.keys", &self.keys)?;
        file.lists("gazetteer.named", &self.named)?;
        file.lists("gazetteer.trigrams", &self.trigrams)
    }

    /// A file of an earlier format has no list of beacons.
    pub(super) fn read(file: &Reader) -> Result<Self> {
        let entries = file.array("gazetteer.entries")?;
        let beacons = if file.has("gazetteer.beacons") {
            file.array("gazetteer.beacons")?
        } else {
            beacons_among(entries.whole())
        };
        Ok(Self {
            entries,
            beacons,
            houses: file.lists("gazetteer.houses")?,
            corners: file.lists("gazetteer.corners")?,
            texts: file.lists("gazetteer.texts")?,
            keys: file.lists("gazetteer.keys")?,
            named: file.lists("gazetteer.named")?,
            trigrams: file.lists("gazetteer.trigrams")?,
        })
    }

    /// The entries that go by exactly this key, with their positions.
    pub fn called(&self, key: &str) -> impl Iterator<Item = (usize, &Entry)> + use<'_> {
        let indices = match self.keys.position(key) {
            Some(position) => self.named.get(position),
            None => &[],
        };
        indices.iter().map(|index| self.entry_at(*index))
    }

    /// The entries with a key that begins so, in order of key.
    pub fn called_starting(&self, start: &str) -> impl Iterator<Item = (usize, &Entry)> {
        (self.keys.first_from(start)..self.keys.len())
            .take_while(move |key| self.keys.text(*key as u32).starts_with(start))
            .flat_map(|key| self.named.get(key))
            .map(|index| self.entry_at(*index))
    }

    fn entry_at(&self, index: u32) -> (usize, &Entry) {
        (index as usize, &self.entries[index as usize])
    }
}
