//! One region with everything that belongs to it: where the map, the venues, the traffic and the
//! planner meet.

mod answer;
mod choices;
mod common_sense;
mod credits;
mod error;
mod feed_upkeep;
mod files;
mod finding;
mod install;
mod naming;
mod no_plan;
mod open_feeds;
mod order;
mod picture;
mod pool;
mod problem;
mod readiness;
mod reading;
mod region_guide;
mod regions;
mod report;
mod request;
mod result;
mod rides;
mod routing;
mod slots;
mod start;
mod stock;
mod wish;
pub mod wording;

pub use self::answer::{Solved, Solver};
pub use self::error::LookupError;
pub(crate) use self::feed_upkeep::{InstalledFeed, shown_source};
pub(crate) use self::order::OrderChooser;
pub use self::picture::TracedLeg;
pub use self::pool::pool_of;
pub use self::problem::{RoadProblem, RoadStop};
pub use self::reading::{
    LONGEST_STOP_LIST, SHORTEST_STOP, StopReader, Understood, Unused, UnusedCause, WishError,
    checked_length, read_length, read_stars, write_stops,
};
pub use self::region_guide::Guide;
pub use self::regions::Regions;
pub use self::request::PlanRequest;
pub use self::result::{ContextEffect, JourneyResult, PlanResult, VenueResult};
pub use self::routing::Context;
pub(crate) use self::slots::{MOST_SLOTS, Slot};
pub use self::start::{StartChooser, StartError};
pub use self::wish::{PinnedVenue, Wish};
