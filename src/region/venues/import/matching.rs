//! Decides which venue each imported row is about, by name and distance.

use std::collections::HashMap;

use md5::{Digest, Md5};
use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::{Entry, Spot};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::words;
use crate::region::Region;
use crate::region::tags::{Tags, unpack};
use crate::region::venues::{ActivityCatalogue, Listing, VenueId};

/// How far a row may be from a small venue of the same name. A large one's own size is added.
const MATCH_METERS: f64 = 150.0;
const LARGEST_METERS: f64 = 2000.0;
/// Words that one source adds to a name and another leaves out.
const GENERIC: [&str; 16] = [
    "the",
    "and",
    "cafe",
    "restaurant",
    "ristorante",
    "pizzeria",
    "bar",
    "pub",
    "grill",
    "coffee",
    "bistro",
    "kitchen",
    "company",
    "co",
    "inc",
    "park",
];

#[derive(Debug, Default)]
pub struct Report {
    pub matched: usize,
    pub added: usize,
    pub rejected: Vec<(Spot, String)>,
    /// How many listings are new or different.
    pub changed: usize,
}

struct Mapped {
    id: VenueId,
    names: Vec<String>,
    point: Point,
    reach: f64,
    is_candidate: bool,
}

/// Merges `entries` into `listings`. Doing it twice is the same as doing it once.
pub fn merge(
    entries: Vec<Entry>,
    listings: &mut Vec<Listing>,
    region: &Region,
    catalogue: &ActivityCatalogue,
) -> Result<Report> {
    let (map, roads, before) = (
        mapped_venues(region, catalogue)?,
        region.router()?.roads(),
        listings.clone(),
    );
    let mut position: HashMap<VenueId, usize> = (0..)
        .zip(listings.iter())
        .map(|(index, listing)| (listing.id.clone(), index))
        .collect();
    let is_on_map = |point: Point| {
        Bounds::around(point, LARGEST_METERS).meets(region.about().bounds)
            && roads.meters_to_road(point).is_some()
    };
    let mut report = Report::default();
    for (spot, row) in entries {
        let placed = row.and_then(|mut listing| {
            if !is_on_map(listing.point) {
                let swapped = Point::from_degrees(listing.point.lon(), listing.point.lat())
                    .is_some_and(is_on_map);
                return Err(if swapped {
                    "its latitude and longitude are swapped"
                } else {
                    "it is outside the region"
                }
                .into());
            }
            let mapped = best_match(&map, &listing);
            if mapped.is_none()
                && !catalogue
                    .activities()
                    .any(|activity| listing.offers(activity))
            {
                let kinds = words::clipped(&listing.kinds.join(", "), 40);
                let lack = if kinds.is_empty() {
                    "it names no activity".into()
                } else {
                    format!("\"{kinds}\" is no known activity")
                };
                return Err(format!("it matches no mapped venue, and {lack}"));
            }
            listing.id = mapped.map_or_else(|| own_id(&listing), |mapped| mapped.id.clone());
            Ok((listing, mapped.is_some()))
        });
        match placed {
            Err(cause) => report.rejected.push((spot, cause)),
            Ok((listing, is_mapped)) => {
                *if is_mapped {
                    &mut report.matched
                } else {
                    &mut report.added
                } += 1;
                match position.get(&listing.id) {
                    // Of two records for one venue, such as an old owner's and a new one's, the one in business holds.
                    Some(index)
                        if listing.has_shut
                            && !listings[*index].has_shut
                            && listings[*index].point != listing.point => {}
                    Some(index) => listings[*index].update(listing),
                    None => {
                        position.insert(listing.id.clone(), listings.len());
                        listings.push(listing);
                    }
                }
            }
        }
    }
    report.changed = (0..listings.len())
        .filter(|index| before.get(*index) != listings.get(*index))
        .count();
    Ok(report)
}

/// The same for the same name at the same spot, to about a metre.
fn own_id(listing: &Listing) -> VenueId {
    let digest = Md5::digest(format!(
        "{} {:.5} {:.5}",
        words::plain(&listing.name),
        listing.point.lat(),
        listing.point.lon()
    ));
    VenueId(format!("x{}", &format!("{digest:x}")[..12]))
}

fn mapped_venues(
    region: &Region,
    catalogue: &ActivityCatalogue,
) -> Result<RTree<GeomWithData<[f64; 2], Mapped>>> {
    let named = region.features()?.iter().filter_map(|(feature, packed)| {
        let tags = unpack(packed);
        let names: Vec<String> = ["name", "name:en", "alt_name", "official_name"]
            .iter()
            .filter_map(|key| Tags(&tags).get(key))
            .map(words::plain)
            .collect();
        let reach = (MATCH_METERS + f64::from(feature.square_meters).sqrt()).min(LARGEST_METERS);
        let is_candidate = !names.is_empty()
            && catalogue
                .activities()
                .any(|activity| activity.suits(Tags(&tags), feature.square_meters));
        let mapped = Mapped {
            id: VenueId(feature.id()),
            names,
            point: feature.point,
            reach,
            is_candidate,
        };
        (!mapped.names.is_empty())
            .then(|| GeomWithData::new([feature.point.lon(), feature.point.lat()], mapped))
    });
    Ok(RTree::bulk_load(named.collect()))
}

fn best_match<'a>(
    map: &'a RTree<GeomWithData<[f64; 2], Mapped>>,
    listing: &Listing,
) -> Option<&'a Mapped> {
    let name = words::plain(&listing.name);
    let scored = map
        .locate_in_envelope(&Bounds::around(listing.point, LARGEST_METERS).envelope())
        .filter_map(|found| {
            let (mapped, meters) = (&found.data, found.data.point.meters_to(listing.point));
            let difference = mapped
                .names
                .iter()
                .filter(|_| meters <= mapped.reach)
                .filter_map(|other| name_difference(&name, other))
                .min()?;
            // A bus shelter or a car park may bear a venue's name: only the very same name will do for those.
            (mapped.is_candidate || difference == 0).then_some((
                (!mapped.is_candidate, difference, meters as u32, &mapped.id),
                mapped,
            ))
        });
    scored
        .min_by_key(|(order, _)| *order)
        .map(|(_, mapped)| mapped)
}

/// 0 for the same name, more for a looser likeness, and `None` for different names.
fn name_difference(a: &str, b: &str) -> Option<u8> {
    let core = |name: &str| {
        name.split(' ')
            .filter(|word| !GENERIC.contains(word))
            .map(words::full)
            .collect::<Vec<_>>()
    };
    let digits = |name: &str| {
        name.chars()
            .filter(char::is_ascii_digit)
            .collect::<String>()
    };
    let (core_a, core_b) = (core(a), core(b));
    let (short, long) = if core_a.len() <= core_b.len() {
        (&core_a, &core_b)
    } else {
        (&core_b, &core_a)
    };
    if words::squashed(a) == words::squashed(b) {
        Some(0)
    } else if short.is_empty() || digits(a) != digits(b) {
        None
    } else if short.concat() == long.concat() {
        Some(1)
    } else if strsim::osa_distance(&short.concat(), &long.concat()) <= short.concat().len() / 7 {
        Some(2)
    } else {
        (short.concat().len() >= 6 && long.starts_with(short)).then_some(3)
    }
}
