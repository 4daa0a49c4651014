//! Venues: which places suit an activity, and what the map and imported data say of them.

mod catalogue;
mod directory;
pub mod import;
mod listings;
mod needs;
mod rule;
mod unknown_activity;
mod venue;

pub use catalogue::{Activity, ActivityCatalogue};
pub use directory::Directory;
pub use listings::Listing;
pub use needs::{Need, Needs};
pub use unknown_activity::UnknownActivity;
pub use venue::{DEAREST_PRICE, Stars, Venue, VenueId, VenueKey, price_marks};
