//! A region's venues: the mapped ones, with the host's imported data laid over them.

use std::collections::HashMap;

use super::activity::Activity;
use super::appeal::{Appeal, Signals};
use super::catalogue::ActivityCatalogue;
use super::criteria::{Criteria, Trait};
use super::listings::Listing;
use super::rule::Prefilter;
use super::surroundings::setting_of;
use super::venue::{Venue, VenueId};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::hours::Hours;
use crate::base::tags::{Tags, unpack};
use crate::base::units::Meters;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::Region;
use crate::region::features::{Feature, MappedPlace, TERRAIN_KEY};
use crate::region::tag_filter::TagFilter;

/// Two features of one name this close are one venue, mapped both as a point and as a building.
const TWIN_DISTANCE: Meters = Meters(60.0);
/// In square metres.
const HECTARE: u32 = 10_000;
/// The tags whose values say what kind of place a feature is.
const KIND_KEYS: [&str; 9] = [
    "amenity",
    "leisure",
    "tourism",
    "natural",
    "shop",
    "man_made",
    "waterway",
    "attraction",
    TERRAIN_KEY,
];

pub struct Directory<'a> {
    pub region: &'a Region,
    pub catalogue: &'a ActivityCatalogue,
    pub listings: &'a [Listing],
}

impl<'a> Directory<'a> {
    /// Every candidate for an activity in `area`, mapped ones first. Some may be behind another
    /// place's gate.
    pub fn candidates(&self, activity: &Activity, area: Bounds) -> Result<Vec<Venue>> {
        let features = self.region.features()?;
        let with_twins = with_room_for_twins(area);
        let prefilter = Prefilter::for_any(&activity.any);
        let mut places = features.within(with_twins, |tags| prefilter.passes(tags));
        let mut unmapped = Vec::new();
        for listing in self.listings.iter().filter(|one| one.offers(activity)) {
            match features.find(&listing.id.0) {
                Some(place) if with_twins.contains(place.feature.point) => places.push(place),
                None if !listing.has_shut && area.contains(listing.point) => {
                    unmapped.push(listing.to_venue());
                }
                _ => {}
            }
        }
        places.sort_by_key(|place| place.feature.key());
        places.dedup_by_key(|place| place.feature.key());

        let mut listings_by_id: HashMap<&str, &Listing> = HashMap::new();
        if !places.is_empty() {
            listings_by_id.extend(self.listings.iter().map(|one| (one.id.0.as_str(), one)));
        }
        let mut mapped = DistinctVenues::default();
        for place in places {
            let tags = unpack(place.packed_tags);
            let tags = Tags(&tags);
            let listing = listings_by_id.get(place.feature.id().as_str()).copied();
            if self.is_candidate(activity, place.feature, tags, listing)
                && self.is_reachable(activity, place.feature.point)?
            {
                let mut venue = self.mapped_venue(place, tags, listing)?;
                keep_to_the_kitchen(&mut venue, activity, tags);
                mapped.add(venue, listing.is_some());
            }
        }

        let mut venues = mapped.within(area);
        venues.extend(unmapped);
        Ok(venues)
    }

    /// Every place in `area` that has a cuisine or a sport of the map's own, whatever else it is.
    pub fn having(&self, wanted: &Trait, area: Bounds) -> Result<Vec<Venue>> {
        let key = if matches!(wanted, Trait::Sport(_)) {
            "sport"
        } else {
            "amenity"
        };
        let mut found = DistinctVenues::default();
        let of_key = TagFilter::of_key(key);
        let features = self.region.features()?;
        for place in features.within(with_room_for_twins(area), |tags| tags.may_have(&of_key)) {
            let tags = unpack(place.packed_tags);
            let tags = Tags(&tags);
            if !tags.has(key) || tags.has("shop") || self.catalogue.rules_out(tags) {
                continue;
            }
            if key == "sport"
                || tags.has("cuisine")
                || tags.is("amenity", &["restaurant", "fast_food"])
            {
                let venue = self.mapped_venue(place, tags, None)?;
                if venue.setting.gate.is_none()
                    && wanted.is_had(&venue, tags, self.catalogue)
                    && let Some((venue, _)) = self.find(&venue.id)?
                {
                    found.add(venue, false);
                }
            }
        }
        Ok(found.within(area))
    }

