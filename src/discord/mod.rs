//! The adapter for Discord: serenity's gateway in, its REST routes out. Knows nothing of SQL or
//! planning.

mod application;
mod events;
mod gateway;
mod incoming;
mod login;
mod outgoing;
mod port;
mod registration;
mod rest;
mod session;

pub use self::application::Discord;
pub use self::login::Login;
