//! Venues: which places suit an activity, and what the map and imported data say of them.

mod activities_file;
mod activity;
mod appeal;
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
mod surroundings;
mod unknown_activity;
mod usual_hours;
mod venue;

pub use activity::Activity;
pub use appeal::{Appeal, Attraction};
pub use catalogue::ActivityCatalogue;
pub use criteria::{Criteria, Trait, VenueQuery, Vicinity};
pub use directory::Directory;
pub use listings::{Credit, Listing};
pub use name_index::{NameIndex, names_of_listings};
pub use needs::{Need, Needs};
pub use unknown_activity::UnknownActivity;
pub use usual_hours::usual_hours;
pub use venue::{DEAREST_PRICE, Stars, Venue, VenueId, VenueKey, price_marks};
