//! `region add NAME`, against a loopback server that plays Geofabrik's part.

use std::sync::{Arc, Mutex};

use axum::extract::Path;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect};
use axum::routing::get;
use axum::{Json, Router};
use md5::{Digest, Md5};
use serde_json::json;

use crate::regions::village;
use crate::support::assert_has;
use crate::support::discord::Discord;
use crate::support::host::{BINARY, Host};
use crate::support::web::Site;

/// The `Range` header of each request for a map.
type Ranges = Arc<Mutex<Vec<String>>>;

/// Every map is behind a redirect. `flaky` breaks off half way unless it is resumed, and `spoilt` has a wrong checksum.
fn mirror() -> (Site, Host, Ranges) {
    let ranges = Ranges::default();
    let seen = ranges.clone();
    let file = async move |Path(name): Path<String>, headers: HeaderMap| {
        let xml = village().xml();
        if name.ends_with(".md5") {
            return format!(
                "{:x}  {name}",
                Md5::digest(if name.starts_with("spoilt") { "" } else { &xml })
            )
            .into_response();
        }
        let range = headers
            .get("range")
            .map_or("", |range| range.to_str().unwrap());
        seen.lock().unwrap().push(range.into());
        match range
            .trim_start_matches("bytes=")
            .trim_end_matches('-')
            .parse::<usize>()
        {
            Ok(from) => (
                StatusCode::PARTIAL_CONTENT,
                [(
                    "content-range",
                    format!("bytes {from}-{}/{}", xml.len() - 1, xml.len()),
                )],
                xml[from..].to_owned(),
            )
                .into_response(),
            Err(_) if name == "flaky" => {
                let parts =
                    futures_util::stream::unfold(Some(xml[..200].to_owned()), async |part| {
                        tokio::time::sleep(std::time::Duration::from_millis(200)).await;
                        Some((part.ok_or("cut"), None))
                    });
                axum::body::Body::from_stream(parts).into_response()
            }
            Err(_) => xml.into_response(),
        }
    };
    let site = Site::serve(|url| {
        let extract = |(id, name, parent)| {
            json!({
                "properties": {"id": id, "name": name, "parent": parent,
                               "urls": {"pbf": format!("{url}/latest/{}", str::replace(id, "/", "-"))}},
            })
        };
        let extracts = [
            ("us/arizona", "Arizona", "us"),
            ("us/georgia", "Georgia", "us"),
            ("georgia", "Georgia", "europe"),
            ("flaky", "Flaky", "x"),
            ("spoilt", "Spoilt", "x"),
        ];
        Router::new()
            .route(
                "/index.json",
                get(Json(json!({"features": extracts.map(extract)}))),
            )
            .route(
                "/latest/{name}",
                get(async |Path(name): Path<String>| {
                    Redirect::temporary(&format!("/dated/{name}"))
                }),
            )
            .route(
                "/dated/{name}",
                get(move |name, headers| async move { file(name, headers).await }),
            )
    });
    let host = Host::empty();
    host.configure(&format!(
        "[hosting]\nextract_index = '{}/index.json'",
        site.url
    ));
    (site, host, ranges)
}

#[test]
fn a_name_is_looked_up_and_its_download_follows_a_redirect() {
    let (_site, host, _) = mirror();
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
    let (_site, host, ranges) = mirror();
    host.ok(&["region", "add", "flaky"]);
    assert_eq!(*ranges.lock().unwrap(), ["", "bytes=200-"]);
}

#[test]
fn a_wrong_checksum_or_a_missing_file_installs_nothing() {
    let (site, host, _) = mirror();
    assert_has(&host.refused(&["region", "add", "spoilt"]), "checksum");
    assert_has(
        &host.refused(&["region", "add", &format!("{}/gone.osm.pbf", site.url)]),
        "404",
    );
    assert_has(&host.ok(&["region", "list"]), "No region is installed");
}

#[test]
fn one_command_takes_a_new_host_to_a_live_bot_and_downloads_once() {
    let (_site, host, ranges) = mirror();
    let discord = Discord::new(host);
    for _ in 0..2 {
        discord.start_as(discord.prepare(BINARY).args(["run", "--region", "arizona"]));
    }
    assert_has(
        &discord
            .member(1, 1)
            .command("outing new", &[("stops", "cafe")])
            .text(),
        "Join",
    );
    assert_eq!(ranges.lock().unwrap().len(), 1);
}
