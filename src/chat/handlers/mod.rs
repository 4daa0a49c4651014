//! One small function for each action. A handler changes its [`Turn`] and returns the private answer.

mod create;
mod decide;
mod edit;
mod join;
mod look;
mod me;
mod own;
mod prefer;

pub use self::join::usable_home;
use super::action::{Action, Decide};
use super::message::Message;
use super::turn::Turn;
use super::views;
use crate::base::error::Result;

pub fn handle(turn: &mut Turn) -> Result<Message> {
    match turn.request.action() {
        Action::Help => Ok(views::help()),
        Action::New | Action::Again => create::new(turn),
        Action::AskToCancel => create::ask_to_cancel(turn),
        Action::Cancel => create::cancel(turn),
        Action::Finish => create::finish(turn),
        Action::Join | Action::Places => join::join(turn),
        Action::Rate(pressed) => me::rate(turn, pressed),
        Action::Me(action) => me::handle(turn, action),
        Action::Prefer(action) => prefer::handle(turn, action),
        Action::Look(action) => look::handle(turn, action),
        Action::Own(action) => own::handle(turn, action),
        Action::Edit(action) => edit::handle(turn, action),
        Action::Decide(action) => decide::handle(turn, action),
    }
}

/// Refuses what would be refused, while the answer can still be a private one.
pub fn vet_public_command(turn: &Turn) -> Result<()> {
    match turn.request.action() {
        Action::Decide(Decide::Plan) => decide::plannable(turn).map(drop),
        _ => create::draft(turn).map(drop),
    }
}
