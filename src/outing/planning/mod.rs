//! Between an outing and the planner: poses what is left of the outing as a problem, chooses among
//! the solutions, and writes the choice back.

mod adopt;
mod alternatives;
mod choice;
mod inputs;
mod reasons;
mod remaining;
mod replan;
mod traveller;
mod warnings;

pub use self::inputs::{Keep, PlanningInputs};
pub use self::reasons::Reasons;
pub use self::replan::{guess_modes, replan};
