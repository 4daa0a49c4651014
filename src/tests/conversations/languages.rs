//! Whose language each message is in, and forms that are filled in with translated words.

use super::scene::{
    AINO, BEN, CHANNEL, CHLOE, DEV, FIRST_THREE, Scene, UNTIL_START, assert_has, assert_lacks,
    assert_told,
};
use crate::language::{Language, tr};
use crate::playground::local::transcript;

/// Aino organises in German, and Ben reads French.
async fn mixed_group() -> Scene {
    let scene = Scene::new(CHANNEL).await;
    let aino = scene.member(AINO.speaking("de"));
    aino.command(
        "outing new",
        &[("stops", "Kaffee, Park"), ("when", "heute 14 Uhr")],
    )
    .await;
    for persona in [AINO.speaking("de"), BEN.speaking("fr")] {
        scene
            .member(persona)
            .command("outing join", &[("from", persona.home)])
            .await;
    }
    aino.command("outing plan", &[]).await;
    scene
}

#[tokio::test]
async fn news_follows_the_card_and_an_answer_its_reader() {
    let scene = mixed_group().await;
    let ben = scene.member(BEN.speaking("fr"));
    let vetoed = ben.command("outing veto", &[("stop", "1")]).await;
    assert_told(&vetoed, "L'étape 1 est maintenant");
    assert_has(&transcript(&scene.news()), "Station 1 ist jetzt");
    assert_has(&scene.card(), "KAFFEE UND PARK");
    assert_told(&ben.command("outing status", &[]).await, "CAFÉ ET PARC");

    let chloe = scene.member(CHLOE.speaking("ja"));
    assert_told(
        &chloe.command("outing status", &[]).await,
        "COFFEE AND PARK",
    );

    ben.command("outing late", &[("minutes", "10")]).await;
    assert_has(&transcript(&scene.news()), "Verspätung");
}

#[tokio::test]
async fn a_reminder_is_in_the_language_that_its_member_last_used() {
    let scene = mixed_group().await;
    let ben = scene.member(BEN.speaking("es-419"));
    ben.command("outing route", &[]).await;
    ben.press("Avísame").await.unwrap();
    scene.pass(UNTIL_START).await;
    assert_has(
        &scene.direct_messages().concat(),
        "ya casi es hora de salir",
    );
}

#[tokio::test]
async fn only_a_member_changes_the_cards_language() {
    let scene = mixed_group().await;
    let ben = scene.member(BEN);
    ben.command("outing edit", &[]).await;
    let pick = ben.pick(&["Card in English"]).unwrap();
    assert_told(
        &scene.member(CHLOE).act(pick.clone()).await,
        "Press Join first",
    );
    assert_lacks(&scene.card(), "My route");
    ben.act(pick).await;
    assert_has(&scene.card(), "My route");
}

#[tokio::test]
async fn home_and_a_translated_label_lead_back_to_the_place() {
    let scene = mixed_group().await;
    let aino = scene.member(AINO.speaking("de"));
    aino.command("me home", &[("place", "60.1700, 24.9450")])
        .await;
    let joined = aino.command("outing join", &[("from", "zu Hause")]).await;
    assert_told(&joined, "60.17000, 24.94500 (bei ");
    let unchanged = aino.fill("Orte ändern", &[]).await.unwrap();
    assert_told(&unchanged, "60.17000, 24.94500 (bei ");

    for label in [
        "Kauppatori (Tramhaltestelle), Helsinki",
        "R-kioski, nahe Kaivokatu, Keskusta, Helsinki",
    ] {
        let joined = aino.command("outing join", &[("from", label)]).await;
        assert_told(&joined, &format!("Ab {label} und zurück"));
    }
}

