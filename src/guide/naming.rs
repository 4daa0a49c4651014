//! Finds a venue by what someone calls it, so that it can be pinned.

use super::error::LookupError;
use super::region_guide::Guide;
use crate::base::geo::{Bounds, Point};
use crate::base::words;
use crate::region::venues::{Activity, Venue, VenueId, VenueQuery};

const MOST_FOUND: usize = 10;
/// In a large region, a venue beyond so many of its kind is found among all of the map's names.
const VENUES_TRIED: usize = 300;
const LONGEST_NAME: usize = 100;

/// How much of a venue's name was typed, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NameFit {
    Whole,
    Start,
    Part,
}

impl Guide {
    /// Venues whose names fit `text`, best and then nearest first. Those for `activity` come before
    /// any others. An address is never one.
    pub(crate) fn venues_named(
        &self,
        text: &str,
        activity: Option<&Activity>,
        near: Option<Point>,
    ) -> Result<Vec<Venue>, LookupError> {
        if let Some(id) = text.trim().strip_prefix("venue:") {
            let (venue, _) = self.venue(&VenueId(id.into()))?;
            return Ok(vec![venue]);
        }
        let name = without_address(text);
        let near = near.unwrap_or(self.about().centre);
        let mut partly_fitting = Vec::new();
        if let Some(activity) = activity {
            let pool =
                self.pool_round(&VenueQuery::of(activity), Bounds::of([near]), VENUES_TRIED)?;
            let venues = best_fits(&pool.venues, name, near);
            let is_whole = |venue: &Venue| words::plain(&venue.name) == words::plain(name);
            if venues
                .first()
                .is_some_and(|best| pool.ring.is_none() || is_whole(best))
            {
                return Ok(venues);
            }
            partly_fitting = venues;
        }
        let Ok(found) = self.find(name, Some(near)) else {
            return Ok(partly_fitting);
        };
        let mut venues = Vec::new();
        for place in found.places {
            venues.extend(self.directory()?.named_at(place.point, &place.label)?);
        }
        if !partly_fitting.is_empty() {
            venues.retain(|venue| words::plain(&venue.name) == words::plain(name));
            venues.extend(partly_fitting);
        }
        Ok(venues)
    }
}

/// A choice from a list comes back as its label, with the address in brackets.
fn without_address(label: &str) -> &str {
    match label.rsplit_once(" (") {
        Some((name, _)) if label.ends_with(')') => name,
        _ => label,
    }
}

fn best_fits(venues: &[Venue], name: &str, near: Point) -> Vec<Venue> {
    let wanted = words::plain(&words::clipped(name, LONGEST_NAME));
    let mut ranked = Vec::new();
    for venue in venues {
        if let Some(fit) = NameFit::of(venue, &wanted) {
            let whole_meters = near.distance_to(venue.point).0 as u64;
            ranked.push((fit, whole_meters, venue));
        }
    }
    ranked.sort_by_key(|&(fit, whole_meters, _)| (fit, whole_meters));
    ranked
        .into_iter()
        .take(MOST_FOUND)
        .map(|(.., venue)| venue.clone())
        .collect()
}

impl NameFit {
    /// `wanted` is in plain words.
    fn of(venue: &Venue, wanted: &str) -> Option<Self> {
        let name = words::plain(&venue.name);
        if name == wanted {
            Some(Self::Whole)
        } else if name.starts_with(wanted) {
            Some(Self::Start)
        } else if name.contains(wanted) {
            Some(Self::Part)
        } else {
            None
        }
    }
}
