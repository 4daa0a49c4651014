//! Lengths of time: `45m`, `1h30`, `1.5 hours`, `half an hour`.

use super::scanner::{Groups, Scanner};
use crate::base::units::Minutes;
use crate::base::words::pattern;

const COUNT: &str = concat!(
    r"([0-9]{1,5}(?:[.,][0-9]{1,2})? ?|",
    r"(?:an?|one|two|three|four|five|six|seven|eight|nine|ten|fifteen|twenty|thirty|forty",
    r"|a couple(?: of)?) )"
);
const ONE_TO_TWELVE: [&str; 12] = [
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve",
];

/// A number in digits or in words.
pub fn count(text: &str) -> Option<f64> {
    let text = text.trim();
    if let Some(index) = ONE_TO_TWELVE.iter().position(|word| *word == text) {
        return Some(index as f64 + 1.0);
    }
    match text {
        "a" | "an" => Some(1.0),
        "fifteen" => Some(15.0),
        "twenty" => Some(20.0),
        "thirty" => Some(30.0),
        "forty" => Some(40.0),
        _ if text.starts_with("a couple") => Some(2.0),
        _ => text.replace(',', ".").parse().ok(),
    }
}

/// Takes a length of hours and minutes out of the text.
pub fn take_minutes(text: &mut Scanner) -> Option<Minutes> {
    let fraction = text.take(pattern!(
        r"\b(?:an? )?(half|quarter)(?: of)?(?: an)?[ -]hour\b"
    ));
    if let Some(fraction) = fraction {
        let is_half = fraction.text(1) == "half";
        let part = if is_half { Minutes(30) } else { Minutes(15) };
        if text.take(pattern!(r"\band\b")).is_none() {
            return Some(part);
        }
        // `half an hour and 5 min`, or `two and a half hour`.
        let rest = take_minutes(text).or_else(|| take_whole_hours(text))?;
        return Some(part + rest);
    }
    let with_hours = text.take(pattern!(
        r"\b",
        COUNT,
        r"(and a half )?(?:hours?|hrs?|h)",
        r"(?:\b( and a half)|(?: and|,)? ?([0-9]{1,2}) ?(?:minutes?|mins?|m)\b| ?([0-9]{2})\b|\b)"
    ));
    if let Some(found) = with_hours {
        return hours_and_minutes(&found);
    }
    let found = text.take(pattern!(r"\b", COUNT, r"(?:minutes?|mins?|m)\b"))?;
    count(found.text(1)).map(rounded)
}

fn take_whole_hours(text: &mut Scanner) -> Option<Minutes> {
    let found = text.take(pattern!(r"\b", COUNT))?;
    Some(rounded(count(found.text(1))? * 60.0))
}

fn hours_and_minutes(found: &Groups) -> Option<Minutes> {
    let hours = count(found.text(1))?;
    let half_hour = if found.has(2) || found.has(3) {
        30.0
    } else {
        0.0
    };
    let minutes = found.number(4).or(found.number(5)).unwrap_or(0);
    Some(rounded(hours * 60.0 + half_hour + f64::from(minutes)))
}

fn rounded(count: f64) -> Minutes {
    Minutes(count.round() as u32)
}

/// Takes `3 days` or `a week` out of the text.
pub fn take_days(text: &mut Scanner) -> Option<u32> {
    let found = text.take(pattern!(r"\b", COUNT, r"(days?|d|weeks?|wks?|w)\b"))?;
    let days_each = if found.text(2).starts_with('w') { 7 } else { 1 };
    Some(count(found.text(1))? as u32 * days_each)
}
