//! A region's venues: the mapped ones, with the host's imported data laid over them.

use std::collections::HashMap;

use super::catalogue::{Activity, ActivityCatalogue};
use super::listings::Listing;
use super::venue::{Venue, VenueId};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::hours::Hours;
use crate::base::words;
use crate::region::Region;
use crate::region::features::{Feature, TERRAIN_KEY};
use crate::region::tags::{Tags, unpack};

/// Two features of one name this close are one venue, mapped both as a point and as a building.
const TWIN_METERS: f64 = 60.0;

pub struct Directory<'a> {
    pub region: &'a Region,
    pub catalogue: &'a ActivityCatalogue,
    pub listings: &'a [Listing],
}

impl<'a> Directory<'a> {
    /// Every candidate for an activity, mapped ones first.
    pub fn candidates(&self, activity: &Activity) -> Result<Vec<Venue>> {
        let features = self.region.features()?;
        let (mapped, added): (Vec<&Listing>, Vec<&Listing>) = self
            .listings
            .iter()
            .partition(|listing| features.find(&listing.id.0).is_some());
        let by_id: HashMap<&str, &Listing> = mapped
            .into_iter()
            .map(|listing| (listing.id.0.as_str(), listing))
            .collect();
        let mut venues: Vec<Venue> = Vec::new();
        let mut by_name: HashMap<String, Vec<usize>> = HashMap::new();
        for (feature, packed) in features.iter() {
            let tags = unpack(packed);
            let (tags, listing) = (
                Tags(&tags),
                if by_id.is_empty() {
                    None
                } else {
                    by_id.get(feature.id().as_str()).copied()
                },
            );
            let suits = activity.suits(tags, feature.square_meters)
                || listing.is_some_and(|listing| listing.offers(activity));
            if !suits
                || self.catalogue.rules_out(tags)
                || listing.is_some_and(|listing| listing.has_shut)
            {
                continue;
            }
            if let Some(most) = activity.farthest_from_way_m
                && self
                    .region
                    .router()?
                    .roads()
                    .meters_to_road(feature.point)
                    .is_none_or(|meters| meters > most)
            {
                continue;
            }
            let venue = self.mapped(feature, tags, listing)?;
            let namesakes = by_name.entry(venue.name.clone()).or_default();
            match namesakes
                .iter()
                .find(|other| venues[**other].point.meters_to(venue.point) < TWIN_METERS)
            {
                Some(twin) if listing.is_some() => venues[*twin] = venue,
                Some(_) => {}
                None => {
                    namesakes.push(venues.len());
                    venues.push(venue);
                }
            }
        }
        venues.extend(
            added
                .into_iter()
                .filter(|listing| listing.offers(activity) && !listing.has_shut)
                .map(Listing::to_venue),
        );
        Ok(venues)
    }

    /// A venue by its id, with the first activity that it suits.
    pub fn find(&self, id: &VenueId) -> Result<Option<(Venue, Option<&'a Activity>)>> {
        let listing = self.listings.iter().find(|listing| listing.id == *id);
        let listed = listing.and_then(|listing| {
            self.catalogue
                .activities()
                .find(|activity| listing.offers(activity))
        });
        let Some((feature, packed)) = self.region.features()?.find(&id.0) else {
            return Ok(listing.map(|listing| (listing.to_venue(), listed)));
        };
        let tags = unpack(packed);
        let activity = self
            .catalogue
            .activities()
            .filter(|activity| activity.suits(Tags(&tags), feature.square_meters));
        let kind = Tags(&tags)
            .first(&["amenity", "leisure", "tourism"])
            .map(words::plain)
            .unwrap_or_default();
        Ok(Some((
            self.mapped(feature, Tags(&tags), listing)?,
            activity
                .min_by_key(|activity| !activity.goes_by(&kind))
                .or(listed),
        )))
    }

    /// The venue that a search result stands for: one at that spot whose name begins its label.
    pub fn named_at(&self, point: Point, label: &str) -> Result<Option<Venue>> {
        let around = Bounds::around(point, TWIN_METERS);
        let is_it =
            |point: Point, name: &str| around.meets(Bounds::of([point])) && label.starts_with(name);
        let nearby = self
            .region
            .features()?
            .iter()
            .filter(|(feature, _)| is_it(feature.point, ""));
        let mut mapped = nearby.filter(|(feature, packed)| {
            Tags(&unpack(packed))
                .get("name")
                .is_some_and(|name| is_it(feature.point, name))
        });
        let listed = || {
            self.listings
                .iter()
                .find(|listing| is_it(listing.point, &listing.name))
                .map(|listing| listing.id.clone())
        };
        let id = mapped
            .next()
            .map(|(feature, _)| VenueId(feature.id()))
            .or_else(listed);
        Ok(id
            .map(|id| self.find(&id))
            .transpose()?
            .flatten()
            .map(|(venue, _)| venue))
    }

    fn mapped(
        &self,
        feature: &Feature,
        tags: Tags<'_>,
        listing: Option<&Listing>,
    ) -> Result<Venue> {
        let kinds: Vec<String> = [
            "amenity",
            "leisure",
            "tourism",
            "natural",
            "shop",
            TERRAIN_KEY,
        ]
        .iter()
        .filter_map(|key| tags.get(key))
        .map(words::plain)
        .collect();
        let name = match tags.get("name") {
            Some(name) => name.into(),
            None => {
                let kind = words::capitalised(kinds.first().map_or("place", String::as_str));
                self.region
                    .router()?
                    .roads()
                    .street_near(feature.point)
                    .map_or_else(|| kind.clone(), |street| format!("{kind} near {street}"))
            }
        };
        let mut venue = Venue::new(VenueId(feature.id()), name, feature.point);
        venue.hours = tags.get("opening_hours").map(Hours::new);
        (venue.meets, venue.fails) = self.catalogue.needs_shown(tags);
        venue.traits = tags.list("cuisine").map(words::plain).collect();
        venue.cuisines = venue.traits.len();
        venue.traits.extend(kinds);
        venue.address = tags.get("addr:street").map(|street| {
            self.region
                .about()
                .address(street, tags.get("addr:housenumber").unwrap_or_default())
        });
        listing.inspect(|listing| listing.inform(&mut venue));
        Ok(venue)
    }
}
