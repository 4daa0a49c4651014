//! How much a place is worth going to, within its kind, judged without stars. `docs/model.md` lists
//! the weights.

use crate::base::tags::Tags;

/// Tags that someone adds who cares about a place to eat or drink.
const DETAIL_KEYS: [&str; 10] = [
    "outdoor_seating",
    "wheelchair",
    "diet:vegetarian",
    "diet:vegan",
    "reservation",
    "description",
    "email",
    "contact:email",
    "contact:instagram",
    "contact:facebook",
];
const WEBSITE_KEYS: [&str; 3] = ["website", "contact:website", "url"];
/// A museum with none of these may be a room that is seldom shown.
const VISITOR_KEYS: [&str; 5] = ["opening_hours", "fee", "charge", "phone", "contact:phone"];
/// A park with none of these, and no Wikidata item, may be an institution's lawn.
const PUBLIC_PARK_KEYS: [&str; 4] = ["opening_hours", "operator", "access", "website"];
const OUTDOORS: [&str; 5] = ["park", "garden", "nature_reserve", "playground", "dog_park"];
/// What a guidebook passes over, however well it is mapped.
const MINOR_SIGHTS: [&str; 8] = [
    "memorial",
    "wayside_cross",
    "wayside_shrine",
    "boundary_stone",
    "milestone",
    "tomb",
    "plaque",
    "cannon",
];
/// A signal counts as a reason from this much of its full strength.
const TELLING: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Appeal {
    /// From 0 to 100.
    pub hundredths: u8,
    /// A bit for each [`Attraction`].
    reasons: u8,
}

/// Why a place appeals, the weightiest first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attraction {
    Saved,
    Famous,
    Known,
    Heritage,
    Spacious,
    Independent,
    WellKept,
    LivelyStreet,
}

/// What the map says of a place.
pub struct Signals<'a> {
    pub tags: Tags<'a>,
    pub square_meters: u32,
    pub is_refreshment: bool,
    /// How many places to eat or drink are close by.
    pub neighbours: usize,
    /// Whether it lies within a sight, or on a campus.
    pub is_a_part: bool,
    /// Whether no way leads near it, as with a tower on an islet.
    pub is_off_the_paths: bool,
}

/// An appeal that is being added up.
#[derive(Default)]
struct Tally {
    score: f64,
    reasons: u8,
}

impl Appeal {
    /// That of a place of which nothing is known.
    pub const ORDINARY: Self = Self {
        hundredths: 35,
        reasons: 0,
    };

    pub fn of(signals: &Signals<'_>) -> Self {
        let mut tally = Tally::default();
        if signals.is_refreshment {
            tally.add_for_refreshment(signals);
        } else if signals.tags.is("leisure", &OUTDOORS) {
            tally.add_for_park(signals);
        } else {
            tally.add_for_sight(signals);
        }
        tally.appeal()
    }

    /// With a year's page views, and whether the group has saved it.
    pub fn informed(self, page_views: Option<u64>, is_saved: bool) -> Self {
        let mut tally = Tally {
            score: self.score(),
            reasons: self.reasons,
        };
        if let Some(views) = page_views {
            tally.add(
                0.25,
                share_on_log_scale(views as f64, 1e3, 1e6),
                Some(Attraction::Famous),
            );
        }
        tally.add(0.4, is_saved, Some(Attraction::Saved));
        tally.appeal()
    }

    /// From 0 to 1.
    pub fn score(self) -> f64 {
        f64::from(self.hundredths) / 100.0
    }

    pub fn reasons(self) -> Vec<Attraction> {
        let mut reasons = Attraction::ALL.to_vec();
        reasons.retain(|reason| self.reasons & reason.bit() != 0);
        if reasons.contains(&Attraction::Famous) {
            reasons.retain(|reason| *reason != Attraction::Known);
        }
        reasons
    }
}

impl Attraction {
    const ALL: [Self; 8] = [
        Self::Saved,
        Self::Famous,
        Self::Known,
        Self::Heritage,
        Self::Spacious,
        Self::Independent,
        Self::WellKept,
        Self::LivelyStreet,
    ];

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

impl Tally {
    /// `strength` is from 0 to 1.
    fn add(&mut self, weight: f64, strength: impl Into<f64>, reason: Option<Attraction>) {
        let strength = strength.into();
        self.score += weight * strength;
        if let Some(reason) = reason.filter(|_| strength >= TELLING) {
            self.reasons |= reason.bit();
        }
    }

