//! The stops of a plan request, as a list or in words, and the start that goes with them.

use std::fmt;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};

use super::checks::{about, check_count};
use super::stop::StopRequest;
use crate::base::error::{Result, refuse};
use crate::base::units::Timestamp;
use crate::guide::problem::RoadStop;
use crate::guide::reading::{StopReader, Unused};
use crate::guide::region_guide::Guide;
use crate::guide::start::StartChooser;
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
    pub locale: Option<&'a str>,
    pub now: Timestamp,
}

pub struct ResolvedStops {
    pub stops: Vec<RoadStop>,
    pub start: Option<Timestamp>,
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
        resolved.start = resolved.start.max(resolved.stops[0].at);
        Ok(resolved)
    }
}

fn resolve_text(text: &str, guide: &Guide, timing: Timing<'_>) -> Result<ResolvedStops> {
    let Timing { start, locale, now } = timing;
    let reader = StopReader {
        catalogue: guide.catalogue(),
        guide: Some(guide),
        locale,
        near: None,
    };
    let mut understood = about("stops", reader.read(text))?;
    let start = match about(
        "start",
        guide.typed_start(&mut understood, start, locale, now),
    )? {
        Some(start) => start,
        None => StartChooser {
            guide,
            wishes: &understood.wishes,
            now,
        }
        .next()?,
    };
    let mut stops = Vec::new();
    for wish in &understood.wishes {
        let mut stop = guide.stop_for(wish, Some(start), stops.last())?;
        stop.label = Language::english().say(&wording::wish(wish));
        stops.push(stop);
    }
    Ok(ResolvedStops {
        stops,
        start: Some(start),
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
        start,
        unused: None,
    })
}

/// As much of a listed stop as bears on the start.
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
    wish.length = stop.length;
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
