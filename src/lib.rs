//! Plans a group's day out: the provably best sequence of real venues on the real road network.
//!
//! Install a region with `gatherway region add`, then open it, find places and plan:
//!
//! ```no_run
//! # fn main() -> Result<(), gatherway::Error> {
//! let guide = gatherway::Guide::open("data".as_ref(), None)?;
//! println!("{}", guide.locate("Pontstraße 141")?[0].label());
//!
//! let request = r#"{"stops": [{"activity": "cafe"}], "members": [{"from": "Pontstraße 141"}]}"#;
//! for (_id, name) in guide.plan(&request.parse()?)?.venues() {
//!     println!("{name}");
//! }
//! # Ok(())
//! # }
//! ```

mod base;
mod chat;
mod cli;
mod discord;
mod guide;
mod language;
mod outing;
mod planner;
mod playground;
mod region;
mod render;
mod store;
#[cfg(test)]
mod tests;
mod travel;

pub use base::error::Error;
#[doc(hidden)]
pub use cli::main;
pub use guide::{Guide, PlanRequest, PlanResult};
pub use region::places::Place;
