//! Chooses when an outing starts, from what was typed and from what suits its stops.

use chrono::{NaiveTime, Timelike};

use super::error::LookupError;
use super::order::likely_order;
use super::pool::RoadPool;
use super::region_guide::Guide;
use super::wish::Wish;
use crate::base::error::{Error, refusal};
use crate::base::hours::Opening;
use crate::base::units::{Minutes, Period, Seconds, Timestamp};
use crate::language::when::{Precision, TimeError, TimeReader, TypedTime};

/// People need this long to hear of a plan and get there.
const NOTICE: Minutes = Minutes(45);
const STEP: Minutes = Minutes(30);
const FURTHEST: Seconds = Seconds::from_days(7.0);
/// `evening` is this much either side of its middle.
const REACH_OF_A_PART: Seconds = Seconds::from_hours(2.0);

/// These are in minutes by which a stop misses its usual hours. So tonight, a little late, beats
/// tomorrow, and any hour beats a shut door.
const COST_OF_AN_HOURS_WAIT: f64 = 2.0;
const COST_OF_A_SHUT_DOOR: f64 = 10_000.0;
/// Among more venues than this, one is taken to be open whenever the activity usually begins.
const MOST_TIMETABLES: usize = 30;

#[derive(Debug)]
pub enum StartError {
    Time(TimeError),
    Lookup(LookupError),
    TooManyTimes,
}

/// One stop's claims on the clock.
struct StopHours<'a> {
    wish: &'a Wish,
    /// When any of its venues is open. `None` if one may be at any time.
    openings: Option<Vec<Opening>>,
}

pub struct StartChooser<'a> {
    pub guide: &'a Guide,
    pub wishes: &'a [Wish],
    pub now: Timestamp,
}

