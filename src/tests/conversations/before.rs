//! Gathering, asking, voting and changing, before the day.

use super::*;
use crate::chat::Input;
use crate::outing::Chat;

#[tokio::test]
async fn the_demo_reads_as_it_should() {
    let (scene, mut story) = (Scene::new(CHANNEL, "").await, String::new());
    demo::play(&scene.local, &mut |line| story.extend([line, "\n"]))
        .await
        .unwrap();
    insta::assert_snapshot!(story);
}

#[tokio::test]
async fn one_card_shows_who_is_in_who_is_waited_for_and_what_is_asked_but_not_by_whom() {
    let scene = Scene::new(CHANNEL, "").await;
    scene
        .user(0)
        .command("outing new", &[("stops", "lunch, bar")])
        .await;
    scene.join(1).await;
    scene.user(1).press("Preferences").await.unwrap();
    for choice in ["Vegan", "At least 3.5", "up to $$"] {
        scene.user(1).choose(&[choice]).await.unwrap();
    }
    for part in [
        "In (1)\nBen",
        "Still to say where they start\nAino",
        "The group asks for\nvegan · 3.5+ stars · up to $$\n",
    ] {
        assert_has(&scene.card(), part);
    }
    assert_eq!(scene.public().count(), 1);
    scene.user(1).press("Plan it").await.unwrap();
    assert_has(&scene.card(), "✓ vegan");
    assert_has(&scene.card(), "Still to say where they start\nAino");
}

#[tokio::test]
async fn a_returning_member_joins_with_one_press_and_their_old_answers() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe").await;
    for label in ["Save as home", "Bike", "Preferences"] {
        scene.user(1).press(label).await.unwrap();
    }
    scene.user(1).choose(&["At least 4 "]).await.unwrap();
    scene
        .user(0)
        .command("outing new", &[("stops", "bar")])
        .await;
    let answer = said(&scene.user(1).press("Join").await.unwrap());
    assert_has(&answer, "From Bulevardi 7");
    assert_has(&answer, "By bike\n");
    assert_has(&scene.card(), "4+ stars");
}

#[tokio::test]
async fn a_place_that_is_not_found_is_kept_for_another_try() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe").await;
    assert_has(
        &said(
            &scene
                .user(3)
                .fill("Join", &[("from", "zzyzx qq"), ("to", "Bulevardi 7")])
                .await
                .unwrap(),
        ),
        "I can't find",
    );
    assert_has(
        &said(
            &scene
                .user(3)
                .fill("Try again", &[("from", HOMES[3])])
                .await
                .unwrap(),
        ),
        "Afterwards to Bulevardi 7",
    );
}

#[tokio::test]
async fn the_plan_with_most_votes_is_the_one_that_the_organiser_confirms() {
    let scene = Scene::planned(CHANNEL).await;
    let recommended = scene.venues();
    scene.user(1).choose(&["This plan"]).await.unwrap();
    scene.user(1).choose(&["Least travel"]).await.unwrap();
    scene.user(2).choose(&["Least travel"]).await.unwrap();
    assert_has(&scene.card(), "Least travel · 🗳️ 2 votes");
    assert_has(
        &said(&scene.user(3).choose(&["Least travel"]).await.unwrap()),
        "Press Join first",
    );
    assert_has(
        &said(&scene.user(1).press("Confirm").await.unwrap()),
        "Only the organiser (Aino)",
    );
    scene.user(0).press("Confirm").await.unwrap();
    let chosen = scene.venues();
    assert_ne!(chosen, recommended);
    assert_has(&scene.card(), "Confirmed");
    scene
        .user(2)
        .command("outing change", &[("stop", "3"), ("minutes", "60")])
        .await;
    assert_eq!(scene.venues(), chosen);
}

#[tokio::test]
async fn why_shows_the_chart_and_what_each_requirement_costs() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe 5+, bar").await;
    scene.user(0).press("Plan it").await.unwrap();
    let answer = said(&scene.user(3).press("Why this plan?").await.unwrap());
    assert_has(&answer, "5+ stars at stop 1 (cafe): ");
    assert_has(&answer, "(chart.png)");
}

