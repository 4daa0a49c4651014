//! What every other folder builds on: points, units, errors, settings and file formats. Knows
//! nothing of maps or outings.

pub mod array_file;
pub mod cache;
pub mod error;
pub mod geo;
pub mod hours;
pub mod settings;
pub mod signals;
pub mod table;
pub mod tags;
pub mod text_file;
pub mod threads;
pub mod units;
pub mod words;
