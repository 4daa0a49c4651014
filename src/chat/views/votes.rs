//! The other plans on a card, and the menu for voting among them.

use super::parts::{DOT, capitalised, more_or_less};
use crate::chat::markup::{escape_name, one_line};
use crate::chat::protocol::action::{Control, Decide};
use crate::chat::protocol::message::{Card, Choice, Menu};
use crate::chat::wording::names;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Aim, Alternative, Mark, Overview, Plan};

pub fn add_alternatives(language: Language, overview: &Overview, plan: &Plan, card: &mut Card) {
    let alternatives = on_offer(overview, plan);
    let mut entries = Vec::new();
    for other in alternatives {
        let label = label(language, overview, other);
        let votes = tally(language, overview, other.mark()).unwrap_or_default();
        let venues = venue_names(language, other).join(" → ");
        let trade = capitalised(language, &trade(other));
        if overview.poll.is_some() {
            entries.push(format!("**{}**{votes}\n*{trade}*", escape_name(&label, 50)));
        } else {
            entries.push(format!("**{label}**{votes}\n{venues}\n*{trade}*"));
        }
    }
    if !alternatives.is_empty()
        && let Some(votes) = tally(language, overview, overview.mark)
    {
        entries.push(format!("**{}**{votes}", tr!(language, "vote-this-plan")));
    }
    let heading = match overview.poll {
        Some(index) => tr!(language, "vote-poll-heading", number = index + 1),
        None => tr!(language, "vote-heading"),
    };
    card.section(heading, entries, "\n");
}

fn on_offer<'a>(overview: &Overview, plan: &'a Plan) -> &'a [Alternative] {
    if overview.is_undecided() {
        &plan.alternatives
    } else {
        &[]
    }
}

/// Only then does the vote take room on the card.
pub fn is_under_way(overview: &Overview) -> bool {
    overview.is_undecided() && (overview.poll.is_some() || !overview.votes.is_empty())
}

/// The count so far, on one line.
pub fn in_brief(language: Language, overview: &Overview, plan: &Plan) -> Option<String> {
    if !is_under_way(overview) {
        return None;
    }
    let mut plans = vec![(tr!(language, "vote-this-plan"), overview.mark)];
    for other in &plan.alternatives {
        plans.push((
            escape_name(&label(language, overview, other), 24),
            other.mark(),
        ));
    }
    let mut counts = Vec::new();
    for (label, mark) in plans {
        let count = overview.votes.iter().filter(|vote| **vote == mark).count();
        if count > 0 {
            counts.push(tr!(language, "vote-for", plan = label, count = count));
        }
    }
    match overview.poll {
        Some(index) if counts.is_empty() => {
            Some(tr!(language, "vote-poll-open", number = index + 1))
        }
        _ => Some(format!("🗳️ {}", counts.join(DOT))),
    }
}

/// With no alternatives, it has no choices.
pub fn menu(language: Language, overview: &Overview, plan: &Plan) -> Menu {
    let alternatives = on_offer(overview, plan);
    let mut choices = Vec::new();
    if !alternatives.is_empty() {
        let aim = capitalised(language, &names::aim(Some(overview.aim)));
        choices.push(Choice::new(tr!(language, "vote-this-plan"), overview.mark.0).detailed(&aim));
    }
    for other in alternatives {
        let label = label(language, overview, other);
        choices.push(Choice::new(label, other.mark().0).detailed(&language.say(&trade(other))));
    }
    let control = Control::new(overview.id, Decide::Vote);
    Menu::one(tr!(language, "vote-prompt"), control, choices)
}

/// Its aim or, in a vote on one stop, its place for that. It is not escaped.
pub fn label(language: Language, overview: &Overview, other: &Alternative) -> String {
    let stop = overview.poll.map(|index| overview.stops[index].id);
    match other.venues.iter().find(|venue| Some(venue.stop) == stop) {
        Some(venue) => one_line(&language.venue_name(&venue.name), 50),
        None => capitalised(language, &names::aim(other.aim)),
    }
}

/// As it follows a plan's name.
fn tally(language: Language, overview: &Overview, plan: Mark) -> Option<String> {
    let count = overview.votes.iter().filter(|vote| **vote == plan).count();
    if count == 0 {
        return None;
    }
    let votes = tr!(language, "vote-count", count = count);
    Some(format!("{DOT}{votes}"))
}

fn venue_names(language: Language, other: &Alternative) -> Vec<String> {
    let longest = if other.venues.len() > 3 { 24 } else { 40 };
    let venues = other.venues.iter();
    venues
        .map(|venue| escape_name(&language.venue_name(&venue.name), longest))
        .collect()
}

/// How an alternative differs from the plan.
fn trade(other: &Alternative) -> Text {
    let mut differences = Vec::new();
    if other.aim == Some(Aim::Fairest)
        && let Some(change) = more_or_less(other.more_for_longest)
    {
        differences.push(msg!("vote-longest-trip", change = change));
    }
    differences.push(match more_or_less(other.more_travel) {
        Some(change) => msg!("vote-travel", change = change),
        None => msg!("vote-same-travel"),
    });
    let stars = Text::decimal(other.more_stars.abs(), 1);
    if other.more_stars >= Alternative::NOTICEABLE_STARS {
        differences.push(msg!("vote-more-stars", stars = stars));
    } else if other.more_stars <= -Alternative::NOTICEABLE_STARS {
        differences.push(msg!("vote-fewer-stars", stars = stars));
    } else if other.aim == Some(Aim::BestLiked) {
        differences.push(msg!("vote-more-appeal"));
    }
    Text::series(differences)
}