#[tokio::test]
async fn with_no_plan_a_members_own_limit_is_eased_only_by_them() {
    let scene = Scene::new(CHANNEL, "")
        .await
        .gather("cafe, park, bar")
        .await;
    scene
        .user(2)
        .command("outing prefs", &[("max_minutes", "2")])
        .await;
    scene.user(0).press("Plan it").await.unwrap();
    assert_has(
        &scene.card(),
        "No plan fits. Someone would have to travel longer",
    );
    assert_has(
        &said(&scene.user(0).press("more travel").await.unwrap()),
        "Only whoever asked for that",
    );
    scene.user(2).press("more travel").await.unwrap();
    assert_has(&scene.card(), "Proved best");
    assert_has(&scene.news().text, "Someone agreed");
}

#[tokio::test]
async fn sparse_data_is_met_with_common_sense_and_a_private_offer() {
    let scene = Scene::unrated().await.gather("cafe 4+").await;
    scene.user(0).press("Plan it").await.unwrap();
    assert_has(&scene.card(), "Few places here are rated");
    scene.user(1).command("outing prefs", &[]).await;
    assert_has(
        &said(&scene.user(1).choose(&["Halal"]).await.unwrap()),
        "Too few places are known to be halal",
    );
    scene.user(1).press("Allow unconfirmed").await.unwrap();
    assert_eq!(scene.venues().len(), 1);
    assert_has(&scene.card(), "not confirmed: halal");
}

#[tokio::test]
async fn accepting_unconfirmed_places_for_one_need_eases_no_other() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe").await;
    scene.user(1).command("outing prefs", &[]).await;
    scene.user(1).choose(&["Step-free", "Halal"]).await.unwrap();
    scene.user(0).press("Plan it").await.unwrap();
    scene.user(1).press("not known to be halal").await.unwrap();
    for _ in 0..3 {
        assert_has(&scene.card(), "✓ step-free · ❔ not confirmed: halal");
        scene.user(0).command("outing veto", &[("stop", "1")]).await;
    }
}

#[tokio::test]
async fn a_street_is_not_closed_on_a_guess() {
    let scene = Scene::planned(CHANNEL).await;
    assert_has(
        &said(
            &scene
                .user(1)
                .command("outing avoid", &[("place", "Mikonkatu 303")])
                .await,
        ),
        "not sure which street",
    );
    assert_lacks(&scene.card(), "closure");
}

#[tokio::test]
async fn every_change_to_the_stops_is_made_by_buttons_and_can_be_undone() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::planned(chat).await;
        let (ben, before) = (scene.user(1), (scene.venues(), scene.begins()));
        for (stop, label, answers, news) in [
            (
                None,
                "Add a stop",
                &[("stops", "ice cream")][..],
                "added ice cream",
            ),
            (
                None,
                "Time and name",
                &[("when", "today 15:00")],
                "moved the start",
            ),
            (Some("2."), "Remove", &[], "removed"),
            (Some("2."), "Move later", &[], "put "),
            (Some("1."), "Pin this place", &[], "pinned"),
            (Some("3."), "Veto", &[], "vetoed"),
            (
                Some("1."),
                "Stay 30 min longer",
                &[],
                "made stop 1 last 1 h 15 min",
            ),
            (
                Some("3."),
                "Activity, place or length",
                &[("activity", "sushi")],
                "from bar to sushi",
            ),
            (
                None,
                "Closed street",
                &[("place", "Mikonkatu")],
                "reported a closed street",
            ),
            (
                None,
                "Walk between stops",
                &[("minutes", "4")],
                "up to 4 min each",
            ),
        ] {
            ben.press("Change plan").await.unwrap();
            if let Some(stop) = stop {
                ben.choose(&[stop]).await.unwrap();
            }
            if answers.is_empty() {
                ben.press(label).await
            } else {
                ben.fill(label, answers).await
            }
            .unwrap();
            assert_has(&scene.news().text, news);
            scene.user(2).press("Undo").await.unwrap();
            assert_eq!((scene.venues(), scene.begins()), before, "{label}");
        }
    }
}

#[tokio::test]
async fn a_member_attends_some_stops_and_is_home_in_time() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.user(1);
    ben.command("outing prefs", &[]).await;
    ben.fill("Likes and limits", &[("home_by", "16:15")])
        .await
        .unwrap();
    assert_has(&scene.card(), "Someone would be home later");
    ben.press("Stops, roads and maps").await.unwrap();
    ben.choose(&["1. Cafe", "2. Park"]).await.unwrap();
    assert_has(&scene.card(), "Ben (stops 1–2)");
    assert_lacks(&scene.route(1).await, "To 3.");
}