    pub fn admits(&self, criteria: &Criteria, venue: &Venue) -> Result<bool> {
        let feature = self.region.features()?.find(&venue.id.0);
        let tags = feature.map_or_else(Vec::new, |place| unpack(place.packed_tags));
        Ok(criteria.admit(venue, Tags(&tags), self.catalogue))
    }

    /// A venue by its id, with the first activity that it suits.
    pub fn find(&self, id: &VenueId) -> Result<Option<(Venue, Option<&'a Activity>)>> {
        let listing = self.listings.iter().find(|listing| listing.id == *id);
        let listed_activity = listing.and_then(|listing| self.listed_activity(listing));
        let Some(place) = self.region.features()?.find(&id.0) else {
            return Ok(listing.map(|listing| (listing.to_venue(), listed_activity)));
        };
        let tags = unpack(place.packed_tags);
        let tags = Tags(&tags);
        let mut venue = self.mapped_venue(place, tags, listing)?;
        let activity = self
            .mapped_activity(place.feature, tags)
            .or(listed_activity);
        if let Some(activity) = activity {
            keep_to_the_kitchen(&mut venue, activity, tags);
        }
        Ok(Some((venue, activity)))
    }

    /// The venue that a search result stands for: one at that spot whose name begins its label.
    pub fn named_at(&self, point: Point, label: &str) -> Result<Option<Venue>> {
        let Some(id) = self.id_named_at(point, label)? else {
            return Ok(None);
        };
        Ok(self.find(&id)?.map(|(venue, _)| venue))
    }

    fn id_named_at(&self, point: Point, label: &str) -> Result<Option<VenueId>> {
        let around = Bounds::within(TWIN_DISTANCE, point);
        for place in self.region.features()?.within(around, |_| true) {
            if let Some(name) = Tags(&unpack(place.packed_tags)).get("name")
                && label.starts_with(name)
            {
                return Ok(Some(VenueId(place.feature.id())));
            }
        }
        let listing = self.listings.iter().find(|listing| {
            around.meets(Bounds::of([listing.point])) && label.starts_with(&listing.name)
        });
        Ok(listing.map(|listing| listing.id.clone()))
    }

    fn is_candidate(
        &self,
        activity: &Activity,
        feature: &Feature,
        tags: Tags<'_>,
        listing: Option<&Listing>,
    ) -> bool {
        let is_listed_for_it = listing.is_some_and(|listing| listing.offers(activity));
        let has_shut = listing.is_some_and(|listing| listing.has_shut);
        let suits = is_listed_for_it || activity.suits(tags, feature.square_meters);
        if activity.is_for_adults {
            return suits && !has_shut && self.catalogue.can_be_named(tags);
        }
        suits && !has_shut && !self.catalogue.rules_out(tags)
    }

    /// Whether a way comes as close to `point` as the activity asks.
    fn is_reachable(&self, activity: &Activity, point: Point) -> Result<bool> {
        let Some(farthest) = activity.farthest_from_way else {
            return Ok(true);
        };
        let distance = self.region.router()?.roads().distance_to_road(point);
        Ok(distance.is_some_and(|distance| distance <= farthest))
    }

