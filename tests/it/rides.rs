//! What a timetable means: routes and plans by public transport, on drawn feeds.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::gtfs::{DAY, DrawnFeed, clock, long_street, rides};
use crate::support::town::Town;

const WITH_A_CHANGE: [&str; 3] = ["A 8:00, B 8:10", "B 8:12, C 8:22", "B 8:30, C 8:40"];
const TRANSFERS: &str = "from_stop_id,to_stop_id,transfer_type,min_transfer_time,to_trip_id";

/// From A to C, for someone who is ready at 07:50.
#[track_caller]
fn morning_rides(feed: &DrawnFeed) -> Vec<String> {
    rides(&feed.install().ride("AC", &format!("{DAY} 07:50"), &[]))
}

#[test]
fn a_route_reads_like_a_journey_planner() {
    let town = DrawnFeed::of(&WITH_A_CHANGE).install();
    let ready = format!("{DAY} 07:50");
    let text = town.ok(&[
        "route",
        &town.at('a'),
        &town.at('c'),
        "--mode",
        "transit",
        "--at",
        &ready,
    ]);
    assert_has(
        &text,
        "08:00 Take 7 towards Stop B, from Stop A to Stop B at 08:10.",
    );
    assert_has(
        &text,
        "08:12 Take 7 towards Stop C, from Stop B to Stop C at 08:22.",
    );
    assert_has(&text, "08:22 Walk 100 m.");
    assert_has(&text, "Made-up Buses");
}

#[test]
fn a_rider_walks_where_that_is_as_good() {
    let route =
        DrawnFeed::of(&["A 11:00, B 11:10"])
            .install()
            .ride("AB", &format!("{DAY} 07:50"), &[]);
    assert_eq!(route["steps"][0]["mode"], "walk");
    assert_eq!(route["steps"].as_array().unwrap().len(), 1);
}

#[test]
fn yesterdays_service_runs_past_midnight_and_tomorrows_counts_before_it() {
    let town = DrawnFeed::of(&["A 24:40, C 25:00", "A 0:05, C 0:25"]).install();
    let after_midnight = town.ride("AC", &format!("{DAY} 00:30"), &[]);
    assert_eq!(rides(&after_midnight), ["t1 A 00:40 C 01:00"]);
    let before_midnight = town.ride("AC", &format!("{DAY} 23:55"), &[]);
    assert_eq!(rides(&before_midnight), ["t2 A 00:05 C 00:25"]);
}

#[test]
fn times_count_from_noon_less_twelve_hours_in_the_operators_zone() {
    let feed = DrawnFeed::of(&["A 8:00, C 8:20"]);
    let when_the_clocks_change = feed.install().ride("AC", "2030-03-31 07:50", &[]);
    assert_eq!(rides(&when_the_clocks_change), ["t1 A 08:00 C 08:20"]);

    let from_london = feed.edited("agency", |text| text.replace("Berlin", "London"));
    assert_eq!(morning_rides(&from_london), ["t1 A 09:00 C 09:20"]);
}

#[test]
fn dates_add_and_remove_days() {
    let feed = DrawnFeed::of(&["A 8:00, C 8:20"]);
    let dates = "service_id,date,exception_type\ndaily,20300305";
    let removed = feed.clone().with("calendar_dates", &format!("{dates},2"));
    assert!(morning_rides(&removed).is_empty());
    let added = feed
        .with("calendar", "")
        .with("calendar_dates", &format!("{dates},1"));
    assert_eq!(morning_rides(&added).len(), 1);
}

#[test]
fn a_day_that_no_feed_covers_is_refused_and_never_borrowed() {
    let town = DrawnFeed::of(&["A 8:00, C 8:20"])
        .running("20300101", "20300303")
        .install();
    let ready = format!("{DAY} 07:50");
    let text = town.refused(&[
        "route",
        &town.at('A'),
        &town.at('C'),
        "--mode",
        "transit",
        "--at",
        &ready,
    ]);
    assert_has(
        &text,
        "No timetable covers 2030-03-05: buses runs from 2030-01-01 to 2030-03-03",
    );
}

#[test]
fn a_headway_that_is_not_exact_costs_a_whole_wait() {
    let repeated = |exact_times: u8| {
        let header = "trip_id,start_time,end_time,headway_secs,exact_times";
        let rows = format!("{header}\nt1,6:05:00,9:00:00,1200,{exact_times}");
        morning_rides(&DrawnFeed::of(&["A 0:00, C 0:20"]).with("frequencies", &rows))
    };
    assert_eq!(repeated(1), ["t1 A 08:05 C 08:25"]);
    assert_eq!(repeated(0), ["t1 A 08:11 C 08:31"]);
}

