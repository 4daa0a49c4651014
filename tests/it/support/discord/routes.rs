//! What each of Discord's REST routes does to the fake's memory.

use std::mem::take;

use serde_json::{Value, json};

use super::ids::{APPLICATION, BOT_USER, DIRECT, is_group, number};
use super::payloads::interaction::{COMMAND, PRESS, SUBMIT, TYPING};
use super::payloads::{EPHEMERAL, callback, items, user};
use super::rules::{self, Verdict};
use super::state::{Acknowledgement, Exchange, Kill, Outage, Refusal, Revision, State, Upload};

const fn refusal(status: u16, code: u32) -> Refusal {
    Refusal { status, code }
}

const UNKNOWN_MESSAGE: Refusal = refusal(404, 10008);
const UNKNOWN_WEBHOOK: Refusal = refusal(404, 10015);
const UNKNOWN_INTERACTION: Refusal = refusal(404, 10062);
const ALREADY_ACKNOWLEDGED: Refusal = refusal(400, 40060);
const TOO_MANY_FOLLOW_UPS: Refusal = refusal(400, 40094);
const MISSING_ACCESS: Refusal = refusal(403, 50001);
const EXPIRED_TOKEN: Refusal = refusal(401, 50027);
const INVALID_BODY: Refusal = refusal(400, 50035);
const SERVER_ERROR: Refusal = refusal(500, 0);

const MOST_FOLLOW_UPS_OUTSIDE_A_SERVER: usize = 5;
const LONGEST_NONCE: usize = 25;

/// `Null` is an answer with no content.
type Answer = Result<Value, Refusal>;

/// What a request carries.
pub struct Content {
    pub body: Value,
    pub files: Vec<Upload>,
}

impl State {
    /// Answers a request, unless the test has planned trouble for it.
    pub fn answer(&mut self, method: &str, path: &str, content: Content) -> Answer {
        let request = format!("{method} {path}");
        let outage = self.take_outage(&request);
        if self.history.is_some() {
            self.requests.push(request);
        }
        let mut is_carried_out = outage.as_ref().is_none_or(|outage| outage.is_carried_out);
        if let Some(kill) = self.take_due_kill() {
            self.kill();
            is_carried_out &= kill.is_carried_out;
        }
        let answer = if is_carried_out {
            let segments: Vec<&str> = path.split('/').collect();
            self.route(method, &segments, content)
        } else {
            Err(SERVER_ERROR)
        };
        match outage {
            Some(outage) => Err(outage.refusal),
            None => answer,
        }
    }

    fn take_outage(&mut self, request: &str) -> Option<Outage> {
        let mut outages = self.outages.iter();
        let index = outages.position(|outage| request.starts_with(outage.route))?;
        self.outages.remove(index)
    }

    fn take_due_kill(&mut self) -> Option<Kill> {
        let kill = self.planned_kill.as_mut()?;
        if kill.requests_to_let_pass > 0 {
            kill.requests_to_let_pass -= 1;
            return None;
        }
        self.planned_kill.take()
    }

    /// Notes a broken rule, which will fail the test.
    fn fault(&mut self, rule: &str, body: &Value) -> Refusal {
        self.faults.push(format!("{rule}: {body}"));
        INVALID_BODY
    }

    fn enforce(&mut self, verdict: Verdict, body: &Value) -> Result<(), Refusal> {
        verdict.map_err(|rule| self.fault(rule, body))
    }

