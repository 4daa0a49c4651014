//! The preference panel, on its two pages.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, Scene};

#[tokio::test]
async fn preferences_can_be_set_outside_an_outing() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.command(AINO, "outing prefs", &[]).await;
    script.snapshot("prefs_outside_an_outing");

    script.press(AINO, "Likes and limits").await;
    script.snapshot("form_likes_outside_an_outing");

    script.press(AINO, "Stops, roads and maps").await;
    script.snapshot("more_prefs_outside_an_outing");

    script
        .command(
            AINO,
            "outing prefs",
            &[
                ("min_stars", "4.2"),
                ("max_price", "3"),
                ("max_minutes", "75"),
            ],
        )
        .await;
    script.snapshot("prefs_by_command");
}

#[tokio::test]
async fn every_preference_shows_on_the_panel() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("restaurant, park, bar")
        .await;
    let mut script = Script::new(scene);
    script.press(BEN, "Preferences").await;
    script.snapshot("prefs_in_an_outing");

    script.choose(BEN, &["At least 4 stars"]).await;
    script.choose(BEN, &["up to $$"]).await;
    script.press(BEN, "Bike").await;
    script.snapshot("prefs_stars_budget_and_mode");

    script.choose(BEN, &["Vegan", "Wifi"]).await;
    script.press(BEN, "Always allow unconfirmed places").await;
    script.snapshot("prefs_needs");

    script
        .fill(
            BEN,
            "Likes and limits",
            &[
                ("likes", "Italian, sushi"),
                ("dislikes", "burger"),
                ("max_minutes", "1h30"),
                ("home_by", "11pm"),
            ],
        )
        .await;
    script.press(BEN, "Likes and limits").await;
    script.snapshot("prefs_likes_and_limits");

    script.press(BEN, "Stops, roads and maps").await;
    script.choose(BEN, &["Avoid"]).await;
    script.choose(BEN, &["Apple"]).await;
    script.snapshot("more_prefs_in_an_outing");

    script.choose(BEN, &["2. Park", "3. Bar"]).await;
    script.snapshot("stops_chosen");
}

#[tokio::test]
async fn every_need_has_its_words() {
    let scene = Scene::new(CHANNEL).await.gather("restaurant").await;
    let mut script = Script::new(scene.plan().await);
    script.open_preferences(BEN).await;
    for need in [
        "Step-free",
        "children",
        "Vegetarian",
        "Vegan",
        "Halal",
        "Gluten-free",
        "Outdoor seating",
        "Dogs",
        "Wifi",
        "Parking",
    ] {
        script.choose(BEN, &[need]).await;
        let name = need.to_lowercase().replace([' ', '-'], "_");
        script.snapshot(&format!("need_{name}"));
    }
}

#[tokio::test]
async fn a_preference_that_cannot_be_kept_is_refused() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script
        .command(BEN, "outing prefs", &[("min_stars", "7")])
        .await;
    script
        .command(BEN, "outing prefs", &[("max_price", "cheap")])
        .await;
    script.open_preferences(BEN).await;
    script
        .fill(BEN, "Likes and limits", &[("max_minutes", "2000")])
        .await;
    script
        .fill(BEN, "Likes and limits", &[("max_minutes", "ages")])
        .await;
    script
        .fill(
            BEN,
            "Likes and limits",
            &[
                ("max_minutes", ""),
                ("likes", "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p"),
            ],
        )
        .await;
    script
        .fill(
            BEN,
            "Likes and limits",
            &[
                ("likes", ""),
                ("dislikes", "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p"),
            ],
        )
        .await;
    script
        .fill(
            BEN,
            "Likes and limits",
            &[("dislikes", ""), ("home_by", "late")],
        )
        .await;
    script.snapshot("refused_preferences");
}
