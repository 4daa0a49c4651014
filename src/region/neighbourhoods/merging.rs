//! Joins pieces of a map until none is too small.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::area::Area;

pub struct Merger {
    sets: UnionFind<u32>,
    /// By piece. That of a set's root is the whole set's.
    areas: Vec<Area>,
}

/// A set that is too small, and the neighbour with which it would be most compact.
struct Proposal {
    small: u32,
    neighbour: u32,
}

impl Merger {
    pub fn new(areas: Vec<Area>) -> Self {
        Self {
            sets: UnionFind::new(areas.len()),
            areas,
        }
    }

    /// The piece that stands for the set that `piece` is in.
    pub fn root(&self, piece: u32) -> u32 {
        self.sets.find(piece)
    }

    /// `borders` are the pairs of pieces that may be joined.
    pub fn merge_across(&mut self, borders: &[[u32; 2]]) {
        loop {
            let proposals = self.proposals(borders);
            if proposals.is_empty() {
                return;
            }
            for proposal in proposals {
                // An earlier proposal of this round may have made it large enough.
                if self.area(proposal.small).is_too_small() {
                    self.join(proposal.small, proposal.neighbour);
                }
            }
        }
    }

    fn area(&self, piece: u32) -> Area {
        self.areas[self.root(piece) as usize]
    }

    /// The smallest set comes first.
    fn proposals(&self, borders: &[[u32; 2]]) -> Vec<Proposal> {
        let mut best: HashMap<u32, u32> = HashMap::new();
        for border in borders {
            let [one, other] = border.map(|piece| self.root(piece));
            for (small, neighbour) in [(one, other), (other, one)] {
                if small == neighbour || !self.area(small).is_too_small() {
                    continue;
                }
                let known = best.entry(small).or_insert(neighbour);
                if self.sprawl(small, neighbour) < self.sprawl(small, *known) {
                    *known = neighbour;
                }
            }
        }
        let mut proposals: Vec<Proposal> = best
            .into_iter()
            .map(|(small, neighbour)| Proposal { small, neighbour })
            .collect();
        proposals.sort_by_key(|proposal| {
            let area = self.area(proposal.small);
            (area.crossings, area.position(), proposal.small)
        });
        proposals
    }

    /// Orders the neighbours that a set could join.
    fn sprawl(&self, small: u32, neighbour: u32) -> impl PartialOrd {
        let neighbour = self.area(neighbour);
        (
            self.area(small).union(neighbour).across(),
            neighbour.position(),
        )
    }

    fn join(&mut self, one: u32, other: u32) {
        let union = self.area(one).union(self.area(other));
        if self.sets.union(one, other) {
            let root = self.root(one);
            self.areas[root as usize] = union;
        }
    }
}
