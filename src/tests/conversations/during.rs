//! Changes of mind while the group is out: in a server and in a group DM, long after every token has expired.

use super::*;

#[tokio::test]
async fn a_stop_reached_by_the_clock_is_fixed_and_a_veto_changes_only_its_own_stop() {
    for scene in Scene::under_way().await {
        let before = scene.venues();
        assert_has(
            &said(
                &scene
                    .user(1)
                    .command("outing change", &[("stop", "1"), ("activity", "bar")])
                    .await,
            ),
            "already got to stop 1",
        );
        scene.user(1).command("outing veto", &[("stop", "3")]).await;
        let after = scene.venues();
        assert!(
            after[..2] == before[..2] && after[2] != before[2],
            "{after:?}"
        );
        assert_has(
            &transcript(&scene.news()),
            &format!(
                "Ben vetoed {}.\nStop 3 is now {} instead",
                before[2], after[2]
            ),
        );
        assert_has(&scene.news().text, "ravel");
        assert_has(&scene.route(2).await, &after[2]);
    }
}

#[tokio::test]
async fn only_those_whom_a_change_affects_are_pinged() {
    for scene in Scene::under_way().await {
        scene.user(2).press("On the day").await.unwrap();
        scene.user(2).press("I'm leaving after this").await.unwrap();
        assert_has(&scene.card(), "Chloé (stop 1)");
        scene.user(1).command("outing veto", &[("stop", "3")]).await;
        assert_eq!(scene.pinged(), [1]);
        assert_has(&scene.route(2).await, "To Fabianinkatu 12");
    }
}

#[tokio::test]
async fn when_the_place_is_full_another_is_found_from_its_door() {
    for scene in Scene::under_way().await {
        let full = scene.venues().remove(0);
        scene.user(0).press("is full").await.unwrap();
        assert_ne!(scene.venues()[0], full);
        assert!((10..25).contains(&scene.begins()[0]), "{}", scene.card());
        assert_has(&scene.route(1).await, "Leave by 14:1");
    }
}

#[tokio::test]
async fn staying_longer_and_skipping_move_what_follows() {
    for scene in Scene::under_way().await {
        let (venues, begins) = (scene.venues(), scene.begins());
        scene.user(0).press("Stay 30 min longer").await.unwrap();
        assert_eq!(scene.begins(), [0, begins[1] + 30, begins[2] + 30]);
        scene.user(0).press("On the day").await.unwrap();
        scene.user(0).press("Skip").await.unwrap();
        assert_eq!(scene.venues(), [venues[0].clone(), venues[2].clone()]);
        assert!(scene.begins()[1] < begins[2]);
    }
}

#[tokio::test]
async fn hours_are_checked_again_when_the_day_runs_over() {
    let scene = Scene::new(CHANNEL, "").await.gather("park, cafe").await;
    scene
        .user(0)
        .command(
            "outing change",
            &[("stop", "2"), ("venue", "Cafe Esplanad")],
        )
        .await;
    scene.user(0).press("Plan it").await.unwrap();
    scene.local.pass(UNTIL_START + 5).await;
    scene
        .user(0)
        .command("outing change", &[("stop", "1"), ("minutes", "600")])
        .await;
    assert_has(&scene.card(), "opening hours");
    scene.user(0).press("Unpin stop 2").await.unwrap();
    assert_lacks(&scene.card(), "No plan");
    assert_lacks(&scene.card(), "Cafe Esplanad");
}

#[tokio::test]
async fn arriving_early_fixes_the_stops_so_far_and_plans_the_rest_from_now() {
    for scene in Scene::under_way().await {
        let venues = scene.venues();
        scene
            .user(1)
            .command("outing arrived", &[("stop", "2")])
            .await;
        scene
            .user(1)
            .command(
                "outing change",
                &[("stop", "3"), ("activity", "restaurant")],
            )
            .await;
        assert_eq!(
            (&scene.venues()[..2], scene.begins()[1]),
            (&venues[..2], 10)
        );
        assert!((55..70).contains(&scene.begins()[2]), "{}", scene.card());
        assert_has(&scene.card(), "3. 🍽️");
    }
}

