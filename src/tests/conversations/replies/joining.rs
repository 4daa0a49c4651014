//! Joining, a member's own panel, and leaving.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, CHLOE, DEV, ELIF, Scene};

#[tokio::test]
async fn joining_is_answered_with_what_was_understood() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe, bar"), ("when", "today 14:00")],
        )
        .await;
    script.press(AINO, "My settings").await;
    script.command(AINO, "outing route", &[]).await;
    script.snapshot("panel_before_joining");

    script.press(AINO, "Join").await;
    script.snapshot("form_join");

    script
        .fill(AINO, "Join", &[("from", "unioninkatu 45")])
        .await;
    script.snapshot("joined");

    script.press(AINO, "Join").await;
    script.snapshot("joined_already");

    script
        .command(
            BEN,
            "outing join",
            &[
                ("from", "Bulevardi 7"),
                ("to", "Mikonkatu 25"),
                ("mode", "bike"),
            ],
        )
        .await;
    script.snapshot("joined_with_a_destination");

    script.press(BEN, "Change places").await;
    script
        .fill(
            BEN,
            "Change places",
            &[("from", "Yrjönkatu 29"), ("to", "")],
        )
        .await;
    script.snapshot("places_changed");

    script
        .command(
            CHLOE,
            "outing join",
            &[("from", "Mikonkatu 303"), ("mode", "car")],
        )
        .await;
    script.snapshot("joined_at_an_approximate_place");

    script
        .command(
            DEV,
            "outing join",
            &[("from", "Espresso House"), ("to", "R-kioski")],
        )
        .await;
    script.snapshot("joined_where_several_places_fit");

    script.choose(DEV, &["Espresso House"]).await;
    script.snapshot("rival_place_picked");

    script
        .command(ELIF, "outing join", &[("from", "60.1695, 24.9455")])
        .await;
    script
        .command(
            ELIF,
            "outing join",
            &[("from", "https://www.google.com/maps?q=60.1700,24.9440")],
        )
        .await;
    script.snapshot("joined_by_coordinates");
}

#[tokio::test]
async fn a_refused_answer_is_kept_for_another_try() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script
        .fill(DEV, "Join", &[("from", "Bulevardi 7"), ("to", "zzyzx qq")])
        .await;
    script.press(DEV, "Try again").await;
    script.snapshot("form_try_again");
}

#[tokio::test]
async fn a_member_saves_places_and_picks_among_them() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script.press(BEN, "Save as home").await;
    script.snapshot("saved_as_home");

    script
        .fill(BEN, "Change places", &[("from", "Mikonkatu 25")])
        .await;
    script.press(BEN, "Save this place").await;
    script.snapshot("second_place_saved");

    script.choose(BEN, &["Bulevardi 7"]).await;
    script.snapshot("saved_place_picked");

    script
        .command(AINO, "outing new", &[("stops", "bar")])
        .await;
    script.press(BEN, "Join").await;
    script.snapshot("joined_with_one_press");
}

#[tokio::test]
async fn a_members_own_changes_revise_the_plan() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.press(BEN, "My settings").await;
    script.snapshot("panel_with_a_plan");

    script.press(BEN, "Bike").await;
    script.press(BEN, "Car").await;
    script.press(BEN, "Walk").await;
    script.snapshot("mode_changed");

    script.press(BEN, "Remind me to leave").await;
    script.press(BEN, "Reminder on").await;
    script.snapshot("reminder_switched");

    script
        .command(DEV, "outing join", &[("from", "Mikonkatu 25")])
        .await;
    script.snapshot("joined_after_the_plan");
}

#[tokio::test]
async fn a_newcomer_or_a_new_trip_can_move_the_plan() {
    let settings = "[outings]\nchange_threshold_minutes = 0";
    let mut script = Script::new(Scene::with_settings(CHANNEL, settings).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe"), ("when", "today 14:00")],
        )
        .await;
    script.scene.join(AINO).await;
    script
        .command(AINO, "outing plan", &[("objective", "total")])
        .await;
    script.snapshot("plan_for_one");

    script
        .command(BEN, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script.snapshot("news_joined");

    script
        .command(AINO, "outing join", &[("from", "Yrjönkatu 29")])
        .await;
    script.snapshot("news_changed_their_trip");

    script
        .command(AINO, "outing here", &[("place", "Unioninkatu 45")])
        .await;
    script.press(BEN, "Car").await;
    script.snapshot("news_from_elsewhere_and_by_car");

    script.press(BEN, "Bike").await;
    script.press(AINO, "Car").await;
    script.press(AINO, "Walk").await;
    script.snapshot("news_changed_mode");

    script
        .command(BEN, "outing prefs", &[("min_stars", "5")])
        .await;
    script.snapshot("news_changed_needs");
}

#[tokio::test]
async fn leaving_passes_the_role_on_and_the_last_one_closes_it() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.command(CHLOE, "outing leave", &[]).await;
    script.snapshot("left");

    script.command(AINO, "outing leave", &[]).await;
    script.snapshot("organiser_left");

    script.command(BEN, "outing leave", &[]).await;
    script.snapshot_card("last_member_left");
}
