//! Seeded random problems that use every part of the model. The ratings are made up.

use std::collections::HashMap;
use std::sync::Arc;

use fastrand::Rng;

use crate::base::hours::Hours;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::planner::{Member, Objective, Pool, Problem, ProblemStop, Rules};
use crate::region::venues::{Need, Needs, Stars, Venue, VenueId};
use crate::travel::roads::tests::random_point;
use crate::travel::{Measure, Mode, Travel};

/// Saturday 13 March 2027, 12:00 UTC.
const NOON: i64 = 1_804_939_200;
const NEEDS: [Need; 3] = [Need::StepFree, Need::Kids, Need::Vegan];

fn sometimes<T>(rng: &mut Rng, one_in: u8, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    (rng.u8(..one_in) == 0).then(|| make(rng))
}

fn stars(rng: &mut Rng) -> Stars {
    Stars::from_halves(rng.u8(4..=10))
}

fn words(rng: &mut Rng) -> Vec<String> {
    ["pizza", "thai", "quiet"]
        .into_iter()
        .filter(|_| rng.u8(..4) == 0)
        .map(String::from)
        .collect()
}

fn venue(rng: &mut Rng, number: usize) -> Venue {
    let mut venue = Venue::new(
        VenueId(format!("v{number}")),
        format!("Made-up {number}"),
        random_point(rng),
    );
    venue.stars = (rng.u8(..5) > 0).then(|| stars(rng));
    venue.price = sometimes(rng, 2, |rng| rng.u8(1..=4));
    venue.reviews = sometimes(rng, 2, |rng| rng.u32(..50));
    venue.hours = sometimes(rng, 2, |rng| {
        Hours::new(
            [
                "11:00-13:30",
                "13:00-22:00",
                "13:30-15:00,16:00-20:00",
                "Mo-Fr 09:00-20:00",
            ][rng.usize(..4)],
        )
    });
    venue.meets = NEEDS.into_iter().filter(|_| rng.u8(..3) > 0).collect();
    venue.fails = NEEDS
        .into_iter()
        .filter(|_| rng.bool())
        .collect::<Needs>()
        .without(venue.meets);
    venue.traits = words(rng);
    venue
}

fn member(rng: &mut Rng, stops: usize, venues: &[Venue], walks_between: bool) -> Member {
    let mut member = Member::new(
        random_point(rng),
        random_point(rng),
        Mode::ALL[rng.usize(..3)],
        stops,
    );
    member.weight = sometimes(rng, 3, |rng| [0.0, 0.3, 2.0][rng.usize(..3)]).unwrap_or(1.0);
    member.min_stars = sometimes(rng, 10, |rng| Stars::from_halves(rng.u8(5..=8)));
    member.max_price = sometimes(rng, 6, |rng| rng.u8(1..=3));
    member.longest_travel = sometimes(rng, 8, |rng| Seconds(f64::from(rng.u32(600..4000)) + 0.005));
    member.home_by = sometimes(rng, 8, |rng| {
        Timestamp::from_unix(NOON + stops as i64 * 2400 + rng.i64(..3000))
    });
    member.ready_at = sometimes(rng, 8, |rng| {
        Timestamp::from_unix(NOON + rng.i64(-900..900))
    });
    member.parked_at = sometimes(rng, 4, random_point)
        .filter(|_| walks_between && member.profile.mode != Mode::Walk);
    member.needs = sometimes(rng, 6, |rng| NEEDS[rng.usize(..3)].into()).unwrap_or_default();
    member.profile.step_free = member.needs.has(Need::StepFree);
    member.unverified = NEEDS.into_iter().filter(|_| rng.bool()).collect();
    (member.likes, member.dislikes) =
        sometimes(rng, 3, |rng| (words(rng), words(rng))).unwrap_or_default();
    member.own_stars = Arc::new(
        sometimes(rng, 4, |rng| {
            (venues[rng.usize(..venues.len())].key, stars(rng))
        })
        .into_iter()
        .collect(),
    );
    member
}

pub fn problem<T: Travel>(rng: &mut Rng, travel: &T) -> Problem<T::Sites> {
    let count = rng.usize(1..=4);
    let size = [30, 22, 12, 7][count - 1];
    let venues: Vec<Venue> = (0..size * 2).map(|number| venue(rng, number)).collect();
    let pool = |some: &[Venue]| Pool::new(some.into(), |points| travel.sites(points));
    let pools = [
        pool(&venues[..size]),
        pool(&venues[size / 2..][..size]),
        pool(&venues[size..]),
    ];
    let stop = |rng: &mut Rng| {
        let mut stop = ProblemStop::new(
            "stop",
            pools[rng.usize(..3)].clone(),
            Minutes::from(30 + 15 * rng.u16(..2)),
            NEEDS.into_iter().filter(|_| rng.bool()).collect(),
        );
        stop.min_stars = sometimes(rng, 6, stars);
        stop.allow_unrated = rng.bool();
        stop.min_reviews = sometimes(rng, 12, |rng| rng.u32(..20)).unwrap_or(0);
        if rng.u8(..10) == 0 {
            stop.unpinned = Some(std::mem::replace(
                &mut stop.pool,
                pool(&venues[rng.usize(..venues.len())..][..1]),
            ));
        }
        stop
    };
    let stops = (0..count).map(|_| stop(rng)).collect();
    let walk_between = sometimes(rng, 4, |rng| Seconds(f64::from(rng.u32(400..1500)) + 0.005));
    let mut members: Vec<Member> = (0..rng.usize(1..=5))
        .map(|_| member(rng, count, &venues, walk_between.is_some()))
        .collect();
    for member in members.iter_mut().skip(1) {
        if rng.u8(..3) == 0 {
            member.first = rng.usize(..count);
            member.last = rng.usize(member.first..count);
        }
    }
    let objective = [Objective::Total, Objective::Fair, Objective::Balanced][rng.usize(..3)];
    let group_stars: HashMap<_, _> = (0..rng.usize(..4))
        .map(|_| (venues[rng.usize(..venues.len())].key, vec![stars(rng)]))
        .collect();
    Problem {
        stops,
        members,
        measure: if objective != Objective::Balanced && rng.u8(..3) == 0 {
            Measure::Distance
        } else {
            Measure::Time
        },
        objective,
        worth_of_a_star: Seconds(300.0),
        start: rng.bool().then_some(Timestamp::from_unix(NOON)),
        ignores_hours: false,
        walk_between,
        vetoes: (0..rng.usize(..3))
            .map(|_| venues[rng.usize(..venues.len())].key)
            .collect(),
        group_stars: Arc::new(group_stars),
        rules: Rules {
            imported_rating_weight: 3.0,
            parking: [Minutes::ZERO, Minutes(2), Minutes(5)],
            expected_leg: Minutes(15),
            search_steps: u64::MAX,
        },
    }
}
