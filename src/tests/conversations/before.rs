//! Gathering, asking and voting, before the day.

use super::scene::{
    AINO, BEN, CHANNEL, CHLOE, DAY, DEV, FIRST_THREE, HOUR, Scene, UNTIL_START, assert_has,
    assert_lacks, assert_told,
};
use crate::chat::message::Row;
use crate::outing::{Chat, ChatId};

#[tokio::test]
async fn the_demo_reads_as_it_should() {
    let story = Scene::new(CHANNEL).await.with_trams().play_demo().await;
    insta::assert_snapshot!(story);
}

#[tokio::test]
async fn one_card_shows_who_is_in_and_who_is_waited_for_but_not_what_they_need() {
    let scene = Scene::new(CHANNEL).await;
    let aino = scene.member(AINO);
    let ben = scene.member(BEN);
    aino.command("outing new", &[("stops", "lunch, bar")]).await;
    scene.join(BEN).await;
    ben.press("Preferences").await.unwrap();
    for choice in ["Vegan", "At least 3.5", "up to $$"] {
        ben.choose(&[choice]).await.unwrap();
    }
    let card = scene.card();
    assert_has(&card, "In (1)\nBen");
    assert_has(&card, "Still to say where they start\nAino");
    for private in ["vegan", "3.5", "$$"] {
        assert_lacks(&card, private);
    }
    assert_eq!(scene.public_messages().len(), 1);

    ben.press("Plan it").await.unwrap();
    assert_has(&scene.route(BEN).await, "✓ vegan");
    assert_has(&scene.card(), "Yet to join: Aino");
}

#[tokio::test]
async fn a_returning_member_joins_with_one_press_and_their_old_answers() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let aino = scene.member(AINO);
    let ben = scene.member(BEN);
    for label in ["Save as home", "Bike", "Preferences"] {
        ben.press(label).await.unwrap();
    }
    ben.choose(&["At least 4 "]).await.unwrap();

    aino.command("outing new", &[("stops", "bar")]).await;
    let answer = ben.press("Join").await.unwrap();
    assert_told(&answer, "From Bulevardi 7");
    assert_told(&answer, "By bike\n");
    let answer = ben.press("Preferences").await.unwrap();
    let mut rows = answer.entries[0].message.rows.iter();
    assert!(rows.any(|row| has_chosen(row, "At least 4 ")));
}

fn has_chosen(row: &Row, label: &str) -> bool {
    let Row::Menu(menu) = row else {
        return false;
    };
    let mut choices = menu.choices.iter();
    choices.any(|choice| choice.is_chosen && choice.label.contains(label))
}

#[tokio::test]
async fn a_place_that_is_not_found_is_kept_for_another_try() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let dev = scene.member(DEV);
    let places = [("from", "zzyzx qq"), ("to", "Bulevardi 7")];
    let answer = dev.fill("Join", &places).await.unwrap();
    assert_told(&answer, "I can't find");

    let answer = dev.fill("Try again", &[("from", DEV.home)]).await.unwrap();
    assert_told(&answer, "Afterwards to Bulevardi 7");
}

#[tokio::test]
async fn the_plan_with_most_votes_is_the_one_that_the_organiser_confirms() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    let chloe = scene.member(CHLOE);
    let recommended = scene.venues();
    ben.choose(&["This plan"]).await.unwrap();
    ben.choose(&["Least travel"]).await.unwrap();
    chloe.choose(&["Least travel"]).await.unwrap();
    assert_has(&scene.card(), "Least travel: 2");

    let answer = scene.member(DEV).choose(&["Least travel"]).await.unwrap();
    assert_told(&answer, "Press Join first");
    let answer = ben.press("Confirm").await.unwrap();
    assert_told(&answer, "Only the organiser (Aino)");

    scene.member(AINO).press("Confirm").await.unwrap();
    let chosen = scene.venues();
    assert_ne!(chosen, recommended);
    assert_has(&scene.card(), "Confirmed");

    let shorter = [("stop", "3"), ("minutes", "60")];
    chloe.command("outing change", &shorter).await;
    assert_eq!(scene.venues(), chosen);
}

