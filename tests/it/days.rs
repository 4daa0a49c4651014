//! `plan` with a free order, an end time, places that are no venue, and ferries.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

fn street() -> Town {
    Map::draw(200.0, "S-A-B-C-H-D-E")
        .way("SABCHDE", "highway=residential | name=Mill Road")
        .node('A', "name=Roma | amenity=restaurant")
        .node('B', "name=The Fox | amenity=pub")
        .node(
            'C',
            "name=Mill Museum | tourism=museum | opening_hours=10:00-17:00",
        )
        .node('H', "addr:housenumber=7 | addr:street=Mill Road")
        .node('D', "name=Picture House | amenity=cinema")
        .install()
}

/// One cyclist from S to E, asked on a Wednesday morning.
fn request(town: &Town, stops: Value, more: Value) -> Value {
    let mut request = json!({
        "now": "2027-03-10T09:00:00+01:00",
        "stops": stops,
        "members": [{"from": town.at('S'), "to": town.at('E'), "mode": "bike"}],
    });
    request
        .as_object_mut()
        .unwrap()
        .extend(more.as_object().unwrap().clone());
    request
}

fn of_each_stop(plan: &Value, field: &str) -> Vec<Value> {
    let stops = plan["stops"].as_array().unwrap_or_else(|| panic!("{plan}"));
    stops
        .iter()
        .map(|stop| stop.pointer(field).unwrap().clone())
        .collect()
}

#[test]
fn any_order_does_not_double_back() {
    let town = street();
    let stops = json!([{"activity": "cinema"}, {"activity": "restaurant"}, {"activity": "pub"}]);
    let plan = town.plan(&request(&town, stops, json!({"any_order": true})));
    assert_eq!(of_each_stop(&plan, "/asked"), [2, 3, 1]);
    assert_eq!(plan["optimal"], true);
}

#[test]
fn any_order_heeds_mealtimes_and_set_times() {
    let town = street();
    let stops = json!([{"activity": "dinner"}, {"activity": "cinema", "minutes": 150}]);
    let plan = town.plan(&request(
        &town,
        stops,
        json!({"any_order": true, "start": "sat 16:00"}),
    ));
    assert_eq!(of_each_stop(&plan, "/asked"), [2, 1]);

    // The pub is on the way, but going there first would mean two hours of waiting.
    let stops = json!([{"activity": "pub", "at": "20:00"}, {"activity": "cinema", "minutes": 100}]);
    let plan = town.plan(&request(
        &town,
        stops,
        json!({"any_order": true, "start": "sat 18:00", "common_sense": true}),
    ));
    assert_eq!(of_each_stop(&plan, "/asked"), [2, 1]);
    assert_has(plan["stops"][1]["arrive"].as_str().unwrap(), "T20:00");
}

#[test]
fn words_free_the_order_of_their_own_list() {
    let town = street();
    for (typed, order) in [
        ("cinema, museum, these in any order", vec![2, 1]),
        ("cinema und museum, reihenfolge egal", vec![2, 1]),
        ("cinema and museum in any order, then dinner", vec![2, 1, 3]),
        ("cinema, museum", vec![1, 2]),
    ] {
        let plan = town.plan(&request(&town, json!(typed), json!({"start": "sat 12:00"})));
        assert_eq!(of_each_stop(&plan, "/asked"), order, "{typed}");
        assert_eq!(plan["unused"], json!([]), "{typed}");
    }
}

#[test]
fn an_address_or_a_pin_is_a_stop() {
    let town = street();
    let listed = json!([{"place": "7 Mill Road"}]);
    for stops in [
        listed,
        json!("pub, then drinks at 7 Mill Rd"),
        json!("7 Mill Road at 8pm"),
    ] {
        let plan = town.plan(&request(&town, stops.clone(), json!({})));
        let names = of_each_stop(&plan, "/venue/name");
        assert_has(names.last().unwrap().as_str().unwrap(), "7");
        assert!(
            plan["unused"].as_array().is_none_or(Vec::is_empty),
            "{stops}"
        );
    }
    let pin = json!(format!("pub then {}", town.at('H')));
    let plan = town.plan(&request(&town, pin, json!({})));
    let name = plan["stops"][1]["venue"]["name"].as_str().unwrap();
    assert_has(name, "50.80000, 6.");
    let plan = town.plan(&request(&town, json!("pub then my place"), json!({})));
    assert_eq!(plan["unused"], json!(["my place"]));
}

#[test]
fn an_end_time_shortens_usual_lengths_and_names_what_else_must_give() {
    let town = street();
    for (typed, start) in [
        ("museum, pub", "sat 2-4pm"),
        ("museum, pub until 4pm", "sat 2pm"),
        ("museum, pub", "sat until 4pm"),
    ] {
        let plan = town.plan(&request(&town, json!(typed), json!({"start": start})));
        let leaves = plan["stops"][1]["leave"].as_str().unwrap();
        assert!(
            ("2027-03-13T15:00".."2027-03-13T16:01").contains(&leaves),
            "{start}: {leaves}"
        );
    }
    let stops = json!([{"activity": "museum", "minutes": 120}, {"activity": "pub", "minutes": 30}]);
    let too_long = request(&town, stops, json!({"start": "sat 14:00", "end": "4"}));
    let file = town.write("long.json", too_long.to_string());
    assert_has(&town.refused(&["plan", &file]), "less at stop 1");
}

fn two_shores() -> Town {
    let picture = "
        A~~~~~~~C
        |       |
        E       F";
    Map::draw(500.0, picture)
        .way("AC", "route=ferry | duration=00:40")
        .way("AE CF", STREET)
        .node('F', "name=Harbour Bar | amenity=pub")
        .install()
}

#[test]
fn a_way_that_takes_a_ferry_says_so() {
    let town = two_shores();
    assert_has(
        &town.ok(&["route", &town.at('E'), &town.at('F')]),
        "takes a ferry",
    );
    assert!(
        !town
            .ok(&["route", &town.at('E'), &town.at('A')])
            .contains("ferry")
    );
    let members =
        json!([{"from": town.at('E'), "mode": "walk"}, {"from": town.at('C'), "mode": "walk"}]);
    let plan = town.plan(&json!({"stops": [{"activity": "pub"}], "members": members}));
    assert_eq!(plan["members"][0]["legs"][0]["ferry"], true);
    assert_eq!(plan["members"][1]["legs"][0].get("ferry"), None);
}
