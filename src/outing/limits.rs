//! How much an outing can hold, beyond the planner's own limits.

use crate::base::units::Minutes;

pub const MOST_VETOES: usize = 200;
pub const LONGEST_DELAY: Minutes = Minutes(720);
pub const LONGEST_WALK: Minutes = Minutes(600);
