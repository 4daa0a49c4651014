//! Between an outing and the planner: poses what is left of the outing as a problem, chooses among
//! the solutions, and writes the choice back.

mod adopt;
mod alternatives;
mod catching_up;
mod choice;
mod diagnosis;
mod inputs;
mod modes;
mod ordering;
mod other_places;
mod prospects;
mod reasons;
mod remaining;
mod replan;
mod traveller;
mod waive;
mod warnings;

pub use self::catching_up::{Sacrifice, catch_up};
pub use self::inputs::{Keep, PlanningInputs};
pub use self::modes::{check_timetables, guess_modes};
pub use self::other_places::{OtherPlace, other_places};
pub use self::prospects::weigh_times;
pub use self::reasons::Reasons;
pub use self::replan::{has_a_plan, replan};
pub use self::waive::{Waivable, waive};
