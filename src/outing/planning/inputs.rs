//! What a plan is made from, besides the outing.

use crate::base::units::Timestamp;
use crate::guide::Guide;
use crate::outing::outcome::OfferedVenue;
use crate::outing::person::Ratings;

#[derive(Clone, Copy)]
pub struct PlanningInputs<'a> {
    pub guide: &'a Guide,
    pub ratings: &'a Ratings,
    pub now: Timestamp,
}

/// What becomes of the venues that the group has already seen.
#[derive(Clone, Debug, PartialEq)]
pub enum Keep {
    Nothing,
    /// Each stays unless it no longer works, or changing it gains more than the host's threshold.
    UnlessMuchWorse,
    /// Each stays unless it no longer works.
    WhateverWorks,
    /// These take their place.
    Instead(Vec<OfferedVenue>),
}
