//! An entry of the gazetteer that a search found, and how it is shown.

use crate::base::geo::Point;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::About;
use crate::region::gazetteer::{Gazetteer, House, Landmark};

/// The number of the empty string among the gazetteer's texts.
pub const NO_TEXT: u32 = 0;

#[derive(Clone)]
pub struct Hit {
    /// How badly it fits what was typed: 0 for exactly.
    pub cost: f32,
    pub entry: usize,
    pub point: Point,
    pub is_approximate: bool,
    pub house: Option<House>,
    /// The number that was typed, where the map lacks it.
    pub missing_number: Option<String>,
    /// The other street of a corner.
    pub crossing: Option<usize>,
    /// The start of a block address, such as `3-8`, where that is all that is known.
    pub block: Option<String>,
}

impl Hit {
    pub fn new(entry: usize, point: Point, cost: f32) -> Self {
        Self {
            cost,
            entry,
            point,
            is_approximate: false,
            house: None,
            missing_number: None,
            crossing: None,
            block: None,
        }
    }

    pub fn at_house(entry: usize, house: House) -> Self {
        Self {
            house: Some(house),
            ..Self::new(entry, house.point, 0.0)
        }
    }

    pub fn landmark(&self, gazetteer: &Gazetteer) -> Landmark {
        gazetteer.entries[self.entry].landmark()
    }

    /// Whether it is all of its entry, and not a house, a block or a corner of it.
    pub fn is_whole_entry(&self) -> bool {
        let has_number = self.house.is_some() || self.missing_number.is_some();
        !has_number && self.crossing.is_none() && self.block.is_none()
    }

    /// The number of a text.
    pub fn town(&self, gazetteer: &Gazetteer) -> u32 {
        match self.house {
            Some(house) if house.town != NO_TEXT => house.town,
            _ => gazetteer.entries[self.entry].town,
        }
    }

    /// The first part of its label.
    pub fn name(&self, gazetteer: &Gazetteer, about: &About) -> String {
        let texts = &gazetteer.texts;
        let entry = &gazetteer.entries[self.entry];
        let name = texts.text(entry.name);
        let kind = texts.text(entry.kind);
        if let Some(house) = self.house {
            about.address(name, texts.text(house.number))
        } else if let Some(block) = &self.block {
            about.address(name, block)
        } else if let Some(crossing) = self.crossing {
            let other_street = texts.text(gazetteer.entries[crossing].name);
            format!("{name} & {other_street}")
        } else if let Some(number) = &self.missing_number {
            tr!(
                Language::english(),
                "place-without-house",
                street = name,
                number = number
            )
        } else if entry.kind != NO_TEXT && !words::plain(name).contains(kind) {
            format!("{name} ({kind})")
        } else {
            name.into()
        }
    }
}
