//! Typed text to a place or a closure, among both the map's names and the imported venues.

use super::error::LookupError;
use super::region_guide::Guide;
use crate::base::array_file::catching_damage;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::region::places::{Finder, Found, Place};
use crate::region::traffic::{Closure, NARROWEST_AREA, WIDEST_AREA};
use crate::region::venues::VenueId;

/// From this much doubt about the map's best place, an imported venue of that very name wins.
const DOUBTFUL: f32 = 0.25;

impl Guide {
    /// The places that `text` may mean, best first: an address, a name, coordinates, a map link or
    /// `venue:ID`.
    pub fn locate(&self, text: &str) -> Result<Vec<Place>> {
        catching_damage(|| Ok(self.find(text, None)?.places))
    }

    pub(crate) fn finder(&self, near: Option<Point>) -> Finder<'_> {
        Finder {
            region: self.region(),
            near: near.unwrap_or(self.about().centre),
        }
    }

    pub(crate) fn find(&self, text: &str, near: Option<Point>) -> Result<Found, LookupError> {
        if let Some(id) = text.trim().strip_prefix("venue:") {
            let (venue, _) = self.venue(&VenueId(id.trim().into()))?;
            return Ok(Found::exactly(venue.name, venue.point));
        }
        let on_the_map = self.finder(near).locate(text);
        let is_sure = on_the_map
            .as_ref()
            .is_ok_and(|found| found.doubt < DOUBTFUL);
        if !is_sure && let Some(listed) = self.listed_as(text.trim())? {
            return Ok(listed);
        }
        Ok(on_the_map?)
    }

    /// The imported venue whose whole name this is.
    fn listed_as(&self, name: &str) -> Result<Option<Found>> {
        let listing = self
            .listings()?
            .iter()
            .find(|listing| listing.name.eq_ignore_ascii_case(name));
        Ok(listing.map(|listing| Found::exactly(listing.name.clone(), listing.point)))
    }

    /// Where `text` is. Coordinates skip the work of describing them.
    pub(crate) fn point(&self, text: &str) -> Result<Point, LookupError> {
        if text.contains(char::is_alphabetic) {
            Ok(self.find(text, None)?.best().point)
        } else {
            Ok(self.finder(None).point(text)?)
        }
    }

    /// The street that `text` names or, with `radius`, the area round it.
    pub(crate) fn closure(
        &self,
        text: &str,
        radius: Option<Meters>,
        near: Option<Point>,
    ) -> Result<Closure, LookupError> {
        let found = self.find(text, near)?;
        let Place {
            label,
            point,
            is_approximate,
        } = found.best().clone();
        if let Some(radius) = radius {
            if !(NARROWEST_AREA..=WIDEST_AREA).contains(&radius) {
                return Err(LookupError::RadiusOutOfRange);
            }
            return Ok(Closure::Area {
                centre: point,
                radius,
            });
        }
        if is_approximate {
            return Err(LookupError::UnsureOfStreet { closest: label });
        }
        match found.street {
            Some(name) => Ok(Closure::Street { name, near: point }),
            None => Err(LookupError::NotAStreet { label }),
        }
    }
}