    fn route(&mut self, method: &str, path: &[&str], content: Content) -> Answer {
        let body = &content.body;
        match (method, path) {
            ("GET", ["gateway", ..]) => Ok(self.describe_gateway()),
            ("GET", ["oauth2", "applications", "@me"]) => {
                Ok(json!({"id": APPLICATION, "name": "Test bot"}))
            }
            ("GET", ["applications", "@me"]) => {
                Ok(json!({"id": APPLICATION, "interactions_endpoint_url": self.endpoint_url}))
            }
            ("PUT", ["applications", APPLICATION, "commands"]) => {
                self.enforce(rules::check_commands(items(body)), body)?;
                self.commands = body.clone();
                Ok(content.body)
            }
            ("POST", ["interactions", _, token, "callback"]) => self.acknowledge(token, body),
            ("POST", ["webhooks", APPLICATION, token]) => self.follow_up(token, content),
            ("PATCH", ["webhooks", APPLICATION, token, "messages", id]) => {
                self.edit_by_token(token, id, content)
            }
            ("POST", ["users", "@me", "channels"]) => {
                let channel = DIRECT + number(&body["recipient_id"]);
                Ok(json!({"id": channel.to_string()}))
            }
            (_, ["channels", channel, ..]) if is_group(channel.parse().unwrap()) => {
                Err(MISSING_ACCESS)
            }
            ("POST", ["channels", channel, "messages"]) => self.post(channel, content),
            ("PATCH", ["channels", _, "messages", id]) => self.write(id.parse().ok(), content),
            (_, ["guilds", _, "scheduled-events", id @ ..]) => {
                if method == "PATCH" {
                    self.enforce(rules::check_event_edit(body), body)?;
                }
                Ok(self.change_event(method, id.first().copied(), content.body))
            }
            _ => Err(self.fault(&format!("no route {method} {path:?}"), body)),
        }
    }

    fn describe_gateway(&self) -> Value {
        json!({
            "url": self.gateway_url(),
            "shards": self.shards,
            "session_start_limit": {
                "total": 1000,
                "remaining": 1000,
                "reset_after": 86_400_000,
                "max_concurrency": 1,
            },
        })
    }

    fn change_event(&mut self, method: &str, id: Option<&str>, details: Value) -> Value {
        let id = match id {
            Some(id) => id.parse().unwrap(),
            None => self.next_id(),
        };
        if method == "DELETE" {
            self.events.remove(&id);
        } else {
            self.events.insert(id, details);
        }
        json!({"id": id.to_string()})
    }

    fn acknowledge(&mut self, token: &str, body: &Value) -> Answer {
        let exchange = self.exchanges.get(token).ok_or(UNKNOWN_INTERACTION)?;
        if exchange.acknowledgement.is_some() {
            return Err(ALREADY_ACKNOWLEDGED);
        }
        let pressed = exchange.event.get("message");
        let mut original = pressed.map(|message| number(&message["id"]));
        let asked = exchange.event["type"].as_u64().unwrap();
        let answered = body["type"].as_u64().unwrap();
        let data = &body["data"];
        match (asked, answered) {
            (TYPING, callback::CHOICES) => {
                self.enforce(rules::check_choices(items(&data["choices"])), body)?;
            }
            (COMMAND | PRESS, callback::FORM) => self.enforce(rules::check_form(data), body)?,
            (PRESS | SUBMIT, callback::QUIET) if original.is_some() => {}
            (COMMAND | PRESS | SUBMIT, callback::THINKING) => {
                original = Some(self.add_blank_answer(token, data));
            }
            (COMMAND | PRESS | SUBMIT, callback::MESSAGE) => {
                original = Some(self.add_blank_answer(token, data));
                let content = Content {
                    body: data.clone(),
                    files: Vec::new(),
                };
                self.write(original, content)?;
            }
            _ => return Err(self.fault("that kind of acknowledgement is not allowed here", body)),
        }
        let exchange = self.exchanges.get_mut(token).unwrap();
        exchange.acknowledgement = Some(Acknowledgement {
            took: exchange.sent.elapsed(),
            body: body.clone(),
        });
        exchange.original = original;
        exchange.is_thinking = answered == callback::THINKING;
        Ok(Value::Null)
    }

    /// The exchange of a token that has been acknowledged and has not expired.
    fn live_exchange(&mut self, token: &str) -> Result<&mut Exchange, Refusal> {
        let exchange = self.exchanges.get_mut(token).ok_or(UNKNOWN_WEBHOOK)?;
        if exchange.acknowledgement.is_none() {
            return Err(UNKNOWN_WEBHOOK);
        }
        if exchange.has_expired {
            return Err(EXPIRED_TOKEN);
        }
        Ok(exchange)
    }

