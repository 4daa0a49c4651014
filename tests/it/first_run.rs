//! The demo, the playground's server and the benchmarks.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::host::{BINARY, Host};
use crate::support::web::client;

#[test]
fn the_demo_needs_nothing_and_leaves_only_its_map() {
    let host = Host::empty();
    std::fs::remove_dir_all(host.path("data")).unwrap();
    let story = host.ok(&["demo"]);
    for part in [
        "ratings are made up",
        "vegetarian",
        "Proved best",
        "vetoed",
        "Leave by",
        "To go live",
    ] {
        assert_has(&story, part);
    }
    let left: Vec<_> = std::fs::read_dir(host.path(""))
        .unwrap()
        .map(|file| file.unwrap().file_name())
        .collect();
    assert_eq!(left, ["gatherway-demo.png"]);
}

struct Playground(Child, String);

impl Playground {
    fn start(host: &Host) -> Self {
        let mut command = host.prepare(BINARY);
        command
            .args(["demo", "--web", "--port", "0", "--region", "helsinki"])
            .env("TMPDIR", host.path(""));
        let mut playground = Self(
            command.stdout(Stdio::piped()).spawn().unwrap(),
            String::new(),
        );
        let line = BufReader::new(playground.0.stdout.as_mut().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        playground.1 = line.split(' ').nth(1).unwrap().into();
        playground
    }
}

impl Drop for Playground {
    fn drop(&mut self) {
        self.0.kill().and(self.0.wait()).unwrap();
    }
}

#[test]
fn the_playground_keeps_private_messages_private_and_other_sites_out() {
    let host = Host::helsinki();
    let (playground, web) = (Playground::start(&host), client());
    let member = |number: u8| format!("{}/api/members/{number}", playground.1);
    let command = |name, values: Value| {
        web.post(member(1))
            .json(&json!({"command": {"name": name, "values": values}}))
    };
    command("outing new", json!({"stops": "cafe"}))
        .send()
        .unwrap();
    command("outing join", json!({"from": "Bulevardi 7"}))
        .send()
        .unwrap();
    let seen = [1, 2].map(|number| web.get(member(number)).send().unwrap().text().unwrap());
    assert_eq!(
        seen.map(|seen| (seen.contains("In (1)"), seen.contains("Bulevardi"))),
        [(true, true), (true, false)]
    );

    for (header, value) in [
        ("origin", "https://example.org"),
        ("origin", "null"),
        ("host", "example.org"),
        ("sec-fetch-site", "cross-site"),
    ] {
        assert_eq!(
            command("outing cancel", json!({}))
                .header(header, value)
                .send()
                .unwrap()
                .status(),
            403,
            "{header}"
        );
    }
    assert_has(
        web.get(&playground.1).send().unwrap().headers()["content-security-policy"]
            .to_str()
            .unwrap(),
        "default-src 'self'",
    );
}

#[test]
fn the_benchmarks_run_on_any_region_and_dijkstra_agrees() {
    let report = Host::helsinki().ok(&["bench", "--samples", "1", "scenarios", "curve", "region"]);
    assert_has(&report, "made up");
    let row: Vec<&str> = report
        .lines()
        .find(|line| line.starts_with("| D: 10"))
        .unwrap()
        .split(" | ")
        .collect();
    assert_eq!([row[2], row[4]], ["1 of 1", "1 of 1"]);
}
