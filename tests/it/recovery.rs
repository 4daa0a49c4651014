//! Kills, dropped connections, a full disk, a locked database and a panic.

use std::time::Duration;

use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use fastrand::Rng;
use serde_json::Value;

use crate::support::assert_has;
use crate::support::database::Database;
use crate::support::discord::{CHANNEL, Discord, GROUP, Kill, Member, State, text_of};
use crate::support::fixtures::{connected, planned, small_town};
use crate::support::host::{BINARY, Host};

const KILLS_PER_SEED: u64 = 50;
const FIRST_NEWCOMER: u64 = 100;
const NONCE_BYTES: usize = 24;

/// Something that a member asks for, and how to tell afterwards whether it happened.
struct Attempt {
    event: Value,
    /// What the card shows once it has happened.
    sign: String,
    /// False for planning again, after which the card shows what it did before.
    is_a_change: bool,
    news: Option<String>,
}

/// Each round's change is one that no other round makes.
fn random_attempt(organiser: &Member<'_>, round: u64, rng: &mut Rng) -> Attempt {
    match rng.u8(..4) {
        0 => {
            let newcomer = organiser
                .discord
                .member(organiser.chat, FIRST_NEWCOMER + round);
            let from = small_town().at('R');
            Attempt {
                event: newcomer.command_event("outing join", &[("from", &from)]),
                sign: newcomer.name,
                is_a_change: true,
                news: None,
            }
        }
        1 => Attempt {
            event: organiser.command_event("outing plan", &[]),
            sign: "Map".into(),
            is_a_change: false,
            news: None,
        },
        _ => {
            let minutes = 5 + round;
            let options = [("stop", "1"), ("minutes", &minutes.to_string())];
            Attempt {
                event: organiser.command_event("outing change", &options),
                sign: format!("–15:{minutes:02}**"),
                is_a_change: true,
                news: Some(format!("stop 1 last {minutes} min")),
            }
        }
    }
}

/// Kills the bot after a short while or during one of its requests, and starts it again.
fn kill_while_handling(member: &Member<'_>, event: &Value, rng: &mut Rng) {
    let discord = member.discord;
    if rng.u8(..4) == 0 {
        member.send(event);
        std::thread::sleep(Duration::from_micros(rng.u64(..30_000)));
    } else {
        let kill = Kill {
            requests_to_let_pass: rng.usize(..3),
            is_carried_out: rng.bool(),
        };
        discord.with(|state| state.planned_kill = Some(kill));
        member.act(event.clone());
    }
    discord.with(|state| state.planned_kill = None);
    discord.start();
    discord.settle();
}

fn is_still_thinking(state: &mut State) -> bool {
    state
        .exchanges
        .values()
        .any(|exchange| exchange.is_thinking)
}

/// The answer, the stored outing, the news and the card must agree on whether it happened.
fn assert_all_agree(organiser: &Member<'_>, attempt: Attempt, round: u64) {
    let Member { discord, chat, .. } = *organiser;
    let sign = &attempt.sign;
    let said = organiser.reply_to(attempt.event).text();
    assert!(
        !discord.with(is_still_thinking),
        "round {round} is still thinking"
    );

    let is_confirmed = said.contains('✅');
    let is_kept = organiser.status().contains(sign);
    assert!(
        is_kept || !is_confirmed,
        "round {round} lost {sign}: {said}"
    );
    if attempt.is_a_change {
        assert_eq!(is_kept, is_confirmed, "round {round}: {said}");
    }
    if let Some(news) = &attempt.news {
        let told = discord.public(chat, news).len();
        // A follow-up has no nonce, so one that may have arrived is given up.
        let was_given_up = chat == GROUP && told == 0;
        let is_right = told == usize::from(is_kept) || was_given_up;
        assert!(is_right, "round {round} was told {told} times");
    }
    if chat == CHANNEL {
        assert_eq!(discord.public(chat, "map.png").len(), 1, "round {round}");
        let is_on_the_card = text_of(&discord.card(chat)).contains(sign);
        assert_eq!(is_on_the_card, is_kept, "round {round}");
    }
}

fn survives_kills(chat: u64, seed: u64) {
    let discord = connected();
    let organiser = planned(&discord, chat);
    let mut rng = Rng::with_seed(seed);
    for round in 0..KILLS_PER_SEED {
        let attempt = random_attempt(&organiser, round, &mut rng);
        kill_while_handling(&organiser, &attempt.event, &mut rng);
        assert_all_agree(&organiser, attempt, round);
        // The card names the members of a small group only.
        let newcomer = discord.member(chat, FIRST_NEWCOMER + round);
        if organiser.status().contains(&newcomer.name) {
            newcomer.command("outing leave", &[]);
        }
    }
}

#[test]
fn a_hundred_kills_in_a_server_lose_and_repeat_nothing() {
    survives_kills(CHANNEL, 1);
    survives_kills(CHANNEL, 2);
}

#[test]
fn a_hundred_kills_in_a_group_dm_lose_and_repeat_nothing() {
    survives_kills(GROUP, 3);
    survives_kills(GROUP, 4);
}

