//! One stop as it was said, before it meets the map.

use super::line::{Locality, Subject};
use super::unused::UnusedCause;
use crate::base::units::Minutes;
use crate::language::when::StopClock;
use crate::region::venues::{Activity, Stars, Trait};

/// Something that was understood, with the words for it.
#[derive(Clone)]
pub struct Said<'a, T> {
    pub what: T,
    pub typed: &'a str,
}

#[derive(Clone, Default)]
pub struct StopDraft<'a> {
    pub link: Join,
    pub order: Order,
    /// Whether it is named only to place another stop, so that it may be one named already.
    pub is_landmark: bool,
    /// What to choose among.
    pub subjects: Vec<Said<'a, Subject<'a>>>,
    /// What the group will do there, where that is vaguer: the dinner of `sushi dinner`.
    pub occasion: Option<&'a Activity>,
    /// The cake of `coffee and cake`.
    pub companion: Option<&'a Activity>,
    pub is_movable: bool,
    pub is_countable: bool,
    pub has_word: bool,
    pub details: Vec<Said<'a, Detail<'a>>>,
}

/// What joins a draft to the one before, the weakest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Join {
    #[default]
    And,
    Pause,
    Then,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Order {
    #[default]
    AsTyped,
    First,
    Last,
    /// The dinner of `drinks after dinner`.
    BeforePrevious,
    /// The dinner of `drinks before dinner`.
    AfterPrevious,
    /// The dinner of `after dinner, drinks`.
    BeforeNext,
    /// The dinner of `before dinner, drinks`.
    AfterNext,
}

#[derive(Clone)]
pub enum Detail<'a> {
    /// Any one of these.
    Wanted(Vec<Trait>),
    Unwanted(Trait),
    Near(Locality),
    /// `near a park`.
    NearAny(&'a Activity),
    Count(u32),
    Crawl,
    Length(Minutes),
    Clock(StopClock),
    End(StopClock),
    AnyOrder,
    /// Both are in English.
    Start(String),
    PartOfDay(String),
    Stars(Stars),
    Reviews(u32),
    Unused(UnusedCause),
}

impl<'a> StopDraft<'a> {
    pub fn is_empty(&self) -> bool {
        self.subjects.is_empty() && self.details.is_empty()
    }

    pub fn has_subject(&self) -> bool {
        !self.subjects.is_empty()
    }

    /// That of its last subject.
    pub fn activity(&self) -> Option<&'a Activity> {
        self.subjects.last()?.what.activity()
    }

    pub fn kind(&self) -> Option<&'a Activity> {
        self.subjects.last()?.what.kind()
    }

    pub fn add(&mut self, what: Detail<'a>, typed: &'a str) {
        self.details.push(Said { what, typed });
    }

    pub fn has_unknown_words(&self) -> bool {
        let mut details = self.details.iter();
        details.any(|detail| matches!(detail.what, Detail::Unused(UnusedCause::NotUnderstood)))
    }

    pub fn clocks(&self) -> impl Iterator<Item = StopClock> {
        self.details.iter().filter_map(|detail| match detail.what {
            Detail::Clock(clock) => Some(clock),
            _ => None,
        })
    }
}
