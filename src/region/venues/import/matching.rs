//! Finds the known venues that an imported one may be, by name and distance.

use std::collections::HashMap;

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::likeness::{NameLikeness, name_key};
use crate::base::geo::{Bounds, Point};
use crate::base::tags::{Tags, unpack};
use crate::base::units::Meters;
use crate::base::words;
use crate::region::features::{Feature, Features};
use crate::region::venues::{Activity, ActivityCatalogue, Listing, VenueId};

/// How far a record may be from a small venue of the same name. A large one's own size is added.
const SHORTEST_REACH: Meters = Meters(150.0);
pub const LONGEST_REACH: Meters = Meters(2000.0);
/// Two features of one name this close are one venue, mapped both as a point and as a building.
const TWIN_DISTANCE: Meters = Meters(60.0);
/// Translations count too.
const NAME_KEYS: [&str; 4] = ["name", "alt_name", "official_name", "int_name"];

/// The box within which a venue can be matched, with its index.
type ReachBox = GeomWithData<Rectangle<[f64; 2]>, usize>;

/// A region's named features, and the venues that imports have added to them.
pub struct VenueMatcher<'a> {
    catalogue: &'a ActivityCatalogue,
    venues: Vec<KnownVenue<'a>>,
    by_position: RTree<ReachBox>,
    by_name_key: HashMap<String, Vec<usize>>,
}

impl<'a> VenueMatcher<'a> {
    pub fn new(
        features: &'a Features,
        listings: &[Listing],
        catalogue: &'a ActivityCatalogue,
    ) -> Self {
        let mut matcher = Self {
            catalogue,
            venues: Vec::new(),
            by_position: RTree::new(),
            by_name_key: HashMap::new(),
        };
        let mapped = features
            .iter()
            .filter_map(|place| KnownVenue::mapped(place.feature, place.packed_tags));
        let unmapped = listings
            .iter()
            .filter(|listing| !listing.kinds.is_empty() && features.find(&listing.id.0).is_none())
            .map(KnownVenue::unmapped);
        let boxes = mapped.chain(unmapped).map(|venue| matcher.push(venue));
        matcher.by_position = RTree::bulk_load(boxes.collect());
        matcher
    }

    pub fn add(&mut self, listing: &Listing) {
        let reach = self.push(KnownVenue::unmapped(listing));
        self.by_position.insert(reach);
    }

    fn push(&mut self, venue: KnownVenue<'a>) -> ReachBox {
        let index = self.venues.len();
        for name in &venue.names {
            let namesakes = self.by_name_key.entry(name_key(name)).or_default();
            if namesakes.last() != Some(&index) {
                namesakes.push(index);
            }
        }
        let reach = Bounds::within(venue.reach, venue.point).envelope();
        self.venues.push(venue);
        GeomWithData::new(Rectangle::from_aabb(reach), index)
    }

    /// Those of a like name within reach, the best first.
    pub fn near(&self, name: &str, point: Point) -> Vec<VenueMatch<'_>> {
        let name = words::plain(name);
        let mut matches: Vec<VenueMatch<'_>> = self
            .reaching(point)
            .filter_map(|venue| self.compare(venue, &name))
            .collect();
        matches.sort_by_key(|found| {
            let whole_meters_away = found.venue.point.distance_to(point).0 as u32;
            let id = &found.venue.id;
            (!found.is_basic(), found.likeness, whole_meters_away, id)
        });
        matches
    }

    /// Those anywhere whose name is the same but for generic words.
    pub fn named(&self, name: &str) -> Vec<VenueMatch<'_>> {
        let name = words::plain(name);
        let indices = self.by_name_key.get(&name_key(&name));
        let namesakes = indices.into_iter().flatten();
        namesakes
            .filter_map(|index| self.compare(&self.venues[*index], &name))
            .collect()
    }

    /// A bare listing for the venue, and for each other feature that is the same place.
    pub fn with_twins(&self, venue: &KnownVenue<'_>) -> Vec<Listing> {
        self.reaching(venue.point)
            .filter(|other| other.is_twin_of(venue))
            .map(KnownVenue::bare_listing)
            .collect()
    }

    fn reaching(&self, point: Point) -> impl Iterator<Item = &KnownVenue<'a>> {
        let spot = AABB::from_point([point.lon(), point.lat()]);
        self.by_position
            .locate_in_envelope_intersecting(&spot)
            .map(|found| &self.venues[found.data])
            .filter(move |venue| venue.point.distance_to(point) <= venue.reach)
    }

    fn compare<'b>(&'b self, venue: &'b KnownVenue<'_>, name: &str) -> Option<VenueMatch<'b>> {
        let likeness = venue
            .names
            .iter()
            .filter_map(|own| NameLikeness::of(name, own))
            .min()?;
        Some(VenueMatch {
            venue,
            likeness,
            activities: venue.activities(self.catalogue),
        })
    }
}

