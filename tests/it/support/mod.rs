//! What the tests stand on: the real binary, drawn maps and a fake Discord.

pub mod database;
pub mod discord;
pub mod host;
pub mod map;
pub mod web;

/// Fails unless `text` holds `part`, and shows the text.
#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, margin: f64) {
    assert!(
        (value - expected).abs() <= margin,
        "expected {expected} ± {margin}, got {value}"
    );
}
