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

mod bench;
mod cache;
mod chat;
mod cli;
#[cfg(test)]
mod conversations;
mod demo;
mod discord;
mod error;
mod flat;
#[cfg(test)]
mod fuzz;
mod geo;
mod guide;
mod hosting;
mod hours;
mod made_up;
mod outing;
mod places;
mod planner;
mod playground;
mod region;
mod render;
mod room;
mod routing;
mod settings;
mod store;
mod table;
mod text_file;
mod traffic;
mod travel;
mod venues;
mod when;
mod words;

#[doc(hidden)]
pub use cli::main;
pub use error::Error;
pub use guide::{Guide, PlanRequest, PlanResult};
pub use places::Place;
