//! Labels the names of venues, typed whole or in part.

use std::ops::Range;

use super::words::is_a_word;
use crate::guide::error::LookupError;
use crate::guide::reading::line::{Line, Namesake, Sense, Subject};
use crate::guide::region_guide::Guide;
use crate::language::vocabulary::Role;
use crate::region::venues::{NameIndex, VenueId};
use crate::region::{IndexedName, name_word};

const MOST_TERMS: usize = 8;
/// More than any town has branches of one chain.
const MOST_NAMESAKES: usize = 200;
/// A part that fits more names than this says too little.
const MOST_NAMES_FOR_A_PART: usize = 3;
const SHORTEST_PART: usize = 3;

/// How much of a name must have been typed.
#[derive(Clone, Copy, PartialEq)]
pub enum NameRule {
    /// All of it or two telling words, and the place is one that people go out to.
    Whole,
    /// Some of its words, after `at` or `not`.
    Introduced,
    Loose,
}

pub struct NameLabeller<'a, 'n> {
    pub guide: &'a Guide,
    pub names: &'n NameIndex<'a>,
}

impl<'a> NameLabeller<'a, '_> {
    pub fn label(&self, line: &mut Line<'a>, wanted: NameRule) -> Result<(), LookupError> {
        let mut start = 0;
        while start < line.terms.len() {
            for end in (start + 1..=longest_end(line, start)).rev() {
                let venues = self.venues(line, start..end, wanted)?;
                if !venues.is_empty() {
                    line.merge(start..end, Sense::Subject(Subject::Venues(venues)));
                    break;
                }
            }
            start += 1;
        }
        Ok(())
    }

    fn venues(
        &self,
        line: &Line<'a>,
        terms: Range<usize>,
        wanted: NameRule,
    ) -> Result<Vec<Namesake<'a>>, LookupError> {
        let has_unknown = line.senses(terms.clone()).any(Sense::is_unknown);
        if !has_unknown && wanted != NameRule::Whole {
            return Ok(Vec::new());
        }
        let Some(words) = name_words(line, terms.clone()) else {
            return Ok(Vec::new());
        };
        if is_a_person(line, terms.start) || !(has_unknown || reads_as_a_name(line, terms.clone()))
        {
            return Ok(Vec::new());
        }
        let whole = self.namesakes(&self.names.spelt(&words.concat()))?;
        let is_introduced = is_introduced(line, terms.start);
        let mut found = match wanted {
            NameRule::Whole if line.follows(terms.start, Role::Indefinite) && terms.len() == 1 => {
                Vec::new()
            }
            NameRule::Whole
                if whole.is_empty() && !is_introduced && is_telling(line, terms.clone()) =>
            {
                self.by_part(&words)?
            }
            NameRule::Whole => worth_going_to(whole),
            NameRule::Introduced if !is_introduced => Vec::new(),
            NameRule::Introduced => self.by_part(&words)?,
            NameRule::Loose if is_introduced || stands_apart(line, terms.clone()) => {
                let by_part = self.by_part(&words)?;
                if by_part.is_empty() { whole } else { by_part }
            }
            NameRule::Loose => Vec::new(),
        };
        found.truncate(MOST_NAMESAKES);
        Ok(found)
    }

    /// The venues whose names hold all of `words`, and the fewest others.
    fn by_part(&self, words: &[String]) -> Result<Vec<Namesake<'a>>, LookupError> {
        if words.concat().len() < SHORTEST_PART {
            return Ok(Vec::new());
        }
        let known: Option<Vec<String>> = words
            .iter()
            .map(|word| self.names.known_form(word))
            .collect();
        let Some(known) = known else {
            return Ok(Vec::new());
        };
        let mut holding = self.names.with_all(&known);
        // A chain is what its first word means, and a well-known place what any of its words do.
        let rank = |name: &IndexedName<'_>| {
            (
                !(name.is_brand && name.words().next() == Some(&known[0])),
                !name.is_well_known,
                name.words().count(),
            )
        };
        holding.sort_by_cached_key(rank);
        for equals in holding.chunk_by(|one, other| rank(one) == rank(other)) {
            let mut spellings: Vec<&str> = equals.iter().map(|name| name.spelling).collect();
            spellings.sort();
            spellings.dedup();
            if spellings.len() > MOST_NAMES_FOR_A_PART {
                break;
            }
            let venues = worth_going_to(self.namesakes(equals)?);
            if !venues.is_empty() {
                return Ok(venues);
            }
        }
        Ok(Vec::new())
    }

    fn namesakes(&self, names: &[IndexedName<'_>]) -> Result<Vec<Namesake<'a>>, LookupError> {
        let mut found: Vec<Namesake<'a>> = Vec::new();
        for name in names.iter().take(MOST_NAMESAKES) {
            if found.iter().all(|known| known.id.0 != name.venue) {
                let (venue, activity) = self.guide.venue(&VenueId(name.venue.into()))?;
                found.push(Namesake {
                    id: venue.id,
                    name: venue.name,
                    point: venue.point,
                    activity,
                });
            }
        }
        Ok(found)
    }
}

/// A station or an office often has the name of the place that is meant. The basic activities come
/// before the narrower kinds.
fn worth_going_to(mut venues: Vec<Namesake<'_>>) -> Vec<Namesake<'_>> {
    venues.retain(|venue| {
        venue
            .activity
            .is_some_and(|activity| activity.name != "station")
    });
    let is_basic = |venue: &Namesake<'_>| venue.activity.is_some_and(|activity| activity.is_basic);
    if venues.iter().any(is_basic) {
        venues.retain(is_basic);
    }
    venues
}

/// A name may hold `St.` or a dash, but no other pause.
pub fn longest_end(line: &Line<'_>, start: usize) -> usize {
    let mut end = start;
    while end < line.terms.len().min(start + MOST_TERMS)
        && (is_a_word(&line.terms[end].sense) || line.is_sign(end, &[".", "-", "!"]))
    {
        end += 1;
    }
    end
}

/// `None` if the terms begin or end with something that no name does.
fn name_words(line: &Line<'_>, terms: Range<usize>) -> Option<Vec<String>> {
    let tokens = line.tokens_of(terms.clone());
    name_word(&tokens[tokens.len() - 1])?;
    line.tokens_of(terms.start..terms.start + 1)
        .iter()
        .find_map(name_word)?;
    Some(tokens.iter().filter_map(name_word).collect())
}

/// For words that are all in the vocabulary: `tower bridge` is a name, but `good coffee` is not,
/// whatever some café is called.
fn reads_as_a_name(line: &Line<'_>, terms: Range<usize>) -> bool {
    let senses = line.senses(terms.clone());
    let is_after_at = line.follows(terms.start, Role::At);
    let is_capitalised = line.is_capitalised(terms.clone());
    if terms.len() == 1 {
        return is_after_at
            && is_capitalised
            && line.has_role(terms.start, Role::Filler)
            && line.first_token(terms.start).key.len() > SHORTEST_PART;
    }
    if line.follows(terms.start, Role::Indefinite) || line.has_role(terms.start, Role::Indefinite) {
        return false;
    }
    if senses.clone().any(Sense::is_separator) {
        return is_after_at;
    }
    let activities: Vec<_> = senses.clone().filter_map(Sense::activity).collect();
    let is_two_kinds = activities.len() > 1
        && !activities
            .iter()
            .all(|activity| activity.is_refreshment() || activity.is_vague());
    let is_a_number_of_things =
        activities.is_empty() && matches!(line.terms[terms.start].sense, Sense::Number(_));
    is_capitalised
        || is_two_kinds
        || is_a_number_of_things
        || (is_after_at && !line.has_role(terms.end - 1, Role::Filler))
}

/// `carmen thyssen`, `dutch bros`: too much to be part of a name by chance.
fn is_telling(line: &Line<'_>, terms: Range<usize>) -> bool {
    let mut senses = line.senses(terms.clone());
    let has_small_word = senses
        .clone()
        .any(|sense| matches!(sense, Sense::Role(_) | Sense::Quality(_)));
    terms.len() > 1 && !has_small_word && senses.any(Sense::is_unknown)
}

/// `with Paul`, `for Anna's birthday`.
fn is_a_person(line: &Line<'_>, start: usize) -> bool {
    line.follows(start, Role::With)
        || (line.follows(start, Role::For) && line.terms[start].sense.is_unknown())
}

fn is_introduced(line: &Line<'_>, start: usize) -> bool {
    line.follows(start, Role::At) || line.follows(start, Role::Not)
}

/// Whether no other word of its phrase says what the stop is.
fn stands_apart(line: &Line<'_>, terms: Range<usize>) -> bool {
    let mut later = line.senses(terms.end..line.terms.len());
    let after = later.find(|sense| !sense.is(Role::Filler));
    let neighbours = [line.sense_before(terms.start), after];
    neighbours.iter().flatten().all(|sense| {
        !matches!(
            sense,
            Sense::Subject(_) | Sense::Quality(_) | Sense::Unknown
        ) && !sense.is(Role::Indefinite)
    })
}
