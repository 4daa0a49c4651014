//! Being late, elsewhere or turned away while the group is out.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, DEV, Scene, UNTIL_START};

#[tokio::test]
async fn before_the_start_a_member_can_be_late() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.press(BEN, "On the day").await;
    script.snapshot("day_panel_before_the_start");

    script.press(BEN, "I'm running late").await;
    script.press(BEN, "I'm somewhere else").await;
    script.snapshot("forms_on_the_day");

    script.pass(UNTIL_START - 30).await;
    script
        .fill(BEN, "I'm running late", &[("minutes", "15")])
        .await;
    script.snapshot("running_late");

    script.command(BEN, "outing route", &[]).await;
    script.snapshot("route_when_late");

    script
        .command(BEN, "outing late", &[("minutes", "50")])
        .await;
    script.snapshot("late_enough_to_miss_a_stop");

    script
        .command(BEN, "outing late", &[("minutes", "0")])
        .await;
    script.snapshot("on_time_after_all");
}

#[tokio::test]
async fn the_group_is_at_its_first_stop() {
    let mut script = Script::new(Scene::under_way(CHANNEL).await);
    script.snapshot_card("card_under_way");

    script.press(BEN, "On the day").await;
    script.snapshot("day_panel_under_way");

    script.open(BEN, "Change plan").await;
    script.choose(BEN, &["1."]).await;
    script.snapshot("stop_panel_at_the_stop");

    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_under_way");

    script.command(BEN, "outing veto", &[("stop", "1")]).await;
    script.press(BEN, "It's full or shut").await;
    script.snapshot("turned_away");
}

#[tokio::test]
async fn the_group_stays_skips_and_moves_on() {
    let mut script = Script::new(Scene::under_way(CHANNEL).await);
    script.press(AINO, "Stay 30 min longer").await;
    script.snapshot("stayed_longer");

    script.open(AINO, "On the day").await;
    script.press(AINO, "Skip").await;
    script.snapshot("skipped");

    script.press(AINO, "We're at").await;
    script.snapshot("arrived");

    script.open(AINO, "Change plan").await;
    script.choose(AINO, &["1."]).await;
    script.press(AINO, "On the day").await;
    script.snapshot("panels_at_the_last_stop");

    script
        .command(AINO, "outing arrived", &[("stop", "1")])
        .await;
    script
        .command(AINO, "outing change", &[("stop", "1"), ("activity", "bar")])
        .await;
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "today 18:00")])
        .await;
    script
        .press_by_id(AINO, r#"1|1|{"own":{"last_stop":1}}"#, &[])
        .await;
    script
        .press_by_id(AINO, r#"1|1|{"decide":"event"}"#, &[])
        .await;
    script.press(AINO, "Why this plan?").await;
    script.snapshot("refused_after_arriving");
}

#[tokio::test]
async fn members_come_and_go() {
    let mut script = Script::new(Scene::under_way(CHANNEL).await);
    script.open(BEN, "On the day").await;
    script
        .fill(BEN, "I'm somewhere else", &[("place", "Mikonkatu 25")])
        .await;
    script.snapshot("somewhere_else");

    script.press(BEN, "My settings").await;
    script
        .command(BEN, "outing here", &[("place", "Espresso House")])
        .await;
    script.snapshot("somewhere_else_with_rivals");

    script.open(CHLOE, "On the day").await;
    script.press(CHLOE, "I'm leaving after this").await;
    script.press(CHLOE, "My route").await;
    script.snapshot("leaving_after_this");

    script.pass(30).await;
    script
        .command(DEV, "outing join", &[("from", "Mikonkatu 25")])
        .await;
    script.snapshot("joined_under_way");

    script.command(AINO, "outing leave", &[]).await;
    script.snapshot("left_under_way");
}

#[tokio::test]
async fn a_member_can_join_after_the_last_stop_is_over() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script.scene.pass(UNTIL_START + 50).await;
    script
        .command(DEV, "outing join", &[("from", "Mikonkatu 25")])
        .await;
    script.command(DEV, "outing route", &[]).await;
    script.press(DEV, "Why this plan?").await;
    script.snapshot("joined_too_late");
}
