//! Tag rules and snapping, on drawn maps.

use serde_json::json;

use crate::support::map::{Map, STREET};
use crate::support::town::Town;
use crate::support::{assert_has, assert_near};

const STEP_FREE: [&str; 3] = ["--mode", "walk", "--step-free"];

/// From S to T is 12 cells by way of BXC, and 20 the long way round.
fn short_cut() -> Map {
    let picture = "
        S-A-B-X-C-D-T
            |   |
            |   |
            |   |
            E---F";
    Map::draw(200.0, picture).way("SAB CDT BEFC", STREET)
}

/// Who takes the short cut: w, b and c are the modes, and a dash goes round.
fn takers(town: &Town, trip: &str) -> String {
    let mut marks = String::new();
    for mode in ["walk", "bike", "car"] {
        let takes_it = town.cells(trip, mode) == 12;
        marks += if takes_it { &mode[..1] } else { "-" };
    }
    marks
}

fn takers_there_and_back(map: Map) -> String {
    let town = map.install();
    format!("{} {}", takers(&town, "ST"), takers(&town, "TS"))
}

#[test]
fn each_mode_obeys_a_ways_tags() {
    for (tags, expected) in [
        ("highway=residential", "wbc wbc"),
        ("highway=residential | oneway=yes", "wbc w--"),
        ("highway=residential | oneway=-1", "w-- wbc"),
        (
            "highway=residential | oneway=yes | oneway:bicycle=no",
            "wbc wb-",
        ),
        (
            "highway=residential | oneway=yes | cycleway=opposite_lane",
            "wbc wb-",
        ),
        ("highway=residential | junction=roundabout", "wbc w--"),
        ("highway=residential | access=no | foot=yes", "w-- w--"),
        ("highway=residential | vehicle=no | motorcar=yes", "w-c w-c"),
        ("highway=residential | access=private", "--- ---"),
        ("highway=path | oneway=yes", "wb- w--"),
        ("highway=residential | motor_vehicle:backward=no", "wbc wb-"),
        ("route=ferry | duration=1 | foot=yes", "wb- wb-"),
        ("highway=steps", "w-- w--"),
        ("highway=steps | ramp=separate", "w-- w--"),
        ("highway=motorway", "--c ---"),
        ("highway=construction", "--- ---"),
    ] {
        let map = short_cut().way("BXC", tags);
        assert_eq!(takers_there_and_back(map), expected, "{tags}");
    }
}

#[test]
fn a_barrier_stops_those_whom_it_names() {
    for (tags, expected) in [
        ("barrier=gate | access=no", "--- ---"),
        ("barrier=gate | access=yes", "wbc wbc"),
        ("barrier=bollard", "wb- wb-"),
        ("barrier=stile", "w-- w--"),
        ("barrier=guard_rail", "wb- wb-"),
        ("barrier=gate | locked=yes | motor_vehicle=yes", "--- ---"),
    ] {
        let map = short_cut().way("BXC", STREET).node('X', tags);
        assert_eq!(takers_there_and_back(map), expected, "{tags}");
    }
}

/// From S to T, where the short cut is a main road with these tags on it and on its middle node.
fn seconds_through(way_tags: &str, node_tags: &str, mode: &str) -> f64 {
    let town = short_cut()
        .way("BXC", &format!("highway=secondary | {way_tags}"))
        .node('X', node_tags)
        .install();
    town.seconds("ST", mode)
}

#[test]
fn limits_surfaces_and_signals_change_the_time() {
    let plain = seconds_through("maxspeed=48", "", "car");
    assert_near(seconds_through("maxspeed=30 mph", "", "car"), plain, 1.0);
    assert!(seconds_through("maxspeed=30", "", "car") > plain + 20.0);
    assert!(seconds_through("maxspeed=48", "highway=traffic_signals", "car") > plain + 1.0);
    let on_asphalt = seconds_through("surface=asphalt", "", "bike");
    assert!(seconds_through("surface=gravel", "", "bike") > on_asphalt + 60.0);
}

#[test]
fn a_step_free_route_goes_round_steps() {
    let town = short_cut().way("BXC", "highway=steps").install();
    assert_near(town.meters("ST", &STEP_FREE), 4000.0, 20.0);

    let request = json!({
        "cost": "distance",
        "stops": [{"activity": "park"}],
        "members": [{"from": town.at('S'), "mode": "walk", "needs": ["step_free"]}],
    });
    let town = town
        .map
        .venues("T", "leisure=park | wheelchair=yes")
        .install();
    assert_near(town.plan(&request)["cost"].as_f64().unwrap(), 8000.0, 40.0);
}

