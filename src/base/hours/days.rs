//! The days that a rule is for.

use chrono::{Datelike, NaiveDate, TimeDelta};
use opening_hours::{OpeningHours, RuleKind};
use opening_hours_syntax::rules::RuleSequence;
use opening_hours_syntax::rules::day::{HolidayKind, WeekDayRange};
use opening_hours_syntax::rules::time::TimeSelector;

use super::holidays::LocalHolidays;

#[derive(Debug)]
pub struct RuleDays {
    /// Years, months, dates and weeks, as a timetable that is open on those days. The library tests
    /// them in no other form.
    season: Option<OpeningHours>,
    weekdays: Vec<WeekDayRange>,
}

impl RuleDays {
    pub fn new(rule: &RuleSequence) -> Option<Self> {
        let mut dates = rule.clone();
        let weekdays = std::mem::take(&mut dates.day_selector.weekday);
        let mut season = None;
        if !dates.day_selector.is_empty() {
            dates.time_selector = TimeSelector::default();
            dates.kind = RuleKind::Open;
            season = Some(dates.to_string().parse().ok()?);
        }
        Some(Self { season, weekdays })
    }

    pub fn include(&self, date: NaiveDate, holidays: &LocalHolidays) -> bool {
        let is_in_season = |season: &OpeningHours| !season.schedule_at(date).is_empty();
        self.include_weekday(date, holidays) && self.season.as_ref().is_none_or(is_in_season)
    }

    fn include_weekday(&self, date: NaiveDate, holidays: &LocalHolidays) -> bool {
        let any_holds = |days: &[WeekDayRange]| days.iter().any(|day| holds(day, date, holidays));
        let is_weekday = |day: &WeekDayRange| matches!(day, WeekDayRange::Fixed { .. });
        match self.weekdays.iter().position(is_weekday) {
            // `SH Mo-Fr` needs both. In a list, `spelling` has put the holidays last.
            Some(first @ 1..) => {
                any_holds(&self.weekdays[..first]) && any_holds(&self.weekdays[first..])
            }
            _ => self.weekdays.is_empty() || any_holds(&self.weekdays),
        }
    }
}

fn holds(day: &WeekDayRange, date: NaiveDate, holidays: &LocalHolidays) -> bool {
    match day {
        WeekDayRange::Holiday { kind, offset } => {
            let date = date - TimeDelta::days((*offset).into());
            match kind {
                HolidayKind::Public => holidays.is_public(date),
                HolidayKind::School => holidays.is_school(date),
            }
        }
        WeekDayRange::Fixed {
            range,
            offset,
            nth_from_start,
            nth_from_end,
        } => {
            let date = date - TimeDelta::days((*offset).into());
            let first = *range.start();
            let is_in_range = date.weekday().days_since(first) <= range.end().days_since(first);
            let days_before = date.day0() as usize;
            let days_after = usize::from(date.num_days_in_month()) - 1 - days_before;
            is_in_range && (nth_from_start[days_before / 7] || nth_from_end[days_after / 7])
        }
    }
}
