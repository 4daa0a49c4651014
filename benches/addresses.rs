//! Autocomplete on a made-up city of a million addresses: `cargo bench --bench addresses`.
#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a benchmark fails by panicking"
)]

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/it/support/host.rs"]
mod host;

use std::fmt::Write;

use fastrand::Rng;

/// Streets on each side of the square, each of which has `HOUSES`.
const SIDE: usize = 200;
const HOUSES: usize = 25;
const SYLLABLES: [&str; 24] = [
    "al", "ber", "ca", "den", "el", "ford", "glen", "ham", "ing", "ken", "lin", "mar", "nor",
    "oak", "pin", "ros", "san", "ton", "val", "wood", "ley", "field", "ash", "bridge",
];

fn street_name(rng: &mut Rng) -> String {
    let word: String = (0..rng.usize(2..=3))
        .map(|_| *rng.choice(&SYLLABLES).unwrap())
        .collect();
    format!(
        "{}{} {}",
        word[..1].to_uppercase(),
        &word[1..],
        rng.choice(["Street", "Avenue", "Road", "Drive", "Lane"])
            .unwrap()
    )
}

fn main() {
    let (mut rng, mut nodes, mut ways) = (Rng::with_seed(1), String::new(), String::new());
    for corner in 0..SIDE * SIDE {
        let (lat, lon, name) = (
            40.0 + (corner / SIDE) as f64 * 0.002,
            -100.0 + (corner % SIDE) as f64 * 0.003,
            street_name(&mut rng),
        );
        let id = |corner: usize| corner * (HOUSES + 1) + 1;
        writeln!(
            nodes,
            r#"<node id="{}" lat="{lat:.6}" lon="{lon:.6}"/>"#,
            id(corner)
        )
        .unwrap();
        for house in 1..=HOUSES {
            let tags = format!(
                r#"<tag k="addr:street" v="{name}"/><tag k="addr:housenumber" v="{house}"/>"#
            );
            writeln!(
                nodes,
                r#"<node id="{}" lat="{:.6}" lon="{:.6}">{tags}</node>"#,
                id(corner) + house,
                lat + 0.0001,
                lon + house as f64 * 0.0001
            )
            .unwrap();
        }
        let east = (corner % SIDE + 1 < SIDE).then_some(corner + 1);
        let refs: String = east
            .into_iter()
            .chain([corner, corner + SIDE])
            .map(|corner| format!(r#"<nd ref="{}"/>"#, id(corner)))
            .collect();
        writeln!(
            ways,
            r#"<way id="{}">{refs}<tag k="highway" v="residential"/><tag k="name" v="{name}"/></way>"#,
            corner + 1
        )
        .unwrap();
    }
    let host = host::Host::empty();
    host.ok(&[
        "region",
        "add",
        &host.write("made-up-city.osm", format!("<osm>\n{nodes}{ways}</osm>\n")),
    ]);
    print!("{}", host.ok(&["bench", "region"]));
}
