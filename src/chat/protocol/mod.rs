//! What passes between the bot and an adapter, in terms that belong to no one chat service.

pub mod action;
pub mod form;
pub mod interaction;
pub mod message;
pub mod port;
pub mod slash;
