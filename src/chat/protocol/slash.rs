//! The slash commands as an adapter registers them, in one language.
//!
//! An interaction carries a `name`, whatever `local_name` its member saw.

use serde::Serialize;

pub struct SlashGroup {
    pub local_name: String,
    pub about: String,
    pub commands: Vec<SlashCommand>,
}

#[derive(Serialize)]
pub struct SlashCommand {
    /// In full, such as `outing new`.
    pub name: &'static str,
    pub local_name: String,
    pub about: String,
    pub options: Vec<SlashOption>,
}

#[derive(Serialize)]
pub struct SlashOption {
    pub name: &'static str,
    pub local_name: String,
    pub about: String,
    pub kind: SlashKind,
    pub is_required: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
pub enum SlashKind {
    Text {
        longest: u16,
        suggests: bool,
    },
    Whole {
        least: u16,
        most: u16,
        suggests: bool,
    },
    Stars,
    /// Values, with their labels.
    OneOf(Vec<(&'static str, String)>),
}
