//! What a member can do, as the events that Discord would send for it.

use std::time::Instant;

use serde_json::{Value, json};

use super::rules::{controls, items};
use super::state::{APPLICATION, EPHEMERAL, Exchange, number, user};
use super::{Discord, is_group, is_public, server_of, text_of};

/// View, send, embed, attach and create events.
const BOT_PERMISSIONS: u64 = 1 << 10 | 1 << 11 | 1 << 14 | 1 << 15 | 1 << 44;

pub struct Member<'a> {
    pub discord: &'a Discord,
    pub chat: u64,
    pub id: u64,
    pub name: String,
}

/// What followed an interaction.
pub struct Reply {
    pub event: Value,
    /// The form or the choices, if that was the answer.
    pub data: Value,
    pub messages: Vec<Value>,
}

impl Reply {
    pub fn text(&self) -> String {
        self.messages.iter().map(text_of).collect()
    }

    pub fn private_text(&self) -> String {
        self.messages
            .iter()
            .filter(|message| !is_public(message))
            .map(text_of)
            .collect()
    }
}

impl Member<'_> {
    pub fn event(&self, kind: u8, data: Value) -> Value {
        let (id, user) = (
            self.discord.with(super::State::next_id),
            user(self.id, &self.name),
        );
        let mut event = json!({
            "id": id.to_string(), "token": format!("secret-{id}"), "application_id": APPLICATION, "type": kind,
            "data": data, "version": 1, "locale": "en-GB", "entitlements": [], "attachment_size_limit": 10 << 20,
            "channel_id": self.chat.to_string(), "app_permissions": BOT_PERMISSIONS.to_string(),
        });
        if is_group(self.chat) {
            (event["user"], event["authorizing_integration_owners"]) =
                (user, json!({"1": self.id.to_string()}));
        } else {
            let server = server_of(self.chat).to_string();
            event["member"] = json!({"user": user, "roles": [], "deaf": false, "mute": false, "flags": 0, "permissions": "0"});
            (event["authorizing_integration_owners"], event["guild_id"]) =
                (json!({"0": server}), server.into());
        }
        event
    }

    /// The command and its options must have been registered.
    pub fn command_event(&self, name: &str, options: &[(&str, &str)]) -> Value {
        let named = |list: &Value, name: &str| {
            items(list)
                .iter()
                .find(|item| item["name"] == name)
                .unwrap_or_else(|| panic!("{name} is not registered"))
                .clone()
        };
        let (group, name) = name.split_once(' ').unwrap();
        let known = self
            .discord
            .with(|state| named(&named(&state.commands, group)["options"], name));
        let option = |(name, value): &(&str, &str)| {
            let kind = named(&known["options"], name)["type"].clone();
            json!({"name": name, "type": kind, "value": if kind == 3 { json!(value) } else { value.parse().unwrap() }})
        };
        let options: Vec<Value> = options.iter().map(option).collect();
        self.event(
            2,
            json!({"id": "1", "name": group, "type": 1, "options": [{"type": 1, "name": name, "options": options}]}),
        )
    }

    pub fn typing_event(&self, name: &str, option: &str, typed: &str) -> Value {
        let mut event = self.command_event(name, &[(option, typed)]);
        (
            event["type"],
            event["data"]["options"][0]["options"][0]["focused"],
        ) = (4.into(), true.into());
        event
    }

    /// A press of the latest button that they can see whose label holds `label`.
    pub fn press_event(&self, label: &str) -> Value {
        let button = |message: &Value| {
            let mut buttons = controls(message).filter(|control| {
                control["label"]
                    .as_str()
                    .is_some_and(|text| text.contains(label))
            });
            Some((
                buttons.find_map(|button| button.get("custom_id"))?.clone(),
                message.clone(),
            ))
        };
        let seen = self
            .discord
            .messages(self.chat)
            .into_iter()
            .filter(|message| {
                message["flags"] != EPHEMERAL || number(&message["reader"]) == self.id
            });
        let latest = seen
            .filter_map(|message| button(&message))
            .max_by_key(|(_, message)| message["version"].as_u64());
        let (control, message) = latest.unwrap_or_else(|| panic!("there is no {label:?} button"));
        let mut event = self.event(3, json!({"component_type": 2, "custom_id": control}));
        event["message"] = message;
        event
    }

    /// Does not wait for an answer.
    pub fn send(&self, event: &Value) {
        let exchange = Exchange {
            event: event.clone(),
            sent: Instant::now(),
            acknowledgement: None,
            answered_after: None,
            original: None,
            is_thinking: false,
            has_expired: false,
            follow_ups: 0,
        };
        self.discord.with(|state| {
            state
                .exchanges
                .entry(event["token"].as_str().unwrap().into())
                .or_insert(exchange);
        });
        self.discord
            .dispatch(self.chat, "INTERACTION_CREATE", event.clone());
    }

    /// Waits until the bot has done all that it does at once, or is dead.
    pub fn act(&self, event: Value) -> Reply {
        let (finished, token) = (
            self.discord.with(|state| state.finished),
            event["token"].as_str().unwrap(),
        );
        self.send(&event);
        self.discord.wait("an answer", |state| {
            let is_done = |(_, body): &(_, Value)| {
                !(body["type"] == 5 || body["type"] == 6) || state.finished > finished
            };
            state.process.is_none()
                || state.exchanges[token]
                    .acknowledgement
                    .as_ref()
                    .is_some_and(is_done)
        });
        self.reply_to(event)
    }

    pub fn reply_to(&self, event: Value) -> Reply {
        let acknowledgement = self.discord.with(|state| {
            state.exchanges[event["token"].as_str().unwrap()]
                .acknowledgement
                .clone()
        });
        let mut messages = self.discord.messages(self.chat);
        messages.retain(|message| message["version"].as_u64() > Some(number(&event["id"])));
        Reply {
            event,
            data: acknowledgement.map_or(Value::Null, |(_, body)| body["data"].clone()),
            messages,
        }
    }

    pub fn command(&self, name: &str, options: &[(&str, &str)]) -> Reply {
        self.act(self.command_event(name, options))
    }

    pub fn press(&self, label: &str) -> Reply {
        self.act(self.press_event(label))
    }

    /// Presses a button, and fills in its form from the top.
    pub fn fill(&self, label: &str, answers: &[&str]) -> Reply {
        let Reply {
            event: press,
            data: form,
            ..
        } = self.press(label);
        let field = |(index, field): (usize, &Value)| {
            let value = answers
                .get(index)
                .copied()
                .or(field["value"].as_str())
                .unwrap_or_default();
            json!({"type": 1, "components": [{"type": 4, "custom_id": field["custom_id"], "value": value}]})
        };
        let fields: Vec<Value> = controls(&form).enumerate().map(field).collect();
        let mut event = self.event(
            5,
            json!({"custom_id": form["custom_id"], "components": fields}),
        );
        event["message"] = press["message"].clone();
        self.act(event)
    }

    pub fn status(&self) -> String {
        self.command("outing status", &[]).private_text()
    }
}
