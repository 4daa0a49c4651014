//! What the tests stand on: the real binary, drawn maps and a fake Discord.

mod asserts;
pub mod database;
pub mod discord;
pub mod fixtures;
pub mod gtfs;
pub mod host;
pub mod map;
pub mod realtime;
pub mod town;
pub mod web;

pub use self::asserts::{assert_has, assert_lacks, assert_near};
