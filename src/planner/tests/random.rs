//! Seeded random problems that use every part of the model. The ratings are made up.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use fastrand::Rng;

use crate::base::hours::Hours;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::planner::{CommonSense, Member, Objective, Pool, Problem, ProblemStop, Rules};
use crate::region::venues::{Need, Needs, Stars, Venue, VenueId};
use crate::travel::roads::tests::random_point;
use crate::travel::transit::tests::random::LIMITS;
use crate::travel::{Measure, Mode, Travel};

/// Saturday 13 March 2027, 12:00 UTC.
const NOON: Timestamp = Timestamp::from_unix(1_804_939_200);
const NEEDS: [Need; 3] = [Need::StepFree, Need::Kids, Need::Vegan];
const TIMETABLES: [&str; 4] = [
    "11:00-13:30",
    "13:00-22:00",
    "13:30-15:00,16:00-20:00",
    "Mo-Fr 09:00-20:00",
];
/// For one to four stops: few enough that every combination can be tried.
const POOL_SIZES: [usize; 4] = [30, 22, 12, 7];
const RULES: Rules = Rules {
    imported_rating_weight: 3.0,
    parking: [Minutes::ZERO, Minutes(2), Minutes(5), Minutes::ZERO],
    expected_leg: Minutes(15),
    search_steps: u64::MAX,
    rides: LIMITS,
};

fn one_in(rng: &mut Rng, chances: u8) -> bool {
    rng.u8(..chances) == 0
}

fn sometimes<T>(rng: &mut Rng, chances: u8, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    one_in(rng, chances).then(|| make(rng))
}

fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.usize(..items.len())]
}

fn stars(rng: &mut Rng) -> Stars {
    Stars::from_halves(rng.u8(4..=10))
}

fn words(rng: &mut Rng) -> Vec<String> {
    let mut words = Vec::new();
    for word in ["pizza", "thai", "quiet"] {
        if one_in(rng, 4) {
            words.push(word.into());
        }
    }
    words
}

fn some_needs(rng: &mut Rng) -> Needs {
    NEEDS.into_iter().filter(|_| rng.bool()).collect()
}

/// It lies between two cost units, so that no leg is on it and rounding decides nothing.
fn limit(rng: &mut Rng, seconds: Range<u32>) -> Seconds {
    Seconds(f64::from(rng.u32(seconds)) + 0.005)
}

fn after_noon(rng: &mut Rng, seconds: Range<i64>) -> Timestamp {
    NOON + Seconds(rng.i64(seconds) as f64)
}

fn venue(rng: &mut Rng, number: usize) -> Venue {
    let id = VenueId(format!("v{number}"));
    let mut venue = Venue::new(id, format!("Made-up {number}"), random_point(rng));
    if !one_in(rng, 5) {
        venue.stars = Some(stars(rng));
    }
    venue.price = sometimes(rng, 2, |rng| rng.u8(1..=4));
    venue.reviews = sometimes(rng, 2, |rng| rng.u32(..50));
    venue.hours = sometimes(rng, 2, |rng| Hours::new(pick::<&str>(rng, &TIMETABLES)));
    venue.meets = NEEDS.into_iter().filter(|_| !one_in(rng, 3)).collect();
    venue.fails = some_needs(rng).without(venue.meets);
    venue.traits = words(rng);
    venue.appeal.hundredths = rng.u8(..=100);
    venue.setting.is_refreshment = true;
    venue.setting.wholes.extend(sometimes(rng, 3, |rng| {
        VenueId(format!("v{}", rng.usize(..8))).key()
    }));
    venue
}

fn member(rng: &mut Rng, stops: usize, venues: &[Venue], walks_between: bool) -> Member {
    let from = random_point(rng);
    let to = random_point(rng);
    let mode = *pick(rng, &Mode::BY_ROAD);
    let mut member = Member::new(from, to, mode, stops);
    if one_in(rng, 3) {
        member.weight = *pick(rng, &[0.0, 0.3, 2.0]);
    }
    member.min_stars = sometimes(rng, 10, |rng| Stars::from_halves(rng.u8(5..=8)));
    member.max_price = sometimes(rng, 6, |rng| rng.u8(1..=3));
    member.longest_travel = sometimes(rng, 8, |rng| limit(rng, 600..4000));
    let usual_length = Minutes(40).seconds() * stops as f64;
    member.home_by = sometimes(rng, 8, |rng| after_noon(rng, 0..3000) + usual_length);
    member.ready_at = sometimes(rng, 8, |rng| after_noon(rng, -900..900));
    let vehicle = sometimes(rng, 4, random_point);
    if walks_between && mode.facts().has_vehicle {
        member.parked_at = vehicle;
    }
    if one_in(rng, 6) {
        member.needs = Needs::from(*pick(rng, &NEEDS));
    }
    member.profile.step_free = member.needs.has(Need::StepFree);
    member.unverified = some_needs(rng);
    if one_in(rng, 3) {
        member.likes = words(rng);
        member.dislikes = words(rng);
    }
    if one_in(rng, 4) {
        let rated = pick(rng, venues).key;
        member.own_stars = Arc::new(HashMap::from([(rated, stars(rng))]));
    }
    member
}

