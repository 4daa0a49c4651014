//! Turns the rides that a search found into a journey's steps, with the walks between them.

use super::directions::{JourneyStep, TransitJourney, WalkStep};
use super::raptor::Boarding;
use super::rider::Rider;
use super::transfers::BOARDING;
use crate::base::geo::Point;
use crate::base::units::{Meters, Period, Seconds, Timestamp};
use crate::travel::modes::WALKING_METERS_PER_SECOND;
use crate::travel::{Direction, LegTime, Travel};

impl Rider<'_> {
    pub(super) fn directions(
        &self,
        [from, to]: [Point; 2],
        boardings: &[Boarding],
        time: LegTime,
        cost: Seconds,
    ) -> TransitJourney {
        let mut steps = Vec::new();
        let mut here = from;
        let mut got_off: Option<(u32, Timestamp)> = None;
        let mut sets_off = time.instant();
        for boarding in boardings {
            let ride = self.day.describe(boarding);
            let [on, off] = self.day.stops_of(boarding);
            let (begins, seconds) = match got_off {
                Some((stop, arrived)) => (arrived, self.change_on_foot(stop, on)),
                None => {
                    let seconds = self.walk_between(Direction::Forward, from, on);
                    let ahead =
                        ride.every.unwrap_or_default() + Seconds((seconds + BOARDING).into());
                    sets_off = time.setting_off_by(ride.times.begins - ahead);
                    (sets_off, seconds)
                }
            };
            steps.extend(self.walk_step(here, ride.from.point, begins, seconds));
            here = ride.to.point;
            got_off = Some((off, ride.times.ends));
            steps.push(JourneyStep::Ride(Box::new(ride)));
        }
        let mut ends = sets_off;
        if let Some((stop, arrived)) = got_off {
            let seconds = self.walk_between(Direction::Backward, to, stop);
            steps.extend(self.walk_step(here, to, arrived, seconds));
            ends = arrived + Seconds(seconds.into());
        }
        let times = Period {
            begins: sets_off,
            ends,
        };
        TransitJourney { times, cost, steps }
    }

    fn change_on_foot(&self, from: u32, to: u32) -> i32 {
        let mut transfers = self.transfers.at(from, Direction::Forward).iter();
        let transfer = transfers.find(|transfer| transfer.stop == to);
        transfer.map_or(0, |transfer| transfer.walk_seconds)
    }

    fn walk_between(&self, direction: Direction, door: Point, stop: u32) -> i32 {
        let walks = &self.walks_as_measured(direction, &[door])[0];
        let walk = walks.iter().find(|walk| walk.stop == stop);
        walk.map_or(0, |walk| walk.seconds)
    }

    /// `None` for staying put.
    fn walk_step(
        &self,
        from: Point,
        to: Point,
        begins: Timestamp,
        seconds: i32,
    ) -> Option<JourneyStep> {
        if seconds == 0 {
            return None;
        }
        let duration = Seconds(seconds.into());
        let by_streets = self.roads.leg(self.profile.on_foot(), from, to);
        let by_streets = by_streets.filter(|leg| leg.duration <= duration + Seconds::MINUTE);
        let guessed = Meters(duration.0 * WALKING_METERS_PER_SECOND);
        Some(JourneyStep::Walk(WalkStep {
            times: Period::new(begins, duration),
            distance: by_streets.map_or(guessed, |leg| leg.distance),
            from,
            to,
            follows_streets: by_streets.is_some(),
        }))
    }
}
