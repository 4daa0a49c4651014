//! The one interface through which the planner asks about travel.
//!
//! It promises nothing about how legs relate to each other, not even the triangle inequality, so anything that can
//! price a leg can stand behind it.

mod modes;
pub mod roads;

use serde::{Deserialize, Serialize};

pub use self::modes::Mode;
use crate::base::geo::Point;
use crate::base::units::{Meters, Seconds, Timestamp};

/// The cost of a leg, in hundredths of a second or of a metre.
pub type Cost = u32;

/// No way. Three of these can be added without overflow.
pub const NO_WAY: Cost = 0x3FFF_FFFF;

/// Cost units in a second, or in a metre.
pub const COST_SCALE: f64 = 100.0;

/// What a route minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    #[default]
    Time,
    Distance,
}

/// Everything that decides which route a traveller takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Profile {
    pub mode: Mode,
    pub measure: Measure,
    pub step_free: bool,
    pub avoid: Avoid,
    /// When the leg is expected to begin. Without it, the time of day is ignored.
    pub leaving: Option<Timestamp>,
}

/// Kinds of way that a traveller keeps off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Avoid {
    pub ferries: bool,
    pub tolls: bool,
    pub motorways: bool,
}

impl Avoid {
    pub const NAMES: [&str; 3] = ["ferries", "tolls", "motorways"];

    pub fn from_names<S: AsRef<str>>(names: &[S]) -> Self {
        let [ferries, tolls, motorways] =
            Self::NAMES.map(|name| names.iter().any(|given| given.as_ref() == name));
        Self {
            ferries,
            tolls,
            motorways,
        }
    }

    pub fn names(self) -> Vec<&'static str> {
        Self::NAMES
            .into_iter()
            .zip([self.ferries, self.tolls, self.motorways])
            .filter_map(|(name, on)| on.then_some(name))
            .collect()
    }
}

impl Profile {
    pub fn new(mode: Mode, measure: Measure) -> Self {
        Self {
            mode,
            measure,
            step_free: false,
            avoid: Avoid::default(),
            leaving: None,
        }
    }

    pub fn by_time(self) -> Self {
        Self {
            measure: Measure::Time,
            ..self
        }
    }
}

/// One journey from door to door.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Leg {
    #[serde(rename = "seconds")]
    pub duration: Seconds,
    #[serde(rename = "meters")]
    pub distance: Meters,
}

impl Leg {
    pub fn cost(self, measure: Measure) -> f64 {
        match measure {
            Measure::Time => self.duration.0,
            Measure::Distance => self.distance.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Legs run from the seeded sites to the others.
    Forward,
    /// Legs run from the other sites to the seeded ones.
    Backward,
}

/// A cost for each site in each of several independent lanes.
#[derive(Clone, Debug)]
pub struct CostTable {
    lanes: usize,
    costs: Vec<Cost>,
}

impl CostTable {
    pub fn new(sites: usize, lanes: usize) -> Self {
        Self {
            lanes,
            costs: vec![NO_WAY; sites * lanes],
        }
    }

    pub fn zeros(sites: usize, lanes: usize) -> Self {
        Self {
            lanes,
            costs: vec![0; sites * lanes],
        }
    }

    /// Every row, end to end.
    pub fn cells(&self) -> &[Cost] {
        &self.costs
    }

    /// One lane for each site, which starts there at no cost.
    pub fn identity(sites: usize) -> Self {
        let mut table = Self::new(sites, sites);
        (0..sites).for_each(|site| table.row_mut(site)[site] = 0);
        table
    }

    pub fn lanes(&self) -> usize {
        self.lanes
    }

    #[inline]
    pub fn row(&self, site: usize) -> &[Cost] {
        &self.costs[site * self.lanes..][..self.lanes]
    }

    #[inline]
    pub fn row_mut(&mut self, site: usize) -> &mut [Cost] {
        &mut self.costs[site * self.lanes..][..self.lanes]
    }
}

pub trait Travel: Sync {
    /// A list of places, with whatever has been worked out about reaching them.
    type Sites: Clone + Send + Sync;

    fn sites(&self, points: Vec<Point>) -> Self::Sites;

    /// For each lane and each of `others`, the least sum of a seed and the leg between its site and that one.
    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Self::Sites,
        seeds: &CostTable,
        others: &Self::Sites,
    ) -> CostTable;

    /// The leg that `spread` prices, with both of its measures.
    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg>;

    /// Every leg between two lists: a row for each of `from`, and a lane for each of the `count` sites of `to`.
    fn matrix(
        &self,
        profile: Profile,
        from: &Self::Sites,
        to: &Self::Sites,
        count: usize,
    ) -> CostTable {
        self.spread(
            profile,
            Direction::Backward,
            to,
            &CostTable::identity(count),
            from,
        )
    }
}
