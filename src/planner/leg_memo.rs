//! Legs that have been asked for one at a time, so that none is asked for twice.

use std::collections::HashMap;

use super::schedule::Hop;
use crate::base::geo::Point;
use crate::travel::{Leg, Profile, Travel};

/// By profile, origin and destination.
#[derive(Default)]
pub struct LegMemo(HashMap<(Profile, Point, Point), Option<Leg>>);

impl LegMemo {
    pub fn get(&mut self, travel: &impl Travel, hop: Hop) -> Option<Leg> {
        let entry = self.0.entry((hop.profile, hop.from, hop.to));
        *entry.or_insert_with(|| travel.leg(hop.profile, hop.from, hop.to))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}
