//! Decides whether two subjects side by side are one stop: `sushi dinner`, `darts at a pub`.

use super::draft::{Detail, Said, StopDraft};
use super::line::{Locality, Namesake, Subject};
use super::unused::UnusedCause;
use crate::language::vocabulary::Role;
use crate::region::venues::{Activity, ActivityCatalogue, Trait};

/// A subject that follows another in one phrase.
pub struct Newcomer<'a> {
    pub subject: Said<'a, Subject<'a>>,
    /// `at`, `near`, `with` or `for`, if one comes between them.
    pub connector: Option<Role>,
    pub is_emoji: bool,
}

impl<'a> Newcomer<'a> {
    /// Whether it has become part of `draft`, which has a subject. If not, it is a stop of its own.
    pub fn joins(&self, draft: &mut StopDraft<'a>, catalogue: &ActivityCatalogue) -> bool {
        let last = draft.subjects.len() - 1;
        match (draft.subjects[last].what.clone(), &self.subject.what) {
            (Subject::Activity(earlier), Subject::Activity(later)) => {
                self.activity_joins_activity(draft, earlier, later)
            }
            (Subject::Activity(activity), Subject::Venues(venues)) => {
                self.venues_join_activity(draft, activity, venues)
            }
            (Subject::Venues(venues), Subject::Activity(activity)) => {
                self.activity_joins_venues(draft, &venues, activity)
            }
            (Subject::Venues(_), Subject::Venues(venues)) if self.is_about_where() => {
                draft.add(Detail::Near(locality(venues)), self.subject.typed);
                true
            }
            (Subject::Trait(Trait::Quality(name)), Subject::Activity(activity)) => {
                let implied = catalogue
                    .quality(&name)
                    .and_then(|quality| quality.implies.as_ref());
                if !activity.is_vague() && implied != Some(&activity.name) {
                    let quality = self.replace_subject(draft);
                    draft.add(Detail::Unused(UnusedCause::Stray), quality.typed);
                }
                true
            }
            (Subject::Trait(own), Subject::Activity(activity)) => {
                let is_its_kind = is_general_word_for(activity, &own);
                if is_its_kind {
                    note_occasion(draft, activity);
                }
                is_its_kind
            }
            (Subject::Activity(activity), Subject::Trait(own))
                if is_general_word_for(activity, own) =>
            {
                self.replace_subject(draft);
                note_occasion(draft, activity);
                true
            }
            _ => false,
        }
    }

    fn is_about_where(&self) -> bool {
        matches!(self.connector, Some(Role::At | Role::Near))
    }

    fn is_walked_round(&self, earlier: &Activity, later: &Activity) -> bool {
        self.connector == Some(Role::At)
            && earlier.is_vague()
            && !earlier.is_refreshment()
            && !later.is_refreshment()
    }

    fn replace_subject(&self, draft: &mut StopDraft<'a>) -> Said<'a, Subject<'a>> {
        let last = draft.subjects.len() - 1;
        std::mem::replace(&mut draft.subjects[last], self.subject.clone())
    }

    fn activity_joins_activity(
        &self,
        draft: &mut StopDraft<'a>,
        earlier: &'a Activity,
        later: &'a Activity,
    ) -> bool {
        let typed = self.subject.typed;
        if self.is_emoji && !draft.has_word {
            return false;
        }
        if self.connector == Some(Role::Near)
            && (earlier.is_refreshment() || !earlier.gives_way_to(later))
        {
            draft.add(Detail::NearAny(later), typed);
        } else if earlier.name == later.name {
            return true;
        } else if later.gives_way_to(earlier)
            && !(self.connector == Some(Role::At) && earlier.gives_way_to(later))
        {
            note_occasion(draft, later);
            ask_for_food(
                draft,
                later,
                if self.connector == Some(Role::With) {
                    typed
                } else {
                    ""
                },
            );
        } else if (earlier.gives_way_to(later) && self.connector != Some(Role::With))
            || self.is_walked_round(earlier, later)
        {
            self.replace_subject(draft);
            note_occasion(draft, earlier);
            ask_for_food(draft, earlier, "");
        } else if self.is_emoji {
            return earlier.root() == later.root();
        } else if later.goes_with(earlier) && (self.connector.is_some() || earlier.is_cuisine) {
            draft.companion = Some(later);
        } else if self.connector == Some(Role::At)
            || (self.connector.is_none() && describes(earlier, later))
        {
            let wanted = self.replace_subject(draft);
            draft.add(Detail::Wanted(vec![wanted.what.as_trait()]), wanted.typed);
        } else if self.connector.is_some() || describes(later, earlier) {
            draft.add(Detail::Wanted(vec![self.subject.what.as_trait()]), typed);
        } else {
            return false;
        }
        true
    }

