//! Traffic, closures, hills and parking once: on drawn maps, and against brute force over single
//! routes.

use serde_json::{Value, json};

use crate::support::map::{Map, STREET, node_id};
use crate::support::town::Town;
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

/// A request for one cafe, from S.
fn cafe_request(town: &Town, mode: &str) -> Value {
    json!({
        "now": "2027-03-01T00:00:00Z",
        "stops": [{"activity": "cafe"}],
        "members": [{"from": town.at('S'), "mode": mode}],
    })
}

fn import_traffic(town: &Town, table: &str) -> String {
    let file = town.write("traffic.csv", table);
    town.ok(&["traffic", "import", &file, "--replace"])
}

fn rush_hour_slowdown(town: &Town, mode: &str) -> f64 {
    let in_rush_hour = town.seconds("SN", &format!("{mode}@{RUSH_HOUR}"));
    let on_sunday = town.seconds("SN", &format!("{mode}@{SUNDAY}"));
    in_rush_hour / on_sunday
}

#[test]
fn rush_hour_slows_cars_and_nobody_else() {
    let town = fork().install();
    assert_near(rush_hour_slowdown(&town, "car"), 1.4, 0.01);
    assert_eq!(rush_hour_slowdown(&town, "bike"), 1.0);
}

#[test]
fn a_hosts_speed_holds_in_its_hours_for_cars_and_the_plan_says_so() {
    let town = fork().install();
    let by_bike = town.seconds("SN", "bike");
    let report = import_traffic(&town, "way,kmh,hours\n1,4,Mo-Fr 07:00-09:00\n999,4,\n");
    assert_has(&report, "Rejected line 3");
    assert_eq!(town.cells("SN", &format!("car@{RUSH_HOUR}")), 10);
    assert_eq!(town.cells("SN", &format!("car@{SUNDAY}")), 4);
    assert_eq!(town.seconds("SN", &format!("bike@{RUSH_HOUR}")), by_bike);

    let mut request = cafe_request(&town, "car");
    assert_eq!(town.venues(&request), "N");
    request["start"] = RUSH_HOUR.into();
    assert_eq!(town.venues(&request), "F");
    assert_eq!(town.plan(&request)["context"]["changed_venues"], true);
}

#[test]
fn a_segment_speed_holds_in_its_direction() {
    let town = fork().install();
    import_traffic(&town, &format!("{},{},4\n", node_id('S'), node_id('N')));
    assert_eq!(town.cells("SN", "car"), 10);
    assert_eq!(town.cells("NS", "car"), 4);
}

#[test]
fn a_closure_turns_everyone_away() {
    let town = fork().install();
    for closure in [
        json!({"place": "Main Road"}),
        json!({"place": "50.7978,6.1569", "meters": 200}),
    ] {
        let mut request = cafe_request(&town, "walk");
        request["closures"] = json!([closure]);
        assert_eq!(town.venues(&request), "F", "{closure}");
    }
    assert_eq!(town.venues(&cafe_request(&town, "walk")), "N");
    import_traffic(&town, "way,kmh,hours\n1,0,\n");
    for mode in ["walk", "bike", "car"] {
        assert_eq!(town.cells("SN", mode), 10, "{mode}");
    }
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
        assert_near(town.meters("ST", &["--avoid", kind]), 5000.0, 20.0);
    }
}

/// An elevation tile has this many cells each way, a twelve-hundredth of a degree apart.
const TILE_SIDE: usize = 1201;

/// A ridge that runs north and south, 300 m high at 6.15° east and level 0.02° to either side, with
/// voids on its flank.
fn ridge_height(column: usize) -> i16 {
    const HEIGHT: i16 = 300;
    const TOP_COLUMN: usize = 180;
    const FLANK_COLUMNS: i16 = 24;
    const VOID_COLUMN: usize = 170;
    if column == VOID_COLUMN {
        return i16::MIN;
    }
    let from_top = (column.abs_diff(TOP_COLUMN) as i16).min(FLANK_COLUMNS);
    HEIGHT - HEIGHT * from_top / FLANK_COLUMNS
}

fn on_a_ridge(map: Map) -> Town {
    let row: Vec<u8> = (0..TILE_SIDE)
        .flat_map(|column| ridge_height(column).to_be_bytes())
        .collect();
    let town = map.install();
    let tile = town.write("N50E006.hgt", row.repeat(TILE_SIDE));
    town.ok(&["region", "add", "town.osm", "--elevation", &tile]);
    town
}

