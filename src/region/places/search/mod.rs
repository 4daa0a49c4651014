//! Finds names and addresses in the gazetteer.
//!
//! Shared trigrams pick the likely names. Each is then given a cost: slips in the name, words of it
//! left out, and typed words that neither it, its house number nor its town explains.

mod hit;
mod name_match;
pub mod names;
mod scoring;
mod searcher;

pub use hit::Hit;
pub use scoring::landmark_cost;
pub use searcher::Searcher;
