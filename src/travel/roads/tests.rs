//! The hierarchy against plain Dijkstra, on seeded random networks.

use fastrand::Rng;

use super::*;
use crate::base::array_file::Texts;
use crate::base::geo::{Plane, Point, line_meters};
use crate::base::units::Timestamp;
use crate::travel::{CostTable, Direction, Measure, Mode, NO_WAY, Profile, Travel};

const SIDE: u32 = 9;
const BLOCK_METERS: f64 = 300.0;

fn plane() -> Plane {
    Plane::at(Point::from_degrees(50.0, 6.0).unwrap())
}

pub fn random_point(rng: &mut Rng) -> Point {
    plane().point([(); 2].map(|()| rng.f64() * f64::from(SIDE - 1) * BLOCK_METERS))
}

/// A crooked grid with gaps, loops, one-ways, steps, private roads and mixed speeds.
pub fn random_roads(rng: &mut Rng) -> Roads {
    let corner = |n: u32, rng: &mut Rng| {
        plane()
            .point([n % SIDE, n / SIDE].map(|at| (f64::from(at) + rng.f64() * 0.5) * BLOCK_METERS))
    };
    let junctions: Vec<Point> = (0..SIDE * SIDE).map(|n| corner(n, rng)).collect();
    let mut edges = Vec::new();
    for a in 0..SIDE * SIDE {
        let others = [
            (a + 1, (a + 1) % SIDE != 0),
            (a + SIDE, true),
            (rng.u32(..SIDE * SIDE), rng.u8(..20) == 0),
            (a, rng.u8(..30) == 0),
        ];
        for (b, _) in others
            .into_iter()
            .filter(|(b, wanted)| *wanted && *b < SIDE * SIDE)
        {
            if rng.u8(..10) == 0 {
                continue;
            }
            let shape = vec![
                junctions[a as usize],
                corner(a, rng).towards(junctions[b as usize], 0.5),
                junctions[b as usize],
            ];
            let length = line_meters(&shape) * 100.0;
            let mut time = [1.4, 4.0 + rng.f64(), 5.0 + rng.f64() * 15.0]
                .map(|speed| [(length / speed) as u32; 2]);
            for mode in &mut time[1..] {
                if rng.u8(..5) == 0 {
                    mode[rng.usize(..2)] = NO_WAY;
                }
            }
            let open = if rng.u8(..6) == 0 { rng.u16(..16) } else { 15 };
            let ends_only = if rng.u8(..6) == 0 {
                rng.u16(..16) & open
            } else {
                0
            };
            let edge = Edge {
                way: 0,
                ends: [a, b],
                time,
                length: length as u32,
                name: 0,
                class: 4,
                flags: 0,
                open,
                ends_only,
            };
            edges.push(Stretch {
                edge,
                shape,
                point_ids: vec![0; 3],
            });
        }
    }
    Roads::build(edges, Texts::from_texts([""])).0
}

/// Slow roads and closures that differ from hour to hour.
pub fn rush_hours(profile: Profile) -> Conditions {
    let Some(leaving) = profile.leaving.filter(|_| profile.mode == Mode::Car) else {
        return Conditions::default();
    };
    let rng = &mut Rng::with_seed(leaving.unix() as u64 / 3600);
    let mut conditions = Conditions {
        slowdown_percent: [rng.u16(..60); 9],
        ..Conditions::default()
    };
    for _ in 0..12 {
        conditions.set_speed(
            rng.usize(..120),
            rng.usize(..2),
            f32::from(rng.u8(..3)) * 5.0,
        );
    }
    conditions
}

fn profiles() -> impl Iterator<Item = Profile> {
    let plain = Mode::ALL.into_iter().flat_map(|mode| {
        [Measure::Time, Measure::Distance].map(|measure| Profile::new(mode, measure))
    });
    let in_traffic = Profile {
        leaving: Some(Timestamp::from_unix(3600)),
        ..Profile::new(Mode::Car, Measure::Time)
    };
    plain.chain([
        Profile {
            step_free: true,
            ..Profile::new(Mode::Walk, Measure::Time)
        },
        in_traffic,
    ])
}

#[test]
fn legs_and_matrices_match_dijkstra() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let network = Router::new(random_roads(rng));
        let (router, plain) = (
            network.under(&rush_hours),
            PlainRouter::new(network.roads(), &rush_hours),
        );
        let points: Vec<Point> = (0..rng.usize(1..20)).map(|_| random_point(rng)).collect();
        let sites = router.sites(points.clone());
        for profile in profiles() {
            let matrix = router.matrix(profile, &sites, &sites, points.len());
            for (i, from) in points.iter().enumerate() {
                for (j, to) in points.iter().enumerate() {
                    let expected = plain.leg(profile, *from, *to);
                    assert_eq!(
                        router.leg(profile, *from, *to),
                        expected,
                        "seed {seed}, {profile:?}"
                    );
                    let cost = expected.map_or(NO_WAY, |leg| {
                        (leg.cost(profile.measure) * 100.0).round() as u32
                    });
                    assert_eq!(matrix.row(i)[j], cost, "seed {seed}, {profile:?}");
                }
            }
        }
    }
}

#[test]
fn seeded_spreads_match_dijkstra_in_both_directions() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let network = Router::new(random_roads(rng));
        let (router, plain) = (
            network.under(&rush_hours),
            PlainRouter::new(network.roads(), &rush_hours),
        );
        let [seeded, others] =
            [30, 40].map(|count| router.sites((0..count).map(|_| random_point(rng)).collect()));
        let mut seeds = CostTable::new(30, rng.usize(1..20));
        (0..30).for_each(|site| {
            seeds.row_mut(site).fill_with(|| {
                if rng.bool() {
                    NO_WAY
                } else {
                    rng.u32(..90_000)
                }
            })
        });
        for profile in profiles() {
            for direction in [Direction::Forward, Direction::Backward] {
                let ours = router.spread(profile, direction, &seeded, &seeds, &others);
                let expected = plain.spread(profile, direction, &seeded, &seeds, &others);
                (0..40).for_each(|site| {
                    assert_eq!(
                        ours.row(site),
                        expected.row(site),
                        "seed {seed}, {profile:?}"
                    )
                });
            }
        }
    }
}

#[test]
fn a_line_is_as_long_as_its_leg() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let network = Router::new(random_roads(rng));
        let router = network.under(&rush_hours);
        for profile in profiles().flat_map(|profile| [profile; 10]) {
            let (from, to) = (random_point(rng), random_point(rng));
            let Some(leg) = router.leg(profile, from, to) else {
                continue;
            };
            let line = router.line(profile, from, to).unwrap();
            assert_eq!((line[0], line[line.len() - 1]), (from, to));
            assert!(
                (line_meters(&line) - leg.distance.0).abs() < 2.0,
                "seed {seed}, {profile:?}: {} m, not {leg:?}",
                line_meters(&line)
            );
        }
    }
}
