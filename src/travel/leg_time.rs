//! Legs whose cost depends on the minute at which they are made.

use super::cost::{COST_SCALE, Cost};
use super::direction::Direction;
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds, Timestamp};

/// The moment that binds a leg.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LegTime {
    /// It ends as early as it can.
    ReadyAt(Timestamp),
    /// It begins as late as it can.
    DueBy(Timestamp),
}

impl LegTime {
    pub fn instant(self) -> Timestamp {
        let (Self::ReadyAt(instant) | Self::DueBy(instant)) = self;
        instant
    }

    /// From the end that is bound to the other.
    pub fn direction(self) -> Direction {
        match self {
            Self::ReadyAt(_) => Direction::Forward,
            Self::DueBy(_) => Direction::Backward,
        }
    }

    pub fn lasting(self, duration: Seconds) -> Period {
        match self {
            Self::ReadyAt(ready) => Period::new(ready, duration),
            Self::DueBy(due) => Period {
                begins: due - duration,
                ends: due,
            },
        }
    }

    /// The whole minute before `latest`, unless the traveller is not ready by then.
    pub fn setting_off_by(self, latest: Timestamp) -> Timestamp {
        let minute = Timestamp::from_unix(latest.unix().div_euclid(60) * 60);
        match self {
            Self::ReadyAt(ready) => minute.max(ready),
            Self::DueBy(_) => minute,
        }
    }
}

/// The ways in which a rider can make one leg, over a stretch of time.
#[derive(Clone, Debug)]
pub struct Connections {
    pub on_foot: Cost,
    /// No journey with a ride in it may cost more.
    pub longest: Cost,
    /// Each from door to door.
    pub rides: Vec<Period>,
}

impl Connections {
    /// For each venue, which comes with the cost of the walk.
    pub fn only_on_foot(venues: &[(Point, Cost)]) -> Vec<Self> {
        let walks = venues.iter().map(|(_, on_foot)| Self {
            on_foot: *on_foot,
            longest: 0,
            rides: Vec::new(),
        });
        walks.collect()
    }

    #[inline]
    pub fn cost_at(&self, time: LegTime) -> Cost {
        let mut least = self.on_foot;
        for ride in &self.rides {
            let duration = match time {
                LegTime::ReadyAt(ready) if ride.begins >= ready => ride.ends - ready,
                LegTime::DueBy(due) if ride.ends <= due => due - ride.begins,
                _ => continue,
            };
            let cost = (duration.0 * COST_SCALE) as Cost;
            if cost <= self.longest {
                least = least.min(cost);
            }
        }
        least
    }

    /// For someone who will wait for any length of time. Being ready later never makes it end sooner.
    #[inline]
    pub fn soonest_from(&self, ready: Timestamp) -> Cost {
        let rides = self.rides.iter().filter(|ride| ride.begins >= ready);
        let costs = rides.map(|ride| ((ride.ends - ready).0 * COST_SCALE) as Cost);
        costs.fold(self.on_foot, Cost::min)
    }

    /// The moments of `window` at which a ride is caught with no wait, and the one of its ends from
    /// which waits are shortest. The cost is least at one of them, as is any sum of such costs at one
    /// of all theirs. The leg is from a door to the venues if `Forward`.
    pub fn best_moments(
        &self,
        direction: Direction,
        window: Period,
    ) -> impl Iterator<Item = LegTime> {
        let with_no_wait = self.rides.iter().map(move |ride| match direction {
            Direction::Forward => LegTime::DueBy(ride.ends),
            Direction::Backward => LegTime::ReadyAt(ride.begins),
        });
        let end = match direction {
            Direction::Forward => LegTime::DueBy(window.begins),
            Direction::Backward => LegTime::ReadyAt(window.ends),
        };
        let is_within =
            move |time: &LegTime| (window.begins..=window.ends).contains(&time.instant());
        with_no_wait.filter(is_within).chain([end])
    }
}
