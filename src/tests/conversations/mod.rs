//! Whole conversations on the demo's map and its made-up ratings, in a local chat whose clock the
//! test moves.

mod afterwards;
mod before;
mod changes;
mod days;
mod during;
mod languages;
mod monkey;
mod needs;
mod released;
mod replies;
pub mod scene;
mod twins;

pub use self::scene::{helsinki, rounds};
