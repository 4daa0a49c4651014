//! A test's handle on the fake: it starts the bot, causes trouble and reads the chats.

use std::io::{BufRead, BufReader, PipeReader};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

use super::ids::{TOKEN, number, shard_of};
use super::payloads::{is_public, text_of};
use super::server;
use super::state::{Outage, Refusal, Shared, SocketStep, State};
use crate::support::host::{BINARY, Host};
use crate::support::web::{Site, client};

/// Long enough for a busy machine. Nothing is timed against it.
const PATIENCE: Duration = Duration::from_secs(120);
const LOG_LINES_ON_FAILURE: usize = 15;

pub struct Discord {
    pub host: Host,
    shared: Shared,
    site: Site,
}

/// Running the bot.
impl Discord {
    /// The bot is not started.
    pub fn new(host: Host) -> Self {
        let shared = Shared::default();
        let site = Site::serve(|_| server::router(shared.clone()));
        shared.change(|state| {
            state.url = site.url.clone();
            state.shards = 1;
            state.history = Some(Vec::new());
        });
        Self { host, shared, site }
    }

    pub fn with_bot(host: Host) -> Self {
        let discord = Self::new(host);
        discord.start();
        discord
    }

    /// `program`, with a token for this Discord and no other.
    pub fn prepare(&self, program: &str) -> Command {
        let mut command = self.host.prepare(program);
        command
            .env("DISCORD_TOKEN", TOKEN)
            .env("GATHERWAY_DISCORD_API_URL", &self.site.url);
        command
    }

    /// Kills the bot first, if it is running.
    pub fn start(&self) {
        self.start_as(self.prepare(BINARY).arg("run"));
    }

    pub fn start_as(&self, command: &mut Command) {
        let (reader, writer) = std::io::pipe().unwrap();
        command
            .env("GATHERWAY_LOG", "debug")
            .stdout(writer.try_clone().unwrap())
            .stderr(writer);
        let earlier_log = self.with(|state| {
            state.kill();
            state.process = Some(command.spawn().unwrap());
            state.log.len()
        });
        // The pipe ends with the bot only if the command lets go of it.
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let shared = self.shared.clone();
        std::thread::spawn(move || collect_log(reader, &shared));
        self.wait("the bot to connect", |state| {
            let connections = state.log[earlier_log..].matches("connected to Discord");
            connections.count() as u64 == state.shards
        });
    }

    pub fn terminate(&self) -> ExitStatus {
        let mut process = self.with(|state| state.process.take()).unwrap();
        let signal = format!("kill -TERM {}", process.id());
        let sent = Command::new("sh").args(["-c", &signal]).status().unwrap();
        assert!(sent.success());
        process.wait().unwrap()
    }

    pub fn with<T>(&self, work: impl FnOnce(&mut State) -> T) -> T {
        self.shared.change(work)
    }

    pub fn log(&self) -> String {
        self.with(|state| state.log.clone())
    }

    #[track_caller]
    pub fn wait(&self, what: &str, is_done: impl Fn(&State) -> bool) {
        if !self.shared.wait_until(PATIENCE, is_done) {
            let faults = self.with(|state| state.faults.clone());
            panic!("gave up waiting for {what}\n{faults:?}\n{}", self.log());
        }
    }

    #[track_caller]
    pub fn wait_for_log(&self, part: &str) {
        let what = format!("{part:?} in the log");
        self.wait(&what, |state| state.log.contains(part));
    }

    /// Asks the bot's monitoring port for a page.
    pub fn monitor(&self, path: &str) -> reqwest::blocking::Response {
        let url = self.with(|state| {
            let (_, announced) = state.log.rsplit_once("/metrics on ").unwrap();
            announced.split(['\n', '"']).next().unwrap().to_owned()
        });
        client().get(url + path).send().unwrap()
    }

    pub fn metrics(&self) -> String {
        self.monitor("/metrics").text().unwrap()
    }

    /// Waits until the bot owes nothing that it could deliver.
    pub fn settle(&self) {
        let began = Instant::now();
        while !self.metrics().contains("\ngatherway_messages_owed 0\n") {
            let is_patient = began.elapsed() < PATIENCE;
            assert!(is_patient, "the outbox never emptied\n{}", self.log());
            std::thread::sleep(Duration::from_millis(5));
        }
    }
}

/// What Discord does.
impl Discord {
    /// Sends an event on the shard that serves `chat`.
    pub fn dispatch(&self, chat: u64, name: &str, data: Value) {
        self.with(|state| {
            if name == "INTERACTION_CREATE" && state.endpoint_url.is_some() {
                return;
            }
            let frame = state.event_frame(name, data);
            if let Some(socket) = state.sockets.get(&shard_of(chat, state.shards)) {
                socket.send(SocketStep::Send(frame)).ok();
            }
        });
    }

    /// Refuses the next request whose method and path start with `route`.
    pub fn refuse_next(&self, route: &'static str, status: u16, code: u32) {
        self.add_outage(Outage {
            route,
            refusal: Refusal { status, code },
            is_carried_out: false,
        });
    }

    /// Like [`Self::refuse_next`], but the request takes effect all the same.
    pub fn lose_next_answer(&self, route: &'static str, status: u16, code: u32) {
        self.add_outage(Outage {
            route,
            refusal: Refusal { status, code },
            is_carried_out: true,
        });
    }

    fn add_outage(&self, outage: Outage) {
        self.with(|state| state.outages.push_back(outage));
    }

    pub fn expire_tokens(&self) {
        self.with(|state| {
            for exchange in state.exchanges.values_mut() {
                exchange.has_expired = true;
            }
        });
    }
}

/// What the bot has done.
impl Discord {
    pub fn request_count(&self, route: &str) -> usize {
        self.with(|state| state.request_count(route))
    }

    /// As they are now, oldest first.
    pub fn messages(&self, chat: u64) -> Vec<Value> {
        self.with(|state| {
            state
                .messages
                .values()
                .filter(|message| number(&message["channel_id"]) == chat)
                .cloned()
                .collect()
        })
    }

    /// The public messages that hold `text`.
    pub fn public(&self, chat: u64, text: &str) -> Vec<Value> {
        self.messages(chat)
            .into_iter()
            .filter(|message| is_public(message) && text_of(message).contains(text))
            .collect()
    }

    /// The latest public message with a card.
    pub fn card(&self, chat: u64) -> Value {
        self.public(chat, "\"description\"").pop().unwrap()
    }

    pub fn server_events(&self) -> Vec<Value> {
        self.with(|state| state.events.values().cloned().collect())
    }
}

impl Drop for Discord {
    fn drop(&mut self) {
        self.with(State::kill);
        let faults = self.with(|state| state.faults.clone());
        if std::thread::panicking() {
            let log = self.log();
            let newest_first: Vec<&str> = log.lines().rev().take(LOG_LINES_ON_FAILURE).collect();
            eprintln!("{faults:?}\n{}", newest_first.join("\n"));
        } else {
            assert_eq!(faults, Vec::<String>::new());
        }
    }
}

fn collect_log(output: PipeReader, shared: &Shared) {
    for line in BufReader::new(output).lines().map_while(Result::ok) {
        shared.change(|state| {
            if line.contains("answered an interaction") {
                state.finished += 1;
            }
            state.log.push_str(&line);
            state.log.push('\n');
        });
    }
}
