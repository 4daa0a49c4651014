//! Runs the steps that turn a typed line into wishes.

use chrono::{NaiveTime, TimeDelta};

use super::arranging::arranged;
use super::clauses;
use super::draft::{Detail, Said, StopDraft};
use super::error::{LONGEST_STOP_LIST, WishError};
use super::fitting::Fitter;
use super::free_order::mark_movable;
use super::labels::names::{NameLabeller, NameRule};
use super::labels::own_places::{OwnPlaceLabeller, label_homes};
use super::labels::places::{PlaceLabeller, PlaceRule};
use super::labels::words::{WordLabeller, label_going_round, label_the_maps_own};
use super::labels::{figures, times};
use super::line::{Line, Sense, Subject};
use super::unused::{Unused, UnusedCause};
use crate::base::geo::Point;
use crate::base::units::Minutes;
use crate::base::words;
use crate::guide::region_guide::Guide;
use crate::guide::wish::Wish;
use crate::language::tokens::tokens;
use crate::language::vocabulary::{Lexicon, Meaning};
use crate::language::when::{Fragment, StopClock};
use crate::planner::MOST_STOPS;
use crate::region::venues::{ActivityCatalogue, VenueQuery};

const MOST_GUESSES: usize = 3;
/// A night out goes on until this long after midnight.
const SMALL_HOURS: TimeDelta = TimeDelta::hours(5);
/// `drinks in the evening` says nothing new, if drinks usually begin this close to the evening.
const CLOSE_ENOUGH: Minutes = Minutes(90);

pub struct StopReader<'a> {
    pub catalogue: &'a ActivityCatalogue,
    /// With no map, no venue or place can be named, and nothing is checked against one.
    pub guide: Option<&'a Guide>,
    /// The writer's, as Discord gives it. It is only a hint.
    pub locale: Option<&'a str>,
    /// Of places with one name, the nearest to here is meant.
    pub near: Option<Point>,
}

pub struct Understood {
    /// From 1 to [`MOST_STOPS`].
    pub wishes: Vec<Wish>,
    pub unused: Vec<Unused>,
    /// What the line says of the day, such as `tomorrow evening`.
    pub when: Option<TypedDay>,
    /// When the last stop is to be over.
    pub ends_at: Option<NaiveTime>,
    /// The words for each stop that is at someone's home.
    pub homes: Vec<String>,
}

pub struct TypedDay {
    pub english: String,
    pub typed: String,
    /// Whether it is more than a part of any day.
    pub has_date: bool,
}

impl<'a> StopReader<'a> {
    pub fn read(&self, text: &str) -> Result<Understood, WishError> {
        if text.chars().nth(LONGEST_STOP_LIST).is_some() {
            return Err(WishError::ListTooLong);
        }
        let tokens = tokens(text);
        let lexicons = self.catalogue.vocabulary()?.for_text(&tokens, self.locale);
        let labeller = WordLabeller {
            catalogue: self.catalogue,
            lexicons: &lexicons,
        };
        let mut line = labeller.line(text, tokens);
        self.label(&mut line, &labeller)?;

        let mut drafts = clauses::drafts(&line, self.catalogue);
        mark_movable(&mut drafts);
        let mut drafts = arranged(drafts, self.catalogue);
        let end = take_end(&mut drafts);
        let when = take_day(&mut drafts);
        let mut fitter = Fitter {
            catalogue: self.catalogue,
            guide: self.guide,
            wishes: Vec::new(),
            unused: Vec::new(),
        };
        for draft in &drafts {
            fitter.add(draft)?;
        }
        let Fitter {
            mut wishes,
            mut unused,
            ..
        } = fitter;
        for words in &mut unused {
            words.guesses = self.guesses(words, &lexicons)?;
        }
        put_times_in_order(&mut wishes);
        let ends_at = end
            .zip(wishes.last())
            .map(|(clock, last)| last.time_meant(clock, self.catalogue));
        match wishes.len() {
            0 => Err(WishError::NoStops(unused)),
            1..=MOST_STOPS => Ok(Understood {
                wishes,
                unused,
                when,
                ends_at,
                homes: typed_homes(&drafts),
            }),
            count => Err(WishError::TooManyStops { count }),
        }
    }

