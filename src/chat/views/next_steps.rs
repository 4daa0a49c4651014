//! The buttons that move a plan on.

use super::buttons;
use crate::base::units::Minutes;
use crate::chat::markup::one_line;
use crate::chat::protocol::action::{Decide, Edit};
use crate::chat::protocol::message::{Button, Style};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{Overview, Plan};

/// Lateness is shown rounded, so a start that waits for someone allows this much more.
const WAITING_MARGIN: Minutes = Minutes(5);

pub fn confirm(language: Language, overview: &Overview) -> Button {
    Button::new(
        tr!(language, "button-confirm"),
        overview.id,
        Decide::Confirm(overview.mark_to_confirm),
    )
    .styled(Style::Chosen)
}

/// For the next stop, once the plan is settled.
pub fn arrival(language: Language, overview: &Overview) -> Option<Button> {
    let mut stops = overview.stops.iter().filter(|_| !overview.is_undecided());
    let next = stops.find(|stop| !stop.is_reached() && stop.visit.is_some())?;
    let label = tr!(
        language,
        "button-arrived",
        venue = one_line(&names::stop_name(language, next), 30)
    );
    Some(Button::new(
        label,
        overview.id,
        Edit::Arrived(Some(next.id)),
    ))
}

/// The most pressing comes first.
pub fn offers(language: Language, overview: &Overview, plan: &Plan) -> Vec<Button> {
    let id = overview.id;
    let mut row = Vec::from_iter(host(language, overview));
    if let Some(start) = overview.start
        && let Some(wait) = wait_for_latecomers(overview)
    {
        let label = tr!(language, "button-start-later", duration = wait);
        row.push(Button::new(label, id, Edit::StartAt(start + wait)));
    }
    if let Some(saving) = plan.order_saves {
        row.push(Button::new(
            tr!(language, "button-better-order", duration = saving),
            id,
            Edit::AnyOrder(true),
        ));
    }
    if overview.start.is_none() || (overview.is_start_open && overview.times.is_empty()) {
        row.push(Button::new(
            tr!(language, "button-set-time"),
            id,
            Edit::Details,
        ));
    }
    if plan.walking_saves.is_some() {
        row.push(Button::new(
            tr!(language, "button-park-once"),
            id,
            Edit::ParkOnce(true),
        ));
    }
    row
}

pub fn host(language: Language, overview: &Overview) -> Option<Button> {
    let stop = overview
        .stops
        .iter()
        .find(|stop| stop.wish.awaits_a_host() && !stop.is_reached())?;
    Some(buttons::host(language, overview.id, stop.id))
}

fn wait_for_latecomers(overview: &Overview) -> Option<Minutes> {
    let people = overview.people.iter();
    let longest = people.map(|attendee| attendee.lateness).max()?;
    if longest == Minutes::ZERO || overview.has_begun() {
        return None;
    }
    Some(longest + WAITING_MARGIN)
}
