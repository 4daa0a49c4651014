//! The fake's memory, and what each REST route does to it.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::process::Child;
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tokio::sync::mpsc::UnboundedSender;

use super::rules::{self, items};

pub const APPLICATION: &str = "900";
pub const EPHEMERAL: u64 = 64;

/// An HTTP status and Discord's code.
pub type Refusal = (u16, u32);
pub type Upload = (String, Vec<u8>);

pub struct Exchange {
    pub event: Value,
    pub sent: Instant,
    /// How long it took, and what it said.
    pub acknowledgement: Option<(Duration, Value)>,
    /// How long its placeholder took to fill.
    pub answered_after: Option<Duration>,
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

#[derive(Default)]
pub struct State {
    pub url: String,
    pub counter: u64,
    pub commands: Value,
    pub exchanges: HashMap<String, Exchange>,
    pub messages: BTreeMap<u64, Value>,
    /// Every version of every message, and every file with its message. Off under load.
    pub history: Option<Vec<(Value, Vec<Upload>)>>,
    pub events: BTreeMap<u64, Value>,
    pub nonces: HashMap<String, Value>,
    /// Each request's method and path.
    pub requests: Vec<String>,
    pub outages: VecDeque<Outage>,
    /// Kills the bot at this many requests from now: before that takes effect, or after.
    pub kill_at: Option<(usize, bool)>,
    /// The rules that the bot has broken.
    pub faults: Vec<String>,

    pub shards: u64,
    pub sockets: BTreeMap<u64, UnboundedSender<Option<Value>>>,
    pub identifies: u64,
    pub resumes: u64,
    pub refuses_resume: bool,

    pub process: Option<Child>,
    pub log: String,
    /// How many acknowledged interactions the bot has said that it is done with.
    pub finished: usize,
}

pub fn user(id: u64, name: &str) -> Value {
    json!({"id": id.to_string(), "username": "someone", "global_name": name, "discriminator": "0", "avatar": null})
}

pub fn number(id: &Value) -> u64 {
    id.as_str().unwrap().parse().unwrap()
}

impl State {
    pub fn next_id(&mut self) -> u64 {
        self.counter += 1;
        1_400_000_000_000_000_000 + self.counter
    }

    pub fn kill(&mut self) {
        if let Some(mut process) = self.process.take() {
            process.kill().ok();
            process.wait().unwrap();
        }
        self.sockets.clear();
    }

    pub fn answer(
        &mut self,
        method: &str,
        path: &str,
        body: &Value,
        files: Vec<Upload>,
    ) -> Result<Value, Refusal> {
        let request = format!("{method} {path}");
        let outage = self
            .outages
            .iter()
            .position(|outage| request.starts_with(outage.route))
            .and_then(|index| self.outages.remove(index));
        self.requests
            .extend(self.history.is_some().then_some(request));
        let fatal = self
            .kill_at
            .take_if(|(left, _)| std::mem::replace(left, left.saturating_sub(1)) == 0);
        let is_carried_out = outage.as_ref().is_none_or(|outage| outage.is_carried_out)
            && fatal.is_none_or(|(_, is_after)| is_after);
        if fatal.is_some() {
            self.kill();
        }
        let outcome = if is_carried_out {
            self.route(method, &path.split('/').collect::<Vec<_>>(), body, files)
        } else {
            Err((500, 0))
        };
        outage.map_or(outcome, |outage| Err(outage.refusal))
    }

    fn check(&mut self, fault: Option<String>, body: &Value) -> Result<(), Refusal> {
        let Some(fault) = fault else { return Ok(()) };
        self.faults.push(format!("{fault}: {body}"));
        Err((400, 50035))
    }

    fn route(
        &mut self,
        method: &str,
        path: &[&str],
        body: &Value,
        files: Vec<Upload>,
    ) -> Result<Value, Refusal> {
        match (method, path) {
            ("GET", ["gateway", ..]) => {
                let limit = json!({"total": 1000, "remaining": 1000, "reset_after": 86_400_000, "max_concurrency": 1});
                Ok(
                    json!({"url": self.url.replace("http", "ws"), "shards": self.shards, "session_start_limit": limit}),
                )
            }
            ("GET", ["oauth2", "applications", "@me"]) => {
                Ok(json!({"id": APPLICATION, "name": "Test bot"}))
            }
            ("PUT", ["applications", APPLICATION, "commands"]) => {
                self.check(items(body).iter().find_map(rules::fault_in_command), body)?;
                self.commands = body.clone();
                Ok(body.clone())
            }
            ("POST", ["interactions", _, token, "callback"]) => self.acknowledge(token, body),
            ("POST", ["webhooks", APPLICATION, token]) => self.follow_up(token, body, files),
            ("PATCH", ["webhooks", APPLICATION, token, "messages", id]) => {
                let exchange = self.live(token)?;
                if *id == "@original" && std::mem::take(&mut exchange.is_thinking) {
                    exchange.answered_after = Some(exchange.sent.elapsed());
                }
                let id = if *id == "@original" {
                    exchange.original
                } else {
                    id.parse().ok()
                };
                self.write(id, body, files)
            }
            ("POST", ["users", "@me", "channels"]) => {
                Ok(json!({"id": (super::DIRECT + number(&body["recipient_id"])).to_string()}))
            }
            (_, ["channels", channel, ..]) if super::is_group(channel.parse().unwrap()) => {
                Err((403, 50001))
            }
            ("POST", ["channels", channel, "messages"]) => {
                let nonce = body["nonce"]
                    .as_str()
                    .filter(|_| body["enforce_nonce"] == true);
                self.check(
                    nonce
                        .is_none_or(|nonce| nonce.len() > 25)
                        .then(|| "a post with no usable nonce".into()),
                    body,
                )?;
                if let Some(known) = self.nonces.get(nonce.unwrap()) {
                    return Ok(known.clone());
                }
                let id = self.blank(&json!(channel), 0, None);
                let message = self.write(Some(id), body, files)?;
                self.nonces.insert(nonce.unwrap().into(), message.clone());
                Ok(message)
            }
            ("PATCH", ["channels", _, "messages", id]) => self.write(id.parse().ok(), body, files),
            (_, ["guilds", _, "scheduled-events", known @ ..]) => {
                let id = known
                    .first()
                    .map_or_else(|| self.next_id(), |id| id.parse().unwrap());
                if method == "DELETE" {
                    self.events.remove(&id)
                } else {
                    self.events.insert(id, body.clone())
                };
                Ok(json!({"id": id.to_string()}))
            }
            _ => self
                .check(Some(format!("no route {method} {path:?}")), body)
                .map(|()| Value::Null),
        }
    }

