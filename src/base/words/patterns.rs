//! Regular expressions that are written in the source.

/// A pattern, compiled on first use.
macro_rules! pattern {
    ($($part:expr),+ $(,)?) => {{
        static PATTERN: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| $crate::base::words::compiled(&[$($part),+].concat()));
        &*PATTERN
    }};
}

pub(crate) use pattern;

/// Compiles a pattern that is written in the source.
#[expect(
    clippy::expect_used,
    reason = "no input reaches it, and the tests compile every pattern"
)]
pub fn compiled(source: &str) -> regex::Regex {
    regex::Regex::new(source).expect("a valid pattern")
}
