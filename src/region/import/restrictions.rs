//! Finds the edges that each turn restriction is about.
//!
//! One whose ways the extract lacks, or which could mean more than one turn, is left out.

use std::collections::HashMap;

use super::edges::EdgeDraft;
use crate::base::tags::Tags;
use crate::region::osm::{ElementKind, MemberRole, RelationMember};
use crate::region::rules::RestrictionRule;
use crate::travel::roads::{DirectedEdge, Network, TurnRule};

/// A real restriction has a handful of members, and passes a few dozen edges at most.
const MOST_MEMBERS: usize = 16;
const MOST_EDGES: usize = 100;

#[derive(Default)]
pub struct Restrictions(Vec<Restriction>);

struct Restriction {
    rule: RestrictionRule,
    members: Vec<RelationMember>,
}

impl Restriction {
    fn ids(&self, kind: ElementKind, role: MemberRole) -> Vec<i64> {
        let members = self.members.iter();
        let fitting = members.filter(|member| member.kind == kind && member.role == role);
        fitting.map(|member| member.id).collect()
    }
}

impl Restrictions {
    pub fn read_relation(&mut self, members: &[RelationMember], tags: Tags<'_>) {
        if let Some(rule) = RestrictionRule::of(tags)
            && members.len() <= MOST_MEMBERS
        {
            let members = members.to_vec();
            self.0.push(Restriction { rule, members });
        }
    }

    pub fn turn_rules(&self, drafts: &[EdgeDraft]) -> Vec<TurnRule> {
        let ways = WayEdges::of(self, drafts);
        let mut rules = Vec::new();
        for restriction in &self.0 {
            let RestrictionRule { banned, obliged } = restriction.rule;
            let targets = restriction.ids(ElementKind::Way, MemberRole::To);
            // Each of two only ways would ban the other.
            let obliged = if targets.len() == 1 { obliged } else { 0 };
            for from in restriction.ids(ElementKind::Way, MemberRole::From) {
                let paths = targets
                    .iter()
                    .filter_map(|to| ways.path(restriction, from, *to));
                for path in paths {
                    for (networks, is_only_way) in [(banned, false), (obliged, true)] {
                        rules.push(TurnRule {
                            path: path.clone(),
                            networks,
                            is_only_way,
                        });
                    }
                }
            }
        }
        rules.retain(|rule| rule.networks != 0);
        rules
    }
}

/// The edges of the ways that restrictions name.
struct WayEdges<'a> {
    drafts: &'a [EdgeDraft],
    by_way: HashMap<i64, Vec<usize>>,
}

impl<'a> WayEdges<'a> {
    fn of(restrictions: &Restrictions, drafts: &'a [EdgeDraft]) -> Self {
        let members = restrictions.0.iter().flat_map(|each| &each.members);
        let ways = members.filter(|member| member.kind == ElementKind::Way);
        let mut by_way: HashMap<_, _> = ways.map(|way| (way.id, Vec::new())).collect();
        for (index, draft) in drafts.iter().enumerate() {
            if let Some(edges) = by_way.get_mut(&draft.edge.way) {
                edges.push(index);
            }
        }
        Self { drafts, by_way }
    }

    fn path(&self, restriction: &Restriction, from: i64, to: i64) -> Option<Vec<DirectedEdge>> {
        let via_ways = restriction.ids(ElementKind::Way, MemberRole::Via);
        let mut starts = restriction.ids(ElementKind::Node, MemberRole::Via);
        if !via_ways.is_empty() {
            starts = self.directions(from).map(|edge| self.end(edge)).collect();
            starts.sort_unstable();
            starts.dedup();
        }
        let paths = starts.into_iter().filter_map(|start| {
            let arriving = self
                .directions(from)
                .filter(|edge| self.end(*edge) == start);
            let mut path = vec![self.the_only_open(arriving)?];
            self.follow_all(via_ways.clone(), &mut path)?;
            let end = self.end(path[path.len() - 1]);
            path.push(self.the_only_open(self.leaving(to, end))?);
            Some(path)
        });
        self.with_gates(&the_only(paths)?)
    }

    /// Takes each way as far as the next of them, or the last to its end.
    fn follow_all(&self, mut ways: Vec<i64>, path: &mut Vec<DirectedEdge>) -> Option<()> {
        while !ways.is_empty() {
            let node = self.end(path[path.len() - 1]);
            let begins_here = |way: &i64| self.leaving(*way, node).count() == 1;
            let way = ways.swap_remove(ways.iter().position(begins_here)?);
            let mut next = self.leaving(way, node).next();
            while let Some(edge) = next {
                if path.len() == MOST_EDGES {
                    return None;
                }
                path.push(edge);
                let mut onwards = self.leaving(way, self.end(edge));
                next = onwards.find(|other| other.index() != edge.index());
            }
        }
        Some(())
    }

    /// Puts in the edges of no length by which a barrier is passed.
    fn with_gates(&self, roads: &[DirectedEdge]) -> Option<Vec<DirectedEdge>> {
        let mut path = vec![roads[0]];
        for pair in roads.windows(2) {
            if self.junction_after(pair[0]) != self.junction_after(pair[1].reversed()) {
                path.push(self.gate_after(pair[0])?);
                path.push(self.gate_after(pair[1].reversed())?.reversed());
            }
            path.push(pair[1]);
        }
        Some(path)
    }

    fn gate_after(&self, road: DirectedEdge) -> Option<DirectedEdge> {
        let edges = self.by_way.get(&self.drafts[road.index()].edge.way)?;
        let gate = edges.iter().find(|index| {
            let draft = &self.drafts[**index];
            draft.barrier().is_some() && draft.edge.ends[0] == self.junction_after(road)
        })?;
        Some(DirectedEdge::new(*gate, 0))
    }

    fn junction_after(&self, edge: DirectedEdge) -> u32 {
        self.drafts[edge.index()].edge.ends[1 - edge.side()]
    }

    /// The id of the node that it leads to.
    fn end(&self, edge: DirectedEdge) -> i64 {
        let ids = &self.drafts[edge.index()].point_ids;
        [ids[ids.len() - 1], ids[0]][edge.side()]
    }

    /// Both directions of each of a way's edges, but for those at barriers.
    fn directions(&self, way: i64) -> impl Iterator<Item = DirectedEdge> {
        let edges = self.by_way.get(&way).into_iter().flatten();
        edges
            .filter(|index| self.drafts[**index].barrier().is_none())
            .flat_map(|index| [0, 1].map(|side| DirectedEdge::new(*index, side)))
    }

    fn leaving(&self, way: i64, node: i64) -> impl Iterator<Item = DirectedEdge> {
        self.directions(way)
            .filter(move |edge| self.end(edge.reversed()) == node)
    }

    /// A way should end at the junction. One that runs through it will do if it is one-way.
    fn the_only_open(&self, edges: impl Iterator<Item = DirectedEdge>) -> Option<DirectedEdge> {
        let edges: Vec<DirectedEdge> = edges.collect();
        let is_open = |edge: &DirectedEdge| {
            let stored = &self.drafts[edge.index()].edge;
            edges.len() == 1 || stored.time_from(edge.side(), Network::Car).is_some()
        };
        the_only(edges.iter().copied().filter(is_open))
    }
}

fn the_only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    let first = items.next()?;
    items.next().is_none().then_some(first)
}
