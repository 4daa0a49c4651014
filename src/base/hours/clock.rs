//! Rewrites times such as `9am-5pm`, `9.00-17.00` and `9h-17h30` as `09:00-17:00`.

use regex::Captures;

use crate::base::words::pattern;

const CLOCK: &str = r"([0-9]+(?:[:.h][0-9]+)?(?: ?(?:am|pm|h))?)";
const HALF_DAY: u32 = 12 * 60;
const DAY: u32 = 24 * 60;

/// A time as it was written.
struct WrittenTime {
    /// From midnight.
    minutes: u32,
    /// As `5` and `5:30` are. `05:30`, `17:30` and `5am` are not.
    is_either_half: bool,
    has_am_or_pm: bool,
    /// A number alone might be a day of the month.
    is_bare: bool,
}

impl WrittenTime {
    fn read(text: &str) -> Option<Self> {
        let parts =
            pattern!(r"^([0-9]{1,4}?)(?:([:.h]?)([0-9]{2}))? ?(am|pm|h)?$").captures(text)?;
        let part = |index| parts.get(index).map_or("", |found| found.as_str());
        let mut hour: u32 = part(1).parse().ok()?;
        let minute: u32 = part(3).parse().unwrap_or(0);
        let suffix = part(4);
        let has_am_or_pm = matches!(suffix, "am" | "pm");
        // `01.05-15.10` is from May to October.
        let is_date = part(2) == "." && suffix.is_empty() && (1..=12).contains(&minute);
        if is_date || hour > 48 || minute > 59 {
            return None;
        }
        let is_on_dial = (1..=12).contains(&hour);
        if has_am_or_pm && is_on_dial {
            hour %= 12;
            if suffix == "pm" {
                hour += 12;
            }
        }
        Some(Self {
            minutes: hour * 60 + minute,
            is_either_half: is_on_dial && !text.starts_with('0') && !text.contains(['m', 'h']),
            has_am_or_pm,
            is_bare: text.bytes().all(|byte| byte.is_ascii_digit()),
        })
    }
}

/// `text` has its words in their standard spelling, and no spaces round its dashes.
pub fn standard_times(text: &str) -> String {
    let span = pattern!(CLOCK, r"(?:-", CLOCK, r")?");
    let has_24_hour_time = pattern!("(1[3-9]|2[0-4])[:.][0-9]{2}").is_match(text);
    let rewritten = span.replace_all(text, |found: &Captures| {
        let whole = found.get_match();
        let before = &text[..whole.start()];
        let standard = match found.get(2) {
            Some(end) => standard_span(&found[1], end.as_str(), before, has_24_hour_time),
            None => standard_time(&found[1], &text[whole.end()..]),
        };
        standard.unwrap_or_else(|| whole.as_str().into())
    });
    rewritten.into_owned()
}

/// A time whose span has no end, or has the sun at its other end.
fn standard_time(text: &str, after: &str) -> Option<String> {
    let time = WrittenTime::read(text)?;
    if time.is_bare {
        let is_open_end = after.starts_with('+') && (13 * 60..DAY).contains(&time.minutes);
        // `2020+` is a year.
        if !is_open_end || text.len() > 2 {
            return None;
        }
    }
    Some(clock(time.minutes))
}

fn standard_span(start: &str, end: &str, before: &str, has_24_hour_time: bool) -> Option<String> {
    let is_years = pattern!(r"^(19|20)[0-9]{2}$").is_match(start) && start <= end;
    let start = WrittenTime::read(start)?;
    let end = WrittenTime::read(end)?;
    if start.is_bare && end.is_bare && (is_years || expects_dates(before)) {
        return None;
    }
    let mut from = start.minutes;
    let mut until = end.minutes;
    if start.has_am_or_pm && end.is_either_half {
        until = nearer_half(until, |until| (until + DAY - 1 - from % DAY) % DAY);
    } else if end.has_am_or_pm && start.is_either_half {
        from = nearer_half(from, |from| (until + DAY - 1 - from) % DAY);
    } else if end.is_either_half && until <= from && from < 13 * 60 && !has_24_hour_time {
        // `9-5` ends in the afternoon, but `10:00-2:00` is a bar's, and `11-2` could be either.
        if (4 * 60..HALF_DAY).contains(&until) {
            until += HALF_DAY;
        } else if end.is_bare {
            return None;
        }
    }
    Some(format!("{}-{}", clock(from), clock(until)))
}

/// Whether numbers that follow `before` are days or weeks: `Dec 24-26`, `week 1-9`, `Su[1-2]`.
fn expects_dates(before: &str) -> bool {
    pattern!(r"(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|week|\[) ?([0-9/-]+, ?)*$")
        .is_match(before)
}

/// Of a time in the morning and the same in the afternoon, the one that makes the span shorter.
fn nearer_half(minutes: u32, length: impl Fn(u32) -> u32) -> u32 {
    let morning = minutes % HALF_DAY;
    let afternoon = morning + HALF_DAY;
    if length(morning) < length(afternoon) {
        morning
    } else {
        afternoon
    }
}

fn clock(minutes: u32) -> String {
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}
