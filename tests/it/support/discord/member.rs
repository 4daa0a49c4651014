//! What a member can do, as the events that Discord would send for it.

use serde_json::{Value, json};

use super::fake::Discord;
use super::ids::{APPLICATION, is_group, number, server_of};
use super::payloads::{
    EPHEMERAL, callback, component, controls, interaction, is_public, items, text_of, user,
};
use super::rules::TEXT_OPTION;
use super::server::LARGEST_UPLOAD;
use super::state::{Exchange, State};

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

impl Discord {
    pub fn member(&self, chat: u64, id: u64) -> Member<'_> {
        Member {
            discord: self,
            chat,
            id,
            name: format!("Member{id}x"),
        }
    }
}

/// Making events.
impl Member<'_> {
    pub fn event(&self, kind: u64, data: Value) -> Value {
        let id = self.discord.with(State::next_id);
        let user = user(self.id, &self.name);
        let mut event = json!({
            "id": id.to_string(),
            "token": format!("secret-{id}"),
            "application_id": APPLICATION,
            "type": kind,
            "data": data,
            "version": 1,
            "locale": "en-GB",
            "entitlements": [],
            "attachment_size_limit": LARGEST_UPLOAD,
            "channel_id": self.chat.to_string(),
            "app_permissions": BOT_PERMISSIONS.to_string(),
        });
        if is_group(self.chat) {
            event["user"] = user;
            event["authorizing_integration_owners"] = json!({"1": self.id.to_string()});
        } else {
            let server = server_of(self.chat).to_string();
            event["member"] = json!({
                "user": user,
                "roles": [],
                "deaf": false,
                "mute": false,
                "flags": 0,
                "permissions": "0",
            });
            event["authorizing_integration_owners"] = json!({"0": server});
            event["guild_id"] = server.into();
        }
        event
    }

    /// The command and its options must have been registered.
    pub fn command_event(&self, full_name: &str, options: &[(&str, &str)]) -> Value {
        let (group, name) = full_name.split_once(' ').unwrap();
        let command = self.discord.with(|state| {
            let group = registered(&state.commands, group);
            registered(&group["options"], name).clone()
        });
        let options: Vec<Value> = options
            .iter()
            .map(|(name, value)| filled_option(&command, name, value))
            .collect();
        let data = json!({
            "id": "1",
            "name": group,
            "type": 1,
            "options": [{"type": 1, "name": name, "options": options}],
        });
        self.event(interaction::COMMAND, data)
    }

    pub fn typing_event(&self, name: &str, option: &str, typed: &str) -> Value {
        // Discord sends whatever is still being typed as text, even for a number.
        let mut event = self.command_event(name, &[(option, "0")]);
        event["type"] = interaction::TYPING.into();
        let focused = &mut event["data"]["options"][0]["options"][0];
        focused["value"] = typed.into();
        focused["focused"] = true.into();
        event
    }

    /// A press of the latest button that they can see whose label holds `label`.
    pub fn press_event(&self, label: &str) -> Value {
        let latest = self
            .discord
            .messages(self.chat)
            .into_iter()
            .filter(|message| self.can_see(message) && button_id(message, label).is_some())
            .max_by_key(|message| message["version"].as_u64());
        let Some(message) = latest else {
            panic!("there is no {label:?} button");
        };
        let data = json!({
            "component_type": component::BUTTON,
            "custom_id": button_id(&message, label),
        });
        let mut event = self.event(interaction::PRESS, data);
        event["message"] = message;
        event
    }

    fn can_see(&self, message: &Value) -> bool {
        message["flags"] != EPHEMERAL || number(&message["reader"]) == self.id
    }
}

