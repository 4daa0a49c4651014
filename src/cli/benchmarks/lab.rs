//! Makes up the problems that the benchmarks solve, and times work on them.

use std::time::{Duration, Instant};

use fastrand::Rng;

use super::times::Times;
use crate::base::error::Result;
use crate::base::units::Minutes;
use crate::guide::{Guide, RoadProblem, RoadStop, pool_of};
use crate::planner::Member;
use crate::playground::made_up;
use crate::region::venues::{Needs, Venue, VenueId};
use crate::travel::{Measure, Mode};

const STOP_LENGTH: Minutes = Minutes(60);
/// An origin and a destination.
const POINTS_PER_MEMBER: usize = 2;

pub struct Lab<'a> {
    pub guide: &'a Guide,
    pub samples: usize,
    /// How long one row may go on taking samples.
    pub patience: Duration,
    pub seed: u64,
    /// For the bot's whole answer.
    pub venues: usize,
}

impl Lab<'_> {
    /// Groups that drive between random points and want the least distance, as in the paper.
    /// `pools` gives the number of venues at each stop.
    pub(super) fn groups(&self, members: usize, pools: &[usize]) -> Result<Vec<RoadProblem>> {
        let stops = self.stops(pools)?;
        let points_per_group = POINTS_PER_MEMBER * members;
        let mut rng = Rng::with_seed(!self.seed);
        let points = made_up::points(self.guide, points_per_group * self.samples, &mut rng)?;
        let mut groups = Vec::new();
        for points in points.chunks(points_per_group) {
            let members = points
                .chunks(POINTS_PER_MEMBER)
                .map(|ends| Member::new(ends[0], ends[1], Mode::Car, stops.len()))
                .collect();
            groups.push(RoadProblem {
                measure: Measure::Distance,
                ..self.guide.problem(stops.clone(), members)
            });
        }
        Ok(groups)
    }

    /// Every venue is rated, and no two stops share one.
    fn stops(&self, pools: &[usize]) -> Result<Vec<RoadStop>> {
        let mut rng = Rng::with_seed(self.seed);
        let mut stops = Vec::new();
        for (stop, count) in pools.iter().enumerate() {
            let points = made_up::points(self.guide, *count, &mut rng)?;
            let mut venues = Vec::new();
            for (index, point) in points.into_iter().enumerate() {
                let id = VenueId(format!("{stop}-{index}"));
                venues.push(Venue {
                    stars: Some(made_up::stars(&mut rng)),
                    ..Venue::new(id, "Made up".into(), point)
                });
            }
            let pool = pool_of(venues);
            stops.push(RoadStop::new(
                "made up",
                pool,
                STOP_LENGTH,
                Needs::default(),
            ));
        }
        Ok(stops)
    }

    /// Times `work` on each case until patience runs out, and on one at least.
    pub(super) fn timed<C, R>(
        &self,
        cases: &[C],
        mut work: impl FnMut(&C) -> R,
    ) -> (Times, Vec<R>) {
        let row_began = Instant::now();
        let mut times = Times::default();
        let mut results = Vec::new();
        for case in cases {
            let began = Instant::now();
            let result = work(case);
            times.note(began);
            results.push(result);
            if row_began.elapsed() >= self.patience {
                break;
            }
        }
        (times, results)
    }
}
