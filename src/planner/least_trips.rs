//! The least that each member can travel through each venue, if they choose the others themselves.

use std::rc::Rc;

use super::costs::add_costs;
use super::ends::{EndLeg, Ends};
use crate::travel::{CostTable, Direction};

/// It has a row for each venue and a lane for each member. Absent if all are 0.
type MemberCosts = Option<Rc<CostTable>>;

/// Each list is by stop.
pub struct LeastTrips {
    members: usize,
    /// How many venues there are.
    sizes: Vec<usize>,
    /// The end legs that touch the stop.
    out: Vec<MemberCosts>,
    home: Vec<MemberCosts>,
    /// All else on the way to it, and on from it.
    before: Vec<MemberCosts>,
    after: Vec<MemberCosts>,
}

impl LeastTrips {
    /// With no legs between stops, as yet.
    pub fn new(ends: &Ends, sizes: Vec<usize>) -> Self {
        let by_stop = |legs: &[EndLeg]| {
            let stops = sizes.iter().enumerate();
            stops
                .map(|(stop, size)| touching(legs, stop, *size))
                .collect()
        };
        Self {
            members: ends.out.len(),
            out: by_stop(&ends.out),
            home: by_stop(&ends.home),
            before: vec![None; sizes.len()],
            after: vec![None; sizes.len()],
            sizes,
        }
    }

    /// Notes what a pass in this direction has found on reaching `stop`.
    pub fn set(&mut self, stop: usize, direction: Direction, reached: CostTable) {
        let tables = match direction {
            Direction::Forward => &mut self.before,
            Direction::Backward => &mut self.after,
        };
        tables[stop] = Some(Rc::new(reached));
    }

    /// What a pass in this direction goes on from `stop` with.
    pub fn on_passing(&self, stop: usize, direction: Direction) -> CostTable {
        let so_far = match direction {
            Direction::Forward => &self.before,
            Direction::Backward => &self.after,
        };
        self.sum(stop, &[so_far, &self.out, &self.home])
    }

    pub fn whole(&self, stop: usize) -> CostTable {
        self.sum(stop, &[&self.before, &self.out, &self.after, &self.home])
    }

    pub fn after_leaving(&self, stop: usize) -> CostTable {
        self.sum(stop, &[&self.after, &self.home])
    }

    fn sum(&self, stop: usize, parts: &[&[MemberCosts]]) -> CostTable {
        let mut tables = parts.iter().filter_map(|part| part[stop].as_deref());
        let Some(mut sum) = tables.next().cloned() else {
            return CostTable::zeros(self.sizes[stop], self.members);
        };
        for table in tables {
            add_costs(sum.cells_mut(), table.cells());
        }
        sum
    }
}

/// A member's lane is 0 unless their leg touches `stop`, which has `size` venues.
fn touching(legs: &[EndLeg], stop: usize, size: usize) -> MemberCosts {
    let first = legs.iter().find(|leg| leg.stop == stop)?;
    // A table that everyone shares has their lanes in order already.
    if first.table.lanes() == legs.len() {
        return Some(first.table.clone());
    }
    let mut table = CostTable::zeros(size, legs.len());
    for (member, leg) in legs.iter().enumerate().filter(|(_, leg)| leg.stop == stop) {
        for venue in 0..size {
            table.row_mut(venue)[member] = leg.cost(venue);
        }
    }
    Some(Rc::new(table))
}
