//! Autocomplete on a made-up city of a million addresses: `cargo bench --bench addresses`.
#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a benchmark fails by panicking"
)]

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/it/support/host.rs"]
mod host;

use fastrand::Rng;

/// Streets on each side of the square, each of which has `HOUSES`.
const SIDE: usize = 200;
const HOUSES: usize = 25;
const SYLLABLES: [&str; 24] = [
    "al", "ber", "ca", "den", "el", "ford", "glen", "ham", "ing", "ken", "lin", "mar", "nor",
    "oak", "pin", "ros", "san", "ton", "val", "wood", "ley", "field", "ash", "bridge",
];
const STREET_KINDS: [&str; 5] = ["Street", "Avenue", "Road", "Drive", "Lane"];

fn street_name(rng: &mut Rng) -> String {
    let word: String = (0..rng.usize(2..=3))
        .map(|_| *rng.choice(&SYLLABLES).unwrap())
        .collect();
    let (initial, rest) = word.split_at(1);
    let kind = rng.choice(STREET_KINDS).unwrap();
    format!("{}{rest} {kind}", initial.to_uppercase())
}

/// The ids that follow a corner's are those of its houses.
fn node_id(corner: usize) -> usize {
    corner * (HOUSES + 1) + 1
}

/// A corner of the grid, and the row of houses to its east.
fn nodes_xml(corner: usize, street: &str) -> String {
    let id = node_id(corner);
    let lat = 40.0 + (corner / SIDE) as f64 * 0.002;
    let lon = -100.0 + (corner % SIDE) as f64 * 0.003;
    let mut xml = format!("<node id=\"{id}\" lat=\"{lat:.6}\" lon=\"{lon:.6}\"/>\n");
    for house in 1..=HOUSES {
        let id = id + house;
        let lat = lat + 0.0001;
        let lon = lon + house as f64 * 0.0001;
        let tags = tag("addr:street", street) + &tag("addr:housenumber", &house.to_string());
        xml += &format!("<node id=\"{id}\" lat=\"{lat:.6}\" lon=\"{lon:.6}\">{tags}</node>\n");
    }
    xml
}

/// A street that comes from the next corner to the east, if there is one, and turns north.
fn way_xml(corner: usize, street: &str) -> String {
    let mut corners = vec![corner, corner + SIDE];
    if corner % SIDE + 1 < SIDE {
        corners.insert(0, corner + 1);
    }
    let refs: String = corners
        .into_iter()
        .map(|corner| format!(r#"<nd ref="{}"/>"#, node_id(corner)))
        .collect();
    let tags = tag("highway", "residential") + &tag("name", street);
    format!("<way id=\"{}\">{refs}{tags}</way>\n", corner + 1)
}

fn tag(key: &str, value: &str) -> String {
    format!(r#"<tag k="{key}" v="{value}"/>"#)
}

fn city_xml() -> String {
    let mut rng = Rng::with_seed(1);
    let mut nodes = String::new();
    let mut ways = String::new();
    for corner in 0..SIDE * SIDE {
        let street = street_name(&mut rng);
        nodes += &nodes_xml(corner, &street);
        ways += &way_xml(corner, &street);
    }
    format!("<osm>\n{nodes}{ways}</osm>\n")
}

fn main() {
    let host = host::Host::empty();
    let file = host.write("made-up-city.osm", city_xml());
    host.ok(&["region", "add", &file]);
    print!("{}", host.ok(&["bench", "region"]));
}
