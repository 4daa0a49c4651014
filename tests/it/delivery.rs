//! Each way in which Discord can turn a message down.

use crate::support::assert_has;
use crate::support::discord::{CHANNEL, DIRECT, GROUP, map_link, number};
use crate::support::fixtures::{GUEST, connected, planned, small_town};

/// The start of the route to anyone's direct messages, whose ids are just over [`DIRECT`].
const POST_TO_ANY_DM: &str = "POST channels/10995";
const POST_TO_GUESTS_DM: &str = "POST channels/1099511627778";

#[test]
fn rate_limits_and_server_errors_only_delay_a_message() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    discord.refuse_next("PATCH webhooks", 429, 0);
    discord.refuse_next("PATCH webhooks", 500, 0);
    discord.refuse_next("POST channels", 502, 0);
    for _ in 0..5 {
        discord.refuse_next("POST channels", 429, 0);
    }
    assert_has(&organiser.veto().private_text(), "You vetoed");
    discord.settle();
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn a_message_whose_answer_was_lost_is_not_posted_again() {
    let discord = connected();
    for (chat, route) in [(CHANNEL, "POST channels"), (GROUP, "POST webhooks")] {
        let organiser = planned(&discord, chat);
        discord.lose_next_answer(route, 502, 0);
        organiser.veto();
        discord.settle();
        assert_eq!(discord.public(chat, "vetoed").len(), 1);
    }
}

#[test]
fn a_repeated_interaction_acts_once() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let event = organiser.veto_event();
    organiser.send(&event);
    organiser.act(event.clone());
    discord.start();
    organiser.send(&event);
    organiser.status();
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn a_late_acknowledgement_is_not_retried_and_changes_nothing() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let before = discord.request_count("POST interactions");
    discord.refuse_next("POST interactions", 404, 10062);
    organiser.send(&organiser.veto_event());
    discord.wait_for_log("could not be acknowledged");
    organiser.status();
    assert_eq!(discord.request_count("POST interactions") - before, 2);
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 0);

    discord.lose_next_answer("POST interactions", 400, 40060);
    assert_has(&organiser.veto().private_text(), "You vetoed");
}

#[test]
fn with_its_tokens_spent_a_card_is_edited_through_the_channel_or_posted_at_a_press() {
    let discord = connected();
    let in_channel = planned(&discord, CHANNEL);
    let in_group = planned(&discord, GROUP);
    let before = discord.card(CHANNEL);
    discord.expire_tokens();
    in_channel.veto();
    assert_eq!(discord.card(CHANNEL)["id"], before["id"]);
    assert_ne!(map_link(&discord.card(CHANNEL)), map_link(&before));

    // Nothing public may follow a command that holds a place.
    let newcomer = discord.member(GROUP, 3);
    let reply = newcomer.command("outing join", &[("from", &small_town().at('R'))]);
    assert_has(&reply.private_text(), "Update the group");
    assert!(discord.public(GROUP, &newcomer.name).is_empty());
    in_group.press("More");
    assert_eq!(discord.public(GROUP, &newcomer.name).len(), 1);

    discord.refuse_next("POST webhooks", 400, 40094);
    in_group.command("outing late", &[("minutes", "10")]);
    assert!(discord.public(GROUP, "running 10 min late").is_empty());
    in_group.press("More");
    assert_eq!(discord.public(GROUP, "running 10 min late").len(), 1);
}

#[test]
fn a_deleted_card_is_posted_again_once() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let guest = discord.member(CHANNEL, GUEST);
    let deleted = number(&discord.card(CHANNEL)["id"]);
    discord.with(|state| state.messages.remove(&deleted));
    organiser.veto();
    guest.command("outing veto", &[("stop", "2")]);
    assert_eq!(discord.public(CHANNEL, "map.png").len(), 1);
}

#[test]
fn a_chat_that_is_gone_is_cleaned_up() {
    let discord = connected();
    for code in [10003, 10004] {
        let organiser = planned(&discord, CHANNEL);
        discord.refuse_next("POST channels", 404, code);
        organiser.veto();
        assert_has(&organiser.status(), "There is no outing here");
    }
}

#[test]
fn lost_access_is_explained_and_not_retried() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for (minutes, code) in [("10", 50001), ("11", 50013), ("12", 50083), ("13", 160005)] {
        let before = discord.request_count("POST channels");
        discord.refuse_next("POST channels", 403, code);
        let reply = organiser.command("outing late", &[("minutes", minutes)]);
        assert_has(&reply.private_text(), "not allowed to post in this channel");
        assert_eq!(discord.request_count("POST channels") - before, 1);
        let news = format!("running {minutes} min late");
        assert_eq!(discord.public(CHANNEL, &news).len(), 1);
    }
}

#[test]
fn a_rejected_message_is_replaced_by_a_plain_one() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for code in [50035, 200000, 240000] {
        discord.refuse_next("POST channels", 400, code);
        let reply = organiser.command("outing late", &[("minutes", "10")]);
        assert_has(&reply.text(), "An outing here has changed");
    }
}

#[test]
fn a_reminder_goes_once_across_a_restart_and_a_refused_one_is_not_tried_again() {
    let discord = connected();
    let organiser = discord.member(CHANNEL, 1);
    let guest = discord.member(CHANNEL, GUEST);
    let outing = [("stops", "cafe"), ("when", "in 10 minutes")];
    organiser.command("outing new", &outing);
    let from = small_town().at('T');
    for member in [&organiser, &guest] {
        member.command("outing join", &[("from", &from), ("mode", "walk")]);
        member.press("Remind me");
    }
    discord.refuse_next(POST_TO_GUESTS_DM, 403, 50007);
    organiser.command("outing plan", &[]);
    discord.wait("both reminders", |state| {
        state.request_count(POST_TO_ANY_DM) == 2
    });
    discord.settle();

    discord.start();
    discord.settle();
    assert_has(&guest.status(), "nearly time to go");
    assert_eq!(discord.messages(DIRECT + organiser.id).len(), 1);
    assert_eq!(discord.request_count(POST_TO_ANY_DM), 2);
}
