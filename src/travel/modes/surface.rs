//! What a way is paved with, as far as that changes anyone's speed.

use crate::base::tags::Tags;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Surface {
    Smooth,
    /// Setts, compacted gravel.
    Uneven,
    /// Loose gravel, earth, grass.
    Rough,
    /// Sand, mud.
    Soft,
}

impl Surface {
    pub fn of(highway: &str, tags: Tags<'_>) -> Self {
        if let Some(material) = tags.get("surface") {
            return Self::of_material(material);
        }
        match tags.get("tracktype") {
            Some("grade1") => Self::Smooth,
            Some("grade2") => Self::Uneven,
            Some(_) => Self::Rough,
            None if highway == "track" => Self::Uneven,
            None => Self::Smooth,
        }
    }

    fn of_material(material: &str) -> Self {
        match material {
            "sett" | "cobblestone" | "unhewn_cobblestone" | "compacted" | "fine_gravel"
            | "wood" | "grass_paver" => Self::Uneven,
            "unpaved" | "gravel" | "pebblestone" | "ground" | "dirt" | "earth" | "grass"
            | "rock" | "woodchips" => Self::Rough,
            "sand" | "mud" => Self::Soft,
            _ => Self::Smooth,
        }
    }
}
