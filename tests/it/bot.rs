//! Whole conversations, through serenity's gateway and Discord's routes.

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::discord::rules::{controls, items};
use crate::support::discord::{CHANNEL, Discord, GROUP, Member, text_of};
use crate::support::host::Host;
use crate::support::map::{Map, STREET};

/// A small town with three cafes and three bars, named after their letters.
pub fn town() -> Map {
    let picture = "
        S-a---P-b
        | |   | |
        Q-c---T-R";
    Map::draw(150.0, picture)
        .way("SaPb QcTR SQ ac PT bR", STREET)
        .venues("abc", "amenity=cafe")
        .venues("PQR", "amenity=bar")
}

pub fn connected() -> Discord {
    Discord::with_bot(town().install().host)
}

/// Two members with a plan in `chat`.
pub fn planned(discord: &Discord, chat: u64) -> [Member<'_>; 2] {
    let [first, second] = [1, 2].map(|id| discord.member(chat, id));
    first.command(
        "outing new",
        &[("stops", "cafe, bar"), ("when", "tomorrow 15:00")],
    );
    first.command(
        "outing join",
        &[("from", &town().at('S')), ("mode", "walk")],
    );
    second.command(
        "outing join",
        &[("from", &town().at('T')), ("mode", "bike")],
    );
    assert_has(&first.command("outing plan", &[]).text(), "Proved best");
    [first, second]
}

pub fn map_link(card: &Value) -> String {
    controls(card)
        .find(|control| control["label"] == "Map")
        .unwrap()["url"]
        .as_str()
        .unwrap()
        .into()
}

#[test]
fn a_group_plans_by_buttons_alone_and_carries_on_after_a_kill() {
    let discord = Discord::with_bot(Host::helsinki());
    for chat in [CHANNEL, GROUP] {
        let [first, second] = [1, 2].map(|id| discord.member(chat, id));
        first.command(
            "outing new",
            &[("stops", "cafe, park, bar"), ("when", "tomorrow 15:00")],
        );
        assert_has(
            &first.fill("Join", &["bulevardi 7"]).private_text(),
            "Bulevardi 7",
        );
        second.fill("Join", &["Unioninkatu 45"]);
        assert_has(&text_of(&discord.card(chat)), "In (2)");
        second.press("Plan it");
        let card = discord.card(chat);
        assert_has(&map_link(&card), "&waypoints=");
        assert_eq!(card["attachments"][0]["filename"], "map.png");

        discord.start();
        discord.expire_tokens();
        let route = second.press("My route").private_text();
        assert_has(&route, "Leave by");
        assert!(!route.contains("origin="), "{route}");
        second.command("outing veto", &[("stop", "1")]);
        assert_ne!(map_link(&discord.card(chat)), map_link(&card));
        assert_eq!(discord.public(chat, "vetoed").len(), 1);
    }
}

#[test]
fn places_autocomplete_and_a_choice_is_understood_by_its_value_or_its_label() {
    let discord = Discord::with_bot(Host::helsinki());
    let member = discord.member(CHANNEL, 1);
    member.command("outing new", &[("stops", "cafe")]);
    let choices = member
        .act(member.typing_event("outing join", "from", "fabianink"))
        .data;
    for part in ["value", "name"] {
        let typed = items(&choices["choices"])[0][part].as_str().unwrap();
        assert_has(
            &member
                .command("outing join", &[("from", typed)])
                .private_text(),
            "From **Fabianinkatu",
        );
    }
}

#[test]
fn a_stop_can_be_picked_by_its_name() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    let choices = |typed: &str| {
        let mut event = first.typing_event("outing veto", "stop", "1");
        // Discord sends a number that is still being typed as text.
        event["data"]["options"][0]["options"][0]["value"] = typed.into();
        items(&first.act(event).data["choices"]).to_vec()
    };
    let all = choices("");
    assert_eq!(all[1]["value"], 2);
    assert_eq!(choices(all[1]["name"].as_str().unwrap()), all[1..2]);
}

