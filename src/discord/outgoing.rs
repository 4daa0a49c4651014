//! The bot's messages, forms and events as Discord's JSON.

use serde_json::{Value, json};
use serenity::all::{
    ButtonStyle, CreateActionRow, CreateButton, CreateEmbed, CreateEmbedFooter, CreateInputText,
    CreateModal, CreateSelectMenu, CreateSelectMenuKind, CreateSelectMenuOption, InputTextStyle,
    MessageFlags,
};

use crate::chat::message::{Button, Card, Choice, Field, Menu, Message, Row, Style};
use crate::chat::{Acknowledgement, Event};

/// Every part is given, so an edit leaves nothing of the old message but a picture that is still shown.
pub fn message(message: &Message) -> Value {
    let users: Vec<String> = message
        .pings
        .iter()
        .map(|user| user.0.to_string())
        .collect();
    let mut body = json!({
        "content": message.text,
        "embeds": message.card.iter().map(embed).collect::<Vec<_>>(),
        "components": message.rows.iter().map(row).collect::<Vec<_>>(),
        "allowed_mentions": {"parse": [], "users": users},
    });
    if !message.keeps_its_file() {
        body["attachments"] = message
            .file
            .iter()
            .map(|file| json!({"id": 0, "filename": file.name}))
            .collect();
    }
    body
}

fn flags(is_private: bool) -> u64 {
    if is_private {
        MessageFlags::EPHEMERAL.bits()
    } else {
        0
    }
}

/// A message that says who may see it.
pub fn shown(contents: &Message, is_private: bool) -> Value {
    let mut body = message(contents);
    body["flags"] = flags(is_private).into();
    body
}

pub fn acknowledgement(with: &Acknowledgement) -> Value {
    match with {
        Acknowledgement::Answer(message) => json!({"type": 4, "data": shown(message, true)}),
        Acknowledgement::Thinking { is_private } => {
            json!({"type": 5, "data": {"flags": flags(*is_private)}})
        }
        Acknowledgement::Quietly => json!({"type": 6}),
        Acknowledgement::Suggestions {
            choices,
            are_numbers,
        } => {
            let value = |text: &str| {
                text.parse::<u64>()
                    .ok()
                    .filter(|_| *are_numbers)
                    .map_or_else(|| text.into(), Value::from)
            };
            let choices = choices
                .iter()
                .map(|choice| json!({"name": choice.label, "value": value(&choice.value)}));
            json!({"type": 8, "data": {"choices": choices.collect::<Vec<_>>()}})
        }
        Acknowledgement::Form(form) => {
            let modal = CreateModal::new(&form.control, &form.title)
                .components(form.fields.iter().map(input).collect());
            json!({"type": 9, "data": modal})
        }
    }
}

/// An event at a place outside Discord, for the server's members.
pub fn event(
    Event {
        name,
        description,
        location,
        begins,
        ends,
    }: &Event,
) -> Value {
    let stamp = |instant: i64| {
        chrono::DateTime::from_timestamp(instant, 0)
            .unwrap_or_default()
            .to_rfc3339()
    };
    let mut body = json!({
        "name": name,
        "description": description,
        "privacy_level": 2,
        "entity_type": 3,
        "entity_metadata": {"location": location},
        "scheduled_end_time": stamp(*ends),
    });
    if let Some(begins) = begins {
        body["scheduled_start_time"] = stamp(*begins).into();
    }
    body
}

fn embed(card: &Card) -> CreateEmbed {
    let sections = card
        .sections
        .iter()
        .map(|(heading, text)| (heading, text, false));
    let mut embed = CreateEmbed::new()
        .title(&card.title)
        .description(&card.text)
        .colour(card.colour)
        .fields(sections);
    if !card.footer.is_empty() {
        embed = embed.footer(CreateEmbedFooter::new(&card.footer));
    }
    card.picture.iter().fold(embed, CreateEmbed::attachment)
}

fn row(row: &Row) -> CreateActionRow {
    match row {
        Row::Buttons(buttons) => CreateActionRow::Buttons(buttons.iter().map(button).collect()),
        Row::Menu(choices) => CreateActionRow::SelectMenu(menu(choices)),
    }
}

fn button(
    Button {
        label,
        style,
        target,
    }: &Button,
) -> CreateButton {
    let style = match style {
        Style::Link => return CreateButton::new_link(target).label(label),
        Style::Plain => ButtonStyle::Secondary,
        Style::Main => ButtonStyle::Primary,
        Style::Chosen => ButtonStyle::Success,
        Style::Danger => ButtonStyle::Danger,
    };
    CreateButton::new(target).label(label).style(style)
}

fn menu(menu: &Menu) -> CreateSelectMenu {
    let option = |choice: &Choice| {
        let option = CreateSelectMenuOption::new(&choice.label, &choice.value)
            .default_selection(choice.is_chosen);
        choice
            .detail
            .iter()
            .fold(option, CreateSelectMenuOption::description)
    };
    let options = menu.choices.iter().map(option).collect();
    let select = CreateSelectMenu::new(&menu.control, CreateSelectMenuKind::String { options })
        .placeholder(&menu.prompt);
    if menu.takes_many {
        select.min_values(0).max_values(menu.choices.len() as u8)
    } else {
        select
    }
}

fn input(field: &Field) -> CreateActionRow {
    let input = CreateInputText::new(InputTextStyle::Short, field.label, field.name);
    let input = input
        .placeholder(field.hint)
        .required(field.is_required)
        .max_length(field.longest);
    CreateActionRow::InputText(if field.value.is_empty() {
        input
    } else {
        input.value(&field.value)
    })
}
