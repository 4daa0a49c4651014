//! A host adds, refreshes and removes timetables, good and bad.

use std::sync::{Arc, Mutex};

use axum::routing::get;
use chrono::{Days, Utc};
use serde_json::json;

use crate::support::discord::Discord;
use crate::support::gtfs::{DAY, DrawnFeed, long_street, rides};
use crate::support::host::BINARY;
use crate::support::town::Town;
use crate::support::web::Site;
use crate::support::{assert_has, assert_lacks};

fn one_trip() -> DrawnFeed {
    DrawnFeed::of(&["A 8:00, B 8:10, C 8:20"])
}

fn first_ride(town: &Town) -> String {
    rides(&town.ride("AC", &format!("{DAY} 07:50"), &[])).remove(0)
}

/// What adding it says, as it fails.
#[track_caller]
fn refusal_of(town: &Town, bytes: &[u8]) -> String {
    let file = town.write("bad.zip", bytes);
    town.refused(&["transit", "add", &file, "--name", "buses"])
}

#[test]
fn a_folder_is_added_listed_and_removed() {
    let town = long_street().install();
    for (name, text) in one_trip().0 {
        town.write(&format!("City Buses/{name}"), text);
    }
    town.ok(&["transit", "add", "City Buses"]);
    let listed = town.json(&["transit", "list"]).unwrap();
    for (key, value) in [
        ("name", json!("city-buses")),
        ("stops", json!(3)),
        ("trips", json!(1)),
        ("first_day", json!("2020-01-01")),
        ("last_day", json!("2099-12-31")),
    ] {
        assert_eq!(listed[0][key], value);
    }
    assert_has(
        &town.refused(&["transit", "remove", "trams"]),
        "Installed: city-buses",
    );
    assert_eq!(
        town.json(&["transit", "remove", "city-buses"]),
        Some(json!([]))
    );
}

#[test]
fn a_feed_outlives_its_source_and_an_update_of_the_map_but_not_its_region() {
    let town = one_trip().install();
    std::fs::remove_file(town.path("buses.zip")).unwrap();
    town.ok(&["region", "update"]);
    assert_eq!(first_ride(&town), "t1 A 08:00 C 08:20");
    town.ok(&["region", "remove", "town"]);
    assert!(!town.path("data/regions/town.transit").exists());
}

#[test]
fn one_feed_replaces_another_only_when_it_is_named() {
    let town = one_trip().install();
    let other = town.write(
        "other/buses.zip",
        DrawnFeed::of(&["A 8:05, C 8:25"]).zipped(),
    );
    assert_has(&town.refused(&["transit", "add", &other]), "--name buses");
    town.ok(&["transit", "add", &other, "--name", "buses"]);
    assert_eq!(first_ride(&town), "t1 A 08:05 C 08:25");
}

#[test]
fn bad_rows_are_skipped_and_counted() {
    let bad_rows = "t1,40,Z,8:30:00,8:30:00\nt1,50,Y,8:40:00,8:40:00\nt1,60,D,noon,noon\n";
    let feed = one_trip().edited("stop_times", |text| format!("{text}{bad_rows}"));
    let town = long_street().install();
    let text = town.ok(&["transit", "add", &town.write("buses.zip", feed.zipped())]);
    assert_has(
        &text,
        "Skipped 2 rows of stop_times.txt, the first on line 5: its stop is not in stops.txt.",
    );
    assert_has(
        &text,
        "Skipped 1 row of stop_times.txt, the first on line 7",
    );
    assert_eq!(first_ride(&town), "t1 A 08:00 C 08:20");
}

#[test]
fn a_bad_feed_is_refused_with_its_file_and_line_and_the_old_one_stays() {
    let town = one_trip().install();
    let replaced =
        |table: &str, old: &str, new: &str| one_trip().edited(table, |text| text.replace(old, new));
    for (feed, cause) in [
        (
            replaced("stops", "stop_lat", "latitude"),
            "stops.txt, line 1: there is no column stop_lat",
        ),
        (
            replaced("agency", "Europe/Berlin", "Mars"),
            "agency.txt, line 2",
        ),
        (
            replaced("stops", ",50.", ",10."),
            "none of its trips runs in the region",
        ),
        (one_trip().with("trips", ""), "trips.txt is missing"),
        (
            one_trip().with("stop_times", ""),
            "it has no stop_times.txt",
        ),
    ] {
        assert_has(&refusal_of(&town, &feed.zipped()), cause);
    }
    assert_has(
        &refusal_of(&town, b"<html>Log in</html>"),
        "it is not a zip",
    );
    let whole = one_trip().zipped();
    assert_has(&refusal_of(&town, &whole[..whole.len() / 2]), "Cannot use");
    assert_eq!(first_ride(&town), "t1 A 08:00 C 08:20");
}

