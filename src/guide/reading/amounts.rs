//! Reads a rating or a length that is typed by itself.

use super::error::{SHORTEST_STOP, WishError};
use crate::base::units::Minutes;
use crate::base::words;
use crate::language::when::length;
use crate::language::when::scanner::Scanner;
use crate::planner::LONGEST_STOP;
use crate::region::venues::Stars;

/// `4`, `4,5` or `3.5+`.
pub fn read_stars(text: &str) -> Result<Stars, WishError> {
    let digits = text.trim().trim_end_matches(|c: char| !c.is_ascii_digit());
    let number = digits.replace(',', ".").parse().ok();
    number
        .and_then(Stars::new)
        .ok_or(WishError::UnreadableStars)
}

/// `45`, `45 min` or `1h30`.
pub fn read_length(text: &str) -> Result<Minutes, WishError> {
    if let Ok(minutes) = text.trim().parse() {
        return Ok(Minutes(minutes));
    }
    let mut scanner = Scanner::new(&words::clipped(text, 40));
    match length::take_minutes(&mut scanner) {
        Some(length) if scanner.rest().is_empty() => Ok(length),
        _ => Err(WishError::UnreadableLength {
            typed: words::clipped(text, 30),
        }),
    }
}

pub fn checked_length(length: Minutes) -> Result<Minutes, WishError> {
    if !(SHORTEST_STOP..=LONGEST_STOP).contains(&length) {
        return Err(WishError::LengthOutOfRange);
    }
    Ok(length)
}
