//! Assertions that show what they were given when they fail.

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

#[track_caller]
pub fn assert_lacks(text: &str, part: &str) {
    assert!(!text.contains(part), "did not expect {part:?} in:\n{text}");
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, margin: f64) {
    assert!(
        (value - expected).abs() <= margin,
        "expected {expected} ± {margin}, got {value}"
    );
}
