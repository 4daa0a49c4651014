//! Times as machines write them.

use chrono::DateTime;

use crate::base::units::Timestamp;
use crate::base::words::pattern;

const ISO_FORMATS: [&str; 6] = [
    "%Y-%m-%dT%H:%M:%S%.f%#z",
    "%Y-%m-%dT%H:%M%#z",
    "%Y-%m-%d %H:%M:%S%.f%#z",
    "%Y-%m-%d %H:%M%#z",
    "%Y%m%dT%H%M%S%#z",
    "%Y%m%dT%H%M%#z",
];
/// From 1970 to some time in the year 4147.
const PLAUSIBLE_UNIX_TIMES: std::ops::Range<i64> = 0..1 << 36;

/// A Discord timestamp, ISO 8601 with an offset, or an email's date.
pub fn instant(text: &str) -> Option<Timestamp> {
    discord_timestamp(text)
        .or_else(|| iso_8601(text))
        .or_else(|| DateTime::parse_from_rfc2822(text).ok().map(Timestamp::from))
}

/// `<t:1824289200:F>`.
fn discord_timestamp(text: &str) -> Option<Timestamp> {
    let digits = text.strip_prefix("<t:")?.split([':', '>']).next()?;
    let seconds = digits.parse().ok()?;
    PLAUSIBLE_UNIX_TIMES
        .contains(&seconds)
        .then_some(Timestamp::from_unix(seconds))
}

fn iso_8601(text: &str) -> Option<Timestamp> {
    let text = text.to_ascii_uppercase().replace('Z', "+00:00");
    ISO_FORMATS
        .iter()
        .find_map(|format| DateTime::parse_from_str(&text, format).ok())
        .map(Timestamp::from)
}

/// `20270327T1100` as `2027-03-27 11:00`.
pub fn with_separators(text: &str) -> String {
    pattern!(r"^([0-9]{4})([0-9]{2})([0-9]{2})[Tt]([0-9]{2})([0-9]{2})(?:[0-9]{2})?$")
        .replace(text, "$1-$2-$3 $4:$5")
        .into()
}
