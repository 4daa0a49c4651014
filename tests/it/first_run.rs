//! The demo, the playground's server and the benchmarks.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use reqwest::blocking::RequestBuilder;
use serde_json::{Value, json};

use crate::support::host::{BINARY, Host};
use crate::support::web::client;
use crate::support::{assert_has, assert_lacks};

#[test]
fn the_demo_needs_nothing_and_leaves_only_its_map() {
    let host = Host::empty();
    std::fs::remove_dir_all(host.path("data")).unwrap();
    let story = host.ok(&["demo"]);
    for part in [
        "ratings are made up",
        "vegetarian",
        "Proved best",
        "Instead of",
        "Take A towards",
        "TON TRAJET",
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

struct Playground {
    process: Child,
    url: String,
}

impl Playground {
    fn start(host: &Host) -> Self {
        let process = host
            .prepare(BINARY)
            .args(["demo", "--web", "--port", "0", "--region", "helsinki"])
            .env("TMPDIR", host.path(""))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        // Made before its address is known, so that a failure from here on still stops it.
        let mut playground = Self {
            process,
            url: String::new(),
        };
        let output = BufReader::new(playground.process.stdout.as_mut().unwrap());
        let first_line = output.lines().next().unwrap().unwrap();
        playground.url = first_line.split(' ').nth(1).unwrap().into();
        playground
    }

    /// A command from the first member, ready to be sent.
    fn command(&self, name: &str, values: Value) -> RequestBuilder {
        let body = json!({"command": {"name": name, "values": values}});
        let url = format!("{}/api/members/1", self.url);
        client().post(url).json(&body)
    }

    fn seen_by(&self, member: u8) -> String {
        let url = format!("{}/api/members/{member}", self.url);
        client().get(url).send().unwrap().text().unwrap()
    }
}

impl Drop for Playground {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

#[test]
fn the_playground_keeps_private_messages_private_and_other_sites_out() {
    let host = Host::helsinki();
    let playground = Playground::start(&host);
    let new = playground.command("outing new", json!({"stops": "cafe"}));
    new.send().unwrap();
    let join = playground.command("outing join", json!({"from": "Bulevardi 7"}));
    join.send().unwrap();
    let seen_by_joiner = playground.seen_by(1);
    assert_has(&seen_by_joiner, "In (1)");
    assert_has(&seen_by_joiner, "Bulevardi");
    let seen_by_other = playground.seen_by(2);
    assert_has(&seen_by_other, "In (1)");
    assert_lacks(&seen_by_other, "Bulevardi");

    for (header, value) in [
        ("origin", "https://example.org"),
        ("origin", "null"),
        ("host", "example.org"),
        ("sec-fetch-site", "cross-site"),
    ] {
        let cancel = playground.command("outing cancel", json!({}));
        let response = cancel.header(header, value).send().unwrap();
        assert_eq!(response.status(), 403, "{header}");
    }
    let page = client().get(&playground.url).send().unwrap();
    let policy = page.headers()["content-security-policy"].to_str().unwrap();
    assert_has(policy, "default-src 'self'");
}

#[test]
fn the_benchmarks_run_on_any_region_and_dijkstra_agrees() {
    let host = Host::helsinki();
    let report = host.ok(&["bench", "--samples", "1", "scenarios", "curve", "region"]);
    assert_has(&report, "made up");
    let row = report.lines().find(|line| line.starts_with("| D: 10"));
    let cells: Vec<&str> = row.unwrap().split(" | ").collect();
    assert_eq!(cells[2], "1 of 1");
    assert_eq!(cells[4], "1 of 1");
}
