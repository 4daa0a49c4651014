//! The stops of a plan request, as a list or in words, and the start that goes with them.

use std::fmt;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};

use super::checks::{about, check_count};
use super::stop::StopRequest;
use crate::base::error::{Result, refuse};
use crate::base::units::Timestamp;
use crate::guide::problem::RoadStop;
use crate::guide::reading::{StopReader, Unused, UnusedCause};
use crate::guide::region_guide::Guide;
use crate::guide::start::{StartChooser, StartError};
use crate::guide::wish::Wish;
use crate::guide::wording;
use crate::language::Language;
use crate::planner::MOST_STOPS;
use crate::region::venues::Criteria;

#[derive(Clone, Debug)]
pub enum StopsRequest {
    List(Vec<StopRequest>),
    Text(String),
}

/// What a request says about time.
#[derive(Clone, Copy)]
pub struct Timing<'a> {
    pub start: Option<&'a str>,
    pub end: Option<&'a str>,
    pub is_any_order: bool,
    pub locale: Option<&'a str>,
    pub now: Timestamp,
}

pub struct ResolvedStops {
    pub stops: Vec<RoadStop>,
    /// One for each stop.
    pub wishes: Vec<Wish>,
    pub start: Option<Timestamp>,
    pub ends_by: Option<Timestamp>,
    /// Only for text.
    pub unused: Option<Vec<Unused>>,
}

impl StopsRequest {
    /// Text always has common sense.
    pub fn resolve(
        &self,
        guide: &Guide,
        timing: Timing<'_>,
        has_common_sense: bool,
    ) -> Result<ResolvedStops> {
        let mut resolved = match self {
            Self::List(list) => resolve_list(list, guide, timing, has_common_sense)?,
            Self::Text(text) => resolve_text(text, guide, timing)?,
        };
        for stop in &mut resolved.stops {
            if let Some(at) = stop.at {
                stop.label += " at ";
                stop.label += &Language::english().say(&guide.local_time().time(at));
            }
        }
        if !resolved.wishes[0].is_movable {
            resolved.start = resolved.start.max(resolved.stops[0].at);
        }
        if let Some(text) = timing.end {
            let Some(start) = resolved.start else {
                refuse!("An end needs a start. Add \"start\".");
            };
            let reader = guide.time_reader(timing.locale, timing.now)?;
            let clock = about("end", reader.read_clock(text))?;
            let chooser = StartChooser {
                guide,
                wishes: &resolved.wishes,
                now: timing.now,
            };
            let time = if clock.is_either_half {
                chooser.half_after(start, clock.time)
            } else {
                clock.time
            };
            resolved.ends_by = Some(guide.local_time().end_after(start, time));
        }
        Ok(resolved)
    }
}

fn resolve_text(text: &str, guide: &Guide, timing: Timing<'_>) -> Result<ResolvedStops> {
    let Timing {
        start, locale, now, ..
    } = timing;
    let reader = StopReader {
        catalogue: guide.catalogue(),
        guide: Some(guide),
        locale,
        near: None,
    };
    let mut understood = about("stops", reader.read(text))?;
    // A request has nobody to ask for their home.
    understood.wishes.retain(|wish| !wish.awaits_a_host());
    for typed in &understood.homes {
        understood
            .unused
            .push(Unused::new(typed, UnusedCause::Home));
    }
    if understood.wishes.is_empty() {
        refuse!("stops: a request cannot use someone's home. Give its address.");
    }
    for wish in &mut understood.wishes {
        wish.is_movable |= timing.is_any_order;
    }
    let slots = about(
        "start",
        guide.typed_slots(&mut understood, start, locale, now),
    )?;
    let chooser = StartChooser {
        guide,
        wishes: &understood.wishes,
        now,
    };
    let slot = match slots[..] {
        [] => chooser.next_slot(understood.ends_at)?,
        [only] => only,
        _ => return about("start", Err(StartError::TooManyTimes)),
    };
    let start = slot.start;
    let wishes = chooser.fitted_to(slot);
    let mut stops = Vec::new();
    for wish in &wishes {
        let mut stop = guide.stop_for(wish, Some(start), stops.last())?;
        stop.label = Language::english().say(&wording::wish(wish));
        stops.push(stop);
    }
    Ok(ResolvedStops {
        stops,
        wishes,
        start: Some(start),
        ends_by: slot
            .ends_at
            .map(|time| guide.local_time().end_after(start, time)),
        unused: Some(understood.unused),
    })
}

