//! Reads the times that a group has in mind, such as `sat 2-6pm or sun 11am`.

use chrono::{NaiveTime, TimeDelta, Timelike};

use super::Guide;
use super::reading::{Understood, Unused, UnusedCause};
use super::start::{StartChooser, StartError};
use super::wish::Wish;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::base::words::pattern;
use crate::language::when::{Precision, TimeReader};
use crate::planner::SHORTEST_AFTER_A_CUT;

pub const MOST_SLOTS: usize = 5;
const SAME_DAY: Seconds = Seconds::from_hours(12.0);
const LENGTH_STEP: u32 = 5;

/// One time at which an outing could be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    pub start: Timestamp,
    pub ends_at: Option<NaiveTime>,
}

impl StartChooser<'_> {
    /// At least one, and the earliest first.
    pub fn read_slots(&self, text: &str, locale: Option<&str>) -> Result<Vec<Slot>, StartError> {
        let reader = self.guide.time_reader(locale, self.now)?;
        let parts = parts(text, &reader);
        if parts.len() > MOST_SLOTS {
            return Err(StartError::TooManyTimes);
        }
        let mut slots: Vec<Slot> = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let whole = completed(part, slots.last(), &parts[index + 1..], &reader);
            slots.push(self.read_slot(&whole, locale, &reader)?);
        }
        slots.sort_by_key(|slot| slot.start);
        slots.dedup_by_key(|slot| slot.start);
        Ok(slots)
    }

    fn read_slot(
        &self,
        text: &str,
        locale: Option<&str>,
        reader: &TimeReader<'_>,
    ) -> Result<Slot, StartError> {
        if let Ok(typed) = reader.interpret(text) {
            let start = self.read(text, locale)?;
            let ends_at = typed.until.map(|until| self.half_after(start, until));
            return Ok(Slot { start, ends_at });
        }
        let ending = pattern!(
            r"(?i)^(.*?)[ ,]*\b(?:until|till?|(?:(?:ends?|done|over|finish|finished) )?by|ends?(?: at)?|bis|jusqu'à|hasta(?: las?)?|até(?: às)?) (.+)$"
        );
        let Some((beginning, end)) = ending
            .captures(text)
            .and_then(|found| Some((found.get(1)?.as_str(), reader.bare_clock(&found[2])?)))
        else {
            return Ok(Slot {
                start: self.read(text, locale)?,
                ends_at: None,
            });
        };
        let is_exact = reader
            .interpret(beginning)
            .is_ok_and(|typed| typed.precision == Precision::Clock);
        let start = if beginning.is_empty() {
            self.next()?
        } else {
            self.read(beginning, locale)?
        };
        let ends_at = match self.wishes.last() {
            _ if !end.is_either_half => end.time,
            Some(last) if !is_exact => last.time_meant(end, self.guide.catalogue()),
            _ => self.half_after(start, end.time),
        };
        let start = if is_exact {
            start
        } else {
            self.in_time_for(ends_at, start)
        };
        Ok(Slot {
            start,
            ends_at: Some(ends_at),
        })
    }

    /// `time`, or twelve hours later if that comes sooner after `start`.
    pub(super) fn half_after(&self, start: Timestamp, time: NaiveTime) -> NaiveTime {
        let local_time = self.guide.local_time();
        let later = time + TimeDelta::hours(12);
        let is_later_meant = (1..12).contains(&time.hour())
            && local_time.end_after(start, later) < local_time.end_after(start, time);
        if is_later_meant { later } else { time }
    }

    /// The next time that suits the stops, and lets them be over at `ends_at`.
    pub fn next_slot(&self, ends_at: Option<NaiveTime>) -> Result<Slot, StartError> {
        let next = self.next()?;
        Ok(Slot {
            start: ends_at.map_or(next, |end| self.in_time_for(end, next)),
            ends_at,
        })
    }

    /// Brings a start that was only guessed forward, so that the stops are over at `ends_at`.
    pub fn in_time_for(&self, ends_at: NaiveTime, start: Timestamp) -> Timestamp {
        let end = self
            .guide
            .local_time()
            .next(ends_at, start - SAME_DAY / 2.0);
        let stays: Seconds = self.wishes.iter().map(|wish| wish.length.seconds()).sum();
        let latest = end - stays - self.time_on_the_way();
        if latest >= self.now {
            start.min(latest)
        } else {
            start
        }
    }

    /// The wishes, with those of a usual length cut alike to fit `slot`. None loses more than half.
    pub fn fitted_to(&self, slot: Slot) -> Vec<Wish> {
        let mut wishes = self.wishes.to_vec();
        let Some(ends_at) = slot.ends_at else {
            return wishes;
        };
        let mut room = self.guide.local_time().end_after(slot.start, ends_at)
            - slot.start
            - self.time_on_the_way();
        let mut flexible = Vec::new();
        for wish in &mut wishes {
            let usual = self
                .guide
                .catalogue()
                .named(wish.as_called())
                .map(|activity| activity.minutes);
            if usual == Some(wish.length) && wish.at.is_none() && wish.length > SHORTEST_AFTER_A_CUT
            {
                flexible.push(wish);
            } else {
                room -= wish.length.seconds();
            }
        }
        let wanted: Seconds = flexible.iter().map(|wish| wish.length.seconds()).sum();
        for wish in flexible.into_iter().filter(|_| room < wanted) {
            let minutes = (f64::from(wish.length.0) * (room / wanted).max(0.5)) as u32;
            wish.length = Minutes(minutes - minutes % LENGTH_STEP).max(SHORTEST_AFTER_A_CUT);
        }
        wishes
    }

    fn time_on_the_way(&self) -> Seconds {
        self.expected_leg() * self.wishes.len().saturating_sub(1) as f64
    }
}

