//! The times that a group is choosing between, and the menu for ticking them.

use super::parts::{DOT, joined};
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::{Action, Control};
use crate::chat::protocol::message::{Choice, Menu};
use crate::chat::wording::names;
use crate::language::{Language, Text, tr};
use crate::outing::{Overview, Prospect, TimeOption};

/// One for each time. The one that the plan is for is in bold.
pub fn lines(language: Language, overview: &Overview) -> Vec<String> {
    let mut lines = Vec::new();
    for (option, ticks) in &overview.times {
        let time = written(language, overview, option);
        let is_recommended = overview.start == Some(option.slot.start)
            && (overview.has_itinerary() || option.prospect == Prospect::Good);
        let facts = [
            if is_recommended {
                format!("⭐ **{time}**")
            } else {
                format!("🗓️ {time}")
            },
            tr!(language, "times-can-make", count = *ticks),
            trouble(language, overview, &option.prospect),
        ];
        lines.push(joined(facts, DOT));
    }
    lines
}

/// It has no choices unless the group is finding a time.
pub fn menu(language: Language, overview: &Overview) -> Menu {
    let mut choices = Vec::new();
    for (option, _) in &overview.times {
        choices.push(Choice::new(
            written(language, overview, option),
            option.slot.start.unix(),
        ));
    }
    if !choices.is_empty() {
        choices.push(Choice::new(tr!(language, "times-none"), "none"));
    }
    Menu::many(
        tr!(language, "times-prompt"),
        Control::new(overview.id, Action::Times),
        choices,
    )
}

fn written(language: Language, overview: &Overview, option: &TimeOption) -> String {
    let slot = overview
        .locale
        .as_ref()
        .map(|locale| names::slots(locale.local_time, &[option.slot]));
    slot.map(|slot| language.say(&slot)).unwrap_or_default()
}

fn trouble(language: Language, overview: &Overview, prospect: &Prospect) -> String {
    match prospect {
        Prospect::Untried | Prospect::Good => String::new(),
        Prospect::NoPlan => tr!(language, "times-no-plan"),
        Prospect::Shut(ids) => {
            let stops = overview.stops.iter().filter(|stop| ids.contains(&stop.id));
            let stops = stops.map(|stop| escape_name(&language.term(stop.wish.label()), 24));
            tr!(language, "times-shut", stops = Text::all_of(stops))
        }
    }
}
