//! Single journeys, their steps, a door's connections and the floors under them.

use fastrand::Rng;

use super::plain::{PlainLeg, changes};
use super::random::{LIMITS, MIDNIGHT, RandomTimetable};
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::tests::conversations::rounds;
use crate::travel::roads::Router;
use crate::travel::roads::tests::{random_point, random_roads, rush_hours};
use crate::travel::transit::{JourneyStep, LiveTimes, Ride};
use crate::travel::{
    COST_SCALE, Cost, CostTable, Direction, LegTime, Measure, Mode, NO_WAY, Profile, Transport,
    Travel,
};

const LEGS_PER_TIMETABLE: usize = 8;

struct RandomLeg<'a> {
    seed: u64,
    timetable: &'a RandomTimetable,
    transport: &'a Transport<'a>,
    profile: Profile,
    from: Point,
    to: Point,
    time: LegTime,
    /// By the plain scan.
    cost: Option<f64>,
}

fn clock(time: Timestamp) -> i32 {
    (time - MIDNIGHT).0 as i32
}

fn for_each_leg(mut check: impl FnMut(&RandomLeg<'_>)) {
    for seed in 0..rounds(30) {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let timetable = RandomTimetable::new(rng);
        let live = LiveTimes::default();
        let transport = Transport::new(&router, &rush_hours, &timetable, LIMITS, live);
        let routes = router.under(&rush_hours);
        let profile = Profile {
            step_free: seed % 3 == 0,
            leaving: Some(MIDNIGHT + Seconds::from_hours(12.0)),
            ..Profile::new(Mode::Transit, Measure::Time)
        };
        let changes = changes(&timetable, &routes, profile);
        for _ in 0..LEGS_PER_TIMETABLE {
            let [from, to] = [random_point(rng), random_point(rng)];
            let plain = PlainLeg::new(&timetable, &changes, &routes, profile, [from, to]);
            let second = rng.i32(11 * 3600..17 * 3600);
            let instant = MIDNIGHT + Seconds(second.into());
            for (time, cost) in [
                (LegTime::ReadyAt(instant), plain.cost_when_ready(second)),
                (LegTime::DueBy(instant), plain.cost_when_due(second)),
            ] {
                check(&RandomLeg {
                    seed,
                    timetable: &timetable,
                    transport: &transport,
                    profile,
                    from,
                    to,
                    time,
                    cost,
                });
            }
        }
    }
}

fn seconds_of(cost: Cost) -> Option<f64> {
    (cost < NO_WAY).then(|| f64::from(cost) / COST_SCALE)
}

impl RandomLeg<'_> {
    fn on_foot(&self) -> Cost {
        let walk = self
            .transport
            .leg(self.profile.on_foot(), self.from, self.to);
        walk.map_or(NO_WAY, |walk| {
            (walk.duration.0 * COST_SCALE).round() as Cost
        })
    }

    #[track_caller]
    fn assert_costs(&self, seconds: Option<f64>) {
        let hundredths = |seconds: f64| (seconds * COST_SCALE).round();
        let seed = self.seed;
        assert_eq!(
            seconds.map(hundredths),
            self.cost.map(hundredths),
            "seed {seed}"
        );
    }

    fn is_in_the_timetable(&self, ride: &Ride) -> bool {
        let trip = &self.timetable.trips[ride.trip.parse::<usize>().unwrap()];
        let [on, off] = [&ride.from, &ride.to].map(|stop| stop.id.parse::<usize>().unwrap());
        let stops = &self.timetable.stops_with_steps;
        let has_steps = trip.has_steps || stops[on] || stops[off];
        let mut calls = trip.calls.iter();
        !(self.profile.step_free && has_steps)
            && calls.any(|call| {
                call.takes_on && (call.stop, call.departs) == (on, clock(ride.times.begins))
            })
            && calls.any(|call| {
                call.sets_down && (call.stop, call.arrives) == (off, clock(ride.times.ends))
            })
    }
}

#[test]
fn a_journey_costs_what_the_plain_scan_finds() {
    let mut stranded = 0;
    for_each_leg(|leg| {
        let ours = leg
            .transport
            .timed_leg(leg.profile, leg.from, leg.to, leg.time);
        leg.assert_costs(ours.map(|ours| ours.duration.0));
        let cost =
            leg.transport
                .timed_cost(leg.profile, [leg.from, leg.to], leg.time, leg.on_foot());
        leg.assert_costs(seconds_of(cost));
        stranded += usize::from(ours.is_none());
    });
    assert!(stranded > 10, "{stranded}");
}

#[test]
fn its_rides_are_real_and_its_steps_follow_each_other() {
    let mut with_changes = 0;
    for_each_leg(|leg| {
        let seed = leg.seed;
        let Some(journey) = leg
            .transport
            .journey(leg.profile, leg.from, leg.to, leg.time)
        else {
            return;
        };
        let allowed = leg.time.lasting(journey.cost);
        let mut free_from = allowed.begins;
        for step in &journey.steps {
            let (times, wait) = match step {
                JourneyStep::Walk(walk) => (walk.times, Seconds::ZERO),
                JourneyStep::Ride(ride) => {
                    assert!(leg.is_in_the_timetable(ride), "seed {seed}: {ride:?}");
                    (ride.times, Seconds::MINUTE)
                }
            };
            assert!(free_from + wait <= times.begins, "seed {seed}: {journey:?}");
            free_from = times.ends;
        }
        assert!(free_from <= allowed.ends, "seed {seed}: {journey:?}");
        with_changes += usize::from(journey.rides().count() > 1);
    });
    assert!(with_changes > 5, "{with_changes}");
}

#[test]
fn a_doors_connections_give_the_same_cost() {
    for_each_leg(|leg| {
        let (door, venue) = match leg.time {
            LegTime::DueBy(_) => ((leg.from, Direction::Forward), leg.to),
            LegTime::ReadyAt(_) => ((leg.to, Direction::Backward), leg.from),
        };
        let before = Seconds((leg.seed % 4 * 500) as f64);
        let window = Period::new(leg.time.instant() - before, Seconds(1500.0));
        let connections =
            leg.transport
                .connections(leg.profile, door, window, &[(venue, leg.on_foot())]);
        let cost = connections[0].cost_at(leg.time);
        leg.assert_costs(seconds_of(cost));
    });
}

#[test]
fn no_journey_beats_its_floor() {
    for_each_leg(|leg| {
        let transport = leg.transport;
        let [from, to] = [leg.from, leg.to].map(|point| transport.sites(vec![point]));
        let seeds = CostTable::identity(1);
        for floor in [
            transport.spread(leg.profile, Direction::Forward, &from, &seeds, &to),
            transport.spread(leg.profile, Direction::Backward, &to, &seeds, &from),
            transport.matrix(leg.profile, &from, &to, 1),
        ] {
            let floor = f64::from(floor.row(0)[0]) / COST_SCALE;
            let is_a_floor = leg.cost.is_none_or(|cost| floor <= cost + 0.001);
            assert!(is_a_floor, "seed {}: {floor} for {:?}", leg.seed, leg.cost);
        }
    });
}
