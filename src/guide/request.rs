//! A plan request in JSON, checked and turned into a problem.

use std::str::FromStr;

use chrono::{DateTime, FixedOffset};
use serde::Deserialize;

use super::{Guide, RoadProblem, RoadStop};
use crate::base::error::{Error, Result, refusal, refuse};
use crate::base::geo::Point;
use crate::base::units::{Meters, Minutes, Seconds, Timestamp};
use crate::base::words;
use crate::planner::{LONGEST_STOP, MOST_MEMBERS, MOST_STOPS, Member, Objective};
use crate::region::traffic::{Closure, MOST_CLOSURES};
use crate::region::venues::{DEAREST_PRICE, Need, Needs, Stars, VenueId};
use crate::travel::{Avoid, Measure, Mode};

const HEAVIEST_WEIGHT: f64 = 1000.0;
const MOST_ALTERNATIVES: usize = 10;
const MOST_LISTED: usize = 200;

/// What to plan. Make one from JSON, with `parse` or with serde; `docs/command-line.md` lists its fields.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PlanRequest {
    start: Option<String>,
    now: Option<DateTime<FixedOffset>>,
    cost: Option<Measure>,
    objective: Option<Objective>,
    #[serde(default)]
    pub(super) front: bool,
    #[serde(default)]
    pub(super) tradeoff: bool,
    #[serde(default)]
    pub(super) explain: bool,
    #[serde(default)]
    pub(super) alternatives: usize,
    walk_between_minutes: Option<f64>,
    #[serde(default)]
    vetoes: Vec<VenueId>,
    #[serde(default)]
    closures: Vec<ClosureRequest>,
    stops: Vec<StopRequest>,
    members: Vec<MemberRequest>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct StopRequest {
    activity: Option<String>,
    venue: Option<String>,
    minutes: Option<f64>,
    min_stars: Option<Stars>,
    #[serde(default)]
    allow_unrated: bool,
    min_reviews: Option<u32>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct MemberRequest {
    name: Option<String>,
    from: String,
    to: Option<String>,
    mode: Option<Mode>,
    weight: Option<f64>,
    stops: Option<Vec<usize>>,
    min_stars: Option<Stars>,
    max_price: Option<u8>,
    max_minutes: Option<f64>,
    home_by: Option<String>,
    #[serde(default)]
    needs: Needs,
    #[serde(default)]
    allow_unverified: bool,
    #[serde(default)]
    likes: Vec<String>,
    #[serde(default)]
    dislikes: Vec<String>,
    #[serde(default)]
    avoid: Vec<String>,
    #[serde(default)]
    ratings: std::collections::BTreeMap<VenueId, Stars>,
}

/// A street, or with `meters` the area round a place.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ClosureRequest {
    place: String,
    meters: Option<f64>,
}

impl FromStr for PlanRequest {
    type Err = Error;

    fn from_str(json: &str) -> Result<Self> {
        crate::base::text_file::parse_json(json)
    }
}

/// Says whose input an error is about.
fn about<T>(subject: impl FnOnce() -> String, outcome: Result<T, impl Into<Error>>) -> Result<T> {
    outcome.map_err(|error| error.into().about(&subject()))
}

impl PlanRequest {
    pub(crate) fn with_tradeoff(self) -> Self {
        Self {
            tradeoff: true,
            ..self
        }
    }

    pub(super) fn now(&self) -> Timestamp {
        self.now.map_or_else(Timestamp::now, Timestamp::from)
    }

    pub(super) fn member_name(&self, index: usize) -> String {
        self.members[index]
            .name
            .clone()
            .unwrap_or_else(|| format!("Member {}", index + 1))
    }

    pub(super) fn closures(&self, guide: &Guide) -> Result<Vec<Closure>> {
        if self.closures.len() > MOST_CLOSURES {
            refuse!("A request can have at most {MOST_CLOSURES} closures.");
        }
        self.closures
            .iter()
            .map(|closure| {
                about(
                    || "closures".into(),
                    guide.closure(&closure.place, closure.meters.map(Meters), None),
                )
            })
            .collect()
    }

