//! A form with typed answers.

use serde::Serialize;

pub const LONGEST_PLACE: u16 = 1000;
pub const LONGEST_PHRASE: u16 = 100;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Form {
    pub control: String,
    pub title: String,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Field {
    pub name: &'static str,
    pub label: String,
    pub hint: String,
    pub value: String,
    pub is_required: bool,
    pub longest: u16,
}

impl Form {
    /// Its control is that of the button that opens it, and is set when that is pressed.
    pub fn new(title: String, fields: Vec<Field>) -> Self {
        Self {
            control: String::new(),
            title,
            fields,
        }
    }
}

impl Field {
    pub fn new(name: &'static str, label: String, hint: String) -> Self {
        Self {
            name,
            label,
            hint,
            value: String::new(),
            is_required: false,
            longest: LONGEST_PHRASE,
        }
    }

    pub fn required(self) -> Self {
        Self {
            is_required: true,
            ..self
        }
    }

    pub fn up_to(self, longest: u16) -> Self {
        Self { longest, ..self }
    }

    pub fn filled(self, value: Option<impl ToString>) -> Self {
        let value = value.map(|value| value.to_string()).unwrap_or_default();
        Self {
            value: value.chars().take(self.longest.into()).collect(),
            ..self
        }
    }
}
