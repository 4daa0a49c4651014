//! Groups a line's terms into drafts, in the order in which they were typed.

use std::mem;

use super::draft::{Detail, Join, Order, Said, StopDraft};
use super::joining::{Newcomer, locality};
use super::line::{Line, Sense, Subject};
use super::unused::UnusedCause;
use crate::base::units::Minutes;
use crate::base::words;
use crate::language::vocabulary::Role;
use crate::language::when::Fragment;
use crate::region::venues::{ActivityCatalogue, Trait};

/// After a stop, a bare number from this one on is its length in minutes.
const LEAST_BARE_MINUTES: u32 = 25;
/// After one of these, a number has counted something else: `2 games of bowling`.
const MEASURE_WORDS: [&str; 5] = ["of", "de", "d", "runden", "partien"];

pub fn drafts<'a>(line: &Line<'a>, catalogue: &'a ActivityCatalogue) -> Vec<StopDraft<'a>> {
    let mut clauses = Clauses {
        line,
        catalogue,
        done: Vec::new(),
        current: StopDraft::default(),
        lead_in: LeadIn::default(),
        latest: None,
    };
    for index in 0..line.terms.len() {
        clauses.take(index);
    }
    clauses.begin(Join::Then);
    clauses.done
}

struct Clauses<'a, 'b> {
    line: &'b Line<'a>,
    catalogue: &'a ActivityCatalogue,
    done: Vec<StopDraft<'a>>,
    current: StopDraft<'a>,
    lead_in: LeadIn,
    /// What the last word that said something did.
    latest: Option<Latest>,
}

/// The small words since the last one that said something.
#[derive(Default)]
struct LeadIn {
    connector: Option<Role>,
    is_alternative: bool,
    /// The term that began it.
    negation: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Latest {
    Subject,
    /// A wish that may be about the subject to come.
    Adjective,
    Exclusion,
    Other,
}

impl<'a> Clauses<'a, '_> {
    fn take(&mut self, index: usize) {
        let sense = &self.line.terms[index].sense;
        match sense {
            Sense::Pause => self.begin(Join::Pause),
            Sense::Role(role) => self.take_role(*role, index),
            _ => {
                let lead_in = mem::take(&mut self.lead_in);
                self.latest = Some(match lead_in.negation {
                    Some(start) => self.exclude(sense, start, index),
                    None => self.take_content(sense, &lead_in, index),
                });
            }
        }
    }

