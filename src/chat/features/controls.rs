//! Leads from a button, a menu or a form to the feature that it belongs to.

use super::{
    arrived, attendance, avoid, card_language, change_stop, concerns, create, day, edit, ending,
    forget, go_on, guess, help, here, home, hosting, join, late, leave, more, my_data, my_settings,
    other_places, plan, prefs, rate, route, share, status, times, undo, veto, vote, walking, why,
};
use crate::chat::error::ChatResult;
use crate::chat::protocol::action::{Action, Decide, Edit, Look, Own, Personal, Preference};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;

pub fn handle(turn: &mut Turn, action: Action) -> ChatResult<Message> {
    match action {
        Action::Help => help::show(turn),
        Action::New => create::create(turn),
        Action::NewWith(guess) => guess::start_with(turn, guess),
        Action::Again => create::again(turn),
        Action::Join | Action::Places => join::join(turn),
        Action::Times => times::tick(turn),
        Action::Rate(None) => rate::by_number(turn),
        Action::Rate(Some((stop, stars))) => rate::pressed(turn, stop, stars),
        Action::AskToCancel => ending::ask_to_cancel(turn),
        Action::Cancel => ending::cancel(turn),
        Action::Finish => ending::finish(turn),
        Action::Prefer(preference) => prefs::set(turn, preference),
        Action::Me(action) => handle_personal(turn, action),
        Action::Look(action) => handle_look(turn, action),
        Action::Own(action) => handle_own(turn, action),
        Action::Edit(action) => handle_edit(turn, action),
        Action::Decide(action) => handle_decision(turn, action),
    }
}

fn handle_personal(turn: &mut Turn, action: Personal) -> ChatResult<Message> {
    match action {
        Personal::Home => home::save(turn),
        Personal::DropPlaces => home::drop_places(turn),
        Personal::Show => my_data::show(turn),
        // Deleting spans every chat, so it never comes to a turn.
        Personal::Forget | Personal::Delete => forget::ask(turn),
    }
}

fn handle_look(turn: &mut Turn, action: Look) -> ChatResult<Message> {
    match action {
        Look::Status => status::show(turn),
        Look::More => more::show(turn),
        Look::Tell => status::tell_the_group(turn),
        Look::Why => why::explain(turn),
        Look::Share => share::show(turn),
        Look::Calendar => share::calendar(turn),
        Look::Track => share::track(turn),
        Look::Ratings(index) => rate::show_page(turn, index.into()),
    }
}

fn handle_own(turn: &mut Turn, action: Own) -> ChatResult<Message> {
    match action {
        Own::Panel => my_settings::show(turn),
        Own::PickFrom => my_settings::pick_origin(turn),
        Own::PickTo => my_settings::pick_destination(turn),
        Own::SavePlace => my_settings::save_origin(turn),
        Own::Mode(mode) => my_settings::set_mode(turn, mode),
        Own::Remind(is_on) => my_settings::set_reminder(turn, is_on),
        Own::Day => day::show(turn),
        Own::Route => route::show(turn),
        Own::Here | Own::PickHere => here::set(turn),
        Own::Late => late::report(turn),
        Own::Attend => attendance::pick_stops(turn),
        Own::LastStop(stop) => attendance::leave_after(turn, stop),
        Own::LeaveInTime => attendance::leave_in_time(turn),
        Own::Leave => leave::leave(turn),
        Own::Concerns => concerns::show(turn),
        Own::Concede(step) => concerns::take_step(turn, step),
        Own::ComeAfterAll => times::come_after_all(turn),
        Own::Insist => concerns::insist(turn),
    }
}

