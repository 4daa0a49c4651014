//! An entry of the gazetteer that a search found, and how it is shown.

use crate::base::geo::Point;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::About;
use crate::region::gazetteer::{Gazetteer, House};

/// The number of the empty string among the gazetteer's texts.
pub const NO_TEXT: u32 = 0;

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
        }
    }

    /// Its name, its address and its town, as far as it has them.
    pub fn label(&self, gazetteer: &Gazetteer, about: &About) -> String {
        let entry = &gazetteer.entries[self.entry];
        let town = match self.house {
            Some(house) if house.town != NO_TEXT => house.town,
            _ => entry.town,
        };
        let name = self.name(gazetteer, about);
        let mut parts = vec![
            &name,
            gazetteer.texts.text(entry.address),
            gazetteer.texts.text(town),
        ];
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }

    fn name(&self, gazetteer: &Gazetteer, about: &About) -> String {
        let texts = &gazetteer.texts;
        let entry = &gazetteer.entries[self.entry];
        let name = texts.text(entry.name);
        let kind = texts.text(entry.kind);
        if let Some(house) = self.house {
            about.address(name, texts.text(house.number))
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
