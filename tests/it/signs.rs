//! Turn restrictions, and signs that hold at some hours, on drawn maps.

use crate::support::map::{Map, STREET};
use crate::support::town::Town;

const NOON: &str = "2030-03-04 12:00";
const NIGHT: &str = "2030-03-04 22:00";
const BY_DAY: &str = "@ (Mo-Fr 07:00-19:00)";

/// From S to T is 12 cells by way of BXC, and 20 the long way round. The ways are numbered from 1:
/// SAB, BXC, CDT and BEFC.
fn short_cut(tags: &str) -> Map {
    let picture = "
        S-A-B-X-C-D-T
            |   |
            |   |
            |   |
            E---F";
    Map::draw(200.0, picture)
        .way("SAB", STREET)
        .way("BXC", tags)
        .way("CDT BEFC", STREET)
}

/// Who takes the short cut there, and back: w, b and c are the modes, and a dash goes round.
fn takers(town: &Town, time: Option<&str>) -> String {
    let mut marks = String::new();
    for trip in ["ST", "TS"] {
        for mode in ["walk", "bike", "car"] {
            let how = time.map_or(mode.into(), |time| format!("{mode}@{time}"));
            let takes_it = town.cells(trip, &how) == 12;
            marks += if takes_it { &mode[..1] } else { "-" };
        }
        marks += " ";
    }
    marks.trim_end().into()
}

#[test]
fn a_restriction_binds_the_vehicles_that_it_names_one_way() {
    let straight_on = "way 1 from, node B via, way 2 to";
    let to_the_right = "way 1 from, node B via, way 4 to";
    for (members, tags, expected) in [
        (straight_on, "restriction=no_straight_on", "w--"),
        (to_the_right, "restriction=only_right_turn", "w--"),
        (to_the_right, "restriction=no_right_turn", "wbc"),
        (
            straight_on,
            "restriction=no_entry | except=psv;bicycle",
            "wb-",
        ),
        (straight_on, "restriction=no_entry | except=motorcar", "w-c"),
        (straight_on, "restriction:motorcar=no_straight_on", "wb-"),
        (straight_on, "restriction:hgv=no_straight_on", "wbc"),
        (
            "way 1 from, node B via, way 99 to",
            "restriction=only_left_turn",
            "wbc",
        ),
        (
            "way 1 from, node F via, way 2 to",
            "restriction=no_left_turn",
            "wbc",
        ),
    ] {
        let tags = format!("type=restriction | {tags}");
        let town = short_cut(STREET).relation(members, &tags).install();
        assert_eq!(takers(&town, None), format!("{expected} wbc"), "{tags}");
    }
}

#[test]
fn a_restriction_by_way_of_a_street_binds_only_those_who_follow_all_of_it() {
    for node in ["", "barrier=gate | foot=no"] {
        let town = short_cut(STREET)
            .node('X', node)
            .relation(
                "way 1 from, way 2 via, way 3 to",
                "type=restriction | restriction=no_straight_on",
            )
            .install();
        let cells = ["ST", "TS", "SC", "XT"].map(|trip| town.cells(trip, "car"));
        assert!(cells[0] > 12, "{node}");
        assert_eq!(cells[1..], [12, 8, 6], "{node}");
    }
}

#[test]
fn a_car_does_not_dodge_a_banned_turn_by_turning_round_at_a_crossing() {
    let picture = "
        T
        |
        N-------P
        |   x   |
        J---A---Q
        |   y
        S";
    let town = Map::draw(20.0, picture)
        .way("SJ JN NT JAQ", STREET)
        .way("QPN", "highway=residential | oneway=yes")
        .way("xAy", "highway=footway")
        .relation(
            "way 1 from, node J via, way 2 to",
            "type=restriction | restriction=no_straight_on",
        )
        .install();
    assert_eq!(town.cells("ST", "walk"), 6);
    assert_eq!(town.cells("ST", "car"), 22);
}

