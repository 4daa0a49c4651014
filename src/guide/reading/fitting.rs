//! Turns a draft into wishes that the map can meet, and notes whatever has to give.

use super::amounts::checked_length;
use super::draft::{Detail, Said, StopDraft};
use super::error::WishError;
use super::line::{Locality, Subject};
use super::narrowing::{Effect, Narrower};
use super::unused::{Unused, UnusedCause};
use crate::base::units::Minutes;
use crate::guide::error::LookupError;
use crate::guide::region_guide::Guide;
use crate::guide::wish::{PinnedVenue, Wish};
use crate::planner::MOST_STOPS;
use crate::region::venues::{Activity, ActivityCatalogue, Trait};

const STOPS_IN_A_CRAWL: usize = 3;

pub struct Fitter<'a> {
    pub catalogue: &'a ActivityCatalogue,
    pub guide: Option<&'a Guide>,
    pub wishes: Vec<Wish>,
    pub unused: Vec<Unused>,
}

impl<'a> Fitter<'a> {
    /// Words about the day are the caller's to take out first.
    pub fn add(&mut self, draft: &StopDraft<'a>) -> Result<(), WishError> {
        let Some(mut wish) = self.subject(draft)? else {
            for detail in &draft.details {
                match &detail.what {
                    Detail::Unused(cause) => self.report(detail.typed, cause.clone()),
                    Detail::End(_) => self.report(detail.typed, UnusedCause::EndTime),
                    _ => self.report(detail.typed, UnusedCause::Stray),
                }
            }
            return Ok(());
        };
        wish.is_movable = draft.is_movable;
        let count = self.count(draft, &wish)?;
        let narrower = self.narrower(count);
        let mut details: Vec<&Said<'a, Detail<'a>>> = draft.details.iter().collect();
        details.sort_by_key(|detail| precedence(detail));
        for detail in details {
            if let Err(cause) = self.apply(&narrower, &mut wish, &detail.what)? {
                self.report(detail.typed, cause);
            }
        }
        for _ in 0..count {
            self.wishes.push(wish.clone());
            wish.at = None;
        }
        Ok(())
    }

