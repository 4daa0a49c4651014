//! What Discord refuses in a message, a form or a command.

use std::collections::HashSet;

use serde_json::Value;

use super::payloads::{component, controls, items};

const LINK_STYLE: u64 = 5;
pub const TEXT_OPTION: u64 = 3;

/// `Err` names the rule that is broken.
pub type Verdict = Result<(), &'static str>;

fn require(holds: bool, fault: &'static str) -> Verdict {
    if holds { Ok(()) } else { Err(fault) }
}

/// As Discord counts it. What is absent is empty.
fn length(text: &Value) -> usize {
    text.as_str().map_or(0, |text| text.encode_utf16().count())
}

/// Whether it is there, and no longer than `most`.
fn fits(text: &Value, most: usize) -> bool {
    (1..=most).contains(&length(text))
}

fn are_unique<'a>(values: impl Iterator<Item = &'a Value>) -> bool {
    let mut seen = HashSet::new();
    values
        .filter_map(Value::as_str)
        .all(|value| seen.insert(value))
}

fn is_sound_button(button: &Value) -> bool {
    let has_target = if button["style"] == LINK_STYLE {
        let url = &button["url"];
        fits(url, 512) && url.as_str().unwrap().starts_with("https://")
    } else {
        fits(&button["custom_id"], 100)
    };
    fits(&button["label"], 80) && has_target
}

fn is_sound_menu_option(option: &Value) -> bool {
    fits(&option["label"], 100)
        && fits(&option["value"], 100)
        && length(&option["description"]) <= 100
}

fn is_sound_menu(menu: &Value) -> bool {
    let options = items(&menu["options"]);
    let chosen = options.iter().filter(|option| option["default"] == true);
    let most_chosen = menu["max_values"].as_u64().unwrap_or(1);
    fits(&menu["custom_id"], 100)
        && (1..=25).contains(&options.len())
        && options.iter().all(is_sound_menu_option)
        && are_unique(options.iter().map(|option| &option["value"]))
        && chosen.count() as u64 <= most_chosen
}

fn is_sound_field(field: &Value) -> bool {
    field["type"] == component::FIELD
        && fits(&field["label"], 45)
        && fits(&field["custom_id"], 100)
        && length(&field["placeholder"]) <= 100
}

fn is_sound_control(control: &Value) -> bool {
    match control["type"].as_u64() {
        Some(component::BUTTON) => is_sound_button(control),
        Some(component::MENU) => is_sound_menu(control),
        _ => is_sound_field(control),
    }
}

/// One control of any type, or up to five buttons.
fn is_sound_row(row: &Value) -> bool {
    let controls = items(&row["components"]);
    let are_buttons = controls
        .iter()
        .all(|control| control["type"] == component::BUTTON);
    controls.len() == 1 || ((1..=5).contains(&controls.len()) && are_buttons)
}

fn is_attached(message: &Value, url: &str) -> bool {
    let name = url.strip_prefix("attachment://");
    items(&message["attachments"])
        .iter()
        .any(|file| file["filename"].as_str() == name)
}

fn check_embeds(message: &Value) -> Verdict {
    let mut size = 0;
    let mut field_count = 0;
    for embed in items(&message["embeds"]) {
        let title = length(&embed["title"]);
        let description = length(&embed["description"]);
        require(
            title <= 256 && description <= 4096,
            "an embed's text too long",
        )?;
        size += title + description + length(&embed["footer"]["text"]);
        for field in items(&embed["fields"]) {
            let is_sound = fits(&field["name"], 256) && fits(&field["value"], 1024);
            require(is_sound, "a bad field")?;
            size += length(&field["name"]) + length(&field["value"]);
            field_count += 1;
        }
        if let Some(url) = embed["image"]["url"].as_str() {
            require(is_attached(message, url), "an image that is not attached")?;
        }
    }
    require(size <= 6000 && field_count <= 25, "embeds too large")
}

