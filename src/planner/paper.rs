//! The heuristic of Feng et al. (2020), kept as the baseline.
//!
//! It keeps the venues that an R*-tree finds in the bounding box of all origins and destinations,
//! and tries every combination of them. Each leg is asked for once. Where the box holds no plan it
//! is widened, which the paper leaves open.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::incumbents::Incumbents;
use super::itinerary::Itinerary;
use super::layer::Layer;
use super::leg_memo::LegMemo;
use super::problem::Problem;
use super::schedule::PartialPlan;
use super::score::Score;
use super::selection::Selection;
use super::solver::Planner;
use crate::base::error::{Result, refuse};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;
use crate::region::venues::{Venue, VenueKey};
use crate::travel::Travel;

const MOST_LEGS: f64 = 200_000.0;
const MOST_COMBINATIONS: f64 = 50_000_000.0;
/// How far the box is first widened. Each next time it is twice as far.
const FIRST_MARGIN: Meters = Meters(250.0);

/// Places in a pool, by longitude and latitude.
type VenueTree = RTree<GeomWithData<[f64; 2], usize>>;

impl<T: Travel> Planner<'_, T> {
    pub fn solve_as_in_paper(&self, problem: &Problem<T::Sites>) -> Result<Option<Itinerary>> {
        let layers = Layer::all(&self.openings, problem);
        let stops = problem.stops.iter().zip(&layers);
        let trees: Vec<VenueTree> = stops
            .map(|(stop, layer)| tree_of_passing(&stop.pool.venues, layer))
            .collect();
        let members = problem.members.iter();
        let mut bounds = Bounds::of(members.flat_map(|member| [member.from, member.to]));
        let mut margin = FIRST_MARGIN;
        let mut enumeration = Enumeration::new(self.travel, problem, &layers);
        loop {
            let inside: Vec<_> = trees.iter().map(|tree| within(bounds, tree)).collect();
            refuse_too_many(&inside)?;
            if !inside.iter().any(Vec::is_empty) {
                enumeration.try_all(&inside, &problem.begin(), 0);
            }
            if let Some(best) = enumeration.incumbents.found.pop() {
                let choice = Selection::new(problem, best, false);
                let memo = &mut enumeration.memo;
                let plan = Itinerary::work_out(self.travel, &self.openings, problem, &choice, memo);
                return Ok(plan);
            }
            if !is_worth_widening(&trees, &inside) {
                return Ok(None);
            }
            bounds = Bounds::within(margin, bounds.min).union(Bounds::within(margin, bounds.max));
            margin = margin * 2.0;
        }
    }
}

fn tree_of_passing(venues: &[Venue], layer: &Layer) -> VenueTree {
    let mut passing = Vec::new();
    for (index, venue) in venues.iter().enumerate() {
        if layer.passes[index] {
            let position = [venue.point.lon(), venue.point.lat()];
            passing.push(GeomWithData::new(position, index));
        }
    }
    RTree::bulk_load(passing)
}

fn within(bounds: Bounds, tree: &VenueTree) -> Vec<usize> {
    tree.locate_in_envelope(&bounds.envelope())
        .map(|found| found.data)
        .collect()
}

fn refuse_too_many(inside: &[Vec<usize>]) -> Result<()> {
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
    Ok(())
}

/// Whether every stop has a venue somewhere, and some stop has one outside the box.
fn is_worth_widening(trees: &[VenueTree], inside: &[Vec<usize>]) -> bool {
    let mut stops = trees.iter().zip(inside);
    let has_more = stops.any(|(tree, inside)| inside.len() < tree.size());
    has_more && trees.iter().all(|tree| tree.size() > 0)
}

struct Enumeration<'a, T: Travel> {
    travel: &'a T,
    problem: &'a Problem<T::Sites>,
    layers: &'a [Layer],
    incumbents: Incumbents,
    memo: LegMemo,
    /// The venues of the stops so far, by their places in their pools.
    chosen: Vec<usize>,
    points: Vec<Point>,
}

impl<'a, T: Travel> Enumeration<'a, T> {
    fn new(travel: &'a T, problem: &'a Problem<T::Sites>, layers: &'a [Layer]) -> Self {
        Self {
            travel,
            problem,
            layers,
            incumbents: Incumbents::new(false),
            memo: LegMemo::default(),
            chosen: Vec::new(),
            points: Vec::new(),
        }
    }

    /// Tries every way to finish the plan with venues from `inside`.
    fn try_all(&mut self, inside: &[Vec<usize>], progress: &PartialPlan, rating: i32) {
        let problem = self.problem;
        let stop = self.chosen.len();
        if stop == inside.len() {
            let score = Score::of(problem, progress, rating);
            self.incumbents.offer(score, || self.chosen.clone());
            return;
        }
        let layer = &self.layers[stop];
        for &venue in &inside[stop] {
            let candidate = &problem.stops[stop].pool.venues[venue];
            let chosen = self.chosen.iter().zip(&problem.stops);
            let earlier = chosen.map(|(venue, stop)| &stop.pool.venues[*venue]);
            if self.has_chosen(candidate.key) || !problem.can_follow(earlier, candidate, stop) {
                continue;
            }
            self.chosen.push(venue);
            self.points.push(candidate.point);
            let next = problem.advance(progress, &self.points, |hop| {
                self.memo.get(self.travel, hop)
            });
            if let Some(next) = next
                && layer.is_open(venue, next.visit)
            {
                self.try_all(inside, &next, rating + layer.ratings[venue]);
            }
            self.chosen.pop();
            self.points.pop();
        }
    }

    fn has_chosen(&self, key: VenueKey) -> bool {
        let mut chosen = self.chosen.iter().zip(&self.problem.stops);
        chosen.any(|(venue, stop)| stop.pool.venues[*venue].key == key)
    }
}
