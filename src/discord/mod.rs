//! The adapter for Discord: serenity's gateway in, its REST routes out. Knows nothing of SQL or
//! planning.

mod application;
mod events;
mod gateway;
mod gateway_url;
mod incoming;
mod login;
mod outgoing;
mod port;
mod rate_limits;
mod registration;
mod rest;
mod session;

pub use self::application::{Discord, ENDPOINT_URL_ADVICE};
pub use self::login::Login;
