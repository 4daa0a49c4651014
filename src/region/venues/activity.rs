//! One kind of stop, and how tags show that a place is of that kind.

use super::needs::Needs;
use super::rule::{Rule, any_holds};
use super::starts::Starts;
use crate::base::hours::Hours;
use crate::base::tags::Tags;
use crate::base::units::{Meters, Minutes};
use crate::base::words;

/// In `gives_way_to`, it stands for every cuisine.
const ANY_CUISINE: &str = "cuisine";
/// Every place to eat or drink is of one of these kinds.
const REFRESHMENTS: [&str; 7] = [
    "restaurant",
    "brunch",
    "cafe",
    "fast food",
    "ice cream",
    "bar",
    "pub",
];
const SHORTEST_HINT: usize = 5;

/// `config/activities.toml` explains the fields. Every name in it is in plain words.
#[derive(Clone, Debug, Default)]
pub struct Activity {
    pub name: String,
    pub emoji: String,
    pub(super) synonyms: Vec<String>,
    pub minutes: Minutes,
    pub(super) any: Vec<Rule>,
    pub(super) none: Vec<Rule>,
    pub needs: Needs,
    pub(super) unnamed_from_m2: Option<u32>,
    pub(super) smallest_m2: u32,
    pub(super) farthest_from_way: Option<Meters>,
    pub needs_daylight: bool,
    pub is_free: bool,
    pub starts: Starts,
    pub has_own_starts: bool,
    /// For a place whose hours are not mapped. With none, it is taken to be always open.
    pub usually_open: Option<Hours>,
    pub has_own_hours: bool,
    /// Whether it is what `only_by_name` keeps out of every other activity.
    pub is_for_adults: bool,
    pub is_countable: bool,
    pub(super) gives_way_to: Vec<String>,
    pub(super) goes_with: Vec<String>,
    /// Whether its name and synonyms are values of the `cuisine` tag.
    pub is_cuisine: bool,
    /// Further cuisines that whoever rules this one out does not want.
    pub(super) covers: Vec<String>,
    /// Whether it comes from an `activities.toml`, and not from the narrower kinds.
    pub is_basic: bool,
    /// What stands in for it on a map that lacks it.
    pub broader: Option<String>,
    /// The activity whose venues it chooses from, if it has no rules of its own.
    pub same_venues_as: Option<String>,
    /// Those that it is like, the nearest first.
    pub ancestors: Vec<String>,
}

impl Activity {
    /// Its name, then its synonyms.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.name)
            .chain(&self.synonyms)
            .map(String::as_str)
    }

    /// Whether a plain word, or its singular, is this activity's name or a synonym.
    pub fn goes_by(&self, word: &str) -> bool {
        self.names()
            .any(|name| name == word || word.strip_suffix('s') == Some(name))
    }

    /// Whether it is that activity, or comes from it.
    pub fn is(&self, name: &str) -> bool {
        self.name == name || self.ancestors.iter().any(|ancestor| ancestor == name)
    }

    /// The broadest activity that it comes from, or itself.
    pub fn root(&self) -> &str {
        self.ancestors.last().unwrap_or(&self.name)
    }

    /// Whether it takes in that cuisine, as Italian does pizza.
    pub fn covers(&self, other: &Self) -> bool {
        self.covers.contains(&other.name)
    }

    pub fn is_refreshment(&self) -> bool {
        REFRESHMENTS.iter().any(|name| self.is(name))
    }

    /// Whether it says what the group will do more than where: `dinner`, `drinks`, `a walk`.
    pub fn is_vague(&self) -> bool {
        !self.is_countable && !self.gives_way_to.is_empty()
    }

    /// Whether the two together mean `other`, as `sushi dinner` means sushi.
    pub fn gives_way_to(&self, other: &Self) -> bool {
        let mut names = self.gives_way_to.iter();
        other.ancestors.contains(&self.name)
            || names.any(|name| other.is(name) || (name == ANY_CUISINE && other.is_cuisine))
    }

    /// Whether it is had at `other`, as the cake of `coffee and cake` is.
    pub fn goes_with(&self, other: &Self) -> bool {
        self.goes_with.iter().any(|name| other.is(name))
    }

    /// `square_meters` is 0 for a place that is mapped as a point.
    pub(super) fn suits(&self, tags: Tags<'_>, square_meters: u32) -> bool {
        if !any_holds(&self.any, tags) || any_holds(&self.none, tags) {
            return false;
        }
        let can_be_unnamed = self
            .unnamed_from_m2
            .is_some_and(|least| square_meters >= least);
        let is_large_enough = square_meters == 0 || square_meters >= self.smallest_m2;
        (tags.get("name").is_some() || can_be_unnamed)
            && is_large_enough
            && (!self.is_cuisine || self.is_served(tags))
    }

    /// A looser test, which a chain passes too, and a pizzeria whose cuisine is not mapped.
    pub(super) fn resembles(&self, tags: Tags<'_>) -> bool {
        if !any_holds(&self.any, tags) {
            return false;
        }
        if !self.is_cuisine || self.is_served(tags) {
            return true;
        }
        let name = words::plain(tags.get("name").unwrap_or_default());
        let mut cuisines = tags.list("cuisine").map(words::plain);
        cuisines.any(|cuisine| self.covers.contains(&cuisine))
            || self.synonyms.iter().any(|word| {
                word.len() > SHORTEST_HINT && name.contains(word) && !tags.has("cuisine")
            })
            || std::iter::once(&self.name)
                .chain(&self.covers)
                .any(|cuisine| name.contains(hint(cuisine)))
    }

    fn is_served(&self, tags: Tags<'_>) -> bool {
        tags.list("cuisine")
            .any(|cuisine| self.goes_by(&words::plain(cuisine)))
    }
}

/// What the name of a place with this cuisine may hold: `pizz`, `italia`.
fn hint(cuisine: &str) -> &str {
    match cuisine.strip_suffix(['a', 'n']) {
        Some(stem) if cuisine.len() >= SHORTEST_HINT => stem,
        _ => cuisine,
    }
}
