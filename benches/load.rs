//! Drives the real binary through the tests' fake Discord: `cargo bench --bench load -- [PER_SECOND [SECONDS]]`.
//!
//! There are 1,000 chats of three made-up members, on the demo's map.
//! A tenth of the interactions make a new plan with a new map. The fake shares the machine with the bot.
#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a benchmark fails by panicking"
)]

#[allow(dead_code, unused_imports, reason = "the tests use the rest")]
#[path = "../tests/it/support/mod.rs"]
mod support;

use std::time::{Duration, Instant};

use fastrand::Rng;
use serde_json::Value;
use support::discord::{Discord, Member};
use support::host::Host;

const CHATS: u64 = 1000;
const DEADLINE: Duration = Duration::from_secs(3);

fn home(rng: &mut Rng) -> String {
    format!(
        "{:.5},{:.5}",
        60.165 + rng.f64() * 0.012,
        24.937 + rng.f64() * 0.014
    )
}

fn member(discord: &Discord, chat: u64, seat: u64) -> Member<'_> {
    discord.member(chat, chat * 10 + seat)
}

/// The `count`th interaction. Plans go to each chat in turn; the rest go to those that have none yet.
fn interaction(discord: &Discord, count: u64, rng: &mut Rng) -> (u64, Value) {
    let planning = count / 10 % CHATS + 1;
    let chat = if count.is_multiple_of(10) {
        planning
    } else {
        rng.u64(1..=CHATS)
    };
    let (member, has_plan) = (member(discord, chat, rng.u64(..3)), count / 10 >= chat);
    let event = match count % 10 {
        0 if has_plan => member.command_event("outing veto", &[("stop", "1")]),
        0 => member.command_event("outing plan", &[]),
        1..=3 => member.typing_event(
            "outing join",
            "from",
            &"Mannerheimintie 12"[..rng.usize(2..18)],
        ),
        4..=5 => member.command_event("outing prefs", &[]),
        6 => member.command_event("me home", &[("place", &home(rng))]),
        _ if has_plan || chat == planning => {
            member.command_event("outing rate", &[("stop", "1"), ("stars", "4")])
        }
        7 => member.command_event("outing status", &[]),
        _ => member.command_event("outing join", &[("from", &home(rng))]),
    };
    (chat, event)
}

fn megabytes(discord: &Discord) -> Option<u64> {
    let status = std::fs::read_to_string(format!(
        "/proc/{}/status",
        discord.with(|state| state.process.as_ref().unwrap().id())
    ))
    .ok()?;
    Some(
        status
            .split_once("VmRSS:")?
            .1
            .split_whitespace()
            .next()?
            .parse::<u64>()
            .ok()?
            / 1024,
    )
}

fn percentiles(mut times: Vec<Duration>) -> String {
    times.sort();
    let at = |percent: usize| times[(times.len() * percent).div_ceil(100) - 1];
    format!(
        "median {:.1?}, 99th percentile {:.1?}, slowest {:.1?}",
        at(50),
        at(99),
        at(100)
    )
}

fn main() {
    let numbers: Vec<u64> = std::env::args()
        .filter_map(|argument| argument.parse().ok())
        .collect();
    let (rate, seconds) = (
        *numbers.first().unwrap_or(&100),
        *numbers.get(1).unwrap_or(&60),
    );
    let (discord, mut rng) = (Discord::with_bot(Host::helsinki()), Rng::with_seed(1));
    discord.with(|state| state.history = None);
    for chat in 1..=CHATS {
        let first = member(&discord, chat, 0);
        first.command(
            "outing new",
            &[("stops", "cafe, park, bar"), ("when", "tomorrow 15:00")],
        );
        (0..3).for_each(|seat| {
            drop(member(&discord, chat, seat).command("outing join", &[("from", &home(&mut rng))]))
        });
    }
    // This also ends the tokens so far. As for any card older than a quarter of an hour, edits then go through the
    // channel, where Discord's 50 requests a second apply.
    discord.with(|state| state.exchanges.clear());

    let (began, mut memory) = (Instant::now(), Vec::new());
    for count in 0..rate * seconds {
        std::thread::sleep(
            (Duration::from_secs(count) / rate as u32).saturating_sub(began.elapsed()),
        );
        let (chat, event) = interaction(&discord, count, &mut rng);
        member(&discord, chat, 0).send(&event);
        if (count + 1).is_multiple_of(rate * 10) {
            memory.extend(megabytes(&discord));
        }
    }
    let sending = began.elapsed();
    discord.wait("every answer", |state| {
        state.exchanges.values().all(|exchange| {
            !exchange.is_thinking
                && (exchange.acknowledgement.is_some() || exchange.sent.elapsed() > DEADLINE)
        })
    });
    println!(
        "{} interactions in {sending:.1?}; the last was answered {:.1?} after that",
        rate * seconds,
        began.elapsed() - sending
    );
    discord.with(|state| {
        let times: Vec<Duration> = state
            .exchanges
            .values()
            .filter_map(|exchange| Some(exchange.acknowledgement.as_ref()?.0))
            .collect();
        let missed = state.exchanges.len() - times.iter().filter(|time| **time <= DEADLINE).count();
        println!(
            "acknowledged: {}; {missed} missed the three seconds",
            percentiles(times)
        );
        println!(
            "answered in full: {}",
            percentiles(
                state
                    .exchanges
                    .values()
                    .filter_map(|exchange| exchange.answered_after)
                    .collect()
            )
        );
        println!(
            "told that the bot is busy: {}",
            state
                .messages
                .values()
                .filter(|message| message["content"].as_str().unwrap().contains("very busy"))
                .count()
        );
    });
    println!("resident memory every ten seconds, in MB: {memory:?}");
    discord
        .monitor("/metrics")
        .1
        .lines()
        .filter(|line| !line.starts_with('#') && !line.contains("bucket"))
        .for_each(|line| println!("{line}"));
}
