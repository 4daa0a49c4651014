//! Times, places and lists of stops that cannot be understood.

use super::script::Script;
use crate::tests::conversations::scene::{AINO, BEN, CHANNEL, DEV, Scene};

#[tokio::test]
async fn a_time_that_cannot_be_used_is_refused() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    for when in [
        "whenever",
        "today 9am",
        "last friday 7pm",
        "1 June 2031 12:00",
        "sat 25:00",
        "sat 13pm",
        "sat 8",
        "tomorrow at 9",
        "next week",
        "7pm IST",
    ] {
        script
            .command(AINO, "outing new", &[("stops", "cafe"), ("when", when)])
            .await;
    }
    script.snapshot("refused_times");

    for when in [
        "31 February 12:00",
        "the 45th 12:00",
        "today tomorrow 7pm",
        "tomorrow 20 June 7pm",
        "monday 12 June 7pm",
        "26 March 2028 3:30am",
        "31 October 3:30am",
    ] {
        script
            .command(AINO, "outing new", &[("stops", "cafe"), ("when", when)])
            .await;
    }
    script.snapshot("refused_dates");
}

#[tokio::test]
async fn a_long_time_is_refused() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    script.open(AINO, "Change plan").await;
    script
        .fill(AINO, "Time and name", &[("when", &"very ".repeat(60))])
        .await;
    script
        .command(
            AINO,
            "outing new",
            &[("stops", "cafe"), ("when", &"very ".repeat(19))],
        )
        .await;
    script.snapshot("refused_long_times");
}

#[tokio::test]
async fn a_list_of_stops_that_cannot_be_used_is_refused() {
    let mut script = Script::new(Scene::new(CHANNEL).await);
    for stops in [
        "",
        " , ",
        "7 bars",
        "bar 6+",
        "bar for 20 hours",
        "bar 2m",
        "quidditch",
        "zoo",
    ] {
        script
            .command(AINO, "outing new", &[("stops", stops)])
            .await;
    }
    script
        .command(AINO, "outing new", &[("stops", &"cafe, ".repeat(60))])
        .await;
    script
        .fill(AINO, "Try again", &[("stops", &"cafe, ".repeat(60))])
        .await;
    script.snapshot("refused_stops");
}

#[tokio::test]
async fn a_place_that_cannot_be_used_is_refused() {
    let scene = Scene::new(CHANNEL).await.gather("cafe").await;
    let mut script = Script::new(scene);
    for place in [
        "zzyzx qq",
        "home",
        "https://maps.app.goo.gl/abc",
        "///index.home.raft",
        "24.9455, 60.1695",
        "48.8584, 2.2945",
        "60.2500, 24.9455",
        "95.1234, 200.1234",
        "venue:n1",
    ] {
        script.command(DEV, "outing join", &[("from", place)]).await;
    }
    script.snapshot("refused_places");

    script
        .command(DEV, "outing join", &[("from", &"x".repeat(1001))])
        .await;
    script
        .fill(DEV, "Join", &[("from", &"x".repeat(1001))])
        .await;
    script
        .command(DEV, "outing join", &[("from", &"語".repeat(900))])
        .await;
    script.command(DEV, "outing join", &[("from", "")]).await;
    script.snapshot("refused_lengths_of_places");

    script
        .command(BEN, "me home", &[("place", "zzyzx qq")])
        .await;
    script
        .command(BEN, "outing here", &[("place", "zzyzx qq")])
        .await;
    script
        .command(BEN, "outing avoid", &[("place", "Mikonkatu 303")])
        .await;
    script
        .command(BEN, "outing avoid", &[("place", "Kappeli")])
        .await;
    script
        .command(
            BEN,
            "outing avoid",
            &[("place", "Kappeli"), ("meters", "5")],
        )
        .await;
    script
        .command(
            BEN,
            "outing avoid",
            &[("place", "Kappeli"), ("meters", "wide")],
        )
        .await;
    script.snapshot("refused_other_places");
}
