//! Objectives, votes, confirming, and the reasons for a plan.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, DEV, Scene};

#[tokio::test]
async fn each_objective_is_planned_and_explained() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_balanced");

    for objective in ["total", "fair", "liked", "balanced"] {
        script
            .command(AINO, "outing plan", &[("objective", objective)])
            .await;
        script.press(BEN, "Why this plan?").await;
        script.snapshot(&format!("objective_{objective}"));
    }
    script.command(AINO, "outing undo", &[]).await;
    script.snapshot("undo_objective");
}

#[tokio::test]
async fn the_group_votes_and_the_organiser_confirms() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    let confirm = script.see(AINO, "Confirm");
    script.choose(BEN, &["This plan"]).await;
    script.snapshot("voted_for_this_plan");

    script.choose(BEN, &["Least travel"]).await;
    script.choose(CHLOE, &["Least travel"]).await;
    script.choose(AINO, &["This plan"]).await;
    script.snapshot_card("card_with_votes");

    script
        .press_by_id(BEN, r#"1|1|{"decide":"vote"}"#, &["7"])
        .await;
    script.press(BEN, "Confirm").await;
    script.snapshot("refused_votes");

    script.press(AINO, "Confirm").await;
    script.snapshot("confirmed_the_groups_choice");

    script.press_seen(&confirm).await;
    script
        .press_by_id(BEN, r#"1|1|{"decide":"vote"}"#, &["7"])
        .await;
    script.snapshot("plan_is_settled");

    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_after_a_vote");
}

#[tokio::test]
async fn an_outdated_confirmation_is_refused() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    let confirm = script.see(AINO, "Confirm");
    script
        .scene
        .member(BEN)
        .command("outing veto", &[("stop", "1")])
        .await;
    script.press_seen(&confirm).await;
    script.snapshot("confirm_outdated");
}

#[tokio::test]
async fn why_counts_the_cost_of_each_requirement() {
    let scene = Scene::new(CHANNEL).await.gather("restaurant 5+, bar").await;
    let mut script = Script::new(scene.plan().await);
    script.open_preferences(BEN).await;
    script.choose(BEN, &["Vegetarian"]).await;
    script
        .fill(
            BEN,
            "Likes and limits",
            &[("max_minutes", "200"), ("home_by", "23:30")],
        )
        .await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "2"), ("venue", "Teerenpeli")],
        )
        .await;
    script.press(DEV, "Why this plan?").await;
    script.snapshot("why_with_requirements");

    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script.snapshot_card("no_plan_several_requirements");
}

#[tokio::test]
async fn why_admits_that_a_kept_plan_is_not_the_best() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script
        .scene
        .member(BEN)
        .command("outing join", &[("from", DEV.home)])
        .await;
    script.snapshot_card("remark_kept_places");

    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_kept_places");
}

#[tokio::test]
async fn with_no_ratings_the_card_and_the_reasons_say_so() {
    let scene = Scene::unrated().await.gather("cafe 4+, bar 4+").await;
    let mut script = Script::new(scene.plan().await);
    script.snapshot_card("card_unrated");

    script.press(BEN, "Why this plan?").await;
    script.snapshot("why_unrated");
}

#[tokio::test]
async fn with_no_better_plan_a_different_one_is_offered() {
    let scene = Scene::with_settings(CHANNEL, "[planning]\nstars_for_appeal = 0").await;
    scene.import_venues("");
    let options = [("stops", "sight, park"), ("when", "today 14:00")];
    scene.member(AINO).command("outing new", &options).await;
    scene.join(AINO).await;
    let mut script = Script::new(scene.plan().await);
    script.choose(AINO, &["Something different"]).await;
    script.press(AINO, "Confirm").await;
    script.snapshot("confirmed_something_different");
}
