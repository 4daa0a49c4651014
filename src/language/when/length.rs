//! Lengths of time: `45m`, `1h30`, `1.5 hours`, `half an hour`.

use super::scanner::Scanner;
use crate::base::units::Minutes;
use crate::base::words::pattern;

const COUNT: &str = concat!(
    r"([0-9]{1,5}(?:[.,][0-9]{1,2})? ?|",
    r"(?:an?|one|two|three|four|five|six|seven|eight|nine|ten|fifteen|twenty|thirty|forty|a couple(?: of)?) )"
);

pub fn count(text: &str) -> Option<f64> {
    let text = text.trim();
    let units = [
        "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
        "twelve",
    ];
    match text {
        "a" | "an" => Some(1.0),
        "fifteen" => Some(15.0),
        "twenty" => Some(20.0),
        "thirty" => Some(30.0),
        "forty" => Some(40.0),
        _ if text.starts_with("a couple") => Some(2.0),
        _ => units
            .iter()
            .position(|unit| *unit == text)
            .map(|index| index as f64 + 1.0)
            .or_else(|| text.replace(',', ".").parse().ok()),
    }
}

/// Takes a length of hours and minutes out of the text.
pub fn take_minutes(text: &mut Scanner) -> Option<Minutes> {
    if let Some(part) = text
        .take(pattern!(
            r"\b(?:an? )?(half|quarter)(?: of)?(?: an)?[ -]hour\b"
        ))
        .filter(|_| !text.has(pattern!(r"\band\b")))
    {
        return Some(if part.text(1) == "half" {
            Minutes(30)
        } else {
            Minutes(15)
        });
    }
    let hours = text.take(pattern!(
        r"\b",
        COUNT,
        r"(and a half )?(?:hours?|hrs?|h)",
        r"(?:\b( and a half)|(?: and|,)? ?([0-9]{1,2}) ?(?:minutes?|mins?|m)\b| ?([0-9]{2})\b|\b)"
    ));
    let minutes = match hours {
        Some(found) => {
            let half = if found.text(2).is_empty() && found.text(3).is_empty() {
                0.0
            } else {
                30.0
            };
            count(found.text(1))? * 60.0
                + half
                + f64::from(found.number(4).or(found.number(5)).unwrap_or(0))
        }
        None => count(
            text.take(pattern!(r"\b", COUNT, r"(?:minutes?|mins?|m)\b"))?
                .text(1),
        )?,
    };
    Some(Minutes(minutes.round() as u32))
}

/// Takes `3 days` or `a week` out of the text.
pub fn take_days(text: &mut Scanner) -> Option<u32> {
    let found = text.take(pattern!(r"\b", COUNT, r"(days?|d|weeks?|wks?|w)\b"))?;
    Some(count(found.text(1))? as u32 * if found.text(2).starts_with('w') { 7 } else { 1 })
}
