//! A baseline: the least total distance by 2n + T - 1 runs of Dijkstra, for n members and T stops.
//!
//! It holds only for a group that has one profile, and stops that share no venue.

use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::guide::{RoadProblem, RoadStop};
use crate::travel::roads::PlainRouter;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, NO_WAY, Profile, Travel};

pub fn least_total(router: &PlainRouter<'_>, problem: &RoadProblem) -> Option<Meters> {
    let members = &problem.members;
    let sweeps = GroupSweeps {
        router,
        profile: Profile {
            measure: problem.measure,
            ..members[0].profile
        },
        members: members.len(),
    };
    let origins = members.iter().map(|member| member.from).collect();
    let mut totals = sweeps.end_legs(Direction::Forward, origins, problem.stops.first()?);
    for pair in problem.stops.windows(2) {
        totals = sweeps.carry(&totals, &pair[0], &pair[1]);
    }
    let last = problem.stops.last()?;
    let destinations = members.iter().map(|member| member.to).collect();
    let home = sweeps.end_legs(Direction::Backward, destinations, last);
    (0..totals.len())
        .filter(|venue| passes(last, *venue))
        .map(|venue| totals[venue] + home[venue])
        .filter(|total| total.0.is_finite())
        .reduce(Meters::min)
}

struct GroupSweeps<'a> {
    router: &'a PlainRouter<'a>,
    profile: Profile,
    members: usize,
}

impl GroupSweeps<'_> {
    /// By venue of `stop`: the sum of the legs between it and each member's point.
    fn end_legs(&self, direction: Direction, points: Vec<Point>, stop: &RoadStop) -> Vec<Meters> {
        let ends = self.router.sites(points);
        let seeds = CostTable::identity(self.members);
        let venues = &stop.pool.sites;
        let table = self
            .router
            .spread(self.profile, direction, &ends, &seeds, venues);
        let rows = table.cells().chunks(self.members);
        rows.map(|row| row.iter().copied().map(meters).sum())
            .collect()
    }

    /// The group's least totals at the venues of `to`, given those at the venues of `from`.
    fn carry(&self, totals: &[Meters], from: &RoadStop, to: &RoadStop) -> Vec<Meters> {
        let size = self.members as f64;
        let mut seeds = CostTable::new(totals.len(), 1);
        for (venue, total) in totals.iter().enumerate() {
            if passes(from, venue) {
                let each = *total / size;
                seeds.row_mut(venue)[0] = ((each.0 * COST_SCALE) as Cost).min(NO_WAY);
            }
        }
        let reached = self.router.spread(
            self.profile,
            Direction::Forward,
            &from.pool.sites,
            &seeds,
            &to.pool.sites,
        );
        let costs = reached.cells().iter();
        costs.map(|cost| meters(*cost) * size).collect()
    }
}

fn passes(stop: &RoadStop, venue: usize) -> bool {
    stop.pool.venues[venue].stars >= stop.min_stars
}

fn meters(cost: Cost) -> Meters {
    if cost < NO_WAY {
        Meters(f64::from(cost) / COST_SCALE)
    } else {
        Meters(f64::INFINITY)
    }
}
