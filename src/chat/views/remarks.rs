//! The "Good to know" lines of a card.

use super::{minutes, more_or_less};
use crate::base::words;
use crate::chat::text::name;
use crate::outing::{Overview, Plan, StopId};

pub(super) fn remarks(overview: &Overview, plan: &Plan) -> Vec<String> {
    let late: Vec<_> = overview
        .people
        .iter()
        .filter(|attendee| attendee.late_minutes > 0)
        .collect();
    let named = late.iter().take(5).map(|attendee| {
        format!(
            "{} by about {}",
            name(&attendee.name, 20),
            minutes(attendee.late_minutes)
        )
    });
    let named: Vec<String> = named
        .chain((late.len() > 5).then(|| format!("{} more", late.len() - 5)))
        .collect();
    let stops = |among: &[StopId]| {
        let ahead = (1..)
            .zip(&overview.stops)
            .filter(|(_, stop)| among.contains(&stop.id) && !stop.is_reached());
        let numbers: Vec<String> = ahead
            .map(|(number, _): (usize, _)| number.to_string())
            .collect();
        let noun = if numbers.len() > 1 { "stops" } else { "stop" };
        (!numbers.is_empty()).then(|| format!("{noun} {}", words::listed(&numbers, "and")))
    };
    let is_kept = plan.gap >= 60.0 && !overview.is_confirmed && !plan.alternatives.is_empty();
    let context =
        plan.context.and_then(|effect| match (effect.changed_venues, more_or_less(effect.extra_cost.max(0.0))) {
            (true, _) => Some("🚦 The traffic expected then, or a closure, changed which places are best.".into()),
            (false, extra) => extra.map(|extra| {
                format!("🚦 This allows for the traffic expected then, and any closures: {extra} travel in all.")
            }),
        });
    let found = [
        (!late.is_empty()).then(|| format!("⏰ Will be late: {}.", words::listed(&named, "and"))),
        stops(&plan.mostly_unrated)
            .map(|stops| format!("⭐ Few places here are rated, so I let unrated ones pass at {stops}.")),
        stops(&plan.in_the_small_hours).map(|stops| format!("🕐 Check that {stops} will still be open that late.")),
        plan.is_on_a_holiday.then(|| "🎉 It is a public holiday, so the usual hours may not hold.".into()),
        stops(&plan.in_the_dark).map(|stops| format!("🌙 It will be dark at {stops}.")),
        context,
        is_kept.then(|| "📌 I kept the places that you had already seen. You can vote for a better plan below.".into()),
        plan.walking_saves.map(|saving| {
            format!("🅿️ Parking once and walking between stops would save {} in all.", words::duration(saving))
        }),
        (!plan.is_proved).then(|| "This is the best plan I found in the time I had. There may be a better one.".into()),
    ];
    found.into_iter().flatten().collect()
}
