//! The nodes that kept ways use. During an import, a node is known by its position in this table.

use std::ops::Range;

use rayon::prelude::*;

use crate::base::geo::Point;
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
    /// Places in `distinct_rules`, of which there are few. The first is that of a node with no tags.
    rules: Vec<u16>,
    distinct_rules: Vec<NodeRule>,
    /// The nodes of all kept ways, end to end.
    refs: Vec<u32>,
    /// Where the search for the last node ended. Files are nearly always in order of id.
    cursor: usize,
}

impl Nodes {
    /// `way_refs` holds the node ids of the ways that [`Self::of_way`] is to know, end to end. Each
    /// of those and of the `other_ids` is missing until it is filled in.
    pub fn referred_to_by(way_refs: Vec<i64>, other_ids: Vec<i64>) -> Self {
        let mut ids = other_ids;
        ids.extend(&way_refs);
        ids.par_sort_unstable();
        ids.dedup();
        ids.shrink_to_fit();
        let refs = way_refs
            .into_par_iter()
            .map(|id| ids.partition_point(|other| *other < id) as u32)
            .collect();
        Self {
            points: vec![MISSING; ids.len()],
            rules: vec![0; ids.len()],
            distinct_rules: vec![NodeRule::default()],
            ids,
            refs,
            cursor: 0,
        }
    }

    /// Forgets those that only the `other_ids` named. The rest get new positions.
    pub fn keep_those_of_ways(&mut self) {
        let mut kept = self.refs.clone();
        kept.par_sort_unstable();
        kept.dedup();
        let positions = kept.iter().map(|node| *node as usize);
        self.ids = positions.clone().map(|node| self.ids[node]).collect();
        self.points = positions.clone().map(|node| self.points[node]).collect();
        self.rules = positions.map(|node| self.rules[node]).collect();
        self.refs.par_iter_mut().for_each(|node| {
            *node = kept.partition_point(|other| other < node) as u32;
        });
    }

    /// The positions of those of some ids that the table has.
    pub fn positions(&self, ids: &[i64]) -> Vec<u32> {
        let mut positions: Vec<u32> = Vec::with_capacity(ids.len());
        for id in ids {
            // A way's nodes were mostly made one after another.
            let next = positions.last().map_or(0, |last| *last as usize + 1);
            if self.ids.get(next) == Some(id) {
                positions.push(next as u32);
            } else if let Ok(position) = self.ids.binary_search(id) {
                positions.push(position as u32);
            }
        }
        positions
    }

    /// Does nothing for a node that no kept way uses.
    pub fn fill_in(&mut self, id: i64, point: Point, rule: impl FnOnce() -> NodeRule) {
        let is_after_last = self.cursor == 0 || self.ids[self.cursor - 1] < id;
        let skips_none = self.ids.get(self.cursor).is_none_or(|next| id <= *next);
        if !(is_after_last && skips_none) {
            self.cursor = self.ids.partition_point(|other| *other < id);
        }
        if self.ids.get(self.cursor) == Some(&id) {
            self.points[self.cursor] = point;
            self.rules[self.cursor] = self.number_of(rule());
            self.cursor += 1;
        }
    }

    fn number_of(&mut self, rule: NodeRule) -> u16 {
        let known = self.distinct_rules.iter().position(|other| *other == rule);
        let position = known.unwrap_or_else(|| {
            self.distinct_rules.push(rule);
            self.distinct_rules.len() - 1
        });
        position as u16
    }

    pub fn count(&self) -> usize {
        self.ids.len()
    }

    pub fn id(&self, node: u32) -> i64 {
        self.ids[node as usize]
    }

    pub fn rule(&self, node: u32) -> NodeRule {
        self.distinct_rules[usize::from(self.rules[node as usize])]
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
