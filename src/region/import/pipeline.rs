//! The steps of an import, from reading the map to writing the region.

use std::collections::HashMap;
use std::mem;
use std::path::Path;

use opening_hours::localization::{Coordinates, Country};

use super::progress::Progress;
use super::scan::Scan;
use super::{areas, edges, hills, terrain};
use crate::base::array_file::{Writer, replace_file};
use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::region::about::About;
use crate::region::elevation::Elevation;
use crate::region::features::{FeatureDraft, Features};
use crate::region::file::{FORMAT, POINT_IDS_SECTION};
use crate::region::osm::MapFile;
use crate::region::recipe::{Circle, Recipe};
use crate::region::scenery::Scenery;
use crate::travel::roads::{EdgeDraft, Roads};

/// The sides of a cell of about a square kilometre, in ten-millionths of a degree.
const SPOT_LAT_E7: i32 = 100_000;
const SPOT_LON_E7: i32 = 150_000;

/// Reads `map` and replaces `target` with the region. On any failure `target` is left as it was.
pub fn import(map: &Path, recipe: Recipe, target: &Path, progress: Progress<'_>) -> Result<About> {
    let mut scan = Scan::read(&mut MapFile::new(map), recipe.cut, progress)?;

    progress("Joining roads");
    let sketches = areas::settle(&mut scan);
    let states = scan.borders.trace(&scan.nodes);
    // Taking the ways and nodes frees their memory as soon as they are cut.
    let mut edges = edges::cut(&mem::take(&mut scan.roads), &mem::take(&mut scan.nodes));
    require_roads(&edges, map, recipe.cut)?;
    let scenery = Scenery::build(sketches, scan.cover_names.to_texts());
    let bounds = EdgeDraft::bounds_of(&edges);

    let mut edges_with_elevation = 0;
    if !recipe.elevation.is_empty() {
        progress("Measuring hills");
        let elevation = Elevation::read(&recipe.elevation, bounds)?;
        edges_with_elevation = hills::add_climbs(&mut edges, &elevation);
        terrain::tag_outdoor_places(&mut scan.features, &elevation);
    }

    progress("Preparing routes and names");
    let centre = find_centre(&scan.features, &edges).unwrap_or(bounds.centre());
    let country = country_at(centre);
    let about = About {
        zone: zone_at(centre),
        state: states.holding(centre, country.as_deref(), &scan.features),
        country,
        bounds,
        centre,
        edges: edges.len(),
        edges_with_elevation,
        places: scan.features.len(),
        addresses: scan.names.house_count(),
        recipe,
    };
    scan.names.place_streets(&edges, &scan.road_names);
    let road_names = scan.road_names.to_texts();
    let (built, gazetteer) = rayon::join(|| Roads::build(edges, road_names), || scan.names.build());

    progress("Writing the region");
    replace_file(target, |file| {
        let mut file = Writer::new(file)?;
        built.roads.write(&mut file)?;
        file.lists(POINT_IDS_SECTION, &built.point_ids)?;
        Features::build(scan.features).write(&mut file)?;
        gazetteer.write(&mut file)?;
        scenery.write(&mut file)?;
        file.finish(FORMAT, &about)
    })?;
    Ok(about)
}

fn require_roads(edges: &[EdgeDraft], map: &Path, cut: Option<Circle>) -> Result<()> {
    if edges.iter().any(|draft| draft.edge.open != 0) {
        return Ok(());
    }
    let map = map.display();
    match cut {
        Some(Circle { centre, .. }) => {
            refuse!("{map} has no roads near {centre}. Check --around: latitude comes first.")
        }
        None => refuse!(
            "{map} has no roads that can be travelled. \
             It may be cut short or filtered: use a whole extract."
        ),
    }
}

/// Where the shops and amenities are thickest or, on a map with none, the roads.
fn find_centre(features: &[FeatureDraft], edges: &[EdgeDraft]) -> Option<Point> {
    let shops = features
        .iter()
        .filter(|draft| is_shop_or_amenity(&draft.packed_tags))
        .map(|draft| draft.feature.point);
    busiest_spot(shops).or_else(|| busiest_spot(edges.iter().map(EdgeDraft::first_point)))
}

fn is_shop_or_amenity(packed_tags: &str) -> bool {
    packed_tags.contains("amenity\0") || packed_tags.contains("shop\0")
}

/// The middle of the square kilometre or so that holds the most points.
fn busiest_spot(points: impl Iterator<Item = Point>) -> Option<Point> {
    let mut cells: HashMap<(i32, i32), Vec<Point>> = HashMap::new();
    for point in points {
        let cell = (point.lat_e7 / SPOT_LAT_E7, point.lon_e7 / SPOT_LON_E7);
        cells.entry(cell).or_default().push(point);
    }
    let (_, busiest) = cells
        .into_iter()
        .max_by_key(|(cell, points)| (points.len(), *cell))?;
    let middle = Point::mean(busiest.iter().copied())?;
    middle.nearest(busiest)
}

fn zone_at(point: Point) -> String {
    let finder = tzf_rs::EmbeddedFinder::new();
    finder.get_tz_name(point.lon(), point.lat()).into()
}

fn country_at(point: Point) -> Option<String> {
    let coordinates = Coordinates::new(point.lat(), point.lon())?;
    let country = Country::try_from_coords(coordinates)?;
    Some(country.iso_code().into())
}