impl StartChooser<'_> {
    /// A time that was typed wins. The stops settle what it leaves open.
    pub fn read(&self, text: &str, locale: Option<&str>) -> Result<Timestamp, StartError> {
        let reader = self.guide.time_reader(locale, self.now)?;
        let typed = reader.interpret(text)?;
        if let Some(start) = self.likelier_half(&typed) {
            return Ok(reader.check(start)?);
        }
        let instant = typed.instant?;
        let Some(span) = self.span_left_open(instant, typed.precision) else {
            return Ok(reader.check(instant)?);
        };
        self.best_or(span, instant, &reader)
    }

    fn best_or(
        &self,
        span: Period,
        instant: Timestamp,
        reader: &TimeReader<'_>,
    ) -> Result<Timestamp, StartError> {
        let soonest = Period {
            begins: span.begins.max(self.now + NOTICE),
            ends: span.ends,
        };
        let best = self.best_in(soonest)?;
        Ok(reader.check(best.unwrap_or(instant))?)
    }

    /// The next time that suits the stops.
    pub fn next(&self) -> Result<Timestamp, LookupError> {
        // Whoever names a time knows how soon it is.
        let notice = if self.has_fixed_time() {
            Minutes::ZERO
        } else {
            NOTICE
        };
        let span = Period::new(self.now + notice, FURTHEST);
        Ok(self.best_in(span)?.unwrap_or(span.begins))
    }

    /// Whether [`Self::next`] suits the stops much better than `start` does.
    pub fn has_better_than(&self, start: Timestamp) -> Result<bool, LookupError> {
        let next = self.next()?;
        let span = Period {
            begins: start.min(next),
            ends: start.max(next),
        };
        let stops = self.hours_of_stops(span)?;
        let is_worked_back =
            !self.has_fixed_time() || self.candidates(Period::new(start, Minutes::ZERO)) == [start];
        Ok(!is_worked_back
            || self.cost(&stops, start) > self.cost(&stops, next) + f64::from(STEP.0))
    }

    fn has_fixed_time(&self) -> bool {
        self.wishes.iter().any(|wish| wish.at.is_some())
    }

    /// `8` is in the evening for drinks, and in the morning for breakfast.
    fn likelier_half(&self, typed: &TypedTime) -> Option<Timestamp> {
        let [one, other] = typed.halves[..] else {
            return None;
        };
        let first = self.wishes.first()?;
        let oddness =
            [one, other].map(|start| first.oddness_at(self.clock(start), self.guide.catalogue()));
        match oddness {
            [of_one, of_other] if of_one + STEP < of_other => Some(one),
            [of_one, of_other] if of_other + STEP < of_one => Some(other),
            _ => None,
        }
    }

    fn span_left_open(&self, instant: Timestamp, precision: Precision) -> Option<Period> {
        let midnight = instant - Seconds(self.clock(instant).num_seconds_from_midnight().into());
        let whole_day = Period::new(
            midnight + Seconds::from_hours(5.0),
            Seconds::from_hours(18.9),
        );
        match precision {
            Precision::Clock => None,
            Precision::PartOfDay if !self.has_fixed_time() => Some(Period::new(
                instant - REACH_OF_A_PART,
                REACH_OF_A_PART * 2.0,
            )),
            Precision::PartOfDay | Precision::Day => Some(whole_day),
        }
    }

    fn clock(&self, instant: Timestamp) -> NaiveTime {
        self.guide.local_time().local(instant).time()
    }

    fn best_in(&self, span: Period) -> Result<Option<Timestamp>, LookupError> {
        let stops = self.hours_of_stops(span)?;
        let mut best: Option<(f64, Timestamp)> = None;
        for start in self.candidates(span) {
            let wait = (start - span.begins) / Seconds::HOUR;
            let cost = self.cost(&stops, start) + wait * COST_OF_AN_HOURS_WAIT;
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, start));
            }
        }
        Ok(best.map(|(_, start)| start))
    }

    /// Each half hour or, if a stop has a time of its own, one start a day, worked back from it.
    fn candidates(&self, span: Period) -> Vec<Timestamp> {
        let mut starts = Vec::new();
        let mut lead = Seconds::ZERO;
        for wish in likely_order(self.wishes, self.guide.catalogue()) {
            if let Some(time) = wish.at {
                let local_time = self.guide.local_time();
                let mut start = local_time.next(time, span.begins + lead) - lead;
                while start <= span.ends {
                    starts.push(start);
                    start = local_time.next(time, start + lead + Seconds::HOUR) - lead;
                }
                return starts;
            }
            lead += wish.length.seconds() + self.expected_leg();
        }
        let step = STEP.seconds().0 as i64;
        let past_the_step = i64::from(self.clock(span.begins).num_seconds_from_midnight()) % step;
        let mut start = span.begins + Seconds(((step - past_the_step) % step) as f64);
        while start <= span.ends {
            starts.push(start);
            start = start + STEP;
        }
        starts
    }

    pub(super) fn expected_leg(&self) -> Seconds {
        self.guide.settings().traffic.expected_leg_minutes.seconds()
    }

    fn hours_of_stops(&self, span: Period) -> Result<Vec<StopHours<'_>>, LookupError> {
        let until = span.ends + Seconds::from_days(2.0);
        let mut stops = Vec::new();
        for wish in likely_order(self.wishes, self.guide.catalogue()) {
            let RoadPool { venues, ring, .. } = self.guide.choices_for(wish)?;
            let mut openings = None;
            if ring.is_none() && (1..=MOST_TIMETABLES).contains(&venues.len()) {
                let calendar = self.guide.calendar();
                let of_each = venues
                    .iter()
                    .map(|venue| calendar.openings(venue.hours.as_ref()?, span.begins, until));
                openings = of_each.collect::<Option<Vec<_>>>().map(|all| all.concat());
            }
            stops.push(StopHours { wish, openings });
        }
        Ok(stops)
    }

    /// How badly a start suits the stops.
    fn cost(&self, stops: &[StopHours<'_>], start: Timestamp) -> f64 {
        let mut cost = 0.0;
        let mut begins = start;
        for stop in stops {
            if let Some(time) = stop.wish.at {
                begins = self.guide.local_time().on_the_outing(time, start);
            }
            let ends = begins + stop.wish.length;
            cost += f64::from(
                stop.wish
                    .oddness_at(self.clock(begins), self.guide.catalogue())
                    .0,
            );
            // The way there may take no time at all, or as long as expected.
            let earliest = if begins == start || stop.wish.at.is_some() {
                begins
            } else {
                begins - self.expected_leg()
            };
            if let Some(openings) = &stop.openings
                && !openings
                    .iter()
                    .any(|opening| opening.from <= earliest && ends <= opening.until)
            {
                cost += COST_OF_A_SHUT_DOOR;
            }
            begins = ends + self.expected_leg();
        }
        cost
    }
}

impl From<TimeError> for StartError {
    fn from(error: TimeError) -> Self {
        Self::Time(error)
    }
}

impl From<LookupError> for StartError {
    fn from(error: LookupError) -> Self {
        Self::Lookup(error)
    }
}

impl From<Error> for StartError {
    fn from(error: Error) -> Self {
        Self::Lookup(error.into())
    }
}

impl From<StartError> for Error {
    fn from(error: StartError) -> Self {
        match error {
            StartError::Time(error) => error.into(),
            StartError::Lookup(error) => error.into(),
            StartError::TooManyTimes => {
                refusal!("A plan has one start. Ask for each time in a request of its own.")
            }
        }
    }
}
