//! A typed line, cut into terms that each have one sense.

use std::ops::Range;

use super::unused::UnusedCause;
use crate::base::geo::Point;
use crate::language::tokens::{Token, TokenShape};
use crate::language::vocabulary::Role;
use crate::language::when::{Fragment, StopClock};
use crate::region::venues::{Activity, Stars, Trait, VenueId};

pub struct Line<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token>,
    /// Between them they hold every token once, in order.
    pub terms: Vec<Term<'a>>,
}

pub struct Term<'a> {
    pub tokens: Range<usize>,
    pub sense: Sense<'a>,
}

#[derive(Clone)]
pub enum Sense<'a> {
    Subject(Subject<'a>),
    Quality(String),
    Place(Locality),
    Number(u32),
    Stars(Stars),
    Reviews(u32),
    Time(Fragment),
    /// `until 10pm`.
    End(StopClock),
    Role(Role),
    /// A comma, or the like.
    Pause,
    Unknown,
    /// It is understood, but can have no effect.
    Useless(UnusedCause),
}

/// What a stop can be made of.
#[derive(Clone)]
pub enum Subject<'a> {
    Activity(&'a Activity),
    /// A cuisine or a sport that only the map knows, or a wish that stands for a stop.
    Trait(Trait),
    /// Never empty.
    Venues(Vec<Namesake<'a>>),
}

/// One of the venues that go by a typed name.
#[derive(Clone)]
pub struct Namesake<'a> {
    pub id: VenueId,
    pub name: String,
    pub point: Point,
    pub activity: Option<&'a Activity>,
}

/// Somewhere that a stop is to be near.
#[derive(Clone)]
pub struct Locality {
    pub name: String,
    pub points: Vec<Point>,
    pub is_settlement: bool,
}

impl<'a> Sense<'a> {
    pub const FILLER: Self = Self::Role(Role::Filler);

    pub fn is(&self, role: Role) -> bool {
        matches!(self, Self::Role(own) if *own == role)
    }

    pub fn is_unknown(&self) -> bool {
        matches!(self, Self::Unknown)
    }

    /// Whether it parts one stop's words from another's.
    pub fn is_separator(&self) -> bool {
        match self {
            Self::Role(role) => role.is_about_order() || matches!(role, Role::And | Role::Or),
            Self::Pause => true,
            _ => false,
        }
    }

    pub fn activity(&self) -> Option<&'a Activity> {
        match self {
            Self::Subject(subject) => subject.activity(),
            _ => None,
        }
    }
}

impl<'a> Subject<'a> {
    pub fn activity(&self) -> Option<&'a Activity> {
        match self {
            Self::Activity(activity) => Some(activity),
            Self::Trait(_) | Self::Venues(_) => None,
        }
    }

    /// The same for a venue, by what it is.
    pub fn kind(&self) -> Option<&'a Activity> {
        match self {
            Self::Venues(venues) => venues.iter().find_map(|venue| venue.activity),
            _ => self.activity(),
        }
    }

    pub fn as_trait(&self) -> Trait {
        match self {
            Self::Activity(activity) => Trait::Activity(activity.name.clone()),
            Self::Trait(own) => own.clone(),
            Self::Venues(venues) => Trait::Among {
                name: venues[0].name.clone(),
                ids: venues.iter().map(|venue| venue.id.clone()).collect(),
            },
        }
    }
}

impl<'a> Line<'a> {
    /// `terms` is not empty, here and below.
    pub fn tokens_of(&self, terms: Range<usize>) -> &[Token] {
        let first = self.terms[terms.start].tokens.start;
        let end = self.terms[terms.end - 1].tokens.end;
        &self.tokens[first..end]
    }

    pub fn typed(&self, terms: Range<usize>) -> &'a str {
        let tokens = self.tokens_of(terms);
        &self.text[tokens[0].span.start..tokens[tokens.len() - 1].span.end]
    }

    pub fn first_token(&self, term: usize) -> &Token {
        &self.tokens[self.terms[term].tokens.start]
    }

    pub fn sense(&self, term: usize) -> Option<&Sense<'a>> {
        Some(&self.terms.get(term)?.sense)
    }

    pub fn senses(&self, terms: Range<usize>) -> impl Iterator<Item = &Sense<'a>> + Clone {
        self.terms[terms].iter().map(|term| &term.sense)
    }

    pub fn has_role(&self, term: usize, role: Role) -> bool {
        self.sense(term).is_some_and(|sense| sense.is(role))
    }

    /// Makes one term of several.
    pub fn merge(&mut self, terms: Range<usize>, sense: Sense<'a>) {
        let tokens = self.terms[terms.start].tokens.start..self.terms[terms.end - 1].tokens.end;
        self.terms.splice(terms, [Term { tokens, sense }]);
    }

    /// The nearest term before `term` that is not filler.
    pub fn sense_before(&self, term: usize) -> Option<&Sense<'a>> {
        let earlier = self.terms[..term].iter().map(|term| &term.sense);
        earlier.rev().find(|sense| !sense.is(Role::Filler))
    }

    pub fn follows(&self, term: usize, role: Role) -> bool {
        self.sense_before(term).is_some_and(|sense| sense.is(role))
    }

    /// Whether its first and last words begin with a capital, as a name's do.
    pub fn is_capitalised(&self, terms: Range<usize>) -> bool {
        let tokens = self.tokens_of(terms);
        let ends = [&tokens[0], &tokens[tokens.len() - 1]];
        ends.iter()
            .all(|token| self.text[token.span.clone()].starts_with(char::is_uppercase))
    }

    pub fn is_emoji(&self, term: usize) -> bool {
        self.first_token(term).shape == TokenShape::Emoji
    }

    /// Whether no space comes between a term and the next.
    pub fn touches_next(&self, term: usize) -> bool {
        let end = self.terms[term].tokens.end;
        let next = self.tokens.get(end);
        next.is_some_and(|next| next.span.start == self.tokens[end - 1].span.end)
    }

    pub fn is_sign(&self, term: usize, signs: &[&str]) -> bool {
        term < self.terms.len() && self.first_token(term).is_sign(signs)
    }
}
