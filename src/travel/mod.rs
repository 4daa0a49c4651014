//! How long it takes to get somewhere: the ways of travelling, the interface that the planner asks
//! through, and the road router behind it. Knows nothing of regions or venues.

mod cost;
mod interface;
pub mod modes;
mod profile;
mod road_class;
pub mod roads;

pub use cost::{COST_SCALE, Cost, CostTable, NO_WAY};
pub use interface::{Direction, Leg, Travel};
pub use modes::Mode;
pub use profile::{Avoid, Measure, Profile};
