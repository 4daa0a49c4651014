//! Tells by its header what a table holds, and reads its rows.

use super::columns::Columns;
use super::mangrove::{self, HeldReviews, Review};
use super::qrank::QRankColumns;
use super::record::{RecordContent, RecordSink, Spot, VenueRecord};
use super::takeout::SavedListColumns;
use crate::base::table::{self, MOST_ROWS_ABOVE, TableRow};
use crate::base::text_file::TextStream;

pub const NO_HEADER: &str = "no row names the columns. The header needs at least name, lat and \
                             lon; the plain one is name,activity,lat,lon,stars,price,kids.";
pub const NO_ROWS: &str = "it has a header, but no rows under it. Add a row for each venue.";

pub fn read(text: &mut TextStream<'_>, take: RecordSink<'_>) -> Result<(), String> {
    let is_header = |header: &[String]| TableLayout::find(header).is_some();
    let separator = table::separator_of(text.head(), is_header).ok_or(NO_HEADER)?;
    let limit = text.item_limit();
    let mut reader = TableReader::default();
    table::for_each_row(text, separator, |row| {
        limit.reset();
        reader.add(Spot::Line(row.line), &row, take);
    })
    .map_err(|cause| cause.to_string())?;
    if reader.rows_below == 0 {
        return Err(NO_ROWS.into());
    }
    reader.finish(take)
}

enum TableLayout {
    Venues(Columns),
    Reviews,
    Fame(QRankColumns),
    SavedList(SavedListColumns),
}

impl TableLayout {
    fn find(header: &[String]) -> Option<Self> {
        if let Some(columns) = Columns::find(header) {
            Some(Self::Venues(columns))
        } else if mangrove::is_header(header) {
            Some(Self::Reviews)
        } else if let Some(columns) = QRankColumns::find(header) {
            Some(Self::Fame(columns))
        } else {
            SavedListColumns::find(header).map(Self::SavedList)
        }
    }
}

/// Takes the rows of one table in order, titles and all.
#[derive(Default)]
pub struct TableReader {
    layout: Option<TableLayout>,
    header: Vec<String>,
    rows_above: usize,
    pub rows_below: usize,
    reviews: HeldReviews,
}

impl TableReader {
    pub fn has_header(&self) -> bool {
        self.layout.is_some()
    }

    /// Whether it has rows, of which none is a header.
    pub fn lacks_header(&self) -> bool {
        self.rows_above > 0 && !self.has_header()
    }

    pub fn add(&mut self, spot: Spot, row: &TableRow, take: RecordSink<'_>) {
        if !row.holds_data() {
            return;
        }
        let Some(layout) = &self.layout else {
            self.try_as_header(row);
            return;
        };
        let content = match layout {
            TableLayout::Venues(columns) => columns.listing(&row.cells).map(RecordContent::Listed),
            TableLayout::Fame(columns) => columns.fame(&row.cells),
            TableLayout::SavedList(columns) => columns.place(&row.cells).map(RecordContent::Saved),
            TableLayout::Reviews if row.repeats(&self.header) => return,
            TableLayout::Reviews => {
                self.rows_below += 1;
                self.reviews.add(Review::from_row(spot, &self.header, row));
                return;
            }
        };
        // A header that comes again cannot be read as a row, so good rows are spared the test.
        if content.is_err() && row.repeats(&self.header) {
            return;
        }
        self.rows_below += 1;
        let content = row.misfit(&self.header).map_or(content, Err);
        take(VenueRecord { spot, content });
    }

    fn try_as_header(&mut self, row: &TableRow) {
        if self.rows_above < MOST_ROWS_ABOVE {
            self.rows_above += 1;
            self.header = row.as_header();
            self.layout = TableLayout::find(&self.header);
        }
    }

    pub fn finish(self, take: RecordSink<'_>) -> Result<(), String> {
        self.reviews.summarise(take)
    }
}