#[tokio::test]
async fn one_press_finds_the_last_stop_that_gets_a_member_home_in_time() {
    let scene = Scene::planned(CHANNEL).await;
    let [aino, ben, chloe] = [0, 1, 2].map(|index| scene.user(index));
    for (user, time) in [(&ben, "16:15"), (&chloe, "15:15")] {
        user.command("outing prefs", &[]).await;
        assert_has(
            &said(
                &user
                    .fill("Likes and limits", &[("home_by", time)])
                    .await
                    .unwrap(),
            ),
            "skip the last stops",
        );
    }
    assert_has(
        &said(&aino.press("Leave early").await.unwrap()),
        "whoever set a time",
    );
    ben.press("Leave early").await.unwrap();
    assert_has(
        &said(&ben.press("Leave early").await.unwrap()),
        "still be home in time",
    );
    chloe.press("Leave early").await.unwrap();
    assert_has(&scene.card(), "Ben (stops 1–2)");
    assert_has(&scene.card(), "Chloé (stop 1)");
}

#[tokio::test]
async fn the_card_keeps_the_groups_words_and_says_only_what_is_worth_saying() {
    let scene = Scene::unrated()
        .await
        .gather("a nice dinner, walk and drinks")
        .await;
    scene
        .user(1)
        .command("outing prefs", &[("max_price", "2")])
        .await;
    scene.user(0).press("Plan it").await.unwrap();
    assert_has(&scene.card(), "DINNER, WALK AND DRINKS");
    assert_eq!(
        ["price unknown", "unrated"].map(|words| scene.card().matches(words).count()),
        [2, 1]
    );
}

#[tokio::test]
async fn links_follow_the_members_map_app_and_files_hold_every_stop() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.user(1);
    ben.command("outing prefs", &[]).await;
    ben.press("Stops, roads and maps").await.unwrap();
    ben.choose(&["Apple"]).await.unwrap();
    assert_has(
        &ben.command("outing route", &[]).await.entries[0]
            .message
            .card
            .as_ref()
            .unwrap()
            .text,
        "https://maps.apple.com/",
    );
    for (label, item) in [("Add to my calendar", "BEGIN:VEVENT"), ("GPX", "<wpt")] {
        ben.press("Save").await.unwrap();
        let file = ben.press(label).await.unwrap().entries[0]
            .message
            .file
            .clone()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&file.bytes).matches(item).count(),
            3
        );
    }
}

#[tokio::test]
async fn after_the_clocks_change_card_route_and_reminder_agree_and_the_reminder_follows_the_plan() {
    let scene = Scene::new(CHANNEL, "[outings]\nidle_days = 365").await;
    scene
        .user(0)
        .command(
            "outing new",
            &[("stops", "park"), ("when", "1 November 15:00")],
        )
        .await;
    scene.join(0).await;
    for label in ["Remind me", "Plan it"] {
        scene.user(0).press(label).await.unwrap();
    }
    scene.user(0).press("Change plan").await.unwrap();
    scene
        .user(0)
        .fill("Time and name", &[("when", "1 November 16:00")])
        .await
        .unwrap();
    assert_has(&scene.card(), "16:00–16:45");
    let leave_by = scene.route(0).await.lines().nth(1).unwrap().to_owned();
    assert_has(&leave_by, "Leave by 15:5");

    let reminders = || {
        scene
            .local
            .log
            .entries()
            .into_iter()
            .filter(|entry| entry.chat.is_none())
            .map(|entry| transcript(&entry.message))
            .collect::<Vec<_>>()
    };
    // It is noon on 9 June, in summer time.
    scene.local.pass(145 * 24 * 60 + 4 * 60 + 30).await;
    assert_eq!(reminders().len(), 0);
    scene.local.pass(40).await;
    assert_eq!(reminders().len(), 1);
    assert_has(&reminders()[0], &leave_by);
}

#[tokio::test]
async fn a_start_that_someone_cannot_make_is_planned_and_says_who_is_late() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe").await;
    scene.local.pass(UNTIL_START - 1).await;
    scene.user(0).press("Plan it").await.unwrap();
    assert_has(&scene.card(), "Will be late: Aino by about");
    scene.user(0).press("later").await.unwrap();
    assert_lacks(&scene.card(), "Will be late");
}

