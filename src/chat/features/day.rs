//! On the day: the private panel for all that can happen while the group is out.

use crate::chat::error::ChatResult;
use crate::chat::markup::{escape_name, one_line};
use crate::chat::protocol::action::{Action, Control, Edit, Own};
use crate::chat::protocol::message::{Button, Choice, Menu, Message};
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{Outing, Participant, Reach};

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let outing = turn.own_outing()?;
    let mut sentences = Vec::new();
    if let Some(stop) = outing.agenda.current() {
        sentences.push(tr!(
            language,
            "day-group-at",
            venue = escape_name(&names::stop_name(language, stop), 50)
        ));
    }
    sentences.push(tr!(language, "day-intro"));
    Ok(Message::text(sentences.join(" "))
        .menu(arrival_menu(language, &outing))
        .buttons(own_row(language, &outing, turn.member(&outing)?))
        .buttons(group_row(language, &outing)))
}

fn arrival_menu(language: Language, outing: &Outing) -> Menu {
    let choices = (1..)
        .zip(&outing.agenda.stops)
        .filter(|(_, stop)| stop.visit.is_some() && stop.reach != Reach::Arrived)
        .map(|(number, stop)| {
            Choice::new(
                format!("{number}. {}", names::stop_name(language, stop)),
                number,
            )
        });
    let control = Control::new(outing.id, Edit::Arrived(None));
    Menu::one(tr!(language, "day-arrived-prompt"), control, choices)
}

fn own_row(language: Language, outing: &Outing, member: &Participant) -> Vec<Button> {
    let id = outing.id;
    let agenda = &outing.agenda;
    let mut row = vec![
        Button::new(tr!(language, "button-late"), id, Own::Late),
        Button::new(tr!(language, "button-here"), id, Own::Here),
    ];
    if let Some(stop) = agenda.current()
        && member.attendance(agenda).last >= agenda.reached()
    {
        row.push(Button::new(
            tr!(language, "button-last-stop"),
            id,
            Own::LastStop(stop.id),
        ));
    }
    row
}

fn group_row(language: Language, outing: &Outing) -> Vec<Button> {
    let id = outing.id;
    let agenda = &outing.agenda;
    let current = agenda.current();
    let next = agenda.stops.get(agenda.reached());
    let mut row = Vec::new();
    if let Some(stop) = current.or(next)
        && let Some(visit) = &stop.visit
    {
        let label = tr!(
            language,
            "button-venue-full",
            venue = one_line(&names::stop_name(language, stop), 30)
        );
        row.push(Button::new(label, id, Edit::Full(stop.id, visit.mark())));
    }
    if let Some(stop) = current {
        row.push(buttons::stay_longer(language, id, stop.id));
    }
    if let Some(stop) = next
        && agenda.stops.len() > 1
    {
        let label = tr!(
            language,
            "button-skip",
            venue = one_line(&names::stop_name(language, stop), 30)
        );
        row.push(Button::new(label, id, Edit::Remove(stop.id)));
    }
    if current.is_some() {
        row.push(Button::new(
            tr!(language, "button-finish"),
            id,
            Action::Finish,
        ));
    }
    row
}
