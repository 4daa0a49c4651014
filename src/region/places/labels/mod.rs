//! Writes a place's label, and reads one back.
//!
//! A label depends on the map alone, not on what was typed. Places that would read alike are told
//! apart, so each label means one place.

mod labeller;
mod namesakes;
mod surroundings;

pub use labeller::Labeller;
