//! The private panels from which the stops are changed.

use super::board::wish_line;
use super::button;
use crate::base::words;
use crate::chat::action::{Action, Control, Edit, Look, Own};
use crate::chat::message::{Choice, Menu, Message, Style};
use crate::chat::text::{name, safe};
use crate::outing::{OutingId, Overview, StopId, Visit};
use crate::planner::MOST_STOPS;

pub fn edit_panel(overview: &Overview) -> Message {
    let id = overview.id;
    let stops = (1..).zip(&overview.stops).map(|(number, stop)| {
        Choice::new(
            &format!("{number}. {}", words::capitalised(&stop.name())),
            stop.id.0,
        )
    });
    Message::text(
        "What would you like to change? The group sees each change, and anyone can undo it.",
    )
    .menu(Menu::one(
        "Swap, pin, move or remove a stop",
        Control::new(id, Edit::Stop),
        stops,
    ))
    .buttons([
        button("Add a stop", id, Edit::Add).only_if(overview.stops.len() < MOST_STOPS),
        Some(button("Time and name", id, Edit::Details)),
        overview
            .last_change
            .map(|number| button("Undo last change", id, Edit::Undo(Some(number)))),
    ])
    .buttons([
        button("Walk between stops", id, Edit::Walk)
            .chosen_if(overview.walk_between.is_some())
            .only_if(overview.stops.len() > 1),
        Some(button("Closed street or area", id, Edit::Close)),
        button("Reopen roads", id, Edit::Reopen).only_if(overview.closure_count() > 0),
    ])
    .buttons([button("Call it off", id, Action::AskToCancel).styled(Style::Danger)])
}

pub fn stop_panel(overview: &Overview, index: usize) -> Message {
    let (id, stop) = (overview.id, &overview.stops[index]);
    let (mark, back) = (
        stop.visit.as_ref().map(Visit::mark),
        button("Back", id, Edit::Panel),
    );
    let longer = button("Stay 30 min longer", id, Edit::Lengthen(stop.id));
    let is_ahead = |index: usize| overview.stops.get(index).filter(|stop| !stop.is_reached());
    if stop.is_reached() {
        let is_current = overview
            .stops
            .get(index + 1)
            .is_none_or(|next| !next.is_reached());
        let full = mark.map(|mark| button("It's full or shut", id, Edit::Full(stop.id, mark)));
        let text = format!(
            "{}\nThe group has got here, so this place is fixed.",
            wish_line(index + 1, stop)
        );
        return Message::text(text).buttons([
            longer.only_if(is_current),
            full.filter(|_| is_current),
            Some(back),
        ]);
    }
    let pin = match (&stop.wish.pin, mark) {
        (Some(_), _) => {
            button("Unpin", id, Edit::Unpin(stop.id)).only_if(stop.wish.activity.is_some())
        }
        (None, mark) => mark.map(|mark| button("Pin this place", id, Edit::Pin(stop.id, mark))),
    };
    let heading = stop.visit.as_ref().map(|visit| {
        format!(
            "**{}. {} {}**",
            index + 1,
            stop.wish.emoji,
            name(&visit.name, 50)
        )
    });
    Message::text(heading.unwrap_or_else(|| wish_line(index + 1, stop)))
        .buttons([
            mark.map(|mark| {
                button(
                    "Veto: somewhere else",
                    id,
                    Edit::Veto(Some((stop.id, mark))),
                )
                .main()
            }),
            pin,
            Some(button(
                "Activity, place or length",
                id,
                Edit::Change(Some(stop.id)),
            )),
            Some(longer),
        ])
        .buttons([
            is_ahead(index.wrapping_sub(1))
                .map(|before| button("Move earlier", id, Edit::Postpone(before.id))),
            is_ahead(index + 1).map(|_| button("Move later", id, Edit::Postpone(stop.id))),
            button("Remove", id, Edit::Remove(stop.id))
                .styled(Style::Danger)
                .only_if(overview.stops.len() > 1),
            Some(back),
        ])
}

pub fn changed(overview: &Overview, what: &str, changes: &str) -> Message {
    let id = overview.id;
    Message::text(format!("✅ You {}.\n{changes}", safe(what))).buttons([
        button("My route", id, Own::Route).only_if(overview.plan.is_some()),
        button("Show me", id, Look::Status).only_if(overview.obstacle.is_some()),
        overview
            .last_change
            .filter(|_| !what.starts_with("undid"))
            .map(|number| button("Undo", id, Edit::Undo(Some(number)))),
        Some(button("Change more", id, Edit::Panel)),
    ])
}

pub fn ask_if_turned_away(id: OutingId, stop: StopId, visit: &Visit) -> Message {
    Message::text(format!(
        "The group has got to **{}**, so it stays. Can't you get in? I'll find another from there.",
        name(&visit.name, 50)
    ))
    .buttons([button("It's full or shut", id, Edit::Full(stop, visit.mark())).main()])
}

pub fn ask_to_cancel(overview: &Overview) -> Message {
    Message::text(format!(
        "Call off **{}** for everyone? This can't be undone.",
        name(&overview.name, 80)
    ))
    .buttons([
        button("Yes, call it off", overview.id, Action::Cancel).styled(Style::Danger),
        button("Back", overview.id, Edit::Panel),
    ])
}