#[test]
fn forty_members_with_awkward_names_and_six_stops_fit_discords_limits() {
    let discord = Discord::with_bot(Host::helsinki());
    let member = |id| Member {
        name: format!("{id:02}{}", "_*@\u{202e}𝒳😀".repeat(5)),
        ..discord.member(CHANNEL, id)
    };
    member(1).command(
        "outing new",
        &[
            ("stops", "restaurant, museum, cafe, 3 bars"),
            ("when", "tomorrow 12:00"),
            ("title", &"[*](<@&1>)".repeat(10)),
        ],
    );
    for id in 1..=41 {
        let from = format!("60.{},24.94{}", 1660 + id * 2, id % 10);
        let answer = member(id).command(
            "outing join",
            &[
                ("from", &from),
                ("mode", ["walk", "bike", "car"][id as usize % 3]),
            ],
        );
        assert_has(
            &answer.private_text(),
            if id <= 40 {
                "✅"
            } else {
                "This outing is full"
            },
        );
    }
    member(1).command("outing plan", &[]);
    member(2).command("outing veto", &[("stop", "1")]);
    let card = text_of(&discord.card(CHANNEL));
    assert!(
        (1..=40).all(|id| card.contains(&format!("{id:02}\\\\_"))),
        "{card}"
    );
    assert_has(&card, "**6. ");
    for label in [
        "My route",
        "Why this plan?",
        "On the day",
        "Change plan",
        "Confirm",
        "GPX",
    ] {
        assert!(
            !member(1).press(label).private_text().contains('⚠'),
            "{label}"
        );
    }
}

#[test]
fn a_server_event_follows_the_plan() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    first.press("Confirm");
    first.press("Make a server event");
    let events = || discord.with(|state| state.events.values().cloned().collect::<Vec<_>>());
    let before = events();
    first.command("outing veto", &[("stop", "1")]);
    assert_eq!((before.len(), events().len()), (1, 1));
    assert_ne!(events(), before);
    first.command("outing arrived", &[("stop", "1")]);
    assert_eq!(events()[0].get("scheduled_start_time"), None);
    first.command("outing cancel", &[]);
    assert_eq!(events().len(), 0);
}

#[test]
fn an_outing_outlives_a_map_update_under_the_running_bot() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    first.command("outing change", &[("stop", "1"), ("venue", "b")]);
    first.command("outing veto", &[("stop", "1")]);
    first.command("outing rate", &[("stop", "2"), ("stars", "5")]);
    discord.host.write(
        "town.osm",
        town()
            .node('a', "")
            .node('c', "")
            .node('T', "amenity=cafe | name=Newly mapped")
            .xml(),
    );
    discord.host.ok(&["region", "update"]);
    let card = first.command("outing plan", &[]).text();
    assert_has(&card, "Newly mapped");
    assert_has(&card, "★ 5");
    assert_has(
        &first.command("outing veto", &[("stop", "1")]).text(),
        "has been vetoed",
    );
}

#[test]
fn an_outing_takes_its_map_from_its_first_member_its_area_or_the_last_outing() {
    let town = town().install();
    town.ok(&["region", "add", crate::support::host::HELSINKI]);
    let discord = Discord::with_bot(town.host);
    let member = discord.member(CHANNEL, 1);
    for (area, place) in [
        (None, "Bulevardi 7".into()),
        (Some("town"), town.map.at('S')),
        (None, town.map.at('S')),
    ] {
        member.command(
            "outing new",
            &[("stops", "cafe")]
                .into_iter()
                .chain(area.map(|area| ("area", area)))
                .collect::<Vec<_>>(),
        );
        assert_has(
            &member
                .command("outing join", &[("from", &place)])
                .private_text(),
            "You're in",
        );
    }
    assert_has(
        &member
            .command("outing join", &[("from", "Bulevardi 7")])
            .private_text(),
        "on my map of town",
    );
}

#[test]
fn every_shard_that_discord_asks_for_is_served() {
    let discord = Discord::new(town().install().host);
    discord.with(|state| state.shards = 2);
    discord.start();
    for chat in [1, 3] {
        assert_has(
            &discord
                .member(chat, 1)
                .command("outing new", &[("stops", "cafe")])
                .text(),
            "Join",
        );
    }
}

#[test]
fn a_profile_that_serenity_cannot_parse_is_still_answered() {
    let discord = connected();
    let member = discord.member(CHANNEL, 1);
    let mut event = member.command_event("outing new", &[("stops", "cafe")]);
    event["member"]["user"]["avatar_decoration_data"] =
        json!({"asset": "v2_a_odd", "sku_id": null});
    event["member"]["user"]["flags"] = json!(1u64 << 40);
    assert_has(&member.act(event).text(), "Join");
}

#[test]
fn where_a_server_would_hide_the_card_the_member_is_told() {
    let discord = connected();
    let member = discord.member(CHANNEL, 1);
    let mut event = member.command_event("outing new", &[("stops", "cafe")]);
    event["authorizing_integration_owners"] = json!({"1": "1"});
    assert_has(
        &member.act(event).private_text(),
        "Ask a moderator to add me",
    );
}
