//! Results go to standard output and progress to standard error. A reader that has gone away is no
//! error.

use serde::Serialize;

use crate::base::units::Seconds;
use crate::language::Language;
use crate::region::venues::Stars;

/// A screenful.
const MOST_REJECTIONS_SHOWN: usize = 20;
/// A venue's name is clipped to this many characters.
pub const LONGEST_VENUE_NAME: usize = 80;

macro_rules! say {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        writeln!(std::io::stdout(), $($text)*).ok();
    }};
}

macro_rules! note {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        writeln!(std::io::stderr(), $($text)*).ok();
    }};
}

pub(crate) use note;
pub(crate) use say;

pub fn say_json(value: &impl Serialize) {
    say!("{}", serde_json::to_string(value).unwrap_or_default());
}

pub fn stars_or_unrated(stars: Option<Stars>) -> String {
    match stars {
        Some(stars) => format!("{stars} stars"),
        None => "unrated".into(),
    }
}

/// A row of an imported file that could not be used.
#[derive(Serialize)]
pub struct RejectedRow {
    /// Where in the file, such as `line 3`.
    pub at: String,
    pub cause: String,
}

pub fn note_rejected(rejected: &[RejectedRow]) {
    for row in rejected.iter().take(MOST_REJECTIONS_SHOWN) {
        note!("Rejected {}: {}.", row.at, row.cause);
    }
    if rejected.len() > MOST_REJECTIONS_SHOWN {
        let more = rejected.len() - MOST_REJECTIONS_SHOWN;
        note!("…and {more} more. Add --json to list them all.");
    }
}

/// `5 min`, `2 h`, `1 h 30 min`.
pub fn duration(length: Seconds) -> String {
    Language::english().say(&length.into())
}
