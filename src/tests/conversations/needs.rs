//! What a member asks for in private stays theirs, and never holds the group up.

use super::scene::{
    AINO, BEN, CHANNEL, CHLOE, DEV, GROUP_DM, Persona, Scene, assert_has, assert_lacks,
    assert_told, private_text,
};
use crate::outing::UserId;
use crate::playground::local::{Reaction, transcript};

const WAITING: &str = "Waiting for a private answer";
/// No cafe on the demo's map is known to meet it.
const IMPOSSIBLE_NEED: &str = "Halal";

async fn need(scene: &Scene, persona: Persona, needs: &[&str]) -> Reaction {
    let member = scene.member(persona);
    member.command("outing prefs", &[]).await;
    member.choose(needs).await.unwrap()
}

/// Everything that anyone but `owner` has been shown, apart from menus that list every need.
fn seen_by_others(scene: &Scene, owner: Persona) -> String {
    let mut entries = scene.entries();
    entries.retain(|entry| entry.reader != Some(UserId(owner.id)));
    let texts = entries.into_iter().map(|mut entry| {
        entry.message.rows.clear();
        transcript(&entry.message).to_lowercase()
    });
    texts.collect()
}

fn public_versions(scene: &Scene) -> Vec<u64> {
    let mut entries = scene.entries();
    entries.retain(|entry| entry.reader.is_none());
    entries.iter().map(|entry| entry.version).collect()
}

#[tokio::test]
async fn no_need_or_budget_is_named_to_anyone_else() {
    let scene = Scene::new(CHANNEL).await.gather("restaurant").await;
    let aino = scene.member(AINO);
    need(&scene, BEN, &["Step-free", "Vegetarian"]).await;
    let budget = [("max_price", "2"), ("min_stars", "1.5")];
    scene.member(BEN).command("outing prefs", &budget).await;
    aino.press("Plan it").await.unwrap();
    for label in ["Why this plan?", "My route", "Change plan", "Save"] {
        aino.press(label).await.unwrap();
    }
    let seen = seen_by_others(&scene, BEN);
    for sign in ["step-free", "vegetarian", "price", "1.5+", "not confirmed"] {
        assert_lacks(&seen, sign);
    }
    assert_has(&scene.route(BEN).await, "✓ step-free");
}

#[tokio::test]
async fn a_private_change_that_leaves_the_plan_alone_touches_no_public_message() {
    let scene = Scene::planned(CHANNEL).await;
    let before = public_versions(&scene);
    let card = scene.card();
    let limit = [("max_minutes", "200")];
    scene.member(BEN).command("outing prefs", &limit).await;
    assert_eq!(scene.card(), card);
    assert_eq!(public_versions(&scene), before);
}

#[tokio::test]
async fn someone_alone_gets_a_plan_and_is_told_what_it_lacks() {
    let scene = Scene::new(CHANNEL).await;
    let aino = scene.member(AINO);
    aino.command("outing new", &[("stops", "cafe")]).await;
    scene.join(AINO).await;
    need(&scene, AINO, &[IMPOSSIBLE_NEED]).await;
    let answer = aino.press("Plan it").await.unwrap();
    assert_told(&answer, "may not fit what you asked for");
    assert_eq!(scene.venues().len(), 1);
    assert_lacks(&seen_by_others(&scene, AINO), "halal");
}

#[tokio::test]
async fn joining_with_a_saved_need_looks_like_joining_without() {
    let mut public = Vec::new();
    for has_need in [false, true] {
        let scene = Scene::new(CHANNEL).await.gather("cafe").await.plan().await;
        if has_need {
            need(&scene, DEV, &[IMPOSSIBLE_NEED]).await;
        }
        let answer = scene.join(DEV).await;
        assert_eq!(private_text(&answer).contains("may not fit"), has_need);
        public.push(scene.public_messages());
    }
    assert!(public[0] == public[1]);
}

#[tokio::test]
async fn only_whoever_can_ease_a_conflict_is_asked() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, park, bar").await;
    for (persona, minutes) in [(BEN, "200"), (CHLOE, "2")] {
        let limit = [("max_minutes", minutes)];
        scene.member(persona).command("outing prefs", &limit).await;
    }
    scene.member(AINO).press("Plan it").await.unwrap();
    assert_has(&scene.card(), WAITING);
    assert_lacks(&seen_by_others(&scene, CHLOE), "longest travel");
    assert_eq!(scene.direct_messages().len(), 1);

    let answer = scene.member(BEN).press("Is it me?").await.unwrap();
    assert_told(&answer, "not waiting for anything from you");

    let chloe = scene.member(CHLOE);
    chloe.press("Is it me?").await.unwrap();
    chloe.press("more travel").await.unwrap();
    assert_has(&scene.card(), "Proved best");
    assert_lacks(&scene.news().text, "Chloé");
}

#[tokio::test]
async fn a_waiver_lasts_only_while_it_is_needed() {
    let scene = Scene::new(CHANNEL).await.gather("cafe, park").await;
    let aino = scene.member(AINO);
    need(&scene, BEN, &[IMPOSSIBLE_NEED]).await;
    aino.press("Plan it").await.unwrap();
    assert_has(&scene.route(BEN).await, "may not fit");

    let change = [("stop", "1"), ("activity", "museum")];
    aino.command("outing change", &change).await;
    assert_lacks(&scene.route(BEN).await, "may not fit");
    assert_lacks(&seen_by_others(&scene, BEN), "halal");
}

#[tokio::test]
async fn in_a_group_dm_a_private_change_posts_nothing_under_its_owners_name() {
    let scene = Scene::planned(GROUP_DM).await;
    let posted = scene.public_messages().len();
    need(&scene, BEN, &[IMPOSSIBLE_NEED]).await;
    let ben = scene.member(BEN);
    ben.press("I insist").await.unwrap();
    assert_has(&scene.card(), WAITING);

    ben.press("Is it me?").await.unwrap();
    ben.press("not known to be halal").await.unwrap();
    assert_eq!(scene.venues().len(), 3);
    assert_eq!(scene.public_messages().len(), posted);

    let answer = scene.member(CHLOE).press("More").await.unwrap();
    assert_told(&answer, "The plan has changed");
}