    fn follow_up(&mut self, token: &str, content: Content) -> Answer {
        let exchange = self.live_exchange(token)?;
        exchange.follow_ups += 1;
        let is_in_a_server = exchange.event.get("guild_id").is_some();
        if !is_in_a_server && exchange.follow_ups > MOST_FOLLOW_UPS_OUTSIDE_A_SERVER {
            return Err(TOO_MANY_FOLLOW_UPS);
        }
        // The first follow-up to a placeholder fills it, whatever its own flags say.
        let id = if take(&mut exchange.is_thinking) {
            exchange.original
        } else {
            Some(self.add_blank_answer(token, &content.body))
        };
        self.write(id, content)
    }

    fn edit_by_token(&mut self, token: &str, id: &str, content: Content) -> Answer {
        let exchange = self.live_exchange(token)?;
        if id != "@original" {
            return self.write(id.parse().ok(), content);
        }
        if take(&mut exchange.is_thinking) {
            exchange.answered_after = Some(exchange.sent.elapsed());
        }
        let original = exchange.original;
        self.write(original, content)
    }

    /// A post with a nonce that has been seen gives the first message again.
    fn post(&mut self, channel: &str, content: Content) -> Answer {
        let body = &content.body;
        let nonce = match body["nonce"].as_str() {
            Some(nonce) if body["enforce_nonce"] == true && nonce.len() <= LONGEST_NONCE => {
                nonce.to_owned()
            }
            _ => return Err(self.fault("a post with no usable nonce", body)),
        };
        if let Some(known) = self.nonces.get(&nonce) {
            return Ok(known.clone());
        }
        let id = self.add_blank(json!(channel), 0, None);
        let message = self.write(Some(id), content)?;
        self.nonces.insert(nonce, message.clone());
        Ok(message)
    }

    /// `reader` is whoever an interaction's message answers.
    fn add_blank(&mut self, channel: Value, flags: u64, reader: Option<Value>) -> u64 {
        let id = self.next_id();
        let message = json!({
            "id": id.to_string(),
            "channel_id": channel,
            "flags": flags,
            "reader": reader,
            "author": user(BOT_USER, "Bot"),
            "type": 0,
            "content": "",
            "embeds": [],
            "components": [],
            "attachments": [],
            "mentions": [],
            "mention_roles": [],
            "mention_everyone": false,
            "tts": false,
            "pinned": false,
            "timestamp": "2027-01-01T00:00:00Z",
        });
        self.messages.insert(id, message);
        id
    }

    fn add_blank_answer(&mut self, token: &str, body: &Value) -> u64 {
        let event = &self.exchanges[token].event;
        let channel = event["channel_id"].clone();
        let reader = event.get("member").unwrap_or(event)["user"]["id"].clone();
        let mut flags = body["flags"].as_u64().unwrap_or(0);
        if self.hushed_member == Some(number(&reader)) {
            flags |= EPHEMERAL;
        }
        self.add_blank(channel, flags, Some(reader))
    }

    /// Replaces the parts of a message that the request gives.
    fn write(&mut self, id: Option<u64>, content: Content) -> Answer {
        let Content { body, files } = content;
        let id = id.ok_or(UNKNOWN_MESSAGE)?;
        let mut message = self.messages.get(&id).ok_or(UNKNOWN_MESSAGE)?.clone();
        for part in ["content", "embeds", "components", "allowed_mentions"] {
            if let Some(value) = body.get(part) {
                message[part] = value.clone();
            }
        }
        // A file that an embed shows is not among the attachments that an edit can keep.
        if body.get("attachments").is_some() || body.get("embeds").is_some() {
            message["attachments"] = files.iter().map(attachment).collect();
        }
        self.enforce(rules::check_message(&message), &body)?;
        if body["allowed_mentions"]["parse"] != json!([]) {
            return Err(self.fault("mentions are not limited", &body));
        }
        message["version"] = self.next_id().into();
        self.messages.insert(id, message.clone());
        if let Some(history) = &mut self.history {
            let message = message.clone();
            history.push(Revision { message, files });
        }
        Ok(message)
    }
}

fn attachment(file: &Upload) -> Value {
    json!({"id": "1", "filename": file.name, "size": file.bytes.len(), "url": "", "proxy_url": ""})
}
