//! How long it takes to get somewhere: the ways of travelling, the interface that the planner asks
//! through, and the road router and the timetables behind it. Knows nothing of regions or venues.

mod cost;
mod direction;
mod interface;
mod leg_time;
pub mod modes;
mod profile;
mod road_class;
pub mod roads;
pub mod transit;
mod transport;

pub use cost::{COST_SCALE, Cost, CostTable, NO_WAY};
pub use direction::Direction;
pub use interface::{Leg, Travel};
pub use leg_time::{Connections, LegTime};
pub use modes::Mode;
pub use profile::{Avoid, Measure, Profile};
pub use transport::{TransitSource, Transport};
