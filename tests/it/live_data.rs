//! Delays and cancellations from a GTFS-Realtime source that wants a key.

use std::sync::{Arc, Mutex};

use axum::http::{HeaderMap, StatusCode};
use axum::response::Redirect;
use axum::routing::get;
use serde_json::Value;

use crate::support::gtfs::{DAY, DrawnFeed, rides};
use crate::support::realtime::{Mishap, trip_updates};
use crate::support::town::Town;
use crate::support::web::Site;
use crate::support::{assert_has, assert_lacks};

const KEY: &str = "hush-hush";
/// 07:45 on [`DAY`] in the long street.
const NOW: i64 = 1_898_923_500;

struct LiveTown {
    town: Town,
    site: Site,
    published: Arc<Mutex<Vec<u8>>>,
}

impl LiveTown {
    fn new() -> Self {
        let published = Arc::new(Mutex::new(Vec::new()));
        let site = Site::serve(|_| {
            let published = published.clone();
            let answer = async move |headers: HeaderMap| match headers.get("x-key") {
                Some(key) if key == KEY => Ok(published.lock().unwrap().clone()),
                _ => Err(StatusCode::UNAUTHORIZED),
            };
            axum::Router::new().route("/live", get(answer))
        });
        let town = DrawnFeed::of(&["A 8:00, B 8:10, C 8:20", "A 8:30, B 8:40, C 8:50"]).install();
        let live = Self {
            town,
            site,
            published,
        };
        live.set_source(&live.site, KEY);
        live
    }

    fn set_source(&self, site: &Site, key: &str) -> String {
        let url = format!("{}/live", site.url);
        let header = format!("X-Key: {key}");
        self.town
            .ok(&["transit", "live", "buses", &url, "--header", &header])
    }

    /// All that is printed for a route from A to C, and its rides.
    fn route(&self, published: Vec<u8>) -> (String, Vec<String>) {
        *self.published.lock().unwrap() = published;
        let [from, to] = ['A', 'C'].map(|stop| self.town.at(stop));
        let now = format!("{DAY}T07:45:00+01:00");
        let route = [
            "route", &from, &to, "--mode", "transit", "--now", &now, "--at", "7:50",
        ];
        let result: Value = self.town.json(&route).unwrap();
        (self.town.ok(&route), rides(&result))
    }
}

#[test]
fn delays_hold_for_later_stops_and_cancelled_trips_and_skipped_stops_are_not_used() {
    let live = LiveTown::new();
    let late = |from, seconds| Mishap::Late { from, seconds };
    for (mishap, ride) in [
        (late(10, 300), "t1 A 08:05 C 08:25"),
        (late(20, 600), "t1 A 08:00 C 08:30"),
        (late(10, 3000), "t2 A 08:30 C 08:50"),
        (Mishap::Skips(20), "t1 A 08:00 C 08:20"),
        (Mishap::Skips(30), "t2 A 08:30 C 08:50"),
        (Mishap::Cancelled, "t2 A 08:30 C 08:50"),
    ] {
        let mishaps = [("t1", mishap), ("not in the timetable", Mishap::Cancelled)];
        let (_, rides) = live.route(trip_updates(NOW, &mishaps));
        assert_eq!(rides, [ride]);
    }
}

#[test]
fn stale_or_broken_data_gives_way_to_the_timetable_and_says_so() {
    let live = LiveTown::new();
    for (published, cause) in [
        (
            trip_updates(NOW - 600, &[("t1", Mishap::Cancelled)]),
            "is stale",
        ),
        (b"<html>Log in</html>".to_vec(), "is not GTFS-Realtime"),
    ] {
        let (text, rides) = live.route(published);
        assert_has(&text, cause);
        assert_has(&text, "These are the timetable's times");
        assert_eq!(rides, ["t1 A 08:00 C 08:20"]);
    }
}

#[test]
fn a_key_is_never_shown_nor_sent_on_to_another_server() {
    let live = LiveTown::new();
    let refusal = live.set_source(&live.site, "wrong-hush");
    assert_has(&refusal, "401");
    assert_lacks(
        &(refusal + &live.town.ok(&["transit", "list", "--json"])),
        "hush",
    );

    let onward = format!("{}/live", live.site.url);
    let redirecting = Site::serve(|_| {
        axum::Router::new().route("/live", get(async move || Redirect::temporary(&onward)))
    });
    assert_has(&live.set_source(&redirecting, KEY), "307");

    live.town.ok(&["transit", "live", "buses", "--off"]);
    assert!(
        !live
            .town
            .path("data/regions/town.transit/buses.live")
            .exists()
    );
}
