//! The private panel from which one stop is changed.

use super::{buttons, stops};
use crate::chat::protocol::action::Edit;
use crate::chat::protocol::message::{Button, Message};
use crate::language::{Language, tr};
use crate::outing::Overview;

pub fn stop_panel(language: Language, overview: &Overview, index: usize) -> Message {
    let id = overview.id;
    let stop = &overview.stops[index];
    if stop.is_reached() {
        return reached_panel(language, overview, index);
    }
    let mut row = Vec::new();
    if let Some(visit) = &stop.visit {
        let veto = Edit::Veto(Some((stop.id, visit.mark())));
        if stop.wish.activity.is_some() {
            row.push(Button::new(tr!(language, "button-others"), id, Edit::Others(stop.id)).main());
        }
        if !visit.is_own_place() {
            row.push(Button::new(tr!(language, "button-veto"), id, veto));
        }
        if stop.wish.pin.is_none() {
            let pin = Edit::Pin(stop.id, visit.mark());
            row.push(Button::new(tr!(language, "button-pin"), id, pin));
        }
    }
    if stop.wish.pin.is_some() && stop.wish.activity.is_some() {
        row.push(Button::new(
            tr!(language, "button-unpin"),
            id,
            Edit::Unpin(stop.id),
        ));
    }
    if stop.wish.awaits_a_host() {
        row.push(buttons::host(language, id, stop.id).main());
    }
    let change = Edit::Change(Some(stop.id));
    row.push(Button::new(tr!(language, "button-change-stop"), id, change));
    row.push(buttons::stay_longer(language, id, stop.id));

    let heading = match &stop.visit {
        Some(visit) => stops::venue_heading(language, index + 1, stop, visit),
        None => stops::wish_line(language, overview, index + 1, stop),
    };
    Message::text(heading)
        .buttons(row)
        .buttons(order_row(language, overview, index))
}

fn order_row(language: Language, overview: &Overview, index: usize) -> Vec<Button> {
    let id = overview.id;
    let stop = overview.stops[index].id;
    let mut row = Vec::new();
    if let Some(before) = overview.stops[..index].last()
        && !before.is_reached()
    {
        row.push(Button::new(
            tr!(language, "button-earlier"),
            id,
            Edit::Postpone(before.id),
        ));
    }
    if let Some(after) = overview.stops.get(index + 1)
        && !after.is_reached()
    {
        row.push(Button::new(
            tr!(language, "button-later"),
            id,
            Edit::Postpone(stop),
        ));
    }
    if overview.stops.len() > 1 {
        row.push(Button::new(tr!(language, "button-remove"), id, Edit::Remove(stop)).dangerous());
    }
    row.push(buttons::back(language, id, Edit::Panel));
    row
}

fn reached_panel(language: Language, overview: &Overview, index: usize) -> Message {
    let id = overview.id;
    let stop = &overview.stops[index];
    let next = overview.stops.get(index + 1);
    let mut row = Vec::new();
    if next.is_none_or(|next| !next.is_reached()) {
        row.push(buttons::stay_longer(language, id, stop.id));
        if let Some(visit) = &stop.visit {
            row.push(buttons::turned_away(language, id, stop.id, visit));
        }
    }
    row.push(buttons::back(language, id, Edit::Panel));
    Message::text(tr!(language, "stop-fixed"))
        .headed(stops::wish_line(language, overview, index + 1, stop))
        .buttons(row)
}
