//! How one stop is written on a card or a panel.

use super::parts::{DOT, joined};
use crate::base::units::{Period, Seconds};
use crate::base::words;
use crate::chat::markup::escape_name;
use crate::chat::wording::names;
use crate::guide::wording;
use crate::language::{Language, tr};
use crate::outing::{Overview, Stop, Visit};
use crate::region::venues::price_marks;
use crate::render::links::MapApp;

/// A closing time further off than this is not worth showing.
const CLOSES_SOON: Seconds = Seconds::from_hours(1.0);
const LONGEST_WISH: usize = 90;

/// In a menu.
pub fn numbered(number: usize, name: &str) -> String {
    format!("{number}. {}", words::capitalised(name))
}

pub fn venue_heading(language: Language, number: usize, stop: &Stop, visit: &Visit) -> String {
    let name = escape_name(&language.venue_name(&visit.name), 50);
    format!("**{number}. {} {name}**", stop.wish.emoji)
}

/// What is asked of a stop that has no planned venue to show.
pub fn wish_line(language: Language, overview: &Overview, number: usize, stop: &Stop) -> String {
    let wish = &stop.wish;
    let what = if let Some(visit) = &stop.visit {
        format!("✅ {}", escape_name(&language.venue_name(&visit.name), 50))
    } else if wish.awaits_a_host() {
        tr!(language, "stop-awaits-host")
    } else if let Some(pin) = &wish.pin {
        format!("📌 {}", escape_name(&language.venue_name(&pin.name), 50))
    } else {
        let asked = language.say(&names::wish(wish));
        let activity = escape_name(&words::capitalised(&asked), LONGEST_WISH);
        format!("{} {activity}", wish.emoji)
    };
    let mut facts = vec![format!("**{number}.** {what}")];
    if let Some(time) = wish.at {
        let time = match &overview.locale {
            Some(locale) => locale.local_time.clock(time),
            None => wording::plain_clock(time),
        };
        facts.push(tr!(language, "stop-set-time", time = time));
    }
    facts.push(language.say(&wish.length.into()));
    if let Some(stars) = wish.min_stars {
        facts.push(language.say(&names::min_stars(stars)));
    }
    if wish.min_reviews > 0 {
        facts.push(tr!(language, "stop-min-reviews", count = wish.min_reviews));
    }
    facts.join(DOT)
}

pub fn has_ratings(overview: &Overview) -> bool {
    overview.visits().any(|visit| visit.stars.is_some())
}

/// A stop of the plan, with its venue.
pub struct VisitView<'a> {
    pub language: Language,
    pub overview: &'a Overview,
    pub stop: &'a Stop,
    pub visit: &'a Visit,
}

impl VisitView<'_> {
    /// Its name, then its time with what is known of it.
    pub fn lines(&self, number: usize) -> String {
        let mut heading = venue_heading(self.language, number, self.stop, self.visit);
        if self.stop.is_reached() {
            heading += " ✅";
        } else if self.stop.wish.pin.is_some() && !self.visit.is_own_place() {
            heading += " 📌";
        }
        let times = format!("**{}**", self.times());
        format!("{heading}\n{}", joined([times, self.facts()], DOT))
    }

    /// What it is, its rating and price, and whether it is open.
    pub fn facts(&self) -> String {
        if self.visit.is_own_place() {
            return self
                .stop
                .wish
                .occasion
                .as_ref()
                .map(|what| escape_name(&self.language.term(what), 24))
                .unwrap_or_default();
        }
        let facts = [
            self.kind(),
            self.stars(),
            self.visit.price.map(price_marks),
            self.visit.times.map(|times| self.hours(times)),
        ];
        joined(facts.into_iter().flatten(), DOT)
    }

    fn times(&self) -> String {
        let Some(times) = self.visit.times else {
            return self.language.say(&self.stop.wish.length.into());
        };
        let locale = self.overview.locale.as_ref();
        let begins = names::time(locale, times.begins);
        let ends = names::time(locale, times.ends);
        if self.stop.wish.at.is_some() {
            return tr!(
                self.language,
                "stop-set-times",
                begins = begins,
                ends = ends
            );
        }
        tr!(self.language, "stop-times", begins = begins, ends = ends)
    }

    fn kind(&self) -> Option<String> {
        let wish = &self.stop.wish;
        let cuisines = &self.visit.cuisines;
        if !wish.criteria.is_empty() && wish.pin.is_none() {
            return Some(escape_name(
                &self.language.say(&names::wish(wish)),
                LONGEST_WISH,
            ));
        }
        let label = escape_name(&self.language.term(wish.label()), 24);
        let named: Vec<String> = cuisines
            .iter()
            .filter_map(|cuisine| self.language.known_term(cuisine))
            .collect();
        // What was asked for says more than the rest of the menu.
        if named.is_empty() || cuisines.iter().any(|cuisine| cuisine == wish.label()) {
            return wish.activity.is_some().then_some(label);
        }
        let cuisines = escape_name(&named.join(", "), 30);
        Some(format!("{label} ({cuisines})"))
    }

    fn stars(&self) -> Option<String> {
        match self.visit.stars {
            Some(stars) => Some(tr!(self.language, "stop-stars", stars = stars)),
            None if has_ratings(self.overview) => Some(tr!(self.language, "stop-unrated")),
            None => None,
        }
    }

    fn hours(&self, times: Period) -> String {
        let Some(closes) = self.visit.open_until else {
            return match self.visit.is_usually_open {
                Some(true) => tr!(self.language, "stop-usually-open"),
                Some(false) => tr!(self.language, "stop-usually-shut"),
                None => tr!(self.language, "stop-hours-unknown"),
            };
        };
        let time = names::time(self.overview.locale.as_ref(), closes);
        if closes < times.ends {
            tr!(self.language, "stop-closes-early", time = time)
        } else if closes - times.ends < CLOSES_SOON {
            tr!(self.language, "stop-open-until", time = time)
        } else {
            tr!(self.language, "stop-open")
        }
    }

    pub fn way_there(&self, app: MapApp) -> String {
        let url = app.directions(&[self.visit.point], self.overview.mode());
        let link = tr!(self.language, "stop-directions", url = url);
        match &self.visit.address {
            Some(address) => format!("{}{DOT}{link}", escape_name(address, 40)),
            None => link,
        }
    }
}
