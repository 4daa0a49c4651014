//! A stateful Discord on loopback, with the real binary connected to it. A broken rule fails the
//! test.

mod fake;
mod gateway;
mod ids;
mod member;
mod payloads;
mod rate_limit;
mod routes;
mod rules;
mod server;
mod state;

pub use self::fake::Discord;
pub use self::ids::{CHANNEL, DIRECT, GROUP, number, server_of};
pub use self::member::Member;
pub use self::payloads::{interaction, is_public, items, map_link, text_of};
pub use self::rate_limit::RateLimit;
pub use self::state::{Kill, State};
