//! The time of day that a typed time names.

use chrono::NaiveTime;

use super::error::TimeError;
use super::length::count;
use super::scanner::Scanner;
use super::span;
use crate::base::words::pattern;

const HOUR: &str = r"([0-9]{1,2}|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)";
const HALF_DAY: &str = r"(?: ?(a\.?m|p\.?m|a|p)\b\.?)?";
const MINUTES_PER_DAY: i32 = 24 * 60;
/// "tonight at 4" is after midnight, and "tonight at 5" is before it.
const LAST_SMALL_HOUR: u32 = 4;

pub struct TimeOfDay {
    pub clock: Option<ClockTime>,
    /// "tonight", "this morning".
    pub is_today: bool,
    /// Whether the clock is only the usual one for "evening" or the like.
    pub is_only_a_part: bool,
    /// The end of a span.
    pub until: Option<ClockTime>,
}

#[derive(Clone, Copy)]
pub enum ClockTime {
    Certain {
        time: NaiveTime,
        /// The days that it lies past the day named: 1 for "Saturday at midnight".
        days_on: u64,
    },
    /// In the morning or twelve hours later: the text does not say.
    AmOrPm { morning: NaiveTime },
}

impl TimeOfDay {
    /// `uses_am_pm` is whether people here would write 7:30 for half past seven in the evening.
    pub fn take(text: &mut Scanner, uses_am_pm: bool) -> Result<Self, TimeError> {
        let found = text.take(pattern!(
            r"\b(this )?(morning|afternoon|arvo|evening|eve|night|tonight|tonite)\b"
        ));
        let is_today = found
            .as_ref()
            .is_some_and(|found| found.has(1) || found.text(2).starts_with("toni"));
        let part = found.map(|found| PartOfDay::named(found.text(2)));
        let end = span::take_end(text);
        let until =
            end.and_then(|end| Digits::take(&mut Scanner::new(&end), uses_am_pm)?.clock_time(part));
        let digits = Digits::take(text, uses_am_pm);
        let clock = match &digits {
            Some(digits) => Some(digits.clock_time(part).ok_or(TimeError::NoSuchTime)?),
            None => part.and_then(PartOfDay::usual_time),
        };
        Ok(Self {
            clock,
            is_today,
            is_only_a_part: digits.is_none() && part.is_some(),
            until,
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum PartOfDay {
    Morning,
    Afternoon,
    Evening,
    Night,
}

impl PartOfDay {
    fn named(word: &str) -> Self {
        match word {
            "morning" => Self::Morning,
            "afternoon" | "arvo" => Self::Afternoon,
            "evening" | "eve" => Self::Evening,
            _ => Self::Night,
        }
    }

    fn usual_time(self) -> Option<ClockTime> {
        let hour = match self {
            Self::Morning => 10,
            Self::Afternoon => 15,
            Self::Evening => 19,
            Self::Night => 20,
        };
        let time = NaiveTime::from_hms_opt(hour, 0, 0)?;
        Some(ClockTime::Certain { time, days_on: 0 })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum HalfDay {
    Am,
    Pm,
}

impl HalfDay {
    fn written(suffix: &str) -> Option<Self> {
        match suffix.chars().next()? {
            'a' => Some(Self::Am),
            _ => Some(Self::Pm),
        }
    }
}

/// A time as it was written.
struct Digits {
    hour: u32,
    /// Below zero for "quarter to".
    past_the_hour: i32,
    half_day: Option<HalfDay>,
    is_24_hour: bool,
}

impl Digits {
    fn new(hour: &str, past_the_hour: i32, half_day: &str, is_24_hour: bool) -> Option<Self> {
        Some(Self {
            hour: count(hour)? as u32,
            past_the_hour,
            half_day: HalfDay::written(half_day),
            is_24_hour: is_24_hour || hour.starts_with('0'),
        })
    }

    fn take(text: &mut Scanner, uses_am_pm: bool) -> Option<Self> {
        let offset = take_trailing_minutes(text);
        let mut digits = Self::take_without_offset(text, uses_am_pm)?;
        digits.past_the_hour += offset.unwrap_or(0);
        Some(digits)
    }

    fn take_without_offset(text: &mut Scanner, uses_am_pm: bool) -> Option<Self> {
        take_noon_or_midnight(text)
            .or_else(|| take_half_or_quarter(text))
            .or_else(|| take_minutes_first(text))
            .or_else(|| take_spaced(text))
            .or_else(|| take_separated(text, uses_am_pm))
            .or_else(|| take_run_together(text))
            .or_else(|| take_hour_alone(text))
    }

    /// `None` if no clock shows it.
    fn clock_time(&self, part: Option<PartOfDay>) -> Option<ClockTime> {
        if self.past_the_hour >= 60 || (self.half_day == Some(HalfDay::Am) && self.hour > 12) {
            return None;
        }
        let since_midnight = self.hours_since_midnight(part) as i32 * 60 + self.past_the_hour;
        if since_midnight < 0 || (since_midnight > MINUTES_PER_DAY && !self.is_small_hours(part)) {
            return None;
        }
        let on_the_clock = (since_midnight % MINUTES_PER_DAY) as u32;
        let time = NaiveTime::from_hms_opt(on_the_clock / 60, on_the_clock % 60, 0)?;
        if part.is_none() && self.fits_either_half() {
            return Some(ClockTime::AmOrPm { morning: time });
        }
        let days_on = (since_midnight / MINUTES_PER_DAY) as u64;
        Some(ClockTime::Certain { time, days_on })
    }

    /// From the start of the day that was named, so 25 for "Saturday night at 1".
    fn hours_since_midnight(&self, part: Option<PartOfDay>) -> u32 {
        if self.hour > 12 {
            return self.hour;
        }
        if self.is_small_hours(part) {
            return self.hour % 12 + 24;
        }
        match (self.half_day, part) {
            (Some(HalfDay::Am), _) => self.hour % 12,
            (None, None | Some(PartOfDay::Morning)) => self.hour,
            (Some(HalfDay::Pm), _) | (None, Some(_)) => self.hour % 12 + 12,
        }
    }

    fn is_small_hours(&self, part: Option<PartOfDay>) -> bool {
        part == Some(PartOfDay::Night)
            && (self.hour <= LAST_SMALL_HOUR || self.hour == 12)
            && self.half_day != Some(HalfDay::Pm)
    }

    fn fits_either_half(&self) -> bool {
        self.half_day.is_none() && !self.is_24_hour && (1..12).contains(&self.hour)
    }
}

fn take_noon_or_midnight(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b(?:12(?::00)? ?)?(noon|midday|lunch ?time|midnight)\b"
    ))?;
    Some(Digits {
        hour: if found.text(1) == "midnight" { 24 } else { 12 },
        past_the_hour: 0,
        half_day: None,
        is_24_hour: true,
    })
}

/// The Romance languages put the minutes last: `9 and a half`, `9 less 10`.
fn take_trailing_minutes(text: &mut Scanner) -> Option<i32> {
    let found = text.take(pattern!(r"\b(and|less) (a half|a quarter|[0-5]?[05])\b"))?;
    let minutes = match found.text(2) {
        "a half" => 30,
        "a quarter" => 15,
        _ => found.number(2)? as i32,
    };
    Some(if found.text(1) == "less" {
        -minutes
    } else {
        minutes
    })
}

/// `20 past 7`, `ten to eight`.
fn take_minutes_first(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b(5|10|20|twenty|25) (past|after|to) ",
        HOUR,
        HALF_DAY
    ))?;
    let minutes = count(found.text(1))? as i32;
    let past_the_hour = if found.text(2) == "to" {
        -minutes
    } else {
        minutes
    };
    Digits::new(found.text(3), past_the_hour, found.text(4), false)
}

/// `seven thirty`, `19 h 30`.
fn take_spaced(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r" ",
        HOUR,
        r"( ?(?:h|hours))? (fifteen|thirty|forty[ -]5|[0-5][05])",
        HALF_DAY,
        r"(?:ish)?(?: |$)"
    ))?;
    let minutes = count(found.text(3)).map_or(45, |minutes| minutes as i32);
    Digits::new(found.text(1), minutes, found.text(4), found.has(2))
}

