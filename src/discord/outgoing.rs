//! The bot's messages, forms and events as Discord's JSON.

use serde_json::{Value, json};
use serenity::all::{
    ButtonStyle, CreateActionRow, CreateButton, CreateEmbed, CreateEmbedFooter, CreateInputText,
    CreateModal, CreateSelectMenu, CreateSelectMenuKind, CreateSelectMenuOption, InputTextStyle,
    MessageFlags,
};

use crate::base::units::Timestamp;
use crate::chat::form::{Field, Form};
use crate::chat::message::{Button, Card, Choice, Menu, Message, Row, Style};
use crate::chat::{Acknowledgement, ServerEvent};

// Discord's numbers for the kinds of response to an interaction.
const MESSAGE_RESPONSE: u8 = 4;
const DEFERRED_MESSAGE_RESPONSE: u8 = 5;
const DEFERRED_UPDATE_RESPONSE: u8 = 6;
const AUTOCOMPLETE_RESPONSE: u8 = 8;
const MODAL_RESPONSE: u8 = 9;

/// The privacy level of an event that only the server's members see.
const MEMBERS_ONLY: u8 = 2;
/// The entity type of an event at a place outside Discord.
const EXTERNAL_EVENT: u8 = 3;

/// Every part is given, so an edit leaves nothing of the old message.
pub fn message(message: &Message) -> Value {
    let embeds: Vec<_> = message.card.iter().map(embed).collect();
    let rows: Vec<_> = message.rows.iter().map(row).collect();
    let pinged: Vec<_> = message.pings.iter().map(|id| id.0.to_string()).collect();
    let files = message
        .file
        .iter()
        .map(|file| json!({"id": 0, "filename": file.name}));
    json!({
        "content": message.text,
        "embeds": embeds,
        "components": rows,
        "attachments": Value::from_iter(files),
        "allowed_mentions": {"parse": [], "users": pinged},
    })
}

/// A message in answer to an interaction, which says who may see it.
pub fn answer(contents: &Message, is_private: bool) -> Value {
    let mut body = message(contents);
    body["flags"] = flags(is_private).into();
    body
}

/// A message that Discord posts only once, however often it is sent with this `nonce`.
pub fn post(contents: &Message, nonce: u64) -> Value {
    let mut body = message(contents);
    body["nonce"] = nonce.to_string().into();
    body["enforce_nonce"] = true.into();
    body
}

pub fn acknowledgement(with: &Acknowledgement) -> Value {
    match with {
        Acknowledgement::Answer(message) => {
            json!({"type": MESSAGE_RESPONSE, "data": answer(message, true)})
        }
        Acknowledgement::Thinking { is_private } => {
            json!({"type": DEFERRED_MESSAGE_RESPONSE, "data": {"flags": flags(*is_private)}})
        }
        Acknowledgement::Quietly => json!({"type": DEFERRED_UPDATE_RESPONSE}),
        Acknowledgement::Suggestions(choices) => {
            let choices: Vec<_> = choices.iter().map(suggestion).collect();
            json!({"type": AUTOCOMPLETE_RESPONSE, "data": {"choices": choices}})
        }
        Acknowledgement::Form(form) => json!({"type": MODAL_RESPONSE, "data": modal(form)}),
    }
}

pub fn event(event: &ServerEvent) -> Value {
    let mut body = json!({
        "name": event.name,
        "description": event.description,
        "privacy_level": MEMBERS_ONLY,
        "entity_type": EXTERNAL_EVENT,
        // Discord requires it in an edit of an external event.
        "channel_id": null,
        "entity_metadata": {"location": event.location},
        "scheduled_end_time": rfc3339(event.ends),
    });
    if let Some(begins) = event.begins {
        body["scheduled_start_time"] = rfc3339(begins).into();
    }
    body
}

fn rfc3339(instant: Timestamp) -> String {
    instant.utc().to_rfc3339()
}

fn flags(is_private: bool) -> u64 {
    if is_private {
        MessageFlags::EPHEMERAL.bits()
    } else {
        0
    }
}

fn suggestion(choice: &Choice) -> Value {
    json!({"name": choice.label, "value": choice.value})
}

fn embed(card: &Card) -> CreateEmbed {
    let mut embed = CreateEmbed::new()
        .title(&card.title)
        .description(&card.text)
        .colour(card.colour);
    for (heading, text) in &card.sections {
        embed = embed.field(heading, text, false);
    }
    if !card.footer.is_empty() {
        embed = embed.footer(CreateEmbedFooter::new(&card.footer));
    }
    if let Some(picture) = &card.picture {
        embed = embed.attachment(picture);
    }
    embed
}

fn row(row: &Row) -> CreateActionRow {
    match row {
        Row::Buttons(buttons) => CreateActionRow::Buttons(buttons.iter().map(button).collect()),
        Row::Menu(menu) => CreateActionRow::SelectMenu(select_menu(menu)),
    }
}

fn button(button: &Button) -> CreateButton {
    let style = match button.style {
        Style::Link => return CreateButton::new_link(&button.target).label(&button.label),
        Style::Plain => ButtonStyle::Secondary,
        Style::Main => ButtonStyle::Primary,
        Style::Chosen => ButtonStyle::Success,
        Style::Danger => ButtonStyle::Danger,
    };
    CreateButton::new(&button.target)
        .label(&button.label)
        .style(style)
}

fn select_menu(menu: &Menu) -> CreateSelectMenu {
    let options = menu.choices.iter().map(select_option).collect();
    let kind = CreateSelectMenuKind::String { options };
    let mut select = CreateSelectMenu::new(&menu.control, kind).placeholder(&menu.prompt);
    if menu.takes_many {
        select = select.min_values(0).max_values(menu.choices.len() as u8);
    }
    select
}

fn select_option(choice: &Choice) -> CreateSelectMenuOption {
    let mut option = CreateSelectMenuOption::new(&choice.label, &choice.value)
        .default_selection(choice.is_chosen);
    if let Some(detail) = &choice.detail {
        option = option.description(detail);
    }
    option
}

fn modal(form: &Form) -> CreateModal {
    let inputs = form.fields.iter().map(text_input).collect();
    CreateModal::new(&form.control, &form.title).components(inputs)
}

fn text_input(field: &Field) -> CreateActionRow {
    let mut input = CreateInputText::new(InputTextStyle::Short, &field.label, field.name)
        .placeholder(&field.hint)
        .required(field.is_required)
        .max_length(field.longest);
    if !field.value.is_empty() {
        input = input.value(&field.value);
    }
    CreateActionRow::InputText(input)
}
