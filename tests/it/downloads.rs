//! `region add NAME`, against a loopback server that plays Geofabrik's part.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Json, Router};
use md5::{Digest, Md5};
use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::discord::{CHANNEL, Discord};
use crate::support::fixtures::village;
use crate::support::host::{BINARY, Host};
use crate::support::web::Site;

const BYTES_BEFORE_THE_BREAK: usize = 200;

/// The `Range` header of each request for a map.
type Ranges = Arc<Mutex<Vec<String>>>;

/// Every map is the village, behind a redirect. `flaky` breaks off half way unless it is resumed,
/// and `spoilt` has a wrong checksum.
struct Mirror {
    site: Site,
    ranges: Ranges,
}

impl Mirror {
    fn start() -> Self {
        let ranges = Ranges::default();
        let site = Site::serve(|url| {
            Router::new()
                .route("/index.json", get(Json(index(url))))
                .route("/latest/{name}", get(redirect))
                .route("/dated/{name}", get(serve_file))
                .with_state(ranges.clone())
        });
        Self { site, ranges }
    }

    /// A new host who looks names up here.
    fn host(&self) -> Host {
        let host = Host::empty();
        let url = &self.site.url;
        host.configure(&format!("[hosting]\nextract_index = '{url}/index.json'"));
        host
    }

    fn ranges(&self) -> Vec<String> {
        self.ranges.lock().unwrap().clone()
    }
}

fn index(url: &str) -> Value {
    let mut features = Vec::new();
    for (id, name, parent) in [
        ("us/arizona", "Arizona", "us"),
        ("us/georgia", "Georgia", "us"),
        ("georgia", "Georgia", "europe"),
        ("flaky", "Flaky", "x"),
        ("spoilt", "Spoilt", "x"),
    ] {
        let pbf = format!("{url}/latest/{}", id.replace('/', "-"));
        features.push(json!({
            "properties": {"id": id, "name": name, "parent": parent, "urls": {"pbf": pbf}},
        }));
    }
    json!({"features": features})
}

async fn redirect(Path(name): Path<String>) -> Redirect {
    Redirect::temporary(&format!("/dated/{name}"))
}

async fn serve_file(
    State(ranges): State<Ranges>,
    Path(name): Path<String>,
    headers: HeaderMap,
) -> Response {
    let xml = village().xml();
    if name.ends_with(".md5") {
        let summed = if name.starts_with("spoilt") { "" } else { &xml };
        return format!("{:x}  {name}", Md5::digest(summed)).into_response();
    }
    let range = headers
        .get("range")
        .map_or("", |range| range.to_str().unwrap());
    ranges.lock().unwrap().push(range.into());
    let first_byte = range.trim_start_matches("bytes=").trim_end_matches('-');
    match first_byte.parse() {
        Ok(from) => rest_of(&xml, from),
        Err(_) if name == "flaky" => broken_off(&xml),
        Err(_) => xml.into_response(),
    }
}

fn rest_of(file: &str, from: usize) -> Response {
    let range = format!("bytes {from}-{}/{}", file.len() - 1, file.len());
    let headers = [("content-range", range)];
    (
        StatusCode::PARTIAL_CONTENT,
        headers,
        file[from..].to_owned(),
    )
        .into_response()
}

/// The start of the file, and after a pause an error.
fn broken_off(file: &str) -> Response {
    let start = file[..BYTES_BEFORE_THE_BREAK].to_owned();
    let parts = futures_util::stream::unfold(Some(start), async |part| {
        tokio::time::sleep(Duration::from_millis(200)).await;
        Some((part.ok_or("cut"), None))
    });
    Body::from_stream(parts).into_response()
}

#[test]
fn a_name_is_looked_up_and_its_download_follows_a_redirect() {
    let mirror = Mirror::start();
    let host = mirror.host();
    assert_has(
        &host.ok(&["region", "add", "Arizona"]),
        "arizona: 3 road segments",
    );
    assert_has(
        &host.refused(&["region", "add", "georgia"]),
        "us/georgia or europe/georgia",
    );
    assert_has(
        &host.refused(&["region", "add", "arizonna"]),
        "Did you mean us/arizona?",
    );
}

#[test]
fn a_broken_download_goes_on_from_where_it_was() {
    let mirror = Mirror::start();
    mirror.host().ok(&["region", "add", "flaky"]);
    assert_eq!(mirror.ranges(), ["", "bytes=200-"]);
}

#[test]
fn a_wrong_checksum_or_a_missing_file_installs_nothing() {
    let mirror = Mirror::start();
    let host = mirror.host();
    assert_has(&host.refused(&["region", "add", "spoilt"]), "checksum");
    let gone = format!("{}/gone.osm.pbf", mirror.site.url);
    assert_has(&host.refused(&["region", "add", &gone]), "404");
    assert_has(&host.ok(&["region", "list"]), "No region is installed");
}

#[test]
fn one_command_takes_a_new_host_to_a_live_bot_and_downloads_once() {
    let mirror = Mirror::start();
    let discord = Discord::new(mirror.host());
    for _ in 0..2 {
        discord.start_as(discord.prepare(BINARY).args(["run", "--region", "arizona"]));
    }
    let member = discord.member(CHANNEL, 1);
    let reply = member.command("outing new", &[("stops", "cafe")]);
    assert_has(&reply.text(), "Join");
    assert_eq!(mirror.ranges().len(), 1);
}

#[test]
fn one_georgia_does_not_replace_the_other() {
    let mirror = Mirror::start();
    let host = mirror.host();
    host.ok(&["region", "add", "us/georgia"]);
    let error = host.refused(&["region", "add", "europe/georgia"]);
    assert_has(&error, "give this one another name with --name");
    assert_eq!(mirror.ranges().len(), 1);
    host.ok(&["region", "add", "europe/georgia", "--name", "sakartvelo"]);
    assert_eq!(
        host.json(&["region", "list"]).unwrap()[1]["name"],
        "sakartvelo"
    );
}
