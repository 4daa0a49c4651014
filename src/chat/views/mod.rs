//! The messages that several features show, as named functions.
//!
//! A public view takes an [`Overview`](crate::outing::Overview), which cannot give a member away.
//! Only the private ones, `offer`, `panel`, `prefs` and `travel`, see a member. Other people's text
//! goes through [`markup`](super::markup).

pub mod buttons;
pub mod card;
mod group;
mod itinerary;
pub mod news;
pub mod offer;
pub mod panel;
pub mod parts;
pub mod prefs;
pub mod ratings;
mod remarks;
pub mod server_event;
pub mod stop_panel;
pub mod stops;
pub mod travel;
mod votes;
