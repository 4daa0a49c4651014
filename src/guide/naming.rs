//! Finds a venue by what someone calls it, so that it can be pinned.

use super::Guide;
use super::error::LookupError;
use crate::base::geo::Point;
use crate::base::words;
use crate::region::venues::{Activity, Venue, VenueId};

const MOST_FOUND: usize = 10;

impl Guide {
    /// Venues whose names fit `text`, best and then nearest first. Those for `activity` come before any others.
    /// An address is never one, since a pinned venue is public.
    pub(crate) fn venues_named(
        &self,
        text: &str,
        activity: Option<&Activity>,
        near: Option<Point>,
    ) -> Result<Vec<Venue>, LookupError> {
        if let Some(id) = text.trim().strip_prefix("venue:") {
            return Ok(vec![self.venue(&VenueId(id.into()))?.0]);
        }
        // A choice from a list comes back as its label, with the address in brackets.
        let name = text
            .rsplit_once(" (")
            .filter(|_| text.ends_with(')'))
            .map_or(text, |(name, _)| name);
        let (wanted, near) = (
            words::plain(&words::clipped(name, 100)),
            near.unwrap_or(self.about().centre),
        );
        let pool = activity.map(|activity| self.pool(activity)).transpose()?;
        let rank = |venue: &Venue| {
            let name = words::plain(&venue.name);
            let fit = [
                name == wanted,
                name.starts_with(&wanted),
                name.contains(&wanted),
            ]
            .iter()
            .position(|fits| *fits)?;
            Some((fit, near.meters_to(venue.point) as u64))
        };
        let mut ranked: Vec<_> = pool
            .iter()
            .flat_map(|pool| pool.venues.iter())
            .filter_map(|venue| Some((rank(venue)?, venue)))
            .collect();
        ranked.sort_by_key(|(rank, _)| *rank);
        let mut found: Vec<Venue> = ranked
            .into_iter()
            .take(MOST_FOUND)
            .map(|(_, venue)| venue.clone())
            .collect();
        if found.is_empty() {
            for place in self
                .find(name, Some(near))
                .map(|found| found.places)
                .unwrap_or_default()
            {
                found.extend(self.directory()?.named_at(place.point, &place.label)?);
            }
        }
        Ok(found)
    }
}