    /// The surest readings come first, so that a guess never takes a word from one.
    fn label<'b>(&self, line: &mut Line<'b>, words: &WordLabeller<'b, '_>) -> Result<(), WishError>
    where
        'a: 'b,
    {
        let own_places = self.guide.map(|guide| OwnPlaceLabeller {
            guide,
            near: self.near,
        });
        if let Some(labeller) = &own_places {
            labeller.label_pins(line);
        }
        figures::label_list_markers(line);
        if let Some(labeller) = &own_places {
            labeller.label_addresses(line);
        }
        figures::label_ratings(line)?;
        times::label_times(line, words.lexicons[0]);
        label_going_round(line);
        if let Some(guide) = self.guide {
            let names = NameLabeller {
                guide,
                names: &guide.name_index()?,
            };
            let places = PlaceLabeller {
                guide,
                near: self.near,
            };
            places.label(line, PlaceRule::Plain);
            names.label(line, NameRule::Whole)?;
            words.label_borrowed(line);
            places.label(line, PlaceRule::Any);
            label_the_maps_own(line, names.names);
            names.label(line, NameRule::Introduced)?;
            figures::label_counts(line);
            words.label_misspelt(line);
            names.label(line, NameRule::Loose)?;
        } else {
            words.label_borrowed(line);
            figures::label_counts(line);
            words.label_misspelt(line);
        }
        label_homes(line);
        for index in (1..line.terms.len()).rev() {
            if line.senses(index - 1..index + 1).all(Sense::is_unknown) {
                line.merge(index - 1..index + 1, Sense::Unknown);
            }
        }
        Ok(())
    }

    /// Activities that are spelt like an unknown word, or are like one that the map lacks.
    fn guesses(&self, unused: &Unused, lexicons: &[&Lexicon]) -> Result<Vec<String>, WishError> {
        let plain = words::plain(&unused.typed);
        let mut names: Vec<&str> = Vec::new();
        match unused.cause {
            UnusedCause::NotUnderstood => {
                for word in plain
                    .split(' ')
                    .filter(|word| word.len() > 2)
                    .take(MOST_GUESSES)
                {
                    names.extend(lexicons[0].activities_like(word));
                }
            }
            UnusedCause::NotOnTheMap => {
                if let Some(Meaning::Activity(name)) = lexicons
                    .iter()
                    .find_map(|lexicon| lexicon.meaning_of(&plain))
                {
                    names.extend(
                        self.catalogue
                            .alike(name)
                            .map(|activity| activity.name.as_str()),
                    );
                }
            }
            _ => {}
        }
        let mut guesses: Vec<String> = Vec::new();
        for activity in names
            .into_iter()
            .filter_map(|name| self.catalogue.named(name))
        {
            if guesses.len() == MOST_GUESSES {
                break;
            }
            let is_on_the_map = match self.guide {
                Some(guide) => !guide.sample(&VenueQuery::of(activity))?.venues.is_empty(),
                None => true,
            };
            if is_on_the_map && !guesses.contains(&activity.name) {
                guesses.push(activity.name.clone());
            }
        }
        Ok(guesses)
    }
}

/// Takes out the words that are about the whole outing's day, and those that a stop implies.
fn take_day(drafts: &mut [StopDraft<'_>]) -> Option<TypedDay> {
    let mut day: Option<Said<'_, String>> = None;
    let mut part: Option<Said<'_, String>> = None;
    let first_stop = drafts.iter().position(StopDraft::has_subject).unwrap_or(0);
    for (index, draft) in drafts.iter_mut().enumerate() {
        let activity = draft.occasion.or(draft.kind());
        let has_clock = draft.clocks().next().is_some();
        draft.details.retain(|detail| {
            let said = |english: &String| {
                Some(Said {
                    what: english.clone(),
                    typed: detail.typed,
                })
            };
            match &detail.what {
                Detail::Start(english) if day.is_none() => day = said(english),
                Detail::PartOfDay(_) if has_clock => {}
                Detail::PartOfDay(english) if index <= first_stop && part.is_none() => {
                    part = said(english)
                }
                Detail::PartOfDay(english) => {
                    let time = Fragment::middle_of(english);
                    return activity
                        .is_none_or(|activity| activity.starts.distance(time) > CLOSE_ENOUGH);
                }
                _ => return true,
            }
            false
        });
    }
    let part = part.filter(|_| {
        day.as_ref()
            .is_none_or(|day| Fragment::is_only_a_day(&day.what))
    });
    let has_date = day.is_some();
    let said: Vec<Said<'_, String>> = day.into_iter().chain(part).collect();
    let english: Vec<&str> = said.iter().map(|said| said.what.as_str()).collect();
    Some(TypedDay {
        typed: said.first()?.typed.into(),
        english: english.join(" "),
        has_date,
    })
}

fn typed_homes(drafts: &[StopDraft<'_>]) -> Vec<String> {
    let subjects = drafts.iter().flat_map(|draft| &draft.subjects);
    let homes = subjects.filter(
        |said| matches!(&said.what, Subject::Venues(venues) if venues[0].id.is_unnamed_home()),
    );
    homes.map(|said| said.typed.into()).collect()
}

/// The `until 11` of the last stop, or after it.
fn take_end(drafts: &mut [StopDraft<'_>]) -> Option<StopClock> {
    let last_stop = drafts.iter().rposition(StopDraft::has_subject)?;
    for draft in &mut drafts[last_stop..] {
        for (index, detail) in draft.details.iter().enumerate() {
            if let Detail::End(clock) = detail.what {
                draft.details.remove(index);
                return Some(clock);
            }
        }
    }
    None
}

/// `film at 9, dinner at 7`: the stops that have times change places among themselves.
fn put_times_in_order(wishes: &mut [Wish]) {
    let mut timed: Vec<Wish> = wishes
        .iter()
        .filter(|wish| wish.at.is_some())
        .cloned()
        .collect();
    timed.sort_by_key(|wish| wish.at.unwrap_or(NaiveTime::MIN) - SMALL_HOURS);
    let places = wishes.iter_mut().filter(|wish| wish.at.is_some());
    for (place, wish) in places.zip(timed) {
        *place = wish;
    }
}