fn handle_edit(turn: &mut Turn, action: Edit) -> ChatResult<Message> {
    match action {
        Edit::Panel => edit::show(turn),
        Edit::Add => edit::add(turn),
        Edit::Guess(position, guess) => guess::add(turn, position, guess),
        Edit::Details => edit::set_details(turn),
        Edit::StartAt(start) => edit::start_later(turn, start),
        Edit::Stop => change_stop::show(turn),
        Edit::Change(stop) => change_stop::change(turn, stop),
        Edit::Remove(stop) => change_stop::remove(turn, stop),
        Edit::Postpone(stop) => change_stop::postpone(turn, stop),
        Edit::Lengthen(stop) => change_stop::lengthen(turn, stop),
        Edit::Pin(stop, seen) => change_stop::pin(turn, stop, seen),
        Edit::Unpin(stop) => change_stop::unpin(turn, stop),
        Edit::Others(stop) => other_places::show(turn, stop),
        Edit::Choose(stop) => other_places::choose(turn, stop),
        Edit::Poll(stop) => other_places::poll(turn, stop),
        Edit::Veto(None) => veto::by_number(turn),
        Edit::Veto(Some((stop, seen))) => veto::pressed(turn, stop, seen),
        Edit::Full(stop, seen) => veto::turned_away(turn, stop, seen),
        Edit::Arrived(stop) => arrived::arrive(turn, stop),
        Edit::Walk => walking::set_longest(turn),
        Edit::ParkOnce(is_on) => walking::park_once(turn, is_on),
        Edit::Close => avoid::close(turn),
        Edit::Reopen => avoid::reopen(turn),
        Edit::AnyOrder(is_free) => edit::set_any_order(turn, is_free),
        Edit::Host(stop) => hosting::host(turn, stop),
        Edit::Language => card_language::set(turn),
        Edit::Undo(number) => undo::undo(turn, number),
    }
}

fn handle_decision(turn: &mut Turn, action: Decide) -> ChatResult<Message> {
    match action {
        Decide::Plan => plan::plan(turn),
        Decide::Relax(step) => plan::take_remedy(turn, step),
        Decide::Vote => vote::vote(turn),
        Decide::Confirm(seen) => vote::confirm(turn, seen),
        Decide::GoOn => go_on::show(turn),
        Decide::Waive => go_on::waive(turn),
        Decide::GoWithout(stop) => go_on::go_without(turn, stop),
        Decide::Event => share::make_event(turn),
    }
}

/// The action whose form takes the same answers as `action`, if there is one.
pub fn form_action(action: Action) -> Option<Action> {
    match action {
        Action::Join => Some(Action::Places),
        Action::New
        | Action::Again
        | Action::Places
        | Action::Me(Personal::Home)
        | Action::Prefer(Preference::Tastes)
        | Action::Own(Own::Here | Own::Late)
        | Action::Edit(
            Edit::Add
            | Edit::Details
            | Edit::Change(Some(_))
            | Edit::Walk
            | Edit::Close
            | Edit::Host(_),
        ) => Some(action),
        _ => None,
    }
}

/// The form that a press opens, if it opens one. Submitting it then does the action.
pub fn form(turn: &Turn, action: Action) -> ChatResult<Option<Form>> {
    let form = match action {
        Action::New => create::form(turn, None),
        Action::Again => create::form(turn, Some(&turn.outing()?)),
        Action::Join if join::is_one_press(turn)? => return Ok(None),
        Action::Join | Action::Places => join::form(turn)?,
        Action::Me(Personal::Home) => home::form(turn),
        Action::Prefer(Preference::Tastes) => prefs::form(turn),
        Action::Own(Own::Here) => here::form(turn)?,
        Action::Own(Own::Late) => late::form(turn)?,
        Action::Edit(Edit::Add) => edit::add_form(turn)?,
        Action::Edit(Edit::Details) => edit::details_form(turn)?,
        Action::Edit(Edit::Change(Some(stop))) => change_stop::form(turn, stop)?,
        Action::Edit(Edit::Host(stop)) => hosting::form(turn, stop)?,
        Action::Edit(Edit::Walk) => walking::form(turn)?,
        Action::Edit(Edit::Close) => avoid::form(turn)?,
        _ => return Ok(None),
    };
    Ok(Some(form))
}