/// Sending them.
impl Member<'_> {
    /// Does not wait for an answer.
    pub fn send(&self, event: &Value) {
        let exchange = Exchange::new(event.clone());
        self.discord.with(|state| {
            let token = token_of(event).into();
            state.exchanges.entry(token).or_insert(exchange);
        });
        self.discord
            .dispatch(self.chat, "INTERACTION_CREATE", event.clone());
    }

    /// Waits until the bot has done all that it does at once, or is dead.
    pub fn act(&self, event: Value) -> Reply {
        let finished_before = self.discord.with(|state| state.finished);
        self.send(&event);
        self.discord.wait("an answer", |state| {
            state.process.is_none() || is_answered(state, token_of(&event), finished_before)
        });
        self.reply_to(event)
    }

    pub fn reply_to(&self, event: Value) -> Reply {
        let data =
            self.discord.with(
                |state| match &state.exchanges[token_of(&event)].acknowledgement {
                    Some(acknowledgement) => acknowledgement.body["data"].clone(),
                    None => Value::Null,
                },
            );
        let mut messages = self.discord.messages(self.chat);
        messages.retain(|message| message["version"].as_u64() > Some(number(&event["id"])));
        Reply {
            event,
            data,
            messages,
        }
    }

    pub fn command(&self, name: &str, options: &[(&str, &str)]) -> Reply {
        self.act(self.command_event(name, options))
    }

    /// What is suggested while they type `option`.
    pub fn suggestions(&self, name: &str, option: &str, typed: &str) -> Vec<Value> {
        let reply = self.act(self.typing_event(name, option, typed));
        items(&reply.data["choices"]).to_vec()
    }

    pub fn press(&self, label: &str) -> Reply {
        self.act(self.press_event(label))
    }

    /// Presses a button, and fills in its form from the top.
    pub fn fill(&self, label: &str, answers: &[&str]) -> Reply {
        let opened = self.press(label);
        let form = &opened.data;
        let mut rows = Vec::new();
        for (index, field) in controls(form).enumerate() {
            let preset = field["value"].as_str().unwrap_or_default();
            let filled = json!({
                "type": component::FIELD,
                "custom_id": field["custom_id"],
                "value": answers.get(index).unwrap_or(&preset),
            });
            rows.push(json!({"type": component::ROW, "components": [filled]}));
        }
        let data = json!({"custom_id": form["custom_id"], "components": rows});
        let mut event = self.event(interaction::SUBMIT, data);
        event["message"] = opened.event["message"].clone();
        self.act(event)
    }

    pub fn status(&self) -> String {
        self.command("outing status", &[]).private_text()
    }

    /// Vetoes the first stop's place: a change that the whole group hears of.
    pub fn veto(&self) -> Reply {
        self.act(self.veto_event())
    }

    pub fn veto_event(&self) -> Value {
        self.command_event("outing veto", &[("stop", "1")])
    }
}

fn token_of(event: &Value) -> &str {
    event["token"].as_str().unwrap()
}

fn registered<'a>(list: &'a Value, name: &str) -> &'a Value {
    let found = items(list).iter().find(|item| item["name"] == name);
    found.unwrap_or_else(|| panic!("{name} is not registered"))
}

fn filled_option(command: &Value, name: &str, typed: &str) -> Value {
    let kind = &registered(&command["options"], name)["type"];
    let value: Value = if *kind == TEXT_OPTION {
        typed.into()
    } else {
        typed.parse().unwrap()
    };
    json!({"name": name, "type": kind, "value": value})
}

/// A link has no id, so it is never found.
fn button_id<'a>(message: &'a Value, label: &str) -> Option<&'a Value> {
    controls(message)
        .filter(|control| {
            control["label"]
                .as_str()
                .is_some_and(|text| text.contains(label))
        })
        .find_map(|button| button.get("custom_id"))
}

/// An acknowledgement is the whole answer, unless it is only a promise of one.
fn is_answered(state: &State, token: &str, finished_before: usize) -> bool {
    let Some(acknowledgement) = &state.exchanges[token].acknowledgement else {
        return false;
    };
    let kind = &acknowledgement.body["type"];
    let is_a_promise = *kind == callback::THINKING || *kind == callback::QUIET;
    !is_a_promise || state.finished > finished_before
}
