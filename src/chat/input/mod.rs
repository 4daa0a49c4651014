//! How a feature takes its input: commands, their options, the fields of forms, and typed places.

pub mod command;
pub mod fields;
pub mod options;
pub mod places;
pub mod stops;
pub mod typed;
