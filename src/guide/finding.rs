//! Typed text to a place or a closure, among both the map's names and the imported venues.

use super::Guide;
use super::error::LookupError;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::region::places::{Finder, Found, Place};
use crate::region::traffic::Closure;
use crate::region::traffic::{NARROWEST_AREA, WIDEST_AREA};
use crate::region::venues::VenueId;

impl Guide {
    /// The places that `text` may mean, best first: an address, a name, coordinates, a map link or `venue:ID`.
    pub fn locate(&self, text: &str) -> Result<Vec<Place>> {
        Ok(self.find(text, None)?.places)
    }

    pub(crate) fn finder(&self, near: Option<Point>) -> Finder<'_> {
        Finder {
            region: &self.region,
            near: near.unwrap_or(self.about().centre),
        }
    }

    /// The venue that `text` names by `venue:ID`, or the imported one whose whole name it is.
    fn listed_place(&self, text: &str, by_name: bool) -> Result<Option<Found>, LookupError> {
        let place = match text.trim().strip_prefix("venue:") {
            Some(id) => self
                .venue(&VenueId(id.trim().into()))
                .map(|(venue, _)| Some((venue.name, venue.point)))?,
            None if by_name => self
                .listings()?
                .iter()
                .find(|listing| listing.name.eq_ignore_ascii_case(text.trim()))
                .map(|listing| (listing.name.clone(), listing.point)),
            None => None,
        };
        Ok(place.map(|(label, point)| Found {
            places: vec![Place {
                label,
                point,
                is_approximate: false,
            }],
            tied: 1,
            doubt: 0.0,
            street: None,
        }))
    }

    pub(crate) fn find(&self, text: &str, near: Option<Point>) -> Result<Found, LookupError> {
        if let Some(found) = self.listed_place(text, false)? {
            return Ok(found);
        }
        let mapped = self.finder(near).locate(text).map_err(LookupError::from);
        self.listed_place(text, !mapped.as_ref().is_ok_and(|found| found.doubt < 0.25))?
            .map_or(mapped, Ok)
    }

    /// Where `text` is. Coordinates skip the work of describing them.
    pub(crate) fn point(&self, text: &str) -> Result<Point, LookupError> {
        if text.contains(char::is_alphabetic) {
            Ok(self.find(text, None)?.places[0].point)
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
        match (radius, found.street) {
            (Some(radius), _) if (NARROWEST_AREA..=WIDEST_AREA).contains(&radius) => {
                Ok(Closure::Area {
                    centre: found.places[0].point,
                    radius,
                })
            }
            (Some(_), _) => Err(LookupError::RadiusOutOfRange),
            (None, _) if found.places[0].is_approximate => Err(LookupError::UnsureOfStreet {
                closest: found.places[0].label.clone(),
            }),
            (None, Some(name)) => Ok(Closure::Street {
                name,
                near: found.places[0].point,
            }),
            (None, None) => Err(LookupError::NotAStreet {
                label: found.places[0].label.clone(),
            }),
        }
    }
}
