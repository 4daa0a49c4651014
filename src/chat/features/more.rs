//! More: the private panel that has all that the card leaves out.

use crate::chat::error::ChatResult;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::details::details;
use crate::outing::Overview;

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.open_outing()?;
    let member = outing.roster.get(turn.user.id);
    let is_away = member.is_some_and(|member| member.is_away);
    let app = turn.person.prefs.map_app;
    Ok(details(turn.language, &Overview::of(&outing), app, is_away))
}