    fn typed(&self, index: usize) -> &'a str {
        self.line.typed(index..index + 1)
    }

    fn take_role(&mut self, role: Role, index: usize) {
        match role {
            Role::Then => self.begin(Join::Then),
            Role::And => self.begin(Join::And),
            Role::Or => self.take_or(index),
            Role::Not => self.lead_in.negation = Some(index),
            Role::After | Role::Before => self.take_relation(role, index),
            Role::First => self.take_order(Order::First, index),
            Role::Last => self.take_order(Order::Last, index),
            Role::Earlier => self.take_order(Order::BeforePrevious, index),
            Role::At | Role::Near | Role::With | Role::For => self.lead_in.connector = Some(role),
            Role::Crawl => self.current.add(Detail::Crawl, self.typed(index)),
            Role::AnyOrder => self.current.add(Detail::AnyOrder, self.typed(index)),
            Role::Home | Role::OwnPlace => {
                self.lead_in = LeadIn::default();
                if self.line.follows(index, Role::At) || self.line.follows(index, Role::Near) {
                    self.current
                        .add(Detail::Unused(UnusedCause::Home), self.typed(index));
                }
            }
            Role::Filler => self.drop_count_of_helpings(index),
            Role::People | Role::Stars | Role::Reviews | Role::Indefinite => {}
        }
    }

    fn drop_count_of_helpings(&mut self, index: usize) {
        let mut tokens = self.line.tokens_of(index..index + 1).iter();
        let is_counting = matches!(
            self.current.details.last(),
            Some(Said {
                what: Detail::Count(_),
                ..
            })
        );
        if is_counting
            && self.latest == Some(Latest::Other)
            && tokens.any(|token| MEASURE_WORDS.contains(&token.key.as_str()))
        {
            self.current.details.pop();
        }
    }

    /// Ends the current draft, unless nothing has been said of it yet.
    fn begin(&mut self, link: Join) {
        if let Some(start) = self.lead_in.negation {
            self.current
                .add(Detail::Unused(UnusedCause::Stray), self.typed(start));
        }
        self.lead_in = LeadIn::default();
        if self.current.is_empty() {
            self.current.link = self.current.link.max(link);
            return;
        }
        let mut next = StopDraft {
            link,
            ..StopDraft::default()
        };
        let is_at_an_end = matches!(self.current.order, Order::First | Order::Last);
        if is_at_an_end && (link == Join::And || !self.current.has_subject()) {
            next.order = self.current.order;
        }
        self.done.push(mem::replace(&mut self.current, next));
    }

    fn take_or(&mut self, index: usize) {
        if self.current.is_empty()
            && self.current.link != Join::Then
            && let Some(previous) = self.done.pop()
        {
            self.current = previous;
        }
        if self.latest == Some(Latest::Exclusion) {
            self.lead_in.negation = Some(index + 1);
        } else {
            self.lead_in.is_alternative = true;
        }
    }

    /// `after` or `before`.
    fn take_relation(&mut self, role: Role, index: usize) {
        let is_after = role == Role::After;
        if !self.has_subject_ahead(index) {
            // `drinks after`, `burgers before`.
            if !is_after {
                self.current.order = Order::BeforePrevious;
            }
            self.current.link = Join::Then;
            return;
        }
        let order = match (self.current.has_subject(), is_after) {
            (true, true) => Order::BeforePrevious,
            (true, false) => Order::AfterPrevious,
            (false, true) => Order::BeforeNext,
            (false, false) => Order::AfterNext,
        };
        if self.current.has_subject() {
            self.begin(Join::Then);
        }
        self.current.order = order;
        self.current.is_landmark = true;
    }

    fn take_order(&mut self, order: Order, index: usize) {
        if self.current.has_subject() && self.has_subject_ahead(index) {
            self.begin(Join::Then);
        }
        self.current.order = order;
        self.current.link = Join::Then;
    }

    fn has_subject_ahead(&self, index: usize) -> bool {
        let later = self.line.senses(index + 1..self.line.terms.len());
        later
            .take_while(|sense| !sense.is_separator())
            .any(|sense| matches!(sense, Sense::Subject(_)))
    }

    fn exclude(&mut self, sense: &Sense<'a>, start: usize, index: usize) -> Latest {
        let detail = match sense {
            Sense::Subject(Subject::Venues(_)) => {
                let name = words::plain(self.typed(index));
                Detail::Unwanted(Trait::Named(name))
            }
            Sense::Subject(subject) => Detail::Unwanted(subject.as_trait()),
            Sense::Quality(name) => Detail::Unwanted(Trait::Quality(name.clone())),
            Sense::Unknown => Detail::Unwanted(Trait::Named(words::plain(self.typed(index)))),
            _ => Detail::Unused(UnusedCause::Stray),
        };
        self.current.add(detail, self.line.typed(start..index + 1));
        if let Sense::Subject(venues @ Subject::Venues(_)) = sense {
            self.current.add(Detail::Unwanted(venues.as_trait()), "");
        }
        Latest::Exclusion
    }

    fn take_content(&mut self, sense: &Sense<'a>, lead_in: &LeadIn, index: usize) -> Latest {
        let detail = match sense {
            Sense::Subject(subject) => return self.take_subject(subject, lead_in, index),
            Sense::Quality(name) => return self.take_quality(name, lead_in, index),
            Sense::Place(locality) => Detail::Near(locality.clone()),
            Sense::Number(number)
                if *number >= LEAST_BARE_MINUTES && self.latest == Some(Latest::Subject) =>
            {
                Detail::Length(Minutes(*number))
            }
            Sense::Number(number) if self.counts_something(index) => Detail::Count(*number),
            // `a good one`, `grab a couple`.
            Sense::Number(..=3) if !self.typed(index).contains(char::is_numeric) => {
                return Latest::Other;
            }
            Sense::Number(_) => Detail::Unused(UnusedCause::Stray),
            Sense::Stars(stars) => Detail::Stars(*stars),
            Sense::Reviews(count) => Detail::Reviews(*count),
            Sense::Time(Fragment::Length(length)) => Detail::Length(*length),
            Sense::Time(Fragment::Clock(clock)) => Detail::Clock(*clock),
            Sense::Time(Fragment::Start(english)) => Detail::Start(english.clone()),
            Sense::Time(Fragment::PartOfDay(english)) => Detail::PartOfDay(english.clone()),
            Sense::End(clock) => Detail::End(*clock),
            Sense::Useless(cause) => Detail::Unused(cause.clone()),
            Sense::Unknown | Sense::Role(_) | Sense::Pause => {
                Detail::Unused(UnusedCause::NotUnderstood)
            }
        };
        self.current.add(detail, self.typed(index));
        // `or` still holds for what these words lead up to.
        self.lead_in.is_alternative = lead_in.is_alternative && !sense.is_unknown();
        Latest::Other
    }

    /// `2 cosy bars`, `bar x2`.
    fn counts_something(&self, number: usize) -> bool {
        let mut later = self.line.senses(number + 1..self.line.terms.len());
        let next = later.find(|sense| {
            !matches!(sense, Sense::Quality(_) | Sense::Unknown) && !sense.is(Role::Filler)
        });
        let is_multiplier = self.typed(number).contains(['x', 'X'])
            || (number > 0 && self.typed(number - 1) == "x");
        let is_a_crawl = self
            .line
            .senses(0..number)
            .any(|sense| sense.is(Role::Crawl));
        is_multiplier
            || is_a_crawl
            || next.is_some_and(|next| matches!(next, Sense::Subject(_)) || next.is(Role::Crawl))
    }

    fn take_quality(&mut self, name: &str, lead_in: &LeadIn, index: usize) -> Latest {
        let quality = Trait::Quality(name.into());
        let typed = self.typed(index);
        let can_be_a_stop = self
            .catalogue
            .quality(name)
            .is_some_and(|quality| quality.implies.is_some());
        if lead_in.is_alternative && self.latest == Some(Latest::Subject) && can_be_a_stop {
            self.current.subjects.push(Said {
                what: Subject::Trait(quality),
                typed,
            });
            return Latest::Subject;
        }
        match self.current.details.last_mut() {
            Some(Said {
                what: Detail::Wanted(traits),
                ..
            }) if lead_in.is_alternative && self.latest != Some(Latest::Subject) => {
                traits.push(quality)
            }
            _ => {
                self.current.add(Detail::Wanted(vec![quality]), typed);
                self.lead_in.is_alternative = lead_in.is_alternative;
            }
        }
        if lead_in.connector.is_some() {
            // `in a cosy pub`, `with outdoor darts`.
            self.lead_in.connector = lead_in.connector.filter(|_| {
                self.line
                    .sense(index + 1)
                    .is_some_and(|next| matches!(next, Sense::Subject(_)))
            });
            return Latest::Other;
        }
        Latest::Adjective
    }

    fn take_subject(&mut self, subject: &Subject<'a>, lead_in: &LeadIn, index: usize) -> Latest {
        let newcomer = Newcomer {
            subject: Said {
                what: subject.clone(),
                typed: self.typed(index),
            },
            connector: lead_in.connector,
            is_emoji: self.line.is_emoji(index),
        };
        if lead_in.is_alternative {
            self.add_alternative(newcomer.subject.clone());
        } else if !self.current.has_subject() {
            if let Some(detail) = self.as_detail(&newcomer) {
                self.current.add(detail, newcomer.subject.typed);
                return Latest::Other;
            }
            self.current.subjects.push(newcomer.subject.clone());
        } else if self.is_closed_to(&newcomer) || !newcomer.joins(&mut self.current, self.catalogue)
        {
            self.begin_without_separator();
            self.current.subjects.push(newcomer.subject.clone());
        }
        self.current.has_word |= !newcomer.is_emoji;
        self.current.is_countable |= subject
            .activity()
            .is_some_and(|activity| activity.is_countable);
        Latest::Subject
    }

    /// `…, near the station`, `…, with darts`.
    fn as_detail(&self, newcomer: &Newcomer<'a>) -> Option<Detail<'a>> {
        match (&newcomer.subject.what, newcomer.connector?) {
            (Subject::Activity(activity), Role::Near)
                if !activity.is_vague() && !self.is_own_stop() =>
            {
                Some(Detail::NearAny(activity))
            }
            (Subject::Venues(venues), Role::Near) if !self.is_own_stop() => {
                Some(Detail::Near(locality(venues)))
            }
            (subject, Role::With) if !self.is_own_stop() && !self.current.has_unknown_words() => {
                Some(Detail::Wanted(vec![subject.as_trait()]))
            }
            _ => None,
        }
    }

    fn is_own_stop(&self) -> bool {
        self.done.is_empty() || self.current.link == Join::Then
    }

    /// `after lunch ice cream` is two stops.
    fn is_closed_to(&self, newcomer: &Newcomer<'a>) -> bool {
        let leads = matches!(self.current.order, Order::BeforeNext | Order::AfterNext);
        leads && !matches!(newcomer.subject.what, Subject::Venues(_))
    }

    fn add_alternative(&mut self, subject: Said<'a, Subject<'a>>) {
        // `vegan or thai`.
        if !self.current.has_subject()
            && self.latest == Some(Latest::Adjective)
            && let Some(Said {
                what: Detail::Wanted(traits),
                typed,
            }) = self.current.details.pop()
        {
            let qualities = traits.into_iter().map(|quality| Said {
                what: Subject::Trait(quality),
                typed,
            });
            self.current.subjects.extend(qualities);
        }
        self.current.subjects.push(subject);
    }

    /// What led up to the new subject goes with it: `museum vegan lunch`, `7pm dinner 9pm film`.
    fn begin_without_separator(&mut self) {
        let goes_with_it = match self.current.details.last().map(|detail| &detail.what) {
            Some(Detail::Wanted(_)) => self.latest == Some(Latest::Adjective),
            Some(Detail::Count(_)) => self.latest == Some(Latest::Other),
            Some(Detail::Clock(_)) => self.current.clocks().count() > 1,
            _ => false,
        };
        let carried = if goes_with_it {
            self.current.details.pop()
        } else {
            None
        };
        self.begin(Join::Pause);
        self.current.details.extend(carried);
    }
}
