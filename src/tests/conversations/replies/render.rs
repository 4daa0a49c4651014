//! Writes out everything in a message or a form, markup and ids included.

use crate::chat::form::Form;
use crate::chat::message::{Attachment, Button, Card, Choice, Menu, Message, Row, Style};

/// Characters that steer the direction of text or defuse a mention, and that no editor shows.
const INVISIBLE: [char; 3] = ['\u{200b}', '\u{2068}', '\u{2069}'];

pub fn is_card(message: &Message) -> bool {
    message.card.is_some()
}

pub fn message(message: &Message) -> Vec<String> {
    let mut lines = text(&message.text);
    if let Some(embedded) = &message.card {
        lines.extend(card(embedded));
    }
    if !message.pings.is_empty() {
        let ids: Vec<u64> = message.pings.iter().map(|user| user.0).collect();
        lines.push(format!("pings: {ids:?}"));
    }
    if let Some(attached) = &message.file {
        lines.extend(file(attached));
    }
    for (number, row) in (1..).zip(&message.rows) {
        let controls = match row {
            Row::Buttons(buttons) => buttons.iter().map(button).collect(),
            Row::Menu(row) => menu(row),
        };
        for control in controls {
            lines.push(format!("row {number}: {control}"));
        }
    }
    lines
}

pub fn form(form: &Form) -> Vec<String> {
    let mut lines = vec![format!("title: {}  {}", form.title, form.control)];
    for field in &form.fields {
        let need = if field.is_required {
            "required"
        } else {
            "optional"
        };
        lines.push(format!(
            "{}: {}  ({need}, up to {})",
            field.name, field.label, field.longest
        ));
        lines.push(format!("    hint: {}", field.hint));
        if !field.value.is_empty() {
            lines.push(format!("    filled with: {}", field.value));
        }
    }
    lines
}

pub fn choice(choice: &Choice) -> String {
    let tick = if choice.is_chosen { "(x)" } else { "( )" };
    let mut line = format!("{tick} {} = {}", choice.label, choice.value);
    if let Some(detail) = &choice.detail {
        line += &format!("  ({detail})");
    }
    line
}

fn text(text: &str) -> Vec<String> {
    let mut visible = text.to_owned();
    for character in INVISIBLE {
        visible = visible.replace(character, &character.escape_unicode().to_string());
    }
    visible.lines().map(String::from).collect()
}

fn card(card: &Card) -> Vec<String> {
    let mut lines = text(&format!("# {}\n{}", card.title, card.text));
    for (heading, body) in &card.sections {
        lines.extend(text(&format!("\n## {heading}\n{body}")));
    }
    lines.push(String::new());
    if let Some(picture) = &card.picture {
        lines.push(format!("picture: {picture}"));
    }
    if !card.footer.is_empty() {
        lines.push(format!("footer: {}", card.footer));
    }
    lines.push(format!("colour: #{:06x}", card.colour));
    lines
}

/// A picture is only named.
fn file(file: &Attachment) -> Vec<String> {
    let mut lines = vec![format!("file: {}", file.name)];
    if let Ok(contents) = str::from_utf8(&file.bytes) {
        lines.extend(contents.lines().map(|line| format!("    {line}")));
    }
    lines
}

fn button(button: &Button) -> String {
    let style = match button.style {
        Style::Plain => "plain",
        Style::Main => "main",
        Style::Chosen => "chosen",
        Style::Danger => "danger",
        Style::Link => "link",
    };
    format!("[{}]  {style}  {}", button.label, button.target)
}

fn menu(menu: &Menu) -> Vec<String> {
    let takes = if menu.takes_many { "many" } else { "one" };
    let mut lines = vec![format!("[{} ▾]  {takes}  {}", menu.prompt, menu.control)];
    for offered in &menu.choices {
        lines.push(format!("    {}", choice(offered)));
    }
    lines
}
