//! A planning question, with every place already found.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};

use crate::base::geo::{Bounds, Point};
use crate::base::hours::Hours;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::region::venues::{Needs, Stars, Venue, VenueKey, VenueQuery};
use crate::travel::transit::RideLimits;
use crate::travel::{Measure, Mode, Profile};

pub const MOST_MEMBERS: usize = 40;
pub const MOST_STOPS: usize = 6;
pub const LONGEST_STOP: Minutes = Minutes(720);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Objective {
    /// The weighted sum of members' travel.
    #[default]
    Total,
    /// The longest travel of any member with a weight, then the total.
    Fair,
    /// The total, less [`Problem::worth_of_a_star`] for each point of rating.
    Balanced,
}

/// The venues that a stop chooses from, and their sites in the same order.
#[derive(Clone)]
pub struct Pool<S> {
    pub venues: Arc<[Venue]>,
    pub sites: S,
    pub(super) facts: Arc<[Facts]>,
    /// Absent if the stop has no other venue anywhere.
    pub ring: Option<Arc<Ring>>,
    /// Those that searches have been narrowed to, the latest first.
    pub(super) parts: Arc<Mutex<Vec<Arc<PoolPart<S>>>>>,
}

/// Some of a pool's venues.
pub(super) struct PoolPart<S> {
    pub pool: Pool<S>,
    /// Where they are in the whole.
    pub places: Vec<usize>,
}

/// Says that a pool has only those of a stop's venues that are in an area.
pub struct Ring {
    pub query: VenueQuery,
    pub area: Bounds,
    /// No venue of the region has more imported stars.
    pub most_stars: Option<Stars>,
}

/// What every plan reads of every venue, packed so that it stays in the processor's cache.
#[derive(Clone, Copy)]
pub(super) struct Facts {
    pub key: VenueKey,
    pub stars: Option<Stars>,
    pub price: Option<u8>,
    /// In hundredths.
    pub appeal: u8,
    pub meets: Needs,
    pub fails: Needs,
}

impl Facts {
    fn of(venue: &Venue) -> Self {
        Self {
            key: venue.key,
            stars: venue.stars,
            price: venue.price,
            appeal: venue.appeal.hundredths,
            meets: venue.meets,
            fails: venue.fails,
        }
    }
}

impl<S> Pool<S> {
    pub fn new(venues: Vec<Venue>, sites: impl FnOnce(Vec<Point>) -> S) -> Self {
        let points = venues.iter().map(|venue| venue.point).collect();
        Self {
            facts: venues.iter().map(Facts::of).collect(),
            sites: sites(points),
            venues: venues.into(),
            ring: None,
            parts: Arc::default(),
        }
    }

    pub(super) fn has_choice(&self) -> bool {
        self.venues.len() > 1 || self.ring.is_some()
    }
}

#[derive(Clone)]
pub struct ProblemStop<S> {
    /// What to call it in a message, such as `bar`.
    pub label: String,
    pub pool: Pool<S>,
    /// For a pinned stop, what it could choose from otherwise.
    pub unpinned: Option<Pool<S>>,
    pub length: Minutes,
    /// When it begins, if that is set. The group may wait for it. It counts only with a start.
    pub at: Option<Timestamp>,
    /// A guess for venues whose own hours are unknown. It never leaves the problem without a plan.
    pub usual_hours: Option<Hours>,
    /// The needs that a venue must be known to meet, if a member has them.
    pub binds: Needs,
    pub min_stars: Option<Stars>,
    /// Lowers every minimum at this stop, the members' too.
    pub stars_ceiling: Option<Stars>,
    pub allow_unrated: bool,
    pub min_reviews: u32,
    pub excluded: Vec<VenueKey>,
}

impl<S> ProblemStop<S> {
    pub fn new(label: &str, pool: Pool<S>, length: Minutes, binds: Needs) -> Self {
        Self {
            label: label.into(),
            pool,
            unpinned: None,
            length,
            at: None,
            usual_hours: None,
            binds,
            min_stars: None,
            stars_ceiling: None,
            allow_unrated: false,
            min_reviews: 0,
            excluded: Vec::new(),
        }
    }

    pub fn has_a_ring(&self) -> bool {
        let mut pools = std::iter::once(&self.pool).chain(&self.unpinned);
        pools.any(|pool| pool.ring.is_some())
    }
}

#[derive(Clone, Debug)]
pub struct Member {
    pub from: Point,
    pub to: Point,
    /// Its measure and time are set for each leg.
    pub profile: Profile,
    pub weight: f64,
    /// The first and last stop attended, from 0.
    pub first: usize,
    pub last: usize,
    pub min_stars: Option<Stars>,
    pub max_price: Option<u8>,
    pub longest_travel: Option<Seconds>,
    pub home_by: Option<Timestamp>,
    /// When they can set off, if their first stop is to wait for them.
    pub ready_at: Option<Timestamp>,
    /// Where their car or bike already stands, when the group walks between stops.
    pub parked_at: Option<Point>,
    pub needs: Needs,
    /// The needs for which a venue will do unless it is known to fail them.
    pub unverified: Needs,
    pub likes: Vec<String>,
    pub dislikes: Vec<String>,
    pub own_stars: Arc<HashMap<VenueKey, Stars>>,
}