#[tokio::test]
async fn why_shows_the_chart_and_what_each_requirement_costs() {
    let scene = Scene::new(CHANNEL).await.gather("cafe 5+, bar").await;
    scene.member(AINO).press("Plan it").await.unwrap();
    let answer = scene.member(DEV).press("Why this plan?").await.unwrap();
    assert_told(&answer, "5+ stars at stop 1 (cafe): ");
    assert_told(&answer, "(chart.png)");
}

#[tokio::test]
async fn sparse_data_is_met_with_common_sense_and_a_private_notice() {
    let scene = Scene::unrated().await.gather("cafe 4+").await.plan().await;
    assert_has(&scene.card(), "Few are rated");

    let ben = scene.member(BEN);
    ben.command("outing prefs", &[]).await;
    let answer = ben.choose(&["Halal"]).await.unwrap();
    assert_told(&answer, "not known to be halal");

    assert_eq!(scene.venues().len(), 1);
    assert_has(&scene.route(BEN).await, "not confirmed: halal");
}

#[tokio::test]
async fn accepting_unconfirmed_places_for_one_need_eases_no_other() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let aino = scene.member(AINO);
    let ben = scene.member(BEN);
    ben.command("outing prefs", &[]).await;
    ben.choose(&["Step-free", "Halal"]).await.unwrap();
    aino.press("Plan it").await.unwrap();
    for _ in 0..3 {
        let route = scene.route(BEN).await;
        assert_has(&route, "✓ step-free · ❔ not confirmed: halal");
        aino.command("outing veto", &[("stop", "1")]).await;
    }
}

#[tokio::test]
async fn a_member_attends_some_stops_and_is_home_in_time() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    ben.command("outing prefs", &[]).await;
    let limit = [("home_by", "16:15")];
    ben.fill("Likes and limits", &limit).await.unwrap();
    assert_has(&scene.card(), "Waiting for a private answer");

    ben.press("Stops, roads and maps").await.unwrap();
    ben.choose(&["1. Cafe", "2. Park"]).await.unwrap();
    assert_has(&scene.card(), "Ben (stops 1–2)");
    assert_lacks(&scene.route(BEN).await, "To 3.");
}

#[tokio::test]
async fn one_press_finds_the_last_stop_that_gets_a_member_home_in_time() {
    let scene = Scene::planned(CHANNEL).await;
    for (persona, time) in [(BEN, "16:15"), (CHLOE, "15:15")] {
        let member = scene.member(persona);
        member.command("outing prefs", &[]).await;
        let limit = [("home_by", time)];
        let answer = member.fill("Likes and limits", &limit).await.unwrap();
        assert_told(&answer, "skip the last stops");
    }
    for persona in [BEN, CHLOE] {
        let member = scene.member(persona);
        member.press("Is it me?").await.unwrap();
        member.press("Leave early").await.unwrap();
    }
    assert_has(&scene.card(), "Ben (stops 1–2)");
    assert_has(&scene.card(), "Chloé (stop 1)");
}

#[tokio::test]
async fn the_card_keeps_the_groups_words_and_says_only_what_is_worth_saying() {
    let stops = "a nice dinner, walk and drinks";
    let scene = Scene::unrated().await.gather(stops).await;
    let ben = scene.member(BEN);
    ben.command("outing prefs", &[("max_price", "2")]).await;
    scene.member(AINO).press("Plan it").await.unwrap();
    let card = scene.card();
    assert_has(&card, "DINNER, WALK AND DRINKS");
    assert_lacks(&card, "unrated");
    assert_lacks(&card, "price unknown");
    assert_eq!(scene.route(BEN).await.matches("price unknown").count(), 2);
}

#[tokio::test]
async fn links_follow_the_members_map_app_and_files_hold_every_stop() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    ben.command("outing prefs", &[]).await;
    ben.press("Stops, roads and maps").await.unwrap();
    ben.choose(&["Apple"]).await.unwrap();
    let answer = ben.command("outing route", &[]).await;
    let route = answer.entries[0].message.card.as_ref().unwrap();
    assert_has(&route.text, "https://maps.apple.com/");

    for (label, item) in [("Add to my calendar", "BEGIN:VEVENT"), ("GPX", "<wpt")] {
        ben.press("More").await.unwrap();
        ben.press("Save").await.unwrap();
        let answer = ben.press(label).await.unwrap();
        let file = answer.entries[0].message.file.as_ref().unwrap();
        let contents = String::from_utf8_lossy(&file.bytes);
        assert_eq!(contents.matches(item).count(), 3);
    }
}

