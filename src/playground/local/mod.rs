//! A chat that lives in memory, with a clock that can be moved: the adapter behind the demo and the
//! playground.
//!
//! It drives the same handlers as Discord does, on a scratch database, and has no logic of its own.

mod channel;
mod chat;
mod clock;
mod log;
mod posted;
mod transcript;
mod user;

pub use self::channel::CHANNEL;
pub use self::chat::{LocalChat, scratch_folder};
pub use self::posted::{PostedMessage, Reaction};
pub use self::transcript::transcript;
pub use self::user::LocalUser;
