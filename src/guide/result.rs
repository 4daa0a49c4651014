//! The result of a plan request, as its JSON has it.

use serde::{Deserialize, Serialize};

use crate::base::units::{Meters, Seconds};
use crate::language::when::LocalTime;
use crate::region::venues::{Need, Stars, Venue, VenueId};
use crate::travel::Mode;
use crate::travel::transit::{JourneyStep, Ride, TransitJourney};

/// A plan. It serialises to the JSON that `docs/command-line.md` describes.
#[derive(Clone, Debug, Serialize)]
pub struct PlanResult {
    pub(crate) cost: f64,
    pub(crate) rating: f64,
    pub(crate) optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) start: Option<String>,
    pub(crate) stops: Vec<StopResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) unused: Option<Vec<String>>,
    pub(crate) members: Vec<MemberResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) front: Option<Vec<OtherPlan>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) tradeoff: Option<Vec<CurvePoint>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) alternatives: Option<Vec<OtherPlan>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) requirements: Option<Vec<RequirementCost>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) context: Option<ContextEffect>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) walk_between_saves: Option<f64>,
}

impl PlanResult {
    /// The members' weighted travel, in seconds or metres.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// Whether the search proved that no plan is better.
    pub fn is_optimal(&self) -> bool {
        self.optimal
    }

    /// Each stop's venue, as its id and its name.
    pub fn venues(&self) -> impl Iterator<Item = (&str, &str)> {
        self.stops
            .iter()
            .map(|stop| (stop.venue.id.0.as_str(), stop.venue.name.as_str()))
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct VenueResult {
    pub id: VenueId,
    pub osm: Option<String>,
    pub name: String,
    pub lat: f64,
    pub lon: f64,
    pub stars: Option<Stars>,
    pub price: Option<u8>,
    pub reviews: Option<u32>,
    pub hours: Option<String>,
    pub appeal: f64,
}

impl From<&Venue> for VenueResult {
    fn from(venue: &Venue) -> Self {
        Self {
            id: venue.id.clone(),
            osm: venue.id.in_openstreetmap(),
            name: venue.name.clone(),
            lat: venue.point.lat(),
            lon: venue.point.lon(),
            stars: venue.stars,
            price: venue.price,
            reviews: venue.reviews,
            appeal: venue.appeal.score(),
            hours: venue.hours.as_ref().map(|hours| hours.text().into()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct StopResult {
    /// Its position in the request, from 1.
    pub asked: usize,
    pub venue: VenueResult,
    pub arrive: Option<String>,
    pub leave: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub usually_open: Option<bool>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unconfirmed: Vec<Need>,
}

#[derive(Clone, Debug, Serialize)]
pub struct MemberResult {
    pub name: String,
    pub cost: f64,
    pub leave_by: Option<String>,
    pub home_by: Option<String>,
    pub legs: Vec<LegResult>,
}

#[derive(Clone, Debug, Serialize)]
pub struct LegResult {
    #[serde(rename = "seconds")]
    pub duration: Seconds,
    #[serde(rename = "meters")]
    pub distance: Meters,
    pub mode: Mode,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub ferry: bool,
    /// For every leg of a rider's.
    #[serde(flatten)]
    pub journey: Option<JourneyResult>,
}

#[derive(Clone, Debug, Serialize)]
pub struct JourneyResult {
    depart: String,
    arrive: String,
    steps: Vec<StepResult>,
}

#[derive(Clone, Debug, Serialize)]
struct StepResult {
    mode: &'static str,
    depart: String,
    arrive: String,
    meters: Meters,
    #[serde(flatten)]
    ride: Option<RideResult>,
}

#[derive(Clone, Debug, Serialize)]
struct RideResult {
    line: String,
    headsign: String,
    operator: String,
    trip: String,
    from_stop: String,
    to_stop: String,
    from_name: String,
    to_name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    every_seconds: Option<Seconds>,
    #[serde(skip_serializing_if = "Option::is_none")]
    delay_seconds: Option<Seconds>,
}

impl JourneyResult {
    pub fn of(journey: &TransitJourney, local_time: LocalTime) -> Self {
        let written = |instant| local_time.local(instant).to_rfc3339();
        let steps = journey.steps.iter().map(|step| {
            let (mode, times, distance, ride) = match step {
                JourneyStep::Walk(walk) => ("walk", walk.times, walk.distance, None),
                JourneyStep::Ride(ride) => (
                    "ride",
                    ride.times,
                    ride.distance,
                    Some(RideResult::of(ride)),
                ),
            };
            StepResult {
                mode,
                depart: written(times.begins),
                arrive: written(times.ends),
                meters: Meters(distance.0.round()),
                ride,
            }
        });
        Self {
            depart: written(journey.times.begins),
            arrive: written(journey.times.ends),
            steps: steps.collect(),
        }
    }
}

impl RideResult {
    fn of(ride: &Ride) -> Self {
        Self {
            line: ride.line.clone(),
            headsign: ride.headsign.clone(),
            operator: ride.operator.clone(),
            trip: ride.trip.clone(),
            from_stop: ride.from.id.clone(),
            to_stop: ride.to.id.clone(),
            from_name: ride.from.name.clone(),
            to_name: ride.to.name.clone(),
            every_seconds: ride.every,
            delay_seconds: ride.delay,
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct OtherPlan {
    pub cost: f64,
    pub rating: f64,
    pub venues: Vec<VenueId>,
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct CurvePoint {
    pub min_stars: Stars,
    pub cost: Option<f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct RequirementCost {
    pub requirement: String,
    pub cost: f64,
}

/// What traffic and closures did to a plan.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ContextEffect {
    pub extra_cost: f64,
    pub changed_venues: bool,
}
