//! Traffic, closures, hills and parking once: on drawn maps, and against brute force over single routes.

use serde_json::{Value, json};

use crate::support::map::{Map, STREET, Town};
use crate::support::{assert_has, assert_near};

const RUSH_HOUR: &str = "2027-03-15 08:00";
const SUNDAY: &str = "2027-03-14 08:00";

/// Way 1 is the main road from S to N. The way round it is 6 cells longer.
fn fork() -> Map {
    let picture = "
        F-----S---N
              |   |
              |   |
              A---B";
    Map::draw(250.0, picture)
        .way("SN", "highway=primary | name=Main Road")
        .way("FS", "highway=primary")
        .way("SABN", STREET)
        .venues("NF", "amenity=cafe")
}

fn cafe(town: &Town, mode: &str) -> Value {
    json!({
        "now": "2027-03-01T00:00:00Z", "stops": [{"activity": "cafe"}],
        "members": [{"from": town.at('S'), "mode": mode}],
    })
}

fn import(town: &Town, table: &str) -> String {
    town.ok(&[
        "traffic",
        "import",
        &town.write("traffic.csv", table),
        "--replace",
    ])
}

#[test]
fn rush_hour_slows_cars_and_nobody_else() {
    let town = fork().install();
    let ratio = |mode| {
        town.seconds("SN", &format!("{mode}@{RUSH_HOUR}"))
            / town.seconds("SN", &format!("{mode}@{SUNDAY}"))
    };
    assert_near(ratio("car"), 1.4, 0.01);
    assert_eq!(ratio("bike"), 1.0);
}

#[test]
fn a_hosts_speed_holds_in_its_hours_for_cars_and_the_plan_says_so() {
    let town = fork().install();
    let by_bike = town.seconds("SN", "bike");
    assert_has(
        &import(&town, "way,kmh,hours\n1,4,Mo-Fr 07:00-09:00\n999,4,\n"),
        "Rejected line 3",
    );
    assert_eq!(
        [RUSH_HOUR, SUNDAY].map(|time| town.cells("SN", &format!("car@{time}"))),
        [10, 4]
    );
    assert_eq!(town.seconds("SN", &format!("bike@{RUSH_HOUR}")), by_bike);
    let mut request = cafe(&town, "car");
    assert_eq!(town.venues(&request), "N");
    request["start"] = RUSH_HOUR.into();
    assert_eq!(
        (
            town.venues(&request).as_str(),
            &town.plan(&request)["context"]["changed_venues"]
        ),
        ("F", &json!(true))
    );
}

#[test]
fn a_segment_speed_holds_in_its_direction() {
    let town = fork().install();
    import(&town, &format!("{},{},4\n", 'S' as u32, 'N' as u32));
    assert_eq!([town.cells("SN", "car"), town.cells("NS", "car")], [10, 4]);
}

#[test]
fn a_closure_turns_everyone_away() {
    let town = fork().install();
    for closure in [
        json!({"place": "Main Road"}),
        json!({"place": "50.7978,6.1569", "meters": 200}),
    ] {
        let mut request = cafe(&town, "walk");
        request["closures"] = json!([closure]);
        assert_eq!(town.venues(&request), "F", "{closure}");
    }
    assert_eq!(town.venues(&cafe(&town, "walk")), "N");
    import(&town, "way,kmh,hours\n1,0,\n");
    assert_eq!(
        ["walk", "bike", "car"].map(|mode| town.cells("SN", mode)),
        [10; 3]
    );
}

#[test]
fn a_driver_can_keep_off_tolls_and_motorways() {
    let picture = "
        S-X---Y-T
          A---B";
    for (tags, kind) in [
        ("highway=primary | toll=yes", "tolls"),
        ("highway=motorway", "motorways"),
    ] {
        let town = Map::draw(500.0, picture)
            .way("XY", tags)
            .way("SXABYT", STREET)
            .install();
        assert_eq!(town.cells("ST", "car"), 8);
        assert_near(
            town.json(&["route", &town.at('S'), &town.at('T'), "--avoid", kind])
                .unwrap()["meters"]
                .as_f64()
                .unwrap(),
            5000.0,
            20.0,
        );
    }
}

/// A ridge that runs north and south, 300 m high at 6.15° east and level 0.02° to either side, with voids on its flank.
fn on_a_ridge(map: Map) -> Town {
    let height = |cell: usize| {
        if cell % 1201 == 170 {
            i16::MIN
        } else {
            (300 - 300 * ((cell % 1201) as i16 - 180).abs().min(24) / 24).max(0)
        }
    };
    let town = map.install();
    let tile = town.write(
        "N50E006.hgt",
        (0..1201 * 1201)
            .flat_map(|cell| height(cell).to_be_bytes())
            .collect::<Vec<u8>>(),
    );
    town.ok(&["region", "add", "town.osm", "--elevation", &tile]);
    town
}

