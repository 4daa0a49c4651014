//! What a word or a phrase can stand for.

use serde::Deserialize;

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    /// By its name in the catalogue of activities, as a wish is.
    Activity(String),
    Quality(String),
    Number(u32),
    Role(Role),
}

impl Meaning {
    /// Whether it says something of a venue.
    pub fn is_content(&self) -> bool {
        matches!(self, Self::Activity(_) | Self::Quality(_))
    }
}

/// The keys of a vocabulary's `grammar`. Of two roles for one word, the earlier holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Then,
    And,
    Or,
    Not,
    /// `drinks after dinner`.
    After,
    /// `drinks before dinner`.
    Before,
    /// `dinner, but before that drinks`.
    Earlier,
    First,
    Last,
    Near,
    At,
    With,
    For,
    Crawl,
    /// Follows the size of the group.
    People,
    Stars,
    Reviews,
    /// `a`, after which comes a kind of place and not a name.
    Indefinite,
    AnyOrder,
    /// `my place`, which is a stop even by itself.
    OwnPlace,
    /// `home`, which is a stop only after `at`.
    Home,
    Filler,
}

impl Role {
    pub fn is_about_order(self) -> bool {
        matches!(
            self,
            Self::Then | Self::After | Self::Before | Self::Earlier | Self::First | Self::Last
        )
    }
}
