//! The tables of a feed, in a zip or a folder, read a row at a time.

use std::io::Read;
use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::base::table::{MOST_ROWS_ABOVE, separator_of};
use crate::base::text_file::{Archive, EMPTY_FILE, FileContents, TextStream};

/// The file by which a feed's folder is found.
const LANDMARK: &str = "stop_times.txt";

/// A description may take a few lines. More than this have been swallowed by a stray quote.
const MOST_LINES_IN_A_ROW: usize = 20;

/// What is read of one file.
pub struct TableSpec<const N: usize> {
    pub file: &'static str,
    /// The first few are required.
    pub columns: [&'static str; N],
    pub required: usize,
    pub most_rows: u64,
}

/// Why a row is not used.
pub enum RowFault {
    Skipped(&'static str),
    /// Nor is the feed.
    Fatal(String),
}

impl From<&'static str> for RowFault {
    fn from(cause: &'static str) -> Self {
        Self::Skipped(cause)
    }
}

/// The rows of one file that were left out for one reason.
#[derive(Clone, Debug, Serialize)]
pub struct SkippedRows {
    pub file: &'static str,
    pub cause: &'static str,
    pub rows: usize,
    pub first_line: u64,
}

#[derive(Default)]
pub struct SkipLog(pub Vec<SkippedRows>);

impl SkipLog {
    pub fn note(&mut self, file: &'static str, line: u64, cause: &'static str) {
        let mut known = self.0.iter_mut();
        match known.find(|known| known.file == file && known.cause == cause) {
            Some(known) => {
                known.rows += 1;
                known.first_line = known.first_line.min(line);
            }
            None => self.0.push(SkippedRows {
                file,
                cause,
                rows: 1,
                first_line: line,
            }),
        }
    }
}

enum FeedContainer {
    /// With the names of the feed's own files in it.
    Zip(Archive, Vec<String>),
    Folder(PathBuf),
}

pub struct FeedFiles {
    container: FeedContainer,
    pub skipped: SkipLog,
}

impl FeedFiles {
    /// An error says what is wrong with "it".
    pub fn open(path: &Path) -> Result<Self, String> {
        let container = if path.is_dir() {
            FeedContainer::Folder(path.into())
        } else if let FileContents::Zip(archive) = FileContents::open(path)? {
            let names = own_files(archive.names())?;
            FeedContainer::Zip(archive, names)
        } else {
            return Err(
                "it is not a zip. Give the feed's zip, or the folder with its files.".into(),
            );
        };
        Ok(Self {
            container,
            skipped: SkipLog::default(),
        })
    }

    /// As [`Self::read_if_any`], for a file that must have a row that can be used.
    pub fn read<const N: usize>(
        &mut self,
        spec: &TableSpec<N>,
        visit: impl FnMut(u64, [&str; N]) -> Result<(), RowFault>,
    ) -> Result<(), String> {
        if self.read_if_any(spec, visit)? > 0 {
            return Ok(());
        }
        let file = spec.file;
        Err(match self.skipped.0.iter().find(|rows| rows.file == file) {
            Some(SkippedRows {
                cause, first_line, ..
            }) => {
                format!(
                    "{file}, line {first_line}: {cause}, and no other row can be used either. Correct the file."
                )
            }
            None => format!("{file} is missing or has no rows. Every GTFS feed needs it."),
        })
    }

    /// Visits each row with its line, and returns how many were used.
    pub fn read_if_any<const N: usize>(
        &mut self,
        spec: &TableSpec<N>,
        visit: impl FnMut(u64, [&str; N]) -> Result<(), RowFault>,
    ) -> Result<u64, String> {
        match text_of(&mut self.container, spec.file) {
            Ok(Some(text)) => read_rows(text, spec, &mut self.skipped, visit),
            Ok(None) => Ok(0),
            Err(cause) if cause == EMPTY_FILE => Ok(0),
            Err(cause) => Err(format!("{}: {cause}", spec.file)),
        }
    }
}

/// Those beside the landmark that is nearest the top. Some publishers zip a folder.
fn own_files(mut names: Vec<String>) -> Result<Vec<String>, String> {
    let folders = names.iter().map(|name| split(name));
    let with_landmark = folders.filter(|(_, file)| file.eq_ignore_ascii_case(LANDMARK));
    let Some((folder, _)) = with_landmark.min_by_key(|(folder, _)| folder.len()) else {
        if names.iter().any(|name| name.ends_with(".zip")) {
            return Err("it holds other zips. Unpack it, and add each feed by itself.".into());
        }
        return Err(format!(
            "it has no {LANDMARK}, so it is not a GTFS timetable. Check the source."
        ));
    };
    let folder = folder.to_owned();
    names.retain(|name| split(name).0 == folder);
    Ok(names)
}

/// Into its folder and its own name.
fn split(name: &str) -> (&str, &str) {
    name.rsplit_once(['/', '\\']).unwrap_or(("", name))
}

fn text_of<'a>(
    container: &'a mut FeedContainer,
    file: &str,
) -> Result<Option<TextStream<'a>>, String> {
    match container {
        FeedContainer::Zip(archive, names) => {
            let name = names
                .iter()
                .find(|name| split(name).1.eq_ignore_ascii_case(file));
            name.map(|name| archive.text(name)).transpose()
        }
        FeedContainer::Folder(folder) => {
            let path = folder.join(file);
            if !path.exists() {
                return Ok(None);
            }
            match FileContents::open(&path)? {
                FileContents::Text(text) => Ok(Some(*text)),
                _ => Err("it is not a text file. Save it as UTF-8 text.".into()),
            }
        }
    }
}

