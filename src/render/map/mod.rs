//! The map picture, drawn from the region's own data.
//!
//! A phone shows it at about a third of its size, so lettering and lines are large and detail thins
//! out with distance.

mod captions;
mod drawing;
mod ground;
mod labels;
mod lines;
mod markers;
mod names;
mod palette;
mod pen;
mod picture;
mod pins;
mod scale;
mod sea;
mod streets;
mod view;

pub use picture::{Endpoint, Picture, Pin, Trail};
