//! Venues: which places suit an activity, and what the map and imported data say of them.

mod activities_file;
mod activity;
mod catalogue;
mod criteria;
mod directory;
pub mod import;
mod listings;
mod name_index;
mod needs;
mod quality;
mod rule;
mod starts;
mod unknown_activity;
mod venue;

pub use activity::Activity;
pub use catalogue::ActivityCatalogue;
pub use criteria::{Criteria, Trait, Vicinity};
pub use directory::Directory;
pub use listings::Listing;
pub use name_index::{IndexedName, NameIndex, name_word};
pub use needs::{Need, Needs};
pub use unknown_activity::UnknownActivity;
pub use venue::{DEAREST_PRICE, Stars, Venue, VenueId, VenueKey, price_marks};
