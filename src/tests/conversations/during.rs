//! Changes of mind while the group is out: in a server and in a group DM, long after every token
//! has expired.

use super::scene::{
    AINO, BEN, CHANNEL, CHLOE, DEV, ELIF, GROUP_DM, Scene, UNTIL_START, assert_has, assert_lacks,
    assert_told,
};
use crate::playground::local::transcript;

#[tokio::test]
async fn a_stop_reached_by_the_clock_is_fixed_and_a_veto_changes_only_its_own_stop() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let ben = scene.member(BEN);
        let before = scene.venues();
        let to_a_bar = [("stop", "1"), ("activity", "bar")];
        let answer = ben.command("outing change", &to_a_bar).await;
        assert_told(&answer, "already got to stop 1");

        ben.command("outing veto", &[("stop", "3")]).await;
        let after = scene.venues();
        assert_eq!(after[..2], before[..2]);
        assert_ne!(after[2], before[2]);
        let news = format!(
            "Ben vetoed {}.\nStop 3 is now {} instead",
            before[2], after[2]
        );
        assert_has(&transcript(&scene.news()), &news);
        assert_has(&scene.news().text, "ravel");
        assert_has(&scene.route(CHLOE).await, &after[2]);
    }
}

#[tokio::test]
async fn only_those_whom_a_change_affects_are_pinged() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let ben = scene.member(BEN);
        let chloe = scene.member(CHLOE);
        chloe.press("On the day").await.unwrap();
        chloe.press("I'm leaving after this").await.unwrap();
        assert_has(&scene.card(), "Chloé (stop 1)");

        ben.command("outing veto", &[("stop", "3")]).await;
        assert_eq!(scene.pinged(), [AINO.id]);
        assert_has(&scene.route(CHLOE).await, "To Fabianinkatu 12");
    }
}

#[tokio::test]
async fn when_the_place_is_full_another_is_found_from_its_door() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let full = scene.venues().remove(0);
        scene.member(AINO).press("is full").await.unwrap();
        assert_ne!(scene.venues()[0], full);
        assert!((10..25).contains(&scene.begins()[0]), "{}", scene.card());
        assert_has(&scene.route(BEN).await, "Leave by 14:1");
    }
}

#[tokio::test]
async fn staying_longer_and_skipping_move_what_follows() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let aino = scene.member(AINO);
        let venues = scene.venues();
        let begins = scene.begins();
        aino.press("Stay 30 min longer").await.unwrap();
        assert_eq!(scene.begins(), [0, begins[1] + 30, begins[2] + 30]);

        aino.press("On the day").await.unwrap();
        aino.press("Skip").await.unwrap();
        assert_eq!(scene.venues(), [venues[0].clone(), venues[2].clone()]);
        assert!(scene.begins()[1] < begins[2]);
    }
}

#[tokio::test]
async fn hours_are_checked_again_when_the_day_runs_over() {
    let scene = Scene::new(CHANNEL).await.gather("park, cafe").await;
    let aino = scene.member(AINO);
    let pin = [("stop", "2"), ("venue", "Cafe Esplanad")];
    aino.command("outing change", &pin).await;
    aino.press("Plan it").await.unwrap();
    scene.pass(UNTIL_START + 5).await;
    let stay_all_day = [("stop", "1"), ("minutes", "600")];
    aino.command("outing change", &stay_all_day).await;
    assert_has(&scene.card(), "opening hours");

    aino.press("Unpin stop 2").await.unwrap();
    assert_lacks(&scene.card(), "No plan");
    assert_lacks(&scene.card(), "Cafe Esplanad");
}

#[tokio::test]
async fn arriving_early_fixes_the_stops_so_far_and_plans_the_rest_from_now() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let ben = scene.member(BEN);
        let venues = scene.venues();
        ben.command("outing arrived", &[("stop", "2")]).await;
        let to_a_restaurant = [("stop", "3"), ("activity", "restaurant")];
        ben.command("outing change", &to_a_restaurant).await;
        assert_eq!(scene.venues()[..2], venues[..2]);
        assert_eq!(scene.begins()[1], 10);
        assert!((55..70).contains(&scene.begins()[2]), "{}", scene.card());
        assert_has(&scene.card(), "3. 🍽️");
    }
}

