//! Delivers the outbox, one chat at a time and in order.
//!
//! Where the bot cannot post, news waits for someone's next press.

mod card_state;
mod cards;
mod events;
mod private;
mod records;
mod sender;
mod worker;

pub use self::worker::{Answered, Delivery};
