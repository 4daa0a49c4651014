//! The outing's card, from its first posting to a plan.

use super::script::Script;
use crate::tests::conversations::scene::{
    AINO, BEN, CHANNEL, CHLOE, DEV, ELIF, GROUP_DM, Persona, Scene, UNTIL_START,
};

/// Someone beyond the five who have names of their own.
fn guest(id: u64) -> Persona {
    Persona::new(id, "A guest with a long name", BEN.home)
}

#[tokio::test]
async fn a_card_gathers_people_and_then_shows_the_plan() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[
                ("stops", "lunch 4+, park 45m, bar 20+ reviews"),
                ("when", "sat 1pm"),
                ("title", "Saturday in town"),
            ],
        )
        .await;
    script.snapshot_card("card_new");

    script.scene.join(AINO).await;
    script.scene.join(BEN).await;
    script.snapshot_card("card_gathering");

    script
        .command(AINO, "outing new", &[("stops", "brunch, sushi, museum")])
        .await;
    script.snapshot_card("card_new_without_a_time");

    script
        .command(AINO, "outing new", &[("stops", "pub crawl")])
        .await;
    script.snapshot("card_new_pub_crawl");

    script
        .command(
            AINO,
            "outing new",
            &[("stops", "Kappeli, a nice dinner, walk and drinks")],
        )
        .await;
    script.snapshot("card_new_with_a_named_place");
}

#[tokio::test]
async fn a_plan_is_posted_and_confirmed() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, park, bar").await;
    let mut script = Script::new(scene);
    script.press(AINO, "Plan it").await;
    script.snapshot("plan_by_button");

    script.snapshot_card("card_planned");

    script.command(DEV, "outing status", &[]).await;
    script.snapshot("status_of_a_plan");

    script.press(AINO, "Confirm").await;
    script.snapshot_card("card_confirmed");
}

#[tokio::test]
async fn a_plan_without_a_time_asks_for_one() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(AINO, "outing new", &[("stops", "restaurant, bar")])
        .await;
    script.scene.join(BEN).await;
    script.command(BEN, "outing plan", &[]).await;
    script.snapshot_card("card_planned_without_a_time");

    script.press(BEN, "My route").await;
    script.snapshot("route_without_a_time");

    script.press(BEN, "Save").await;
    script
        .press_by_id(BEN, r#"1|1|{"look":"calendar"}"#, &[])
        .await;
    script.snapshot("share_without_a_time");

    script.open_preferences(BEN).await;
    script
        .fill(BEN, "Likes and limits", &[("home_by", "23:00")])
        .await;
    script.snapshot("home_by_without_a_time");

    script.press(BEN, "Set a time").await;
    script
        .fill(BEN, "Set a time", &[("when", "today 18:00")])
        .await;
    script.snapshot("set_a_time");
}

#[tokio::test]
async fn a_card_says_what_the_group_asks_for() {
    let scene = Scene::new(CHANNEL).await.gather("restaurant, park").await;
    let mut script = Script::new(scene);
    script
        .command(
            BEN,
            "outing prefs",
            &[
                ("min_stars", "3.5"),
                ("max_price", "2"),
                ("max_minutes", "90"),
            ],
        )
        .await;
    script.choose(BEN, &["Vegetarian"]).await;
    script.open_preferences(CHLOE).await;
    script
        .fill(CHLOE, "Likes and limits", &[("home_by", "23:00")])
        .await;
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Walk between stops", &[("minutes", "20")])
        .await;
    script
        .command(AINO, "outing avoid", &[("place", "Mikonkatu")])
        .await;
    script.snapshot("changes_before_a_plan");

    script.snapshot_card("card_gathering_with_requirements");

    script.press(AINO, "Plan it").await;
    script.snapshot_card("card_planned_with_requirements");
}

#[tokio::test]
async fn a_stop_that_nobody_goes_to_stays_on_the_card() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe, park, bar"), ("when", "today 14:00")],
        )
        .await;
    script.scene.join(AINO).await;
    script.open_preferences(AINO).await;
    script.open(AINO, "Stops, roads and maps").await;
    script.choose(AINO, &["1. Cafe", "2. Park"]).await;
    script.press(AINO, "Plan it").await;
    script.snapshot_card("card_with_a_stop_for_nobody");
}

#[tokio::test]
async fn other_peoples_words_cannot_be_markup() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    let awkward = Persona::new(6, "*@everyone* _שלום_", BEN.home);
    script
        .command(
            awkward,
            "outing new",
            &[
                ("stops", "cafe"),
                ("title", "**Big** <@1> [day](https://example.org) `out`"),
            ],
        )
        .await;
    script
        .command(awkward, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script
        .command(awkward, "outing late", &[("minutes", "5")])
        .await;
    script.snapshot("awkward_names");
}

#[tokio::test]
async fn a_crowd_fits_on_the_card_until_the_outing_is_full() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    for id in 10..47 {
        script.scene.join(guest(id)).await;
    }
    script.snapshot_card("card_gathering_a_crowd");

    script
        .command(ELIF, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script.snapshot("outing_is_full");

    script.scene.pass(UNTIL_START - 1).await;
    script.open(AINO, "Plan it").await;
    script.snapshot_card("card_planned_for_a_late_crowd");
}

#[tokio::test]
async fn with_several_maps_an_outing_waits_to_learn_which_is_its_own() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.scene.add_map("espoo");
    script.command(AINO, "outing help", &[]).await;
    script.press(AINO, "New outing").await;
    script.snapshot("form_new_outing_with_several_maps");

    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe, zoo"), ("when", "sat 1pm")],
        )
        .await;
    script.snapshot_card("card_before_it_has_a_map");

    script
        .command(AINO, "outing avoid", &[("place", "Mikonkatu")])
        .await;
    script.open(AINO, "Change plan").await;
    script.press(AINO, "Time and name").await;
    script
        .fill(AINO, "Time and name", &[("when", "whenever")])
        .await;
    script
        .fill(AINO, "Time and name", &[("when", "sun 2pm")])
        .await;
    script.snapshot("changes_before_it_has_a_map");

    script
        .command(AINO, "outing join", &[("from", "Bulevardi 7")])
        .await;
    script.press(AINO, "Plan it").await;
    script.snapshot_card("no_plan_nowhere_on_the_map");

    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe"), ("area", "zzyzx qq")],
        )
        .await;
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "bar"), ("area", "Helsinki")],
        )
        .await;
    script
        .command(AINO, "outing new", &[("stops", "park"), ("area", "Kamppi")])
        .await;
    script.snapshot("new_in_an_area");

    script.suggest(AINO, "outing new", &[("area", "")]).await;
    script.suggest(AINO, "outing new", &[("when", "")]).await;
    script.snapshot("suggest_with_several_maps");
}

#[tokio::test]
async fn a_group_dm_is_updated_only_by_presses() {
    let mut script = Script::new(Scene::planned(GROUP_DM).await);
    script.snapshot_card("card_in_a_group_dm");

    script.press(AINO, "Save").await;
    script
        .press_by_id(AINO, r#"1|1|{"decide":"event"}"#, &[])
        .await;
    script.snapshot("share_in_a_group_dm");

    script.pass(20).await;
    script
        .command(BEN, "outing join", &[("from", "Mikonkatu 25")])
        .await;
    script.press(BEN, "Update the group").await;
    script.snapshot("group_dm_cannot_see_yet");

    script.pass(20).await;
    script.command(BEN, "outing veto", &[("stop", "1")]).await;
    script.snapshot("group_dm_change_by_command");
}
