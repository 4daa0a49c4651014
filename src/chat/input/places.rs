//! Reads the places that members type, and writes the ones that they can pick.

use std::sync::Arc;

use crate::base::geo::Point;
use crate::base::words;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::one_line;
use crate::chat::protocol::message::Choice;
use crate::chat::views::parts::{approximate_mark, marked_if_approximate};
use crate::guide::{Guide, Regions};
use crate::language::{Language, tr};
use crate::outing::Person;
use crate::region::places::Place;

pub const HOME: &str = "home";

/// Between the label and the position in a choice's value.
const AT: &str = " @ ";

/// A place, and any others that fit the text as well.
pub struct Located {
    pub place: Place,
    pub rivals: Vec<Place>,
    doubt: f32,
}

/// Finds places for one person.
pub struct Locator<'a> {
    pub language: Language,
    pub person: &'a Person,
    /// With their saved places, these are known by their labels, as a form hands them back.
    pub known: Vec<&'a Place>,
    pub near: Option<Point>,
}

impl<'a> Locator<'a> {
    pub fn new(language: Language, person: &'a Person) -> Self {
        Self {
            language,
            person,
            known: Vec::new(),
            near: None,
        }
    }

    pub fn locate(&self, guide: &Guide, text: &str) -> ChatResult<Located> {
        let text = text.trim_end_matches(&format!(" {}", approximate_mark(self.language)));
        if let Some(place) = self.recognise(text)? {
            // It may be off this map.
            guide.point(&place.point.to_string())?;
            return Ok(Located {
                place,
                rivals: Vec::new(),
                doubt: 0.0,
            });
        }
        // A suggestion may come back as its label, which the map knows only in English.
        let english = self.language.place_label_in_english(text);
        let mut found = guide.find(&english, self.near);
        if english != text
            && !found
                .as_ref()
                .is_ok_and(|found| found.best().label == english)
        {
            found = guide.find(text, self.near);
        }
        let mut found = found?;
        found.places.truncate(found.tied.max(1));
        Ok(Located {
            place: found.places.remove(0),
            rivals: found.places,
            doubt: found.doubt,
        })
    }

    /// On whichever installed map it fits best.
    pub fn locate_anywhere(
        &self,
        regions: &Regions,
        text: &str,
    ) -> ChatResult<(Arc<Guide>, Located)> {
        let names = regions.names();
        let attempts = names.iter().map(|name| {
            let guide = regions.guide(name)?;
            let located = self.locate(&guide, text)?;
            Ok((guide, located))
        });
        attempts
            .min_by(|one, other| doubt(one).total_cmp(&doubt(other)))
            .unwrap_or_else(|| Err(refused!("refusal-no-maps")))
    }

    /// A place that takes no search.
    fn recognise(&self, text: &str) -> ChatResult<Option<Place>> {
        if means_home(self.language, text) {
            return match self.person.home() {
                Some(home) => Ok(Some(home.clone())),
                None => Err(refused!("refusal-no-home")),
            };
        }
        let mut known = self.known.iter().copied().chain(&self.person.places);
        let by_label = known.find(|place| self.language.place_label(&place.label) == text);
        Ok(by_label.cloned().or_else(|| picked(text)))
    }
}

pub fn means_home(language: Language, text: &str) -> bool {
    let known = [
        words_for_home(language),
        words_for_home(Language::english()),
    ];
    known.concat().contains(&words::plain(text))
}

/// In plain words.
pub fn words_for_home(language: Language) -> Vec<String> {
    let list = tr!(language, "words-for-home");
    list.split(',').map(words::plain).collect()
}

fn doubt(attempt: &ChatResult<(Arc<Guide>, Located)>) -> f32 {
    match attempt {
        Ok((_, located)) => located.doubt,
        Err(_) => f32::MAX,
    }
}

/// Its value holds the label and the position, so that picking it needs no second search.
pub fn place_choice(language: Language, place: &Place) -> Choice {
    let label = one_line(&language.place_label(&place.label), 85);
    let label = marked_if_approximate(language, label, place);
    let mark = if place.is_approximate { "~" } else { "" };
    let value = format!("{}{AT}{mark}{}", one_line(&place.label, 70), place.point);
    Choice::new(label, value)
}

/// The label of a picked place, or else the text as it is.
pub fn without_position(text: &str) -> &str {
    text.rsplit_once(AT).map_or(text, |(label, _)| label)
}

fn picked(value: &str) -> Option<Place> {
    let (label, position) = value.rsplit_once(AT)?;
    let (lat, lon) = position.trim_start_matches('~').split_once(',')?;
    Some(Place {
        label: one_line(label, 100),
        point: Point::from_degrees(lat.parse().ok()?, lon.parse().ok()?)?,
        is_approximate: position.starts_with('~'),
    })
}
