//! The numbers and shapes in Discord's JSON.

use serde_json::{Value, json};

use super::ids::{DIRECT, number};

/// The flag of a message that only one member sees.
pub const EPHEMERAL: u64 = 64;

/// The types of interaction.
pub mod interaction {
    pub const COMMAND: u64 = 2;
    pub const PRESS: u64 = 3;
    pub const TYPING: u64 = 4;
    pub const SUBMIT: u64 = 5;
}

/// The types of first answer to an interaction.
pub mod callback {
    pub const MESSAGE: u64 = 4;
    pub const THINKING: u64 = 5;
    pub const QUIET: u64 = 6;
    pub const CHOICES: u64 = 8;
    pub const FORM: u64 = 9;
}

/// The types of a message's or a form's parts.
pub mod component {
    pub const ROW: u64 = 1;
    pub const BUTTON: u64 = 2;
    pub const MENU: u64 = 3;
    pub const FIELD: u64 = 4;
}

pub fn user(id: u64, name: &str) -> Value {
    json!({
        "id": id.to_string(),
        "username": "someone",
        "global_name": name,
        "discriminator": "0",
        "avatar": null,
    })
}

/// Nothing, if `list` is absent.
pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// The buttons, menus and fields in a message's or a form's rows.
pub fn controls(message: &Value) -> impl Iterator<Item = &Value> {
    items(&message["components"])
        .iter()
        .flat_map(|row| items(&row["components"]))
}

pub fn is_public(message: &Value) -> bool {
    message["flags"] != EPHEMERAL && number(&message["channel_id"]) < DIRECT
}

/// Everything that a message shows, to search in.
pub fn text_of(message: &Value) -> String {
    format!(
        "{} {} {}\n",
        message["content"].as_str().unwrap(),
        message["embeds"],
        message["components"]
    )
}

/// Where a card's Map button leads.
pub fn map_link(card: &Value) -> String {
    let button = controls(card).find(|control| control["label"] == "Map");
    button.unwrap()["url"].as_str().unwrap().into()
}
