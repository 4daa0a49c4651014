//! Choosing among places, and what is said for each.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, Scene};

#[tokio::test]
async fn a_member_sees_other_places_and_picks_one() {
    let scene = Scene::unrated().await.gather("sight, dinner").await;
    let mut script = Script::new(scene.plan().await);
    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_these_places");

    script.open_stop(BEN, 2).await;
    script.press(BEN, "Other places").await;
    script.choose(BEN, &[""]).await;
    script.snapshot("other_places");
}

#[tokio::test]
async fn other_places_are_put_to_a_vote() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, cinema").await;
    let mut script = Script::new(scene.plan().await);
    script.open_stop(CHLOE, 1).await;
    script.open(CHLOE, "Other places").await;
    script.press(CHLOE, "Put them to a vote").await;
    script.snapshot("poll");
}

#[tokio::test]
async fn a_pinned_stop_has_other_places_too() {
    let scene = Scene::new(CHANNEL).await.gather("Ateneum").await;
    let mut script = Script::new(scene.plan().await);
    script.open_stop(AINO, 1).await;
    script.press(AINO, "Other places").await;
    script.snapshot("other_places_for_a_pinned_stop");
}

#[tokio::test]
async fn the_card_warns_where_everything_is_likely_to_be_shut() {
    let scene = Scene::unrated()
        .await
        .gather_for("museum", "sat 23:00")
        .await;
    Script::new(scene.plan().await).snapshot_card("card_likely_shut");
}

#[tokio::test]
async fn a_chat_is_sent_somewhere_new_the_next_week() {
    let scene = Scene::unrated().await.gather("dinner").await.plan().await;
    let first = scene.venues();
    scene.pass(7 * 24 * 60).await;
    let scene = scene.gather("dinner").await.plan().await;
    assert_ne!(scene.venues(), first);
}
