//! The heuristic of Feng et al. (2020), kept as the baseline.
//!
//! It keeps the venues that an R*-tree finds in the bounding box of all origins and destinations, and tries every
//! combination of them. Each leg is asked for once.
//! Where the box holds no plan it is widened, which the paper leaves open.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::incumbents::{Incumbents, Score};
use super::layer::Layer;
use super::problem::Problem;
use super::schedule::PartialPlan;
use super::search::LegMemo;
use super::{Itinerary, Planner, Selection};
use crate::base::error::{Result, refuse};
use crate::base::geo::{Bounds, Point};
use crate::travel::Travel;

const MOST_LEGS: f64 = 200_000.0;
const MOST_COMBINATIONS: f64 = 50_000_000.0;
const FIRST_MARGIN_METERS: f64 = 250.0;

impl<T: Travel> Planner<'_, T> {
    pub fn solve_as_in_paper(&self, problem: &Problem<T::Sites>) -> Result<Option<Itinerary>> {
        let layers = self.layers(problem);
        let tree = |(layer, stop): (&Layer, &super::ProblemStop<T::Sites>)| {
            let passing = stop
                .pool
                .venues
                .iter()
                .enumerate()
                .filter(|(venue, _)| layer.passes[*venue]);
            RTree::bulk_load(
                passing
                    .map(|(index, venue)| {
                        GeomWithData::new([venue.point.lon(), venue.point.lat()], index)
                    })
                    .collect(),
            )
        };
        let trees: Vec<_> = layers.iter().zip(&problem.stops).map(tree).collect();
        let mut bounds = Bounds::of(
            problem
                .members
                .iter()
                .flat_map(|member| [member.from, member.to]),
        );
        let mut walk = Enumeration {
            planner: self,
            problem,
            layers: &layers,
            incumbents: Incumbents::new(false),
            memo: LegMemo::default(),
        };
        let mut margin = FIRST_MARGIN_METERS;
        loop {
            let inside: Vec<Vec<usize>> = trees
                .iter()
                .map(|tree| {
                    tree.locate_in_envelope(&bounds.envelope())
                        .map(|found| found.data)
                        .collect()
                })
                .collect();
            let combinations: f64 = inside.iter().map(|venues| venues.len() as f64).product();
            let legs: f64 = inside
                .windows(2)
                .map(|pair| (pair[0].len() * pair[1].len()) as f64)
                .sum();
            if combinations > MOST_COMBINATIONS || legs > MOST_LEGS {
                refuse!(
                    "The paper's solver would try {combinations:.0} combinations over {legs:.0} legs; \
                     its limits are {MOST_COMBINATIONS} and {MOST_LEGS}. \
                     Use --solver exact, or fewer stops."
                );
            }
            if combinations > 0.0 {
                walk.try_all(
                    &inside,
                    &mut Vec::new(),
                    &mut Vec::new(),
                    &problem.begin(),
                    0,
                );
            }
            if let Some(found) = walk.incumbents.found.pop() {
                return Ok(self.itinerary(
                    problem,
                    &Selection::new(problem, found, false),
                    &mut walk.memo,
                ));
            }
            if trees.iter().any(|tree| tree.size() == 0)
                || inside
                    .iter()
                    .zip(&trees)
                    .all(|(inside, tree)| inside.len() == tree.size())
            {
                return Ok(None);
            }
            bounds = Bounds::around(bounds.min, margin).union(Bounds::around(bounds.max, margin));
            margin *= 2.0;
        }
    }
}

struct Enumeration<'a, T: Travel> {
    planner: &'a Planner<'a, T>,
    problem: &'a Problem<T::Sites>,
    layers: &'a [Layer],
    incumbents: Incumbents,
    memo: LegMemo,
}

impl<T: Travel> Enumeration<'_, T> {
    fn try_all(
        &mut self,
        inside: &[Vec<usize>],
        chosen: &mut Vec<usize>,
        points: &mut Vec<Point>,
        progress: &PartialPlan,
        rating: i32,
    ) {
        let (stop, stops) = (chosen.len(), &self.problem.stops);
        if stop == inside.len() {
            return self
                .incumbents
                .offer(Score::of(self.problem, progress, rating), || chosen.clone());
        }
        for venue in inside[stop].iter().copied() {
            let candidate = &stops[stop].pool.venues[venue];
            if chosen
                .iter()
                .zip(stops)
                .any(|(used, earlier)| earlier.pool.venues[*used].key == candidate.key)
            {
                continue;
            }
            chosen.push(venue);
            points.push(candidate.point);
            let next = self.problem.advance(progress, points, |hop| {
                self.memo.get(self.planner.travel, hop)
            });
            if let Some(next) = next.filter(|next| self.layers[stop].is_open(venue, next.visit)) {
                self.try_all(
                    inside,
                    chosen,
                    points,
                    &next,
                    rating + self.layers[stop].ratings[venue],
                );
            }
            chosen.pop();
            points.pop();
        }
    }
}
