//! Takes the parts of a typed time out of the text, one pattern at a time, until only filler is
//! left.

use regex::{Captures, Regex};

/// The text of a match's groups; empty where a group took no part.
pub struct Groups(Vec<String>);

impl Groups {
    fn of(captures: &Captures<'_>) -> Self {
        let texts = captures
            .iter()
            .map(|group| group.map_or("", |group| group.as_str()).into());
        Self(texts.collect())
    }

    pub fn text(&self, group: usize) -> &str {
        &self.0[group]
    }

    /// Whether the group matched any text.
    pub fn has(&self, group: usize) -> bool {
        !self.text(group).is_empty()
    }

    pub fn number(&self, group: usize) -> Option<u32> {
        self.text(group).parse().ok()
    }
}

/// What is left of the text, in lower-case ASCII and with a space at each end.
pub struct Scanner {
    text: String,
    /// Where the last match was.
    gap: usize,
}

impl Scanner {
    pub fn new(text: &str) -> Self {
        let plain = deunicode::deunicode(text).to_lowercase();
        let words: Vec<&str> = plain.split_whitespace().collect();
        Self {
            text: format!(" {} ", words.join(" ")),
            gap: 0,
        }
    }

    /// Removes the first match.
    pub fn take(&mut self, pattern: &Regex) -> Option<Groups> {
        self.take_if(pattern, |_| true)
    }

    /// Removes the first match that is wanted.
    pub fn take_if(
        &mut self,
        pattern: &Regex,
        is_wanted: impl Fn(&Groups) -> bool,
    ) -> Option<Groups> {
        let captures = pattern
            .captures_iter(&self.text)
            .find(|captures| is_wanted(&Groups::of(captures)))?;
        let groups = Groups::of(&captures);
        let range = captures.get_match().range();
        self.gap = range.start;
        self.text.replace_range(range, " ");
        Some(groups)
    }

    /// Puts words where the last match was, joined to whatever followed it.
    pub fn put_back(&mut self, words: &str) {
        self.text.insert_str(self.gap + 1, words);
    }

    pub fn has(&self, pattern: &Regex) -> bool {
        pattern.is_match(&self.text)
    }

    pub fn rest(&self) -> &str {
        self.text.trim()
    }
}
