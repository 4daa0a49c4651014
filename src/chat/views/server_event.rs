//! An outing as an entry in the server's events.

use crate::chat::markup::{escape_name, one_line};
use crate::chat::protocol::port::ServerEvent;
use crate::chat::wording::names;
use crate::language::Language;
use crate::outing::Overview;

const LONGEST_FIELD: usize = 100;

/// `None` until the outing has a plan with times.
pub fn server_event(language: Language, overview: &Overview) -> Option<ServerEvent> {
    let first = overview.visits().next()?;
    let last = overview.visits().last()?;
    let mut lines = Vec::new();
    for visit in overview.visits() {
        if let Some(times) = visit.times {
            let time = language.say(&names::time(overview.locale.as_ref(), times.begins));
            lines.push(format!(
                "{time} {}",
                escape_name(&language.venue_name(&visit.name), 50)
            ));
        }
    }
    let address = first.address.as_deref().unwrap_or_default();
    Some(ServerEvent {
        name: one_line(&names::outing_name(language, &overview.name), LONGEST_FIELD),
        description: lines.join("\n"),
        location: one_line(
            &format!("{} {address}", language.venue_name(&first.name)),
            LONGEST_FIELD,
        ),
        begins: Some(first.times?.begins),
        ends: last.times?.ends,
    })
}
