//! The stored form of everything, apart from the types that the rest of the code works with.
//!
//! A record's JSON is a released format. A new field takes `#[serde(default)]`; any other change
//! takes a new variant of the row's `Versions`, and a conversion from the old one.
//!
//! Ids, units and stars are stored as bare numbers. Modes, needs and relaxations are stored as they
//! are, since posted buttons fix their JSON too.

mod agenda;
mod convert;
mod event;
mod journey;
mod outcome;
mod outing;
mod participant;
mod person;
mod time_option;
mod values;
mod wish;

pub use self::convert::{Stored, Versioned};
pub use self::values::ChatRecord;
