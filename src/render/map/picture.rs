//! What a map is to show.

use crate::base::geo::Point;

/// Only what is in here is drawn or decides the view.
#[derive(Default)]
pub struct Picture {
    pub stops: Vec<Pin>,
    pub ends: Vec<Endpoint>,
    /// Drawn in this order.
    pub trails: Vec<Trail>,
}

pub struct Pin {
    pub point: Point,
    pub number: usize,
    pub name: String,
}

/// Where someone starts or finishes.
pub struct Endpoint {
    pub point: Point,
    pub name: String,
    pub colour: usize,
}

pub struct Trail {
    pub line: Vec<Point>,
    pub colour: usize,
    pub is_on_foot: bool,
    /// On public transport. Its ends are marked.
    pub is_a_ride: bool,
}