pub struct VenueMatch<'a> {
    pub venue: &'a KnownVenue<'a>,
    pub likeness: NameLikeness,
    /// Those that the venue suits. A bus shelter or a car park may bear a venue's name.
    pub activities: Vec<&'a Activity>,
}

impl VenueMatch<'_> {
    pub fn is_basic(&self) -> bool {
        self.activities.iter().any(|activity| activity.is_basic)
    }

    pub fn has_same_name(&self) -> bool {
        self.likeness == NameLikeness::Same
    }
}

pub struct KnownVenue<'a> {
    pub id: VenueId,
    pub point: Point,
    name: String,
    /// In plain words.
    names: Vec<String>,
    reach: Meters,
    origin: VenueOrigin<'a>,
}

enum VenueOrigin<'a> {
    Map {
        packed_tags: &'a str,
        square_meters: u32,
    },
    Import {
        kinds: Vec<String>,
    },
}

impl<'a> KnownVenue<'a> {
    fn mapped(feature: &Feature, packed_tags: &'a str) -> Option<Self> {
        let tags = unpack(packed_tags);
        let names: Vec<&str> = Tags(&tags)
            .iter()
            .filter(|(key, _)| NAME_KEYS.contains(key) || key.starts_with("name:"))
            .map(|(_, name)| name)
            .collect();
        let name = Tags(&tags).get("name").or(names.first().copied())?;
        let square_meters = feature.square_meters;
        let width = Meters(f64::from(square_meters).sqrt());
        Some(Self {
            id: VenueId(feature.id()),
            point: feature.point,
            name: name.into(),
            names: names.into_iter().map(words::plain).collect(),
            reach: (SHORTEST_REACH + width).min(LONGEST_REACH),
            origin: VenueOrigin::Map {
                packed_tags,
                square_meters,
            },
        })
    }

    fn unmapped(listing: &Listing) -> Self {
        Self {
            id: listing.id.clone(),
            point: listing.point,
            name: listing.name.clone(),
            names: vec![words::plain(&listing.name)],
            reach: SHORTEST_REACH,
            origin: VenueOrigin::Import {
                kinds: listing.kinds.clone(),
            },
        }
    }

    pub fn is_mapped(&self) -> bool {
        matches!(self.origin, VenueOrigin::Map { .. })
    }

    pub fn is_twin_of(&self, other: &KnownVenue<'_>) -> bool {
        self.name == other.name && self.point.distance_to(other.point) < TWIN_DISTANCE
    }

    fn bare_listing(&self) -> Listing {
        Listing {
            id: self.id.clone(),
            ..Listing::new(&self.name, self.point)
        }
    }

    fn activities<'b>(&self, catalogue: &'b ActivityCatalogue) -> Vec<&'b Activity> {
        let all = catalogue.all_activities();
        match &self.origin {
            VenueOrigin::Map {
                packed_tags,
                square_meters,
            } => {
                let tags = unpack(packed_tags);
                all.filter(|activity| activity.suits(Tags(&tags), *square_meters))
                    .collect()
            }
            VenueOrigin::Import { kinds } => all
                .filter(|activity| kinds.iter().any(|kind| activity.goes_by(kind)))
                .collect(),
        }
    }
}
