//! All SQL. Knows nothing of Discord.
//!
//! Whatever a member said is turned into a versioned record, and sealed to its row, before it is
//! written. A turn's changes and the messages that tell of them are one transaction, which is on
//! disk before the outbox gives those messages out.

mod backup;
mod commit;
mod connection;
mod database;
mod erase;
mod key;
mod migrations;
mod outbox;
mod outings;
mod people;
pub mod records;
mod reseal;
mod sealing;
mod servers;
#[cfg(test)]
mod tests;

pub use self::backup::{back_up, exists, inspect, restore};
pub use self::commit::{Commit, OutingUpdate, RatingsUpdate};
pub use self::database::Store;
pub use self::key::key_path;
pub use self::outbox::{Owed, Queued};