#[tokio::test]
async fn someone_late_is_told_of_and_meets_the_group_where_they_still_can() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::planned(chat).await;
        scene.local.pass(UNTIL_START - 30).await;
        scene.user(1).press("On the day").await.unwrap();
        scene
            .user(1)
            .fill("running late", &[("minutes", "15")])
            .await
            .unwrap();
        assert_has(&scene.card(), "Will be late: Ben by about 15 min");
        scene
            .user(1)
            .command("outing late", &[("minutes", "50")])
            .await;
        assert_has(&scene.card(), "Ben (stops 2–3)");
        assert_has(&scene.news().text, "Ben will meet the group at stop 2.");
        assert_eq!(scene.begins()[0], 0);
    }
}

#[tokio::test]
async fn someone_late_is_no_longer_said_to_be_once_they_are_due() {
    let scene = Scene::planned(CHANNEL).await;
    scene.local.pass(UNTIL_START - 30).await;
    scene
        .user(1)
        .command("outing late", &[("minutes", "15")])
        .await;
    scene.local.pass(40).await;
    assert_has(&scene.card(), "Will be late");
    scene.local.pass(10).await;
    assert_lacks(&scene.card(), "Will be late");
}

#[tokio::test]
async fn someone_elsewhere_gets_a_route_from_there_and_the_group_is_not_told_where() {
    for scene in Scene::under_way().await {
        scene.user(1).press("On the day").await.unwrap();
        assert_has(
            &said(
                &scene
                    .user(1)
                    .fill("somewhere else", &[("place", HOMES[3])])
                    .await
                    .unwrap(),
            ),
            "you're at Mikonkatu 25",
        );
        assert_has(&scene.route(1).await, "Leaving at 14:10");
        scene
            .public()
            .for_each(|entry| assert_lacks(&transcript(&entry.message), "Mikonkatu 25"));
    }
}

#[tokio::test]
async fn a_late_joiner_meets_the_group_at_the_first_stop_they_can_reach() {
    for scene in Scene::under_way().await {
        let venues = scene.venues();
        scene.local.pass(30).await;
        scene.join(3).await;
        assert_has(&scene.card(), "Dev (stops 2–3)");
        assert_has(&scene.route(3).await, &format!("To 2. {}", venues[1]));
        assert_eq!(scene.venues(), venues);
    }
}

#[tokio::test]
async fn a_new_destination_mode_or_need_changes_the_rest() {
    for scene in Scene::under_way().await {
        let (ben, first) = (scene.user(1), scene.venues().remove(0));
        ben.press("My settings").await.unwrap();
        ben.fill("Change places", &[("to", HOMES[3])])
            .await
            .unwrap();
        ben.press("Bike").await.unwrap();
        assert_has(&scene.route(1).await, "🚲 To Mikonkatu 25");
        ben.command(
            "outing change",
            &[("stop", "2"), ("activity", "restaurant")],
        )
        .await;
        ben.command("outing prefs", &[]).await;
        ben.choose(&["Step-free"]).await.unwrap();
        assert_has(scene.card().split_once("\n3. ").unwrap().1, "✓ step-free");
        assert_eq!(scene.venues()[0], first);
    }
}

#[tokio::test]
async fn a_venue_changes_for_a_newcomer_only_past_the_threshold_and_then_every_link_follows() {
    for (threshold, moves) in [(1000, false), (0, true)] {
        let scene = Scene::new(
            CHANNEL,
            &format!("[outings]\nchange_threshold_minutes = {threshold}"),
        )
        .await;
        scene
            .user(0)
            .command("outing new", &[("stops", "cafe"), ("when", "today 14:00")])
            .await;
        scene.join(0).await;
        scene
            .user(0)
            .command("outing plan", &[("objective", "total")])
            .await;
        let (before, link) = (scene.venues(), scene.card_message().rows[0].clone());
        scene.join(1).await;
        scene.join(4).await;
        assert_eq!(
            (
                scene.venues() != before,
                scene.card_message().rows[0] != link
            ),
            (moves, moves)
        );
        assert_has(&scene.route(0).await, &scene.venues()[0]);
    }
}
