//! The fake's memory, which its server and the test share.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::process::Child;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tokio::sync::mpsc::UnboundedSender;

use super::rate_limit::RateLimit;

/// Ids are as long as Discord's own.
const FIRST_ID: u64 = 1_400_000_000_000_000_000;

#[derive(Clone, Copy)]
pub struct Refusal {
    pub status: u16,
    /// Discord's own, which says more than the HTTP status.
    pub code: u32,
}

#[derive(Clone)]
pub struct Upload {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// A message as one post or edit left it.
#[derive(Clone)]
pub struct Revision {
    pub message: Value,
    pub files: Vec<Upload>,
}

pub struct Acknowledgement {
    #[allow(dead_code, reason = "only the load benchmark reads it")]
    pub took: Duration,
    pub body: Value,
}

/// An interaction, and what the bot has done with its token.
pub struct Exchange {
    pub event: Value,
    pub sent: Instant,
    pub acknowledgement: Option<Acknowledgement>,
    /// How long its placeholder took to fill.
    pub answered_after: Option<Duration>,
    /// The message that Discord calls `@original`.
    pub original: Option<u64>,
    pub is_thinking: bool,
    pub has_expired: bool,
    pub follow_ups: usize,
}

/// A refusal that waits for the next request whose method and path start with `route`.
pub struct Outage {
    pub route: &'static str,
    pub refusal: Refusal,
    /// Whether the request takes effect all the same.
    pub is_carried_out: bool,
}

/// When to kill the bot: during one of its requests.
#[derive(Clone, Copy)]
pub struct Kill {
    pub requests_to_let_pass: usize,
    /// Whether the fatal request takes effect.
    pub is_carried_out: bool,
}

/// What the fake does on a gateway connection.
pub enum SocketStep {
    Send(Value),
    Drop,
}

#[derive(Default)]
pub struct State {
    pub url: String,
    counter: u64,
    pub commands: Value,
    /// By token.
    pub exchanges: HashMap<String, Exchange>,
    pub messages: BTreeMap<u64, Value>,
    /// Every version of every message. Off under load.
    pub history: Option<Vec<Revision>>,
    pub events: BTreeMap<u64, Value>,
    pub nonces: HashMap<String, Value>,
    /// Each request's method and path, while the history is kept.
    pub requests: Vec<String>,
    pub outages: VecDeque<Outage>,
    pub planned_kill: Option<Kill>,
    pub rate_limit: Option<RateLimit>,
    /// While it is set, no interaction is sent.
    pub endpoint_url: Option<String>,
    /// They lack Use External Apps, so every answer to them is made private.
    pub hushed_member: Option<u64>,
    /// The rules that the bot has broken.
    pub faults: Vec<String>,

    pub shards: u64,
    /// By shard.
    pub sockets: BTreeMap<u64, UnboundedSender<SocketStep>>,
    pub identifies: u64,
    pub resumes: u64,
    pub refuses_resume: bool,

    pub process: Option<Child>,
    pub log: String,
    /// How many acknowledged interactions the bot has said that it is done with.
    pub finished: usize,
}

impl Exchange {
    pub fn new(event: Value) -> Self {
        Self {
            event,
            sent: Instant::now(),
            acknowledgement: None,
            answered_after: None,
            original: None,
            is_thinking: false,
            has_expired: false,
            follow_ups: 0,
        }
    }
}

impl State {
    pub fn next_id(&mut self) -> u64 {
        self.counter += 1;
        FIRST_ID + self.counter
    }

    /// The gateway frame that carries an event.
    pub fn event_frame(&mut self, name: &str, data: Value) -> Value {
        self.counter += 1;
        json!({"op": 0, "t": name, "s": self.counter, "d": data})
    }

    pub fn gateway_url(&self) -> String {
        self.url.replace("http", "ws")
    }

    pub fn kill(&mut self) {
        if let Some(mut process) = self.process.take() {
            process.kill().ok();
            process.wait().unwrap();
        }
        self.sockets.clear();
    }

    pub fn drop_connection(&mut self, shard: u64) {
        let socket = self.sockets.remove(&shard).unwrap();
        socket.send(SocketStep::Drop).unwrap();
    }

    /// How many requests had a method and path that start with `route`.
    pub fn request_count(&self, route: &str) -> usize {
        let requests = self.requests.iter();
        requests
            .filter(|request| request.starts_with(route))
            .count()
    }
}

/// The state, with a signal for every change to it.
#[derive(Clone, Default)]
pub struct Shared {
    state: Arc<Mutex<State>>,
    changed: Arc<Condvar>,
}

impl Shared {
    pub fn change<T>(&self, work: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        let outcome = work(&mut state);
        drop(state);
        self.changed.notify_all();
        outcome
    }

    /// Returns whether it came about in time.
    pub fn wait_until(&self, patience: Duration, is_done: impl Fn(&State) -> bool) -> bool {
        let state = self.state.lock().unwrap();
        let (_state, outcome) = self
            .changed
            .wait_timeout_while(state, patience, |state| !is_done(state))
            .unwrap();
        !outcome.timed_out()
    }
}
