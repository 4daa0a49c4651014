//! Merges the Pareto fronts of one stop's venues, as seen from a venue of the stop before.

use super::score::Subtotal;

/// A point of a front, with its rating as a place in [`FrontMerger::ratings`].
struct NumberedPoint {
    value: f64,
    level: usize,
}

pub struct FrontMerger {
    /// Every rating on any of the fronts, from the highest down.
    ratings: Vec<i32>,
    /// By venue.
    fronts: Vec<Vec<NumberedPoint>>,
    /// Scratch space: the least value at each rating.
    least: Vec<f64>,
}

impl FrontMerger {
    pub fn new(fronts: &[Vec<Subtotal>]) -> Self {
        let mut ratings: Vec<i32> = fronts.iter().flatten().map(|point| point.rating).collect();
        ratings.sort_unstable_by(|a, b| b.cmp(a));
        ratings.dedup();
        let numbered = fronts.iter().map(|front| number(front, &ratings));
        Self {
            fronts: numbered.collect(),
            least: vec![0.0; ratings.len()],
            ratings,
        }
    }

    /// The front of all ways on, given the cost of the link to each venue.
    pub fn merge(&mut self, links: &[f64]) -> Vec<Subtotal> {
        self.least.fill(f64::INFINITY);
        for (link, front) in links.iter().zip(&self.fronts) {
            for point in front {
                let least = &mut self.least[point.level];
                *least = least.min(link + point.value);
            }
        }
        let mut merged = Vec::new();
        let mut least_of_better_rated = f64::INFINITY;
        for (&value, &rating) in self.least.iter().zip(&self.ratings) {
            if value < least_of_better_rated {
                merged.push(Subtotal { value, rating });
                least_of_better_rated = value;
            }
        }
        merged
    }
}

fn number(front: &[Subtotal], ratings: &[i32]) -> Vec<NumberedPoint> {
    front
        .iter()
        .map(|point| NumberedPoint {
            value: point.value,
            level: ratings.partition_point(|other| *other > point.rating),
        })
        .collect()
}
