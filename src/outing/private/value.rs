//! A value that only its owner may be shown.

use std::fmt;

use crate::base::error::Result;
use crate::base::geo::Point;
use crate::guide::Guide;
use crate::region::places::Place;

#[derive(Clone, PartialEq)]
pub struct Private<T>(pub(super) T);

impl<T> Private<T> {
    pub fn new(value: T) -> Self {
        Self(value)
    }

    pub fn for_storage(&self) -> &T {
        &self.0
    }
}

impl Private<Place> {
    /// All that a shared plan may know of it.
    pub fn stand_in(&self, guide: &Guide) -> Result<Point> {
        guide.region().stand_in(self.0.point)
    }
}

impl<T> fmt::Debug for Private<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("(private)")
    }
}