    fn listed_activity(&self, listing: &Listing) -> Option<&'a Activity> {
        self.catalogue
            .all_activities()
            .find(|activity| listing.offers(activity))
    }

    /// Of the activities that a feature suits, one that is named like its kind comes first.
    fn mapped_activity(&self, feature: &Feature, tags: Tags<'_>) -> Option<&'a Activity> {
        let kind = tags.first(&["amenity", "leisure", "tourism"]);
        let kind = words::plain(kind.unwrap_or_default());
        let suits = |activity: &&Activity| {
            activity.same_venues_as.is_none() && activity.suits(tags, feature.square_meters)
        };
        let basic = self.catalogue.activities().filter(suits);
        basic
            .min_by_key(|activity| !activity.goes_by(&kind))
            .or_else(|| self.catalogue.all_activities().find(suits))
    }

    fn mapped_venue(
        &self,
        place: MappedPlace<'_>,
        tags: Tags<'_>,
        listing: Option<&Listing>,
    ) -> Result<Venue> {
        let feature = place.feature;
        let kinds: Vec<String> = KIND_KEYS
            .iter()
            .filter_map(|key| tags.get(key))
            .map(words::plain)
            .collect();
        let name = match tags.get("name") {
            Some(name) => name.into(),
            None => self.describe_unnamed(&kinds, feature.point)?,
        };
        let mut venue = Venue::new(VenueId(feature.id()), name, feature.point);
        venue.hours = match tags.get("opening_hours") {
            Some(hours) => Some(Hours::new(hours)),
            None => hours_of_access(tags),
        };
        let (meets, fails) = self.catalogue.needs_shown(tags);
        venue.meets = meets;
        venue.fails = fails;
        venue.traits = tags.list("cuisine").map(words::plain).collect();
        venue.cuisines = venue.traits.len();
        venue.traits.extend(kinds);
        if let Some(street) = tags.get("addr:street") {
            let number = tags.get("addr:housenumber").unwrap_or_default();
            venue.address = Some(self.region.about().address(street, number));
        }
        venue.setting = setting_of(tags, self.region.features()?, self.catalogue);
        venue.appeal = Appeal::of(&Signals {
            tags,
            square_meters: feature.square_meters,
            is_refreshment: venue.setting.is_refreshment,
            neighbours: place.neighbours as usize,
            is_a_part: venue.setting.is_a_part,
            is_off_the_paths: self.is_off_the_paths(feature, &venue)?,
        });
        if let Some(listing) = listing {
            listing.inform(&mut venue);
        }
        Ok(venue)
    }

    /// The middle of a large place may be far from its paths.
    fn is_off_the_paths(&self, feature: &Feature, venue: &Venue) -> Result<bool> {
        if venue.setting.is_refreshment || feature.square_meters >= HECTARE {
            return Ok(false);
        }
        Ok(!self.region.router()?.roads().is_near_a_way(feature.point))
    }

    /// `Playground near Elm Street`.
    fn describe_unnamed(&self, kinds: &[String], point: Point) -> Result<String> {
        let language = Language::english();
        let kind = match kinds.first() {
            Some(kind) => words::capitalised(kind),
            None => tr!(language, "venue-of-no-kind"),
        };
        Ok(match self.region.router()?.roads().street_near(point) {
            Some(street) => tr!(language, "venue-unnamed", kind = kind, street = street),
            None => kind,
        })
    }
}

/// So that the same one of two twins is kept, wherever the area's edge falls.
fn with_room_for_twins(area: Bounds) -> Bounds {
    if area == Bounds::EVERYWHERE {
        area
    } else {
        area.widened(TWIN_DISTANCE * 2.0)
    }
}

/// Those of a garden that the public may enter `permissive @ (12:00-14:30)`.
fn hours_of_access(tags: Tags<'_>) -> Option<Hours> {
    let (access, condition) = tags.get("access:conditional")?.split_once('@')?;
    if !["yes", "permissive"].contains(&access.trim()) {
        return None;
    }
    let hours = condition.trim_matches([' ', '(', ')']);
    Hours::try_from(hours.to_owned()).ok()
}

/// A meal is within the kitchen's hours.
fn keep_to_the_kitchen(venue: &mut Venue, activity: &Activity, tags: Tags<'_>) {
    if activity.is("restaurant")
        && let Some(kitchen) = tags.get("opening_hours:kitchen")
        && let Ok(hours) = Hours::try_from(kitchen.to_owned())
    {
        venue.hours = Some(hours);
    }
}

/// Venues in the order in which they came, with one of each pair of twins.
#[derive(Default)]
struct DistinctVenues {
    venues: Vec<Venue>,
    indices_by_name: HashMap<String, Vec<usize>>,
}

impl DistinctVenues {
    fn within(mut self, area: Bounds) -> Vec<Venue> {
        self.venues.retain(|venue| area.contains(venue.point));
        self.venues
    }

    /// The first of two twins is kept, unless the second has imported data.
    fn add(&mut self, venue: Venue, is_listed: bool) {
        let around = Bounds::within(TWIN_DISTANCE * 2.0, venue.point);
        let namesakes = self.indices_by_name.entry(venue.name.clone()).or_default();
        let twin = namesakes
            .iter()
            .filter(|index| around.contains(self.venues[**index].point))
            .find(|index| self.venues[**index].point.distance_to(venue.point) < TWIN_DISTANCE);
        match twin {
            Some(index) if is_listed => self.venues[*index] = venue,
            Some(_) => {}
            None => {
                namesakes.push(self.venues.len());
                self.venues.push(venue);
            }
        }
    }
}