pub fn check_message(message: &Value) -> Verdict {
    let content = length(&message["content"]);
    let has_embed = !items(&message["embeds"]).is_empty();
    require(content > 0 || has_embed, "an empty message")?;
    require(content <= 2000, "content over 2,000")?;
    check_embeds(message)?;

    let rows = items(&message["components"]);
    require(rows.len() <= 5 && rows.iter().all(is_sound_row), "bad rows")?;
    require(controls(message).all(is_sound_control), "a bad control")?;
    let ids = controls(message).map(|control| &control["custom_id"]);
    require(are_unique(ids), "an id used twice")
}

pub fn check_form(form: &Value) -> Verdict {
    let is_named = fits(&form["title"], 45) && length(&form["custom_id"]) <= 100;
    require(is_named, "a form's title or id")?;
    let field_count = controls(form).count();
    let are_sound = controls(form).all(is_sound_field);
    require(
        (1..=5).contains(&field_count) && are_sound,
        "a form's fields",
    )
}

fn is_sound_choice(choice: &Value) -> bool {
    let value = &choice["value"];
    fits(&choice["name"], 100) && fits(value, 100)
}

pub fn check_choices(choices: &[Value]) -> Verdict {
    let are_sound = choices.iter().all(is_sound_choice);
    require(choices.len() <= 25 && are_sound, "bad choices")
}

pub fn check_event_edit(event: &Value) -> Verdict {
    require(
        event.get("channel_id") == Some(&Value::Null),
        "an external event's channel must be null",
    )
}

/// A field, then each of its translations.
fn wordings<'a>(node: &'a Value, field: &str) -> Vec<&'a Value> {
    let mut wordings = vec![&node[field]];
    if let Some(translations) = node[format!("{field}_localizations")].as_object() {
        wordings.extend(translations.values());
    }
    wordings
}

fn longest(node: &Value, field: &str) -> usize {
    wordings(node, field)
        .into_iter()
        .map(length)
        .max()
        .unwrap_or(0)
}

fn is_a_name(name: &Value) -> bool {
    let mut letters = name.as_str().unwrap_or_default().chars();
    fits(name, 32)
        && letters.all(|letter| {
            (letter.is_alphanumeric() && !letter.is_uppercase()) || "_-".contains(letter)
        })
}

/// In any one locale.
fn share_a_name(one: &Value, other: &Value) -> bool {
    let mut pairs = wordings(one, "name")
        .into_iter()
        .zip(wordings(other, "name"));
    pairs.any(|(own, theirs)| own == theirs || *own == other["name"] || *theirs == one["name"])
}

/// In a command or an option, with all that is under it.
fn characters(node: &Value) -> usize {
    let own = longest(node, "name") + longest(node, "description") + length(&node["value"]);
    let in_options: usize = items(&node["options"]).iter().map(characters).sum();
    let in_choices: usize = items(&node["choices"]).iter().map(characters).sum();
    own + in_options + in_choices
}

/// Options follow the same rules as the commands that hold them.
pub fn check_commands(nodes: &[Value]) -> Verdict {
    for (index, node) in nodes.iter().enumerate() {
        require(
            wordings(node, "name").into_iter().all(is_a_name),
            "a command's name",
        )?;
        let is_taken = nodes[..index]
            .iter()
            .any(|earlier| share_a_name(earlier, node));
        require(!is_taken, "two commands or options with one name")?;
        let choices_fit = items(&node["choices"])
            .iter()
            .all(|choice| longest(choice, "name") <= 100);
        require(choices_fit, "a choice's name")?;

        let is_described = wordings(node, "description")
            .into_iter()
            .all(|words| fits(words, 100))
            && characters(node) <= 8000;
        require(is_described, "a command's description")?;

        let options = items(&node["options"]);
        let required_come_first = options.is_sorted_by_key(|option| option["required"] != true);
        require(
            options.len() <= 25 && required_come_first,
            "a command's options",
        )?;

        let has_both = node["autocomplete"] == true && !items(&node["choices"]).is_empty();
        require(!has_both, "choices with autocomplete")?;
        let names_numbers = node["autocomplete"] == true && node["type"] != TEXT_OPTION;
        require(
            !names_numbers,
            "suggestions for a number, which Android refuses",
        )?;
        check_commands(options)?;
    }
    Ok(())
}
