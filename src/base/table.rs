//! Tables as spreadsheets save them: any separator, with titles above the header and blank rows anywhere.

use crate::base::words;

const SEPARATORS: [u8; 4] = *b",;\t|";
/// The header is looked for in this many rows.
const MOST_ROWS_ABOVE: usize = 30;

pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
}

pub struct Table {
    /// Each column's heading, in plain words.
    pub header: Vec<String>,
    pub rows: Vec<Row>,
}

/// The rows that hold anything, with their cells trimmed. Lines that begin with `#` and a space are comments.
pub fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> + '_ {
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut line, mut counted_to) = (1, 0);
    reader
        .into_records()
        .map_while(Result::ok)
        .filter_map(move |record| {
            // The reader's own position is where it began to look, before any blank lines.
            let from = record
                .position()
                .map_or(0, |position| position.byte() as usize);
            let start = from
                + text.as_bytes()[from..]
                    .iter()
                    .take_while(|byte| **byte == b'\n')
                    .count();
            line += text.as_bytes()[counted_to..start]
                .iter()
                .filter(|byte| **byte == b'\n')
                .count() as u64;
            counted_to = start;
            let cells: Vec<String> = record.iter().map(tidy).collect();
            (cells.iter().any(|cell| !cell.is_empty()) && !cells[0].starts_with("# "))
                .then_some(Row { line, cells })
        })
}

fn tidy(cell: &str) -> String {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
    // Quotes after a space are not seen by the reader, and `="…"` is how a spreadsheet keeps text as text.
    let quoted = cell
        .strip_prefix("=\"")
        .or(cell.strip_prefix('"'))
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inner| !inner.contains('"'));
    quoted.unwrap_or(cell).replace('\u{a0}', " ")
}

impl Table {
    /// Finds the first row that `is_header` accepts, with whichever separator makes it so.
    pub fn read(text: &str, is_header: impl Fn(&[String]) -> bool) -> Option<Self> {
        let headings = |row: &Row| {
            row.cells
                .iter()
                .map(|cell| words::plain(cell))
                .collect::<Vec<_>>()
        };
        SEPARATORS.into_iter().find_map(|separator| {
            let mut rows = rows(text, separator);
            let header = rows
                .by_ref()
                .take(MOST_ROWS_ABOVE)
                .map(|row| headings(&row))
                .find(|header| is_header(header))?;
            let is_repeated_header =
                |row: &Row| words::plain(&row.cells[0]) == header[0] && headings(row) == header;
            let rows = rows.filter(|row| !is_repeated_header(row)).collect();
            Some(Self { header, rows })
        })
    }

    /// Why a row cannot be trusted to line up with the header.
    pub fn misfit(&self, row: &Row) -> Option<String> {
        let filled = row
            .cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1);
        (filled > self.header.len()).then(|| {
            format!(
                "it has {filled} cells under {} headings; put quotes round a cell that holds the separator",
                self.header.len()
            )
        })
    }
}

/// The first column whose heading is one of `names`, which come in order of preference.
pub fn column(header: &[String], names: &[&str]) -> Option<usize> {
    names
        .iter()
        .find_map(|name| header.iter().position(|heading| heading == name))
}

/// Whether a cell is one of the ways in which people write "unknown".
pub fn is_blank(cell: &str) -> bool {
    [
        "", "-", "–", "—", "?", "n/a", "#n/a", "na", "nan", "null", "none", "nil", "unknown", "\\n",
    ]
    .iter()
    .any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// A number with a decimal point or a decimal comma, and no grouping of thousands.
pub fn decimal(cell: &str) -> Option<f64> {
    cell.trim()
        .trim_start_matches('\'')
        .replace(',', ".")
        .replace(['−', '–'], "-")
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// A whole number, whose thousands may be grouped.
pub fn whole(cell: &str) -> Option<i64> {
    let groups: Vec<&str> = cell
        .trim()
        .trim_start_matches('\'')
        .split([',', '.', ' ', '\'', '’', '\u{202f}'])
        .collect();
    match groups[..] {
        [_, ref rest @ ..] if rest.iter().all(|group| group.len() == 3) => {
            groups.concat().parse().ok()
        }
        [.., last]
            if last.bytes().all(|digit| digit == b'0')
                && groups[1..groups.len() - 1]
                    .iter()
                    .all(|group| group.len() == 3) =>
        {
            groups[..groups.len() - 1].concat().parse().ok()
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_header_is_found_under_a_title_and_rows_keep_their_line_numbers() {
        let table = Table::read(
            "My places\n\nName;Lat\n\n\nA;1,5\n;\n\"B\nC\";2\nD;3",
            |header| header == ["name", "lat"],
        )
        .unwrap();
        let rows: Vec<_> = table
            .rows
            .iter()
            .map(|row| (row.line, row.cells[1].as_str()))
            .collect();
        assert_eq!(rows, [(6, "1,5"), (8, "2"), (10, "3")]);
    }

    #[test]
    fn whole_numbers_may_be_grouped() {
        assert_eq!(
            ["1,234", "1.234", "1 234", "1234", "1234.0", "1,234.00"].map(whole),
            [Some(1234); 6]
        );
        assert_eq!(["1.5", "many", ""].map(whole), [None; 3]);
    }
}
