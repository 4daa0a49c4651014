//! What a rider is told of their own legs, step by step. Their stops give their home away.

use std::collections::BTreeSet;

use chrono::NaiveTime;

use super::own_view::OwnView;
use crate::base::error::Result;
use crate::base::units::{Period, Timestamp};
use crate::guide::{Context, Guide};
use crate::outing::journey::Journey;
use crate::travel::Transport;
use crate::travel::transit::{LIVE_REACH, LastRide, LiveStatus, Ride, TransitJourney};

/// What runs after this hour belongs to the next morning.
const END_OF_THE_NIGHT: u32 = 4;

#[derive(Default)]
pub struct OwnRides {
    /// By leg of their trip. Absent for one that is not a rider's, or has no way.
    pub journeys: Vec<Option<TransitJourney>>,
    /// From their last stop to their destination.
    pub last_ride: Option<LastRide>,
    /// Of the feeds that they ride by in the next hours. Absent if they do not, or those have none.
    pub live: Option<LiveStatus>,
}

impl OwnRides {
    pub fn of(own: &OwnView<'_>, guide: &Guide, now: Timestamp) -> Result<Self> {
        if own.trip.iter().all(|journey| journey.time().is_none()) {
            return Ok(Self::default());
        }
        let context = Context::With(&own.outing.agenda.closures);
        let mut own_rides = guide.with_live_routes(context, now, |routes| {
            let steps = |leg: &Journey| routes.journey(leg.profile, leg.from, leg.to, leg.time()?);
            Self {
                journeys: own.trip.iter().map(steps).collect(),
                last_ride: own
                    .way_home()
                    .and_then(|home| last_ride(home, guide, routes)),
                live: None,
            }
        })?;
        let is_soon = |ride: &&Ride| now < ride.times.ends && ride.times.begins - now <= LIVE_REACH;
        let soon = own_rides.rides().filter(is_soon);
        let statuses: Vec<LiveStatus> =
            soon.map(|ride| guide.live_status(ride.feed, now)).collect();
        own_rides.live = [LiveStatus::Lost, LiveStatus::Fresh]
            .into_iter()
            .find(|status| statuses.contains(status));
        Ok(own_rides)
    }

    pub fn of_leg(&self, leg: usize) -> Option<&TransitJourney> {
        self.journeys.get(leg)?.as_ref()
    }

    /// In alphabetical order.
    pub fn operators(&self) -> BTreeSet<&str> {
        let operators = self.rides().map(|ride| ride.operator.as_str());
        operators.filter(|name| !name.is_empty()).collect()
    }

    fn rides(&self) -> impl Iterator<Item = &Ride> {
        self.journeys
            .iter()
            .flatten()
            .flat_map(TransitJourney::rides)
    }
}

/// `None` too for someone who walks home anyway.
fn last_ride(home: &Journey, guide: &Guide, routes: &Transport<'_>) -> Option<LastRide> {
    let time = home.time()?;
    routes
        .journey(home.profile, home.from, home.to, time)?
        .rides()
        .next()?;
    let morning = NaiveTime::from_hms_opt(END_OF_THE_NIGHT, 0, 0)?;
    let night = Period {
        begins: time.instant(),
        ends: guide.local_time().next(morning, home.arrives()?),
    };
    routes.last_ride(home.profile, home.from, home.to, night)
}
