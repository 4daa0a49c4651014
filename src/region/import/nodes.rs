//! The nodes that kept ways use. During an import, a node is known by its position in this table.

use std::ops::Range;

use rayon::prelude::*;

use crate::base::geo::Point;
use crate::base::tags::Tags;
use crate::region::rules::NodeRule;

/// The point of a node that the extract lacks.
const MISSING: Point = Point {
    lat_e7: i32::MIN,
    lon_e7: i32::MIN,
};

/// In order of id.
#[derive(Default)]
pub struct Nodes {
    ids: Vec<i64>,
    points: Vec<Point>,
    rules: Vec<NodeRule>,
    /// The nodes of all kept ways, end to end.
    refs: Vec<u32>,
    /// Where the search for the last node ended. Files are nearly always in order of id.
    cursor: usize,
}

impl Nodes {
    /// `way_refs` holds the node ids of all kept ways, end to end. Each node is missing until it is
    /// filled in.
    pub fn referred_to_by(way_refs: Vec<i64>) -> Self {
        let mut ids = way_refs.clone();
        ids.par_sort_unstable();
        ids.dedup();
        ids.shrink_to_fit();
        let refs = way_refs
            .into_par_iter()
            .map(|id| ids.partition_point(|other| *other < id) as u32)
            .collect();
        Self {
            points: vec![MISSING; ids.len()],
            rules: vec![NodeRule::default(); ids.len()],
            ids,
            refs,
            cursor: 0,
        }
    }

    /// Does nothing for a node that no kept way uses.
    pub fn fill_in(&mut self, id: i64, point: Point, tags: Tags<'_>) {
        let is_after_last = self.cursor == 0 || self.ids[self.cursor - 1] < id;
        let skips_none = self.ids.get(self.cursor).is_none_or(|next| id <= *next);
        if !(is_after_last && skips_none) {
            self.cursor = self.ids.partition_point(|other| *other < id);
        }
        if self.ids.get(self.cursor) == Some(&id) {
            self.points[self.cursor] = point;
            if !tags.is_empty() {
                self.rules[self.cursor] = NodeRule::of(tags);
            }
            self.cursor += 1;
        }
    }

    pub fn count(&self) -> usize {
        self.ids.len()
    }

    pub fn id(&self, node: u32) -> i64 {
        self.ids[node as usize]
    }

    pub fn rule(&self, node: u32) -> NodeRule {
        self.rules[node as usize]
    }

    pub fn point(&self, node: u32) -> Option<Point> {
        let point = self.points[node as usize];
        (point != MISSING).then_some(point)
    }

    /// The points of those nodes of `line` that the extract has.
    pub fn points(&self, line: &[u32]) -> Vec<Point> {
        line.iter().filter_map(|node| self.point(*node)).collect()
    }

    pub fn of_way(&self, refs: &Range<usize>) -> &[u32] {
        &self.refs[refs.clone()]
    }

    /// What is left of `line` when it is broken wherever the extract lacks a node.
    pub fn unbroken_pieces<'a>(&self, line: &'a [u32]) -> impl Iterator<Item = &'a [u32]> {
        line.split(|node| self.point(*node).is_none())
            .filter(|piece| piece.len() > 1)
    }
}
