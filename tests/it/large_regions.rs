//! A region whose venues are read area by area gives the plans that reading them all does.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::discord::{CHANNEL, Discord};
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

const AREA_BY_AREA: &str = "[planning]\nplaces_read_at_once = 0";

/// Ninety kilometres of road. The group lives at the west end, and the only cinema is at the east.
fn long_valley() -> Town {
    let town = Map::draw(3000.0, "HabIc---d------e---------f---K")
        .way("HabIcdefK", STREET)
        .venues("cdf", "amenity=cafe")
        .venues("e", "amenity=bar")
        .venues("K", "amenity=cinema")
        .venues("b", "amenity=cafe | opening_hours=24/7 | diet:vegan=yes")
        .venues("a", "amenity=cafe | diet:vegan=yes")
        .venues("I", "amenity=bar")
        .install();
    let mut table = String::from("name,activity,lat,lon,stars\n");
    for (name, stars) in [('a', 2), ('c', 3), ('d', 4), ('f', 5)] {
        table += &format!("{name},cafe,{},{stars}\n", town.at(name));
    }
    // So many that a fair sample of the cafes is not all of them.
    for number in 0..40 {
        table += &format!("Made-up {number},cafe,{},1\n", town.at('H'));
    }
    town.ok(&["venues", "import", &town.write("made-up.csv", table)]);
    town
}

fn requests(town: &Town) -> Vec<Value> {
    let driver = json!({"from": town.at('H'), "mode": "car"});
    let cyclist = json!({"from": town.at('I'), "mode": "bike"});
    let capped = json!({"from": town.at('H'), "mode": "car", "max_minutes": 30});
    let [cafe, bar, cinema] = ["cafe", "bar", "cinema"].map(|name| json!({"activity": name}));
    let vegan = json!({"from": town.at('H'), "mode": "car", "needs": ["vegan"]});
    let at_night = "2027-01-09 03:00";
    let good_cafe = json!({"activity": "cafe", "min_stars": 5});
    vec![
        json!({"stops": [cafe, bar], "members": [driver, cyclist]}),
        json!({"stops": [cafe, bar], "members": [driver, cyclist], "objective": "fair"}),
        json!({"stops": [cafe], "members": [driver], "objective": "balanced", "front": true}),
        json!({"stops": [cafe], "members": [driver], "tradeoff": true}),
        json!({"stops": [good_cafe, bar], "members": [driver]}),
        json!({"stops": [good_cafe], "members": [capped]}),
        json!({"stops": [bar, cinema, good_cafe], "members": [driver], "any_order": true}),
        json!({"stops": [bar, bar, bar], "members": [driver]}),
        json!({"stops": [cafe], "members": [vegan], "alternatives": 2}),
        json!({
            "stops": [cafe],
            "members": [driver],
            "common_sense": true,
            "now": "2027-01-08T12:00:00Z",
            "start": at_night,
        }),
    ]
}

#[test]
fn plans_and_refusals_are_the_same_either_way() {
    let town = long_valley();
    let answers = || -> Vec<Value> { requests(&town).iter().map(|one| town.plan(one)).collect() };
    let all_at_once = answers();
    assert_eq!(all_at_once[4]["stops"][0]["venue"]["name"], "f");
    assert_eq!(
        all_at_once[8]["alternatives"][0]["venues"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    assert_eq!(all_at_once[9]["stops"][0]["venue"]["name"], "b");
    town.configure(AREA_BY_AREA);
    assert_eq!(answers(), all_at_once);
}

#[test]
fn a_distant_venue_is_kept_when_the_plan_is_made_again() {
    let town = long_valley();
    town.configure(AREA_BY_AREA);
    let [home, far_cafe] = ['H', 'f'].map(|name| town.at(name));
    let discord = Discord::new(town.host);
    discord.start();
    let member = discord.member(CHANNEL, 1);
    member.command("outing new", &[("stops", "cafe 5 stars")]);
    member.command("outing join", &[("from", &home), ("mode", "car")]);
    member.command("outing plan", &[]);
    let other = discord.member(CHANNEL, 2);
    other.command("outing join", &[("from", &home), ("mode", "car")]);
    let longitude = far_cafe.split_once(',').unwrap().1;
    let card = member.command("outing status", &[]).text();
    assert_has(&card, &longitude[..5]);
}