    fn narrower(&self, count: usize) -> Narrower<'a> {
        Narrower {
            catalogue: self.catalogue,
            guide: self.guide,
            count,
        }
    }

    fn report(&mut self, typed: &str, cause: UnusedCause) {
        if !typed.is_empty() && self.unused.iter().all(|known| known.typed != typed) {
            self.unused.push(Unused {
                position: self.wishes.len(),
                ..Unused::new(typed, cause)
            });
        }
    }

    /// `None` if the map has nothing of the kind.
    fn subject(&mut self, draft: &StopDraft<'a>) -> Result<Option<Wish>, LookupError> {
        let mut found = Vec::new();
        let mut missing = Vec::new();
        for subject in &draft.subjects {
            match self.on_the_map(&subject.what)? {
                // A home is agreed to or not, so it cannot be one of several choices.
                Some(wish) if wish.awaits_a_host() && draft.subjects.len() > 1 => {
                    self.report(subject.typed, UnusedCause::Home)
                }
                Some(wish) => found.push(wish),
                None => missing.push(subject),
            }
        }
        for subject in missing {
            let mut cause = UnusedCause::NotOnTheMap;
            if found.is_empty()
                && let Some(wish) = self.broader(&subject.what, draft.occasion)?
            {
                cause = UnusedCause::Replaced {
                    by: wish.label().into(),
                };
                found.push(wish);
            }
            self.report(subject.typed, cause);
        }
        let Some(mut wish) = either(found) else {
            return Ok(None);
        };
        if let Some(occasion) = draft
            .occasion
            .filter(|occasion| Some(&occasion.name) != wish.activity.as_ref())
        {
            wish.occasion = Some(occasion.name.clone());
            if wish.pin.is_some() || !wish.criteria.any_of.is_empty() {
                wish.length = occasion.minutes;
            }
        }
        wish.companion = draft.companion.map(|companion| companion.name.clone());
        Ok(Some(wish))
    }

    fn on_the_map(&self, subject: &Subject<'a>) -> Result<Option<Wish>, LookupError> {
        let mut candidates = Vec::new();
        match subject {
            Subject::Activity(activity) => {
                candidates.push(Wish::of(activity));
                if activity.is_cuisine {
                    candidates.push(
                        Wish::of(activity).choosing_among(Trait::Cuisine(activity.name.clone())),
                    );
                }
            }
            Subject::Trait(own) => {
                let activity = own.activity(self.catalogue);
                candidates.extend(
                    activity.map(|activity| Wish::of(activity).choosing_among(own.clone())),
                );
            }
            Subject::Venues(venues) => {
                let mut wish = subject.kind().map_or_else(Wish::of_no_known_kind, Wish::of);
                match &venues[..] {
                    [only] if only.id.is_own_place() => wish = wish.at_own_place(only.id.clone()),
                    [only] => {
                        wish.pin = Some(PinnedVenue {
                            id: only.id.clone(),
                            name: only.name.clone(),
                        })
                    }
                    _ => wish = wish.choosing_among(subject.as_trait()),
                }
                return Ok(Some(wish));
            }
        }
        for wish in candidates {
            if self.narrower(1).has_venues(&wish)? {
                return Ok(Some(wish));
            }
        }
        Ok(None)
    }

    /// The nearest activity that stands in for it, and that the map has.
    fn broader(
        &self,
        subject: &Subject<'a>,
        occasion: Option<&'a Activity>,
    ) -> Result<Option<Wish>, LookupError> {
        let mut narrower = subject.activity();
        while let Some(name) = narrower.and_then(|activity| activity.broader.as_ref()) {
            narrower = self.catalogue.named(name);
            if let Some(activity) = narrower
                && let Some(wish) = self.on_the_map(&Subject::Activity(activity))?
            {
                return Ok(Some(wish));
            }
        }
        match occasion {
            Some(occasion) => self.on_the_map(&Subject::Activity(occasion)),
            None => Ok(None),
        }
    }

    /// How many such stops there are to be. A number of beers or pizzas is one stop.
    fn count(&mut self, draft: &StopDraft<'a>, wish: &Wish) -> Result<usize, WishError> {
        let is_refreshment = draft.kind().is_some_and(Activity::is_refreshment);
        let crawl = draft
            .details
            .iter()
            .find(|detail| is_refreshment && matches!(detail.what, Detail::Crawl));
        let mut asked = crawl.map(|crawl| (STOPS_IN_A_CRAWL, crawl.typed));
        for detail in &draft.details {
            if let Detail::Count(count @ 1..) = detail.what
                && (draft.is_countable || crawl.is_some())
            {
                asked = Some((count as usize, detail.typed));
            }
        }
        let Some((mut count, typed)) = asked else {
            return Ok(1);
        };
        if count > MOST_STOPS {
            return Err(WishError::TooManyStops { count });
        }
        while count > 1 && !self.narrower(count).has_venues(wish)? {
            count -= 1;
            self.report(typed, UnusedCause::Unmet);
        }
        Ok(count)
    }

    fn apply(
        &self,
        narrower: &Narrower<'a>,
        wish: &mut Wish,
        detail: &Detail<'a>,
    ) -> Result<Effect, WishError> {
        let is_about_the_venue = matches!(
            detail,
            Detail::Wanted(_)
                | Detail::Unwanted(_)
                | Detail::Near(_)
                | Detail::NearAny(_)
                | Detail::Stars(_)
                | Detail::Reviews(_)
        );
        if is_about_the_venue && wish.is_at_own_place() {
            return Ok(Err(UnusedCause::Stray));
        }
        match detail {
            Detail::Wanted(traits) => {
                let quality = self.catalogue.quality(traits[0].name());
                if let Some(quality) = quality
                    && let Some(percent) = quality.length_percent
                {
                    wish.scale_length(percent);
                    if !quality.can_be_told() {
                        return Ok(Ok(()));
                    }
                }
                return Ok(narrower.require(wish, traits)?);
            }
            Detail::Unwanted(unwanted) => return Ok(narrower.rule_out(wish, unwanted)?),
            Detail::Near(place) => return Ok(narrower.keep_near(wish, place)?),
            Detail::NearAny(activity) => {
                return Ok(narrower.keep_near(wish, &self.wherever(activity)?)?);
            }
            Detail::Length(length) => wish.length = checked_length(*length)?,
            Detail::Clock(clock) if wish.at.is_none() => {
                wish.at = Some(wish.time_meant(*clock, self.catalogue));
                if let Some(length) = clock.length {
                    wish.length = checked_length(length)?;
                }
            }
            Detail::Stars(stars) => wish.min_stars = Some(*stars),
            Detail::Reviews(count) => wish.min_reviews = *count,
            Detail::Count(_) | Detail::Crawl | Detail::AnyOrder => {}
            Detail::End(_) => return Ok(Err(UnusedCause::EndTime)),
            Detail::Unused(cause) => return Ok(Err(cause.clone())),
            Detail::Clock(_) | Detail::Start(_) | Detail::PartOfDay(_) => {
                return Ok(Err(UnusedCause::Stray));
            }
        }
        Ok(Ok(()))
    }

    fn wherever(&self, activity: &Activity) -> Result<Locality, LookupError> {
        let mut points = Vec::new();
        if let Some(guide) = self.guide {
            points.extend(guide.pool(activity)?.venues.iter().map(|venue| venue.point));
        }
        Ok(Locality {
            name: activity.name.clone(),
            points,
            is_settlement: false,
        })
    }
}

/// Exclusions narrow first, then wishes, and `near` reaches as far as it then has to. A length that
/// is typed comes after `quick`, and outweighs it. What is only implied comes last.
fn precedence(detail: &Said<'_, Detail<'_>>) -> u8 {
    match detail.what {
        Detail::Unwanted(_) => 0,
        Detail::Wanted(_) if detail.typed.is_empty() => 3,
        Detail::Wanted(_) => 1,
        _ => 2,
    }
}

/// One wish that chooses among the venues of all.
fn either(mut wishes: Vec<Wish>) -> Option<Wish> {
    if wishes.len() < 2 {
        return wishes.pop();
    }
    let mut any_of = Vec::new();
    for wish in &wishes {
        for choice in wish.choices() {
            if !any_of.contains(&choice) {
                any_of.push(choice);
            }
        }
    }
    let longest: Option<Minutes> = wishes.iter().map(|wish| wish.length).max();
    let mut wish = wishes.swap_remove(0);
    wish.length = longest?;
    wish.pin = None;
    wish.criteria.any_of = any_of;
    Some(wish)
}
