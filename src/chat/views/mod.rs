//! The messages that several features show, as named functions.
//!
//! A public view takes an [`Overview`](crate::outing::Overview), which cannot give a member away.
//! A private one takes that member's [`OwnView`](crate::outing::OwnView). Other people's text goes
//! through [`markup`](super::markup).

pub mod buttons;
pub mod card;
pub mod concerns;
pub mod details;
mod group;
mod itinerary;
pub mod news;
mod next_steps;
pub mod offer;
pub mod panel;
pub mod parts;
pub mod prefs;
pub mod ratings;
pub mod remarks;
pub mod rides;
pub mod server_event;
pub mod stop_panel;
pub mod stops;
pub mod suitability;
mod times;
pub mod travel;
pub mod understood;
pub mod votes;
