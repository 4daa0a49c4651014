//! Tables as spreadsheets save them: any separator, with titles above the header and blank rows
//! anywhere.

use std::io::Read;

use crate::base::words;

const SEPARATORS: [u8; 4] = *b",;\t|";
/// The header is looked for in this many rows.
pub const MOST_ROWS_ABOVE: usize = 30;
const BYTE_ORDER_MARK: char = '\u{feff}';
const ZERO_WIDTH_SPACE: char = '\u{200b}';
const NO_BREAK_SPACE: char = '\u{a0}';
const THOUSANDS_SEPARATORS: [char; 6] = [',', '.', ' ', '\'', '’', '\u{202f}'];
const BLANKS: [&str; 14] = [
    "", "-", "–", "—", "?", "n/a", "#n/a", "na", "nan", "null", "none", "nil", "unknown", "\\n",
];

pub struct TableRow {
    pub line: u64,
    pub cells: Vec<String>,
}

impl TableRow {
    pub fn new<'a>(line: u64, cells: impl IntoIterator<Item = &'a str>) -> Self {
        let cells = cells.into_iter().map(tidy).collect();
        Self { line, cells }
    }

    pub fn holds_data(&self) -> bool {
        !self.is_empty() && !self.is_comment()
    }

    /// Why it cannot be trusted to line up with the header.
    pub fn misfit(&self, header: &[String]) -> Option<String> {
        let filled = self.cells.iter().rposition(|cell| !cell.is_empty())? + 1;
        let headings = header.len();
        if filled <= headings {
            return None;
        }
        Some(format!(
            "it has {filled} cells under {headings} headings; \
             put quotes round a cell that holds the separator"
        ))
    }

    fn is_empty(&self) -> bool {
        self.cells.iter().all(String::is_empty)
    }

    fn is_comment(&self) -> bool {
        self.cells[0].starts_with("# ")
    }

    pub fn as_header(&self) -> Vec<String> {
        self.cells.iter().map(|cell| words::plain(cell)).collect()
    }

    pub fn repeats(&self, header: &[String]) -> bool {
        // The first cell alone rules out nearly every row.
        words::plain(&self.cells[0]) == header[0] && self.as_header() == header
    }
}

pub struct Table {
    /// Each column's heading, in plain words.
    pub header: Vec<String>,
    pub rows: Vec<TableRow>,
}

impl Table {
    /// Finds the first row that `is_header` accepts, with whichever separator makes it so.
    pub fn read(text: &str, is_header: impl Fn(&[String]) -> bool) -> Option<Self> {
        for separator in SEPARATORS {
            let mut rows = rows(text, separator);
            let header = rows
                .by_ref()
                .take(MOST_ROWS_ABOVE)
                .map(|row| row.as_header())
                .find(|header| is_header(header));
            if let Some(header) = header {
                let rows = rows.filter(|row| !row.repeats(&header)).collect();
                return Some(Self { header, rows });
            }
        }
        None
    }

    /// Why a row cannot be trusted to line up with the header.
    pub fn misfit(&self, row: &TableRow) -> Option<String> {
        row.misfit(&self.header)
    }
}

/// The rows that hold anything, with their cells trimmed. Lines that begin with `#` and a space
/// are comments.
pub fn rows(text: &str, separator: u8) -> impl Iterator<Item = TableRow> + '_ {
    let reader = csv_reader(text.as_bytes(), separator);
    let mut lines = LineCounter::new(text);
    reader
        .into_records()
        .map_while(Result::ok)
        .map(move |record| TableRow::new(lines.line_of(&record), &record))
        .filter(TableRow::holds_data)
}

/// The separator with which the start of a text has a row that `is_header` accepts.
pub fn separator_of(head: &str, is_header: impl Fn(&[String]) -> bool) -> Option<u8> {
    SEPARATORS.into_iter().find(|separator| {
        let mut first_rows = rows(head, *separator).take(MOST_ROWS_ABOVE);
        first_rows.any(|row| is_header(&row.as_header()))
    })
}

