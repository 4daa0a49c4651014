//! Stops that are typed in everyday words.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, CHANNEL, Scene};

#[tokio::test]
async fn the_card_shows_what_was_understood_and_the_writer_what_was_not() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    let stops = "cosy vegan dinner near Bulevardi, no pizza, then musesum-ish stuff, bowlarama, zoo and a movie at 9 with Paul";
    script
        .command(AINO, "outing new", &[("stops", stops)])
        .await;
    script.snapshot("own_words");

    let stops = "ethiopian, cheap drinks until 11pm near my place, 2 3 then thai tomorrow";
    script
        .command(
            AINO,
            "outing new",
            &[("stops", stops), ("when", "sun 2-4pm")],
        )
        .await;
    script.snapshot("own_words_with_no_effect");
}

#[tokio::test]
async fn a_guess_is_one_press_away() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cinematheque"), ("title", "Films")],
        )
        .await;
    script.press(AINO, "➕ cinema").await;
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Add a stop", &[("stops", "pizzicato, bar")])
        .await;
    script.press(AINO, "➕ pizza").await;
    script.snapshot("guesses");
}

#[tokio::test]
async fn what_is_understood_shows_while_typing() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    for typed in [
        "sushi or thai, then a movie at 8",
        "Abendessen und dann Kn",
        "quidditch",
    ] {
        script
            .suggest(AINO, "outing new", &[("stops", typed)])
            .await;
    }
    for typed in ["", "morgen um 8", "Christmas Eve 6pm"] {
        script
            .suggest(AINO, "outing new", &[("stops", "drinks"), ("when", typed)])
            .await;
    }
    script.snapshot("suggest_own_words");
}

#[tokio::test]
async fn a_set_time_is_met_or_the_card_says_what_to_shorten() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather_for("dinner 2h, movie at 8pm", "sat 18:30")
        .await;
    let mut script = Script::new(scene);
    script.press(AINO, "Plan it").await;
    script.press(AINO, "Spend").await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "2"), ("activity", "theatre at 9pm")],
        )
        .await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "2"), ("activity", "bar, club")],
        )
        .await;
    script.snapshot("set_time");
}

#[tokio::test]
async fn an_odd_time_wins_with_a_warning() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather_for("dinner", "sat 7am")
        .await;
    Script::new(scene.plan().await).snapshot_card("odd_time");
}

#[tokio::test]
async fn a_suggested_start_waits_for_the_group_until_it_is_confirmed() {
    let scene = Scene::new(CHANNEL).await;
    scene
        .member(AINO)
        .command("outing new", &[("stops", "dinner")])
        .await;
    scene.join(AINO).await;
    let mut script = Script::new(scene.plan().await);
    script.show_card();
    script.pass(24 * 60).await;
    script.press(AINO, "Confirm").await;
    script.snapshot("suggested_start");
}
