//! What is refused for who asks, for when they ask, or for the host's limits.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, DEV, Scene};

#[tokio::test]
async fn there_must_be_an_outing_and_one_must_be_in_it() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.command(AINO, "outing plan", &[]).await;
    script
        .command(AINO, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script.command(AINO, "outing dance", &[]).await;
    script.snapshot("refused_without_an_outing");

    script
        .command(AINO, "outing new", &[("stops", "cafe, bar")])
        .await;
    script.command(AINO, "outing plan", &[]).await;
    script
        .press_by_id(AINO, r#"1||{"own":"save_place"}"#, &[])
        .await;
    script.command(BEN, "outing route", &[]).await;
    script
        .command(BEN, "outing status", &[("outing", "Another day")])
        .await;
    script.press_by_id(BEN, r#"2|1|nonsense"#, &[]).await;
    script.press_by_id(BEN, r#"1|99|"join""#, &[]).await;
    script.snapshot("refused_before_joining");

    script.scene.join(AINO).await;
    script.command(AINO, "outing route", &[]).await;
    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script
        .command(AINO, "outing arrived", &[("stop", "1")])
        .await;
    script
        .command(AINO, "outing rate", &[("stop", "1"), ("stars", "4")])
        .await;
    script.command(AINO, "outing undo", &[]).await;
    script
        .command(AINO, "outing late", &[("minutes", "10")])
        .await;
    script.snapshot("refused_before_a_plan");
}

#[tokio::test]
async fn a_change_must_make_sense() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar").await;
    let mut script = Script::new(scene.plan().await);
    script.command(BEN, "outing veto", &[("stop", "5")]).await;
    script
        .command(BEN, "outing veto", &[("stop", "first")])
        .await;
    script.command(BEN, "outing veto", &[]).await;
    script.command(BEN, "outing change", &[("stop", "1")]).await;
    script
        .command(
            BEN,
            "outing change",
            &[("stop", "1"), ("activity", "quidditch")],
        )
        .await;
    script
        .command(
            BEN,
            "outing change",
            &[("stop", "1"), ("venue", "zzyzx qq")],
        )
        .await;
    script
        .command(BEN, "outing change", &[("stop", "1"), ("minutes", "2")])
        .await;
    script
        .command(
            BEN,
            "outing change",
            &[("stop", "1"), ("minutes", "a while")],
        )
        .await;
    script
        .command(BEN, "outing change", &[("stop", "1"), ("min_stars", "6")])
        .await;
    script.snapshot("refused_changes_to_a_stop");

    script.open(BEN, "Change plan").await;
    script.fill(BEN, "Add a stop", &[("stops", "5 bars")]).await;
    script
        .fill(BEN, "Walk between stops", &[("minutes", "700")])
        .await;
    script
        .fill(BEN, "Walk between stops", &[("minutes", "")])
        .await;
    script
        .command(BEN, "outing late", &[("minutes", "800")])
        .await;
    script.snapshot("refused_changes_to_the_outing");
}

#[tokio::test]
async fn the_group_cannot_go_back() {
    let mut script = Script::new(Scene::under_way(CHANNEL).await);
    script
        .scene
        .member(AINO)
        .command("outing arrived", &[("stop", "3")])
        .await;
    script.open_preferences(BEN).await;
    script.open(BEN, "Stops, roads and maps").await;
    script.choose(BEN, &["1. Cafe"]).await;
    script.snapshot("group_has_moved_on");

    script
        .command(BEN, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script
        .command(DEV, "outing join", &[("from", "Mikonkatu 25")])
        .await;
    script.command(DEV, "outing route", &[]).await;
    script.snapshot("joined_at_the_last_stop");
}

#[tokio::test]
async fn only_so_many_streets_can_be_avoided() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    let aino = script.scene.member(AINO);
    for meters in 10..20 {
        let options = [
            ("place", "60.1695,24.9455"),
            ("meters", &meters.to_string()),
        ];
        aino.command("outing avoid", &options).await;
    }
    script
        .command(AINO, "outing avoid", &[("place", "Mikonkatu")])
        .await;
    script.snapshot_card("too_many_closures");
}

#[tokio::test]
async fn the_hosts_limits_are_stated() {
    let settings = "[limits]\nopen_outings_per_chat = 1\nplans_per_chat_per_minute = 1";
    let scene = Scene::with_settings(CHANNEL, settings).await;
    let mut script = Script::new(scene.gather("cafe").await.plan().await);
    script
        .command(AINO, "outing new", &[("stops", "bar")])
        .await;
    script.command(AINO, "outing route", &[]).await;
    script.snapshot("refused_by_the_hosts_limits");
}

#[tokio::test]
async fn a_busy_bot_says_so() {
    let scene = Scene::with_settings(CHANNEL, "[limits]\nwaiting_plans = 0").await;
    let mut script = Script::new(scene.gather("cafe").await);
    script.press(AINO, "Plan it").await;
    script.snapshot("too_busy");
}

#[tokio::test]
async fn trouble_with_the_hosts_files_is_told() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script.scene.import_venues("not JSON");
    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script.snapshot("broken_venue_file");

    script.scene.remove_map();
    script.command(AINO, "outing route", &[]).await;
    script
        .command(AINO, "me home", &[("place", "Bulevardi 7")])
        .await;
    script.snapshot("map_removed");
}
