//! `/me`: a member's home, all that is held on them, and erasing it.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, DEV, ELIF, Scene};

#[tokio::test]
async fn a_home_is_saved_and_cleared() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.command(AINO, "me show", &[]).await;
    script.snapshot("me_show_nothing");

    script.press(AINO, "Set my home").await;
    script
        .fill(AINO, "Set my home", &[("place", "Unioninkatu 45")])
        .await;
    script.snapshot("home_set");

    script
        .command(AINO, "me home", &[("place", "Espresso House")])
        .await;
    script
        .command(AINO, "me home", &[("place", "Mikonkatu 303")])
        .await;
    script.snapshot("home_in_doubt");

    script.command(AINO, "me show", &[]).await;
    script.press(AINO, "Clear saved places").await;
    script.snapshot("saved_places_cleared");
}

#[tokio::test]
async fn all_that_is_held_is_shown_and_erased() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    let ben = script.scene.member(BEN);
    ben.press("Save as home").await.unwrap();
    ben.fill("Change places", &[("from", DEV.home), ("to", ELIF.home)])
        .await
        .unwrap();
    for label in ["Save this place", "Bike", "Remind me", "Preferences"] {
        ben.press(label).await.unwrap();
    }
    for choice in ["At least 3 ", "up to $$$", "Step-free"] {
        ben.choose(&[choice]).await.unwrap();
    }
    let tastes = [
        ("likes", "sushi"),
        ("dislikes", "pub"),
        ("max_minutes", "90"),
        ("home_by", "23:00"),
    ];
    ben.fill("Likes and limits", &tastes).await.unwrap();
    ben.press("Stops, roads and maps").await.unwrap();
    ben.choose(&["Avoid"]).await.unwrap();
    ben.command("outing rate", &[("stop", "1"), ("stars", "4")])
        .await;
    ben.command("outing new", &[("stops", "bar")]).await;
    script.command(BEN, "me show", &[]).await;
    script.snapshot("me_show_everything");

    script.command(BEN, "me forget", &[]).await;
    script.press(BEN, "Delete").await;
    script.command(BEN, "me show", &[]).await;
    script.snapshot("forgotten");
}
