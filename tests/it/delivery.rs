//! Each way in which Discord can turn a message down.

use crate::bot::{connected, map_link, planned, town};
use crate::support::assert_has;
use crate::support::discord::{CHANNEL, DIRECT, Discord, GROUP, Outage, number};

const VETO: [(&str, &str); 1] = [("stop", "1")];

fn count(discord: &Discord, route: &str) -> usize {
    discord.with(|state| {
        state
            .requests
            .iter()
            .filter(|request| request.starts_with(route))
            .count()
    })
}

#[test]
fn rate_limits_and_server_errors_only_delay_a_message() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    for (route, status) in [
        ("PATCH webhooks", 429),
        ("PATCH webhooks", 500),
        ("POST channels", 502),
    ]
    .into_iter()
    .chain([("POST channels", 429); 5])
    {
        discord.refuse_next(route, status, 0);
    }
    assert_has(
        &first.command("outing veto", &VETO).private_text(),
        "You vetoed",
    );
    discord.settle();
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn a_message_whose_answer_was_lost_is_not_posted_again() {
    let discord = connected();
    for (chat, route) in [(CHANNEL, "POST channels"), (GROUP, "POST webhooks")] {
        let [first, _] = planned(&discord, chat);
        discord.with(|state| {
            state.outages.push_back(Outage {
                route,
                refusal: (502, 0),
                is_carried_out: true,
            })
        });
        first.command("outing veto", &VETO);
        discord.settle();
        assert_eq!(discord.public(chat, "vetoed").len(), 1);
    }
}

#[test]
fn a_repeated_interaction_acts_once() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    let event = first.command_event("outing veto", &VETO);
    first.send(&event);
    first.act(event.clone());
    discord.start();
    first.send(&event);
    first.status();
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn a_late_acknowledgement_is_not_retried_and_changes_nothing() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    let before = count(&discord, "POST interactions");
    discord.refuse_next("POST interactions", 404, 10062);
    first.send(&first.command_event("outing veto", &VETO));
    discord.wait("the refusal", |state| {
        state.log.contains("could not be acknowledged")
    });
    first.status();
    assert_eq!(
        (
            count(&discord, "POST interactions") - before,
            discord.public(CHANNEL, "vetoed").len()
        ),
        (2, 0)
    );

    discord.with(|state| {
        state.outages.push_back(Outage {
            route: "POST interactions",
            refusal: (400, 40060),
            is_carried_out: true,
        })
    });
    assert_has(
        &first.command("outing veto", &VETO).private_text(),
        "You vetoed",
    );
}

#[test]
fn with_its_tokens_spent_a_card_is_edited_through_the_channel_or_posted_at_a_press() {
    let discord = connected();
    let ([first, _], [second, _]) = (planned(&discord, CHANNEL), planned(&discord, GROUP));
    let cards = [CHANNEL, GROUP].map(|chat| discord.card(chat));
    discord.expire_tokens();
    first.command("outing veto", &VETO);
    assert_eq!(discord.card(CHANNEL)["id"], cards[0]["id"]);
    assert_ne!(map_link(&discord.card(CHANNEL)), map_link(&cards[0]));

    // Nothing public may follow a command that holds a place.
    assert_has(
        &discord
            .member(GROUP, 3)
            .command("outing join", &[("from", &town().at('R'))])
            .private_text(),
        "Update the group",
    );
    assert!(discord.public(GROUP, "Member3x").is_empty());
    second.press("Why this plan?");
    assert_eq!(discord.public(GROUP, "Member3x").len(), 1);

    discord.refuse_next("POST webhooks", 400, 40094);
    second.command("outing late", &[("minutes", "10")]);
    assert!(discord.public(GROUP, "running 10 min late").is_empty());
    second.press("Why this plan?");
    assert_eq!(discord.public(GROUP, "running 10 min late").len(), 1);
}

#[test]
fn a_deleted_card_is_posted_again_once() {
    let discord = connected();
    let [first, second] = planned(&discord, CHANNEL);
    let deleted = number(&discord.card(CHANNEL)["id"]);
    discord.with(|state| state.messages.remove(&deleted));
    first.command("outing veto", &VETO);
    second.command("outing veto", &[("stop", "2")]);
    assert_eq!(discord.public(CHANNEL, "map.png").len(), 1);
}

#[test]
fn a_chat_that_is_gone_is_cleaned_up() {
    let discord = connected();
    for code in [10003, 10004] {
        let [first, _] = planned(&discord, CHANNEL);
        discord.refuse_next("POST channels", 404, code);
        first.command("outing veto", &VETO);
        assert_has(&first.status(), "There is no outing here");
    }
}

#[test]
fn lost_access_is_explained_and_not_retried() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    for (minutes, code) in [("10", 50001), ("11", 50013), ("12", 50083), ("13", 160005)] {
        let before = count(&discord, "POST channels");
        discord.refuse_next("POST channels", 403, code);
        assert_has(
            &first
                .command("outing late", &[("minutes", minutes)])
                .private_text(),
            "not allowed to post in this channel",
        );
        assert_eq!(count(&discord, "POST channels") - before, 1);
        assert_eq!(
            discord
                .public(CHANNEL, &format!("running {minutes} min late"))
                .len(),
            1
        );
    }
}

#[test]
fn a_rejected_message_is_replaced_by_a_plain_one() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    for code in [50035, 200000, 240000] {
        discord.refuse_next("POST channels", 400, code);
        assert_has(
            &first.command("outing late", &[("minutes", "10")]).text(),
            "An outing here has changed",
        );
    }
}

#[test]
fn a_reminder_goes_once_across_a_restart_and_a_refused_one_is_not_tried_again() {
    let discord = connected();
    let [first, second] = [1, 2].map(|id| discord.member(CHANNEL, id));
    first.command(
        "outing new",
        &[("stops", "cafe"), ("when", "in 10 minutes")],
    );
    for member in [&first, &second] {
        member.command(
            "outing join",
            &[("from", &town().at('T')), ("mode", "walk")],
        );
        member.press("Remind me");
    }
    discord.refuse_next("POST channels/1099511627778", 403, 50007);
    first.command("outing plan", &[]);
    discord.wait("both reminders", |state| {
        state
            .requests
            .iter()
            .filter(|request| request.starts_with("POST channels/10995"))
            .count()
            == 2
    });
    discord.settle();
    discord.start();
    discord.settle();
    assert_has(&second.status(), "nearly time to go");
    assert_eq!(
        (
            discord.messages(DIRECT + 1).len(),
            count(&discord, "POST channels/10995")
        ),
        (1, 2)
    );
}
