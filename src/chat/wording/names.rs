//! What outings, aims, modes and requirements are called.

use crate::base::units::Timestamp;
use crate::base::words;
use crate::guide::{Slot, Wish, wording};
use crate::language::when::LocalTime;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Aim, AtStop, Locale, OutingName, Stop, StopLabel};
use crate::planner::{Relaxation, Requirement};
use crate::region::venues::{Stars, price_marks};
use crate::travel::Mode;

const LONGEST_OUTING_NAME: usize = 100;

pub fn outing_name(language: Language, name: &OutingName) -> String {
    let name = match name {
        OutingName::Title(title) => title.clone(),
        OutingName::PubCrawl => tr!(language, "outing-pub-crawl"),
        OutingName::Activities(names) => {
            words::capitalised(&language.say(&Text::all_of(names.iter().map(Text::term))))
        }
    };
    words::clipped(&name, LONGEST_OUTING_NAME)
}

/// As Discord shows it. `name` is a group's, or a command's in full.
pub fn command(language: Language, name: &str) -> String {
    let words = name
        .split(' ')
        .map(|word| tr!(language, "name-of-command", name = word));
    words.collect::<Vec<_>>().join(" ")
}

/// A command's option, as Discord shows it.
pub fn option(name: &str) -> Text {
    msg!("name-of-option", name = name)
}

/// What kind of place it asks for, in words that can be typed back.
pub fn wish(wish: &Wish) -> Text {
    wording::wish(wish).with_terms()
}

/// Its venue's name, or else its activity.
pub fn stop_name(language: Language, stop: &Stop) -> String {
    match stop.visit {
        Some(_) => language.venue_name(&stop.name()),
        None => language.term(&stop.name()),
    }
}

/// In lower case. With no aim, it is a plan that is only the next best.
pub fn aim(aim: Option<Aim>) -> Text {
    match aim {
        Some(Aim::Balanced) => msg!("aim-balanced"),
        Some(Aim::LeastTravel) => msg!("aim-least-travel"),
        Some(Aim::Fairest) => msg!("aim-fairest"),
        Some(Aim::BestLiked) => msg!("aim-best-liked"),
        None => msg!("aim-none"),
    }
}

/// `bike`.
pub fn mode(mode: Mode) -> Text {
    msg!("mode-name", mode = mode.name())
}

/// `by bike`.
pub fn by_mode(mode: Mode) -> Text {
    msg!("mode-phrase", mode = mode.name())
}

/// `kind` is one of [`Avoid::NAMES`](crate::travel::Avoid::NAMES).
pub fn roads(kind: &str) -> Text {
    msg!("road-kind", kind = kind)
}

pub fn min_stars(stars: Stars) -> Text {
    msg!("stars-or-more", stars = stars)
}

pub fn max_price(level: u8) -> Text {
    msg!("price-up-to", price = price_marks(level))
}

/// Empty for an outing that has no map yet, and so no time zone.
pub fn time(locale: Option<&Locale>, instant: Timestamp) -> Text {
    match locale {
        Some(locale) => locale.local_time.time(instant),
        None => "".into(),
    }
}

/// As a form shows it, and reads it back.
pub fn day_and_time(
    language: Language,
    locale: Option<&Locale>,
    instant: Option<Timestamp>,
) -> Option<String> {
    Some(language.say(&locale?.local_time.day_and_time(instant?)))
}

pub fn stop(stop: Option<&StopLabel>) -> Text {
    match stop {
        Some(stop) => wording::stop(stop.number, Text::term(&stop.label)),
        None => msg!("stop-unknown"),
    }
}

pub fn requirement(requirement: &AtStop<Requirement>) -> Text {
    wording::requirement(requirement.what, &|_| stop(requirement.stop.as_ref()))
}

pub fn relaxation(relaxation: &AtStop<Relaxation>) -> Text {
    wording::relaxation(relaxation.what, &|_| stop(relaxation.stop.as_ref()))
}

/// In words that can be typed back.
pub fn slots(local_time: LocalTime, slots: &[Slot]) -> Text {
    let mut written = slots.iter().map(|slot| {
        let start = local_time.day_and_time(slot.start);
        match slot.ends_at {
            Some(end) => msg!("time-until", start = start, end = local_time.clock(end)),
            None => start,
        }
    });
    let first = written.next().unwrap_or_else(|| "".into());
    written.fold(first, |one, other| {
        msg!("time-or", one = one, other = other)
    })
}
