//! Going by public transport, on the demo's made-up trams.

use super::script::Script;
use crate::base::units::Minutes;
use crate::playground::demo;
use crate::tests::conversations::scene::{
    AINO, BEN, CHANNEL, FAR_FROM_BEN, HOUR, Scene, assert_has, assert_lacks,
};
use crate::tests::operator::{ALL_NIGHT, Publisher, buses};
use crate::tests::realtime::{Mishap, trip_updates};

/// The map is small, so without this anyone could walk home.
const SHORT_WALKS: &str = "[transit]\nlongest_walk_minutes = 10";
/// Both stops are by Ben's home.
const STOPS: &str = "drinks at Bulevardi 7 for 1h, then cafe at Bulevardi 12 for 1h";
const BY_TRAM: [(&str, &str); 2] = [("from", FAR_FROM_BEN), ("mode", "transit")];

/// Ben has started an outing and joined it.
async fn started(settings: &str, when: &str) -> Scene {
    let scene = Scene::with_settings(CHANNEL, settings).await.with_trams();
    let options = [("stops", STOPS), ("when", when)];
    scene.member(BEN).command("outing new", &options).await;
    scene.join(BEN).await;
    scene
}

/// Aino comes by tram.
async fn planned(settings: &str, when: &str) -> Scene {
    let scene = started(settings, when).await;
    scene.member(AINO).command("outing join", &BY_TRAM).await;
    scene.plan().await
}

#[tokio::test]
async fn a_rider_is_told_each_step_and_the_others_none() {
    let mut script = Script::new(started("", "today 14:00").await);
    script.fill(AINO, "Join", &BY_TRAM[..1]).await;
    script.press(AINO, "Transit").await;
    script.press(BEN, "Plan it").await;
    script.press(AINO, "My route").await;
    script.snapshot("rider_route");
    assert_has(&script.scene.route(AINO).await, "Hakaniemi");
    assert_lacks(&script.scene.card(), "Hakaniemi");
}

#[tokio::test]
async fn a_reminder_and_running_late_go_by_the_next_departure() {
    let mut script = Script::new(planned("", "today 13:00").await);
    script.open(AINO, "My route").await;
    script.press(AINO, "Remind me to leave").await;
    script.pass(40).await;
    script
        .command(AINO, "outing late", &[("minutes", "7")])
        .await;
    script.press(AINO, "My route").await;
    script.snapshot("rider_reminded_and_late");
}

#[tokio::test]
async fn a_rider_who_would_miss_the_last_tram_may_leave_early() {
    let mut script = Script::new(started(SHORT_WALKS, "today 22:00").await);
    script.command(AINO, "outing join", &BY_TRAM).await;
    script.press(BEN, "Plan it").await;
    script.press(AINO, "Is it me?").await;
    script.press(AINO, "Leave early").await;
    script.press(AINO, "My route").await;
    script.snapshot("rider_leaves_early");
}

#[tokio::test]
async fn a_rider_whom_no_tram_serves_may_find_their_own_way() {
    let mut script = Script::new(planned(SHORT_WALKS, "today 23:45").await);
    script.open(AINO, "Is it me?").await;
    script.press(AINO, "Leave early").await;
    script.open(AINO, "Is it me?").await;
    script.press(AINO, "Find your own way").await;
    script.press(AINO, "My route").await;
    script.snapshot("rider_finds_own_way");
}

#[tokio::test]
async fn a_rider_is_told_when_there_is_no_timetable() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script.command(AINO, "outing join", &BY_TRAM).await;
    script.snapshot("rider_without_timetable");
}

#[tokio::test]
async fn a_headway_a_platform_and_a_night_service_are_told_and_a_feeds_names_stay_text() {
    let scene = started("", "today 23:45").await;
    scene.add_feed(&buses("Made-up Buses", &ALL_NIGHT));
    scene.member(AINO).command("outing join", &BY_TRAM).await;
    let mut script = Script::new(scene.plan().await);
    script.press(AINO, "My route").await;
    script.snapshot("rider_at_night");
}

#[tokio::test]
async fn a_lone_ride_before_dawn_is_no_night_service() {
    let scene = started("", "today 19:00").await;
    let hours = [["03:30", "03:40"], ["04:30", "22:00"]];
    scene.add_feed(&buses("Made-up Buses", &hours));
    scene.remove_feed(demo::TRAMS);
    scene.member(AINO).command("outing join", &BY_TRAM).await;
    let route = scene.plan().await.route(AINO).await;
    assert_has(&route, "For the last ride home, leave by 21:");
}

#[tokio::test]
async fn a_new_timetable_or_none_revises_the_plan_and_tells_the_rider() {
    let mut script = Script::new(planned("", "sat 14:00").await);
    script.press(BEN, "Confirm").await;
    script.open(AINO, "My route").await;
    script.open(AINO, "Remind me to leave").await;
    script.watch_rides("The timetable is as it was").await;
    script.scene.add_feed(&buses("Made-up Buses", &ALL_NIGHT));
    script.scene.remove_feed(demo::TRAMS);
    script.watch_rides("Buses take the trams' place").await;
    script.scene.remove_feed("buses");
    script.watch_rides("The buses go too").await;
    script.snapshot("rider_with_new_timetable");
}

#[tokio::test]
async fn a_rider_whose_last_trams_are_cancelled_is_warned() {
    let mut script = Script::new(planned(SHORT_WALKS, "today 21:15").await);
    let publisher = Publisher::start().await;
    script.scene.set_live_source(&publisher.url);
    script.scene.pass(9 * HOUR).await;
    let mut trips = Vec::new();
    for line in [
        "A to Hakaniemi",
        "A to Fredrikinkatu",
        "B to Kansallisarkisto",
        "B to Simonkatu",
        "C to Eteläranta",
        "C to Lasipalatsi",
    ] {
        trips.extend(["15", "20", "25"].map(|minute| format!("{line}@23:{minute}:00")));
    }
    let cancelled: Vec<_> = trips
        .iter()
        .map(|trip| (trip.as_str(), Mishap::Cancelled))
        .collect();
    let now = demo::NOW + Minutes(9 * HOUR);
    publisher.publish(trip_updates(now.unix(), &cancelled));
    script.watch_rides("The last trams are cancelled").await;
    script.press(AINO, "My route").await;
    script.press(AINO, "My settings").await;
    script.snapshot("rider_loses_last_ride");
}

#[tokio::test]
async fn delays_and_cancellations_move_the_time_to_leave() {
    let mut script = Script::new(planned("", "today 13:00").await);
    let publisher = Publisher::start().await;
    script.scene.set_live_source(&publisher.url);
    let publish = |mishaps: &[(&str, Mishap)]| {
        publisher.publish(trip_updates(demo::NOW.unix(), mishaps));
    };
    publish(&[]);
    script.watch_rides("All is on time").await;
    script.press(AINO, "My route").await;
    script.open(AINO, "Remind me to leave").await;

    let hers = "A to Fredrikinkatu@12:50:00";
    publish(&[(hers, Mishap::Cancelled)]);
    script.watch_rides("Her tram is cancelled").await;
    let late = Mishap::Late {
        from: 0,
        seconds: 180,
    };
    publish(&[
        (hers, Mishap::Cancelled),
        ("A to Fredrikinkatu@12:45:00", late),
    ]);
    script.watch_rides("The one before it is late").await;
    script.press(AINO, "My route").await;

    script.pass(10).await;
    script.watch_rides("The data has gone stale").await;
    script.press(AINO, "My route").await;
    script.snapshot("rider_with_live_data");
}
