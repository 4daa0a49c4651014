//! All that differs between ways of travelling. Code elsewhere asks a mode for its facts, and
//! never matches on it.
//!
//! `walk`, `bike`, `car` and `transit` each hold one mode's `ModeFacts`, with what OpenStreetMap's tags mean
//! for it. The other files are the vocabulary that those share. Tag rules are applied on import,
//! so a change to one needs a new region format.

mod bike;
mod car;
mod facts;
mod mode;
mod network;
mod obstacles;
mod permission;
mod surface;
mod transit;
mod walk;
mod way_use;

pub use mode::Mode;
pub use network::Network;
pub use obstacles::Hindrance;
pub use permission::Permission;
pub use walk::WALKING_METERS_PER_SECOND;
pub use way_use::WayUse;
