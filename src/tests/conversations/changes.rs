//! Changing a plan before the day, undoing that, and calling it off.

use super::scene::{
    AINO, BEN, CHANNEL, CHLOE, ELIF, GROUP_DM, Scene, assert_has, assert_lacks, assert_told,
};

/// A change that is made from the Change plan panel.
struct ButtonChange {
    /// The stop to pick first, if the button is on a stop's own panel.
    stop: Option<&'static str>,
    label: &'static str,
    /// Empty if the button opens no form.
    answers: &'static [(&'static str, &'static str)],
    news: &'static str,
}

const BUTTON_CHANGES: [ButtonChange; 10] = [
    ButtonChange {
        stop: None,
        label: "Add a stop",
        answers: &[("stops", "ice cream")],
        news: "added ice cream",
    },
    ButtonChange {
        stop: None,
        label: "Time and name",
        answers: &[("when", "today 15:00")],
        news: "moved the start",
    },
    ButtonChange {
        stop: Some("2."),
        label: "Remove",
        answers: &[],
        news: "removed",
    },
    ButtonChange {
        stop: Some("2."),
        label: "Move later",
        answers: &[],
        news: "put ",
    },
    ButtonChange {
        stop: Some("1."),
        label: "Pin this place",
        answers: &[],
        news: "pinned",
    },
    ButtonChange {
        stop: Some("3."),
        label: "Veto",
        answers: &[],
        news: "vetoed",
    },
    ButtonChange {
        stop: Some("1."),
        label: "Stay 30 min longer",
        answers: &[],
        news: "made stop 1 last 1 h 15 min",
    },
    ButtonChange {
        stop: Some("3."),
        label: "Activity, place or length",
        answers: &[("activity", "sushi")],
        news: "from bar to sushi",
    },
    ButtonChange {
        stop: None,
        label: "Closed street",
        answers: &[("place", "Mikonkatu")],
        news: "reported a closed street",
    },
    ButtonChange {
        stop: None,
        label: "Walk between stops",
        answers: &[("minutes", "4")],
        news: "up to 4 min each",
    },
];

#[tokio::test]
async fn every_change_to_the_stops_is_made_by_buttons_and_can_be_undone() {
    for chat in [CHANNEL, GROUP_DM] {
        let scene = Scene::planned(chat).await;
        let ben = scene.member(BEN);
        let venues = scene.venues();
        let begins = scene.begins();
        for change in BUTTON_CHANGES {
            ben.press("Change plan").await.unwrap();
            if let Some(stop) = change.stop {
                ben.choose(&[stop]).await.unwrap();
            }
            if change.answers.is_empty() {
                ben.press(change.label).await.unwrap();
            } else {
                ben.fill(change.label, change.answers).await.unwrap();
            }
            assert_has(&scene.news().text, change.news);

            scene.member(CHLOE).press("Undo").await.unwrap();
            assert_eq!(scene.venues(), venues, "{}", change.label);
            assert_eq!(scene.begins(), begins, "{}", change.label);
        }
    }
}

#[tokio::test]
async fn a_street_is_not_closed_on_a_guess() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    let no_such_house = [("place", "Mikonkatu 303")];
    let answer = ben.command("outing avoid", &no_such_house).await;
    assert_told(&answer, "not sure which street");
    assert_lacks(&scene.card(), "closure");
}

#[tokio::test]
async fn two_changes_at_once_are_both_made_in_order_and_an_outdated_press_does_nothing() {
    let scene = Scene::planned(CHANNEL).await;
    let ben = scene.member(BEN);
    let chloe = scene.member(CHLOE);
    let before = scene.venues();
    ben.press("Change plan").await.unwrap();
    ben.choose(&["1."]).await.unwrap();
    let outdated = ben.button("Veto").unwrap();
    tokio::join!(
        ben.command("outing veto", &[("stop", "1")]),
        chloe.command("outing veto", &[("stop", "3")])
    );
    let after = scene.venues();
    assert_ne!(after[0], before[0]);
    assert_ne!(after[2], before[2]);
    assert_has(&scene.news().text, "Chloé");

    assert_told(&ben.act(outdated).await, "That has changed already");
    assert_eq!(scene.venues(), after);
}

async fn move_start(scene: &Scene, when: &str) {
    let aino = scene.member(AINO);
    aino.press("Change plan").await.unwrap();
    aino.fill("Time and name", &[("when", when)]).await.unwrap();
}

#[tokio::test]
async fn the_card_warns_of_a_park_after_dark_and_of_a_holiday() {
    let scene = Scene::planned(CHANNEL).await;
    assert_lacks(&scene.card(), "dark");
    move_start(&scene, "1 December 17:00").await;
    assert_has(&scene.card(), "It will be dark at stop 2.");
    assert_lacks(&scene.card(), "holiday");
    move_start(&scene, "6 December 13:00").await;
    assert_has(&scene.card(), "Public holiday");
}

#[tokio::test]
async fn only_the_organiser_or_a_moderator_cancels_and_the_role_passes_on() {
    let scene = Scene::planned(CHANNEL).await;
    let answer = scene.member(BEN).command("outing cancel", &[]).await;
    assert_told(&answer, "Only the organiser");

    scene.member(AINO).command("outing leave", &[]).await;
    assert_has(&scene.news().text, "Ben is the organiser now");

    let moderator = scene.member(ELIF.made_moderator());
    moderator.command("outing cancel", &[]).await;
    assert_has(&scene.card(), "called off");
    assert_eq!(scene.pinged(), [BEN.id, CHLOE.id]);
}

#[tokio::test]
async fn undoing_the_removal_of_a_stop_puts_back_who_goes_to_it() {
    for picked in [["1.", "2."], ["2.", "3."], ["2.", "2."]] {
        let scene = Scene::planned(CHANNEL).await;
        let ben = scene.member(BEN);
        ben.command("outing prefs", &[]).await;
        ben.press("Stops, roads and maps").await.unwrap();
        ben.choose(&picked).await.unwrap();
        let before = scene.card();

        let aino = scene.member(AINO);
        aino.press("Change plan").await.unwrap();
        aino.choose(&["2."]).await.unwrap();
        aino.press("Remove").await.unwrap();
        aino.command("outing undo", &[]).await;
        assert_eq!(scene.card(), before, "{picked:?}");
    }
}

#[tokio::test]
async fn the_outing_option_picks_the_outing_that_was_chosen_whatever_the_others_are_called() {
    let scene = Scene::new(CHANNEL).await;
    let aino = scene.member(AINO);
    let titles = ["Bar night out", "Bar", "!!!"];
    for title in titles {
        aino.command("outing new", &[("stops", "bar"), ("title", title)])
            .await;
    }
    let choices = scene
        .suggestions(AINO, "outing status", &[("outing", "")])
        .await;
    assert_eq!(choices.len(), titles.len());
    for (title, choice) in titles.iter().rev().zip(&choices) {
        // Discord sends the value, or the label if the command was edited after the pick.
        for typed in [&choice.value, &choice.label, *title] {
            let answer = aino.command("outing status", &[("outing", typed)]).await;
            let card = answer.entries[0].message.card.as_ref().unwrap();
            assert_eq!(card.title, *title, "{typed}");
        }
    }
}
