//! What is known of a venue against one member's own requirements.

use super::parts::DOT;
use crate::language::{Language, Text, tr};
use crate::outing::{Prefs, Stop};

/// `None` if they asked for nothing that bears on it.
pub fn suitability(language: Language, prefs: &Prefs, stop: &Stop) -> Option<String> {
    let visit = stop.visit.as_ref()?;
    let mut facts = Vec::new();
    for need in visit.meets.and(prefs.needs).iter() {
        facts.push(tr!(language, "stop-meets", need = need.label()));
    }
    let unconfirmed = visit.unconfirmed.and(prefs.needs);
    if !unconfirmed.is_empty() {
        facts.push(tr!(
            language,
            "stop-unconfirmed",
            needs = Text::one_of(unconfirmed.labels())
        ));
    }
    if prefs.max_price.is_some() && visit.price.is_none() && !stop.wish.is_free {
        facts.push(tr!(language, "stop-price-unknown"));
    }
    if prefs.min_stars.is_some() && visit.stars.is_none() {
        facts.push(tr!(language, "stop-rating-unknown"));
    }
    (!facts.is_empty()).then(|| facts.join(DOT))
}
