//! What a state-sized map costs, beside a sixteenth of it and one town: `cargo bench --bench state`.
//!
//! The maps are copies of the demo's, side by side and joined by main roads. An argument sets how
//! many lie along one side of the largest.
#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a benchmark fails by panicking"
)]

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/it/support/host.rs"]
mod host;
#[path = "state/pbf.rs"]
mod pbf;
#[path = "state/tiling.rs"]
mod tiling;

use std::process::Stdio;
use std::time::Instant;

use host::{BINARY, HELSINKI, Host};
use serde_json::{Value, json};
use tiling::{Tile, TownMap};
use wait4::Wait4;

/// This many make three million road segments.
const USUAL_SIDE: usize = 24;
const RUNS: usize = 3;
const HOMES: [(f64, f64); 6] = [
    (60.1665, 24.9400),
    (60.1690, 24.9500),
    (60.1720, 24.9460),
    (60.1680, 24.9380),
    (60.1745, 24.9500),
    (60.1660, 24.9470),
];
const CLOSED: (f64, f64) = (60.1690, 24.9440);

struct Usage {
    seconds: f64,
    processor_seconds: f64,
    megabytes: u64,
}

/// Of one whole process, with its mapped pages.
fn measure(host: &Host, arguments: &[&str]) -> Usage {
    let began = Instant::now();
    let mut command = host.prepare(BINARY);
    let spawned = command.args(arguments).stdout(Stdio::null()).spawn();
    let used = spawned.unwrap().wait4().unwrap();
    assert!(used.status.success(), "{arguments:?} failed");
    Usage {
        seconds: began.elapsed().as_secs_f64(),
        processor_seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
        megabytes: used.rusage.maxrss >> 20,
    }
}

/// The quickest of a few runs.
fn plan_cost(host: &Host, request: &Value) -> String {
    assert_eq!(host.plan(request)["optimal"], true, "{request}");
    let file = host.write("request.json", request.to_string());
    let runs = (0..RUNS).map(|_| measure(host, &["plan", &file, "--json"]));
    let best = runs.min_by(|a, b| a.processor_seconds.total_cmp(&b.processor_seconds));
    let best = best.unwrap();
    let milliseconds = best.processor_seconds * 1000.0;
    format!("{milliseconds:.0} ms, {} MB", best.megabytes)
}

fn outing(members: impl Iterator<Item = String>) -> Value {
    let modes = ["car", "bike", "walk"].iter().cycle();
    let members = members.zip(modes);
    let members: Vec<Value> = members
        .map(|(from, mode)| json!({"from": from, "mode": mode}))
        .collect();
    json!({
        "stops": [{"activity": "cafe"}, {"activity": "park"}, {"activity": "bar"}],
        "members": members,
        "objective": "balanced",
        "now": "2027-03-08T06:00:00+02:00",
    })
}

/// Plain, at rush hour, with a closure too, and from opposite corners.
fn requests(side: usize) -> [Value; 4] {
    let middle = Tile::on_the_diagonal(side / 2);
    let plain = outing(HOMES.iter().map(|home| middle.place(*home)));
    let mut at_rush_hour = plain.clone();
    at_rush_hour["start"] = json!("tue 16:30");
    let mut with_a_closure = at_rush_hour.clone();
    with_a_closure["closures"] = json!([{"place": middle.place(CLOSED), "meters": 50}]);
    let corners = [0, side - 1].map(Tile::on_the_diagonal);
    let apart = outing(corners.iter().map(|corner| corner.place(HOMES[0])));
    [plain, at_rush_hour, with_a_closure, apart]
}

fn main() {
    let asked = std::env::args().find_map(|argument| argument.parse().ok());
    let largest: usize = asked.unwrap_or(USUAL_SIDE);
    let town = TownMap::read(HELSINKI);
    println!("| Towns | Road segments | Import | File | Plain | Rush hour | Closure | Corners |");
    println!("|---|---|---|---|---|---|---|---|");
    for side in [1, largest.div_ceil(4), largest] {
        let host = Host::empty();
        town.write_copies(side, &host.path("map.osm.pbf"));
        let import = measure(&host, &["region", "add", "map.osm.pbf"]);
        let segments = &host.json(&["region", "list"]).unwrap()[0]["edges"];
        let file = host.path("data/regions/map.region").metadata().unwrap();
        let plans = requests(side).map(|request| plan_cost(&host, &request));
        println!(
            "| {} | {segments} | {:.0} s, {} MB | {} MB | {} |",
            side * side,
            import.seconds,
            import.megabytes,
            file.len() >> 20,
            plans.join(" | ")
        );
    }
}
