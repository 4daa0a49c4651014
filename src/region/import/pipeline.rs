//! The steps of an import, from reading the map to writing the region.
//!
//! Each part is written, and its memory freed, before the next is made.

use std::collections::HashMap;
use std::fs::File;
use std::io;
use std::mem;
use std::path::Path;

use opening_hours::localization::{Coordinates, Country};

use super::areas::AreaSettler;
use super::edges::{self, EdgeDraft};
use super::progress::{ImportClock, ImportStep, Progress};
use super::scan::Scan;
use super::{hills, terrain};
use crate::base::array_file::{Lists, Writer, folder_for, replace_file};
use crate::base::error::{FileContext, Result, refuse};
use crate::base::geo::Point;
use crate::region::about::About;
use crate::region::elevation::Elevation;
use crate::region::features::FeatureDraft;
use crate::region::file::{FORMAT, POINT_IDS_SECTION};
use crate::region::osm::MapFile;
use crate::region::recipe::{Circle, Recipe};
use crate::region::scenery::Sketches;
use crate::region::writing::{write_places, write_roads};
use crate::travel::roads::{RoadParts, Roads};

/// The sides of a cell of about a square kilometre, in ten-millionths of a degree.
const SPOT_LAT_E7: i32 = 100_000;
const SPOT_LON_E7: i32 = 150_000;

/// A map that has been read, and is yet to be written.
pub struct RegionDraft<'a> {
    pub about: About,
    scan: Scan,
    sketches: Sketches,
    edges: Vec<EdgeDraft>,
    clock: ImportClock<'a>,
}

/// Reads `map` and replaces `target` with the region. On any failure `target` is left as it was.
#[cfg(test)]
pub fn import(map: &Path, recipe: Recipe, target: &Path, progress: Progress<'_>) -> Result<()> {
    RegionDraft::read(map, recipe, target, progress)?.save(target)
}

impl<'a> RegionDraft<'a> {
    /// What is too large for memory waits beside `target`.
    pub fn read(map: &Path, recipe: Recipe, target: &Path, progress: Progress<'a>) -> Result<Self> {
        let clock = ImportClock::start(progress);
        let (mut scan, sketches) = scan_all(map, recipe.cut, target, &clock)?;

        clock.begin(ImportStep::JoiningRoads);
        scan.nodes.keep_those_of_ways();
        let states = scan.borders.trace(&scan.nodes);
        let mut edges = edges::cut(&mem::take(&mut scan.roads), &mem::take(&mut scan.nodes));
        require_roads(&edges, map, recipe.cut)?;
        let bounds = EdgeDraft::bounds_of(&edges);

        let mut edges_with_elevation = 0;
        if !recipe.elevation.is_empty() {
            progress("Measuring hills");
            let elevation = Elevation::read(&recipe.elevation, bounds)?;
            edges_with_elevation = hills::add_climbs(&mut edges, &elevation);
            terrain::tag_outdoor_places(&mut scan.features, &elevation);
        }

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
            converted_from: None,
        };
        Ok(Self {
            about,
            scan,
            sketches,
            edges,
            clock,
        })
    }

    /// On any failure `target` is left as it was.
    pub fn save(self, target: &Path) -> Result<()> {
        replace_file(target, |file| self.write(file))
    }

    fn write(self, file: &File) -> io::Result<()> {
        let Self {
            about,
            mut scan,
            sketches,
            edges,
            clock,
        } = self;
        let mut file = Writer::new(file)?;
        scan.names.place_streets(&edges, &scan.road_names);
        let point_ids = edges.iter().map(|draft| &draft.point_ids[..]);
        file.each_list(POINT_IDS_SECTION, point_ids)?;
        let parts = RoadParts {
            turn_rules: scan.restrictions.turn_rules(&edges),
            signs: scan.timed_roads.signs(&edges),
            names: scan.road_names.to_texts(),
            edges: edges.iter().map(|draft| draft.edge).collect(),
            shapes: Lists::from_lists(edges.into_iter().map(|draft| draft.shape)),
        };
        write_places(mem::take(&mut scan.features), about.centre, &mut file)?;
        mem::take(&mut scan.names).build().write(&mut file)?;
        sketches.write(&scan.cover_names.to_texts(), &mut file)?;
        drop(scan);

        clock.begin(ImportStep::PreparingRoutes);
        let roads = Roads::build(parts);
        clock.begin(ImportStep::TimingRoutes);
        write_roads(&roads, &mut file)?;
        file.finish(FORMAT, &about)
    }
}

fn scan_all(
    map: &Path,
    cut: Option<Circle>,
    target: &Path,
    clock: &ImportClock<'_>,
) -> Result<(Scan, Sketches)> {
    let mut map = MapFile::new(map);
    let (mut scan, streets) = Scan::read(&mut map, cut, clock)?;
    clock.begin(ImportStep::ReadingShapes);
    let sketches = folder_for(target).and_then(Sketches::in_folder);
    let mut settler = AreaSettler::new(&scan, sketches.while_trying("write", target)?);
    for area in mem::take(&mut scan.areas) {
        settler.settle(&mut scan, area);
    }
    scan.read_way_areas(&mut map, &streets, |scan, area| settler.settle(scan, area))?;
    let sketches = settler.finish(&mut scan).while_trying("write", target)?;
    Ok((scan, sketches))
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
