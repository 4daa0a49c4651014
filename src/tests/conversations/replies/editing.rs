//! Changing the stops, the start and the roads, and undoing it.

use super::script::Script;
use crate::tests::conversations::scene::{
    AINO, BEN, CHANNEL, CHLOE, FIRST_THREE, HOUR, Scene, UNTIL_START,
};

#[tokio::test]
async fn the_panels_and_forms_offer_what_can_be_changed() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.press(BEN, "Change plan").await;
    script.snapshot("edit_panel");

    script.press(BEN, "Add a stop").await;
    script.press(BEN, "Time and name").await;
    script.press(BEN, "Walk between stops").await;
    script.press(BEN, "Closed street or area").await;
    script.snapshot("forms_for_the_outing");

    script.choose(BEN, &["1."]).await;
    script.open(BEN, "Back").await;
    script.choose(BEN, &["2."]).await;
    script.open(BEN, "Back").await;
    script.choose(BEN, &["3."]).await;
    script.snapshot("stop_panels");

    script.press(BEN, "Activity, place or length").await;
    script.snapshot("form_change_a_stop");
}

#[tokio::test]
async fn stops_can_be_changed_before_there_is_a_plan() {
    let scene = Scene::new(CHANNEL).await.gather("cafe 4+").await;
    let mut script = Script::new(scene);
    script.press(BEN, "Change plan").await;
    script.choose(BEN, &["1."]).await;
    script.snapshot("edit_panels_before_a_plan");

    script
        .command(
            BEN,
            "outing change",
            &[("stop", "1"), ("venue", "Cafe Esplanad")],
        )
        .await;
    script.command(BEN, "outing undo", &[]).await;
    script.snapshot("change_before_a_plan");
}

#[tokio::test]
async fn each_change_to_a_stop_is_told_to_the_group() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open_stop(BEN, 3).await;
    script.press(BEN, "Veto").await;
    script.snapshot("vetoed");

    script.press(CHLOE, "Undo").await;
    script.snapshot("undone");

    script.open_stop(BEN, 1).await;
    script.press(BEN, "Pin this place").await;
    script.snapshot("pinned");

    script.open(BEN, "Change plan").await;
    script.choose(BEN, &["1."]).await;
    script.press(BEN, "Activity, place or length").await;
    script.press(BEN, "Unpin").await;
    script.snapshot("unpinned");

    script.open_stop(BEN, 1).await;
    script.press(BEN, "Stay 30 min longer").await;
    script.snapshot("lengthened");

    script.open_stop(BEN, 2).await;
    script.press(BEN, "Move later").await;
    script.snapshot("moved_later");

    script.open_stop(BEN, 3).await;
    script.press(BEN, "Remove").await;
    script.snapshot("removed");

    script.open(BEN, "Change plan").await;
    script
        .fill(BEN, "Add a stop", &[("stops", "ice cream, museum")])
        .await;
    script.snapshot("added");
}

#[tokio::test]
async fn a_stop_can_be_changed_by_command() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar").await;
    let mut script = Script::new(scene.plan().await);
    script
        .command(
            BEN,
            "outing change",
            &[("stop", "2"), ("activity", "sushi")],
        )
        .await;
    script.snapshot("activity_changed");

    script
        .command(
            BEN,
            "outing change",
            &[("stop", "1"), ("venue", "Cafe Esplanad"), ("minutes", "20")],
        )
        .await;
    script.snapshot("venue_and_length_changed");

    script
        .command(BEN, "outing change", &[("stop", "2"), ("min_stars", "3.5")])
        .await;
    script
        .command(BEN, "outing change", &[("stop", "2"), ("min_stars", "0")])
        .await;
    script.snapshot("minimum_rating_changed");
}

#[tokio::test]
async fn the_start_and_the_name_can_be_changed() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script.open(BEN, "Change plan").await;
    script
        .fill(BEN, "Time and name", &[("title", "Coffee time")])
        .await;
    script.snapshot("renamed");

    script
        .fill(BEN, "Time and name", &[("when", "tomorrow 15:00")])
        .await;
    script.snapshot("start_moved");

    script.open(BEN, "Change plan").await;
    script.fill(BEN, "Time and name", &[("when", "")]).await;
    script.snapshot("start_cleared");
}

#[tokio::test]
async fn roads_can_be_closed_and_reopened() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar").await;
    let mut script = Script::new(scene.plan().await);
    script
        .command(BEN, "outing avoid", &[("place", "Aleksanterinkatu")])
        .await;
    script.snapshot("street_closed");

    script
        .command(
            BEN,
            "outing avoid",
            &[("place", "Keskuskatu 7"), ("meters", "60")],
        )
        .await;
    script.snapshot_card("area_avoided");

    script.press(BEN, "Change plan").await;
    script.press(BEN, "Reopen roads").await;
    script.snapshot("roads_reopened");
}

#[tokio::test]
async fn drivers_can_park_once_and_walk() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar, bar").await;
    let mut script = Script::new(scene);
    for persona in FIRST_THREE {
        script.scene.member(persona).press("Car").await.unwrap();
    }
    script.open(AINO, "Plan it").await;
    script.snapshot_card("card_for_drivers");

    script.press(AINO, "Park once and walk").await;
    script.snapshot("parked_once");

    script.press(BEN, "My route").await;
    script.snapshot("route_back_to_the_car");

    script.open(BEN, "Change plan").await;
    script
        .fill(BEN, "Walk between stops", &[("minutes", "")])
        .await;
    script.snapshot("walking_together_ended");

    script.command(BEN, "outing undo", &[]).await;
    script.pass(UNTIL_START + HOUR).await;
    script.open(BEN, "Change plan").await;
    script
        .fill(BEN, "Walk between stops", &[("minutes", "0")])
        .await;
    script.snapshot("car_left_behind");
}

#[tokio::test]
async fn an_outdated_button_changes_nothing() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open_stop(BEN, 2).await;
    let veto = script.see(BEN, "Veto");
    let remove = script.see(BEN, "Remove");
    let postpone = script.see(BEN, "Move later");
    script.open(BEN, "Veto").await;
    let undo = script.see(BEN, "Undo");
    script.press_seen(&veto).await;
    script.open_stop(CHLOE, 3).await;
    script.open(CHLOE, "Remove").await;
    script.press_seen(&undo).await;
    script.press_seen(&postpone).await;
    script.open_stop(CHLOE, 2).await;
    script.open(CHLOE, "Remove").await;
    script.press_seen(&remove).await;
    script.open_stop(CHLOE, 1).await;
    script
        .press_by_id(CHLOE, r#"1|1|{"edit":{"remove":1}}"#, &[])
        .await;
    script.snapshot("outdated_buttons");
}
