//! A problem with its stops in another order.

use super::problem::Problem;

pub struct StopOrder<S> {
    /// Each stop, by its place in the problem as it was posed.
    pub stops: Vec<usize>,
    pub problem: Problem<S>,
}

impl<S: Clone> Problem<S> {
    /// `None` if a stop that someone misses would come between two of theirs.
    pub fn in_order(&self, stops: &[usize]) -> Option<Self> {
        let mut problem = self.clone();
        problem.stops = stops.iter().map(|stop| self.stops[*stop].clone()).collect();
        for member in &mut problem.members {
            let first = stops.iter().position(|stop| member.attends(*stop))?;
            let last = stops.iter().rposition(|stop| member.attends(*stop))?;
            if last - first != member.last - member.first {
                return None;
            }
            member.first = first;
            member.last = last;
        }
        Some(problem)
    }
}

/// Every order of the numbers below `count`, the rising one first.
pub(super) fn permutations(count: usize) -> Vec<Vec<usize>> {
    let mut orders = vec![Vec::new()];
    for _ in 0..count {
        let mut longer = Vec::new();
        for order in &orders {
            for next in (0..count).filter(|next| !order.contains(next)) {
                longer.push([&order[..], &[next]].concat());
            }
        }
        orders = longer;
    }
    orders
}