#[tokio::test]
async fn after_the_clocks_change_card_route_and_reminder_agree_and_the_reminder_follows_the_plan() {
    let scene = Scene::with_settings(CHANNEL, "[outings]\nidle_days = 365").await;
    let aino = scene.member(AINO);
    let options = [("stops", "park"), ("when", "1 November 15:00")];
    aino.command("outing new", &options).await;
    scene.join(AINO).await;
    for label in ["Remind me", "Plan it", "Change plan"] {
        aino.press(label).await.unwrap();
    }
    let later = [("when", "1 November 16:00")];
    aino.fill("Time and name", &later).await.unwrap();
    assert_has(&scene.card(), "16:00–16:45");
    let route = scene.route(AINO).await;
    let leave_by = route.lines().nth(1).unwrap();
    assert_has(leave_by, "Leave by 15:5");

    // It is noon on 9 June, in summer time.
    scene.pass(145 * DAY + 4 * HOUR + 30).await;
    assert_eq!(scene.direct_messages().len(), 0);
    scene.pass(40).await;
    let reminders = scene.direct_messages();
    assert_eq!(reminders.len(), 1);
    assert_has(&reminders[0], leave_by);
}

#[tokio::test]
async fn a_start_that_someone_cannot_make_is_planned_and_says_who_is_late() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    scene.pass(UNTIL_START - 1).await;
    scene.member(AINO).press("Plan it").await.unwrap();
    assert_has(&scene.card(), "Will be late: Aino by about");
    scene.member(AINO).press("later").await.unwrap();
    assert_lacks(&scene.card(), "Will be late");
}

#[tokio::test]
async fn drivers_are_offered_parking_once_and_walk_back_to_the_car() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar, bar").await;
    for persona in FIRST_THREE {
        scene.member(persona).press("Car").await.unwrap();
    }
    scene.member(AINO).press("Plan it").await.unwrap();
    assert_told(
        &scene.member(AINO).press("More").await.unwrap(),
        "Parking once and walking between stops would save",
    );
    scene.member(AINO).press("Park once").await.unwrap();
    assert_has(&scene.route(BEN).await, "Back to your car");
}

#[tokio::test]
async fn an_option_picks_among_open_outings_and_limits_are_stated() {
    let chat = Chat {
        id: ChatId(9),
        ..CHANNEL
    };
    let settings = "[limits]\nopen_outings_per_chat = 2\nplans_per_chat_per_minute = 1";
    let scene = Scene::with_settings(chat, settings).await;
    let scene = scene.gather("cafe").await;
    let aino = scene.member(AINO);
    let second = [("stops", "bar"), ("title", "Later")];
    aino.command("outing new", &second).await;
    let answer = aino.command("outing new", &[("stops", "park")]).await;
    assert_told(&answer, "2 outings open");

    let typed = [("outing", "caf")];
    let choices = scene.suggestions(AINO, "outing plan", &typed).await;
    let first = [("outing", choices[0].value.as_str())];
    aino.command("outing plan", &first).await;
    assert_has(&scene.card(), "☕");
    let answer = aino.command("outing route", &first).await;
    assert_told(&answer, "Wait a minute");

    let too_long = "x".repeat(1001);
    let answer = aino.command("outing join", &[("from", &too_long)]).await;
    assert_told(&answer, "up to 1000 characters");
}

#[tokio::test]
async fn someone_alone_who_names_no_mode_is_not_sent_on_a_long_walk() {
    for (km, mode) in [(2.5, "🚶"), (0.01, "🚗")] {
        let settings = format!("[outings]\nguess_walk_km = {km}");
        let scene = Scene::with_settings(CHANNEL, &settings).await;
        let aino = scene.member(AINO);
        aino.command("outing new", &[("stops", "cinema")]).await;
        scene.join(AINO).await;
        aino.press("Plan it").await.unwrap();
        assert_has(&scene.card(), &format!("{mode} Aino"));
    }
}
