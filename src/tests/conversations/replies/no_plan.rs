//! The card when no plan fits, and the ways out that it offers.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, Scene};

#[tokio::test]
async fn a_limit_on_travel_is_eased_only_by_its_owner() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, park, bar").await;
    let mut script = Script::new(scene);
    script
        .scene
        .member(CHLOE)
        .command("outing prefs", &[("max_minutes", "2")])
        .await;
    script.press(AINO, "Plan it").await;
    script.snapshot_card("no_plan_travel_limit");

    script.command(AINO, "outing route", &[]).await;
    script
        .command(AINO, "outing arrived", &[("stop", "1")])
        .await;
    script.press_by_id(AINO, r#"1|1|{"look":"why"}"#, &[]).await;
    script
        .press_by_id(AINO, r#"1|1|{"decide":"vote"}"#, &["7"])
        .await;
    script
        .press_by_id(AINO, r#"1|1|{"decide":{"ease":7}}"#, &[])
        .await;
    script.snapshot("refused_without_a_plan");

    script.press(AINO, "Is it me?").await;
    script.press(CHLOE, "Is it me?").await;
    script.snapshot("only_its_owner_can_ease");

    let ease = script.see(CHLOE, "more travel");
    script.press_seen(&ease).await;
    script.press_seen(&ease).await;
    script.snapshot("eased_travel_limit");
}

#[tokio::test]
async fn a_member_can_leave_early_to_be_home_in_time() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open_preferences(BEN).await;
    script
        .fill(BEN, "Likes and limits", &[("home_by", "16:15")])
        .await;
    script.snapshot_card("no_plan_home_by");

    script.press(BEN, "Is it me?").await;
    let leave_early = script.see(BEN, "Leave early");
    script.press_seen(&leave_early).await;
    script.press_seen(&leave_early).await;
    script.snapshot("left_early");

    script.open_preferences(BEN).await;
    script
        .fill(BEN, "Likes and limits", &[("home_by", "14:05")])
        .await;
    script.press_seen(&leave_early).await;
    script.snapshot("too_late_even_for_one_stop");

    script.open(BEN, "Is it me?").await;
    script.press(BEN, "Get home").await;
    script.snapshot("eased_home_by");
}

#[tokio::test]
async fn going_to_fewer_stops_gives_a_plan_again() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open_preferences(BEN).await;
    script
        .scene
        .member(BEN)
        .fill("Likes and limits", &[("home_by", "16:15")])
        .await
        .unwrap();
    script.open(BEN, "Stops, roads and maps").await;
    script.choose(BEN, &["1. Cafe"]).await;
    script.snapshot("news_changed_stops");
}

#[tokio::test]
async fn opening_hours_can_rule_everything_out() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe"), ("when", "tomorrow 5am")],
        )
        .await;
    script.scene.join(AINO).await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "1"), ("venue", "Cafe Esplanad")],
        )
        .await;
    script.press(AINO, "Plan it").await;
    script.snapshot_card("no_plan_pin_and_hours");

    script.press(AINO, "Start").await;
    script.snapshot("eased_start_later");

    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", "tomorrow 23:00")])
        .await;
    script.snapshot("no_plan_too_late_in_the_day");

    script.press(AINO, "Unpin").await;
    script.snapshot("eased_pin");
}

#[tokio::test]
async fn nowhere_is_open_long_enough() {
    let scene = Scene::new(CHANNEL).await;
    scene.import_venues(concat!(
        r#"{"id":"x1","name":"Lanes","point":{"lat_e7":601690000,"lon_e7":249460000},"#,
        r#""kinds":["bowling"],"hours":"Th 13:00-16:00"}"#
    ));
    let mut script = Script::new(scene.gather("bowling").await);
    script.press(AINO, "Plan it").await;
    script.snapshot("no_plan_until_tomorrow");

    script
        .command(AINO, "outing change", &[("stop", "1"), ("minutes", "300")])
        .await;
    script.snapshot("no_plan_on_any_day");
}

#[tokio::test]
async fn a_short_walk_can_be_made_longer() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("park, cinema, museum")
        .await;
    let mut script = Script::new(scene.plan().await);
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Walk between stops", &[("minutes", "1")])
        .await;
    script.snapshot_card("no_plan_longest_walk");

    script.press(AINO, "Allow walks").await;
    script.snapshot("eased_longest_walk");
}

#[tokio::test]
async fn unconfirmed_places_are_offered_in_private() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script.open_preferences(BEN).await;
    script.choose(BEN, &["Halal"]).await;
    script.snapshot("led_with_unconfirmed_places");

    script.press(BEN, "I insist").await;
    script.snapshot_card("no_plan_need_unknown");

    script.press(BEN, "My settings").await;
    script.snapshot("offer_of_unconfirmed_places");

    script.open(BEN, "Is it me?").await;
    script.press(BEN, "not known to be halal").await;
    script.press(BEN, "My route").await;
    script.snapshot_card("card_with_unconfirmed_places");
}

#[tokio::test]
async fn far_places_for_a_need_bring_an_offer() {
    let settings = "[outings]\nchange_threshold_minutes = 0";
    let scene = Scene::with_settings(CHANNEL, settings).await;
    let mut script = Script::new(scene.gather("cafe").await);
    script.open_preferences(BEN).await;
    script.choose(BEN, &["Vegan"]).await;
    script.press(BEN, "Plan it").await;
    script.press(BEN, "My route").await;
    script.snapshot("offer_to_save_travel");
}

#[tokio::test]
async fn a_search_can_give_up() {
    let scene = Scene::with_settings(CHANNEL, "[planning]\nsearch_budget = 0").await;
    let mut script = Script::new(scene.gather("3 restaurants 20m, 3 bars 20m").await);
    script
        .command(AINO, "outing plan", &[("objective", "fair")])
        .await;
    script.snapshot("no_plan_search_gave_up");
}

#[tokio::test]
async fn closed_roads_can_strand_someone() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene.plan().await);
    script
        .command(
            AINO,
            "outing avoid",
            &[("place", "Mikonkatu 25"), ("meters", "3000")],
        )
        .await;
    script.snapshot_card("no_plan_everything_closed");

    script.command(AINO, "outing undo", &[]).await;
    script
        .command(
            AINO,
            "outing avoid",
            &[("place", "Unioninkatu 45"), ("meters", "250")],
        )
        .await;
    script.snapshot("member_inside_a_closed_area");
}
