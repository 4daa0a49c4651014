//! What the bot shows, in terms that any adapter can draw. Making one keeps it within Discord's
//! limits.

use std::sync::Arc;

use serde::Serialize;

use super::action::{Action, Control};
use crate::chat::markup::one_line;
use crate::outing::{OutingId, UserId};

const MOST_ROWS: usize = 5;
const MOST_BUTTONS: usize = 5;
pub const MOST_CHOICES: usize = 25;
const LONGEST_TEXT: usize = 2000;
const LONGEST_CARD_TEXT: usize = 4096;
const LONGEST_SECTION: usize = 1024;
const LONGEST_CARD: usize = 6000;
const LONGEST_BUTTON: usize = 80;
pub const LONGEST_CHOICE: usize = 100;
/// A section is left out rather than cut to less than this.
const SHORTEST_SECTION: usize = 40;
const LONGEST_SEPARATOR: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Message {
    pub text: String,
    pub card: Option<Card>,
    pub rows: Vec<Row>,
    /// Nobody else is notified, whatever the text says.
    pub pings: Vec<UserId>,
    #[serde(skip)]
    pub file: Option<Attachment>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Card {
    pub title: String,
    pub text: String,
    /// Each is a heading and its text.
    pub sections: Vec<(String, String)>,
    pub footer: String,
    pub colour: u32,
    /// The name of the attached file to show.
    pub picture: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attachment {
    pub name: &'static str,
    pub bytes: Arc<Vec<u8>>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Row {
    Buttons(Vec<Button>),
    Menu(Menu),
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Button {
    pub label: String,
    pub style: Style,
    /// A control's id, or a link's URL.
    pub target: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    Plain,
    Main,
    /// A setting that is on.
    Chosen,
    Danger,
    Link,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Menu {
    pub control: String,
    pub prompt: String,
    pub choices: Vec<Choice>,
    /// Whether any number may be chosen, rather than one.
    pub takes_many: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Choice {
    pub label: String,
    pub value: String,
    pub detail: Option<String>,
    pub is_chosen: bool,
}

/// Discord counts some characters as two, so this does too.
fn length(text: &str) -> usize {
    text.encode_utf16().count()
}

/// Cuts at the end of a line, so that no link or escape is left half open.
fn cut_to(most: usize, text: &str) -> String {
    if length(text) <= most {
        return text.into();
    }
    let mut kept = String::new();
    for line in text.split_inclusive('\n') {
        if length(&kept) + length(line) >= most {
            break;
        }
        kept += line;
    }
    if kept.is_empty() {
        kept = text.chars().take(most.saturating_sub(1) / 2).collect();
    }
    kept + "…"
}

impl Message {
    pub fn text(text: impl AsRef<str>) -> Self {
        Self {
            text: cut_to(LONGEST_TEXT, text.as_ref().trim()),
            ..Self::default()
        }
    }

    pub fn card(mut card: Card) -> Self {
        card.text = cut_to(LONGEST_CARD_TEXT, card.text.trim());
        let used = length(&card.title) + length(&card.text) + length(&card.footer);
        let mut space = LONGEST_CARD.saturating_sub(used);
        for (heading, text) in std::mem::take(&mut card.sections) {
            if space > length(&heading) + SHORTEST_SECTION {
                space -= length(&heading);
                let text = cut_to(LONGEST_SECTION.min(space), &text);
                space -= length(&text);
                card.sections.push((heading, text));
            }
        }
        Self {
            card: Some(card),
            ..Self::default()
        }
    }

    /// Puts a line above the rest.
    pub fn headed(mut self, line: impl AsRef<str>) -> Self {
        let text = format!("{}\n{}", line.as_ref(), self.text);
        self.text = cut_to(LONGEST_TEXT, text.trim());
        self
    }

    /// Starts a new row. Buttons that do not fit in it go on to the next.
    pub fn buttons(mut self, buttons: impl IntoIterator<Item = Button>) -> Self {
        let buttons: Vec<Button> = buttons.into_iter().collect();
        for row in buttons.chunks(MOST_BUTTONS) {
            self.add_row(Row::Buttons(row.into()));
        }
        self
    }

    /// A menu with no choices is left out.
    pub fn menu(mut self, menu: Menu) -> Self {
        if !menu.choices.is_empty() {
            self.add_row(Row::Menu(menu));
        }
        self
    }

    fn add_row(&mut self, row: Row) {
        if self.rows.len() < MOST_ROWS {
            self.rows.push(row);
        }
    }

    pub fn with_file(mut self, name: &'static str, bytes: impl Into<Arc<Vec<u8>>>) -> Self {
        let bytes = bytes.into();
        self.file = Some(Attachment { name, bytes });
        self
    }

    /// Attaches a PNG, and shows it in the card.
    pub fn with_picture(mut self, name: &'static str, png: impl Into<Arc<Vec<u8>>>) -> Self {
        if let Some(card) = &mut self.card {
            card.picture = Some(name.into());
        }
        self.with_file(name, png)
    }

    /// Its text, and its card's.
    pub fn body(&self) -> String {
        match &self.card {
            Some(card) => format!("{}\n{}", self.text, card.text),
            None => self.text.clone(),
        }
    }
}

impl Card {
    /// Adds a section, unless it is empty. One that is too long for Discord carries on in another.
    pub fn section(
        &mut self,
        heading: String,
        items: impl IntoIterator<Item = String>,
        separator: &str,
    ) {
        let mut items = items.into_iter();
        let Some(mut text) = items.next() else {
            return;
        };
        let mut heading = heading;
        for item in items {
            if length(&text) + length(&item) + LONGEST_SEPARATOR <= LONGEST_SECTION {
                text += separator;
                text += &item;
            } else {
                self.sections.push((heading, text));
                heading = "…".into();
                text = item;
            }
        }
        self.sections.push((heading, text));
    }
}

impl Button {
    pub fn new(
        label: String,
        outing: impl Into<Option<OutingId>>,
        action: impl Into<Action>,
    ) -> Self {
        Self {
            label: one_line(&label, LONGEST_BUTTON),
            style: Style::Plain,
            target: Control::new(outing, action).to_string(),
        }
    }

    pub fn link(label: String, url: String) -> Self {
        Self {
            label: one_line(&label, LONGEST_BUTTON),
            style: Style::Link,
            target: url,
        }
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub fn main(self) -> Self {
        self.styled(Style::Main)
    }

    pub fn dangerous(self) -> Self {
        self.styled(Style::Danger)
    }

    pub fn chosen_if(self, is_on: bool) -> Self {
        self.styled(if is_on { Style::Chosen } else { Style::Plain })
    }
}

impl Menu {
    /// Of several choices with one value, the first is kept.
    pub fn one(prompt: String, control: Control, all: impl IntoIterator<Item = Choice>) -> Self {
        let mut choices: Vec<Choice> = Vec::new();
        for choice in all.into_iter().take(MOST_CHOICES) {
            if choices.iter().all(|other| other.value != choice.value) {
                choices.push(choice);
            }
        }
        Self {
            control: control.to_string(),
            prompt: one_line(&prompt, LONGEST_CHOICE),
            choices,
            takes_many: false,
        }
    }

    pub fn many(prompt: String, control: Control, all: impl IntoIterator<Item = Choice>) -> Self {
        Self {
            takes_many: true,
            ..Self::one(prompt, control, all)
        }
    }
}

impl Choice {
    pub fn new(label: impl AsRef<str>, value: impl ToString) -> Self {
        Self {
            label: one_line(label.as_ref(), LONGEST_CHOICE),
            value: value.to_string(),
            detail: None,
            is_chosen: false,
        }
    }

    pub fn detailed(mut self, detail: &str) -> Self {
        let detail = one_line(detail, LONGEST_CHOICE);
        if !detail.is_empty() {
            self.detail = Some(detail);
        }
        self
    }

    pub fn chosen_if(self, is_chosen: bool) -> Self {
        Self { is_chosen, ..self }
    }
}
