//! What became of the records of one import.

use std::collections::BTreeMap;
use std::fmt;

use super::record::Spot;

/// Further rejections are only counted.
const MOST_REJECTIONS_KEPT: usize = 200_000;

pub enum RecordFate {
    Matched,
    Added,
    Closed,
    Skipped(SkipCause),
    Rejected(String),
}

/// Why a sound record is of no use here. That is so of most in a worldwide data set, so these are
/// counted and not listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SkipCause {
    OutsideRegion,
    NoActivity,
    LowConfidence,
    ClosedForNow,
    ClosedAndUnknown,
    OpenByAnotherRecord,
    UnmappedItem,
    NoWikidataTags,
}

impl fmt::Display for SkipCause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OutsideRegion => "outside the region, or far from its roads",
            Self::NoActivity => "of a category that is no activity",
            Self::LowConfidence => "of too low a confidence",
            Self::ClosedForNow => "closed for now",
            Self::ClosedAndUnknown => "closed for good, and no known venue",
            Self::OpenByAnotherRecord => "closed for good, but another record has it open",
            Self::UnmappedItem => "in the wikidata tag of no place on the map",
            Self::NoWikidataTags => {
                "the map has no wikidata tags; if it is old, run `gatherway region update`"
            }
        })
    }
}

#[derive(Debug, Default)]
pub struct Report {
    pub matched: usize,
    pub added: usize,
    pub closed: usize,
    pub rejected: usize,
    pub rejections: Vec<(Spot, String)>,
    pub skipped: BTreeMap<SkipCause, usize>,
    /// How many listings are new or different.
    pub changed: usize,
}

impl Report {
    pub(super) fn count(&mut self, spot: Spot, fate: RecordFate) {
        match fate {
            RecordFate::Matched => self.matched += 1,
            RecordFate::Added => self.added += 1,
            RecordFate::Closed => self.closed += 1,
            RecordFate::Skipped(cause) => *self.skipped.entry(cause).or_default() += 1,
            RecordFate::Rejected(cause) => {
                self.rejected += 1;
                if self.rejections.len() < MOST_REJECTIONS_KEPT {
                    self.rejections.push((spot, cause));
                }
            }
        }
    }

    pub fn used(&self) -> usize {
        self.matched + self.added + self.closed
    }

    pub fn warning(&self) -> Option<String> {
        (self.rejected > self.rejections.len()).then(|| {
            format!(
                "Only the first {MOST_REJECTIONS_KEPT} of {} rejections are listed.",
                self.rejected
            )
        })
    }

    pub fn why_none_is_used(&self) -> String {
        let mut counts: BTreeMap<String, usize> = BTreeMap::new();
        for (_, cause) in &self.rejections {
            *counts.entry(cause.clone()).or_default() += 1;
        }
        for (cause, count) in &self.skipped {
            counts.insert(cause.to_string(), *count);
        }
        match counts.iter().max_by_key(|(_, count)| **count) {
            Some((cause, _)) => format!("The commonest cause: {cause}."),
            None => "It lists none.".into(),
        }
    }
}