#[test]
fn a_dropped_gateway_is_resumed_and_a_failed_resume_identifies_again() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for refuses_resume in [false, true] {
        discord.with(|state| {
            state.refuses_resume = refuses_resume;
            state.drop_connection(0);
        });
        discord.wait("a new connection", |state| !state.sockets.is_empty());
        assert_has(&organiser.status(), "Map");
    }
    assert_eq!(discord.with(|state| state.resumes), 1);
    assert_eq!(discord.with(|state| state.identifies), 2);
}

#[test]
fn sigterm_finishes_the_work_in_hand() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for _ in 0..3 {
        discord.refuse_next("PATCH webhooks", 500, 0);
    }
    organiser.send(&organiser.veto_event());
    discord.wait("the work to begin", |state| state.outages.len() < 3);
    assert!(discord.terminate().success());
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

/// Has one member after another join, and returns the id of the first who is refused.
fn join_until_refused(discord: &Discord) -> u64 {
    let from = small_town().at('R');
    for id in 3..40 {
        let member = discord.member(CHANNEL, id);
        let reply = member.command("outing join", &[("from", &from)]);
        if reply.private_text().contains("nothing was changed") {
            return id;
        }
    }
    panic!("nobody was refused");
}

#[test]
fn on_a_full_disk_a_change_is_refused_and_every_confirmed_one_is_kept() {
    let discord = Discord::new(small_town().install().host);
    // No file may grow past this many blocks, as on a disk that fills up.
    let limited = "trap '' XFSZ; ulimit -f 1200; exec \"$0\" run";
    discord.start_as(discord.prepare("sh").args(["-c", limited, BINARY]));
    let organiser = planned(&discord, CHANNEL);
    let refused = join_until_refused(&discord);
    discord.wait_for_log("Check that the disk has room");

    discord.start();
    let status = organiser.status();
    for id in 1..=refused {
        let is_in = status.contains(&discord.member(CHANNEL, id).name);
        assert_eq!(is_in, id < refused, "{status}");
    }
}

#[test]
fn while_the_database_is_locked_a_change_is_refused_and_afterwards_it_works() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    let mut database = Database::of(&discord.host);
    database.execute("BEGIN IMMEDIATE");
    assert_has(&organiser.veto().private_text(), "nothing was changed");
    // A placeholder could not have been noted, so it would have outlived a crash.
    discord.wait_for_log("may be locked");

    database.execute("ROLLBACK");
    assert_has(&organiser.veto().private_text(), "You vetoed");
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn past_the_limit_in_hand_a_request_is_turned_away_at_once_and_changes_nothing() {
    let discord = connected();
    let in_channel = planned(&discord, CHANNEL);
    let in_group = planned(&discord, GROUP);
    discord.host.configure("[limits]\ninteractions_at_once = 1");
    discord.start();
    for _ in 0..4 {
        discord.refuse_next("PATCH webhooks", 500, 0);
    }
    let held_up = in_channel.veto_event();
    let finished = discord.with(|state| state.finished);
    in_channel.send(&held_up);
    assert_has(&in_group.veto().private_text(), "very busy");

    discord.wait("the first to be answered", |state| {
        state.finished > finished
    });
    assert_has(&in_channel.reply_to(held_up).private_text(), "You vetoed");
    assert!(discord.public(GROUP, "vetoed").is_empty());
    // The bot lets go of the first a moment after it has answered.
    let mut answers = (0..20).map(|_| in_group.veto().private_text());
    assert_has(
        &answers
            .find(|answer| !answer.contains("very busy"))
            .unwrap(),
        "You vetoed",
    );
}

/// Gives the channel's stored outing a state that the rules never allow.
fn remove_every_stop(host: &Host) {
    let keys = String::from_utf8(host.read("data/secret.key")).unwrap();
    let key = hex::decode(keys.lines().last().unwrap()).unwrap();
    let cipher = XChaCha20Poly1305::new_from_slice(&key).unwrap();

    let mut database = Database::of(host);
    let id = database.number("SELECT id FROM outings WHERE chat = 1");
    let row_id = format!("outings/{id}/1");
    let aad = row_id.as_bytes();
    let rows = database.sealed("outings WHERE chat = 1");
    let (nonce, msg) = rows[0].split_at(NONCE_BYTES);
    let json = cipher.decrypt(nonce.into(), Payload { msg, aad }).unwrap();
    let mut outing: Value = serde_json::from_slice(&json).unwrap();
    outing["V1"]["agenda"]["stops"] = Value::Array(Vec::new());

    let msg = &serde_json::to_vec(&outing).unwrap();
    let spoilt = cipher.encrypt(nonce.into(), Payload { msg, aad }).unwrap();
    let sealed = hex::encode([nonce, &spoilt].concat());
    database.execute(&format!(
        "UPDATE outings SET sealed = x'{sealed}' WHERE chat = 1"
    ));
}

#[test]
fn a_panic_in_one_handler_is_answered_and_harms_no_other() {
    let discord = connected();
    let in_channel = planned(&discord, CHANNEL);
    let in_group = planned(&discord, GROUP);
    // No input is known to cause a panic.
    remove_every_stop(&discord.host);

    assert_has(&in_channel.status(), "Something went wrong on my side");
    discord.wait_for_log("panicked");
    assert_has(&in_group.status(), "Map");
    let reply = in_channel.command("outing new", &[("stops", "bar")]);
    assert_has(&reply.text(), "Join");
}
