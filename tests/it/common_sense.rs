//! What a local knows: appeal, places that are never picked, parts and wholes, and usual hours.

use serde_json::{Value, json};

use crate::support::map::{Map, STREET};
use crate::support::town::Town;

/// A is near S, and B is a few minutes further by bike.
fn near_and_far(near: &str, far: &str) -> Town {
    Map::draw(100.0, "S-A-----B")
        .way("SAB", STREET)
        .node('A', &format!("name=Near | {near}"))
        .node('B', &format!("name=Far | {far}"))
        .install()
}

/// One cyclist from S.
fn plain(town: &Town, activities: &[&str]) -> Value {
    let stops: Vec<Value> = activities
        .iter()
        .map(|activity| json!({"activity": activity}))
        .collect();
    json!({
        "now": "2027-03-10T09:00:00+01:00",
        "objective": "balanced",
        "stops": stops,
        "members": [{"from": town.at('S'), "mode": "bike"}],
    })
}

fn sensible(town: &Town, activities: &[&str]) -> Value {
    let mut request = plain(town, activities);
    request["common_sense"] = true.into();
    request
}

#[test]
fn appeal_is_worth_a_few_minutes_until_there_are_stars() {
    let town = near_and_far(
        "tourism=attraction",
        "tourism=attraction | wikidata=Q1 | wikipedia=en:Far | heritage=1 | opening_hours=24/7",
    );
    assert_eq!(town.venues(&plain(&town, &["sight"])), "Near");
    assert_eq!(town.venues(&sensible(&town, &["sight"])), "Far");

    let table = format!("name,activity,lat,lon,stars\nFar,sight,{},1", town.at('B'));
    town.ok(&["venues", "import", &town.write("stars.csv", table)]);
    assert_eq!(town.venues(&sensible(&town, &["sight"])), "Near");
}

#[test]
fn what_is_shut_for_good_or_not_for_the_public_is_never_picked() {
    let map = Map::draw(100.0, "S-a-b-c-d-e-f-G")
        .way("SabcdefG", STREET)
        .node('a', "name=Mensa Nord | amenity=bar")
        .node('b', "name=Old Lamp (out of business) | amenity=bar")
        .node('c', "name=c | amenity=bar | access=students")
        .node('d', "name=d | amenity=bar | end_date=2019-05")
        .node('e', "name=Velvet Table Dance | amenity=bar")
        .node('f', "name=f | amenity=bar | shop=erotic")
        .node('G', "name=G | amenity=bar | end_date=2999");
    let town = map.install();
    let listed = town.json(&["venues", "list", "--activity", "bar"]).unwrap();
    assert_eq!(listed.as_array().unwrap().len(), 1);
    assert_eq!(town.venues(&plain(&town, &["bar"])), "G");
    assert_eq!(
        town.venues(&plain(&town, &["strip club"])),
        "Velvet Table Dance"
    );
}

/// A fenced place by the street, with c and d within it, and F further on.
fn grounds(whole: &str, parts: &str, far: &str) -> Town {
    let picture = "
        p---q
        -c-d-
        s---r
        S-T-------F";
    Map::draw(30.0, picture)
        .way("STF", STREET)
        .way("pqrsp", whole)
        .node('c', &format!("name=Court | {parts}"))
        .node('d', &format!("name=Well | {parts}"))
        .node('F', &format!("name=Far | {far}"))
        .install()
}

#[test]
fn a_cafe_in_a_zoo_is_only_for_a_group_that_is_there() {
    let town = grounds("name=Zoo | tourism=zoo", "amenity=cafe", "amenity=cafe");
    assert_eq!(town.venues(&plain(&town, &["cafe"])), "Far");
    assert_eq!(town.venues(&sensible(&town, &["cafe", "zoo"])), "Far, Zoo");
    assert_ne!(town.venues(&sensible(&town, &["zoo", "cafe"])), "Zoo, Far");
}

#[test]
fn two_stops_are_not_parts_of_one_place() {
    let sight = "tourism=attraction";
    let town = grounds("name=Palace | historic=palace", sight, sight);
    assert!(
        !town
            .venues(&plain(&town, &["sight", "sight"]))
            .contains("Far")
    );
    assert!(
        town.venues(&sensible(&town, &["sight", "sight"]))
            .contains("Far")
    );
}

