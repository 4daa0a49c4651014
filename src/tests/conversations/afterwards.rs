//! Ending, rating, repeating and erasing.

use super::*;
use crate::outing::ServerId;

const DAY: u32 = 24 * 60;

#[tokio::test]
async fn an_outing_ends_by_itself_and_again_starts_one_like_it() {
    for scene in Scene::under_way().await {
        scene.local.pass(6 * 60).await;
        // A group DM hears of it at the next press.
        scene.user(0).press("My route").await.unwrap();
        assert_has(&scene.card(), "This outing is over.");
        assert_has(&scene.news().text, "How was");
        scene
            .user(1)
            .fill("Again", &[("when", "tomorrow 14:00")])
            .await
            .unwrap();
        assert_has(&scene.card(), "CAFE, PARK AND BAR");
        assert_has(&scene.card(), "Organised by Ben");
    }
}

#[tokio::test]
async fn ratings_feed_that_servers_plans_and_no_others() {
    let mut scene = Scene::unrated().await.gather("cafe").await;
    scene.user(0).press("Plan it").await.unwrap();
    let disliked = scene.venues();
    scene.local.pass(5 * 60).await;
    assert_has(
        &said(&scene.user(4).press("1★").await.unwrap()),
        "Only people who were in",
    );
    assert_has(
        &said(&scene.user(1).press("1★").await.unwrap()),
        "1 out of 5",
    );
    for (chat, is_avoided) in [
        (
            Chat {
                id: ChatId(7),
                ..CHANNEL
            },
            true,
        ),
        (
            Chat {
                id: ChatId(8),
                server: Some(ServerId(9)),
                ..CHANNEL
            },
            false,
        ),
    ] {
        scene.chat = chat;
        scene
            .user(0)
            .command(
                "outing new",
                &[("stops", "cafe"), ("when", "tomorrow 14:00")],
            )
            .await;
        for index in 0..3 {
            scene.join(index).await;
        }
        scene.user(0).press("Plan it").await.unwrap();
        assert_eq!(scene.venues() != disliked, is_avoided);
    }
}

#[tokio::test]
async fn places_are_erased_a_day_after_the_end_and_the_rest_after_two_months() {
    let scene = Scene::planned(CHANNEL).await;
    let holdings = async || said(&scene.user(1).command("me show", &[]).await);
    scene.local.pass(DAY).await;
    assert_has(&holdings().await, "Bulevardi 7");
    scene.local.pass(DAY).await;
    assert_has(&holdings().await, "none of your places");
    scene.local.pass(60 * DAY).await;
    assert_has(&holdings().await, "Nothing at all");
    assert_has(
        &said(&scene.user(1).press("Again").await.unwrap()),
        "too old",
    );
}
