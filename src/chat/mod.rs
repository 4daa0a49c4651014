//! The conversation: an interaction comes in, and messages go out through a [`Port`]. Knows nothing
//! of serenity.
//!
//! An interaction is acknowledged, waits for its chat's turn, and is handled off the async threads
//! on a copy of the state. What it changed and what is to be said of that are then committed
//! together, and the outbox is delivered.
//!
//! Start in `features`, which has a module for each thing that a member can do.

mod bot;
mod delivery;
mod error;
mod features;
mod input;
mod markup;
mod outgoing;
mod protocol;
mod services;
mod turn;
mod views;
mod wording;

pub use self::bot::Bot;
pub use self::features::slash_commands;
#[cfg(test)]
pub use self::protocol::action::Control;
pub use self::protocol::interaction::{
    Input, Interaction, MessageId, ReplyToken, Source, User, Values,
};
pub use self::protocol::port::{Acknowledgement, Call, Failure, Port, ServerEvent};
pub use self::protocol::{form, message, slash};
pub use self::services::{Clock, held};
pub use self::views::card::moved_below;
