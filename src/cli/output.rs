//! Results go to standard output and progress to standard error. A reader that has gone away is no error.

use serde::Serialize;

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

pub(crate) use {note, say};

pub fn say_json(value: &impl Serialize) {
    say!("{}", serde_json::to_string(value).unwrap_or_default());
}

/// Lists why rows were rejected, up to a screenful.
pub fn note_rejected(rejected: &[(impl std::fmt::Display, String)]) {
    const MOST_SHOWN: usize = 20;
    rejected
        .iter()
        .take(MOST_SHOWN)
        .for_each(|(spot, cause)| note!("Rejected {spot}: {cause}."));
    if rejected.len() > MOST_SHOWN {
        note!(
            "…and {} more. Add --json to list them all.",
            rejected.len() - MOST_SHOWN
        );
    }
}

pub fn rejected_json(rejected: &[(impl std::fmt::Display, String)]) -> serde_json::Value {
    rejected
        .iter()
        .map(|(spot, cause)| serde_json::json!({"at": spot.to_string(), "cause": cause}))
        .collect()
}
