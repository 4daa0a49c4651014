//! The stored form of a message. One with a file is never stored.

use serde::{Deserialize, Serialize};

use crate::chat::protocol::message::{Button, Card, Choice, Menu, Message, Row, Style};
use crate::outing::UserId;
use crate::store::records::Stored;

#[derive(Serialize, Deserialize)]
pub struct MessageRecord {
    text: String,
    card: Option<CardRecord>,
    rows: Vec<RowRecord>,
    pings: Vec<UserId>,
}

impl Stored for Message {
    type Record = MessageRecord;

    fn to_record(&self) -> Self::Record {
        MessageRecord {
            text: self.text.clone(),
            card: self.card.to_record(),
            rows: self.rows.to_record(),
            pings: self.pings.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            text: record.text,
            card: Stored::from_record(record.card),
            rows: Stored::from_record(record.rows),
            pings: record.pings,
            file: None,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct CardRecord {
    title: String,
    text: String,
    sections: Vec<(String, String)>,
    footer: String,
    colour: u32,
    picture: Option<String>,
}

impl Stored for Card {
    type Record = CardRecord;

    fn to_record(&self) -> Self::Record {
        CardRecord {
            title: self.title.clone(),
            text: self.text.clone(),
            sections: self.sections.clone(),
            footer: self.footer.clone(),
            colour: self.colour,
            picture: self.picture.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            title: record.title,
            text: record.text,
            sections: record.sections,
            footer: record.footer,
            colour: record.colour,
            picture: record.picture,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RowRecord {
    Buttons(Vec<ButtonRecord>),
    Menu(MenuRecord),
}

impl Stored for Row {
    type Record = RowRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Buttons(buttons) => RowRecord::Buttons(buttons.to_record()),
            Self::Menu(menu) => RowRecord::Menu(menu.to_record()),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            RowRecord::Buttons(buttons) => Self::Buttons(Stored::from_record(buttons)),
            RowRecord::Menu(menu) => Self::Menu(Stored::from_record(menu)),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ButtonRecord {
    label: String,
    style: StyleRecord,
    target: String,
}

impl Stored for Button {
    type Record = ButtonRecord;

    fn to_record(&self) -> Self::Record {
        ButtonRecord {
            label: self.label.clone(),
            style: self.style.to_record(),
            target: self.target.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            label: record.label,
            style: Stored::from_record(record.style),
            target: record.target,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StyleRecord {
    Plain,
    Main,
    Chosen,
    Danger,
    Link,
}

impl Stored for Style {
    type Record = StyleRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Plain => StyleRecord::Plain,
            Self::Main => StyleRecord::Main,
            Self::Chosen => StyleRecord::Chosen,
            Self::Danger => StyleRecord::Danger,
            Self::Link => StyleRecord::Link,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            StyleRecord::Plain => Self::Plain,
            StyleRecord::Main => Self::Main,
            StyleRecord::Chosen => Self::Chosen,
            StyleRecord::Danger => Self::Danger,
            StyleRecord::Link => Self::Link,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct MenuRecord {
    control: String,
    prompt: String,
    choices: Vec<ChoiceRecord>,
    takes_many: bool,
}

impl Stored for Menu {
    type Record = MenuRecord;

    fn to_record(&self) -> Self::Record {
        MenuRecord {
            control: self.control.clone(),
            prompt: self.prompt.clone(),
            choices: self.choices.to_record(),
            takes_many: self.takes_many,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            control: record.control,
            prompt: record.prompt,
            choices: Stored::from_record(record.choices),
            takes_many: record.takes_many,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ChoiceRecord {
    label: String,
    value: String,
    detail: Option<String>,
    is_chosen: bool,
}

impl Stored for Choice {
    type Record = ChoiceRecord;

    fn to_record(&self) -> Self::Record {
        ChoiceRecord {
            label: self.label.clone(),
            value: self.value.clone(),
            detail: self.detail.clone(),
            is_chosen: self.is_chosen,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            label: record.label,
            value: record.value,
            detail: record.detail,
            is_chosen: record.is_chosen,
        }
    }
}