/// `half past 7`, `quarter to seven`, and German's `half to 8`.
fn take_half_or_quarter(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b(?:a )?(half(?: past| to)?|quarter (?:past|after)|quarter to) ",
        HOUR,
        HALF_DAY
    ))?;
    let past_the_hour = match found.text(1) {
        "half" | "half past" => 30,
        "half to" => -30,
        "quarter to" => -15,
        _ => 15,
    };
    Digits::new(found.text(2), past_the_hour, found.text(3), false)
}

/// `7:30`, `7.30pm`, `19h30`.
fn take_separated(text: &mut Scanner, uses_am_pm: bool) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b([0-9]{1,2})([:.h])([0-9]{2})(?::[0-9]{2}(?:\.[0-9]+)?)?( ?(?:hrs|hours|h)\b)?",
        HALF_DAY,
        r"(?:ish)?"
    ))?;
    let past_the_hour = found.number(3)? as i32;
    let is_24_hour = !uses_am_pm || found.text(2) == "h" || found.has(4);
    Digits::new(found.text(1), past_the_hour, found.text(5), is_24_hour)
}

/// `730pm`, `1930`.
fn take_run_together(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b([0-9]{1,2})([0-9]{2})(?: ?(?:hrs|h)\b)?",
        HALF_DAY,
        r"(?:ish)?\b"
    ))?;
    let hour = found.text(1);
    let past_the_hour = found.number(2)? as i32;
    let is_24_hour = hour.len() == 2;
    Digits::new(hour, past_the_hour, found.text(3), is_24_hour)
}

/// `7pm`, `seven o'clock`, `19 h`.
fn take_hour_alone(text: &mut Scanner) -> Option<Digits> {
    let found = text.take(pattern!(
        r"\b",
        HOUR,
        r"(?: ?o'? ?clock)?( ?(?:h|hours|hrs)\b)?",
        HALF_DAY,
        r"(?:ish)?\b"
    ))?;
    let is_24_hour = found.has(2);
    Digits::new(found.text(1), 0, found.text(3), is_24_hour)
}
