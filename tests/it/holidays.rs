//! A region keeps the public holidays of the state that it lies in.

use serde_json::json;

use crate::support::map::{Map, STREET};

const BAR: &str = "amenity=bar | opening_hours=10:00-20:00; PH off";
const EPIPHANY: &str = "2027-01-06 12:00";
/// A way that no drawn map has.
const MISSING_WAY: usize = 99;

/// Way 2 goes round the whole street, and way 3 round its western half.
fn street() -> Map {
    let picture = "
        a     e     b
          S-A---B-T
        d     f     c";
    Map::draw(100.0, picture)
        .way("SABT", STREET)
        .way("abcda aefda", "")
        .venues("AB", BAR)
}

fn with_state(map: Map, ways: &[usize], code: &str) -> Map {
    let tags = format!("boundary=administrative | admin_level=4 | ISO3166-2={code}");
    map.multipolygon(ways, &tags)
}

fn has_open_bar(map: Map, start: &str) -> bool {
    let town = map.install();
    let result = town.plan(&json!({
        "stops": [{"activity": "bar"}],
        "members": [{"from": town.at('S'), "mode": "walk"}],
        "now": "2027-01-04T09:00:00+01:00",
        "start": start,
    }));
    result.get("stops").is_some()
}

#[test]
fn a_state_that_holds_the_region_shuts_it_on_its_own_holidays() {
    let in_state = |code| with_state(street(), &[2], code);
    assert!(!has_open_bar(in_state("DE-BW"), EPIPHANY));
    assert!(has_open_bar(in_state("DE-BW"), "2027-01-07 12:00"));
    assert!(has_open_bar(in_state("DE-NW"), EPIPHANY));
}

#[test]
fn a_region_in_several_states_keeps_only_national_holidays() {
    assert!(has_open_bar(with_state(street(), &[3], "DE-BW"), EPIPHANY));
}

#[test]
fn part_of_a_border_is_enough_unless_another_state_of_the_country_shares_it() {
    let map = with_state(street(), &[2, MISSING_WAY], "DE-BW");
    let beside = |code| with_state(map.clone(), &[3, MISSING_WAY], code);
    assert!(!has_open_bar(beside("FR-GES"), EPIPHANY));
    assert!(has_open_bar(beside("DE-HE"), EPIPHANY));
}

#[test]
fn some_states_are_known_with_no_border_in_the_map() {
    let edinburgh = || street().moved_to(55.95, -3.19);
    assert!(!has_open_bar(edinburgh(), "2027-08-02 12:00"));
    assert!(has_open_bar(edinburgh(), "2027-08-30 12:00"));
}
