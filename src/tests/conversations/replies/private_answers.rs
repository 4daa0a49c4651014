//! The wait for a private answer, and the organiser's ways round it.

use super::script::Script;
use crate::outing::Chat;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, GROUP_DM, Scene};

/// Ben needs what no cafe is known to have, and insists on it.
async fn waiting(chat: Chat) -> Script {
    let mut script = Script::new(Scene::new(chat).await.gather("cafe, park").await);
    let ben = script.scene.member(BEN);
    ben.command("outing prefs", &[]).await;
    ben.choose(&["Halal"]).await.unwrap();
    script.press(AINO, "Plan it").await;
    script.open(BEN, "My settings").await;
    script.press(BEN, "I insist").await;
    script
}

#[tokio::test]
async fn the_organiser_can_plan_anyway_and_the_owner_can_insist() {
    let mut script = waiting(CHANNEL).await;
    script.snapshot("waiting_for_a_private_answer");

    script.press(CHLOE, "Go on without waiting").await;
    script.press(AINO, "Go on without waiting").await;
    let plan_anyway = script.see(AINO, "Plan anyway");
    script.press_seen(&plan_anyway).await;
    script.press_seen(&plan_anyway).await;
    script.snapshot("planned_anyway");

    script.press(BEN, "My settings").await;
    let insist = script.see(BEN, "I insist");
    script.press_seen(&insist).await;
    script.press_seen(&insist).await;
    script.snapshot("insisted");
}

#[tokio::test]
async fn the_organiser_can_leave_out_the_stop() {
    let mut script = waiting(GROUP_DM).await;
    script.snapshot("waiting_in_a_group_dm");

    script.open(AINO, "Go on without waiting").await;
    script.press(AINO, "Leave out").await;
    script.snapshot("went_on_without_a_stop");
}

#[tokio::test]
async fn a_private_change_in_a_group_dm_is_news_at_the_next_press() {
    let mut script = Script::new(
        Scene::new(GROUP_DM)
            .await
            .gather("restaurant")
            .await
            .plan()
            .await,
    );
    script.scene.member(AINO).press("Remind me").await.unwrap();
    script.open_preferences(BEN).await;
    script.choose(BEN, &["Step-free"]).await;
    script.press(CHLOE, "My settings").await;
    script.press(BEN, "My route").await;
    script.snapshot("private_change_in_a_group_dm");

    script.pass(20).await;
    script.open_preferences(BEN).await;
    script.choose(BEN, &["Vegan"]).await;
    script.snapshot("private_change_after_the_tokens_expired");
}

#[tokio::test]
async fn a_true_trip_can_break_a_limit_that_the_plan_keeps() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    // The middle of Chloé's neighbourhood is by the cafe, and her door is two minutes off.
    for limit in ["2", "0"] {
        script
            .command(CHLOE, "outing prefs", &[("max_minutes", limit)])
            .await;
    }
    script
        .fill(
            CHLOE,
            "Likes and limits",
            &[("home_by", "2027-06-09T14:45:50+03:00")],
        )
        .await;
    script.snapshot("true_trip_breaks_a_limit");
}

#[tokio::test]
async fn nobody_can_put_a_closure_on_their_home_or_name_an_unclear_stop() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    let home = [("place", BEN.home)];
    script.scene.member(BEN).command("me home", &home).await;
    script
        .command(BEN, "outing avoid", &[("place", "home")])
        .await;
    script.snapshot("refused_closure_at_home");

    script.command(BEN, "outing veto", &[("stop", "zoo")]).await;
    script
        .command(BEN, "outing veto", &[("stop", "park")])
        .await;
    script.snapshot("stop_typed_as_text");
}

#[tokio::test]
async fn a_long_outing_has_links_for_a_phone() {
    let stops = "cafe 20m, park 20m, museum 20m, restaurant 20m, bar 20m, bar 20m";
    let scene = Scene::new(CHANNEL).await.gather(stops).await;
    let mut script = Script::new(scene.plan().await);
    script.snapshot_card("card_with_links_for_a_phone");
}