#[test]
fn usual_hours_rule_places_out_but_never_all_of_them() {
    let town = near_and_far(
        "tourism=museum",
        "tourism=museum | opening_hours=Sa 20:00-24:00",
    );
    let mut request = sensible(&town, &["museum"]);
    for (start, venue, is_usually_open) in [
        ("sat 11:00", "Near", json!(true)),
        ("sat 22:00", "Far", json!(null)),
        ("sun 22:00", "Near", json!(false)),
    ] {
        request["start"] = start.into();
        assert_eq!(town.venues(&request), venue, "{start}");
        assert_eq!(
            town.plan(&request)["stops"][0]["usually_open"],
            is_usually_open,
            "{start}"
        );
    }
}

#[test]
fn usual_hours_are_learnt_from_the_regions_own_places() {
    let town = Map::draw(100.0, "S-A-a-b-c-d-e-f-g-h-i-j-k-l")
        .way("SAabcdefghijkl", STREET)
        .venues("A", "amenity=cafe")
        .venues("abcdefghijkl", "amenity=cafe | opening_hours=18:00-02:00")
        .install();
    let mut request = sensible(&town, &["cafe"]);
    request["objective"] = "total".into();
    for (start, is_usually_open) in [("sat 23:00", true), ("sat 11:00", false)] {
        request["start"] = start.into();
        assert_eq!(
            town.plan(&request)["stops"][0]["usually_open"],
            is_usually_open,
            "{start}"
        );
    }
}

#[test]
fn a_sight_that_no_way_leads_to_appeals_less() {
    let castle = "historic=castle | wikidata=Q1 | wikipedia=en:Tower";
    let town = Map::draw(100.0, "S-A\n\n\n\n\n  B")
        .way("SA", STREET)
        .node('A', &format!("name=Keep | {castle}"))
        .node('B', &format!("name=Islet Tower | {castle}"))
        .install();
    let appeal = |name| {
        let mut request = plain(&town, &[]);
        request["stops"] = json!(name);
        town.plan(&request)["stops"][0]["venue"]["appeal"].as_f64()
    };
    assert!(appeal("Islet Tower").unwrap() < 0.6 * appeal("Keep").unwrap());
}

#[test]
fn a_museum_or_park_appeals_more_if_it_is_known_to_take_visitors() {
    let town = Map::draw(100.0, "S-A-B-C-D")
        .way("SABCD", STREET)
        .node('A', "name=Panelled Room | tourism=museum")
        .node('B', "name=Toy Collection | tourism=museum | fee=yes")
        .node('C', "name=Benchers Lawn | leisure=park")
        .node('D', "name=Victoria Green | leisure=park | operator=Council")
        .install();
    let appeal = |name| {
        let mut request = plain(&town, &[]);
        request["stops"] = json!(name);
        let plan = town.plan(&request);
        plan["stops"][0]["venue"]["appeal"].as_f64().unwrap()
    };
    assert!(appeal("Toy Collection") > appeal("Panelled Room") + 0.05);
    assert!(appeal("Victoria Green") > appeal("Benchers Lawn") + 0.05);
}

#[test]
fn a_park_is_open_when_the_public_has_access() {
    let town = near_and_far(
        "leisure=park | access:conditional=permissive @ (12:00-14:30)",
        "leisure=park",
    );
    let mut request = plain(&town, &["park"]);
    for (start, venue) in [("sat 12:00", "Near"), ("sat 15:00", "Far")] {
        request["start"] = start.into();
        assert_eq!(town.venues(&request), venue);
    }
}

#[test]
fn a_meal_is_within_the_kitchens_hours() {
    let town = near_and_far(
        "amenity=restaurant | opening_hours=11:00-24:00 | opening_hours:kitchen=18:00-22:00",
        "amenity=restaurant",
    );
    let mut request = plain(&town, &["restaurant"]);
    for (start, venue) in [("sat 19:00", "Near"), ("sat 15:00", "Far")] {
        request["start"] = start.into();
        assert_eq!(town.venues(&request), venue);
    }
}

#[test]
fn needs_that_no_place_is_known_to_meet_are_no_dead_end() {
    let town = near_and_far(
        "amenity=restaurant | wheelchair=no",
        "amenity=restaurant | diet:vegan=yes",
    );
    let mut request = sensible(&town, &["restaurant"]);
    request["members"][0]["needs"] = json!(["step_free", "vegan"]);
    assert_eq!(town.venues(&request), "Far");
    assert_eq!(
        town.plan(&request)["stops"][0]["unconfirmed"],
        json!(["step_free"])
    );
}