#[test]
fn climbing_slows_walkers_and_riders_but_not_in_a_tunnel() {
    // A is at 6.10° and E at 6.20°, so C is on the top.
    let map = Map::draw(1757.0, "ABCDE");
    let flat = map.clone().way("ABC CDE", STREET).install();
    let hilly = on_a_ridge(map.clone().way("ABC CDE", STREET));
    let extra_on_foot = hilly.seconds("AC", "walk") - flat.seconds("AC", "walk");
    assert_near(extra_on_foot, 1800.0, 20.0);
    let extra_by_bike = hilly.seconds("AC", "bike") - flat.seconds("AC", "bike");
    assert_near(extra_by_bike, 2400.0, 25.0);
    assert_eq!(hilly.seconds("CA", "walk"), flat.seconds("CA", "walk"));
    assert_eq!(hilly.seconds("AC", "car"), flat.seconds("AC", "car"));

    for structure in ["tunnel", "bridge"] {
        let tags = format!("highway=residential | {structure}=yes");
        let level = on_a_ridge(map.clone().way("AB DE", STREET).way("BC CD", &tags));
        assert_near(level.seconds("AE", "walk"), flat.seconds("AE", "walk"), 1.0);
    }
}

#[test]
fn a_member_can_like_easy_or_strenuous_ground() {
    let map = Map::draw(351.4, "A---E---H-C")
        .way("AEHC", STREET)
        .venues("EH", "leisure=park");
    let town = on_a_ridge(map);
    town.configure("[planning]\nminutes_per_star = 600");
    for (taste, meant) in [("easy", "E"), ("strenuous", "H")] {
        let request = json!({
            "objective": "balanced",
            "stops": [{"activity": "park"}],
            "members": [{"from": town.at('A'), "mode": "car", "likes": [taste]}],
        });
        assert_eq!(town.venues(&request), meant);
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
        "stops": [{"activity": "cafe"}, {"activity": "bar"}],
        "members": [{"from": town.at('S'), "mode": "car"}],
    });
    assert_eq!(town.venues(&request), "A, P");
    request["walk_between_minutes"] = 5.into();
    assert_eq!(town.venues(&request), "B, Q");
    let plan = town.plan(&request);
    let legs = plan["members"][0]["legs"].as_array().unwrap();
    let modes: Vec<_> = legs.iter().map(|leg| &leg["mode"]).collect();
    assert_eq!(modes, ["car", "walk", "walk", "car"]);
    let one_way = town.seconds("SB", "car") + town.seconds("BQ", "walk");
    assert_near(plan["cost"].as_f64().unwrap(), 2.0 * one_way, 0.1);
}

/// In the order of a matrix's rows and columns.
const GRID_NODES: &str = "SabcPQRT";

fn trip_cost(matrix: &[Vec<f64>], trip: [char; 4]) -> f64 {
    let indices = trip.map(|name| GRID_NODES.find(name).unwrap());
    indices.windows(2).map(|leg| matrix[leg[0]][leg[1]]).sum()
}

#[test]
fn on_hills_with_traffic_and_closures_the_plan_is_the_best_of_every_pair() {
    let picture = "
        S-a-P-b
        | | | |
        Q-c-T-R";
    let map = Map::draw(700.0, picture)
        .way("Sa aP Pb Qc cT TR SQ ac PT bR", STREET)
        .venues("abc", "amenity=cafe")
        .venues("PQR", "amenity=bar");
    let town = on_a_ridge(map);
    import_traffic(&town, "way,kmh,hours\n1,6,\n5,0,\n9,8,\n");

    let points: Vec<String> = GRID_NODES.chars().map(|name| town.at(name)).collect();
    let by_car = town.matrix(&json!({"mode": "car", "from": points, "to": points}));
    let by_bike = town.matrix(&json!({"mode": "bike", "from": points, "to": points}));
    let mut least = f64::MAX;
    for cafe in "abc".chars() {
        for bar in "PQR".chars() {
            let driver = trip_cost(&by_car, ['S', cafe, bar, 'T']);
            let rider = trip_cost(&by_bike, ['T', cafe, bar, 'S']);
            least = least.min(driver + rider);
        }
    }

    let plan = town.plan(&json!({
        "stops": [{"activity": "cafe"}, {"activity": "bar"}],
        "members": [
            {"from": town.at('S'), "to": town.at('T'), "mode": "car"},
            {"from": town.at('T'), "to": town.at('S'), "mode": "bike"},
        ],
    }));
    assert_near(plan["cost"].as_f64().unwrap(), least, 0.1);
}
