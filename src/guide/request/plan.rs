//! A plan request as a whole.

use std::str::FromStr;

use chrono::{DateTime, FixedOffset};
use serde::Deserialize;

use super::checks::{MOST_LISTED, about, check_count, time_limit};
use super::member::MemberRequest;
use super::stops::{ResolvedStops, StopsRequest, Timing};
use crate::base::error::{Error, Result, refuse};
use crate::base::geo::Point;
use crate::base::threads::map_on_threads;
use crate::base::units::{Meters, Timestamp};
use crate::base::{text_file, words};
use crate::guide::problem::RoadProblem;
use crate::guide::reading::Unused;
use crate::guide::region_guide::Guide;
use crate::guide::wish::Wish;
use crate::planner::{MOST_MEMBERS, Member, Objective};
use crate::region::traffic::{Closure, MOST_CLOSURES};
use crate::region::venues::VenueId;
use crate::travel::Measure;

const MOST_ALTERNATIVES: usize = 10;

/// What to plan. Make one from JSON, with `parse` or with serde; `docs/command-line.md` lists its
/// fields.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PlanRequest {
    start: Option<String>,
    end: Option<String>,
    #[serde(default)]
    any_order: bool,
    now: Option<DateTime<FixedOffset>>,
    language: Option<String>,
    cost: Option<Measure>,
    objective: Option<Objective>,
    #[serde(default)]
    pub(crate) front: bool,
    #[serde(default)]
    pub(crate) tradeoff: bool,
    #[serde(default)]
    pub(crate) explain: bool,
    #[serde(default)]
    pub(crate) alternatives: usize,
    #[serde(default)]
    common_sense: bool,
    walk_between_minutes: Option<f64>,
    #[serde(default)]
    vetoes: Vec<VenueId>,
    #[serde(default)]
    closures: Vec<ClosureRequest>,
    stops: StopsRequest,
    members: Vec<MemberRequest>,
}

/// A street, or with a radius the area round a place.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ClosureRequest {
    place: String,
    #[serde(rename = "meters")]
    radius: Option<Meters>,
}

pub struct Posed {
    pub problem: RoadProblem,
    /// One for each stop.
    pub wishes: Vec<Wish>,
    /// There are unused words, or none, only if the stops are text.
    pub unused: Option<Vec<Unused>>,
}

impl FromStr for PlanRequest {
    type Err = Error;

    fn from_str(json: &str) -> Result<Self> {
        text_file::parse_json(json)
    }
}

impl PlanRequest {
    pub(crate) fn with_tradeoff(self) -> Self {
        Self {
            tradeoff: true,
            ..self
        }
    }

    pub(crate) fn now(&self) -> Timestamp {
        self.now.map_or_else(Timestamp::now, Timestamp::from)
    }

    pub(crate) fn member_name(&self, index: usize) -> String {
        match &self.members[index].name {
            Some(name) => name.clone(),
            None => format!("Member {}", index + 1),
        }
    }

    pub(crate) fn closures(&self, guide: &Guide) -> Result<Vec<Closure>> {
        if self.closures.len() > MOST_CLOSURES {
            refuse!("A request can have at most {MOST_CLOSURES} closures.");
        }
        let mut closures = Vec::new();
        for asked in &self.closures {
            let closure = guide.closure(&asked.place, asked.radius, None);
            closures.push(about("closures", closure)?);
        }
        Ok(closures)
    }

    pub(crate) fn pose(&self, guide: &Guide) -> Result<Posed> {
        check_count(self.members.len(), MOST_MEMBERS, "members")?;
        let measure = self.cost.unwrap_or_default();
        let objective = self.objective.unwrap_or(match self.stops {
            StopsRequest::Text(_) if measure == Measure::Time => Objective::Balanced,
            _ => Objective::Total,
        });
        if objective == Objective::Balanced && measure != Measure::Time {
            refuse!(
                "The balanced objective weighs minutes against stars, so it needs \
                 \"cost\": \"time\"."
            );
        }
        if self.alternatives > MOST_ALTERNATIVES || self.vetoes.len() > MOST_LISTED {
            refuse!(
                "A request can ask for at most {MOST_ALTERNATIVES} alternatives and have at most \
                 {MOST_LISTED} vetoes."
            );
        }
        let timing = Timing {
            start: self.start.as_deref(),
            end: self.end.as_deref(),
            is_any_order: self.any_order,
            locale: self.language.as_deref(),
            now: self.now(),
        };
        let ResolvedStops {
            stops,
            wishes,
            start,
            ends_by,
            unused,
        } = self.stops.resolve(guide, timing, self.common_sense)?;
        let mut members = self.members(guide, stops.len(), start)?;
        check_attendance(stops.len(), &members)?;
        self.guess_modes(guide, &mut members);
        check_riders(guide, &members, start)?;
        let walk_between = about(
            "walk_between_minutes",
            time_limit(self.walk_between_minutes),
        )?;
        let has_common_sense = self.common_sense || unused.is_some();
        let mut problem = RoadProblem {
            common_sense: has_common_sense.then(|| guide.common_sense([])),
            measure,
            objective,
            start,
            ends_by,
            walk_between,
            vetoes: self.vetoes.iter().map(VenueId::key).collect(),
            ..guide.problem(stops, members)
        };
        let places = problem.places();
        let stops = problem.stops.iter_mut().filter(|stop| stop.has_a_ring());
        for settled in map_on_threads(stops.collect(), |stop| guide.settle_stop(stop, places)) {
            settled?;
        }
        Ok(Posed {
            problem,
            wishes,
            unused,
        })
    }

    fn members(
        &self,
        guide: &Guide,
        stops: usize,
        start: Option<Timestamp>,
    ) -> Result<Vec<Member>> {
        let mut members = Vec::new();
        for (index, asked) in self.members.iter().enumerate() {
            let name = words::clipped(&self.member_name(index), 40);
            let member = asked.resolve(guide, stops, start);
            members.push(about(&name, member)?);
        }
        Ok(members)
    }

    /// A group is taken to meet in its own middle, and someone alone to go to the region's.
    fn guess_modes(&self, guide: &Guide, members: &mut [Member]) {
        let middle = match Point::mean(members.iter().map(|member| member.from)) {
            Some(middle) if members.len() > 1 => middle,
            _ => guide.about().centre,
        };
        for (member, asked) in members.iter_mut().zip(&self.members) {
            if asked.mode.is_none() {
                member.profile.mode = guide.guess_mode(member.from, middle);
            }
        }
    }
}

fn check_riders(guide: &Guide, members: &[Member], start: Option<Timestamp>) -> Result<()> {
    if !members
        .iter()
        .any(|member| member.profile.mode.facts().is_timetabled)
    {
        return Ok(());
    }
    let Some(start) = start else {
        refuse!("The mode transit needs a start, such as \"start\": \"sat 11am\".");
    };
    guide.require_timetable(start)
}

fn check_attendance(stops: usize, members: &[Member]) -> Result<()> {
    for stop in 0..stops {
        if !members.iter().any(|member| member.attends(stop)) {
            refuse!(
                "Nobody attends stop {}. Remove it, or widen a member's stops.",
                stop + 1
            );
        }
    }
    Ok(())
}
