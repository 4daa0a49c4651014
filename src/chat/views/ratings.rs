//! Rows of stars for the places that a group has been to.

use crate::chat::markup::escape_name;
use crate::chat::protocol::action::{Action, Look};
use crate::chat::protocol::message::{Button, Message};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{OutingId, Overview, Stop};

const ROWS_IN_A_MESSAGE: usize = 5;

/// For the chat. Six places need a second message.
pub fn invitations(language: Language, overview: &Overview) -> Vec<Message> {
    let headings = [
        tr!(language, "rating-invitation"),
        tr!(language, "rating-invitation-continued"),
    ];
    headings
        .into_iter()
        .zip(visited(overview).chunks(ROWS_IN_A_MESSAGE))
        .map(|(heading, stops)| star_rows(language, heading, overview.id, stops))
        .collect()
}

/// The private page that holds the stop at `index`. Of two pages, each has a button for the other.
pub fn page(language: Language, overview: &Overview, index: usize) -> Message {
    let id = overview.id;
    let been = visited(overview);
    if been.is_empty() {
        return Message::text(tr!(language, "rating-nothing-yet"));
    }
    let heading = tr!(language, "rating-heading");
    if been.len() <= ROWS_IN_A_MESSAGE {
        return star_rows(language, heading, id, &been);
    }
    let (first_page, second_page) = been.split_at(ROWS_IN_A_MESSAGE - 1);
    let label = tr!(language, "button-other-places");
    if index < first_page.len() {
        let turn_page = Button::new(label, id, Look::Ratings(first_page.len() as u8));
        star_rows(language, heading, id, first_page).buttons([turn_page])
    } else {
        let turn_page = Button::new(label, id, Look::Ratings(0));
        star_rows(language, heading, id, second_page).buttons([turn_page])
    }
}

fn visited(overview: &Overview) -> Vec<&Stop> {
    let stops = overview.stops.iter();
    stops
        .filter(|stop| stop.is_reached() && stop.visit.is_some() && !stop.wish.is_at_own_place())
        .collect()
}

/// A letter for each place keeps its buttons short enough for one line on a phone.
fn star_rows(language: Language, heading: String, id: OutingId, stops: &[&Stop]) -> Message {
    let mut text = heading;
    for (letter, stop) in ('A'..).zip(stops) {
        text += &format!(
            "\n**{letter}** {}",
            escape_name(&names::stop_name(language, stop), 50)
        );
    }
    let mut message = Message::text(text);
    for (letter, stop) in ('A'..).zip(stops) {
        message = message.buttons((1..=5).map(|stars| {
            let action = Action::Rate(Some((stop.id, stars)));
            Button::new(format!("{letter} {stars}★"), id, action)
        }));
    }
    message
}