/// A comma parts two times only where it is not within one.
fn parts<'a>(text: &'a str, reader: &TimeReader<'_>) -> Vec<&'a str> {
    if reader.interpret(text).is_ok() {
        return vec![text];
    }
    let mut parts = Vec::new();
    for part in pattern!(r"(?i),? (?:or|oder|ou|o) |;| / ")
        .split(text)
        .map(str::trim)
    {
        let is_a_time = |text: &str| reader.interpret(text).is_ok();
        let pieces = part.split(',').map(str::trim);
        if !is_a_time(part) && pieces.clone().take(MOST_SLOTS + 1).all(is_a_time) {
            parts.extend(pieces);
        } else {
            parts.push(part);
        }
    }
    parts
}

/// `sat 2pm or 5pm` is one day, and `sat or sun 2pm` is one time of day.
fn completed(
    part: &str,
    previous: Option<&Slot>,
    later: &[&str],
    reader: &TimeReader<'_>,
) -> String {
    if let Some(previous) = previous
        && reader.bare_clock(part).is_some()
    {
        return format!(
            "{} {part}",
            reader.local_time.local(previous.start).format("%Y-%m-%d")
        );
    }
    let is_a_day = |text: &str| {
        reader
            .interpret(text)
            .is_ok_and(|typed| typed.precision == Precision::Day)
    };
    if is_a_day(part)
        && let Some(timed) = later.iter().find(|other| !is_a_day(other))
        && let Some(clock) = pattern!(r"(?i)(?:\b(?:at|um|à|a las|às) )?\b[0-9].*$").find(timed)
        && reader.bare_clock(clock.as_str()).is_some()
    {
        return format!("{part} {}", clock.as_str());
    }
    part.into()
}

impl Guide {
    /// The times that `typed` gives, or else the day in the line of stops, or else none. Whatever
    /// of either has no effect is added to the unused words.
    pub(crate) fn typed_slots(
        &self,
        stops: &mut Understood,
        typed: Option<&str>,
        locale: Option<&str>,
        now: Timestamp,
    ) -> Result<Vec<Slot>, StartError> {
        let chooser = StartChooser {
            guide: self,
            wishes: &stops.wishes,
            now,
        };
        let in_the_line = stops
            .when
            .as_ref()
            .map(|day| (day, chooser.read_slots(&day.english, None)));
        let mut slots = match (typed, in_the_line) {
            (None, None) => Vec::new(),
            (None, Some((day, Err(StartError::Time(_))))) => {
                stops
                    .unused
                    .push(Unused::new(&day.typed, UnusedCause::Stray));
                Vec::new()
            }
            (None, Some((_, slots))) => slots?,
            (Some(typed), in_the_line) => {
                let slots = chooser.read_slots(typed, locale)?;
                if let Some((day, other)) = in_the_line
                    && day.has_date
                    && !other.is_ok_and(|other| (other[0].start - slots[0].start).abs() < SAME_DAY)
                {
                    stops
                        .unused
                        .push(Unused::new(&day.typed, UnusedCause::Overruled));
                }
                slots
            }
        };
        for slot in &mut slots {
            slot.ends_at = slot.ends_at.or(stops.ends_at);
        }
        Ok(slots)
    }
}