#[test]
fn a_zip_bomb_is_refused() {
    let bomb = one_trip().edited("stop_times", |text| {
        format!("{text}{}", "\n".repeat(20 << 20))
    });
    assert_has(
        &refusal_of(&long_street().install(), &bomb.zipped()),
        "limit",
    );
}

#[test]
fn a_damaged_feed_is_named_and_stops_no_other_mode() {
    let town = one_trip().install();
    let file = "data/regions/town.transit/buses.feed";
    let mut bytes = town.read(file);
    bytes[100] ^= 1;
    town.write(file, bytes);
    assert_has(&town.refused(&["transit", "list"]), "buses.feed is damaged");
    assert!(town.seconds("AC", "car") > 0.0);
}

#[test]
fn the_host_is_warned_before_a_feed_expires_and_after() {
    let last_day = Utc::now().date_naive() + Days::new(5);
    let feed = one_trip().running("20200101", &last_day.format("%Y%m%d").to_string());
    let warning = format!("The timetable buses expires after {last_day}");
    let discord = Discord::with_bot(feed.install().host);
    discord.wait_for_log(&warning);
    let doctor = discord.prepare(BINARY).arg("doctor").output().unwrap();
    assert_has(&String::from_utf8_lossy(&doctor.stdout), &warning);

    let expired = discord.host.write(
        "old.zip",
        one_trip().running("20200101", "20201231").zipped(),
    );
    assert_has(
        &discord.host.ok(&["transit", "add", &expired]),
        "expired on 2020-12-31",
    );
}

#[test]
fn an_update_from_a_url_keeps_the_old_feed_unless_the_new_one_is_good() {
    let published = Arc::new(Mutex::new(one_trip().zipped()));
    let site = Site::serve(|_| {
        let published = published.clone();
        axum::Router::new().route(
            "/buses.zip",
            get(async move || published.lock().unwrap().clone()),
        )
    });
    let town = long_street().install();
    let added = town.ok(&[
        "transit",
        "add",
        &format!("{}/buses.zip?key=hush", site.url),
    ]);
    assert_lacks(&(added + &town.ok(&["transit", "list", "--json"])), "hush");

    let later = DrawnFeed::of(&["A 8:05, C 8:25"]);
    for bad in [
        b"Down for repairs".to_vec(),
        later.clone().running("20980101", "20991231").zipped(),
    ] {
        *published.lock().unwrap() = bad;
        let refusal = town.refused(&["transit", "update"]);
        assert_has(&refusal, "buses stays as it was");
        assert_lacks(&refusal, "hush");
        assert_eq!(first_ride(&town), "t1 A 08:00 C 08:20");
    }
    *published.lock().unwrap() = later.zipped();
    town.ok(&["transit", "update"]);
    assert_eq!(first_ride(&town), "t1 A 08:05 C 08:25");
}

#[test]
fn the_catalogue_gives_the_likeliest_feeds_first_whatever_their_status() {
    let corners = [
        "minimum_latitude",
        "maximum_latitude",
        "minimum_longitude",
        "maximum_longitude",
    ];
    let corners = corners
        .map(|corner| format!("location.bounding_box.{corner}"))
        .join(",");
    let catalogue = format!(
        "id,data_type,entity_type,static_reference,location.country_code,provider,status,urls.direct_download,{corners}
        1,gtfs,,,DE,National,active,https://example.org/all.zip,47,55,6,15
        2,gtfs,,,DE,Local,inactive,https://example.org/local.zip,50.7,50.9,6,6.4
        3,gtfs,,,PT,Stray boats,active,https://example.org/boats.zip,0,70,-10,30
        4,gtfs,,,DE,Elsewhere,active,https://example.org/far.zip,48,49,11,12
        5,gtfs_rt,tu,2,DE,Local,active,https://example.org/live,,,,"
    );
    let town = long_street().install();
    let file = town.write("feeds.csv", catalogue);
    let found = town
        .json(&["transit", "find", "--catalogue", &file])
        .unwrap();
    let providers: Vec<_> = found
        .as_array()
        .unwrap()
        .iter()
        .map(|feed| &feed["provider"])
        .collect();
    assert_eq!(providers, ["Local", "National"]);
    assert_eq!(found[0]["live_url"], "https://example.org/live");
}
