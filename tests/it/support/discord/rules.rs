//! What Discord refuses in a message, a form or a command.

use std::collections::HashSet;

use serde_json::Value;

pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// The buttons, menus and fields in a message's or a form's rows.
pub fn controls(message: &Value) -> impl Iterator<Item = &Value> {
    items(&message["components"])
        .iter()
        .flat_map(|row| items(&row["components"]))
}

fn length(text: &Value) -> usize {
    text.as_str().map_or(0, |text| text.encode_utf16().count())
}

fn is_unique<'a>(values: impl Iterator<Item = &'a Value>) -> bool {
    let mut seen = HashSet::new();
    values
        .filter_map(Value::as_str)
        .all(|value| seen.insert(value))
}

fn broken(rules: &[(bool, &str)]) -> Option<String> {
    rules
        .iter()
        .find(|(holds, _)| !holds)
        .map(|(_, rule)| (*rule).into())
}

fn is_sound_control(control: &Value) -> bool {
    let (fits, options) = (
        |key: &str, most| (1..=most).contains(&length(&control[key])),
        items(&control["options"]),
    );
    let is_sound_option = |option: &Value| {
        ["label", "value"]
            .iter()
            .all(|key| (1..=100).contains(&length(&option[key])))
            && length(&option["description"]) <= 100
    };
    match control["type"].as_u64() {
        Some(2) if control["style"] == 5 => {
            fits("label", 80)
                && fits("url", 512)
                && control["url"].as_str().unwrap().starts_with("https://")
        }
        Some(2) => fits("label", 80) && fits("custom_id", 100),
        Some(3) => {
            let chosen = options
                .iter()
                .filter(|option| option["default"] == true)
                .count() as u64;
            fits("custom_id", 100)
                && (1..=25).contains(&options.len())
                && options.iter().all(is_sound_option)
                && is_unique(options.iter().map(|option| &option["value"]))
                && chosen <= control["max_values"].as_u64().unwrap_or(1)
        }
        Some(4) => {
            fits("label", 45) && fits("custom_id", 100) && length(&control["placeholder"]) <= 100
        }
        _ => false,
    }
}

pub fn fault_in_message(message: &Value) -> Option<String> {
    let (rows, embeds) = (items(&message["components"]), items(&message["embeds"]));
    let fields = || embeds.iter().flat_map(|embed| items(&embed["fields"]));
    let size = embeds.iter().map(|embed| {
        length(&embed["title"]) + length(&embed["description"]) + length(&embed["footer"]["text"])
    });
    let size: usize = size
        .chain(fields().map(|field| length(&field["name"]) + length(&field["value"])))
        .sum();
    let is_attached = |url: &str| {
        items(&message["attachments"])
            .iter()
            .any(|file| url.strip_prefix("attachment://") == file["filename"].as_str())
    };
    let is_sound_row = |row: &[Value]| {
        row.len() == 1
            || ((1..=5).contains(&row.len()) && row.iter().all(|control| control["type"] == 2))
    };
    broken(&[
        (
            length(&message["content"]) + embeds.len() > 0,
            "an empty message",
        ),
        (length(&message["content"]) <= 2000, "content over 2,000"),
        (size <= 6000 && fields().count() <= 25, "embeds too large"),
        (
            embeds.iter().all(|embed| {
                length(&embed["title"]) <= 256 && length(&embed["description"]) <= 4096
            }),
            "an embed's text too long",
        ),
        (
            fields().all(|field| {
                (1..=256).contains(&length(&field["name"]))
                    && (1..=1024).contains(&length(&field["value"]))
            }),
            "a bad field",
        ),
        (
            embeds
                .iter()
                .filter_map(|embed| embed["image"]["url"].as_str())
                .all(is_attached),
            "an image that is not attached",
        ),
        (
            rows.len() <= 5
                && rows
                    .iter()
                    .all(|row| is_sound_row(items(&row["components"]))),
            "bad rows",
        ),
        (controls(message).all(is_sound_control), "a bad control"),
        (
            is_unique(controls(message).map(|control| &control["custom_id"])),
            "an id used twice",
        ),
    ])
}

pub fn fault_in_form(form: &Value) -> Option<String> {
    broken(&[
        (
            (1..=45).contains(&length(&form["title"])) && length(&form["custom_id"]) <= 100,
            "a form's title or id",
        ),
        (
            (1..=5).contains(&controls(form).count())
                && controls(form).all(|field| field["type"] == 4 && is_sound_control(field)),
            "a form's fields",
        ),
    ])
}

pub fn fault_in_choices(choices: &[Value]) -> Option<String> {
    let is_text = |text: &Value| (1..=100).contains(&length(text));
    let fits = |choice: &Value| {
        is_text(&choice["name"]) && (is_text(&choice["value"]) || choice["value"].is_i64())
    };
    broken(&[(
        choices.len() <= 25 && choices.iter().all(fits),
        "bad choices",
    )])
}

fn characters(node: &Value) -> usize {
    let within = items(&node["options"])
        .iter()
        .chain(items(&node["choices"]))
        .map(characters)
        .sum::<usize>();
    length(&node["name"]) + length(&node["description"]) + length(&node["value"]) + within
}

pub fn fault_in_command(node: &Value) -> Option<String> {
    let (name, options) = (
        node["name"].as_str().unwrap_or_default(),
        items(&node["options"]),
    );
    broken(&[
        (
            (1..=32).contains(&name.len())
                && name
                    .bytes()
                    .all(|byte| byte.is_ascii_lowercase() || byte == b'_'),
            "a command's name",
        ),
        (
            (1..=100).contains(&length(&node["description"])) && characters(node) <= 8000,
            "a command's description",
        ),
        (
            options.len() <= 25 && options.is_sorted_by_key(|option| option["required"] != true),
            "a command's options",
        ),
        (
            node["autocomplete"] != true || items(&node["choices"]).is_empty(),
            "choices with autocomplete",
        ),
    ])
    .or_else(|| options.iter().find_map(fault_in_command))
}