#[tokio::test]
async fn someone_late_is_told_of_and_meets_the_group_where_they_still_can() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::planned(chat).await;
        let ben = scene.member(BEN);
        scene.pass(UNTIL_START - 30).await;
        ben.press("On the day").await.unwrap();
        let delay = [("minutes", "15")];
        ben.fill("running late", &delay).await.unwrap();
        assert_has(&scene.card(), "Will be late: Ben by about 15 min");

        ben.command("outing late", &[("minutes", "50")]).await;
        assert_has(&scene.card(), "Ben (stops 2–3)");
        assert_has(&scene.news().text, "Ben will meet the group at stop 2.");
        assert_eq!(scene.begins()[0], 0);
    }
}

#[tokio::test]
async fn someone_late_is_no_longer_said_to_be_once_they_are_due() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    scene.pass(UNTIL_START - 30).await;
    ben.command("outing late", &[("minutes", "15")]).await;
    scene.pass(40).await;
    assert_has(&scene.card(), "Will be late");
    scene.pass(10).await;
    assert_lacks(&scene.card(), "Will be late");
}

#[tokio::test]
async fn someone_elsewhere_gets_a_route_from_there_and_the_group_is_not_told_where() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let ben = scene.member(BEN);
        ben.press("On the day").await.unwrap();
        let place = [("place", "Mikonkatu 25")];
        let answer = ben.fill("somewhere else", &place).await.unwrap();
        assert_told(&answer, "you're at Mikonkatu 25");
        assert_has(&scene.route(BEN).await, "Leaving at 14:10");
        for message in scene.public_messages() {
            assert_lacks(&transcript(&message), "Mikonkatu 25");
        }
    }
}

#[tokio::test]
async fn a_late_joiner_meets_the_group_at_the_first_stop_they_can_reach() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let venues = scene.venues();
        scene.pass(30).await;
        scene.join(DEV).await;
        assert_has(&scene.card(), "Dev (stops 2–3)");
        assert_has(&scene.route(DEV).await, &format!("To 2. {}", venues[1]));
        assert_eq!(scene.venues(), venues);
    }
}

#[tokio::test]
async fn a_new_destination_mode_or_need_changes_the_rest() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::under_way(chat).await;
        let ben = scene.member(BEN);
        let first = scene.venues().remove(0);
        ben.press("My settings").await.unwrap();
        let destination = [("to", "Mikonkatu 25")];
        ben.fill("Change places", &destination).await.unwrap();
        ben.press("Bike").await.unwrap();
        assert_has(&scene.route(BEN).await, "🚲 To Mikonkatu 25");

        let to_a_restaurant = [("stop", "2"), ("activity", "restaurant")];
        ben.command("outing change", &to_a_restaurant).await;
        ben.command("outing prefs", &[]).await;
        ben.choose(&["Step-free"]).await.unwrap();
        let route = scene.route(BEN).await;
        let (_, from_the_third_stop) = route.split_once("To 3. ").unwrap();
        assert_has(from_the_third_stop, "✓ step-free");
        assert_eq!(scene.venues()[0], first);
    }
}

#[tokio::test]
async fn a_venue_changes_for_a_newcomer_only_past_the_threshold_and_then_every_link_follows() {
    for (threshold, moves) in [(1000, false), (0, true)] {
        let settings = format!("[outings]\nchange_threshold_minutes = {threshold}");
        let scene = Scene::with_settings(CHANNEL, &settings).await;
        let aino = scene.member(AINO);
        let options = [("stops", "cafe"), ("when", "today 14:00")];
        aino.command("outing new", &options).await;
        scene.join(AINO).await;
        aino.command("outing plan", &[("objective", "total")]).await;
        let venues = scene.venues();
        let row_with_the_link = scene.card_message().rows[0].clone();

        scene.join(BEN).await;
        scene.join(ELIF).await;
        assert_eq!(scene.venues() != venues, moves);
        assert_eq!(scene.card_message().rows[0] != row_with_the_link, moves);
        assert_has(&scene.route(AINO).await, &scene.venues()[0]);
    }
}
