//! The "Good to know" lines of a card.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, CHANNEL, FIRST_THREE, Scene, UNTIL_START};

#[tokio::test]
async fn the_calendar_gives_warnings() {
    let scene = Scene::new(CHANNEL).await.gather("park, cafe, park").await;
    let mut script = Script::new(scene.plan().await);
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "1 December 17:00")])
        .await;
    script.snapshot("remark_dark");

    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "6 December 12:00")])
        .await;
    script.snapshot("remark_holiday");
}

#[tokio::test]
async fn the_small_hours_give_a_warning() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "2 bars"), ("when", "tomorrow 2am")],
        )
        .await;
    script.scene.join(AINO).await;
    script.open(AINO, "Plan it").await;
    script.snapshot_card("remark_small_hours");
}

#[tokio::test]
async fn a_start_that_cannot_be_made_can_be_put_off() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script.scene.pass(UNTIL_START - 1).await;
    script.press(AINO, "Plan it").await;
    script.snapshot("remark_late");

    let later = script.see(AINO, "later");
    script.press(AINO, "later").await;
    script.press_seen(&later).await;
    script.snapshot("start_put_off");
}

#[tokio::test]
async fn traffic_is_allowed_for() {
    let settings = "[[traffic.rush_hours]]\n\
        hours = '24/7'\n\
        slowdown_percent = { primary = 300, secondary = 300, tertiary = 300, street = 300 }";
    let scene = Scene::with_settings(CHANNEL, settings).await;
    let mut script = Script::new(scene.gather("cafe, bar").await);
    for persona in FIRST_THREE {
        script.scene.member(persona).press("Car").await.unwrap();
    }
    script.open(AINO, "Plan it").await;
    script.snapshot_card("remark_traffic");

    script
        .command(
            AINO,
            "outing change",
            &[("stop", "1"), ("venue", "Cafe Esplanad")],
        )
        .await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "2"), ("venue", "Teerenpeli")],
        )
        .await;
    script.snapshot_card("remark_traffic_with_pinned_places");
}
