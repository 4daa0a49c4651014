//! Help, routes, links, files and server events.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, Scene, UNTIL_START};

#[tokio::test]
async fn help_leads_to_a_new_outing() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.command(AINO, "outing help", &[]).await;
    script.snapshot("help");

    script.press(AINO, "New outing").await;
    script.snapshot("form_new_outing");

    script
        .fill(
            AINO,
            "New outing",
            &[("stops", "cafe"), ("when", "in 2 hours")],
        )
        .await;
    script.snapshot("created_by_form");
}

#[tokio::test]
async fn a_plan_can_be_taken_elsewhere() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar").await;
    let mut script = Script::new(scene.plan().await);
    script.open(BEN, "More").await;
    script.press(BEN, "Save").await;
    script.snapshot("share_two_stops");

    script.press(BEN, "Add to my calendar").await;
    script.snapshot("calendar_file");

    script.open(BEN, "More").await;
    script.open(BEN, "Save").await;
    script.press(BEN, "GPX track").await;
    script.snapshot("gpx_file");

    script.open(BEN, "More").await;
    script.open(BEN, "Save").await;
    script.press(BEN, "Make a server event").await;
    script.open(AINO, "More").await;
    script.open(AINO, "Save").await;
    script.press(AINO, "Make a server event").await;
    script.snapshot("server_event_made");

    script.command(AINO, "outing veto", &[("stop", "2")]).await;
    script.snapshot("server_event_follows");

    script.command(AINO, "outing cancel", &[]).await;
    script.snapshot("server_event_deleted");
}

#[tokio::test]
async fn a_route_follows_the_members_mode_and_map_app() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.press(BEN, "My route").await;
    script.snapshot("route_on_foot");

    script
        .command(
            BEN,
            "outing join",
            &[
                ("from", "Bulevardi 7"),
                ("to", "Mikonkatu 25"),
                ("mode", "bike"),
            ],
        )
        .await;
    script.open_preferences(BEN).await;
    script.open(BEN, "Stops, roads and maps").await;
    script.choose(BEN, &["Apple"]).await;
    script.command(BEN, "outing route", &[]).await;
    script.snapshot("route_by_bike_with_apple_maps");

    script.choose(BEN, &["OpenStreetMap"]).await;
    script.command(BEN, "outing status", &[]).await;
    script.command(BEN, "outing route", &[]).await;
    script.snapshot("links_in_openstreetmap");
}

#[tokio::test]
async fn a_reminder_comes_as_a_direct_message() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script.open(BEN, "My route").await;
    script.press(BEN, "Remind me to leave").await;
    script.pass(UNTIL_START - 5).await;
    script.snapshot("reminder");
}
