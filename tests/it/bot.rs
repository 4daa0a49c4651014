//! Whole conversations, through serenity's gateway and Discord's routes.

use serde_json::json;

use crate::support::discord::{CHANNEL, Discord, GROUP, Member, map_link, text_of};
use crate::support::fixtures::{connected, planned, small_town};
use crate::support::host::{HELSINKI, Host};
use crate::support::{assert_has, assert_lacks};

const MOST_MEMBERS: u64 = 40;

#[test]
fn a_group_plans_by_buttons_alone_and_carries_on_after_a_kill() {
    let discord = Discord::with_bot(Host::helsinki());
    for chat in [CHANNEL, GROUP] {
        let organiser = discord.member(chat, 1);
        let guest = discord.member(chat, 2);
        let outing = [("stops", "cafe, park, bar"), ("when", "tomorrow 15:00")];
        organiser.command("outing new", &outing);
        let reply = organiser.fill("Join", &["bulevardi 7"]);
        assert_has(&reply.private_text(), "Bulevardi 7");
        guest.fill("Join", &["Unioninkatu 45"]);
        assert_has(&text_of(&discord.card(chat)), "In (2)");
        guest.press("Plan it");
        let card = discord.card(chat);
        assert_has(&map_link(&card), "&waypoints=");
        assert_eq!(card["attachments"][0]["filename"], "map.png");

        discord.start();
        discord.expire_tokens();
        let route = guest.press("My route").private_text();
        assert_has(&route, "Leave by");
        assert_lacks(&route, "origin=");
        guest.veto();
        assert_ne!(map_link(&discord.card(chat)), map_link(&card));
        assert_eq!(discord.public(chat, "vetoed").len(), 1);
    }
}

#[test]
fn places_autocomplete_and_a_choice_is_understood_by_its_value_or_its_label() {
    let discord = Discord::with_bot(Host::helsinki());
    let member = discord.member(CHANNEL, 1);
    member.command("outing new", &[("stops", "cafe")]);
    let choices = member.suggestions("outing join", "from", "fabianink");
    for part in ["value", "name"] {
        let typed = choices[0][part].as_str().unwrap();
        let reply = member.command("outing join", &[("from", typed)]);
        assert_has(&reply.private_text(), "From **Fabianinkatu");
    }
}

#[test]
fn a_stop_can_be_picked_by_its_name() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let all = organiser.suggestions("outing veto", "stop", "");
    assert_eq!(all[1]["value"], "2");
    let name = all[1]["name"].as_str().unwrap();
    let matching = organiser.suggestions("outing veto", "stop", name);
    assert_eq!(matching, all[1..2]);
}

fn awkwardly_named(discord: &Discord, id: u64) -> Member<'_> {
    Member {
        name: format!("{id:02}{}", "_*@\u{202e}𝒳😀".repeat(5)),
        ..discord.member(CHANNEL, id)
    }
}

#[test]
fn forty_members_with_awkward_names_and_six_stops_fit_discords_limits() {
    let discord = Discord::with_bot(Host::helsinki());
    let organiser = awkwardly_named(&discord, 1);
    let title = "[*](<@&1>)".repeat(10);
    let outing = [
        ("stops", "restaurant, museum, cafe, 3 bars"),
        ("when", "tomorrow 12:00"),
        ("title", &title),
    ];
    organiser.command("outing new", &outing);
    for id in 1..=MOST_MEMBERS + 1 {
        let member = awkwardly_named(&discord, id);
        let from = format!("60.{},24.94{}", 1660 + id * 2, id % 10);
        let mode = ["walk", "bike", "car"][id as usize % 3];
        let reply = member.command("outing join", &[("from", &from), ("mode", mode)]);
        if id <= MOST_MEMBERS {
            assert_has(&reply.private_text(), "✅");
        } else {
            assert_has(&reply.private_text(), "This outing is full");
        }
    }
    organiser.command("outing plan", &[]);
    awkwardly_named(&discord, 2).veto();

    let card = text_of(&discord.card(CHANNEL));
    assert_has(&card, "40 going");
    assert_has(&card, "**6. ");
    let details = organiser.press("More").private_text();
    for id in 1..=MOST_MEMBERS {
        assert_has(&details, &format!("{id:02}\\\\_"));
    }
    for label in [
        "My route",
        "Why this plan?",
        "More",
        "On the day",
        "More",
        "Change plan",
        "Confirm",
        "GPX",
    ] {
        let answer = organiser.press(label).private_text();
        assert!(!answer.contains('⚠'), "{label}");
    }
}

#[test]
fn a_server_event_follows_the_plan() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    organiser.press("Confirm");
    organiser.press("Make a server event");
    let before = discord.server_events();
    assert_eq!(before.len(), 1);

    organiser.veto();
    let after = discord.server_events();
    assert_eq!(after.len(), 1);
    assert_ne!(after, before);

    organiser.command("outing arrived", &[("stop", "1")]);
    assert_eq!(discord.server_events()[0].get("scheduled_start_time"), None);
    organiser.command("outing cancel", &[]);
    assert_eq!(discord.server_events().len(), 0);
}

#[test]
fn an_outing_outlives_a_map_update_under_the_running_bot() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    organiser.command("outing change", &[("stop", "1"), ("venue", "b")]);
    organiser.veto();
    organiser.command("outing rate", &[("stop", "2"), ("stars", "5")]);

    let updated = small_town()
        .node('a', "")
        .node('c', "")
        .node('T', "amenity=cafe | name=Newly mapped");
    discord.host.write("town.osm", updated.xml());
    discord.host.ok(&["region", "update"]);

    let card = organiser.command("outing plan", &[]).text();
    assert_has(&card, "Newly mapped");
    assert_has(&card, "★ 5");
    assert_has(&organiser.veto().text(), "has been vetoed");
}

#[test]
fn an_outing_takes_its_map_from_its_first_member_its_area_or_the_last_outing() {
    let town = small_town().install();
    town.ok(&["region", "add", HELSINKI]);
    let in_town = town.at('S');
    let discord = Discord::with_bot(town.host);
    let member = discord.member(CHANNEL, 1);
    for (area, place) in [
        (None, "Bulevardi 7"),
        (Some("town"), &in_town),
        (None, &in_town),
    ] {
        let mut options = vec![("stops", "cafe")];
        if let Some(area) = area {
            options.push(("area", area));
        }
        member.command("outing new", &options);
        let reply = member.command("outing join", &[("from", place)]);
        assert_has(&reply.private_text(), "You're in");
    }
    let reply = member.command("outing join", &[("from", "Bulevardi 7")]);
    assert_has(&reply.private_text(), "on my map of town");
}

#[test]
fn every_shard_that_discord_asks_for_is_served() {
    let discord = Discord::new(small_town().install().host);
    discord.with(|state| state.shards = 2);
    discord.start();
    for chat in [1, 3] {
        let member = discord.member(chat, 1);
        let reply = member.command("outing new", &[("stops", "cafe")]);
        assert_has(&reply.text(), "Join");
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
