//! `venues import`, in every form that a host may have the data in.

use serde_json::json;

use crate::support::assert_has;
use crate::support::map::{Map, STREET, Town};

fn town() -> Town {
    Map::draw(100.0, "K---N")
        .way("KN", STREET)
        .node('K', "amenity=cafe | name=Café Crème")
        .install()
}

/// Each cafe's name, stars and price, once `file` alone has been imported.
fn imported(town: &Town, file: impl AsRef<[u8]>) -> String {
    town.ok(&["venues", "import", &town.write("venues", file), "--replace"]);
    let cafes = town
        .json(&["venues", "list", "--activity", "cafe"])
        .unwrap();
    cafes
        .as_array()
        .unwrap()
        .iter()
        .map(|cafe| {
            format!(
                "{} {} {};",
                cafe["name"].as_str().unwrap(),
                cafe["stars"],
                cafe["price"]
            )
        })
        .collect()
}

#[test]
fn every_way_of_saving_a_table_gives_the_same_venues() {
    let town = town();
    let plain = "name,activity,lat,lon,stars,price,kids\nCafé Crème,cafe,50.8001,6.1,4.5,2,yes\nNeu,cafe,50.8,6.1057,3,1,no\n";
    let european = "Unsere Cafés;;\r\n\r\nName;Category;Latitude;Longitude;Rating;Price\r\n\
                    Café Crème;Coffee;50,8001;6,1;4,5;$$\r\n;;;;;\r\nNeu;Cafe;50,8;6,1057;3;$\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{}", plain.replace(',', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let feature = |name, lat, lon, stars, price| {
        json!({
            "type": "Feature", "geometry": {"type": "Point", "coordinates": [lon, lat]},
            "properties": {"name": name, "activity": "cafe", "stars": stars, "price": price},
        })
    };
    let geojson = json!({
        "type": "FeatureCollection",
        "features": [feature("Cafe Creme", 50.8001, 6.1, 4.5, 2), feature("Neu", 50.8, 6.1057, 3.0, 1)],
    });
    for file in [
        plain.into(),
        encoding_rs::WINDOWS_1252.encode(european).0.into_owned(),
        utf16,
        geojson.to_string().into_bytes(),
    ] {
        assert_eq!(imported(&town, file), "Café Crème 4.5 2;Neu 3.0 1;");
    }
}

#[test]
fn a_flood_basin_a_residents_lawn_or_a_nameless_green_is_no_park() {
    let parks = [
        ('a', "Drainage Basin"),
        ('b', "Tierra HOA Park"),
        ('c', "Shoal Park"),
    ];
    let map = Map::draw(100.0, "a-b-c\n\nd   e")
        .way("abc", STREET)
        .way("aceda", "leisure=park");
    let town = parks
        .iter()
        .fold(map, |map, (node, name)| {
            map.node(*node, &format!("leisure=park | name={name}"))
        })
        .install();
    let listed = town.ok(&["venues", "list", "--activity", "park"]);
    assert_has(&listed, "Shoal Park\n1 venue.");
}

#[test]
fn the_report_counts_rows_and_a_second_import_changes_nothing() {
    let town = town();
    let file = town.write(
        "v.csv",
        "name,activity,lat,lon,stars\nCafe Creme,cafe,50.8,6.1,4\nNeu,cafe,50.8,6.1057,3\nBad,cafe,50.8,6.1057,7\n",
    );
    let report = town.ok(&["venues", "import", &file]);
    assert_has(&report, "1 matched, 1 added, 1 rejected.");
    assert_has(&report, "Rejected line 4");
    assert_has(&town.ok(&["venues", "import", &file]), "Nothing changed.");
    assert_has(
        &town.refused(&["venues", "import", &town.write("v.csv", "a,b\n1,2\n")]),
        "The header needs at least name, lat and lon",
    );
}

#[test]
fn both_of_yelps_spellings_are_read() {
    let town = town();
    let business = |name, lon, is_open, attributes| {
        json!({"business_id": name, "name": name, "latitude": 50.8, "longitude": lon, "stars": 4.0,
               "review_count": 12, "is_open": is_open, "categories": "Coffee & Tea, Food",
               "hours": {"Monday": "8:0-17:0"}, "attributes": attributes})
    };
    for attributes in [
        json!({"RestaurantsPriceRange2": "3", "GoodForKids": "True", "WiFi": "None"}),
        json!({"Price Range": 3, "Good For Kids": true}),
    ] {
        let lines = format!(
            "{}\n{}\n",
            business("Cafe Creme", 6.1, 0, json!(null)),
            business("Neu", 6.1057, 1, attributes)
        );
        assert_eq!(imported(&town, lines), "Neu 4.0 3;");
        let at = |start| {
            town.venues(&json!({
                "start": start, "stops": [{"activity": "cafe", "min_reviews": 10}],
                "members": [{"from": town.at('K'), "needs": ["kids"]}],
            }))
        };
        assert_eq!(at("monday 10:00"), "Neu");
        assert_has(&at("monday 18:00"), "No plan");
    }
}

#[test]
fn mangroves_reviews_are_averaged_with_each_authors_latest() {
    let review = |author, rating, written| {
        json!({
            "kid": author,
            "payload": {"sub": "geo:50.8,6.1?q=Caf%C3%A9%20Cr%C3%A8me&u=30", "rating": rating, "iat": written},
        })
    };
    let reviews = json!({"reviews": [review("a", 0, 1), review("a", 100, 2), review("b", 50, 3)]});
    assert_eq!(
        imported(&town(), reviews.to_string()),
        "Café Crème 4.0 null;"
    );
}