impl Member {
    /// Someone who attends all of `stops` and asks for nothing.
    pub fn new(from: Point, to: Point, mode: Mode, stops: usize) -> Self {
        Self {
            from,
            to,
            profile: Profile::new(mode, Measure::Time),
            weight: 1.0,
            first: 0,
            last: stops.saturating_sub(1),
            min_stars: None,
            max_price: None,
            longest_travel: None,
            home_by: None,
            ready_at: None,
            parked_at: None,
            needs: Needs::default(),
            unverified: Needs::default(),
            likes: Vec::new(),
            dislikes: Vec::new(),
            own_stars: Arc::default(),
        }
    }

    /// Whether their travel has any weight in the objective.
    pub(super) fn counts(&self) -> bool {
        self.weight > 0.0
    }

    pub fn attends(&self, stop: usize) -> bool {
        (self.first..=self.last).contains(&stop)
    }

    /// Whether they travel to `stop` from the one before.
    pub fn continues_to(&self, stop: usize) -> bool {
        self.first < stop && stop <= self.last
    }
}

/// The numbers that the host sets.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub imported_rating_weight: f64,
    /// In the order of [`Mode::ALL`].
    pub parking: [Minutes; Mode::ALL.len()],
    pub expected_leg: Minutes,
    pub search_steps: u64,
    /// Beside riders, nobody's leg may hold a stop up for longer than a rider's can take.
    pub rides: RideLimits,
}

/// What a local knows. With it, appeal stands in for missing stars, and no two stops are one place.
#[derive(Clone)]
pub struct CommonSense {
    /// How many stars the whole scale of appeal is worth, above the ordinary.
    pub stars_for_appeal: f64,
    pub stars_off_a_repeat: f64,
    /// Where the group has been lately.
    pub recent: Arc<[VenueKey]>,
}

#[derive(Clone)]
pub struct Problem<S> {
    pub stops: Vec<ProblemStop<S>>,
    pub members: Vec<Member>,
    pub measure: Measure,
    pub objective: Objective,
    pub worth_of_a_star: Seconds,
    /// Without it, nothing depends on the time of day.
    pub start: Option<Timestamp>,
    /// When the last stop must be over. It counts only with a start.
    pub ends_by: Option<Timestamp>,
    pub ignores_hours: bool,
    /// The longest walk between stops, when everyone parks once and walks.
    pub walk_between: Option<Seconds>,
    pub vetoes: Vec<VenueKey>,
    /// The group's own ratings of each venue.
    pub group_stars: Arc<HashMap<VenueKey, Vec<Stars>>>,
    pub common_sense: Option<CommonSense>,
    pub rules: Rules,
}

impl<S> Problem<S> {
    pub fn attending(&self, stop: usize) -> impl Iterator<Item = &Member> + Clone {
        self.members
            .iter()
            .filter(move |member| member.attends(stop))
    }

    /// The places in `members` of those who pass `test`.
    pub(super) fn members_where(&self, test: impl Fn(&Member) -> bool) -> Vec<usize> {
        (0..self.members.len())
            .filter(|member| test(&self.members[*member]))
            .collect()
    }

    pub(super) fn weight_of(&self, members: &[usize]) -> f64 {
        members
            .iter()
            .map(|member| self.members[*member].weight)
            .sum()
    }

    /// Whether `stop` begins only once a member who is yet to set off has come.
    pub(super) fn waits_for_someone_at(&self, stop: usize) -> bool {
        self.members
            .iter()
            .any(|member| member.first == stop && member.ready_at.is_some())
    }

    /// What a hundredth of a star is worth, in cost units.
    pub(super) fn cost_per_rating(&self) -> f64 {
        if self.objective == Objective::Balanced {
            self.worth_of_a_star.0
        } else {
            0.0
        }
    }

    /// The earliest that `stop` can begin: with no time spent travelling or waiting.
    pub(super) fn earliest(&self, stop: usize) -> Option<Timestamp> {
        let start = self.start?;
        let stays = self.stops[..stop].iter().map(|stop| stop.length.seconds());
        Some(start + stays.sum::<Seconds>())
    }

    /// The latest that `stop` can be over, if the later ones are to end in time.
    pub(super) fn latest_end(&self, stop: usize) -> Option<Timestamp> {
        let end = self.ends_by?;
        let stays = self.stops[stop + 1..]
            .iter()
            .map(|stop| stop.length.seconds());
        Some(end - stays.sum::<Seconds>())
    }

    /// Whether the set times and the end could be kept, were no time spent travelling.
    pub(super) fn has_time_for_every_stop(&self) -> bool {
        let Some(mut free_from) = self.start else {
            return true;
        };
        for stop in &self.stops {
            if stop.at.is_some_and(|at| at < free_from) {
                return false;
            }
            free_from = stop.at.unwrap_or(free_from) + stop.length;
        }
        self.ends_by.is_none_or(|end| free_from <= end)
    }

    /// The group's ratings and the imported one, blended.
    pub fn stars(&self, venue: &Venue) -> Option<Stars> {
        self.blend(venue.key, venue.stars)
    }

    #[inline]
    pub(super) fn blend(&self, venue: VenueKey, imported: Option<Stars>) -> Option<Stars> {
        let Some(given) = self.group_stars.get(&venue) else {
            return imported;
        };
        let mut sum: f64 = given.iter().copied().map(f64::from).sum();
        let mut weight = given.len() as f64;
        if let Some(imported) = imported {
            sum += f64::from(imported) * self.rules.imported_rating_weight;
            weight += self.rules.imported_rating_weight;
        }
        Stars::new(sum / weight)
    }
}
