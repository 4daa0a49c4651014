//! What a member can need of a venue. Each is worded as a trait of the venue, never of the person.

use serde::{Deserialize, Serialize};

use crate::language::{Text, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Need {
    StepFree,
    Kids,
    Vegetarian,
    Vegan,
    Halal,
    GlutenFree,
    OutdoorSeating,
    Dogs,
    Wifi,
    Parking,
}

impl Need {
    pub const ALL: [Self; 10] = [
        Self::StepFree,
        Self::Kids,
        Self::Vegetarian,
        Self::Vegan,
        Self::Halal,
        Self::GlutenFree,
        Self::OutdoorSeating,
        Self::Dogs,
        Self::Wifi,
        Self::Parking,
    ];

    /// Its name in plain words, as in a table's header.
    pub fn plain(self) -> &'static str {
        match self {
            Self::StepFree => "step free",
            Self::Kids => "kids",
            Self::Vegetarian => "vegetarian",
            Self::Vegan => "vegan",
            Self::Halal => "halal",
            Self::GlutenFree => "gluten free",
            Self::OutdoorSeating => "outdoor seating",
            Self::Dogs => "dogs",
            Self::Wifi => "wifi",
            Self::Parking => "parking",
        }
    }

    /// Its place in a set of [`Needs`].
    const fn bit(self) -> u16 {
        1 << self as u16
    }

    pub fn from_plain(plain: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|need| need.plain() == plain)
    }

    /// As it follows "known to be".
    pub fn quality(self) -> Text {
        match self {
            Self::StepFree => msg!("need-step-free-quality"),
            Self::Kids => msg!("need-kids-quality"),
            Self::Vegetarian => msg!("need-vegetarian-quality"),
            Self::Vegan => msg!("need-vegan-quality"),
            Self::Halal => msg!("need-halal-quality"),
            Self::GlutenFree => msg!("need-gluten-free-quality"),
            Self::OutdoorSeating => msg!("need-outdoor-seating-quality"),
            Self::Dogs => msg!("need-dogs-quality"),
            Self::Wifi => msg!("need-wifi-quality"),
            Self::Parking => msg!("need-parking-quality"),
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::StepFree => msg!("need-step-free"),
            Self::Kids => msg!("need-kids"),
            Self::Vegetarian => msg!("need-vegetarian"),
            Self::Vegan => msg!("need-vegan"),
            Self::Halal => msg!("need-halal"),
            Self::GlutenFree => msg!("need-gluten-free"),
            Self::OutdoorSeating => msg!("need-outdoor-seating"),
            Self::Dogs => msg!("need-dogs"),
            Self::Wifi => msg!("need-wifi"),
            Self::Parking => msg!("need-parking"),
        }
    }

    /// Whether a member who likes or dislikes `word` means this.
    pub(super) fn is_spelt(self, word: &str) -> bool {
        let other_spelling = match self {
            Self::StepFree => Some("step-free"),
            Self::Kids => Some("good for children"),
            Self::GlutenFree => Some("gluten-free"),
            Self::Dogs => Some("dogs welcome"),
            _ => None,
        };
        self.plain() == word || other_spelling == Some(word)
    }
}

/// A set of needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Need>", into = "Vec<Need>")]
pub struct Needs(u16);

impl Needs {
    /// A venue that is known to fail one of these is out, even if the activity does not ask that it
    /// be known to meet them.
    pub const ABOUT_GETTING_IN: Self =
        Self(Need::StepFree.bit() | Need::Kids.bit() | Need::Dogs.bit());

    pub fn has(self, need: Need) -> bool {
        self.0 & need.bit() != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn iter(self) -> impl Iterator<Item = Need> {
        Need::ALL.into_iter().filter(move |need| self.has(*need))
    }

    pub fn labels(self) -> Vec<Text> {
        self.iter().map(Need::label).collect()
    }
}

impl From<Need> for Needs {
    fn from(need: Need) -> Self {
        Self(need.bit())
    }
}

impl FromIterator<Need> for Needs {
    fn from_iter<I: IntoIterator<Item = Need>>(needs: I) -> Self {
        needs
            .into_iter()
            .map(Self::from)
            .fold(Self::default(), Self::or)
    }
}

impl From<Vec<Need>> for Needs {
    fn from(needs: Vec<Need>) -> Self {
        needs.into_iter().collect()
    }
}

impl From<Needs> for Vec<Need> {
    fn from(needs: Needs) -> Self {
        needs.iter().collect()
    }
}
