//! An outing in each translation, and a card whose language is changed.

use super::script::Script;
use crate::base::words::clipped;
use crate::language::{Language, tr};
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, Scene};

#[tokio::test]
async fn an_outing_is_planned_in_each_language() {
    for (locale, stops, when) in [
        (
            "de",
            "Kaffee, Park, dann veganes Abendessen",
            "morgen 15 Uhr",
        ),
        (
            "es-419",
            "café, parque y luego cena vegana",
            "mañana a las 15:00",
        ),
        ("fr", "un café, un parc puis dîner vegan", "demain 15h"),
        (
            "pt-BR",
            "café, parque e depois jantar vegano",
            "amanhã às 15h",
        ),
    ] {
        let language = Language::for_locale(Some(locale));
        let aino = AINO.speaking(locale);
        let mut script = Script::new(Scene::new(CHANNEL).await);
        script
            .command(aino, "outing new", &[("stops", stops), ("when", when)])
            .await;
        script
            .command(aino, "outing join", &[("from", "qqqq zzzz")])
            .await;
        script
            .command(aino, "outing join", &[("from", "60.1700, 24.9450")])
            .await;
        for command in ["outing plan", "outing route", "outing prefs"] {
            script.command(aino, command, &[]).await;
        }
        script.command(aino, "outing veto", &[("stop", "1")]).await;
        let why = clipped(&tr!(language, "button-why"), 80);
        script.press(aino, &why).await;
        script.snapshot(&format!("outing_in_{}", language.code()));
    }
}

#[tokio::test]
async fn the_cards_language_is_changed() {
    let mut script = Script::new(Scene::planned(CHANNEL).await);
    script.open(BEN, "Change plan").await;
    script.choose(BEN, &["Deutsch"]).await;
    script
        .press_by_id(BEN, r#"1|1|{"edit":"language"}"#, &["tlh"])
        .await;
    script.snapshot("card_language_changed");
}
