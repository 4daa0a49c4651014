//! What is good to know about a plan.

use super::parts::more_or_less;
use crate::base::geo::Point;
use crate::base::units::{Minutes, Seconds};
use crate::chat::markup::escape_name;
use crate::guide::ContextEffect;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Attendee, Overview, Plan, StopId, Warning};
use crate::render::links::{MOST_STOPS_ON_A_PHONE, MapApp};

const MOST_LATECOMERS_NAMED: usize = 5;

/// What could spoil the day, the worst first. The card shows as many as it has room for.
pub fn warnings(language: Language, overview: &Overview, plan: &Plan) -> Vec<String> {
    let mut remarks = Vec::new();
    if let Some(people) = latecomers(overview) {
        remarks.push(msg!("remark-late", people = people));
    }
    if let Some(stops) = stops_with(overview, plan, Warning::LikelyShut) {
        remarks.push(msg!("remark-likely-shut", stops = stops));
    }
    if plan.warnings.contains(&Warning::Ferry) {
        remarks.push(msg!("remark-ferry"));
    }
    if let Some(stops) = stops_with(overview, plan, Warning::OddTime) {
        remarks.push(msg!("remark-odd-time", stops = stops));
    }
    if plan.warnings.contains(&Warning::Holiday) {
        remarks.push(msg!("remark-holiday"));
    }
    if let Some(stops) = stops_with(overview, plan, Warning::InTheDark) {
        remarks.push(msg!("remark-dark", stops = stops));
    }
    if let Some(stops) = stops_with(overview, plan, Warning::MostlyUnrated) {
        remarks.push(msg!("remark-mostly-unrated", stops = stops));
    }
    remarks.iter().map(|remark| language.say(remark)).collect()
}

/// The rest, which is behind More.
pub fn remarks(language: Language, overview: &Overview, plan: &Plan) -> Vec<String> {
    let mut remarks = Vec::new();
    if let Some(saving) = plan.order_saves {
        remarks.push(msg!("remark-better-order", duration = saving));
    }
    if let Some(traffic) = plan.context.and_then(traffic) {
        remarks.push(traffic);
    }
    if plan.gap >= Seconds::MINUTE && !overview.is_confirmed && !plan.alternatives.is_empty() {
        remarks.push(msg!("remark-kept"));
    }
    if let Some(saving) = plan.walking_saves {
        remarks.push(msg!("remark-park-once", duration = saving));
    }
    if !plan.is_proved {
        remarks.push(msg!("remark-unproved"));
    }
    let mut lines: Vec<String> = remarks.iter().map(|remark| language.say(remark)).collect();
    lines.extend(phone_links(language, overview));
    lines
}

/// The way in two halves, if Google Maps would drop a stop from the whole on a phone.
pub fn phone_links(language: Language, overview: &Overview) -> Option<String> {
    let pins = overview.pins(language);
    if pins.len() <= MOST_STOPS_ON_A_PHONE {
        return None;
    }
    let middle = pins.len() / 2;
    let [first, second] = [&pins[..=middle], &pins[middle..]].map(|half| {
        let points: Vec<Point> = half.iter().map(|pin| pin.point).collect();
        let url = MapApp::Google.directions(&points, overview.mode());
        msg!(
            "remark-part-link",
            first = half[0].number,
            last = half[half.len() - 1].number,
            url = url
        )
    });
    Some(tr!(
        language,
        "remark-phone-links",
        first = first,
        second = second
    ))
}

fn latecomers(overview: &Overview) -> Option<Text> {
    let mut late: Vec<&Attendee> = overview.people.iter().collect();
    late.retain(|attendee| attendee.lateness > Minutes::ZERO);
    if late.is_empty() {
        return None;
    }
    let mut people = Vec::new();
    for attendee in late.iter().take(MOST_LATECOMERS_NAMED) {
        let name = escape_name(&attendee.name, 20);
        people.push(msg!(
            "remark-latecomer",
            name = name,
            duration = attendee.lateness
        ));
    }
    if late.len() > MOST_LATECOMERS_NAMED {
        people.push(msg!(
            "remark-more-latecomers",
            count = late.len() - MOST_LATECOMERS_NAMED
        ));
    }
    Some(Text::all_of(people))
}

/// The stops ahead that have a kind of warning.
fn stops_with(overview: &Overview, plan: &Plan, warning: fn(StopId) -> Warning) -> Option<Text> {
    let numbers: Vec<usize> = overview
        .numbered_stops()
        .filter(|(_, stop)| !stop.is_reached() && plan.warnings.contains(&warning(stop.id)))
        .map(|(number, _)| number)
        .collect();
    if numbers.is_empty() {
        return None;
    }
    Some(msg!(
        "remark-stops",
        count = numbers.len(),
        numbers = Text::all_of(numbers)
    ))
}

fn traffic(effect: ContextEffect) -> Option<Text> {
    if effect.changed_venues {
        return Some(msg!("remark-traffic-changed-venues"));
    }
    let change = more_or_less(Seconds(effect.extra_cost.max(0.0)))?;
    Some(msg!("remark-traffic", change = change))
}
