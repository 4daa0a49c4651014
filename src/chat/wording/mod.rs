//! The words for what the domain returns. They are plain text, which a view escapes.

pub mod appeal;
pub mod errors;
pub mod events;
pub mod names;
pub mod obstacles;
