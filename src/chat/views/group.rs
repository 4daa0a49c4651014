//! The sections of a card that are about the people.

use std::collections::BTreeMap;

use super::parts::DOT;
use crate::base::units::Minutes;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::Card;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Attendee, Overview};
use crate::travel::Mode;

/// In a larger group, names are cut short so that all of them fit.
const MOST_FULL_NAMES: usize = 12;
const MOST_NAMED_ON_THE_CARD: usize = 8;
/// Travel is rounded to this, and none at all would look wrong.
const LEAST_SHOWN: Minutes = Minutes(5);
const NAMES_IN_A_LINE: usize = 10;

pub fn add_joined(language: Language, overview: &Overview, card: &mut Card) {
    let joined = names_where(language, overview, |attendee| attendee.has_place);
    card.section(
        tr!(language, "card-joined", count = joined.len()),
        joined,
        ", ",
    );
}

pub fn add_waiting_and_requirements(language: Language, overview: &Overview, card: &mut Card) {
    let waiting = names_where(language, overview, |attendee| !attendee.has_place);
    card.section(tr!(language, "card-waiting"), waiting, ", ");
    let requirements = requirements(overview);
    let requirements = requirements.iter().map(|text| language.say(text));
    card.section(tr!(language, "card-requirements"), requirements, DOT);
}

/// Those who travel alike share a line.
pub fn add_travel(language: Language, overview: &Overview, card: &mut Card) {
    let alike = by_travel(language, overview);
    let mut lines = Vec::new();
    for ((travel, mode), names) in alike {
        let emoji = mode.facts().emoji;
        let travel = if travel == Minutes::ZERO {
            tr!(language, "card-hardly-any-travel")
        } else {
            tr!(language, "card-about", duration = travel)
        };
        for names in names.chunks(NAMES_IN_A_LINE) {
            lines.push(format!("{emoji} {}{DOT}{travel}", names.join(", ")));
        }
    }
    card.section(tr!(language, "card-travel"), lines, "\n");
}

/// For the card: how long each travels in all, and who is not in the plan.
pub fn in_brief(language: Language, overview: &Overview) -> Vec<String> {
    let alike = by_travel(language, overview);
    let count: usize = alike.values().map(Vec::len).sum();
    let mut parts = Vec::new();
    if count <= MOST_NAMED_ON_THE_CARD {
        for ((travel, mode), names) in alike {
            parts.push(tr!(
                language,
                "card-travel-of",
                emoji = mode.facts().emoji,
                names = names.join(", "),
                duration = travel.max(LEAST_SHOWN)
            ));
        }
    } else if let Some(((longest, _), _)) = alike.last_key_value() {
        parts.push(tr!(
            language,
            "card-travel-of-many",
            count = count,
            duration = *longest
        ));
    }
    let mut lines = vec![parts.join(DOT)];
    let waiting = names_where(language, overview, |attendee| {
        !attendee.has_place && !attendee.is_away
    });
    if !waiting.is_empty() {
        lines.push(tr!(
            language,
            "card-yet-to-join",
            names = waiting.join(", ")
        ));
    }
    lines.extend(away(language, overview));
    lines
}

fn away(language: Language, overview: &Overview) -> Option<String> {
    let away = names_where(language, overview, |attendee| attendee.is_away);
    (!away.is_empty()).then(|| tr!(language, "card-away", names = away.join(", ")))
}

fn by_travel(language: Language, overview: &Overview) -> BTreeMap<(Minutes, Mode), Vec<String>> {
    let mut alike: BTreeMap<(Minutes, Mode), Vec<String>> = BTreeMap::new();
    for attendee in &overview.people {
        if let Some(travel) = attendee.travel {
            let names = alike.entry((travel, attendee.mode)).or_default();
            names.push(name(language, overview, attendee));
        }
    }
    alike
}

fn names_where(
    language: Language,
    overview: &Overview,
    test: fn(&Attendee) -> bool,
) -> Vec<String> {
    let people = overview.people.iter().filter(|attendee| test(attendee));
    people
        .map(|attendee| name(language, overview, attendee))
        .collect()
}

/// With their stops, unless they go to all.
fn name(language: Language, overview: &Overview, attendee: &Attendee) -> String {
    let is_large_group = overview.people.len() > MOST_FULL_NAMES;
    let name = escape_name(&attendee.name, if is_large_group { 14 } else { 20 });
    let Some(stops) = attendee.attendance else {
        return name;
    };
    let first = stops.first + 1;
    let last = stops.last + 1;
    if first == last {
        tr!(language, "card-name-at-stop", name = name, number = first)
    } else {
        tr!(
            language,
            "card-name-at-stops",
            name = name,
            first = first,
            last = last
        )
    }
}

fn requirements(overview: &Overview) -> Vec<Text> {
    let mut requirements = Vec::new();
    if let Some(longest) = overview.walk_between {
        requirements.push(msg!("card-walks", minutes = longest.0));
    }
    if overview.closure_count() > 0 {
        requirements.push(msg!("card-closures", count = overview.closure_count()));
    }
    requirements
}
