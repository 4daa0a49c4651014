//! The hierarchy against plain Dijkstra, on seeded random networks.

use fastrand::Rng;

use super::costing::Conditions;
use super::dijkstra::PlainRouter;
use super::edge::Edge;
use super::graph::{RoadParts, Roads};
use super::nearby::SWEEPS_PER_INDEX;
use super::router::Router;
use crate::base::array_file::{Lists, Texts};
use crate::base::geo::{Plane, Point, line_length};
use crate::base::units::{Meters, Timestamp};
use crate::travel::modes::Network;
use crate::travel::road_class::RoadClass;
use crate::travel::{
    COST_SCALE, Cost, CostTable, Direction, Measure, Mode, NO_WAY, Profile, Travel,
};

/// Junctions along one side of the grid.
const SIDE: u32 = 9;
const JUNCTIONS: u32 = SIDE * SIDE;
const BLOCK: Meters = Meters(300.0);
const ALL_NETWORKS: u16 = (1 << Network::ALL.len()) - 1;

/// The point that lies so many blocks east and north of the grid's corner.
fn grid_point(east: f64, north: f64, block: Meters) -> Point {
    let plane = Plane::at(Point::from_degrees(50.0, 6.0).unwrap());
    plane.point([east * block.0, north * block.0])
}

pub fn random_point(rng: &mut Rng) -> Point {
    let east = rng.f64() * f64::from(SIDE - 1);
    let north = rng.f64() * f64::from(SIDE - 1);
    grid_point(east, north, BLOCK)
}

fn random_points(rng: &mut Rng, count: usize) -> Vec<Point> {
    (0..count).map(|_| random_point(rng)).collect()
}

/// Within half a block of a junction's place in the grid.
fn point_near(rng: &mut Rng, junction: u32, block: Meters) -> Point {
    let east = f64::from(junction % SIDE) + rng.f64() * 0.5;
    let north = f64::from(junction / SIDE) + rng.f64() * 0.5;
    grid_point(east, north, block)
}

fn one_in(rng: &mut Rng, count: u8) -> bool {
    rng.u8(..count) == 0
}

pub fn random_roads(rng: &mut Rng) -> Roads {
    Roads::build(random_parts(rng, BLOCK))
}

/// A crooked grid with gaps, loops, one-ways, steps, private roads and mixed speeds.
pub fn random_parts(rng: &mut Rng, block: Meters) -> RoadParts {
    let junctions: Vec<Point> = (0..JUNCTIONS)
        .map(|junction| point_near(rng, junction, block))
        .collect();
    let mut edges = Vec::new();
    let mut shapes = Vec::new();
    for start in 0..JUNCTIONS {
        for end in random_neighbours(rng, start) {
            let is_gap = one_in(rng, 10);
            if !is_gap {
                let [first, last] = [start, end].map(|junction| junctions[junction as usize]);
                let shape = [
                    first,
                    point_near(rng, start, block).towards(last, 0.5),
                    last,
                ];
                edges.push(random_edge(rng, &shape, start, end));
                shapes.push(shape);
            }
        }
    }
    RoadParts {
        edges,
        shapes: Lists::from_lists(shapes),
        names: Texts::from_texts([""]),
        turn_rules: Vec::new(),
        signs: Vec::new(),
    }
}

/// The junctions to the east and the north, and sometimes a distant one or the junction itself.
fn random_neighbours(rng: &mut Rng, junction: u32) -> Vec<u32> {
    let mut neighbours = Vec::new();
    if junction % SIDE != SIDE - 1 {
        neighbours.push(junction + 1);
    }
    if junction + SIDE < JUNCTIONS {
        neighbours.push(junction + SIDE);
    }
    let distant = rng.u32(..JUNCTIONS);
    if one_in(rng, 20) {
        neighbours.push(distant);
    }
    if one_in(rng, 30) {
        neighbours.push(junction);
    }
    neighbours
}

fn random_edge(rng: &mut Rng, shape: &[Point], start: u32, end: u32) -> Edge {
    let length = line_length(shape).0 * COST_SCALE;
    let mut time = Mode::BY_ROAD.map(|mode| [(length / random_speed(rng, mode)) as Cost; 2]);
    for mode in Mode::BY_ROAD {
        if mode.facts().has_vehicle && one_in(rng, 5) {
            time[mode as usize][rng.usize(..2)] = NO_WAY;
        }
    }
    let open = if one_in(rng, 6) {
        random_networks(rng)
    } else {
        ALL_NETWORKS
    };
    let ends_only = if one_in(rng, 6) {
        random_networks(rng) & open
    } else {
        0
    };
    Edge {
        way: 0,
        ends: [start, end],
        time,
        length: length as Cost,
        name: 0,
        class: RoadClass::Street as u16,
        flags: 0,
        open,
        ends_only,
    }
}

/// In metres a second.
fn random_speed(rng: &mut Rng, mode: Mode) -> f64 {
    if mode.facts().is_motorised {
        5.0 + rng.f64() * 15.0
    } else if mode.facts().has_vehicle {
        4.0 + rng.f64()
    } else {
        1.4
    }
}

fn random_networks(rng: &mut Rng) -> u16 {
    rng.u16(..=ALL_NETWORKS)
}