fn read_rows<const N: usize>(
    text: TextStream<'_>,
    spec: &TableSpec<N>,
    skipped: &mut SkipLog,
    mut visit: impl FnMut(u64, [&str; N]) -> Result<(), RowFault>,
) -> Result<u64, String> {
    let file = spec.file;
    let limit = text.item_limit();
    let has_a_known_column =
        |cells: &[String]| cells.iter().any(|cell| is_heading(cell, spec.columns[0]));
    let separator = separator_of(text.head(), has_a_known_column).unwrap_or(b',');
    let mut rows = FeedRows::new(text, separator);
    let places = rows
        .find_header(spec)
        .map_err(|cause| format!("{file}, {cause}"))?;
    let mut count = 0;
    let mut used = 0;
    while let Some(line) = rows.advance().map_err(|cause| format!("{file}, {cause}"))? {
        limit.reset();
        count += 1;
        if count > spec.most_rows {
            let most = spec.most_rows;
            return Err(format!(
                "{file} has more than the limit of {most} rows. Use a smaller feed."
            ));
        }
        let cells = places.map(|place| {
            place
                .and_then(|place| rows.record.get(place))
                .map_or("", tidy)
        });
        if cells.iter().all(|cell| cell.is_empty()) {
            continue;
        }
        match visit(line, cells) {
            Ok(()) => used += 1,
            Err(RowFault::Skipped(cause)) => skipped.note(file, line, cause),
            Err(RowFault::Fatal(cause)) => return Err(format!("{file}, line {line}: {cause}")),
        }
    }
    Ok(used)
}

/// Quotes after a space are not seen by the reader.
fn tidy(cell: &str) -> &str {
    let cell = cell.trim();
    let unquoted = cell
        .strip_prefix('"')
        .and_then(|cell| cell.strip_suffix('"'));
    unquoted.unwrap_or(cell)
}

fn is_heading(cell: &str, column: &str) -> bool {
    tidy(cell).replace(' ', "_").eq_ignore_ascii_case(column)
}

struct FeedRows<R> {
    reader: csv::Reader<R>,
    record: csv::StringRecord,
}

impl<R: Read> FeedRows<R> {
    fn new(text: R, separator: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(separator)
            .has_headers(false)
            .flexible(true);
        Self {
            reader: builder.from_reader(text),
            record: csv::StringRecord::new(),
        }
    }

    /// Reads the next row, and gives its line. An error begins with its line.
    fn advance(&mut self) -> Result<Option<u64>, String> {
        let line = self.reader.position().line();
        match self.reader.read_record(&mut self.record) {
            Ok(false) => Ok(None),
            Ok(true) if self.record.as_slice().matches('\n').count() > MOST_LINES_IN_A_ROW => Err(
                format!("line {line}: a quote is opened and never closed. Correct that."),
            ),
            // Counted back from its end, since blank lines may come before its start.
            Ok(true) => Ok(Some(
                line.max(self.reader.position().line().saturating_sub(1)),
            )),
            Err(cause) => Err(format!("line {line}: {cause}")),
        }
    }

    /// Where each column is.
    fn find_header<const N: usize>(
        &mut self,
        spec: &TableSpec<N>,
    ) -> Result<[Option<usize>; N], String> {
        let mut header_line = 1;
        let mut missing = spec.columns[0];
        for _ in 0..MOST_ROWS_ABOVE {
            let Some(line) = self.advance()? else {
                break;
            };
            let cells = || self.record.iter();
            let places = spec
                .columns
                .map(|column| cells().position(|cell| is_heading(cell, column)));
            let Some(absent) = places[..spec.required].iter().position(Option::is_none) else {
                return Ok(places);
            };
            if places.iter().any(Option::is_some) {
                header_line = line;
                missing = spec.columns[absent];
                break;
            }
        }
        Err(format!(
            "line {header_line}: there is no column {missing}. Add it to the header."
        ))
    }
}
