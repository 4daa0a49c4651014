//! `venues import`, in every form that a host may have the data in.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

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
    let mut summary = String::new();
    for cafe in cafes.as_array().unwrap() {
        let name = cafe["name"].as_str().unwrap();
        summary += &format!("{name} {} {};", cafe["stars"], cafe["price"]);
    }
    summary
}

fn geojson_cafe(name: &str, lat: f64, lon: f64, stars: f64, price: u8) -> Value {
    json!({
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [lon, lat]},
        "properties": {"name": name, "activity": "cafe", "stars": stars, "price": price},
    })
}

#[test]
fn every_way_of_saving_a_table_gives_the_same_venues() {
    let town = town();
    let plain = "name,activity,lat,lon,stars,price,kids\n\
                 Café Crème,cafe,50.8001,6.1,4.5,2,yes\n\
                 Neu,cafe,50.8,6.1057,3,1,no\n";
    let european = "Unsere Cafés;;\r\n\r\nName;Category;Latitude;Longitude;Rating;Price\r\n\
                    Café Crème;Coffee;50,8001;6,1;4,5;$$\r\n;;;;;\r\nNeu;Cafe;50,8;6,1057;3;$\r\n";
    let (windows_1252, ..) = encoding_rs::WINDOWS_1252.encode(european);
    let utf16: Vec<u8> = format!("\u{feff}{}", plain.replace(',', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let features = [
        geojson_cafe("Cafe Creme", 50.8001, 6.1, 4.5, 2),
        geojson_cafe("Neu", 50.8, 6.1057, 3.0, 1),
    ];
    let geojson = json!({"type": "FeatureCollection", "features": features}).to_string();
    for file in [plain.as_bytes(), &windows_1252, &utf16, geojson.as_bytes()] {
        assert_eq!(imported(&town, file), "Café Crème 4.5 2;Neu 3.0 1;");
    }
}

#[test]
fn a_flood_basin_a_residents_lawn_or_a_nameless_green_is_no_park() {
    let town = Map::draw(100.0, "a-b-c\n\nd   e")
        .way("abc", STREET)
        .way("aceda", "leisure=park")
        .node('a', "leisure=park | name=Drainage Basin")
        .node('b', "leisure=park | name=Tierra HOA Park")
        .node('c', "leisure=park | name=Shoal Park")
        .install();
    let listed = town.ok(&["venues", "list", "--activity", "park"]);
    assert_has(&listed, "Shoal Park\n1 venue.");
}

#[test]
fn the_report_counts_rows_and_a_second_import_changes_nothing() {
    let town = town();
    let table = "name,activity,lat,lon,stars\n\
                 Cafe Creme,cafe,50.8,6.1,4\n\
                 Neu,cafe,50.8,6.1057,3\n\
                 Bad,cafe,50.8,6.1057,7\n";
    let file = town.write("v.csv", table);
    let report = town.ok(&["venues", "import", &file]);
    assert_has(&report, "1 matched, 1 added, 1 rejected.");
    assert_has(&report, "Rejected line 4");
    assert_has(&town.ok(&["venues", "import", &file]), "Nothing changed.");
    assert_has(
        &town.refused(&["venues", "import", &town.write("v.csv", "a,b\n1,2\n")]),
        "The header needs at least name, lat and lon",
    );
}

fn yelp_cafe(name: &str, lon: f64) -> Value {
    json!({
        "business_id": name,
        "name": name,
        "latitude": 50.8,
        "longitude": lon,
        "stars": 4.0,
        "review_count": 12,
        "is_open": 1,
        "categories": "Coffee & Tea, Food",
        "hours": {"Monday": "8:0-17:0"},
        "attributes": null,
    })
}

#[test]
fn both_of_yelps_spellings_are_read() {
    let town = town();
    for attributes in [
        json!({"RestaurantsPriceRange2": "3", "GoodForKids": "True", "WiFi": "None"}),
        json!({"Price Range": 3, "Good For Kids": true}),
    ] {
        let mut shut = yelp_cafe("Cafe Creme", 6.1);
        shut["is_open"] = 0.into();
        let mut open = yelp_cafe("Neu", 6.1057);
        open["attributes"] = attributes;
        assert_eq!(imported(&town, format!("{shut}\n{open}\n")), "Neu 4.0 3;");

        let mut request = json!({
            "start": "monday 10:00",
            "stops": [{"activity": "cafe", "min_reviews": 10}],
            "members": [{"from": town.at('K'), "needs": ["kids"]}],
        });
        assert_eq!(town.venues(&request), "Neu");
        request["start"] = "monday 18:00".into();
        assert_has(&town.venues(&request), "No plan");
    }
}

fn mangrove_review(author: &str, percent: u8, written: u64) -> Value {
    let subject = "geo:50.8,6.1?q=Caf%C3%A9%20Cr%C3%A8me&u=30";
    json!({"kid": author, "payload": {"sub": subject, "rating": percent, "iat": written}})
}

#[test]
fn mangroves_reviews_are_averaged_with_each_authors_latest() {
    let reviews = [
        mangrove_review("a", 0, 1),
        mangrove_review("a", 100, 2),
        mangrove_review("b", 50, 3),
    ];
    let file = json!({"reviews": reviews}).to_string();
    assert_eq!(imported(&town(), file), "Café Crème 4.0 null;");
}
