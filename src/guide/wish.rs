//! What is asked of one stop.

use chrono::{NaiveTime, TimeDelta, Timelike};

use crate::base::units::Minutes;
use crate::language::when::StopClock;
use crate::region::venues::{Activity, ActivityCatalogue, Criteria, Stars, Trait, Venue, VenueId};

/// The length of a stop at a venue that suits no activity.
pub const UNKNOWN_VISIT: Minutes = Minutes(60);
/// In words that the reader of stops reads back.
const UNNAMED_HOME: &str = "a home";
const LENGTH_STEP: u32 = 5;
/// Where both halves of the day suit alike, an earlier hour is after noon.
const FIRST_MORNING_HOUR: u32 = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Wish {
    /// Absent for a pinned venue of no known kind.
    pub activity: Option<String>,
    /// What the group will do there, where that says when: the dinner of `sushi for dinner`.
    pub occasion: Option<String>,
    /// The cake of `coffee and cake`.
    pub companion: Option<String>,
    pub criteria: Criteria,
    pub is_free: bool,
    pub emoji: String,
    pub length: Minutes,
    /// When it begins, on the outing's day.
    pub at: Option<NaiveTime>,
    pub min_stars: Option<Stars>,
    pub min_reviews: u32,
    pub allow_unrated: bool,
    pub pin: Option<PinnedVenue>,
    /// Whether the planner may change its place in the order.
    pub is_movable: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PinnedVenue {
    pub id: VenueId,
    pub name: String,
}

impl Wish {
    pub fn of(activity: &Activity) -> Self {
        Self {
            activity: Some(activity.name.clone()),
            is_free: activity.is_free,
            emoji: activity.emoji.clone(),
            length: activity.minutes,
            ..Self::of_no_known_kind()
        }
    }

    pub fn pinned(venue: &Venue, activity: Option<&Activity>) -> Self {
        let mut wish = activity.map_or_else(Self::of_no_known_kind, Self::of);
        wish.pin = Some(PinnedVenue {
            id: venue.id.clone(),
            name: venue.name.clone(),
        });
        wish
    }

    pub(super) fn of_no_known_kind() -> Self {
        Self {
            activity: None,
            occasion: None,
            companion: None,
            criteria: Criteria::default(),
            is_free: false,
            emoji: "📍".into(),
            length: UNKNOWN_VISIT,
            at: None,
            min_stars: None,
            min_reviews: 0,
            allow_unrated: false,
            pin: None,
            is_movable: false,
        }
    }

    /// The same stop at a place of the group's own, of which nothing more can be asked.
    pub fn at_own_place(&self, id: VenueId) -> Self {
        let name = id.own_place().map_or(UNNAMED_HOME, |(_, name)| name).into();
        Self {
            occasion: self.occasion.clone().or(self.activity.clone()),
            is_free: true,
            emoji: "🏠".into(),
            length: self.length,
            at: self.at,
            allow_unrated: true,
            pin: Some(PinnedVenue { id, name }),
            is_movable: self.is_movable,
            ..Self::of_no_known_kind()
        }
    }

    pub fn is_at_own_place(&self) -> bool {
        self.pin.as_ref().is_some_and(|pin| pin.id.is_own_place())
    }

    /// Whether it is at someone's home, and they have yet to agree.
    pub fn awaits_a_host(&self) -> bool {
        self.pin
            .as_ref()
            .is_some_and(|pin| pin.id.is_unnamed_home())
    }

    pub(super) fn choosing_among(mut self, choice: Trait) -> Self {
        self.criteria.any_of = vec![choice];
        self
    }

    /// What it chooses among.
    pub fn choices(&self) -> Vec<Trait> {
        if let Some(pin) = &self.pin {
            let ids = vec![pin.id.clone()];
            return vec![Trait::Among {
                name: pin.name.clone(),
                ids,
            }];
        }
        if self.criteria.any_of.is_empty() {
            return Vec::from_iter(self.activity.clone().map(Trait::Activity));
        }
        self.criteria.any_of.clone()
    }

    pub(super) fn scale_length(&mut self, percent: u16) {
        let steps = (self.length.0 * u32::from(percent) / 100).div_ceil(LENGTH_STEP);
        self.length = Minutes(steps.max(1) * LENGTH_STEP);
    }

    /// `bar`, or the pinned venue's name.
    pub fn label(&self) -> &str {
        match (&self.activity, &self.pin, self.criteria.any_of.first()) {
            (Some(activity), ..) => activity,
            (None, Some(pin), _) => &pin.name,
            (None, None, Some(choice)) => choice.name(),
            (None, None, None) => &self.emoji,
        }
    }

    /// `dinner`, where the label is `sushi`.
    pub fn as_called(&self) -> &str {
        self.occasion.as_deref().unwrap_or(self.label())
    }

    /// How far `time` is from the hours at which people would begin it.
    pub fn oddness_at(&self, time: NaiveTime, catalogue: &ActivityCatalogue) -> Minutes {
        let activity = catalogue
            .named(self.as_called())
            .or_else(|| catalogue.named(self.label()));
        activity.map_or(Minutes::ZERO, |activity| activity.starts.distance(time))
    }

    /// `breakfast at 9` is in the morning, and `drinks at 9` is not.
    pub fn time_meant(&self, clock: StopClock, catalogue: &ActivityCatalogue) -> NaiveTime {
        if !clock.is_either_half {
            return clock.time;
        }
        let later = clock.time + TimeDelta::hours(12);
        let [early, late] = [clock.time, later].map(|time| self.oddness_at(time, catalogue));
        let is_morning = early < late || (early == late && clock.time.hour() >= FIRST_MORNING_HOUR);
        if is_morning { clock.time } else { later }
    }
}