    fn venues_join_activity(
        &self,
        draft: &mut StopDraft<'a>,
        activity: &'a Activity,
        venues: &[Namesake<'a>],
    ) -> bool {
        let mut suitable = suited_to(activity, venues);
        // Anything can be done at a place of one's own, and `bei mir` needs no word before it.
        let is_own_place = venues.iter().any(|venue| venue.id.is_own_place());
        if is_own_place
            || (suitable.is_empty() && self.is_about_where() && !activity.is_refreshment())
        {
            suitable = venues.to_vec();
        }
        if !suitable.is_empty() {
            let last = draft.subjects.len() - 1;
            draft.subjects[last] = Said {
                what: Subject::Venues(suitable),
                typed: self.subject.typed,
            };
            draft.occasion = draft.occasion.or(Some(activity));
        } else if self.is_about_where() {
            draft.add(Detail::Near(locality(venues)), self.subject.typed);
        } else {
            return false;
        }
        true
    }

    fn activity_joins_venues(
        &self,
        draft: &mut StopDraft<'a>,
        venues: &[Namesake<'a>],
        activity: &'a Activity,
    ) -> bool {
        let suitable = suited_to(activity, venues);
        let last = draft.subjects.len() - 1;
        if self.is_about_where() && venues.len() > 1 {
            draft.add(Detail::NearAny(activity), self.subject.typed);
            return true;
        }
        if !suitable.is_empty() {
            draft.subjects[last].what = Subject::Venues(suitable);
        } else if self.connector.is_none() && !self.is_emoji {
            return false;
        }
        draft.occasion = draft.occasion.or(Some(activity));
        true
    }
}

/// Whether `and` joins the two into one stop, which is then `first`.
pub fn pairs_with<'a>(first: &mut StopDraft<'a>, second: &StopDraft<'a>) -> bool {
    let (Some(one), Some(other)) = (first.kind(), second.activity()) else {
        return false;
    };
    let has_own_words = second
        .details
        .iter()
        .any(|detail| matches!(detail.what, Detail::Count(_) | Detail::Crawl));
    if has_own_words
        || second.subjects.len() > 1
        || (first.clocks().next().is_some() && second.clocks().next().is_some())
    {
        return false;
    }
    let is_one_cuisine = one.is_cuisine
        && other.is_cuisine
        && (one.name == other.name || one.covers(other) || other.covers(one));
    if other.goes_with(one) || is_one_cuisine {
        first.companion = Some(other).filter(|other| other.name != one.name);
    } else if one.goes_with(other) && first.activity().is_some() {
        first.companion = Some(one);
        first.subjects.clone_from(&second.subjects);
    } else {
        return false;
    }
    first.occasion = first.occasion.or(second.occasion);
    first.details.extend(second.details.iter().cloned());
    true
}

/// `italian ice cream`, `korean barbecue`, `real ale pub`.
fn describes(adjective: &Activity, noun: &Activity) -> bool {
    let is_alike = adjective.root() == noun.root() && adjective.is_refreshment();
    (adjective.is_cuisine || is_alike) && noun.is_refreshment() && !noun.is_vague()
}

/// A meal at a pub needs a kitchen.
fn ask_for_food<'a>(draft: &mut StopDraft<'a>, meal: &Activity, typed: &'a str) {
    if meal.is("restaurant") && draft.activity().is_some_and(|activity| activity.is("bar")) {
        draft.add(
            Detail::Wanted(vec![Trait::Quality("serving food".into())]),
            typed,
        );
    }
}

fn is_general_word_for(activity: &Activity, own: &Trait) -> bool {
    match own {
        Trait::Cuisine(_) => {
            activity.is_refreshment()
                && !activity.is_cuisine
                && (activity.is("restaurant") || !activity.is_vague())
        }
        _ => activity.name == "sport",
    }
}

/// Only a word with hours of its own is worth keeping: `lunch`, but not `food`.
fn note_occasion<'a>(draft: &mut StopDraft<'a>, activity: &'a Activity) {
    if activity.is_vague() && activity.has_own_starts {
        draft.occasion = Some(activity);
    }
}

/// Those of its very kind, or else those where it can be done.
fn suited_to<'a>(activity: &Activity, venues: &[Namesake<'a>]) -> Vec<Namesake<'a>> {
    let tests: [&dyn Fn(&Activity) -> bool; 2] =
        [&|kind| kind.root() == activity.root(), &|kind| {
            activity.gives_way_to(kind) || (activity.is_refreshment() && kind.is_refreshment())
        }];
    for test in tests {
        let mut suitable = venues.to_vec();
        suitable.retain(|venue| venue.activity.is_some_and(test));
        if !suitable.is_empty() {
            return suitable;
        }
    }
    Vec::new()
}

pub fn locality(venues: &[Namesake<'_>]) -> Locality {
    Locality {
        name: venues[0].name.clone(),
        points: venues.iter().map(|venue| venue.point).collect(),
        is_settlement: false,
    }
}
