//! The ways in which Discord's documented behaviour differs from the obvious.

use std::time::Duration;

use serde_json::{Value, json};

use crate::support::assert_has;
use crate::support::discord::{CHANNEL, DIRECT, Discord, GROUP, Member, RateLimit, map_link};
use crate::support::fixtures::{GUEST, connected, planned, small_town};
use crate::support::host::BINARY;

/// The start of the route to anyone's direct messages.
const POST_TO_ANY_DM: &str = "POST channels/10995";

#[test]
fn a_stop_is_text_that_may_be_a_number_a_label_or_a_name() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for form in ["number", "integer", "label", "name"] {
        let choice = organiser.suggestions("outing rate", "stop", "").remove(1);
        assert_eq!(choice["value"], "2");
        let mut event = organiser.command_event("outing rate", &[("stop", "2"), ("stars", "4")]);
        let stop = &mut event["data"]["options"][0]["options"][0];
        match form {
            // As an app that still has the old command sends it.
            "integer" => *stop = json!({"name": "stop", "type": 4, "value": 2}),
            "label" => stop["value"] = choice["name"].clone(),
            "name" => stop["value"] = "bar".into(),
            _ => {}
        }
        let venue = &choice["name"].as_str().unwrap()[3..];
        assert_has(
            &organiser.act(event).private_text(),
            &format!("**{venue}**"),
        );
    }
    let reply = organiser.command("outing veto", &[("stop", "the nice one")]);
    assert_has(&reply.private_text(), "Pick one from the list");
}

#[test]
fn a_subcommand_may_arrive_without_options() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let mut event = organiser.command_event("outing status", &[]);
    event["data"]["options"][0] = json!({"type": 1, "name": "status"});
    assert_has(&organiser.act(event).private_text(), "Map");
}

#[test]
fn an_edit_that_keeps_the_venues_keeps_the_map_showing() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let before = discord.card(CHANNEL);
    organiser.command("outing change", &[("stop", "2"), ("minutes", "50")]);
    organiser.press("Confirm");
    let after = discord.card(CHANNEL);
    assert_eq!(after["id"], before["id"]);
    assert_ne!(after["version"], before["version"]);
    assert_eq!(after["attachments"], before["attachments"]);
}

/// As it arrives in a server that has not added the bot.
fn from_outside(mut event: Value, member: &Member<'_>, permissions: u64) -> Value {
    event["authorizing_integration_owners"] = json!({"1": member.id.to_string()});
    event["member"]["permissions"] = permissions.to_string().into();
    event
}

#[test]
fn the_card_stays_when_whoever_presses_lacks_use_external_apps() {
    const USE_EXTERNAL_APPS: u64 = 1 << 50;
    // The second time, the interaction claims a permission that Discord does not honour.
    for claimed in [0, USE_EXTERNAL_APPS] {
        let discord = connected();
        let organiser = discord.member(CHANNEL, 1);
        let guest = discord.member(CHANNEL, GUEST);
        let new = organiser.command_event("outing new", &[("stops", "cafe, bar")]);
        organiser.act(from_outside(new, &organiser, USE_EXTERNAL_APPS));
        let join = guest.command_event("outing join", &[("from", &small_town().at('T'))]);
        guest.act(from_outside(join, &guest, claimed));

        discord.with(|state| state.hushed_member = Some(GUEST));
        guest.act(from_outside(guest.press_event("Plan it"), &guest, claimed));
        assert_eq!(discord.public(CHANNEL, "moved further down").len(), 0);
        assert_has(&map_link(&discord.card(CHANNEL)), "destination=");
    }
}

fn health(discord: &Discord) -> String {
    discord.monitor("/healthz").text().unwrap()
}

#[test]
fn an_endpoint_url_is_reported_at_the_start_by_the_doctor_and_as_ill_health() {
    let discord = Discord::new(small_town().install().host);
    discord.with(|state| state.endpoint_url = Some("https://example.org/hook".into()));
    let doctor = discord.prepare(BINARY).arg("doctor").output().unwrap();
    assert!(!doctor.status.success());
    assert_has(
        &String::from_utf8_lossy(&doctor.stdout),
        "Interactions Endpoint URL",
    );

    discord.start();
    discord.wait_for_log("Clear it under General Information");
    assert_has(&health(&discord), "Interactions Endpoint URL");
    discord.with(|state| state.endpoint_url = None);
    discord.wait_for_log("Endpoint URL is gone");
    assert!(!health(&discord).contains("Endpoint"));
}

