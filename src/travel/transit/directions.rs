//! A journey as its rider is told it: each walk and each ride.

use super::day::ServiceDay;
use super::feed::Vehicle;
use super::raptor::Boarding;
use super::shapes::line_between;
use crate::base::geo::{Point, line_length};
use crate::base::units::{Meters, Period, Seconds, Timestamp};
use crate::travel::{COST_SCALE, Leg, LegTime};

#[derive(Clone, Debug, PartialEq)]
pub struct TransitJourney {
    /// From setting off to getting there.
    pub times: Period,
    /// What it counts as in a plan, waiting included.
    pub cost: Seconds,
    /// There is at least one.
    pub steps: Vec<JourneyStep>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum JourneyStep {
    Walk(WalkStep),
    Ride(Box<Ride>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WalkStep {
    pub times: Period,
    pub distance: Meters,
    pub from: Point,
    pub to: Point,
    /// If not, it is through a station, and only guessed.
    pub follows_streets: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RideStop {
    pub id: String,
    pub name: String,
    pub platform: String,
    pub point: Point,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ride {
    pub times: Period,
    /// From stop to stop, as the crow flies.
    pub distance: Meters,
    pub line: String,
    pub vehicle: Vehicle,
    pub headsign: String,
    pub operator: String,
    pub trip: String,
    pub from: RideStop,
    pub to: RideStop,
    /// How many calls it takes, the last included.
    pub stops: usize,
    /// Its headway, if only that is promised. Its times then allow for a whole one.
    pub every: Option<Seconds>,
    /// How late it leaves, if live data tells of it.
    pub delay: Option<Seconds>,
    /// Its feed's place among the region's.
    pub feed: usize,
    pattern: u32,
    positions: [usize; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LastRide {
    LeaveBy(Timestamp),
    RunsAllNight,
}

impl TransitJourney {
    pub fn on_foot([from, to]: [Point; 2], walk: Leg, time: LegTime) -> Self {
        let times = time.lasting(walk.duration);
        let step = WalkStep {
            times,
            distance: walk.distance,
            from,
            to,
            follows_streets: true,
        };
        Self {
            times,
            cost: walk.duration,
            steps: vec![JourneyStep::Walk(step)],
        }
    }

    pub fn distance(&self) -> Meters {
        let distances = self.steps.iter().map(|step| match step {
            JourneyStep::Walk(walk) => walk.distance,
            JourneyStep::Ride(ride) => ride.distance,
        });
        // To the centimetre, as a plan adds distances up.
        Meters((distances.sum::<Meters>().0 * COST_SCALE).round() / COST_SCALE)
    }

    pub fn rides(&self) -> impl Iterator<Item = &Ride> {
        self.steps.iter().filter_map(|step| match step {
            JourneyStep::Walk(_) => None,
            JourneyStep::Ride(ride) => Some(&**ride),
        })
    }
}

impl ServiceDay {
    /// The stops at which a ride is boarded and left.
    pub(super) fn stops_of(&self, boarding: &Boarding) -> [u32; 2] {
        let calls = self.timetable.calls.get(boarding.pattern as usize);
        [boarding.on, boarding.off].map(|position| calls[position].stop)
    }

    pub(super) fn describe(&self, boarding: &Boarding) -> Ride {
        let Boarding {
            pattern, on, off, ..
        } = *boarding;
        let timetable = &self.timetable;
        let place = timetable.patterns[pattern as usize];
        let (feed, of_feed) = timetable.pattern(pattern);
        let calls = timetable.calls.get(pattern as usize);
        let line = feed.parts.lines[of_feed.line as usize];
        let trip = feed.parts.trips.get(place.index)[boarding.run.trip as usize];
        let runs = self.runs(pattern);
        let times = &runs.times[boarding.run.times as usize..];
        let wait = if trip.is_approximate != 0 {
            trip.headway
        } else {
            0
        };
        let departs = times[on].boards + wait;
        let delay = departs - feed.times_of(&trip, calls.len())[on].departs;
        let [from, to] = self.stops_of(boarding).map(|stop| self.ride_stop(stop));
        let headsigns = [calls[on].headsign, trip.headsign];
        let headsign = match headsigns.into_iter().find(|text| *text != 0) {
            Some(text) => feed.text(text).into(),
            None => self.ride_stop(calls[calls.len() - 1].stop).name,
        };
        Ride {
            times: Period {
                begins: self.instant(boarding.start + departs),
                ends: self.instant(boarding.start + times[off].arrives),
            },
            distance: line_length(&self.points_of(pattern)[on..=off]),
            line: feed.text(line.name).into(),
            vehicle: line.vehicle(),
            headsign,
            operator: feed.text(line.operator).into(),
            trip: feed.text(trip.id).into(),
            from,
            to,
            stops: off - on,
            every: (wait > 0).then_some(Seconds(wait.into())),
            delay: runs.groups[boarding.group]
                .is_live
                .then_some(Seconds(delay.into())),
            feed: place.feed,
            pattern,
            positions: [on, off],
        }
    }

    /// The line that a ride follows.
    pub fn line_of(&self, ride: &Ride) -> Vec<Point> {
        let (feed, pattern) = self.timetable.pattern(ride.pattern);
        let shape = feed.parts.shapes.get(pattern.shape as usize);
        let [on, off] = ride.positions;
        line_between(shape, &self.points_of(ride.pattern), on, off)
    }

    fn points_of(&self, pattern: u32) -> Vec<Point> {
        let calls = self.timetable.calls.get(pattern as usize).iter();
        calls.map(|call| self.timetable.point(call.stop)).collect()
    }

    fn ride_stop(&self, stop: u32) -> RideStop {
        let (feed, stop) = self.timetable.stop(stop);
        RideStop {
            id: feed.text(stop.id).into(),
            name: feed.text(stop.name).into(),
            platform: feed.text(stop.platform).into(),
            point: stop.point,
        }
    }
}
