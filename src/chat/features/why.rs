//! "Why this plan?": what was sought, and what each requirement and each star costs.

use super::share::planned_outing;
use crate::base::units::Seconds;
use crate::chat::error::ChatResult;
use crate::chat::markup::{escape, escape_name};
use crate::chat::protocol::message::{Card, Message};
use crate::chat::turn::Turn;
use crate::chat::views::parts::{BLUE, DOT, capitalised, escaped};
use crate::chat::wording::{appeal, names};
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Aim, Outing, Reasons, Stop};
use crate::render::chart;
use crate::travel::Measure;

/// A smaller cost rounds to no minutes.
const NOTICEABLE_COST: Seconds = Seconds(30.0);

pub fn explain(turn: &mut Turn) -> ChatResult<Message> {
    planned_outing(turn)?;
    let outing = turn.open_outing()?;
    let reasons = turn.changes.planning(outing.locale.as_ref(), |inputs| {
        Ok(Reasons::of(&outing, turn.user.id, inputs)?)
    })?;
    let message = Message::card(card(turn, &outing, &reasons));
    if reasons.curve.is_empty() {
        return Ok(message);
    }
    let png = chart::stars_curve(&reasons.curve, Measure::Time, turn.language)?;
    Ok(message.with_picture("chart.png", png))
}

fn card(turn: &Turn, outing: &Outing, reasons: &Reasons) -> Card {
    let language = turn.language;
    let mut card = Card {
        title: tr!(language, "why-title"),
        text: tr!(
            language,
            "why-search",
            count = reasons.candidates,
            goal = goal(turn, outing.agenda.aim, reasons),
            verdict = verdict(outing)
        ),
        colour: BLUE,
        ..Card::default()
    };
    let mut footer = Vec::from_iter(
        turn.services()
            .caveat
            .as_ref()
            .map(|caveat| language.say(caveat)),
    );
    footer.push(tr!(language, "why-footer"));
    card.footer = footer.join(DOT);
    card.section(tr!(language, "why-places"), places(turn, outing), "\n");
    add_costs(language, reasons, &mut card);
    if !reasons.weighs_ratings && !outing.agenda.has_begun() {
        let advice = tr!(language, "why-no-ratings");
        card.section(tr!(language, "why-ratings"), [advice], "");
    }
    card
}

/// What the map says for each of the plan's venues.
fn places(turn: &Turn, outing: &Outing) -> Vec<String> {
    let Ok(guide) = turn.guide(outing) else {
        return Vec::new();
    };
    let mut lines = Vec::new();
    for id in outing.agenda.stops.iter().filter_map(Stop::venue) {
        if let Ok((venue, _)) = guide.venue(id) {
            let reasons = appeal::reasons(venue.appeal).unwrap_or_else(|| msg!("appeal-none"));
            lines.push(tr!(
                turn.language,
                "why-place",
                venue = escape_name(&turn.language.venue_name(&venue.name), 40),
                reasons = reasons
            ));
        }
    }
    lines
}

fn goal(turn: &Turn, aim: Aim, reasons: &Reasons) -> Text {
    match aim {
        Aim::LeastTravel => msg!("why-least-travel"),
        Aim::Fairest => msg!("why-fairest"),
        Aim::Balanced if !reasons.weighs_ratings => msg!("why-unrated-balance"),
        Aim::Balanced | Aim::BestLiked => {
            let worth = aim.worth_of_a_star(&turn.services().settings().planning);
            let minutes = (worth.as_minutes() * 1000.0).round() / 1000.0;
            msg!("why-balance", minutes = minutes)
        }
    }
}

fn verdict(outing: &Outing) -> Text {
    match outing.plan() {
        Some(plan) if plan.gap >= Seconds::MINUTE => msg!("why-kept", duration = plan.gap),
        Some(plan) if plan.is_proved => msg!("why-proved"),
        _ => msg!("why-unproved"),
    }
}

fn add_costs(language: Language, reasons: &Reasons, card: &mut Card) {
    let mut costly = Vec::new();
    let mut free = Vec::new();
    for (requirement, cost) in &reasons.costs {
        let requirement = names::requirement(requirement);
        if *cost < NOTICEABLE_COST {
            free.push(escaped(language, &requirement));
        } else {
            let requirement = escape(&capitalised(language, &requirement));
            costly.push(tr!(
                language,
                "why-cost",
                requirement = requirement,
                duration = *cost
            ));
        }
    }
    card.section(tr!(language, "why-costly"), costly, "\n");
    card.section(tr!(language, "why-free"), free, DOT);
}