#[tokio::test]
async fn drivers_are_offered_parking_once_and_walk_back_to_the_car() {
    let scene = Scene::new(CHANNEL, "").await.gather("cafe, bar, bar").await;
    for index in 0..3 {
        scene.user(index).press("Car").await.unwrap();
    }
    scene.user(0).press("Plan it").await.unwrap();
    assert_has(
        &scene.card(),
        "Parking once and walking between stops would save",
    );
    scene.user(0).press("Park once").await.unwrap();
    assert_has(&scene.route(1).await, "Back to your car");
}

#[tokio::test]
async fn only_the_organiser_or_a_moderator_cancels_and_the_role_passes_on() {
    let scene = Scene::planned(CHANNEL).await;
    assert_has(
        &said(&scene.user(1).command("outing cancel", &[]).await),
        "Only the organiser",
    );
    scene.user(0).command("outing leave", &[]).await;
    assert_has(&scene.news().text, "Ben is the organiser now");
    let mut moderator = scene.user(4);
    moderator.user.is_moderator = true;
    moderator.command("outing cancel", &[]).await;
    assert_has(&scene.card(), "called off");
    assert_eq!(scene.pinged(), [2, 3]);
}

#[tokio::test]
async fn two_changes_at_once_are_both_made_in_order_and_an_outdated_press_does_nothing() {
    let scene = Scene::planned(CHANNEL).await;
    let (ben, chloe, before) = (scene.user(1), scene.user(2), scene.venues());
    ben.press("Change plan").await.unwrap();
    ben.choose(&["1."]).await.unwrap();
    let outdated = ben.button("Veto").unwrap();
    tokio::join!(
        ben.command("outing veto", &[("stop", "1")]),
        chloe.command("outing veto", &[("stop", "3")])
    );
    let after = scene.venues();
    assert!(after[0] != before[0] && after[2] != before[2]);
    assert_has(&scene.news().text, "Chloé");
    assert_has(&said(&ben.act(outdated).await), "That has changed already");
    assert_eq!(scene.venues(), after);
}

#[tokio::test]
async fn an_option_picks_among_open_outings_and_limits_are_stated() {
    let scene = Scene::new(
        Chat {
            id: ChatId(9),
            ..CHANNEL
        },
        "[limits]\nopen_outings_per_chat = 2\nplans_per_chat_per_minute = 1",
    )
    .await
    .gather("cafe")
    .await;
    let aino = scene.user(0);
    aino.command("outing new", &[("stops", "bar"), ("title", "Later")])
        .await;
    assert_has(
        &said(&aino.command("outing new", &[("stops", "park")]).await),
        "2 outings open",
    );
    let choices = aino
        .act(Input::Typing {
            name: "outing plan".into(),
            values: [("outing", "caf")].into_iter().collect(),
            focused: "outing".into(),
        })
        .await
        .suggestions;
    let first = [("outing", choices[0].value.as_str())];
    aino.command("outing plan", &first).await;
    assert_has(&scene.card(), "☕");
    assert_has(
        &said(&aino.command("outing route", &first).await),
        "Wait a minute",
    );
    assert_has(
        &said(
            &aino
                .command("outing join", &[("from", &"x".repeat(1001))])
                .await,
        ),
        "up to 1000 characters",
    );
}

#[tokio::test]
async fn the_card_warns_of_a_park_after_dark_and_of_a_holiday() {
    let scene = Scene::planned(CHANNEL).await;
    assert_lacks(&scene.card(), "dark");
    scene.user(0).press("Change plan").await.unwrap();
    scene
        .user(0)
        .fill("Time and name", &[("when", "1 December 17:00")])
        .await
        .unwrap();
    assert_has(&scene.card(), "It will be dark at stop 2.");
    assert_lacks(&scene.card(), "holiday");
    scene.user(0).press("Change plan").await.unwrap();
    scene
        .user(0)
        .fill("Time and name", &[("when", "6 December 13:00")])
        .await
        .unwrap();
    assert_has(&scene.card(), "It is a public holiday");
}

#[tokio::test]
async fn someone_alone_who_names_no_mode_is_not_sent_on_a_long_walk() {
    for (km, mode) in [(2.5, "🚶"), (0.01, "🚗")] {
        let scene = Scene::new(CHANNEL, &format!("[outings]\nguess_walk_km = {km}")).await;
        scene
            .user(0)
            .command("outing new", &[("stops", "cinema")])
            .await;
        scene.join(0).await;
        scene.user(0).press("Plan it").await.unwrap();
        assert_has(&scene.card(), &format!("{mode} Aino"));
    }
}
