//! `plan` with its stops in words, and with times of their own.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

fn street() -> Town {
    Map::draw(100.0, "S-A-B-C-D-E-F-----G-H-I-----J-K")
        .way("SABCDEFGHIJK", STREET)
        .node('A', "name=Roma | amenity=restaurant | cuisine=pizza")
        .node('B', "name=Beanery | brand=Beanery | amenity=cafe")
        .node('C', "name=The Fox & Anchor | amenity=pub")
        .node(
            'D',
            "name=Lotus | amenity=restaurant | cuisine=thai | diet:vegan=yes",
        )
        .node('E', "name=Picture House | amenity=cinema")
        .node('F', "name=Samarkand | amenity=restaurant | cuisine=uzbek")
        .node('G', "name=Corner | amenity=cafe | outdoor_seating=yes")
        .node(
            'H',
            "name=Mill Museum | tourism=museum | opening_hours=Su 11:00-16:00",
        )
        .node('I', "name=Beanery | brand=Beanery | amenity=cafe")
        .node('J', "name=Eastgate | railway=station")
        .node('K', "name=Railway Arms | amenity=pub")
        .install()
}

/// One cyclist from S, asked on a Wednesday morning.
fn request(town: &Town, stops: impl Into<Value>) -> Value {
    json!({
        "now": "2027-03-10T09:00:00+01:00",
        "stops": stops.into(),
        "members": [{"from": town.at('S'), "mode": "bike"}],
    })
}

#[test]
fn names_wishes_and_places_pick_the_venues() {
    let town = street();
    for (typed, venues) in [
        ("dinner", "Roma"),
        ("vegan dinner", "Lotus"),
        ("dinner but not pizza", "Lotus"),
        ("uzbek food", "Samarkand"),
        (
            "lunch at samarkand, then the fox and anchor",
            "Samarkand, The Fox & Anchor",
        ),
        ("dinner at Samarkant", "Samarkand"),
        ("coffee, not beanery", "Corner"),
        ("Kaffee draußen", "Corner"),
        ("a pub near Eastgate", "Railway Arms"),
        ("a pub near the station", "Railway Arms"),
    ] {
        let request = request(&town, typed);
        assert_eq!(town.venues(&request), venues, "{typed}");
        assert_eq!(town.plan(&request)["unused"], json!([]), "{typed}");
    }
}

#[test]
fn what_the_map_lacks_is_reported_and_the_rest_is_planned() {
    let town = street();
    let request = request(&town, "Sushi, karaoke, a rooftop pub with Quentin");
    assert_eq!(town.venues(&request), "Lotus, The Fox & Anchor");
    let result = town.plan(&request);
    assert_eq!(
        result["unused"],
        json!(["Sushi", "karaoke", "rooftop", "Quentin"])
    );
    assert_has(
        result["stops"][0]["venue"]["osm"].as_str().unwrap(),
        "node/",
    );
}

#[test]
fn the_start_suits_the_stops_and_their_hours() {
    let town = street();
    for (typed, start) in [
        ("dinner", "2027-03-10T18:30"),
        ("lunch tomorrow", "2027-03-11T12:00"),
        ("museum", "2027-03-14T11:00"),
        ("pizza for 1 hour, then a film at 8", "2027-03-10T18:45"),
    ] {
        let result = town.plan(&request(&town, typed));
        assert_has(result["start"].as_str().unwrap(), start);
    }
}

#[test]
fn a_set_time_is_waited_for_or_the_error_says_what_to_shorten() {
    let town = street();
    let stops =
        json!([{"activity": "restaurant", "minutes": 60}, {"activity": "cinema", "at": "8pm"}]);
    let mut request = request(&town, stops);
    request["start"] = "sat 18:00".into();
    assert_eq!(
        town.plan(&request)["stops"][1]["arrive"],
        "2027-03-13T20:00:00+01:00"
    );

    request["stops"][0]["minutes"] = 130.into();
    let error = town.venues(&request);
    assert_has(&error, "cinema at 20:00");
    assert_has(&error, "spend 15 min less");
}

#[test]
fn a_host_adds_words_and_is_told_of_a_mistake_in_them() {
    let town = street();
    std::fs::create_dir(town.path("data/vocabulary")).unwrap();
    town.write("data/vocabulary/nl.toml", "[activities]\npub = \"kroeg\"");
    assert_eq!(town.venues(&request(&town, "kroeg")), "The Fox & Anchor");

    town.write("data/vocabulary/nl.toml", "[activities]\npubb = \"kroeg\"");
    let output = town.run(&["doctor"]);
    assert_has(&String::from_utf8_lossy(&output.stdout), "pubb");
}