#[test]
fn blank_times_are_filled_in_by_distance() {
    let feed = DrawnFeed::of(&["A 8:00, C, D 8:30"]);
    assert_eq!(morning_rides(&feed), ["t1 A 08:00 C 08:20"]);
}

#[test]
fn transfer_rules_lengthen_or_forbid_a_change_and_the_most_specific_wins() {
    let second_ride = |rules: &str| {
        let feed =
            DrawnFeed::of(&WITH_A_CHANGE).with("transfers", &format!("{TRANSFERS}\n{rules}"));
        morning_rides(&feed).into_iter().nth(1)
    };
    assert_eq!(second_ride("").unwrap(), "t2 B 08:12 C 08:22");
    assert_eq!(second_ride("B,B,2,300,").unwrap(), "t3 B 08:30 C 08:40");
    assert_eq!(second_ride("B,B,3,,t2").unwrap(), "t3 B 08:30 C 08:40");
    assert_eq!(
        second_ride("B,B,3,,\nB,B,2,60,t3").unwrap(),
        "t3 B 08:30 C 08:40"
    );
    assert_eq!(second_ride("B,B,3,,"), None);
}

#[test]
fn a_step_free_rider_takes_only_trips_that_are_not_marked_against_it() {
    let trips = "route_id,service_id,trip_id,wheelchair_accessible\nr,daily,t1,2\nr,daily,t2,";
    let town = DrawnFeed::of(&["A 8:00, C 8:20", "A 8:30, C 8:50"])
        .with("trips", trips)
        .install();
    let route = town.ride("AC", &format!("{DAY} 07:50"), &["--step-free"]);
    assert_eq!(rides(&route), ["t2 A 08:30 C 08:50"]);
}

#[test]
fn riders_change_between_feeds_whose_ids_clash() {
    let town = DrawnFeed::of(&["A 8:00, B 8:10"]).install();
    let trains = town.write("trains.zip", DrawnFeed::of(&["B 8:15, C 8:20"]).zipped());
    town.ok(&["transit", "add", &trains]);
    let route = town.ride("AC", &format!("{DAY} 07:50"), &[]);
    assert_eq!(rides(&route), ["t1 A 08:00 B 08:10", "t1 B 08:15 C 08:20"]);
}

/// A rider from A and a driver from D, for an hour in a cafe from 20:00.
fn evening(town: &Town) -> Value {
    json!({
        "now": format!("{DAY}T12:00:00Z"),
        "start": format!("{DAY} 20:00"),
        "stops": [{"activity": "cafe", "minutes": 60}],
        "members": [
            {"name": "Rider", "from": town.at('A'), "mode": "transit"},
            {"from": town.at('D'), "mode": "car"},
        ],
    })
}

#[test]
fn a_plan_goes_where_the_rider_can_get_home_from() {
    let out = "A 19:30, B 19:40, C 19:41";
    let town = DrawnFeed::of(&[out, "C 21:10, B 21:11, A 21:20"]).install();
    assert_eq!(town.venues(&evening(&town)), "c");

    let town = DrawnFeed::of(&[out, "B 21:11, A 21:20"]).install();
    let plan = town.plan(&evening(&town));
    assert_eq!(plan["stops"][0]["venue"]["name"], "b");
    let rider = &plan["members"][0];
    assert_eq!(clock(&rider["leave_by"]), "19:29");
    assert_eq!(rides(&rider["legs"][0]), ["t1 A 19:30 B 19:40"]);
    assert_eq!(rides(&rider["legs"][1]), ["t2 B 21:11 A 21:20"]);
}

#[test]
fn a_plan_that_strands_a_rider_is_no_plan() {
    let town = DrawnFeed::of(&["A 19:30, B 19:40", "B 20:30, A 20:40"]).install();
    assert_has(
        &town.venues(&evening(&town)),
        "No plan gets every rider there and home",
    );
}

#[test]
fn a_rider_needs_a_time_and_a_timetable() {
    let town = long_street().install();
    assert_has(&town.venues(&evening(&town)), "gatherway transit add");

    let town = DrawnFeed::of(&["A 19:30, B 19:40"]).install();
    let mut request = evening(&town);
    request.as_object_mut().unwrap().remove("start");
    assert_has(&town.venues(&request), "start");
}
