//! Cancelling, finishing, lapsing, rating and repeating.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, DAY, ELIF, HOUR, Scene};

#[tokio::test]
async fn an_outing_is_called_off() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open(BEN, "Change plan").await;
    script.press(BEN, "Call it off").await;
    script.open(AINO, "Change plan").await;
    script.press(AINO, "Call it off").await;
    script.snapshot("asked_to_cancel");

    script.press(AINO, "Yes, call it off").await;
    script.snapshot_card("cancelled");

    script.command(BEN, "outing status", &[]).await;
    script.command(BEN, "outing plan", &[]).await;
    script.press_by_id(BEN, r#"1|1|"join""#, &[]).await;
    script
        .press_by_id(BEN, r#"1|1|{"look":{"ratings":0}}"#, &[])
        .await;
    script.press_by_id(BEN, r#"1|1|{"own":"route"}"#, &[]).await;
    script.snapshot("after_cancelling");
}

#[tokio::test]
async fn a_moderator_can_call_it_off() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script
        .command(ELIF.made_moderator(), "outing cancel", &[])
        .await;
    script.snapshot("cancelled_by_a_moderator");
}

#[tokio::test]
async fn an_outing_is_finished_and_rated() {
    let mut script = Script::new(Scene::under_way(CHANNEL).await);
    script.open(BEN, "On the day").await;
    script.press(BEN, "We're done").await;
    script.press(AINO, "We're done").await;
    script.snapshot_card("finished");

    script.press(BEN, "A 4★").await;
    script.press(ELIF, "A 1★").await;
    script.snapshot("rated_from_the_invitation");

    script.press(BEN, "Rate the places").await;
    script.press(BEN, "A 5★").await;
    script.snapshot("rated_in_private");

    script
        .command(BEN, "outing rate", &[("stop", "2"), ("stars", "3.5")])
        .await;
    script
        .command(BEN, "outing rate", &[("stop", "2"), ("stars", "0.5")])
        .await;
    script
        .command(BEN, "outing rate", &[("stop", "2"), ("stars", "9")])
        .await;
    script.snapshot("rated_by_command");

    script.press_by_id(BEN, r#"1|1|{"own":"day"}"#, &[]).await;
    script.press_by_id(BEN, r#"1|1|{"own":"route"}"#, &[]).await;
    script.snapshot("after_finishing");

    script.press(BEN, "Again").await;
    script.snapshot("form_again");
}

#[tokio::test]
async fn six_places_are_rated_on_two_pages() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("3 cafes 10m, 3 bars 10m")
        .await;
    let mut script = Script::new(scene.plan().await);
    script.press(AINO, "Change plan").await;
    script.press_by_id(AINO, r#"1|1|"finish""#, &[]).await;
    script.snapshot("edit_panel_with_six_stops");

    script.pass(5 * HOUR).await;
    script.snapshot_card("ended_by_the_clock");

    script.press(BEN, "Rate the places").await;
    script.press(BEN, "The other places").await;
    script.snapshot("rating_pages");
}

#[tokio::test]
async fn an_outing_lapses_and_is_forgotten() {
    let settings = "[outings]\nidle_days = 1\ndelete_after_days = 2";
    let mut script = Script::new(Scene::with_settings(CHANNEL, settings).await);
    script
        .command(
            AINO,
            "outing new",
            &[
                ("stops", "cafe 4+ 20 reviews, dinner"),
                ("title", "Some day"),
            ],
        )
        .await;
    script.scene.join(AINO).await;
    script.pass(DAY + HOUR).await;
    script.snapshot_card("lapsed");

    script.press(AINO, "Again").await;
    script
        .press_by_id(AINO, r#"1|1|{"own":"route"}"#, &[])
        .await;
    script.snapshot("after_lapsing");

    script.pass(3 * DAY).await;
    script.press(AINO, "Again").await;
    script.snapshot("too_old_to_remember");
}
