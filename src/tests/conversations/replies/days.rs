//! Bookings, free order, places of one's own, and finding a time.

use super::script::Script;
use crate::chat::Input;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, DEV, GROUP_DM, Scene};

#[tokio::test]
async fn a_home_is_a_stop_once_its_owner_agrees() {
    let mut script = Script::new(Scene::new(GROUP_DM).await);
    let options = [
        ("stops", "dinner, then end at my place"),
        ("when", "today 18:00"),
    ];
    script.command(AINO, "outing new", &options).await;
    script.scene.join(AINO).await;
    script.scene.join(BEN).await;
    script.press(AINO, "Plan it").await;
    script
        .fill(AINO, "Use my place", &[("place", "Unioninkatu 999")])
        .await;
    script
        .fill(AINO, "Use my place", &[("place", "Unioninkatu 45")])
        .await;
    script.command(AINO, "outing leave", &[]).await;
    script.snapshot("hosting");
}

#[tokio::test]
async fn the_group_finds_a_time() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    let too_many = [
        ("stops", "museum"),
        ("when", "tomorrow 1pm or 2pm or 3pm or 4pm or 5pm or 6pm"),
    ];
    script.command(AINO, "outing new", &too_many).await;
    let options = [
        ("stops", "museum, cafe"),
        ("when", "tomorrow 2-5pm or 10pm or tue 11am"),
    ];
    script.command(AINO, "outing new", &options).await;
    script.choose(BEN, &["22:00", "11:00"]).await;
    for persona in [AINO, BEN, CHLOE] {
        script.scene.join(persona).await;
    }
    script.choose(AINO, &["22:00", "11:00"]).await;
    script.press(AINO, "Plan it").await;
    script.choose(CHLOE, &["None of these"]).await;
    script.show_card();
    script.open(AINO, "Confirm").await;
    script
        .press_by_id(DEV, &times_control(&script), &["none"])
        .await;
    script.press(CHLOE, "My route").await;
    script.press(CHLOE, "I can come after all").await;
    script.snapshot("finding_a_time");
}

fn times_control(script: &Script) -> String {
    let Ok(Input::Press { control, .. }) = script.scene.member(AINO).button("Join") else {
        panic!("the card has no Join");
    };
    control.replace("join", "times")
}

#[tokio::test]
async fn an_end_time_can_be_set_and_can_be_too_soon() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open(AINO, "Change plan").await;
    script
        .fill(
            AINO,
            "Time and name",
            &[("when", "today 14:00 until 16:40")],
        )
        .await;
    script.press(AINO, "less at stop").await;
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "today 14:00")])
        .await;
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "tomorrow or tue 2pm")])
        .await;
    script.snapshot("end_time");
}

#[tokio::test]
async fn an_order_that_doubles_back_is_offered_a_better_one() {
    let stops = "Bulevardi 7 20m, Unioninkatu 45 20m, Yrjönkatu 29 20m, Fabianinkatu 12 20m";
    let mut script = Script::new(Scene::new(CHANNEL).await.gather(stops).await.plan().await);
    script.show_card();
    script.press(BEN, "More").await;
    script.press(BEN, "Best order").await;
    script.open(BEN, "Change plan").await;
    script.press(BEN, "Any order").await;
    script
        .suggest(
            BEN,
            "outing new",
            &[("stops", "museum and park in any order, then dinner")],
        )
        .await;
    script
        .command(
            BEN,
            "outing new",
            &[("stops", "drinks, lunch, museum, these in any order")],
        )
        .await;
    script.snapshot("any_order");
}

#[tokio::test]
async fn running_late_cuts_what_comes_before_a_booking() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("cafe, park, then the 4pm film")
        .await
        .plan()
        .await;
    let mut script = Script::new(scene);
    script.show_card();
    script.open(AINO, "Confirm").await;
    script.scene.pass(155).await;
    script
        .command(AINO, "outing arrived", &[("stop", "1")])
        .await;
    script
        .command(BEN, "outing late", &[("minutes", "45")])
        .await;
    script.snapshot_card("late_for_a_booking");
}
