//! What a stop asks of its venue, beyond the activity.

use super::activity::Activity;
use super::catalogue::ActivityCatalogue;
use super::venue::{Venue, VenueId};
use crate::base::geo::{Bounds, Point};
use crate::base::tags::Tags;
use crate::base::units::Meters;
use crate::base::words;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Criteria {
    /// What to choose among. If it is empty, that is the stop's activity.
    pub any_of: Vec<Trait>,
    /// A venue has at least one trait of each list.
    pub all_of: Vec<Vec<Trait>>,
    pub none_of: Vec<Trait>,
    pub near: Option<Vicinity>,
}

/// Which venues a stop chooses from, wherever they are.
#[derive(Clone, Debug, PartialEq)]
pub struct VenueQuery {
    /// Empty if the criteria alone say what to choose among.
    pub activity: String,
    pub criteria: Criteria,
    /// Whether those behind another place's gate are among them.
    pub includes_gated: bool,
}

impl VenueQuery {
    /// All that suit the activity, and that anyone can walk into.
    pub fn of(activity: &Activity) -> Self {
        Self::narrowed(activity, &Criteria::default())
    }

    pub fn narrowed(activity: &Activity, criteria: &Criteria) -> Self {
        Self {
            activity: activity.name.clone(),
            criteria: criteria.clone(),
            includes_gated: false,
        }
    }
}

/// Something that a venue may be or have. Its words are plain.
#[derive(Clone, Debug, PartialEq)]
pub enum Trait {
    Activity(String),
    Quality(String),
    /// A value of that tag, at any place to eat.
    Cuisine(String),
    Sport(String),
    /// Words in its name or its brand.
    Named(String),
    /// One of several places that go by a name, such as the branches of a chain.
    Among {
        name: String,
        ids: Vec<VenueId>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Vicinity {
    pub name: String,
    pub points: Vec<Point>,
    pub radius: Meters,
}

impl Vicinity {
    pub fn distance_to(&self, point: Point) -> Meters {
        let nearest = point.nearest(self.points.iter().copied());
        nearest.map_or(Meters(f64::INFINITY), |own| own.distance_to(point))
    }

    /// A box that holds all of it.
    pub fn bounds(&self) -> Bounds {
        let middles = Bounds::of(self.points.iter().copied());
        middles.widened(self.radius * 1.01)
    }
}

impl Criteria {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Whether one of the venues to choose among meets the rest.
    pub(super) fn admit(
        &self,
        venue: &Venue,
        tags: Tags<'_>,
        catalogue: &ActivityCatalogue,
    ) -> bool {
        let has = |wanted: &Trait| wanted.is_had(venue, tags, catalogue);
        self.near
            .as_ref()
            .is_none_or(|near| near.distance_to(venue.point) <= near.radius)
            && self.all_of.iter().all(|traits| traits.iter().any(has))
            && !self.none_of.iter().any(has)
    }
}

impl Trait {
    pub fn name(&self) -> &str {
        match self {
            Self::Activity(name)
            | Self::Quality(name)
            | Self::Cuisine(name)
            | Self::Sport(name)
            | Self::Named(name)
            | Self::Among { name, .. } => name,
        }
    }

    /// The activity of a stop that asks only for this.
    pub fn activity<'a>(&self, catalogue: &'a ActivityCatalogue) -> Option<&'a Activity> {
        match self {
            Self::Activity(name) => catalogue.named(name),
            Self::Quality(name) => catalogue.named(catalogue.quality(name)?.implies.as_ref()?),
            Self::Cuisine(_) => catalogue.named("restaurant"),
            Self::Sport(_) => catalogue.named("sport"),
            Self::Named(_) | Self::Among { .. } => None,
        }
    }

    /// `tags` is empty for a venue that only imported data knows.
    pub(super) fn is_had(
        &self,
        venue: &Venue,
        tags: Tags<'_>,
        catalogue: &ActivityCatalogue,
    ) -> bool {
        match self {
            Self::Activity(name) | Self::Cuisine(name) => {
                venue.traits.contains(name)
                    || catalogue
                        .named(name)
                        .is_some_and(|activity| catalogue.base_of(activity).resembles(tags))
            }
            Self::Quality(name) => catalogue
                .quality(name)
                .is_some_and(|quality| quality.is_met(venue, tags)),
            Self::Sport(name) => tags.list("sport").any(|sport| words::plain(sport) == *name),
            Self::Named(wanted) => {
                let brand = tags.get("brand").unwrap_or_default();
                let names = words::plain(&format!("{} {brand}", venue.name));
                let stem = wanted.strip_suffix('s').unwrap_or(wanted);
                names.replace(' ', "").contains(&stem.replace(' ', ""))
            }
            Self::Among { ids, .. } => ids.contains(&venue.id),
        }
    }
}
