//! Takes an interaction from its arrival to its answer, and does what falls due unasked.

mod reception;
mod refusal;
mod responder;
mod ride_watch;
mod routing;
mod running;
mod upkeep;

pub use self::running::Bot;
