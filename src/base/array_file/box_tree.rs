//! An R-tree that is packed once and read in place, over things that are stored along a curve.

use std::io;

use super::arrays::Lists;
use super::reader::Reader;
use super::writer::Writer;
use crate::base::error::Result;
use crate::base::geo::Bounds;

const BRANCHES: usize = 8;

pub struct BoxTree {
    /// From the leaves up. Each box holds the next [`BRANCHES`] of the level below.
    levels: Lists<Bounds>,
}

impl BoxTree {
    pub fn over(leaves: Vec<Bounds>) -> Self {
        let mut levels = vec![leaves];
        while let Some(below) = levels.last().filter(|level| level.len() > BRANCHES) {
            let boxes = below.chunks(BRANCHES).map(Bounds::round);
            levels.push(boxes.collect());
        }
        Self {
            levels: Lists::from_lists(levels),
        }
    }

    pub fn write(&self, name: &str, file: &mut Writer<'_>) -> io::Result<()> {
        file.lists(name, &self.levels)
    }

    pub fn read(name: &str, file: &Reader) -> Result<Self> {
        Ok(Self {
            levels: file.lists(name)?,
        })
    }

    /// The box round every leaf.
    pub fn bounds(&self) -> Bounds {
        Bounds::round(self.levels.get(self.levels.len() - 1))
    }

    pub fn leaf(&self, index: usize) -> Bounds {
        self.levels.items()[index]
    }

    /// The leaves that meet `area`, in order.
    pub fn leaves_meeting(&self, area: Bounds) -> Vec<usize> {
        let mut found = Vec::new();
        self.descend(self.levels.len() - 1, 0, area, &mut found);
        found
    }

    /// Searches the boxes of `level` that begin with its box `first`, and share a parent.
    fn descend(&self, level: usize, first: usize, area: Bounds, found: &mut Vec<usize>) {
        let all = self.levels.range(level);
        let start = all.start + first;
        let siblings = self
            .levels
            .items()
            .slice(start..all.end.min(start + BRANCHES));
        for (index, bounds) in (first..).zip(siblings) {
            if !bounds.meets(area) {
                continue;
            }
            if level == 0 {
                found.push(index);
            } else {
                self.descend(level - 1, index * BRANCHES, area, found);
            }
        }
    }
}
