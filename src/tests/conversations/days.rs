//! What must hold of bookings, homes as stops, and the size of the card.

use super::scene::{
    AINO, BEN, CHANNEL, DEV, GROUP_DM, Scene, UNTIL_START, assert_has, assert_lacks, assert_told,
};
use crate::chat::message::Row;

fn everything_public(scene: &Scene) -> String {
    format!(
        "{:?}",
        scene
            .public_messages()
            .iter()
            .map(|message| (message.body(), &message.rows))
            .collect::<Vec<_>>()
    )
}

#[tokio::test]
async fn a_home_shows_only_between_its_owners_yes_and_their_leaving() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("cafe, drinks at my place")
        .await
        .plan()
        .await;
    assert_lacks(&everything_public(&scene), BEN.home);
    assert_has(&scene.card(), "if its owner agrees");
    scene.member(BEN).fill("Use my place", &[]).await.unwrap();
    assert_has(&scene.card(), BEN.home);
    scene
        .member(AINO)
        .command("outing veto", &[("stop", "1")])
        .await;
    scene.member(BEN).command("outing leave", &[]).await;
    assert_lacks(&scene.card(), BEN.home);
    scene.member(AINO).command("outing undo", &[]).await;
    assert_lacks(&scene.card(), BEN.home);
}

#[tokio::test]
async fn a_stop_changes_to_an_address_with_its_number_and_never_to_a_shop_called_home() {
    let scene = Scene::planned(GROUP_DM).await;
    let aino = scene.member(AINO);
    aino.command("outing change", &[("stop", "2"), ("venue", "Mikonkatu 25")])
        .await;
    assert_has(&scene.venues()[1], "Mikonkatu 25");
    aino.command("outing change", &[("stop", "3"), ("venue", "home")])
        .await;
    assert_has(&scene.card(), "A home, if its owner agrees");
    assert_lacks(&everything_public(&scene), AINO.home);
}

#[tokio::test]
async fn a_booking_never_moves() {
    let scene = Scene::new(GROUP_DM)
        .await
        .gather("cafe, park, cinema at 4pm")
        .await
        .plan()
        .await;
    let booked = *scene.begins().last().unwrap();
    scene.member(AINO).press("Confirm").await.unwrap();
    scene.pass(UNTIL_START + 40).await;
    scene
        .member(AINO)
        .command("outing arrived", &[("stop", "1")])
        .await;
    assert_eq!(scene.begins().last(), Some(&booked));
    scene.pass(85).await;
    let last = scene.venues().len().to_string();
    scene
        .member(AINO)
        .command("outing arrived", &[("stop", &last)])
        .await;
    assert_eq!(scene.begins().last(), Some(&booked));
}

#[tokio::test]
async fn a_time_that_the_organiser_has_not_seen_is_not_confirmed() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather_for("Mikonkatu 25", "tomorrow 2pm or 4pm")
        .await
        .plan()
        .await;
    let venues = scene.venues();
    let confirm = scene.member(AINO).button("Confirm").unwrap();
    scene.member(BEN).choose(&["16:00"]).await.unwrap();
    assert_eq!(scene.venues(), venues);
    let reaction = scene.member(AINO).act(confirm).await;
    assert_told(&reaction, "The plan has changed");
    let reaction = scene.member(AINO).press("Confirm").await.unwrap();
    assert_told(&reaction, "Confirmed");
}

#[track_caller]
fn assert_fits_a_phone(scene: &Scene, first: &str) {
    let message = scene.card_message();
    let card = message.card.unwrap();
    let mut parts = vec![card.title, card.text, card.footer];
    parts.extend(card.sections.into_iter().flat_map(<[String; 2]>::from));
    let text = parts.join("\n");
    let plain = text.replace(['*', '\\'], "");
    let lines = plain
        .lines()
        .map(|line| line.chars().count().div_ceil(40).max(1));
    assert!(lines.sum::<usize>() <= 18, "{text}");
    let mut controls = Vec::new();
    for row in message.rows {
        match row {
            Row::Buttons(buttons) => {
                controls.extend(buttons.into_iter().map(|button| button.label))
            }
            Row::Menu(menu) => controls.push(menu.prompt),
        }
    }
    assert!(controls.len() <= 6, "{controls:?}");
    assert_has(&controls[0], first);
}

#[tokio::test]
async fn the_card_fits_a_phone_at_every_stage() {
    let scene = Scene::new(CHANNEL)
        .await
        .gather("lunch, museum, drinks")
        .await;
    scene.join(DEV).await;
    assert_fits_a_phone(&scene, "Join");
    let scene = scene.plan().await;
    assert_fits_a_phone(&scene, "Confirm");
    scene.member(AINO).press("Confirm").await.unwrap();
    assert_fits_a_phone(&scene, "My route");
    scene
        .member(BEN)
        .command("outing late", &[("minutes", "200")])
        .await;
    assert_fits_a_phone(&scene, "My route");
    scene.pass(UNTIL_START + 5).await;
    assert_fits_a_phone(&scene, "We're at");
}
