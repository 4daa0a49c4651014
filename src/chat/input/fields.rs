//! The fields that several forms have.

use crate::chat::protocol::form::{Field, LONGEST_PLACE};
use crate::guide::LONGEST_STOP_LIST;
use crate::language::{Language, tr};

/// Room for five times, each with its day and its end.
const LONGEST_TIMES: u16 = 250;

pub fn place(language: Language, name: &'static str, label: String) -> Field {
    let hint = tr!(language, "field-place-hint");
    Field::new(name, label, hint).up_to(LONGEST_PLACE)
}

pub fn stops(label: String, hint: String) -> Field {
    Field::new("stops", label, hint)
        .up_to(LONGEST_STOP_LIST as u16)
        .required()
}

pub fn when(language: Language, label: String) -> Field {
    Field::new("when", label, tr!(language, "field-when-hint")).up_to(LONGEST_TIMES)
}

pub fn title(language: Language) -> Field {
    Field::new(
        "title",
        tr!(language, "field-title"),
        tr!(language, "field-title-hint"),
    )
}
