//! `/outing edit` opens Change plan, from which stops are added and the time and name are set.

use super::{card_language, editing};
use crate::base::units::{Seconds, Timestamp};
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::{self, fields, options, typed};
use crate::chat::protocol::action::{Action, Control, Edit};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::{Button, Choice, Menu, Message};
use crate::chat::turn::Turn;
use crate::chat::views::{buttons, stops};
use crate::chat::wording::names;
use crate::guide::Slot;
use crate::language::{Language, msg, tr};
use crate::outing::{Change, Outing, Overview};
use crate::planner::MOST_STOPS;

pub fn command() -> Command {
    Command::new("outing edit", msg!("command-edit"), show).option(options::outing())
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    Ok(panel(turn.language, &Overview::of(&turn.own_outing()?)))
}

fn panel(language: Language, overview: &Overview) -> Message {
    let id = overview.id;
    let choices = overview.numbered_stops().map(|(number, stop)| {
        Choice::new(
            stops::numbered(number, &names::stop_name(language, stop)),
            stop.id.0,
        )
    });
    let menu = Menu::one(
        tr!(language, "edit-stop-prompt"),
        Control::new(id, Edit::Stop),
        choices,
    );

    let mut agenda_row = Vec::new();
    if overview.stops.len() < MOST_STOPS {
        agenda_row.push(Button::new(tr!(language, "button-add-stop"), id, Edit::Add));
    }
    agenda_row.push(Button::new(
        tr!(language, "button-details"),
        id,
        Edit::Details,
    ));
    if let Some(number) = overview.last_change {
        agenda_row.push(buttons::undo_last_change(language, id, number));
    }

    let mut roads_row = Vec::new();
    if overview.stops.len() > 1 {
        let walk = Button::new(tr!(language, "button-walk-between"), id, Edit::Walk);
        roads_row.push(walk.chosen_if(overview.walk_between.is_some()));
        let is_free = overview.stops.iter().any(|stop| stop.wish.is_movable);
        let any_order = Button::new(
            tr!(language, "button-any-order"),
            id,
            Edit::AnyOrder(!is_free),
        );
        roads_row.push(any_order.chosen_if(is_free));
    }
    roads_row.push(Button::new(
        tr!(language, "button-closure"),
        id,
        Edit::Close,
    ));
    if overview.closure_count() > 0 {
        roads_row.push(Button::new(
            tr!(language, "button-reopen"),
            id,
            Edit::Reopen,
        ));
    }

    let cancel = Button::new(tr!(language, "button-cancel"), id, Action::AskToCancel);
    Message::text(tr!(language, "edit-intro"))
        .menu(menu)
        .buttons(agenda_row)
        .buttons(roads_row)
        .menu(card_language::menu(language, overview))
        .buttons([cancel.dangerous()])
}

pub fn add_form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    turn.own_outing()?;
    let stops = fields::stops(tr!(language, "add-stops"), tr!(language, "add-stops-hint"));
    Ok(Form::new(tr!(language, "add-form"), vec![stops]))
}

pub fn add(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let guide = turn.guide(&outing).ok();
    let reader = input::stops::reader(turn, guide.as_deref(), turn.middle(&outing));
    let understood = reader.read(turn.request.required("stops")?)?;
    editing::report_unused(turn, &outing, &understood, outing.agenda.stops.len());
    editing::apply(turn, outing, Change::Add(understood.wishes))
}

pub fn details_form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    let outing = turn.own_outing()?;
    let when = shown_start(language, &outing).or(outing.unread_start);
    let fields = vec![
        fields::when(language, tr!(language, "details-when")).filled(when),
        fields::title(language).filled(outing.title),
    ];
    Ok(Form::new(tr!(language, "details-form"), fields))
}

pub fn set_details(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.own_outing()?;
    outing.title = typed::title(turn);
    let when = turn.request.values.get("when");
    match &outing.locale {
        None => {
            if let Some(when) = when {
                typed::check_start(turn, &outing.agenda.wishes(), when)?;
            }
            outing.unread_start = when.map(String::from);
        }
        Some(_) if when != shown_start(language, &outing).as_deref() => {
            let guide = turn.guide(&outing)?;
            let slots = when.map(|when| typed::slots(turn, &guide, &outing.agenda.wishes(), when));
            return editing::apply(
                turn,
                outing,
                Change::Times(slots.transpose()?.unwrap_or_default()),
            );
        }
        Some(_) => {}
    }
    let answer = panel(language, &Overview::of(&outing)).headed(tr!(language, "saved"));
    turn.changes.save(outing);
    Ok(answer)
}

fn shown_start(language: Language, outing: &Outing) -> Option<String> {
    let agenda = &outing.agenda;
    let mut slots = vec![Slot {
        start: agenda.start?,
        ends_at: agenda.ends_at,
    }];
    if outing.is_finding_a_time() {
        slots = agenda.options.iter().map(|option| option.slot).collect();
    }
    Some(language.say(&names::slots(outing.locale.as_ref()?.local_time, &slots)))
}

/// From the button that waits for latecomers, which may be out of date.
pub fn start_later(turn: &mut Turn, start: Timestamp) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let known = outing.agenda.start;
    let is_a_little_later =
        known.is_some_and(|known| known < start && start < known + Seconds::DAY);
    if !is_a_little_later || start < turn.now() {
        return Err(refused!("refusal-start-outdated"));
    }
    editing::apply(turn, outing, Change::Start(start))
}

pub fn set_any_order(turn: &mut Turn, is_free: bool) -> ChatResult<Message> {
    editing::apply(turn, turn.own_outing()?, Change::AnyOrder(is_free))
}
