//! Journeys by public transport, on real timetables. Knows nothing of GTFS files or venues.
//!
//! A [`Feed`] is one operator's timetable in a mapped file, and [`Transit`] is all those of a region.
//! What runs round one day is laid out on first use (`day.rs`), and searched in rounds (`raptor.rs`).
//! Start reading at `rider.rs`. `docs/model.md` has the rules.

mod aboard;
mod day;
mod directions;
mod door_profile;
mod feed;
mod floors;
mod live;
mod raptor;
mod region_transit;
mod rider;
mod rider_floors;
mod rider_steps;
mod searches;
mod shapes;
mod stop_walks;
#[cfg(test)]
pub mod tests;
mod timetable;
mod transfers;

pub use day::{NEVER, ServiceDay};
pub use directions::{JourneyStep, LastRide, Ride, TransitJourney, WalkStep};
pub use feed::{
    CallTime, DayException, Feed, FeedAbout, FeedCall, FeedLine, FeedParts, FeedPattern, FeedStop,
    FeedTrip, ServiceDays, TransferRule, Vehicle, day_number,
};
pub use live::{CallUpdate, Estimate, LIVE_REACH, LiveFeed, LiveStatus, LiveTimes, TripUpdate};
pub use raptor::Raptor;
pub use region_transit::Transit;
pub use rider::{RideLimits, Rider};
pub use searches::RiderSearches;
pub use timetable::Timetable;
pub use transfers::{BOARDING, TransferFiles, Transfers};
