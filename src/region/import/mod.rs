//! Builds a region file from an OpenStreetMap file.

mod areas;
mod edges;
mod hills;
mod names;
mod scan;
mod streets;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::elevation::Elevation;
use super::features::Features;
use super::osm::Source;
use super::scenery::Scenery;
use super::{About, FORMAT};
use crate::base::array_file::{Writer, replace_file};
use crate::base::error::{Result, refuse};
use crate::base::geo::{Bounds, Point};
use crate::travel::roads::Roads;

/// Told the name of each step as it begins.
pub type Progress<'a> = &'a dyn Fn(&str);

/// The part of a large file to keep. Ways that cross its edge are kept whole.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Circle {
    pub centre: Point,
    pub meters: f64,
}

impl Circle {
    fn holds(self, point: Point) -> bool {
        self.centre.meters_to(point) <= self.meters
    }
}

/// How a region is made. It is stored with the region, so that an update makes it the same way.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    /// The map's path or URL.
    pub source: String,
    /// The name that was looked up to find that.
    #[serde(default)]
    pub asked_as: Option<String>,
    pub cut: Option<Circle>,
    pub elevation: Vec<PathBuf>,
}

impl Recipe {
    /// The whole map, with no hills.
    pub fn of(source: &str) -> Self {
        Self {
            source: source.into(),
            ..Self::default()
        }
    }
}

/// Reads `map` and replaces `target` with the region. On any failure `target` is left as it was.
pub fn import(map: &Path, recipe: Recipe, target: &Path, progress: Progress<'_>) -> Result<About> {
    let mut scan = scan::Scan::read(&mut Source::new(map), recipe.cut, progress)?;
    progress("Joining roads");
    let sketches = areas::settle(&mut scan);
    let mut stretches = edges::cut(
        &std::mem::take(&mut scan.roads),
        &std::mem::take(&mut scan.nodes),
    );
    if !stretches.iter().any(|stretch| stretch.edge.open != 0) {
        match recipe.cut {
            Some(circle) => {
                refuse!(
                    "{} has no roads near {}. Check --around: latitude comes first.",
                    map.display(),
                    circle.centre
                )
            }
            None => refuse!(
                "{} has no roads that can be travelled. It may be cut short or filtered: use a whole extract.",
                map.display()
            ),
        }
    }
    let scenery = Scenery::build(sketches, scan.cover_names.to_texts());
    let bounds = Bounds::of(
        stretches
            .iter()
            .flat_map(|stretch| stretch.shape.iter().copied()),
    );
    let mut hilly_edges = 0;
    if !recipe.elevation.is_empty() {
        progress("Measuring hills");
        let elevation = Elevation::read(&recipe.elevation, bounds)?;
        hilly_edges = hills::add_climbs(&mut stretches, &elevation);
        hills::add_terrain(&mut scan.features, &elevation);
    }

    progress("Preparing routes and names");
    let shops = scan
        .features
        .iter()
        .filter(|(_, tags)| tags.contains("amenity\0") || tags.contains("shop\0"))
        .map(|(feature, _)| feature.point);
    let centre = busiest_spot(shops)
        .or_else(|| busiest_spot(stretches.iter().map(|stretch| stretch.shape[0])))
        .unwrap_or(bounds.centre());
    let about = About {
        zone: tzf_rs::EmbeddedFinder::new()
            .get_tz_name(centre.lon(), centre.lat())
            .into(),
        country: opening_hours::localization::Coordinates::new(centre.lat(), centre.lon())
            .and_then(opening_hours::localization::Country::try_from_coords)
            .map(|country| country.iso_code().into()),
        bounds,
        centre,
        edges: stretches.len(),
        edges_with_elevation: hilly_edges,
        places: scan.features.len(),
        addresses: scan.names.house_count(),
        recipe,
    };
    scan.names.place_streets(&stretches, &scan.road_names);
    let road_names = scan.road_names.to_texts();
    let ((roads, point_ids), gazetteer) = rayon::join(
        || Roads::build(stretches, road_names),
        || scan.names.build(),
    );

    progress("Writing the region");
    replace_file(target, |file| {
        let mut file = Writer::new(file)?;
        roads.write(&mut file)?;
        file.lists("roads.point_ids", &point_ids)?;
        Features::build(scan.features).write(&mut file)?;
        gazetteer.write(&mut file)?;
        scenery.write(&mut file)?;
        file.finish(FORMAT, &about)
    })?;
    Ok(about)
}

/// The middle of the square kilometre or so that holds the most points.
fn busiest_spot(points: impl Iterator<Item = Point>) -> Option<Point> {
    let mut cells: HashMap<(i32, i32), Vec<Point>> = HashMap::new();
    points.for_each(|point| {
        cells
            .entry((point.lat_e7 / 100_000, point.lon_e7 / 150_000))
            .or_default()
            .push(point)
    });
    let (_, busiest) = cells
        .into_iter()
        .max_by_key(|(cell, points)| (points.len(), *cell))?;
    Point::mean(busiest.iter().copied())?.nearest(busiest)
}
