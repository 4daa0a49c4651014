//! Cuts a map into neighbourhoods, each with one point that stands in for every place in it.
//!
//! The streets are first cut along a grid that is fixed on the globe. Each piece that is too small
//! then joins a piece that it has a road to. So the result depends on the roads alone, and a change
//! to the map moves only the borders near it.

mod area;
mod cutting;
mod merging;
#[cfg(test)]
mod tests;

pub use self::cutting::Neighbourhoods;