    fn live(&mut self, token: &str) -> Result<&mut Exchange, Refusal> {
        let exchange = self
            .exchanges
            .get_mut(token)
            .filter(|exchange| exchange.acknowledgement.is_some())
            .ok_or((404, 10015))?;
        if exchange.has_expired {
            Err((401, 50027))
        } else {
            Ok(exchange)
        }
    }

    /// `reader` is whoever an interaction's message answers.
    fn blank(&mut self, channel: &Value, flags: u64, reader: Option<Value>) -> u64 {
        let id = self.next_id();
        let message = json!({
            "id": id.to_string(), "channel_id": channel, "flags": flags, "reader": reader,
            "author": user(900, "Bot"), "type": 0, "content": "", "embeds": [], "components": [],
            "attachments": [], "mentions": [], "mention_roles": [], "mention_everyone": false, "tts": false,
            "pinned": false, "timestamp": "2027-01-01T00:00:00Z",
        });
        self.messages.insert(id, message);
        id
    }

    fn blank_for(&mut self, token: &str, body: &Value) -> u64 {
        let event = &self.exchanges[token].event;
        let (channel, reader) = (
            event["channel_id"].clone(),
            event.get("member").unwrap_or(event)["user"]["id"].clone(),
        );
        self.blank(&channel, body["flags"].as_u64().unwrap_or(0), Some(reader))
    }

    fn write(
        &mut self,
        id: Option<u64>,
        body: &Value,
        files: Vec<Upload>,
    ) -> Result<Value, Refusal> {
        let mut message = id
            .and_then(|id| self.messages.get(&id))
            .ok_or((404, 10008))?
            .clone();
        for part in ["content", "embeds", "components", "allowed_mentions"]
            .into_iter()
            .filter(|part| body.get(part).is_some())
        {
            message[part] = body[part].clone();
        }
        if body.get("attachments").is_some() {
            let attachment = |(name, bytes): &Upload| {
                json!({
                    "id": "1", "filename": name, "size": bytes.len(), "url": "", "proxy_url": "",
                })
            };
            message["attachments"] = files.iter().map(attachment).collect();
        }
        let mentions = (body["allowed_mentions"]["parse"] != json!([]))
            .then(|| "mentions are not limited".into());
        self.check(rules::fault_in_message(&message).or(mentions), body)?;
        message["version"] = self.next_id().into();
        self.messages.insert(id.unwrap(), message.clone());
        if let Some(history) = &mut self.history {
            history.push((message.clone(), files));
        }
        Ok(message)
    }

    fn acknowledge(&mut self, token: &str, body: &Value) -> Result<Value, Refusal> {
        let exchange = self.exchanges.get(token).ok_or((404, 10062))?;
        if exchange.acknowledgement.is_some() {
            return Err((400, 40060));
        }
        let (data, pressed) = (
            &body["data"],
            exchange
                .event
                .get("message")
                .map(|message| number(&message["id"])),
        );
        let (mut original, kind) = (pressed, body["type"].as_u64().unwrap());
        match (exchange.event["type"].as_u64().unwrap(), kind) {
            (4, 8) => self.check(rules::fault_in_choices(items(&data["choices"])), body)?,
            (2 | 3, 9) => self.check(rules::fault_in_form(data), body)?,
            (3 | 5, 6) if pressed.is_some() => {}
            (2 | 3 | 5, 4 | 5) => original = Some(self.blank_for(token, data)),
            _ => self.check(
                Some("that kind of acknowledgement is not allowed here".into()),
                body,
            )?,
        }
        if kind == 4 {
            self.write(original, data, Vec::new())?;
        }
        let exchange = self.exchanges.get_mut(token).unwrap();
        (
            exchange.acknowledgement,
            exchange.original,
            exchange.is_thinking,
        ) = (
            Some((exchange.sent.elapsed(), body.clone())),
            original,
            kind == 5,
        );
        Ok(Value::Null)
    }

    fn follow_up(
        &mut self,
        token: &str,
        body: &Value,
        files: Vec<Upload>,
    ) -> Result<Value, Refusal> {
        let exchange = self.live(token)?;
        exchange.follow_ups += 1;
        if exchange.follow_ups > 5 && exchange.event.get("guild_id").is_none() {
            return Err((400, 40094));
        }
        // The first follow-up to a placeholder fills it, whatever its own flags say.
        let placeholder = exchange
            .original
            .filter(|_| std::mem::take(&mut exchange.is_thinking));
        let id = placeholder.unwrap_or_else(|| self.blank_for(token, body));
        self.write(Some(id), body, files)
    }
}
