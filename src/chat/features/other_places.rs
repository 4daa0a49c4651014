//! Shows the best few other places for a stop, to pick one or put them to a vote.

use super::editing;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::{escape_name, one_line};
use crate::chat::protocol::action::{Control, Edit};
use crate::chat::protocol::message::{Button, Choice, Menu, Message};
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::chat::views::parts::{DOT, capitalised, joined, more_or_less};
use crate::chat::views::stops::VisitView;
use crate::chat::views::suitability::suitability;
use crate::chat::wording::{appeal, names};
use crate::guide::PinnedVenue;
use crate::language::{msg, tr};
use crate::outing::{
    Change, Keep, OtherPlace, Outing, Overview, Stop, StopId, Visit, other_places,
};
use crate::region::venues::VenueId;

pub fn show(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    let language = turn.language;
    let outing = turn.own_outing()?;
    let stop = outing.agenda.stop(id)?;
    let places = find(turn, &outing, id)?;

    let mut entries = vec![tr!(
        language,
        "others-heading",
        venue = escape_name(&names::stop_name(language, stop), 50)
    )];
    let mut choices = Vec::new();
    for place in &places {
        entries.push(entry(turn, &outing, stop, place)?);
        choices.push(Choice::new(
            one_line(&language.venue_name(&place.visit.venue.name), 80),
            &place.visit.venue.id.0,
        ));
    }
    let menu = Menu::one(
        tr!(language, "others-prompt"),
        Control::new(outing.id, Edit::Choose(id)),
        choices,
    );
    let mut row = Vec::new();
    if outing.is_undecided() && stop.wish.pin.is_none() {
        row.push(Button::new(
            tr!(language, "button-poll"),
            outing.id,
            Edit::Poll(id),
        ));
    }
    row.push(buttons::back(language, outing.id, Edit::Panel));
    Ok(Message::text(entries.join("\n\n")).menu(menu).buttons(row))
}

pub fn choose(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let picked = VenueId(turn.request.required("venue")?.into());
    let (venue, _) = turn.guide(&outing)?.venue(&picked)?;
    let mut wish = outing.agenda.stop(id)?.wish.clone();
    wish.pin = Some(PinnedVenue {
        id: venue.id,
        name: venue.name,
    });
    editing::apply(turn, outing, Change::SetWish(id, wish))
}

/// The places take over the card's vote.
pub fn poll(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    if !outing.is_undecided() {
        return Err(refused!("refusal-settled"));
    }
    if outing.poll == Some(id) || outing.agenda.stop(id)?.wish.pin.is_some() {
        return Err(refused!("refusal-unchanged"));
    }
    find(turn, &outing, id)?;
    outing.poll = Some(id);
    let number = outing.agenda.require_index(id)? + 1;
    let cause = turn
        .cause(msg!("did-poll", number = number))
        .keeping(Keep::WhateverWorks);
    let receipt = editing::Receipt {
        understood: String::new(),
        offers_undo: false,
    };
    editing::conclude(turn, outing, cause, receipt)
}

fn find(turn: &Turn, outing: &Outing, id: StopId) -> ChatResult<Vec<OtherPlace>> {
    let places = turn.changes.planning(outing.locale.as_ref(), |inputs| {
        Ok(other_places(outing, id, inputs)?)
    })?;
    if places.is_empty() {
        return Err(refused!("refusal-no-other-places"));
    }
    Ok(places)
}

/// What it is and whether it is open, why it is good, and what it adds to the trip.
fn entry(turn: &Turn, outing: &Outing, stop: &Stop, place: &OtherPlace) -> ChatResult<String> {
    let language = turn.language;
    let visit = Visit::new(&place.visit, place.binds, Vec::new());
    let view = VisitView {
        language,
        overview: &Overview::of(outing),
        stop,
        visit: &visit,
    };
    let travel = match more_or_less(place.more_travel) {
        Some(change) => msg!("vote-travel", change = change),
        None => msg!("vote-same-travel"),
    };
    let mut lines = vec![format!(
        "**{}**{DOT}{}",
        escape_name(&language.venue_name(&visit.name), 50),
        view.facts()
    )];
    lines.extend(
        appeal::reasons(place.visit.venue.appeal).map(|reasons| capitalised(language, &reasons)),
    );
    let there = Stop {
        visit: Some(visit.clone()),
        ..stop.clone()
    };
    lines.extend(suitability(language, &turn.member(outing)?.prefs, &there));
    lines.push(format!("*{}*", capitalised(language, &travel)));
    Ok(joined(lines, "\n"))
}