#[test]
fn a_timed_sign_holds_only_in_its_hours() {
    for (tags, by_day, otherwise) in [
        ("motor_vehicle:conditional=no", "wb- wb-", "wbc wbc"),
        ("vehicle:conditional=destination", "w-- w--", "wbc wbc"),
        ("foot=yes | access:conditional=no", "w-- w--", "wbc wbc"),
        (
            "motorcar=no | motorcar:conditional=yes",
            "wbc wbc",
            "wb- wb-",
        ),
        ("oneway:conditional=yes", "wbc w--", "wbc wbc"),
        ("oneway=yes | oneway:conditional=-1", "w-- wbc", "wbc w--"),
        ("motorcar:backward:conditional=no", "wbc wb-", "wbc wbc"),
        (
            "motorcar:forward:conditional=no @ (06:00-20:00) | motorcar:backward:conditional=no",
            "wb- wb-",
            "wbc wbc",
        ),
        (
            "bicycle:conditional=yes @ (11:00-13:00) | vehicle:conditional=no",
            "wb- wb-",
            "wbc wbc",
        ),
        ("hgv:conditional=no", "wbc wbc", "wbc wbc"),
    ] {
        let town = short_cut(&format!("{STREET} | {tags} {BY_DAY}")).install();
        assert_eq!(takers(&town, Some(NOON)), by_day, "{tags}");
        assert_eq!(takers(&town, Some(NIGHT)), otherwise, "{tags}");
        assert_eq!(takers(&town, None), otherwise, "{tags}");
    }
}

#[test]
fn a_gate_can_be_shut_by_day() {
    let gate = format!("barrier=gate | motor_vehicle:conditional=no {BY_DAY}");
    let town = short_cut(STREET).node('X', &gate).install();
    assert_eq!(takers(&town, Some(NOON)), "wb- wb-");
    assert_eq!(takers(&town, Some(NIGHT)), "wbc wbc");
}

#[test]
fn whoever_lives_behind_a_timed_sign_walks_to_the_nearest_open_road() {
    let picture = "
        S---------A---------T
                  B
                  H";
    let town = Map::draw(100.0, picture)
        .way("SAT BH", STREET)
        .way(
            "AB",
            &format!("{STREET} | motorcar:conditional=no {BY_DAY}"),
        )
        .install();
    let [by_day, by_night] = [NOON, NIGHT].map(|time| town.seconds("HT", &format!("car@{time}")));
    assert!(by_day > by_night + 100.0, "{by_day} and {by_night}");
}

#[test]
fn an_estate_whose_only_way_in_is_reversed_is_walked_to() {
    let picture = "
        S---------A-B-------T
                  C-H";
    let town = Map::draw(100.0, picture)
        .way("SABT CH", STREET)
        .way(
            "AC",
            &format!("{STREET} | oneway=yes | oneway:conditional=-1 {BY_DAY}"),
        )
        .way("HB", &format!("{STREET} | oneway=yes"))
        .install();
    let [by_day, by_night] = [NOON, NIGHT].map(|time| town.seconds("SH", &format!("car@{time}")));
    assert!(by_day > by_night + 30.0, "{by_day} and {by_night}");
}

#[test]
fn an_only_way_does_not_bind_those_who_may_not_take_it() {
    let town = short_cut(&format!("{STREET} | bicycle=no"))
        .relation(
            "way 1 from, node B via, way 2 to",
            "type=restriction | restriction=only_straight_on",
        )
        .install();
    assert_eq!(town.cells("SE", "bike"), 8);
    assert!(town.cells("SE", "car") > 8);
}

#[test]
fn a_direction_can_be_barred_to_some() {
    for (tags, expected) in [
        ("motorcar:forward=no", "wb- wbc"),
        ("vehicle:forward=destination | bicycle=yes", "wb- wbc"),
        ("access:backward=no | foot=yes", "wbc w--"),
    ] {
        let town = short_cut(&format!("{STREET} | {tags}")).install();
        assert_eq!(takers(&town, None), expected, "{tags}");
    }
}

#[test]
fn a_toll_booth_makes_a_toll_road() {
    let town = short_cut(STREET).node('X', "barrier=toll_booth").install();
    assert_eq!(town.cells("ST", "car"), 12);
    let round = town.meters("ST", &["--mode", "car", "--avoid", "tolls"]);
    assert_eq!((round / 200.0).round(), 20.0);
}