/// Slow roads and closures that differ from hour to hour.
pub fn rush_hours(profile: Profile) -> Conditions {
    let Some(leaving) = profile.leaving else {
        return Conditions::default();
    };
    if !profile.mode.facts().is_motorised {
        return Conditions::default();
    }
    let hour = leaving.unix() as u64 / 3600;
    let rng = &mut Rng::with_seed(hour);
    let mut conditions = Conditions::slowed_by([rng.u16(..60); RoadClass::ALL.len()]);
    for _ in 0..12 {
        let edge = rng.usize(..120);
        let side = rng.usize(..2);
        let kmh = f32::from(rng.u8(..3)) * 5.0;
        conditions.set_speed(edge, side, kmh);
    }
    conditions
}

fn profiles() -> Vec<Profile> {
    let mut profiles = Vec::new();
    for mode in Mode::BY_ROAD {
        profiles.push(Profile::new(mode, Measure::Time));
        profiles.push(Profile::new(mode, Measure::Distance));
    }
    profiles.push(Profile {
        step_free: true,
        ..Profile::new(Mode::Walk, Measure::Time)
    });
    profiles.push(Profile {
        leaving: Some(Timestamp::from_unix(3600)),
        ..Profile::new(Mode::Car, Measure::Time)
    });
    profiles
}

/// About half of the seeds are [`NO_WAY`].
fn random_seeds(rng: &mut Rng, sites: usize) -> CostTable {
    let mut seeds = CostTable::new(sites, rng.usize(1..20));
    for site in 0..sites {
        for seed in seeds.row_mut(site) {
            *seed = if rng.bool() {
                NO_WAY
            } else {
                rng.u32(..90_000)
            };
        }
    }
    seeds
}

#[test]
fn legs_and_matrices_match_dijkstra() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let routes = router.under(&rush_hours);
        let plain = PlainRouter::new(router.roads(), &rush_hours);
        let count = rng.usize(1..20);
        let points = random_points(rng, count);
        let sites = routes.sites(points.clone());
        let origins = &points[..[count, count / 2, 0][seed as usize % 3]];
        let origin_sites = routes.sites(origins.into());
        for profile in profiles() {
            let matrix = routes.matrix(profile, &origin_sites, &sites, count);
            for (row, &from) in origins.iter().enumerate() {
                for (lane, &to) in points.iter().enumerate() {
                    let expected = plain.leg(profile, from, to);
                    let leg = routes.leg(profile, from, to);
                    assert_eq!(leg, expected, "seed {seed}, {profile:?}");
                    let cost = match expected {
                        Some(leg) => (leg.cost(profile.measure) * COST_SCALE).round() as Cost,
                        None => NO_WAY,
                    };
                    assert_eq!(matrix.row(row)[lane], cost, "seed {seed}, {profile:?}");
                }
            }
        }
    }
}

#[test]
fn seeded_spreads_match_dijkstra_in_both_directions() {
    const SEEDED_SITES: usize = 30;
    const OTHER_SITES: usize = 40;
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let routes = router.under(&rush_hours);
        let plain = PlainRouter::new(router.roads(), &rush_hours);
        let seeded = routes.sites(random_points(rng, SEEDED_SITES));
        let others = routes.sites(random_points(rng, OTHER_SITES));
        let seeds = random_seeds(rng, SEEDED_SITES);
        for profile in profiles() {
            for direction in [Direction::Forward, Direction::Backward] {
                let ours = routes.spread(profile, direction, &seeded, &seeds, &others);
                let expected = plain.spread(profile, direction, &seeded, &seeds, &others);
                for site in 0..OTHER_SITES {
                    assert_eq!(
                        ours.row(site),
                        expected.row(site),
                        "seed {seed}, {profile:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_spread_within_a_limit_matches_a_whole_one_below_it() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let routes = router.under(&rush_hours);
        let [seeded, others] = [(); 2].map(|()| routes.sites(random_points(rng, 30)));
        let mut seeds = CostTable::new(30, 1);
        // Under the higher limits, the search gives way to a sweep.
        let most = if seed % 3 == 0 { 90_000 } else { 20_000 };
        seeds.cells_mut().fill_with(|| rng.u32(..most));
        let limit = rng.u32(..most);
        let capped = |costs: CostTable| -> Vec<Cost> {
            costs.cells().iter().map(|cost| limit.min(*cost)).collect()
        };
        for profile in profiles() {
            // The first few are answered by sweeps.
            for direction in [Direction::Forward, Direction::Backward].repeat(SWEEPS_PER_INDEX + 1)
            {
                let near =
                    routes.spread_within(profile, direction, (&seeded, &seeds), &others, limit);
                let whole = routes.spread(profile, direction, &seeded, &seeds, &others);
                assert_eq!(capped(near), capped(whole), "seed {seed}, {profile:?}");
            }
        }
    }
}

#[test]
fn a_line_is_as_long_as_its_leg() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let routes = router.under(&rush_hours);
        for profile in profiles() {
            for _ in 0..10 {
                let from = random_point(rng);
                let to = random_point(rng);
                let Some(leg) = routes.leg(profile, from, to) else {
                    continue;
                };
                let line = routes.line(profile, from, to).unwrap();
                assert_eq!(line.first(), Some(&from));
                assert_eq!(line.last(), Some(&to));
                let length = line_length(&line);
                assert!(
                    (length - leg.distance).0.abs() < 2.0,
                    "seed {seed}, {profile:?}: {length:?}, not {leg:?}"
                );
            }
        }
    }
}
