//! A benchmark's results: a table, which prints as Markdown.

use std::fmt;

#[derive(serde::Serialize)]
pub struct BenchReport {
    pub title: String,
    pub headings: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
}

impl fmt::Display for BenchReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n", self.title)?;
        writeln!(f, "| {} |", self.headings.join(" | "))?;
        write!(f, "|{}", "---|".repeat(self.headings.len()))?;
        for row in &self.rows {
            write!(f, "\n| {} |", row.join(" | "))?;
        }
        Ok(())
    }
}
