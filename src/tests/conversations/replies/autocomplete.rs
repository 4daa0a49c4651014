//! The choices that are offered while an option is being typed.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, Scene};

#[tokio::test]
async fn times_activities_and_areas_are_suggested() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    script.suggest(AINO, "outing new", &[("when", "")]).await;
    script
        .suggest(AINO, "outing new", &[("when", "fri 7pm")])
        .await;
    script
        .suggest(AINO, "outing new", &[("when", "whenever")])
        .await;
    script.snapshot("suggest_times");

    script
        .suggest(AINO, "outing change", &[("activity", "")])
        .await;
    script
        .suggest(AINO, "outing change", &[("activity", "ba")])
        .await;
    script.snapshot("suggest_activities");

    script.suggest(AINO, "outing new", &[("area", "hel")]).await;
    script.snapshot("suggest_areas");
}

#[tokio::test]
async fn places_stops_venues_and_outings_are_suggested() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, bar").await;
    let mut script = Script::new(scene.plan().await);
    script
        .scene
        .member(BEN)
        .press("Save as home")
        .await
        .unwrap();
    script.suggest(BEN, "outing join", &[("from", "")]).await;
    script.suggest(BEN, "outing join", &[("from", "hom")]).await;
    script
        .suggest(BEN, "outing join", &[("from", "fabianink")])
        .await;
    script
        .suggest(BEN, "outing here", &[("place", "Mikonkatu 303")])
        .await;
    script
        .suggest(BEN, "me home", &[("place", "60.1695, 24.9455")])
        .await;
    script
        .suggest(BEN, "outing avoid", &[("place", "zzyzx qq")])
        .await;
    script.snapshot("suggest_places");

    script.suggest(BEN, "outing veto", &[("stop", "")]).await;
    script.suggest(BEN, "outing veto", &[("stop", "2")]).await;
    script.snapshot("suggest_stops");

    script
        .suggest(BEN, "outing change", &[("stop", "1"), ("venue", "espl")])
        .await;
    script
        .suggest(
            BEN,
            "outing change",
            &[("stop", "1"), ("activity", "sushi"), ("venue", "")],
        )
        .await;
    script.snapshot("suggest_venues");

    script
        .scene
        .member(AINO)
        .command("outing new", &[("stops", "park, sushi")])
        .await;
    script
        .suggest(BEN, "outing status", &[("outing", "")])
        .await;
    script
        .suggest(BEN, "outing status", &[("outing", "caf")])
        .await;
    script.suggest(BEN, "outing veto", &[("stop", "")]).await;
    script.snapshot("suggest_outings");
}
