//! Ending, rating, repeating and erasing.

use super::scene::{AINO, BEN, CHANNEL, DAY, ELIF, GROUP_DM, HOUR, Scene, assert_has, assert_told};
use crate::outing::{Chat, ChatId, ServerId};

#[tokio::test]
async fn an_outing_ends_by_itself_and_again_starts_one_like_it() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        scene.pass(6 * HOUR).await;
        // A group DM hears of it at the next press.
        scene.member(AINO).press("My route").await.unwrap();
        assert_has(&scene.card(), "This outing is over.");
        assert_has(&scene.news().text, "How was");

        let start = [("when", "tomorrow 14:00")];
        scene.member(BEN).fill("Again", &start).await.unwrap();
        assert_has(&scene.card(), "CAFE, PARK AND BAR");
        assert_has(&scene.card(), "Organised by Ben");
    }
}

#[tokio::test]
async fn ratings_feed_that_servers_plans_and_no_others() {
    let mut scene = Scene::unrated().await.gather("cafe").await.plan().await;
    let disliked = scene.venues();
    scene.pass(5 * HOUR).await;
    let answer = scene.member(ELIF).press("1★").await.unwrap();
    assert_told(&answer, "Only people who were in");
    let answer = scene.member(BEN).press("1★").await.unwrap();
    assert_told(&answer, "1 out of 5");

    let same_server = Chat {
        id: ChatId(7),
        ..CHANNEL
    };
    let other_server = Chat {
        id: ChatId(8),
        server: Some(ServerId(9)),
        ..CHANNEL
    };
    for (chat, is_avoided) in [(same_server, true), (other_server, false)] {
        scene.chat = chat;
        scene = scene
            .gather_for("cafe", "tomorrow 14:00")
            .await
            .plan()
            .await;
        assert_eq!(scene.venues() != disliked, is_avoided);
    }
}

#[tokio::test]
async fn places_are_erased_a_day_after_the_end_and_the_rest_after_two_months() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    scene.pass(DAY).await;
    assert_told(&ben.command("me show", &[]).await, "Bulevardi 7");
    scene.pass(DAY).await;
    assert_told(&ben.command("me show", &[]).await, "none of your places");
    scene.pass(60 * DAY).await;
    assert_told(&ben.command("me show", &[]).await, "Nothing at all");
    assert_told(&ben.press("Again").await.unwrap(), "too old");
}