    fn appeal(self) -> Appeal {
        Appeal {
            hundredths: (self.score.clamp(0.0, 1.0) * 100.0).round() as u8,
            reasons: self.reasons,
        }
    }

    fn add_for_sight(&mut self, signals: &Signals<'_>) {
        let tags = signals.tags;
        self.add(0.1, tags.has("name"), None);
        self.add(0.15, is_in_wikidata(tags), None);
        self.add(0.15, tags.has("wikipedia"), Some(Attraction::Known));
        self.add(0.2, share(translations(tags), 6), Some(Attraction::Famous));
        self.add(0.1, share(tags.iter().count(), 20), None);
        self.add(
            0.1,
            share_on_log_scale(signals.square_meters.into(), 100.0, 1e4),
            None,
        );
        self.add(
            0.08,
            tags.has("heritage") || tags.has("listed_status"),
            Some(Attraction::Heritage),
        );
        // These show that it takes visitors.
        self.add(0.1, tags.has("opening_hours"), None);
        self.add(0.07, tags.first(&WEBSITE_KEYS).is_some(), None);
        let is_a_museum = tags.is("tourism", &["museum", "zoo", "aquarium"]);
        let takes_visitors = is_a_museum && tags.first(&VISITOR_KEYS).is_some();
        let is_a_castle = tags.is("historic", &["castle", "palace"]);
        self.add(0.1, takes_visitors || is_a_castle, None);
        if tags.is("tourism", &["gallery"])
            || tags.is("historic", &MINOR_SIGHTS)
            || tags.first(&["office", "highway", "bridge"]).is_some()
            || signals.is_a_part
            || signals.is_off_the_paths
        {
            self.score /= 2.0;
        }
    }

    fn add_for_park(&mut self, signals: &Signals<'_>) {
        let tags = signals.tags;
        let room = share_on_log_scale(signals.square_meters.into(), 2e3, 1e5);
        let seems_public = is_in_wikidata(tags) || tags.first(&PUBLIC_PARK_KEYS).is_some();
        self.add(0.05, tags.has("name"), None);
        self.add(0.1, seems_public, None);
        self.add(0.55, room, Some(Attraction::Spacious));
        self.add(0.1, is_in_wikidata(tags), None);
        self.add(0.1, tags.has("wikipedia"), Some(Attraction::Known));
        self.add(0.1, share(translations(tags), 4), Some(Attraction::Famous));
    }

    fn add_for_refreshment(&mut self, signals: &Signals<'_>) {
        let tags = signals.tags;
        let is_a_chain =
            tags.has("brand") || tags.has("brand:wikidata") || tags.has("drive_through");
        let details = DETAIL_KEYS
            .iter()
            .filter(|key| tags.get(key).is_some())
            .count();
        let care = 0.35 * f64::from(tags.has("opening_hours"))
            + 0.3 * f64::from(tags.first(&WEBSITE_KEYS).is_some())
            + 0.1 * f64::from(tags.has("cuisine") || tags.has("real_ale"))
            + 0.25 * share(details, 3);
        // A chain's entry is kept by its head office.
        self.add(
            if is_a_chain { 0.1 } else { 0.3 },
            care,
            (!is_a_chain).then_some(Attraction::WellKept),
        );
        // An entry with nothing but a name may be anything, such as a club's back room.
        self.add(
            0.15,
            !is_a_chain && care > 0.0,
            Some(Attraction::Independent),
        );
        self.add(0.1, tags.has("name"), None);
        self.add(
            0.15,
            share(signals.neighbours, 10),
            Some(Attraction::LivelyStreet),
        );
        self.add(
            0.15,
            !is_a_chain && is_in_wikidata(tags),
            Some(Attraction::Known),
        );
        self.add(
            0.05,
            tags.has("heritage") || tags.has("historic"),
            Some(Attraction::Heritage),
        );
        if signals.is_a_part || tags.is("amenity", &["fast_food"]) {
            self.score /= 2.0;
        }
    }
}

fn is_in_wikidata(tags: Tags<'_>) -> bool {
    tags.has("wikidata") || tags.has("wikipedia")
}

fn translations(tags: Tags<'_>) -> usize {
    tags.iter()
        .filter(|(key, _)| key.starts_with("name:"))
        .count()
}

fn share(count: usize, full: usize) -> f64 {
    count.min(full) as f64 / full as f64
}

fn share_on_log_scale(amount: f64, least: f64, full: f64) -> f64 {
    (amount.clamp(least, full) / least).ln() / (full / least).ln()
}