/// Visits every row of a text that is too large to hold, and whose lines all end in `\n`.
pub fn for_each_row(
    text: impl Read,
    separator: u8,
    mut visit: impl FnMut(TableRow),
) -> csv::Result<()> {
    let mut reader = csv_reader(text, separator);
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record)? {
        // Counted back from its end, since blank lines may come before its start.
        let lines = 1 + record.as_slice().matches('\n').count() as u64;
        let earliest = record.position().map_or(1, csv::Position::line);
        let line = reader.position().line().saturating_sub(lines);
        visit(TableRow::new(line.max(earliest), &record));
    }
    Ok(())
}

fn csv_reader<R: Read>(text: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text)
}

/// Finds the line on which each record begins, given the records in order.
struct LineCounter<'a> {
    text: &'a [u8],
    counted_to: usize,
    line: u64,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            text: text.as_bytes(),
            counted_to: 0,
            line: 1,
        }
    }

    fn line_of(&mut self, record: &csv::StringRecord) -> u64 {
        // The reader's own position is where it began to look, before any blank lines.
        let mut start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        while self.text.get(start) == Some(&b'\n') {
            start += 1;
        }
        let passed = &self.text[self.counted_to..start];
        self.line += passed.iter().filter(|byte| **byte == b'\n').count() as u64;
        self.counted_to = start;
        self.line
    }
}

fn tidy(cell: &str) -> String {
    let cell = cell.trim_matches(is_invisible);
    unquoted(cell).unwrap_or(cell).replace(NO_BREAK_SPACE, " ")
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace() || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE
}

/// Quotes after a space are not seen by the reader, and `="…"` is how a spreadsheet keeps text as
/// text.
fn unquoted(cell: &str) -> Option<&str> {
    let quoted = cell.strip_prefix('=').unwrap_or(cell);
    let inner = quoted.strip_prefix('"')?.strip_suffix('"')?;
    (!inner.contains('"')).then_some(inner)
}

/// The first column whose heading is one of `names`, which come in order of preference.
pub fn column(header: &[String], names: &[&str]) -> Option<usize> {
    names
        .iter()
        .find_map(|name| header.iter().position(|heading| heading == name))
}

/// Whether a cell is one of the ways in which people write "unknown".
pub fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// A number with a decimal point or a decimal comma, and no grouping of thousands.
pub fn decimal(cell: &str) -> Option<f64> {
    let digits = bare_number(cell).replace(',', ".").replace(['−', '–'], "-");
    let number: f64 = digits.parse().ok()?;
    number.is_finite().then_some(number)
}

/// A whole number, whose thousands may be grouped. It may have decimals if they are all zeros.
pub fn whole(cell: &str) -> Option<i64> {
    let groups: Vec<&str> = bare_number(cell).split(THOUSANDS_SEPARATORS).collect();
    if are_thousands(&groups) {
        return groups.concat().parse().ok();
    }
    let (decimals, groups) = groups.split_last()?;
    if decimals.bytes().all(|digit| digit == b'0') && are_thousands(groups) {
        return groups.concat().parse().ok();
    }
    None
}

/// Without the apostrophe that makes a spreadsheet keep a number as it was typed.
fn bare_number(cell: &str) -> &str {
    cell.trim().trim_start_matches('\'')
}

fn are_thousands(groups: &[&str]) -> bool {
    groups.iter().skip(1).all(|group| group.len() == 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_header_is_found_under_a_title_and_rows_keep_their_line_numbers() {
        let text = "My places\n\nName;Lat\n\n\nA;1,5\n;\n\"B\nC\";2\nD;3";
        let table = Table::read(text, |header| header == ["name", "lat"]).unwrap();
        let rows: Vec<_> = table
            .rows
            .iter()
            .map(|row| (row.line, row.cells[1].as_str()))
            .collect();
        assert_eq!(rows, [(6, "1,5"), (8, "2"), (10, "3")]);
    }

    #[test]
    fn whole_numbers_may_be_grouped() {
        for cell in ["1,234", "1.234", "1 234", "1234", "1234.0", "1,234.00"] {
            assert_eq!(whole(cell), Some(1234), "{cell}");
        }
        for cell in ["1.5", "many", ""] {
            assert_eq!(whole(cell), None, "{cell}");
        }
    }
}
