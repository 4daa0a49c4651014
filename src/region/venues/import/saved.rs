//! Decides which known venue a saved place is.

use super::matching::{KnownVenue, VenueMatch, VenueMatcher};
use super::record::{SavedPlace, SavedPosition};
use crate::base::geo::Point;
use crate::base::units::Meters;

/// How far a rough position may be from a venue of the very same name, and of a like one.
const SAME_NAME_DISTANCE: Meters = Meters(20_000.0);
const LIKE_NAME_DISTANCE: Meters = Meters(1000.0);
/// A rough position picks one of several branches if every other is this many times as far.
const CLEAR_LEAD: f64 = 2.0;

/// An error if it could be any of several.
pub fn known_venue<'a>(
    place: &SavedPlace,
    matcher: &'a VenueMatcher<'_>,
) -> Result<Option<&'a KnownVenue<'a>>, String> {
    for name in spellings(&place.name) {
        let venue = match place.position {
            SavedPosition::At(point) => at(matcher.near(name, point)),
            SavedPosition::Around(point) => around(matcher.named(name), point)?,
            SavedPosition::Unknown => anywhere(matcher.named(name))?,
        };
        if venue.is_some() {
            return Ok(venue);
        }
    }
    Ok(None)
}

/// As it is, then without a note in brackets.
fn spellings(name: &str) -> impl Iterator<Item = &str> {
    let without_note = name.rsplit_once(" (").map(|(name, _)| name);
    std::iter::once(name).chain(without_note)
}

fn at(matches: Vec<VenueMatch<'_>>) -> Option<&KnownVenue<'_>> {
    let usable = matches
        .into_iter()
        .filter(|found| found.has_same_name() || !found.activities.is_empty());
    // A place of its very name comes before a cafe that is named after it.
    let best = usable.min_by_key(|found| {
        let suits_no_activity = found.activities.is_empty();
        (suits_no_activity, found.likeness)
    });
    best.map(|found| found.venue)
}

fn around(
    mut matches: Vec<VenueMatch<'_>>,
    point: Point,
) -> Result<Option<&KnownVenue<'_>>, String> {
    let distance = |found: &VenueMatch<'_>| found.venue.point.distance_to(point);
    matches.retain(|found| {
        let is_near = distance(found) <= LIKE_NAME_DISTANCE;
        let is_namesake = found.has_same_name() && distance(found) <= SAME_NAME_DISTANCE;
        !found.activities.is_empty() && (is_near || is_namesake)
    });
    if let Some(nearest) = matches.iter().map(distance).reduce(Meters::min) {
        matches.retain(|found| distance(found).0 <= nearest.0 * CLEAR_LEAD);
    }
    only(&matches)
}

fn anywhere(mut matches: Vec<VenueMatch<'_>>) -> Result<Option<&KnownVenue<'_>>, String> {
    matches.retain(|found| found.has_same_name() && !found.activities.is_empty());
    only(&matches)
}

fn only<'a>(matches: &[VenueMatch<'a>]) -> Result<Option<&'a KnownVenue<'a>>, String> {
    let Some(first) = matches.first() else {
        return Ok(None);
    };
    if matches
        .iter()
        .all(|other| other.venue.is_twin_of(first.venue))
    {
        return Ok(Some(first.venue));
    }
    Err(format!(
        "{} venues here have its name; give it a link that holds its position",
        matches.len()
    ))
}
