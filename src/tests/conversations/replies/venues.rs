//! What a card says of places whose prices, reviews and hours are known.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, Scene, UNTIL_START};

/// The demo's map has no bowling and no zoo, so these are all that there are.
const LISTINGS: &str = concat!(
    r#"{"id":"x1","name":"Near Lanes","point":{"lat_e7":601690000,"lon_e7":249460000},"#,
    r#""kinds":["bowling"],"stars":3.0,"reviews":40,"price":3,"fails":["step_free"],"#,
    r#""hours":"Mo-Su 10:00-16:00"}"#,
    "\n",
    r#"{"id":"x2","name":"Far Lanes","point":{"lat_e7":601750000,"lon_e7":249400000},"#,
    r#""kinds":["bowling"],"reviews":10,"price":3,"fails":["step_free"],"#,
    r#""hours":"Mo-Su 10:00-16:00"}"#,
    "\n",
    r#"{"id":"x3","name":"All Hours Golf","point":{"lat_e7":601700000,"lon_e7":249480000},"#,
    r#""kinds":["mini golf"],"stars":4.0,"hours":"24/7"}"#,
    "\n",
    r#"{"id":"x4","name":"The Odd Spot","point":{"lat_e7":601680000,"lon_e7":249480000},"#,
    r#""kinds":[]}"#,
    "\n",
    r#"{"id":"x5","name":"Sad Zoo","point":{"lat_e7":601720000,"lon_e7":249480000},"#,
    r#""kinds":["zoo"],"stars":0.5}"#,
    "\n",
    r#"{"id":"x6","name":"Sadder Zoo","point":{"lat_e7":601730000,"lon_e7":249480000},"#,
    r#""kinds":["zoo"],"stars":0.5}"#,
    "\n",
    r#"{"id":"x7","name":"New Zoo","point":{"lat_e7":601660000,"lon_e7":249480000},"#,
    r#""kinds":["zoo"]}"#,
    "\n",
);

async fn gathered(stops: &str) -> Script {
    let scene = Scene::new(CHANNEL).await;
    scene.import_venues(LISTINGS);
    Script::new(scene.gather(stops).await)
}

#[tokio::test]
async fn prices_and_hours_are_shown() {
    let mut script = gathered("bowling, mini golf, cafe").await;
    script
        .command(BEN, "outing prefs", &[("max_price", "3")])
        .await;
    script.open(AINO, "Plan it").await;
    script.snapshot_card("card_with_prices_and_hours");

    script.choose(BEN, &["up to $$"]).await;
    script.snapshot("no_plan_budget");

    script.press(BEN, "Raise the budget").await;
    script.snapshot("eased_budget");

    script.pass(UNTIL_START + 5).await;
    script.open(AINO, "On the day").await;
    script.press(AINO, "Stay 30 min longer").await;
    script.open(AINO, "On the day").await;
    script.press(AINO, "Stay 30 min longer").await;
    script.snapshot("staying_past_closing_time");
}

#[tokio::test]
async fn too_few_reviews_or_stars_can_be_accepted() {
    let mut script = gathered("bowling 100+ reviews").await;
    script.press(AINO, "Plan it").await;
    script.snapshot("no_plan_reviews");

    script.press(AINO, "reviews at").await;
    script.snapshot("eased_reviews");

    script
        .command(
            AINO,
            "outing change",
            &[("stop", "1"), ("min_stars", "4.5")],
        )
        .await;
    script.snapshot("no_plan_stars");

    script.press(AINO, "Accept").await;
    script.snapshot("eased_stars");
}

#[tokio::test]
async fn unrated_or_badly_rated_places_can_be_accepted() {
    let mut script = gathered("zoo 4+").await;
    script.press(AINO, "Plan it").await;
    script.snapshot("no_plan_unrated");

    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Add a stop", &[("stops", "zoo 4+")])
        .await;
    script.snapshot("no_plan_any_rating");
}

#[tokio::test]
async fn vetoes_can_use_up_every_place() {
    let mut script = gathered("bowling").await;
    script.open(AINO, "Plan it").await;
    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script.snapshot_card("no_plan_vetoes");

    script.press(AINO, "Lift the vetoes").await;
    script.snapshot("eased_vetoes");

    script.open_preferences(BEN).await;
    script.choose(BEN, &["Step-free"]).await;
    script.snapshot("no_plan_need_is_failed");

    script.press(BEN, "Do without").await;
    script.snapshot("eased_need");

    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Add a stop", &[("stops", "bowling, bowling")])
        .await;
    script.snapshot("no_plan_too_few_places");
}

#[tokio::test]
async fn a_place_of_no_known_kind_can_only_be_pinned() {
    let mut script = gathered("cafe").await;
    script.open(AINO, "Plan it").await;
    script
        .command(
            AINO,
            "outing change",
            &[("stop", "1"), ("venue", "The Odd Spot")],
        )
        .await;
    script.snapshot("pinned_place_of_no_known_kind");

    script.command(AINO, "outing veto", &[("stop", "1")]).await;
    script.open_stop(AINO, 1).await;
    script
        .fill(AINO, "Activity, place or length", &[("venue", "")])
        .await;
    script.snapshot("refused_for_a_place_of_no_known_kind");
}