    pub(super) fn problem(&self, guide: &Guide) -> Result<RoadProblem> {
        for (count, most, what) in [
            (self.stops.len(), MOST_STOPS, "stops"),
            (self.members.len(), MOST_MEMBERS, "members"),
        ] {
            if !(1..=most).contains(&count) {
                refuse!("A plan has from 1 to {most} {what}, and this request has {count}.");
            }
        }
        let (measure, objective) = (
            self.cost.unwrap_or_default(),
            self.objective.unwrap_or_default(),
        );
        if objective == Objective::Balanced && measure != Measure::Time {
            refuse!(
                "The balanced objective weighs minutes against stars, so it needs \"cost\": \"time\"."
            );
        }
        if self.alternatives > MOST_ALTERNATIVES || self.vetoes.len() > MOST_LISTED {
            refuse!(
                "A request can ask for at most {MOST_ALTERNATIVES} alternatives and have at most {MOST_LISTED} vetoes."
            );
        }
        let start = self
            .start
            .as_deref()
            .map(|start| {
                about(
                    || "start".into(),
                    guide.local_time().read(start, self.now()),
                )
            })
            .transpose()?;
        let stops = (1..)
            .zip(&self.stops)
            .map(|(number, stop)| about(|| format!("Stop {number}"), stop.resolve(guide)))
            .collect::<Result<Vec<_>>>()?;
        let resolve = |(index, member): (usize, &MemberRequest)| {
            about(
                || words::clipped(&self.member_name(index), 40),
                member.resolve(guide, stops.len(), start),
            )
        };
        let mut members = self
            .members
            .iter()
            .enumerate()
            .map(resolve)
            .collect::<Result<Vec<_>>>()?;
        if let Some(stop) =
            (0..stops.len()).find(|stop| !members.iter().any(|member| member.attends(*stop)))
        {
            refuse!(
                "Nobody attends stop {}. Remove it, or widen a member's stops.",
                stop + 1
            );
        }
        let middle = Point::mean(members.iter().map(|member| member.from))
            .filter(|_| members.len() > 1)
            .unwrap_or(guide.about().centre);
        for (member, _) in members
            .iter_mut()
            .zip(&self.members)
            .filter(|(_, asked)| asked.mode.is_none())
        {
            member.profile.mode = guide.guess_mode(member.from, middle);
        }
        let walk_between = about(
            || "walk_between_minutes".into(),
            seconds(self.walk_between_minutes),
        )?;
        Ok(RoadProblem {
            measure,
            objective,
            start,
            walk_between,
            vetoes: self.vetoes.iter().map(VenueId::key).collect(),
            ..guide.problem(stops, members)
        })
    }
}

fn seconds(minutes: Option<f64>) -> Result<Option<Seconds>> {
    match minutes {
        Some(..0.0) => refuse!("a number of minutes cannot be below 0."),
        _ => Ok(minutes.map(Seconds::from_minutes)),
    }
}

impl StopRequest {
    fn resolve(&self, guide: &Guide) -> Result<RoadStop> {
        let activity = self
            .activity
            .as_deref()
            .map(|typed| guide.catalogue().find(typed))
            .transpose()?;
        let stop = guide.stop(
            activity,
            self.venue
                .as_deref()
                .map(|id| VenueId(id.trim_start_matches("venue:").into()))
                .as_ref(),
        )?;
        let minutes = self.minutes.map_or(f64::from(stop.length.0), f64::round);
        if !(0.0..=f64::from(LONGEST_STOP.0)).contains(&minutes) {
            refuse!("a stop lasts from 0 to {} minutes.", LONGEST_STOP.0);
        }
        Ok(RoadStop {
            length: Minutes(minutes as u32),
            min_stars: self.min_stars,
            allow_unrated: self.allow_unrated,
            min_reviews: self.min_reviews.unwrap_or(0),
            ..stop
        })
    }
}

impl MemberRequest {
    fn resolve(&self, guide: &Guide, stops: usize, start: Option<Timestamp>) -> Result<Member> {
        let from = guide.point(&self.from)?;
        let mut member = Member::new(
            from,
            self.to.as_deref().map_or(Ok(from), |to| guide.point(to))?,
            self.mode.unwrap_or(Mode::ON_FOOT),
            stops,
        );
        (member.first, member.last) = match self.stops.as_deref() {
            None => (0, stops - 1),
            Some(&[only]) if (1..=stops).contains(&only) => (only - 1, only - 1),
            Some(&[first, last]) if 1 <= first && first <= last && last <= stops => {
                (first - 1, last - 1)
            }
            Some(_) => refuse!("stops must be [first, last], in order, from 1 to {stops}."),
        };
        if self
            .weight
            .is_some_and(|weight| !(0.0..=HEAVIEST_WEIGHT).contains(&weight))
        {
            refuse!("weight goes from 0 to {HEAVIEST_WEIGHT}.");
        }
        if self
            .max_price
            .is_some_and(|price| !(1..=DEAREST_PRICE).contains(&price))
        {
            refuse!("max_price goes from 1 to {DEAREST_PRICE}.");
        }
        if self
            .avoid
            .iter()
            .any(|name| !Avoid::NAMES.contains(&name.as_str()))
        {
            refuse!("avoid can hold {}.", words::listed(&Avoid::NAMES, "and"));
        }
        if self.likes.len().max(self.dislikes.len()) > MOST_LISTED {
            refuse!("likes and dislikes can hold at most {MOST_LISTED} words each.");
        }
        let home_by = |text: &str| {
            guide
                .local_time()
                .read(
                    text,
                    start.ok_or_else(|| refusal!("home_by needs a start."))?,
                )
                .map_err(Error::from)
        };
        member.profile.step_free = self.needs.has(Need::StepFree);
        member.profile.avoid = Avoid::from_names(&self.avoid);
        Ok(Member {
            weight: self.weight.unwrap_or(1.0),
            min_stars: self.min_stars,
            max_price: self.max_price,
            longest_travel: seconds(self.max_minutes)?,
            home_by: self.home_by.as_deref().map(home_by).transpose()?,
            needs: self.needs,
            unverified: if self.allow_unverified {
                self.needs
            } else {
                Needs::default()
            },
            likes: guide.catalogue().traits_for(&self.likes),
            dislikes: guide.catalogue().traits_for(&self.dislikes),
            own_stars: std::sync::Arc::new(
                self.ratings
                    .iter()
                    .map(|(id, stars)| (id.key(), *stars))
                    .collect(),
            ),
            ..member
        })
    }
}
