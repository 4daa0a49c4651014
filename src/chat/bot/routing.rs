//! Reads an interaction as a request, and finds the command or the control that it is for.

use crate::chat::error::{ChatResult, refused};
use crate::chat::features::{controls, find_command};
use crate::chat::input::command::Command;
use crate::chat::protocol::action::{Action, Control};
use crate::chat::protocol::form::LONGEST_PLACE;
use crate::chat::protocol::interaction::{Input, Values};
use crate::chat::protocol::message::Message;
use crate::chat::turn::{Audience, DefaultOuting, Request, Turn, Via};

const MOST_VALUES: usize = 25;

#[derive(Clone)]
pub struct RoutedRequest {
    pub target: Target,
    pub request: Request,
}

#[derive(Clone, Copy)]
pub enum Target {
    Command(&'static Command),
    Control(Action),
}

impl RoutedRequest {
    pub fn read(input: &Input) -> ChatResult<Self> {
        let routed = match input {
            Input::Command { name, values } | Input::Typing { name, values, .. } => {
                Self::for_command(name, values)?
            }
            Input::Press {
                control,
                chosen,
                on,
            } => {
                let mut routed = Self::for_control(control, Via::Press(*on))?;
                routed.request.chosen = chosen.clone();
                routed
            }
            Input::Submit {
                control,
                values,
                on,
            } => {
                let mut routed = Self::for_control(control, Via::Form(*on))?;
                routed.request.values = values.clone();
                routed
            }
        };
        check_size(&routed.request)?;
        Ok(routed)
    }

    fn for_command(name: &str, values: &Values) -> ChatResult<Self> {
        let Some(command) = find_command(name) else {
            return Err(refused!("refusal-unknown-command"));
        };
        command.check_lengths(values)?;
        let request = Request {
            outing: None,
            default_outing: command.default_outing,
            values: values.clone(),
            chosen: Vec::new(),
            via: Via::Command(command.audience),
        };
        let target = Target::Command(command);
        Ok(Self { target, request })
    }

    fn for_control(id: &str, via: Via) -> ChatResult<Self> {
        let Some(control) = Control::parse(id) else {
            return Err(refused!("refusal-unknown-button"));
        };
        let request = Request {
            outing: control.outing,
            default_outing: DefaultOuting::Open,
            values: Values::default(),
            chosen: Vec::new(),
            via,
        };
        let target = Target::Control(control.action);
        Ok(Self { target, request })
    }
}

fn check_size(request: &Request) -> ChatResult<()> {
    let texts: Vec<&String> = request.values.0.values().chain(&request.chosen).collect();
    let has_long_text = texts
        .iter()
        .any(|text| text.chars().count() > LONGEST_PLACE.into());
    if texts.len() > MOST_VALUES || has_long_text {
        return Err(refused!("refusal-answer-too-long", most = LONGEST_PLACE));
    }
    Ok(())
}

impl Target {
    pub fn handle(self, turn: &mut Turn) -> ChatResult<Message> {
        match self {
            Self::Command(command) => (command.handler)(turn),
            Self::Control(action) => controls::handle(turn, action),
        }
    }

    pub fn is(self, action: impl Into<Action>) -> bool {
        matches!(self, Self::Control(own) if own == action.into())
    }

    /// Whether nothing public may follow from it.
    pub fn is_discreet(self) -> bool {
        match self {
            Self::Command(command) => command.audience == Audience::AskerAlone,
            Self::Control(action) => action.is_secret(),
        }
    }

    /// The action whose form takes the same answers, if there is one.
    pub fn form_action(self) -> Option<Action> {
        match self {
            Self::Command(command) => command.retry,
            Self::Control(action) => controls::form_action(action),
        }
    }
}