#[test]
fn climbing_slows_walkers_and_riders_but_not_in_a_tunnel() {
    // A is at 6.10° and E at 6.20°, so C is on the top.
    let map = Map::draw(1757.0, "ABCDE");
    let (flat, over) = (
        map.clone().way("ABC CDE", STREET).install(),
        on_a_ridge(map.clone().way("ABC CDE", STREET)),
    );
    assert_near(
        over.seconds("AC", "walk") - flat.seconds("AC", "walk"),
        1800.0,
        20.0,
    );
    assert_near(
        over.seconds("AC", "bike") - flat.seconds("AC", "bike"),
        2400.0,
        25.0,
    );
    assert_eq!(
        [over.seconds("CA", "walk"), over.seconds("AC", "car")],
        [flat.seconds("CA", "walk"), flat.seconds("AC", "car")]
    );
    for structure in ["tunnel", "bridge"] {
        let level = on_a_ridge(
            map.clone()
                .way("AB DE", STREET)
                .way("BC CD", &format!("highway=residential | {structure}=yes")),
        );
        assert_near(level.seconds("AE", "walk"), flat.seconds("AE", "walk"), 1.0);
    }
}

#[test]
fn a_member_can_like_easy_or_strenuous_ground() {
    let town = on_a_ridge(
        Map::draw(351.4, "A---E---H-C")
            .way("AEHC", STREET)
            .venues("EH", "leisure=park"),
    );
    town.configure("[planning]\nminutes_per_star = 600");
    for (taste, meant) in [("easy", "E"), ("strenuous", "H")] {
        let member = json!({"from": town.at('A'), "mode": "car", "likes": [taste]});
        assert_eq!(
            town.venues(&json!({"objective": "balanced", "stops": [{"activity": "park"}], "members": [member]})),
            meant
        );
    }
}

#[test]
fn whoever_parks_once_walks_back_to_the_car() {
    let town = Map::draw(100.0, "S---A-------P---------B-Q")
        .way("SAPBQ", STREET)
        .venues("AB", "amenity=cafe")
        .venues("PQ", "amenity=bar")
        .install();
    let mut request = json!({
        "stops": [{"activity": "cafe"}, {"activity": "bar"}], "members": [{"from": town.at('S'), "mode": "car"}],
    });
    assert_eq!(town.venues(&request), "A, P");
    request["walk_between_minutes"] = 5.into();
    assert_eq!(town.venues(&request), "B, Q");
    let plan = town.plan(&request);
    let modes: Vec<_> = plan["members"][0]["legs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|leg| &leg["mode"])
        .collect();
    assert_eq!(modes, ["car", "walk", "walk", "car"]);
    assert_near(
        plan["cost"].as_f64().unwrap(),
        2.0 * town.seconds("SB", "car") + 2.0 * town.seconds("BQ", "walk"),
        0.1,
    );
}

#[test]
fn on_hills_with_traffic_and_closures_the_plan_is_the_best_of_every_pair() {
    let picture = "
        S-a-P-b
        | | | |
        Q-c-T-R";
    let town = on_a_ridge(
        Map::draw(700.0, picture)
            .way("Sa aP Pb Qc cT TR SQ ac PT bR", STREET)
            .venues("abc", "amenity=cafe")
            .venues("PQR", "amenity=bar"),
    );
    import(&town, "way,kmh,hours\n1,6,\n5,0,\n9,8,\n");
    let places: Vec<char> = "SabcPQRT".chars().collect();
    let points: Vec<String> = places.iter().map(|name| town.at(*name)).collect();
    let matrix = |mode| {
        town.json(&[
            "matrix",
            &town.write(
                "matrix.json",
                json!({"mode": mode, "from": points, "to": points}).to_string(),
            ),
        ])
        .unwrap()
    };
    let (car, bike) = (matrix("car"), matrix("bike"));
    let trip = |matrix: &Value, trip: [char; 4]| {
        let index = trip.map(|name| places.iter().position(|other| *other == name).unwrap());
        index
            .windows(2)
            .map(|leg| matrix["costs"][leg[0]][leg[1]].as_f64().unwrap())
            .sum::<f64>()
    };
    let totals = "abc"
        .chars()
        .flat_map(|cafe| "PQR".chars().map(move |bar| (cafe, bar)));
    let least = totals
        .map(|(cafe, bar)| trip(&car, ['S', cafe, bar, 'T']) + trip(&bike, ['T', cafe, bar, 'S']))
        .fold(f64::MAX, f64::min);
    let members = json!([
        {"from": town.at('S'), "to": town.at('T'), "mode": "car"},
        {"from": town.at('T'), "to": town.at('S'), "mode": "bike"},
    ]);
    assert_near(
        town.plan(
            &json!({"stops": [{"activity": "cafe"}, {"activity": "bar"}], "members": members}),
        )["cost"]
            .as_f64()
            .unwrap(),
        least,
        0.1,
    );
}