fn resolve_list(
    list: &[StopRequest],
    guide: &Guide,
    timing: Timing<'_>,
    has_common_sense: bool,
) -> Result<ResolvedStops> {
    check_count(list.len(), MOST_STOPS, "stops")?;
    let mut start = match timing.start {
        Some(text) => Some(about(
            "start",
            guide.time_reader(timing.locale, timing.now)?.read(text),
        )?),
        None => None,
    };
    let mut stops = Vec::new();
    let mut wishes = Vec::new();
    for (number, asked) in (1..).zip(list) {
        let subject = format!("Stop {number}");
        let mut stop = about(&subject, asked.resolve(guide))?;
        if has_common_sense && let Some(activity) = guide.catalogue().named(&stop.label) {
            guide.add_common_sense(&mut stop, activity, &Criteria::default(), stops.last())?;
        }
        wishes.push(about(&subject, timed_wish(asked, &stop, guide, timing))?);
        stops.push(stop);
    }
    if start.is_none() && wishes.iter().any(|wish| wish.at.is_some()) {
        start = Some(
            StartChooser {
                guide,
                wishes: &wishes,
                now: timing.now,
            }
            .next()?,
        );
    }
    for (stop, wish) in stops.iter_mut().zip(&wishes) {
        stop.at = wish
            .at
            .zip(start)
            .map(|(time, start)| guide.local_time().on_the_outing(time, start));
    }
    Ok(ResolvedStops {
        stops,
        wishes,
        start,
        ends_by: None,
        unused: None,
    })
}

/// As much of a listed stop as bears on the start and the order.
fn timed_wish(
    asked: &StopRequest,
    stop: &RoadStop,
    guide: &Guide,
    timing: Timing<'_>,
) -> Result<Wish> {
    let activity = guide.catalogue().named(&stop.label);
    let mut wish = match (&stop.pool.venues[..], activity) {
        ([only], _) => Wish::pinned(only, activity),
        (_, Some(activity)) => Wish::of(activity),
        _ => refuse!("it needs an activity or a venue."),
    };
    // Only the order and a stop's own time depend on it, and reading the vocabulary takes time.
    if let Some(typed) = &asked.activity
        && (timing.is_any_order || asked.at.is_some())
    {
        let occasion = guide.catalogue().occasion(typed);
        wish.occasion = occasion.map(|activity| activity.name.clone());
    }
    wish.length = stop.length;
    wish.min_stars = stop.min_stars;
    wish.min_reviews = stop.min_reviews;
    wish.allow_unrated = stop.allow_unrated;
    wish.is_movable = timing.is_any_order;
    if let Some(text) = &asked.at {
        let clock = guide
            .time_reader(timing.locale, timing.now)?
            .read_clock(text)?;
        wish.at = Some(wish.time_meant(clock, guide.catalogue()));
    }
    Ok(wish)
}

/// By hand, so that a mistake within a list is still reported as itself.
impl<'de> Deserialize<'de> for StopsRequest {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StopsVisitor)
    }
}

struct StopsVisitor;

impl<'de> Visitor<'de> for StopsVisitor {
    type Value = StopsRequest;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list of stops, or text")
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(StopsRequest::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        Deserialize::deserialize(SeqAccessDeserializer::new(list)).map(StopsRequest::List)
    }
}
