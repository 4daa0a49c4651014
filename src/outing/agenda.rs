//! What the group wants to do, and the venues chosen for it. This is what an undo puts back.

use serde::{Deserialize, Serialize};

use super::{Mark, StopId, UserId};
use crate::base::error::{Result, refusal};
use crate::base::geo::Point;
use crate::base::words;
use crate::planner::Objective;
use crate::region::traffic::Closure;
use crate::region::venues::{Needs, Stars, Venue, VenueId};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Agenda {
    pub start: Option<i64>,
    /// Never empty. Those that have been reached come first.
    pub stops: Vec<Stop>,
    pub vetoes: Vec<VenueId>,
    pub closures: Vec<Closure>,
    /// The longest walk in minutes, when the group parks once and walks between stops.
    pub walk_between: Option<u16>,
    pub aim: Aim,
}

/// What makes one plan better than another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Aim {
    Balanced,
    LeastTravel,
    Fairest,
    BestLiked,
}

impl Aim {
    pub fn objective(self) -> Objective {
        match self {
            Self::LeastTravel => Objective::Total,
            Self::Fairest => Objective::Fair,
            Self::Balanced | Self::BestLiked => Objective::Balanced,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Balanced => "Best balance",
            Self::LeastTravel => "Least travel",
            Self::Fairest => "Fairest",
            Self::BestLiked => "Best liked",
        }
    }
}

/// What is asked of a stop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wish {
    /// Absent for a pinned venue of no known kind.
    pub activity: Option<String>,
    /// The activity in the member's own word, where that differs.
    #[serde(default)]
    pub called: Option<String>,
    #[serde(default)]
    pub is_free: bool,
    pub emoji: String,
    pub minutes: u16,
    pub min_stars: Option<Stars>,
    pub min_reviews: u32,
    pub allow_unrated: bool,
    pub pin: Option<(VenueId, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    pub id: StopId,
    pub wish: Wish,
    /// The venue last chosen, which a re-plan tries to keep.
    pub visit: Option<Visit>,
    pub reach: Reach,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reach {
    Ahead,
    ByClock,
    Arrived,
}

/// A venue as it was when it was chosen, so that a plan can be shown whatever happens to the map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Visit {
    pub venue: VenueId,
    pub name: String,
    pub point: Point,
    pub address: Option<String>,
    pub cuisines: Vec<String>,
    pub stars: Option<Stars>,
    pub price: Option<u8>,
    pub meets: Needs,
    /// The needs that matter at such a place, and that it is not known to meet.
    #[serde(default)]
    pub unconfirmed: Needs,
    pub times: Option<(i64, i64)>,
    pub open_until: Option<i64>,
    pub visitors: Vec<UserId>,
}

impl Visit {
    pub fn new(
        planned: &crate::planner::PlannedVisit,
        binds: Needs,
        visitors: Vec<UserId>,
    ) -> Self {
        let Venue {
            id,
            name,
            point,
            address,
            traits,
            cuisines,
            price,
            meets,
            ..
        } = planned.venue.clone();
        Self {
            venue: id,
            name,
            point,
            address,
            cuisines: traits.into_iter().take(cuisines.min(2)).collect(),
            stars: planned.stars,
            price,
            meets,
            unconfirmed: binds.without(meets),
            times: planned
                .times
                .map(|times| (times.begins.unix(), times.ends.unix())),
            open_until: planned.open_until.map(crate::base::units::Timestamp::unix),
            visitors,
        }
    }

    pub fn mark(&self) -> Mark {
        Mark::of(&self.venue)
    }
}

impl Wish {
    /// `bar`, or the pinned venue's name.
    pub fn label(&self) -> &str {
        self.activity
            .as_deref()
            .or(self.pin.as_ref().map(|(_, name)| name.as_str()))
            .unwrap_or("visit")
    }

    /// `dinner`, where the label is `restaurant`.
    pub fn as_called(&self) -> &str {
        self.called.as_deref().unwrap_or(self.label())
    }
}

impl Stop {
    pub fn is_reached(&self) -> bool {
        self.reach != Reach::Ahead
    }

    pub fn times(&self) -> Option<(i64, i64)> {
        self.visit.as_ref()?.times
    }

    pub fn venue(&self) -> Option<&VenueId> {
        self.visit.as_ref().map(|visit| &visit.venue)
    }

    /// Its venue's name, or else its activity.
    pub fn name(&self) -> String {
        words::clipped(
            self.visit
                .as_ref()
                .map_or(self.wish.label(), |visit| &visit.name),
            50,
        )
    }
}

impl Agenda {
    pub fn index(&self, id: StopId) -> Option<usize> {
        self.stops.iter().position(|stop| stop.id == id)
    }

    /// For an id from a button, which may have outlived its stop.
    pub fn find(&self, id: StopId) -> Result<(usize, &Stop)> {
        let index = self
            .index(id)
            .ok_or_else(|| refusal!("That stop is no longer part of the outing."))?;
        Ok((index, &self.stops[index]))
    }

    /// For a number that someone typed, from 1.
    pub fn numbered(&self, number: usize) -> Result<&Stop> {
        let count = words::counted(self.stops.len(), "stop");
        self.stops
            .get(number.wrapping_sub(1))
            .ok_or_else(|| refusal!("There is no stop {number}: this outing has {count}."))
    }

    /// How many stops are fixed.
    pub fn reached(&self) -> usize {
        self.stops
            .iter()
            .rposition(Stop::is_reached)
            .map_or(0, |index| index + 1)
    }

    /// The stop that the group is at, or left last.
    pub fn current(&self) -> Option<&Stop> {
        self.stops.iter().rfind(|stop| stop.is_reached())
    }

    /// Stands for the venues as they are.
    pub fn mark(&self) -> Mark {
        Mark::of(
            &self
                .stops
                .iter()
                .filter_map(Stop::venue)
                .collect::<Vec<_>>(),
        )
    }
}
