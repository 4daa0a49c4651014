//! The options that several commands take, with their suggestions.

use std::sync::Arc;

use super::command::{CommandOption, OptionKind};
use super::places::{place_choice, words_for_home};
use crate::base::words;
use crate::chat::error::ChatResult;
use crate::chat::protocol::form::{LONGEST_PHRASE, LONGEST_PLACE};
use crate::chat::protocol::message::Choice;
use crate::chat::turn::{Request, Turn, listed_name};
use crate::chat::views::stops;
use crate::chat::wording::names;
use crate::guide::Guide;
use crate::language::{Text, msg};

const MOST_PLACES_SUGGESTED: usize = 10;

pub fn phrase(name: &'static str, about: Text) -> CommandOption {
    let longest = LONGEST_PHRASE;
    CommandOption::new(name, OptionKind::Text { longest }, about)
}

pub fn whole(name: &'static str, least: u16, most: u16, about: Text) -> CommandOption {
    CommandOption::new(name, OptionKind::Whole { least, most }, about)
}

pub fn stars(name: &'static str, about: Text) -> CommandOption {
    CommandOption::new(name, OptionKind::Stars, about)
}

/// A command that takes one must be discreet.
pub fn place(name: &'static str, about: Text) -> CommandOption {
    let longest = LONGEST_PLACE;
    CommandOption::new(name, OptionKind::Text { longest }, about).suggesting(suggest_places)
}

/// Text, because the Android app refuses a number option whose suggestions have names.
pub fn stop() -> CommandOption {
    phrase("stop", msg!("option-stop"))
        .required()
        .suggesting(suggest_stops)
}

/// [`Turn::outing`] reads it.
pub fn outing() -> CommandOption {
    phrase(Request::OUTING_OPTION, msg!("option-outing")).suggesting(suggest_outings)
}

/// Whether `label` is worth suggesting to someone who has typed this much.
pub fn fits(label: &str, typed: &str) -> bool {
    words::plain(label).contains(&words::plain(typed))
}

fn suggest_outings(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let newest_first = turn.changes.outings.iter().rev();
    let choices = newest_first
        .filter(|outing| fits(&names::outing_name(turn.language, &outing.name()), typed))
        .map(|outing| Choice::new(listed_name(turn.language, outing), outing.id.0));
    Ok(choices.collect())
}

fn suggest_stops(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let Ok(outing) = turn.outing() else {
        return Ok(Vec::new());
    };
    let choices = (1..)
        .zip(&outing.agenda.stops)
        .map(|(number, stop)| {
            Choice::new(
                stops::numbered(number, &names::stop_name(turn.language, stop)),
                number,
            )
        })
        .filter(|choice| fits(&choice.label, typed));
    Ok(choices.collect())
}

/// On the outing's map, if it has one.
fn suggest_places(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let Ok(guide) = turn.outing().and_then(|outing| turn.guide(&outing)) else {
        return suggest_places_anywhere(turn, typed);
    };
    let mut choices = saved_places(turn, typed);
    choices.extend(places_on(turn, &[guide], typed));
    Ok(choices)
}

pub fn suggest_places_anywhere(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let mut choices = saved_places(turn, typed);
    choices.extend(places_on_any_map(turn, typed));
    Ok(choices)
}

/// Without their saved places.
pub fn suggest_public_places(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let guide = turn.guide(&turn.outing()?)?;
    Ok(places_on(turn, &[guide], typed))
}

fn saved_places(turn: &Turn, typed: &str) -> Vec<Choice> {
    let mut choices = Vec::new();
    for (index, place) in turn.person.places.iter().enumerate() {
        let is_home = index == 0;
        if fits(&place.label, typed)
            || (is_home
                && words_for_home(turn.language)
                    .iter()
                    .any(|word| fits(word, typed)))
        {
            choices.push(place_choice(turn.language, place));
        }
    }
    choices
}

pub fn places_on_any_map(turn: &Turn, typed: &str) -> Vec<Choice> {
    let regions = turn.regions();
    let names = regions.names();
    let guides: Vec<Arc<Guide>> = names.iter().flat_map(|name| regions.guide(name)).collect();
    places_on(turn, &guides, typed)
}

fn places_on(turn: &Turn, guides: &[Arc<Guide>], typed: &str) -> Vec<Choice> {
    if typed.is_empty() {
        return Vec::new();
    }
    let near = turn.outing().ok().and_then(|outing| turn.middle(&outing));
    guides
        .iter()
        .flat_map(|guide| guide.finder(near).suggest(typed))
        .take(MOST_PLACES_SUGGESTED)
        .map(|place| place_choice(turn.language, &place))
        .collect()
}
