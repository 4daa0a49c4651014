//! Drives the real binary through the tests' fake Discord:
//! `cargo bench --bench load -- [PER_SECOND [SECONDS]]`.
//!
//! There are 1,000 chats of three made-up members, on the demo's map. A tenth of the interactions
//! make a new plan with a new map. The fake shares the machine with the bot.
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
use support::discord::{Discord, Member, State};
use support::host::Host;

const CHATS: u64 = 1000;
const MEMBERS_PER_CHAT: u64 = 3;
/// Discord's limit for an acknowledgement.
const DEADLINE: Duration = Duration::from_secs(3);

/// Somewhere in the middle of the demo's map.
fn random_home(rng: &mut Rng) -> String {
    let lat = 60.165 + rng.f64() * 0.012;
    let lon = 24.937 + rng.f64() * 0.014;
    format!("{lat:.5},{lon:.5}")
}

fn member(discord: &Discord, chat: u64, seat: u64) -> Member<'_> {
    discord.member(chat, chat * 10 + seat)
}

/// Gives every chat an outing that all its members have joined.
fn fill_chats(discord: &Discord, rng: &mut Rng) {
    let outing = [("stops", "cafe, park, bar"), ("when", "tomorrow 15:00")];
    for chat in 1..=CHATS {
        member(discord, chat, 0).command("outing new", &outing);
        for seat in 0..MEMBERS_PER_CHAT {
            let home = random_home(rng);
            member(discord, chat, seat).command("outing join", &[("from", &home)]);
        }
    }
}

/// Sends the `count`th interaction. Every tenth makes a plan, in each chat in turn. The rest go to
/// any chat, and make none.
fn send_interaction(discord: &Discord, count: u64, rng: &mut Rng) {
    let plans_so_far = count / 10;
    let planning_chat = plans_so_far % CHATS + 1;
    let chat = if count.is_multiple_of(10) {
        planning_chat
    } else {
        rng.u64(1..=CHATS)
    };
    let member = member(discord, chat, rng.u64(..MEMBERS_PER_CHAT));
    let has_plan = plans_so_far >= chat;
    let event = match count % 10 {
        0 if has_plan => member.veto_event(),
        0 => member.command_event("outing plan", &[]),
        1..=3 => {
            let typed = &"Mannerheimintie 12"[..rng.usize(2..18)];
            member.typing_event("outing join", "from", typed)
        }
        4..=5 => member.command_event("outing prefs", &[]),
        6 => member.command_event("me home", &[("place", &random_home(rng))]),
        _ if has_plan || chat == planning_chat => {
            member.command_event("outing rate", &[("stop", "1"), ("stars", "4")])
        }
        7 => member.command_event("outing status", &[]),
        _ => member.command_event("outing join", &[("from", &random_home(rng))]),
    };
    member.send(&event);
}

/// `None` where there is no `/proc`.
fn resident_megabytes(discord: &Discord) -> Option<u64> {
    let pid = discord.with(|state| state.process.as_ref().unwrap().id());
    let status = std::fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let (_, from_size) = status.split_once("VmRSS:")?;
    let kilobytes: u64 = from_size.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024)
}

/// Whether every interaction has been answered, or has missed its deadline.
fn is_all_answered(state: &State) -> bool {
    state.exchanges.values().all(|exchange| {
        let is_settled = exchange.acknowledgement.is_some() || exchange.sent.elapsed() > DEADLINE;
        is_settled && !exchange.is_thinking
    })
}

fn percentile(sorted: &[Duration], percent: usize) -> Duration {
    sorted[(sorted.len() * percent).div_ceil(100) - 1]
}

fn summary(mut times: Vec<Duration>) -> String {
    times.sort();
    format!(
        "median {:.1?}, 99th percentile {:.1?}, slowest {:.1?}",
        percentile(&times, 50),
        percentile(&times, 99),
        percentile(&times, 100)
    )
}

fn print_answer_times(state: &State) {
    let mut acknowledged = Vec::new();
    let mut answered = Vec::new();
    for exchange in state.exchanges.values() {
        if let Some(acknowledgement) = &exchange.acknowledgement {
            acknowledged.push(acknowledgement.took);
        }
        if let Some(took) = exchange.answered_after {
            answered.push(took);
        }
    }
    let in_time = acknowledged.iter().filter(|took| **took <= DEADLINE);
    let missed = state.exchanges.len() - in_time.count();
    println!(
        "acknowledged: {}; {missed} missed the three seconds",
        summary(acknowledged)
    );
    println!("answered in full: {}", summary(answered));

    let turned_away = state
        .messages
        .values()
        .filter(|message| message["content"].as_str().unwrap().contains("very busy"));
    println!("told that the bot is busy: {}", turned_away.count());
}

fn print_metrics(discord: &Discord) {
    for line in discord.metrics().lines() {
        if !line.starts_with('#') && !line.contains("bucket") {
            println!("{line}");
        }
    }
}

fn main() {
    let mut numbers = std::env::args().filter_map(|argument| argument.parse::<u64>().ok());
    let per_second = numbers.next().unwrap_or(100);
    let seconds = numbers.next().unwrap_or(60);
    let total = per_second * seconds;

    let discord = Discord::with_bot(Host::helsinki());
    let mut rng = Rng::with_seed(1);
    discord.with(|state| state.history = None);
    fill_chats(&discord, &mut rng);
    // This also ends the tokens so far. As for any card older than a quarter of an hour, edits then
    // go through the channel, where Discord's 50 requests a second apply.
    discord.with(|state| state.exchanges.clear());

    let began = Instant::now();
    let mut memory = Vec::new();
    for count in 0..total {
        let due = Duration::from_secs(count) / per_second as u32;
        std::thread::sleep(due.saturating_sub(began.elapsed()));
        send_interaction(&discord, count, &mut rng);
        let is_tenth_second = (count + 1).is_multiple_of(per_second * 10);
        if is_tenth_second && let Some(megabytes) = resident_megabytes(&discord) {
            memory.push(megabytes);
        }
    }
    let sending = began.elapsed();
    discord.wait("every answer", is_all_answered);
    let lag = began.elapsed() - sending;

    println!("{total} interactions in {sending:.1?}; the last was answered {lag:.1?} after that");
    discord.with(|state| print_answer_times(state));
    println!("resident memory every ten seconds, in MB: {memory:?}");
    print_metrics(&discord);
}
