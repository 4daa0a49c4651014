//! Kills, dropped connections, a full disk, a locked database and a panic.

use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use serde_json::Value;

use crate::bot::{connected, planned, town};
use crate::support::assert_has;
use crate::support::database::Database;
use crate::support::discord::{CHANNEL, Discord, GROUP, text_of};
use crate::support::host::BINARY;

/// Each round makes one change that no other does, and kills the bot at a seeded point in its handling.
fn survives_kills(chat: u64, seed: u64, rounds: u64) {
    let (discord, mut rng) = (connected(), fastrand::Rng::with_seed(seed));
    let [first, _] = planned(&discord, chat);
    for round in 0..rounds {
        let (minutes, newcomer) = ((5 + round).to_string(), discord.member(chat, 100 + round));
        let (event, change, news) = match rng.u8(..4) {
            0 => (
                newcomer.command_event("outing join", &[("from", &town().at('R'))]),
                newcomer.name.clone(),
                None,
            ),
            1 => (first.command_event("outing plan", &[]), "Map".into(), None),
            _ => (
                first.command_event("outing change", &[("stop", "1"), ("minutes", &minutes)]),
                format!("–15:{:02}**", 5 + round),
                Some(format!("stop 1 last {minutes} min")),
            ),
        };
        if rng.u8(..4) == 0 {
            first.send(&event);
            std::thread::sleep(std::time::Duration::from_micros(rng.u64(..30_000)));
        } else {
            let point = (rng.usize(..3), rng.bool());
            discord.with(|state| state.kill_at = Some(point));
            first.act(event.clone());
        }
        discord.with(|state| state.kill_at = None);
        discord.start();
        discord.settle();

        let said = first.reply_to(event.clone()).text();
        assert!(
            discord.with(|state| state
                .exchanges
                .values()
                .all(|exchange| !exchange.is_thinking)),
            "round {round} is still thinking"
        );
        let is_kept = first.status().contains(&change);
        assert!(
            is_kept || !said.contains('✅'),
            "round {round} lost {change}: {said}"
        );
        if change != "Map" {
            assert_eq!(is_kept, said.contains('✅'), "round {round}: {said}");
        }
        // A follow-up has no nonce, so one that may have arrived is given up.
        let told = news.map(|news| discord.public(chat, &news).len());
        assert!(
            told.is_none_or(|told| told == usize::from(is_kept) || (chat == GROUP && told == 0)),
            "round {round} was told {told:?} times"
        );
        if chat == CHANNEL {
            assert_eq!(discord.public(chat, "map.png").len(), 1, "round {round}");
            assert_eq!(
                text_of(&discord.card(chat)).contains(&change),
                is_kept,
                "round {round}"
            );
        }
    }
}

#[test]
fn a_hundred_kills_in_a_server_lose_and_repeat_nothing() {
    [1, 2]
        .into_iter()
        .for_each(|seed| survives_kills(CHANNEL, seed, 50));
}

#[test]
fn a_hundred_kills_in_a_group_dm_lose_and_repeat_nothing() {
    [3, 4]
        .into_iter()
        .for_each(|seed| survives_kills(GROUP, seed, 50));
}

#[test]
fn a_dropped_gateway_is_resumed_and_a_failed_resume_identifies_again() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    for refuses_resume in [false, true] {
        discord.with(|state| {
            state.refuses_resume = refuses_resume;
            state.sockets.remove(&0).unwrap().send(None).unwrap();
        });
        discord.wait("a new connection", |state| !state.sockets.is_empty());
        assert_has(&first.status(), "Map");
    }
    assert_eq!(
        discord.with(|state| (state.resumes, state.identifies)),
        (1, 2)
    );
}

