//! `/outing leave` takes a member, and their places, out of an outing.

use crate::base::words;
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::Turn;
use crate::chat::views::travel;
use crate::language::{Language, msg, tr};
use crate::outing::OwnView;

pub fn command() -> Command {
    Command::new("outing leave", msg!("command-leave"), leave).option(options::outing())
}

pub fn leave(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let was_organiser = outing.roster.organiser == Some(turn.user.id);
    let way_home = way_home(turn.language, &turn.own_view(&outing)?);
    outing.remove_member(turn.user.id, turn.now());
    let what = match outing.roster.organiser_name() {
        Some(successor) if was_organiser => {
            msg!("did-hand-over", name = words::clipped(successor, 32))
        }
        _ => msg!("did-leave"),
    };
    let cause = turn.cause(what).announced_if(was_organiser);
    turn.changes.revise(&mut outing, &cause)?;
    turn.changes.save(outing);
    Ok(Message::text(tr!(turn.language, "leave-done")).buttons(way_home))
}

/// For someone who leaves while the group is out.
fn way_home(language: Language, own: &OwnView<'_>) -> Option<Button> {
    let last = own.way_home()?;
    if !own.outing.agenda.has_begun() {
        return None;
    }
    let url = travel::navigation_url(own.member, last, last.profile.mode);
    Some(Button::link(tr!(language, "button-way-home"), url))
}
