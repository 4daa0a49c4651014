//! Takes the parts of a typed time out of the text, one pattern at a time, until only filler is left.

use regex::Regex;

/// The text of a match's groups; empty where a group took no part.
pub struct Groups(Vec<String>);

impl Groups {
    pub fn text(&self, group: usize) -> &str {
        &self.0[group]
    }

    pub fn number(&self, group: usize) -> Option<u32> {
        self.0[group].parse().ok()
    }
}

pub struct Scanner(String);

impl Scanner {
    pub fn new(text: &str) -> Self {
        Self(format!(
            " {} ",
            deunicode::deunicode(text)
                .to_lowercase()
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
        ))
    }

    /// Removes the first match.
    pub fn take(&mut self, pattern: &Regex) -> Option<Groups> {
        self.take_if(pattern, |_| true)
    }

    pub fn take_if(
        &mut self,
        pattern: &Regex,
        is_wanted: impl Fn(&Groups) -> bool,
    ) -> Option<Groups> {
        let (range, groups) = pattern.captures_iter(&self.0).find_map(|found| {
            let groups = Groups(
                found
                    .iter()
                    .map(|group| group.map_or("", |group| group.as_str()).into())
                    .collect(),
            );
            is_wanted(&groups).then(|| (found.get_match().range(), groups))
        })?;
        self.0.replace_range(range, " ");
        Some(groups)
    }

    pub fn has(&self, pattern: &Regex) -> bool {
        pattern.is_match(&self.0)
    }

    pub fn rest(&self) -> &str {
        self.0.trim()
    }
}