#[test]
fn a_step_free_route_goes_round_a_raised_kerb_or_a_bad_door_but_not_round_a_stop() {
    for (tags, meters) in [
        ("kerb=raised", 4000.0),
        ("entrance=yes | wheelchair=no", 4000.0),
        ("kerb=lowered", 2400.0),
        ("highway=bus_stop | wheelchair=no", 2400.0),
    ] {
        let town = short_cut()
            .way("BXC", "highway=footway")
            .node('X', tags)
            .install();
        assert_near(town.meters("ST", &STEP_FREE), meters, 20.0);
    }
}

#[test]
fn a_square_that_is_mapped_as_a_multipolygon_can_be_walked() {
    let town = short_cut()
        .way("BXC", "")
        .multipolygon(&[4, 3], "highway=pedestrian")
        .install();
    assert_eq!(town.cells("ST", "walk"), 12);
    assert_eq!(town.cells("ST", "car"), 20);
}

#[test]
fn a_trip_starts_on_a_street_and_not_on_a_nearer_scrap_motorway_or_tunnel() {
    let picture = "
        A-------------------------------------------------B
        |
        |
        |                                                 S
        C                                               D-E";
    for (nearer, tags) in [
        ("DE", "highway=service"),
        ("CDE", "highway=motorway | oneway=no"),
        ("CDE", "highway=primary | tunnel=yes"),
    ] {
        let town = Map::draw(10.0, picture)
            .way("CAB", STREET)
            .way(nearer, tags)
            .install();
        assert_eq!(town.cells("SA", "car"), 53, "{tags}");
        assert_eq!(town.cells("AS", "car"), 53, "{tags}");
    }
}

#[test]
fn a_trip_starts_part_way_along_a_road_and_counts_the_walk_to_it() {
    let picture = "
        A---------S---------B
                  T";
    let town = Map::draw(100.0, picture).way("AB", STREET).install();
    assert_eq!(town.cells("SB", "car"), 10);
    assert_eq!(town.cells("AS", "bike"), 10);
    assert_eq!(town.cells("TB", "car"), 11);
    let walk_to_the_road = town.seconds("TB", "car") - town.seconds("SB", "car");
    assert_near(walk_to_the_road, 72.0, 1.0);
}

#[test]
fn the_group_can_leave_a_cafe_on_a_one_way_dead_end() {
    let town = Map::draw(30.0, "A-------B-C")
        .way("AB", STREET)
        .way("BC", "highway=residential | oneway=yes")
        .venues("C", "amenity=cafe")
        .install();
    let request = json!({
        "stops": [{"activity": "cafe"}],
        "members": [{"from": town.at('A'), "mode": "car"}],
    });
    assert_eq!(town.venues(&request), "C");
}

#[test]
fn a_resident_gets_out_of_a_gated_estate_and_nobody_cuts_through() {
    let town = short_cut()
        .way("BXC", "highway=residential | access=private")
        .install();
    assert_eq!(town.cells("XT", "car"), 6);
    assert_eq!(town.cells("SX", "car"), 6);
    assert_eq!(town.cells("ST", "car"), 20);
}

#[test]
fn a_ferrys_duration_is_shared_among_its_parts_in_every_mode() {
    let picture = "
        A~B~~~~~C
        | |     |
        E D     F";
    let town = Map::draw(500.0, picture)
        .way("ABC", "route=ferry | duration=00:40")
        .way("AE BD CF", STREET)
        .install();
    for mode in ["walk", "bike", "car"] {
        assert_near(town.seconds("AB", mode), 600.0, 10.0);
        assert_near(town.seconds("CB", mode), 1800.0, 10.0);
    }
    assert_has(
        &town.refused(&["route", &town.at('E'), &town.at('F'), "--avoid", "ferries"]),
        "no way by car",
    );
}

#[test]
fn a_large_park_is_met_at_its_gate() {
    let picture = "
        A-S---------B
         P-------Q  |
         |       G--C
         T-------R";
    let map = Map::draw(50.0, picture)
        .way("ABC", STREET)
        .way("CG", "highway=footway")
        .node('G', "barrier=gate");
    let as_a_way = map.clone().way("PQGRTP", "leisure=park | name=Green");
    let as_a_multipolygon = map
        .way("PQGR RTP", "barrier=fence")
        .multipolygon(&[3, 4], "leisure=park | name=Green");
    for map in [as_a_way, as_a_multipolygon] {
        let town = map.install();
        let plan = town.plan(&json!({
            "stops": [{"activity": "park"}],
            "members": [{"from": town.at('S'), "mode": "walk"}],
        }));
        assert_eq!(town.node_at(&plan["stops"][0]["venue"]), 'G');
    }
}

#[test]
fn across_a_river_the_choice_goes_by_road_time() {
    let picture = "
        S----N--------A
                      |
        F-------------B";
    let town = Map::draw(100.0, picture)
        .way("SNABF", STREET)
        .venues("NF", "amenity=cafe")
        .install();
    let request = json!({"stops": [{"activity": "cafe"}], "members": [{"from": town.at('S')}]});
    assert_eq!(town.venues(&request), "N");
}
