//! How the rules of a timetable combine.
//!
//! A night belongs to the day on which it begins. A rule for Saturday replaces the hours that begin
//! on Saturday, and leaves the end of Friday's night alone.

use chrono::NaiveDate;
use opening_hours::RuleKind;
use opening_hours_syntax::rules::time::TimeSelector;
use opening_hours_syntax::rules::{RuleOperator, RuleSequence};

use super::days::RuleDays;
use super::holidays::LocalHolidays;
use super::times::{self, DAY, Sun};

/// A stretch of clock time, in minutes from some midnight.
#[derive(Clone, Copy)]
pub struct ClockSpan {
    pub from: i64,
    pub until: i64,
    pub kind: RuleKind,
    pub has_fixed_end: bool,
}

impl ClockSpan {
    const UNKNOWN_DAY: Self = Self {
        from: 0,
        until: DAY,
        kind: RuleKind::Unknown,
        has_fixed_end: true,
    };

    pub fn later_by(mut self, minutes: i64) -> Self {
        self.from += minutes;
        self.until += minutes;
        self
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.from < other.until && other.from < self.until
    }
}

/// Puts `top` in place of whatever it covers. `spans` are kept in order, and apart.
pub fn overlay(spans: &mut Vec<ClockSpan>, top: ClockSpan) {
    let first = spans.partition_point(|span| span.until <= top.from);
    let end = spans.partition_point(|span| span.from < top.until);
    let covered = &spans[first..end];
    let mut pieces = Vec::new();
    if let Some(mut before) = covered.first().copied()
        && before.from < top.from
    {
        before.until = top.from;
        before.has_fixed_end = true;
        pieces.push(before);
    }
    pieces.push(top);
    if let Some(mut after) = covered.last().copied()
        && top.until < after.until
    {
        after.from = top.until;
        pieces.push(after);
    }
    spans.splice(first..end, pieces);
}

#[derive(Debug)]
struct TimetableRule {
    days: RuleDays,
    times: TimeSelector,
    kind: RuleKind,
    operator: RuleOperator,
    /// Whether the rule before it is for the very same days.
    repeats_days: bool,
}

impl TimetableRule {
    fn spans_on(&self, date: NaiveDate, sun: &Sun) -> Vec<ClockSpan> {
        let mut spans = Vec::new();
        for time in &self.times.spans {
            let minutes = times::minutes_of(time, date, sun);
            if !minutes.is_empty() {
                spans.push(ClockSpan {
                    from: minutes.start,
                    until: minutes.end,
                    kind: self.kind,
                    has_fixed_end: !time.open_end,
                });
            }
        }
        spans
    }

    /// Whether its spans, `own`, take the place of all that `earlier` rules said about the day.
    fn replaces(&self, earlier: &[ClockSpan], own: &[ClockSpan]) -> bool {
        if self.kind == RuleKind::Closed {
            return self.times == TimeSelector::default();
        }
        if self.operator != RuleOperator::Normal {
            return false;
        }
        // Nobody writes `Mo 08:00-12:00; Mo 14:00-18:00` to cancel the morning.
        let clashes = |span: &ClockSpan| earlier.iter().any(|other| other.overlaps(span));
        !self.repeats_days || own.iter().any(clashes)
    }
}

#[derive(Debug)]
pub struct RuleList(Vec<TimetableRule>);

impl RuleList {
    /// Reads the standard syntax.
    pub fn parse(text: &str) -> Option<Self> {
        let mut written = opening_hours_syntax::parse(text).ok()?.rules;
        let mut rules = Vec::new();
        for index in 0..written.len() {
            let (before, rest) = written.split_at_mut(index);
            let rule = &mut rest[0];
            let previous = before.last();
            if let Some(previous) = previous
                && continues(previous, rule)
            {
                rule.day_selector = previous.day_selector.clone();
                rule.operator = RuleOperator::Additional;
            }
            rules.push(TimetableRule {
                days: RuleDays::new(rule)?,
                times: rule.time_selector.clone(),
                kind: rule.kind,
                operator: rule.operator,
                repeats_days: previous.is_some_and(|other| other.day_selector == rule.day_selector),
            });
        }
        Some(Self(rules))
    }

    /// The spans that begin on `date`, in order. The last may end on the day after.
    pub fn spans_on(&self, date: NaiveDate, holidays: &LocalHolidays, sun: &Sun) -> Vec<ClockSpan> {
        let mut spans = Vec::new();
        // `Mo off`, alone, does not say that the place is shut all week.
        if self.0.iter().all(|rule| rule.kind == RuleKind::Closed) {
            spans.push(ClockSpan::UNKNOWN_DAY);
        }
        for rule in &self.0 {
            if !rule.days.include(date, holidays) {
                continue;
            }
            let mut own = rule.spans_on(date, sun);
            if rule.operator == RuleOperator::Fallback {
                // What was open stays on top.
                own.extend(spans.iter().filter(|span| span.kind != RuleKind::Closed));
            } else if rule.replaces(&spans, &own) {
                spans.clear();
                if rule.kind == RuleKind::Closed {
                    continue;
                }
            }
            for span in own {
                overlay(&mut spans, span);
            }
        }
        spans
    }
}

/// Whether `rule` only gives more hours for the days before it: `Mo-Fr 08:00-12:00; 14:00-18:00`.
fn continues(previous: &RuleSequence, rule: &RuleSequence) -> bool {
    rule.day_selector.is_empty()
        && !previous.day_selector.is_empty()
        && rule.operator != RuleOperator::Fallback
        && rule.time_selector != TimeSelector::default()
        && rule.kind != RuleKind::Closed
        && previous.kind != RuleKind::Closed
}
