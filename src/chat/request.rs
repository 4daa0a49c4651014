//! An interaction, read as one action with its inputs.

use super::action::{Action, Control};
use super::commands::{self, Audience, Kind, LONGEST_PLACE};
use super::interaction::{Input, Source, Values};
use crate::base::error::{Result, refusal, refuse};

const MOST_VALUES: usize = 25;

#[derive(Clone)]
pub struct Request {
    pub control: Control,
    pub values: Values,
    /// What was picked in a menu.
    pub chosen: Vec<String>,
    pub via: Via,
}

#[derive(Clone, Copy)]
pub enum Via {
    Command(Audience),
    Press(Source),
    Form(Option<Source>),
}

impl Request {
    pub fn read(input: &Input) -> Result<Self> {
        let request = match input {
            Input::Command { name, values } | Input::Typing { name, values, .. } => {
                let command = commands::find(name)
                    .ok_or_else(|| refusal!("I don't know that command. Try /outing help."))?;
                for (option, value) in command
                    .options
                    .iter()
                    .filter_map(|option| Some((option, values.get(option.name)?)))
                {
                    if let Kind::Text { longest, .. } = option.kind
                        && value.chars().count() > longest.into()
                    {
                        refuse!(
                            "That is too long for \"{}\", which takes up to {longest} characters.",
                            option.name
                        );
                    }
                }
                let control = Control::new(None, command.action);
                Self {
                    control,
                    values: values.clone(),
                    chosen: Vec::new(),
                    via: Via::Command(command.audience),
                }
            }
            Input::Press {
                control,
                chosen,
                on,
            } => Self {
                control: control.parse()?,
                values: Values::default(),
                chosen: chosen.clone(),
                via: Via::Press(*on),
            },
            Input::Submit {
                control,
                values,
                on,
            } => Self {
                control: control.parse()?,
                values: values.clone(),
                chosen: Vec::new(),
                via: Via::Form(*on),
            },
        };
        let mut texts = request.values.0.values().chain(&request.chosen);
        if texts.clone().count() > MOST_VALUES
            || texts.any(|text| text.chars().count() > LONGEST_PLACE.into())
        {
            refuse!("That is too long. An answer can have up to {LONGEST_PLACE} characters.");
        }
        Ok(request)
    }

    pub fn action(&self) -> Action {
        self.control.action
    }

    pub fn source(&self) -> Option<Source> {
        match self.via {
            Via::Command(_) => None,
            Via::Press(source) => Some(source),
            Via::Form(source) => source,
        }
    }

    /// Whether it comes from a private message.
    pub fn is_on_a_panel(&self) -> bool {
        self.source().is_some_and(|source| source.is_private)
    }

    pub fn is_answered_in_public(&self) -> bool {
        matches!(self.via, Via::Command(Audience::Everyone))
    }

    /// What was typed under `name`, or else picked in the menu.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.values
            .get(name)
            .or(self.chosen.first().map(String::as_str))
    }

    pub fn required(&self, name: &str) -> Result<&str> {
        self.text(name)
            .ok_or_else(|| refusal!("\"{name}\" was left empty. Fill it in and try again."))
    }

    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Result<T> {
        self.required(name)?
            .parse()
            .map_err(|_| refusal!("\"{name}\" takes a whole number, such as 2."))
    }
}