#[test]
fn sigterm_finishes_the_work_in_hand() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    (0..3).for_each(|_| discord.refuse_next("PATCH webhooks", 500, 0));
    first.send(&first.command_event("outing veto", &[("stop", "1")]));
    discord.wait("the work to begin", |state| state.outages.len() < 3);
    assert!(discord.terminate().success());
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn on_a_full_disk_a_change_is_refused_and_every_confirmed_one_is_kept() {
    let discord = Discord::new(town().install().host);
    // No file may grow past this many blocks, as on a disk that fills up.
    discord.start_as(discord.prepare("sh").args([
        "-c",
        "trap '' XFSZ; ulimit -f 1200; exec \"$0\" run",
        BINARY,
    ]));
    let [first, _] = planned(&discord, CHANNEL);
    let join = |id: &u64| {
        discord
            .member(CHANNEL, *id)
            .command("outing join", &[("from", &town().at('R'))])
            .private_text()
    };
    let refused = (3..40)
        .find(|id| join(id).contains("nothing was changed"))
        .unwrap();
    discord.wait("the cause to be logged", |state| {
        state.log.contains("Check that the disk has room")
    });
    discord.start();
    let status = first.status();
    assert!(
        (1..=refused).all(|id| status.contains(&format!("Member{id}x")) == (id < refused)),
        "{status}"
    );
}

#[test]
fn while_the_database_is_locked_a_change_is_refused_and_afterwards_it_works() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    let mut database = Database::of(&discord.host);
    database.execute("BEGIN IMMEDIATE");
    assert_has(
        &first
            .command("outing veto", &[("stop", "1")])
            .private_text(),
        "nothing was changed",
    );
    // A placeholder could not have been noted, so it would have outlived a crash.
    discord.wait("the refusal in its place", |state| {
        state.log.contains("may be locked")
    });
    database.execute("ROLLBACK");
    assert_has(
        &first
            .command("outing veto", &[("stop", "1")])
            .private_text(),
        "You vetoed",
    );
    assert_eq!(discord.public(CHANNEL, "vetoed").len(), 1);
}

#[test]
fn past_the_limit_in_hand_a_request_is_turned_away_at_once_and_changes_nothing() {
    let discord = connected();
    let ([first, _], [second, _]) = (planned(&discord, CHANNEL), planned(&discord, GROUP));
    discord.host.configure("[limits]\ninteractions_at_once = 1");
    discord.start();
    (0..4).for_each(|_| discord.refuse_next("PATCH webhooks", 500, 0));
    let held = first.command_event("outing veto", &[("stop", "1")]);
    let finished = discord.with(|state| state.finished);
    first.send(&held);
    assert_has(
        &second
            .command("outing veto", &[("stop", "1")])
            .private_text(),
        "very busy",
    );
    discord.wait("the first to be answered", |state| {
        state.finished > finished
    });
    assert_has(&first.reply_to(held).private_text(), "You vetoed");
    assert!(discord.public(GROUP, "vetoed").is_empty());
    assert_has(
        &second
            .command("outing veto", &[("stop", "1")])
            .private_text(),
        "You vetoed",
    );
}

#[test]
fn a_panic_in_one_handler_is_answered_and_harms_no_other() {
    let discord = connected();
    let ([first, _], [second, _]) = (planned(&discord, CHANNEL), planned(&discord, GROUP));
    // No input is known to cause one, so an outing is given a state that the rules never allow: no stops.
    let mut database = Database::of(&discord.host);
    let key = std::fs::read_to_string(discord.host.path("data/secret.key")).unwrap();
    let cipher =
        XChaCha20Poly1305::new_from_slice(&hex::decode(key.lines().last().unwrap()).unwrap())
            .unwrap();
    let sealed =
        hex::decode(&database.texts("SELECT hex(sealed) FROM outings WHERE chat = 1")[0]).unwrap();
    let (nonce, msg) = sealed.split_at(24);
    let mut outing: Value = serde_json::from_slice(
        &cipher
            .decrypt(
                nonce.into(),
                Payload {
                    msg,
                    aad: b"outings",
                },
            )
            .unwrap(),
    )
    .unwrap();
    outing["agenda"]["stops"] = Value::Array(Vec::new());
    let spoilt = cipher
        .encrypt(
            nonce.into(),
            Payload {
                msg: outing.to_string().as_bytes(),
                aad: b"outings",
            },
        )
        .unwrap();
    database.execute(&format!(
        "UPDATE outings SET sealed = x'{}{}' WHERE chat = 1",
        hex::encode(nonce),
        hex::encode(spoilt)
    ));

    assert_has(&first.status(), "Something went wrong on my side");
    discord.wait("the panic to be logged", |state| {
        state.log.contains("panicked")
    });
    assert_has(&second.status(), "Map");
    assert_has(
        &first.command("outing new", &[("stops", "bar")]).text(),
        "Join",
    );
}
