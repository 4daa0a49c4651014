//! A timetable as it was written.

use std::sync::{Arc, OnceLock};

use serde::Deserialize;

use super::rules::RuleList;
use super::spelling;
use crate::base::words;

/// Longer text is no real timetable, and would only slow the parser.
const MOST_BYTES: usize = 1000;

/// A timetable, parsed when it is first needed.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Hours {
    text: Arc<str>,
    rules: OnceLock<Option<Arc<RuleList>>>,
}

impl Hours {
    pub fn new(text: &str) -> Self {
        Self {
            text: text.into(),
            rules: OnceLock::new(),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn rules(&self) -> Option<&RuleList> {
        self.rules.get_or_init(|| parse(&self.text)).as_deref()
    }
}

fn parse(text: &str) -> Option<Arc<RuleList>> {
    if text.len() > MOST_BYTES {
        return None;
    }
    RuleList::parse(&spelling::standard(text)).map(Arc::new)
}

impl TryFrom<String> for Hours {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let hours = Self::new(&text);
        if hours.rules().is_none() {
            return Err(format!(
                "\"{}\" is not in opening_hours syntax, such as \"Mo-Fr 07:00-09:00\"",
                words::clipped(&text, 60)
            ));
        }
        Ok(hours)
    }
}
