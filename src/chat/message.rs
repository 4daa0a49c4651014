//! What the bot shows, in terms that any adapter can draw. Making one keeps it within Discord's limits.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::action::Control;
use super::text::plain;
use crate::outing::UserId;

const MOST_ROWS: usize = 5;
const MOST_BUTTONS: usize = 5;
pub const MOST_CHOICES: usize = 25;
const LONGEST_TEXT: usize = 2000;
const LONGEST_CARD_TEXT: usize = 4096;
const LONGEST_SECTION: usize = 1024;
const LONGEST_CARD: usize = 6000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub text: String,
    pub card: Option<Card>,
    pub rows: Vec<Row>,
    /// Nobody else is notified, whatever the text says.
    pub pings: Vec<UserId>,
    #[serde(skip)]
    pub file: Option<File>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub title: String,
    pub text: String,
    /// Each has a heading.
    pub sections: Vec<(String, String)>,
    pub footer: String,
    pub colour: u32,
    /// The name of the attached file to show.
    pub picture: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub name: &'static str,
    pub bytes: Arc<Vec<u8>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Row {
    Buttons(Vec<Button>),
    Menu(Menu),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Button {
    pub label: String,
    pub style: Style,
    /// A control's id, or a link's URL.
    pub target: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    Plain,
    Main,
    /// A setting that is on.
    Chosen,
    Danger,
    Link,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Menu {
    pub control: String,
    pub prompt: String,
    pub choices: Vec<Choice>,
    /// Whether any number may be chosen, rather than one.
    pub takes_many: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub label: String,
    pub value: String,
    pub detail: Option<String>,
    pub is_chosen: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Form {
    pub control: String,
    pub title: String,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub hint: &'static str,
    pub value: String,
    pub is_required: bool,
    pub longest: u16,
}

/// Discord counts some characters as two, so this does too.
fn length(text: &str) -> usize {
    text.encode_utf16().count()
}

/// Cuts at the end of a line, so that no link or escape is left half open.
fn within(text: &str, most: usize) -> String {
    if length(text) <= most {
        return text.into();
    }
    let mut used = 0;
    let fitting = text.split_inclusive('\n').take_while(|line| {
        used += length(line);
        used < most
    });
    let lines: String = fitting.collect();
    (if lines.is_empty() {
        text.chars().take(most.saturating_sub(1) / 2).collect()
    } else {
        lines
    }) + "…"
}

impl Message {
    pub fn text(text: impl AsRef<str>) -> Self {
        Self {
            text: within(text.as_ref().trim(), LONGEST_TEXT),
            ..Self::default()
        }
    }

    pub fn card(mut card: Card) -> Self {
        card.text = within(card.text.trim(), LONGEST_CARD_TEXT);
        let mut room = LONGEST_CARD
            .saturating_sub(length(&card.title) + length(&card.text) + length(&card.footer));
        card.sections.retain_mut(|(heading, text)| {
            let fits = room > length(heading) + 40;
            if fits {
                *text = within(text, LONGEST_SECTION.min(room - length(heading)));
                room -= length(heading) + length(text);
            }
            fits
        });
        Self {
            card: Some(card),
            ..Self::default()
        }
    }

    /// Puts a line above the rest.
    pub fn headed(self, line: impl AsRef<str>) -> Self {
        Self {
            text: Self::text(format!("{}\n{}", line.as_ref(), self.text)).text,
            ..self
        }
    }

    /// Starts a new row. Buttons that do not fit in it go on to the next.
    pub fn buttons(self, buttons: impl IntoIterator<Item = impl Into<Option<Button>>>) -> Self {
        let buttons: Vec<Button> = buttons.into_iter().filter_map(Into::into).collect();
        buttons
            .chunks(MOST_BUTTONS)
            .fold(self, |message, row| message.row(Row::Buttons(row.into())))
    }

    pub fn menu(self, menu: Menu) -> Self {
        if menu.choices.is_empty() {
            self
        } else {
            self.row(Row::Menu(menu))
        }
    }

    fn row(mut self, row: Row) -> Self {
        self.rows
            .extend((self.rows.len() < MOST_ROWS).then_some(row));
        self
    }

    /// Whether, as an edit, it goes on showing the file that is there.
    pub fn keeps_its_file(&self) -> bool {
        self.file.is_none()
            && self
                .card
                .as_ref()
                .is_some_and(|card| card.picture.is_some())
    }

    /// Shows a PNG in the card.
    pub fn with_picture(mut self, name: &'static str, png: Option<Arc<Vec<u8>>>) -> Self {
        self.card
            .iter_mut()
            .for_each(|card| card.picture = Some(name.into()));
        Self {
            file: png.map(|bytes| File { name, bytes }),
            ..self
        }
    }
}

impl Card {
    /// Adds a section, unless it is empty. One that is too long for Discord carries on in another.
    pub fn section<S: AsRef<str>>(
        &mut self,
        heading: &str,
        items: impl IntoIterator<Item = S>,
        separator: &str,
    ) {
        let first = self.sections.len();
        for item in items {
            let (item, is_begun) = (item.as_ref(), self.sections.len() > first);
            match self
                .sections
                .last_mut()
                .filter(|(_, text)| is_begun && length(text) + length(item) + 4 <= LONGEST_SECTION)
            {
                Some((_, text)) => text.extend([separator, item]),
                None => self.sections.push((
                    if is_begun {
                        "…".into()
                    } else {
                        heading.into()
                    },
                    item.into(),
                )),
            }
        }
    }
}

impl Button {
    pub fn new(label: &str, control: Control) -> Self {
        Self {
            label: plain(label, 80),
            style: Style::Plain,
            target: control.to_string(),
        }
    }

    pub fn link(label: &str, url: String) -> Self {
        Self {
            label: plain(label, 80),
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

    pub fn chosen_if(self, is_on: bool) -> Self {
        self.styled(if is_on { Style::Chosen } else { Style::Plain })
    }

    pub fn only_if(self, is_wanted: bool) -> Option<Self> {
        is_wanted.then_some(self)
    }
}

impl Menu {
    pub fn one(prompt: &str, control: Control, all: impl IntoIterator<Item = Choice>) -> Self {
        let mut choices: Vec<Choice> = Vec::new();
        for choice in all.into_iter().take(MOST_CHOICES) {
            choices.extend(
                choices
                    .iter()
                    .all(|other| other.value != choice.value)
                    .then_some(choice),
            );
        }
        Self {
            control: control.to_string(),
            prompt: plain(prompt, 100),
            choices,
            takes_many: false,
        }
    }

    pub fn many(prompt: &str, control: Control, choices: impl IntoIterator<Item = Choice>) -> Self {
        Self {
            takes_many: true,
            ..Self::one(prompt, control, choices)
        }
    }
}

impl Choice {
    pub fn new(label: &str, value: impl ToString) -> Self {
        Self {
            label: plain(label, 100),
            value: value.to_string(),
            detail: None,
            is_chosen: false,
        }
    }

    pub fn detailed(self, detail: &str) -> Self {
        Self {
            detail: Some(plain(detail, 100)).filter(|detail| !detail.is_empty()),
            ..self
        }
    }

    pub fn chosen_if(self, is_chosen: bool) -> Self {
        Self { is_chosen, ..self }
    }
}