#[test]
fn an_interaction_that_was_acknowledged_too_late_gets_no_apology_after_a_restart() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    discord.refuse_next("POST interactions", 404, 10062);
    let late = organiser.veto_event();
    organiser.send(&late);
    discord.wait_for_log("could not be acknowledged");
    organiser.veto();

    discord.start();
    discord.settle();
    let token = late["token"].as_str().unwrap();
    let uses = discord.with(|state| {
        state
            .requests
            .iter()
            .filter(|request| request.contains(token))
            .count()
    });
    assert_eq!(uses, 1);
}

#[test]
fn news_whose_interaction_discord_has_forgotten_waits_for_a_press() {
    let discord = connected();
    let organiser = planned(&discord, GROUP);
    discord.refuse_next("POST webhooks", 404, 10062);
    organiser.command("outing late", &[("minutes", "10")]);
    organiser.press("More");
    assert_eq!(discord.public(GROUP, "running 10 min late").len(), 1);
}

/// The guest asks for a reminder that is due at once.
fn remind_at_once(discord: &Discord) -> Member<'_> {
    let guest = discord.member(CHANNEL, GUEST);
    guest.command(
        "outing new",
        &[("stops", "cafe"), ("when", "in 10 minutes")],
    );
    guest.command("outing join", &[("from", &small_town().at('T'))]);
    guest.press("Remind me");
    guest.command("outing plan", &[]);
    guest
}

#[test]
fn with_no_server_in_common_a_direct_message_follows_the_next_press() {
    let discord = connected();
    discord.refuse_next(POST_TO_ANY_DM, 400, 50278);
    let guest = remind_at_once(&discord);
    discord.wait("the reminder", |state| {
        state.request_count(POST_TO_ANY_DM) == 1
    });
    discord.settle();
    assert_has(&guest.status(), "nearly time to go");
    assert_eq!(discord.request_count(POST_TO_ANY_DM), 1);
}

#[test]
fn a_direct_message_that_was_opened_too_fast_is_tried_again_and_holds_nothing_up() {
    let discord = connected();
    discord.refuse_next("POST users/@me/channels", 400, 40003);
    let guest = remind_at_once(&discord);
    discord.wait_for_log("code=40003");
    guest.command("outing late", &[("minutes", "5")]);
    assert_eq!(discord.public(CHANNEL, "running 5 min late").len(), 1);
    discord.settle();
    assert_eq!(discord.messages(DIRECT + GUEST).len(), 1);
}

#[test]
fn a_server_with_too_many_events_is_explained_and_a_finished_event_is_made_again() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    organiser.press("Confirm");
    discord.refuse_next("POST guilds", 400, 30038);
    let reply = organiser.press("Make a server event");
    assert_has(&reply.private_text(), "as many events as Discord allows");
    assert_eq!(discord.server_events().len(), 0);
    organiser.press("Try again");
    assert_eq!(discord.server_events().len(), 1);

    discord.refuse_next("PATCH guilds", 400, 180000);
    organiser.veto();
    let events = discord.server_events();
    assert_eq!(events.len(), 2);
    organiser.command("outing change", &[("stop", "1"), ("minutes", "20")]);
    assert_eq!(discord.server_events()[0], events[0]);
    assert_ne!(discord.server_events()[1], events[1]);
}

#[test]
fn the_rate_limit_headers_are_obeyed_before_any_refusal() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let limit = RateLimit::new("POST channels", 2, Duration::from_secs(2));
    discord.with(|state| state.rate_limit = Some(limit));
    for minutes in ["5", "10", "15", "20", "25"] {
        organiser.command("outing late", &[("minutes", minutes)]);
    }
    discord.settle();
    assert_eq!(discord.public(CHANNEL, "min late.").len(), 5);
    assert_eq!(discord.request_count("POST channels"), 5);
}
