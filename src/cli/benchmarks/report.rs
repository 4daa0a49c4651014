//! A benchmark's results: a table, which prints as Markdown.

use std::fmt;

use super::times::Times;

/// Those of a table whose rows come from [`row`].
pub const STEP_HEADINGS: &[&str] = &["Step", "Median", "99th percentile", "Samples"];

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

pub fn row(step: &str, times: &Times) -> Vec<String> {
    vec![
        step.into(),
        times.median(),
        times.percentile(99),
        times.0.len().to_string(),
    ]
}

/// The most memory that the process has held, where the system tells it.
pub fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let (_, peak) = status.split_once("VmHWM:")?;
    let kilobytes: u64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024)
}
