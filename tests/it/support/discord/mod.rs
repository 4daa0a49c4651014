//! A stateful Discord on loopback, with the real binary connected to it. A broken rule fails the test.

mod member;
pub mod rules;
mod server;
mod state;

use std::io::{BufRead, BufReader};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

pub use self::member::Member;
pub use self::state::{EPHEMERAL, Outage, State, number};
use super::host::{BINARY, Host};
use super::web::{Site, client};

pub const TOKEN: &str = "OTAw.made-up.for-tests";
/// Chats with odd ids are channels, each in a server of its own. Those with even ids are group DMs.
pub const CHANNEL: u64 = 1;
pub const GROUP: u64 = 2;
/// Added to a user's id, it gives their direct messages.
pub const DIRECT: u64 = 1 << 40;
/// Long enough for a busy machine. Nothing is timed against it.
const PATIENCE: Duration = Duration::from_secs(120);

pub fn is_group(chat: u64) -> bool {
    chat < DIRECT && chat.is_multiple_of(2)
}

pub fn server_of(chat: u64) -> u64 {
    (chat / 2 + 2) << 22
}

pub fn is_public(message: &Value) -> bool {
    message["flags"] != EPHEMERAL && number(&message["channel_id"]) < DIRECT
}

pub fn text_of(message: &Value) -> String {
    format!(
        "{} {} {}\n",
        message["content"].as_str().unwrap(),
        message["embeds"],
        message["components"]
    )
}

fn dispatch(state: &mut State, name: &str, data: Value) -> Value {
    state.counter += 1;
    json!({"op": 0, "t": name, "s": state.counter, "d": data})
}

pub struct Discord {
    pub host: Host,
    shared: server::Shared,
    site: Site,
}

impl Discord {
    /// The bot is not started.
    pub fn new(host: Host) -> Self {
        let shared = server::Shared::default();
        let site = Site::serve(|_| server::router(shared.clone()));
        server::change(&shared, |state| {
            (state.url, state.shards, state.history) = (site.url.clone(), 1, Some(Vec::new()))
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

    pub fn start(&self) {
        self.start_as(self.prepare(BINARY).arg("run"));
    }

    pub fn start_as(&self, command: &mut Command) {
        let (output, input) = std::io::pipe().unwrap();
        command
            .env("GATHERWAY_LOG", "debug")
            .stdout(input.try_clone().unwrap())
            .stderr(input);
        let mark = self.with(|state| {
            state.kill();
            state.process = Some(command.spawn().unwrap());
            state.log.len()
        });
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let shared = self.shared.clone();
        std::thread::spawn(move || {
            for line in BufReader::new(output).lines().map_while(Result::ok) {
                server::change(&shared, |state| {
                    state.finished += usize::from(line.contains("answered an interaction"));
                    state.log.extend([&line, "\n"]);
                });
            }
        });
        self.wait("the bot to connect", |state| {
            state.log[mark..].matches("connected to Discord").count() as u64 == state.shards
        });
    }

    pub fn terminate(&self) -> ExitStatus {
        let mut process = self.with(|state| state.process.take()).unwrap();
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill -TERM {}", process.id())])
                .status()
                .unwrap()
                .success()
        );
        process.wait().unwrap()
    }

    pub fn with<T>(&self, work: impl FnOnce(&mut State) -> T) -> T {
        server::change(&self.shared, work)
    }

    #[track_caller]
    pub fn wait(&self, what: &str, is_done: impl Fn(&State) -> bool) {
        let (state, outcome) = self
            .shared
            .1
            .wait_timeout_while(self.shared.0.lock().unwrap(), PATIENCE, |state| {
                !is_done(state)
            })
            .unwrap();
        let (log, faults) = (
            if outcome.timed_out() {
                state.log.clone()
            } else {
                String::new()
            },
            state.faults.clone(),
        );
        drop(state);
        assert!(
            !outcome.timed_out(),
            "gave up waiting for {what}\n{faults:?}\n{log}"
        );
    }

    /// A page of the bot's monitoring port, with its status.
    pub fn monitor(&self, path: &str) -> (u16, String) {
        let url = self.with(|state| {
            state
                .log
                .rsplit_once("/metrics on ")
                .unwrap()
                .1
                .split(['\n', '"'])
                .next()
                .unwrap()
                .to_owned()
        });
        let response = client().get(url + path).send().unwrap();
        (response.status().as_u16(), response.text().unwrap())
    }

    /// Waits until the bot owes nothing that it could deliver.
    pub fn settle(&self) {
        let began = Instant::now();
        while !self
            .monitor("/metrics")
            .1
            .contains("\ngatherway_messages_owed 0\n")
        {
            assert!(
                began.elapsed() < PATIENCE,
                "the outbox never emptied\n{}",
                self.with(|state| state.log.clone())
            );
            std::thread::sleep(Duration::from_millis(5));
        }
    }

    /// Sends an event on the shard that serves `chat`.
    pub fn dispatch(&self, chat: u64, name: &str, data: Value) {
        self.with(|state| {
            let (frame, shard) = (
                dispatch(state, name, data),
                if is_group(chat) {
                    0
                } else {
                    (server_of(chat) >> 22) % state.shards
                },
            );
            state
                .sockets
                .get(&shard)
                .map(|socket| socket.send(Some(frame)).ok());
        });
    }

    pub fn member(&self, chat: u64, id: u64) -> Member<'_> {
        Member {
            discord: self,
            chat,
            id,
            name: format!("Member{id}x"),
        }
    }

    pub fn refuse_next(&self, route: &'static str, status: u16, code: u32) {
        self.with(|state| {
            state.outages.push_back(Outage {
                route,
                refusal: (status, code),
                is_carried_out: false,
            })
        });
    }

    pub fn expire_tokens(&self) {
        self.with(|state| {
            state
                .exchanges
                .values_mut()
                .for_each(|exchange| exchange.has_expired = true)
        });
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
}

impl Drop for Discord {
    fn drop(&mut self) {
        let (faults, log) = self.with(|state| {
            state.kill();
            (state.faults.clone(), state.log.clone())
        });
        if std::thread::panicking() {
            eprintln!(
                "{faults:?}\n{}",
                log.lines().rev().take(15).collect::<Vec<_>>().join("\n")
            );
        } else {
            assert_eq!(faults, Vec::<String>::new());
        }
    }
}