#[tokio::test]
async fn again_gives_the_same_stops_in_every_language() {
    let lines = [
        "sushi or thai for dinner 4.5+ 20 reviews 75m at 8pm, pub with darts, coffee and cake",
        "vegan breakfast at 9am then museum, park in any order then bar outside, not pub",
        "cheap restaurant with wifi, drinks at my place",
    ];
    for language in Language::all() {
        for line in lines {
            let scene = Scene::new(CHANNEL).await;
            let aino = scene.member(AINO);
            let when = ("when", "tomorrow");
            aino.command("outing new", &[("stops", line), when]).await;
            let before = scene.card();
            aino.command("outing cancel", &[]).await;

            let translated = scene.member(AINO.speaking(language.code()));
            translated.fill("Again", &[when]).await.unwrap();
            translated.command("outing edit", &[]).await;
            translated
                .choose(&[&tr!(Language::english(), "card-language-choice")])
                .await
                .unwrap();
            assert_eq!(scene.card(), before, "{language:?}");
        }
    }
}

#[tokio::test]
async fn a_form_that_is_handed_back_with_one_change_keeps_the_rest() {
    for language in Language::all() {
        let scene = Scene::new(CHANNEL)
            .await
            .gather_for("vegan lunch, park", "sat 1-6pm or sun 1pm")
            .await;
        let before = scene.card();
        let aino = scene.member(AINO.speaking(language.code()));
        aino.command("outing edit", &[]).await;
        let details = tr!(language, "button-details");
        let saved = aino.fill(&details, &[("title", "Trip")]).await.unwrap();
        assert_told(&saved, &tr!(language, "saved").replace('*', ""));
        assert_eq!(scene.card(), before.replace("LUNCH AND PARK", "TRIP"));
    }
}

#[tokio::test]
async fn edited_times_are_read_in_every_language() {
    for language in Language::all() {
        let scene = Scene::new(CHANNEL)
            .await
            .gather_for("park", "sat 1-6pm or sun 1pm")
            .await;
        let aino = scene.member(AINO.speaking(language.code()));
        aino.command("outing edit", &[]).await;
        let details = tr!(language, "button-details");
        let form = aino.press(&details).await.unwrap().form.unwrap();
        let when = form.fields[0].value.replace("18", "17");
        aino.fill(&details, &[("when", &when)]).await.unwrap();
        assert_has(&scene.card(), "Sat 12 Jun, 13:00 until 17:00");
        assert_has(&scene.card(), "Sun 13 Jun, 13:00");
    }
}

#[tokio::test]
async fn a_like_counts_in_any_language() {
    let mut chosen = Vec::new();
    for (locale, likes) in [("en", ""), ("en", "chinese"), ("de", "Chinesisch")] {
        let scene = Scene::new(CHANNEL).await.gather("restaurant").await;
        for persona in FIRST_THREE {
            let member = scene.member(persona.speaking(locale));
            member.command("outing prefs", &[]).await;
            let tastes = tr!(Language::for_locale(Some(locale)), "button-tastes");
            member.fill(&tastes, &[("likes", likes)]).await.unwrap();
        }
        chosen.push(scene.plan().await.venues());
    }
    assert_ne!(chosen[0], chosen[1]);
    assert_eq!(chosen[1], chosen[2]);
}

#[tokio::test]
async fn the_card_fits_a_phone_in_every_language() {
    let scene = Scene::planned(CHANNEL).await;
    scene.join(DEV).await;
    let aino = scene.member(AINO);
    for language in Language::all() {
        aino.command("outing edit", &[]).await;
        aino.choose(&[&tr!(language, "card-language-choice")])
            .await
            .unwrap();
        let card = scene.card_message().card.unwrap();
        let text = [card.title, card.text, card.footer]
            .join("\n")
            .replace('*', "");
        let lines: usize = text
            .lines()
            .map(|line| line.chars().count().div_ceil(40))
            .sum();
        assert!(lines <= 18, "{lines} lines in {text}");
        assert_has(&text, &tr!(language, "card-organiser", name = "Aino"));
    }
}
