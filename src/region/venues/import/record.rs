//! What reading a file gives for each venue in it.

use std::fmt;

use crate::base::geo::Point;
use crate::base::words;
use crate::region::venues::Listing;

const LONGEST_SAVED_NAME: usize = 200;

/// Takes each record as it is read.
pub type RecordSink<'a> = &'a mut dyn FnMut(VenueRecord);

pub struct VenueRecord {
    pub spot: Spot,
    /// What the file says, or why it cannot be used.
    pub content: Result<RecordContent, String>,
}

impl VenueRecord {
    pub(super) fn listed(spot: Spot, listing: Result<Listing, String>) -> Self {
        let content = listing.map(RecordContent::Listed);
        Self { spot, content }
    }
}

pub enum RecordContent {
    /// The host's own word on a venue, which replaces the map's.
    Listed(Listing),
    Overture(OverturePlace),
    Saved(SavedPlace),
    /// A year's page views of the Wikidata item with this number.
    Fame {
        item: u64,
        page_views: u64,
    },
}

pub struct OverturePlace {
    /// Its name, position and credits.
    pub listing: Listing,
    /// In Overture's words, the narrowest first.
    pub categories: Vec<String>,
    /// From 0 to 1, that it exists.
    pub confidence: Option<f64>,
    pub status: Option<OperatingStatus>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum OperatingStatus {
    Open,
    ClosedForNow,
    ClosedForGood,
}

pub struct SavedPlace {
    pub name: String,
    pub position: SavedPosition,
    /// Plain words that may name an activity.
    pub kinds: Vec<String>,
}

impl SavedPlace {
    pub(super) fn new(
        name: &str,
        position: SavedPosition,
        kinds: Vec<String>,
    ) -> Result<Self, String> {
        let name = words::clipped(name, LONGEST_SAVED_NAME);
        if name.is_empty() {
            return Err("it needs a name".into());
        }
        Ok(Self {
            name,
            position,
            kinds,
        })
    }
}

#[derive(Clone, Copy)]
pub enum SavedPosition {
    At(Point),
    /// It may be kilometres out.
    Around(Point),
    Unknown,
}

/// Where in a file a venue came from. All count from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Line(u64),
    /// In a JSON list or a Parquet file.
    Item(usize),
    Row {
        sheet: usize,
        row: u64,
    },
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Item(item) => write!(f, "item {item}"),
            Self::Row { sheet: 1, row } => write!(f, "row {row}"),
            Self::Row { sheet, row } => write!(f, "row {row} of sheet {sheet}"),
        }
    }
}