/// The first attends every stop.
fn members(rng: &mut Rng, stops: usize, venues: &[Venue], walks_between: bool) -> Vec<Member> {
    let mut members: Vec<Member> = (0..rng.usize(1..=5))
        .map(|_| member(rng, stops, venues, walks_between))
        .collect();
    for member in &mut members[1..] {
        if one_in(rng, 3) {
            member.first = rng.usize(..stops);
            member.last = rng.usize(member.first..stops);
        }
    }
    members
}

fn pool<T: Travel>(travel: &T, venues: &[Venue]) -> Pool<T::Sites> {
    Pool::new(venues.into(), |points| travel.sites(points))
}

/// Each chooses from one of three overlapping halves of `venues`, or is pinned.
fn stops<T: Travel>(
    rng: &mut Rng,
    travel: &T,
    count: usize,
    venues: &[Venue],
) -> Vec<ProblemStop<T::Sites>> {
    let size = venues.len() / 2;
    let pools = [0, size / 2, size].map(|first| pool(travel, &venues[first..first + size]));
    let mut stops = Vec::new();
    for earlier in 0..count as i64 {
        let choices = pick(rng, &pools).clone();
        let length = Minutes::from(30 + 15 * rng.u16(..2));
        let mut stop = ProblemStop::new("stop", choices, length, some_needs(rng));
        stop.min_stars = sometimes(rng, 6, stars);
        stop.allow_unrated = rng.bool();
        stop.at = sometimes(rng, 5, |rng| {
            after_noon(rng, earlier * 2400..(earlier + 1) * 3300)
        });
        if one_in(rng, 12) {
            stop.min_reviews = rng.u32(..20);
        }
        if one_in(rng, 10) {
            stop.unpinned = Some(stop.pool);
            stop.pool = pool(travel, std::slice::from_ref(pick(rng, venues)));
        }
        stops.push(stop);
    }
    stops
}

pub fn problem<T: Travel>(rng: &mut Rng, travel: &T) -> Problem<T::Sites> {
    let count = rng.usize(1..=POOL_SIZES.len());
    let venues: Vec<Venue> = (0..POOL_SIZES[count - 1] * 2)
        .map(|number| venue(rng, number))
        .collect();
    let stops = stops(rng, travel, count, &venues);
    let walk_between = sometimes(rng, 4, |rng| limit(rng, 400..1500));
    let members = members(rng, count, &venues, walk_between.is_some());
    let objective = *pick(
        rng,
        &[Objective::Total, Objective::Fair, Objective::Balanced],
    );
    let mut group_stars = HashMap::new();
    for _ in 0..rng.usize(..4) {
        let rated = pick(rng, &venues).key;
        group_stars.insert(rated, vec![stars(rng)]);
    }
    let measure = if objective != Objective::Balanced && one_in(rng, 3) {
        Measure::Distance
    } else {
        Measure::Time
    };
    let start = rng.bool().then_some(NOON);
    let vetoes = (0..rng.usize(..3))
        .map(|_| pick(rng, &venues).key)
        .collect();
    let common_sense = sometimes(rng, 2, |rng| CommonSense {
        stars_for_appeal: 3.0,
        stars_off_a_repeat: 2.0,
        recent: [pick(rng, &venues).key].into(),
    });
    Problem {
        stops,
        members,
        measure,
        objective,
        worth_of_a_star: Seconds(300.0),
        start,
        ends_by: sometimes(rng, 5, |rng| {
            after_noon(rng, 0..2400) + Minutes(40).seconds() * count as f64
        }),
        ignores_hours: false,
        walk_between,
        vetoes,
        group_stars: Arc::new(group_stars),
        common_sense,
        rules: RULES,
    }
}

/// The same with a start, and with the first member and half of the others on public transport.
pub fn with_riders<S>(rng: &mut Rng, mut problem: Problem<S>) -> Problem<S> {
    problem.start = Some(NOON);
    for (index, member) in problem.members.iter_mut().enumerate() {
        if index == 0 || rng.bool() {
            member.profile.mode = Mode::Transit;
            member.parked_at = None;
        }
    }
    problem
}
