//! Reads what a region needs out of a map file, in one pass for each kind of element.
//!
//! Relations say which ways matter and ways say which nodes do, so they are read in that order, and nothing else is
//! kept. Extracts refer to nodes and ways that they lack; those are simply missing here.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use rayon::prelude::*;

use super::names::{Names, Naming};
use super::{Circle, Progress};
use crate::base::array_file::Interner;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::region::features::{self, Feature};
use crate::region::osm::{Element, Kind, Source};
use crate::region::rules::{NodeRule, RoadRule};
use crate::region::scenery::Cover;
use crate::region::tags::Tags;

pub struct RoadWay {
    pub id: i64,
    pub refs: Range<usize>,
    pub name: u32,
    pub rule: RoadRule,
}

/// A way or relation that is drawn, named or could be a venue.
pub struct Thing {
    pub kind: Kind,
    pub id: i64,
    pub outline: Outline,
    pub cover: Option<(Cover, u32)>,
    pub naming: Option<Box<Naming>>,
    pub venue_tags: Option<Box<str>>,
}

pub enum Outline {
    Way(Range<usize>),
    /// Member ways, and whether each is an inner ring.
    Ways(Vec<(i64, bool)>),
}

/// The nodes that kept ways use, in order of id.
#[derive(Default)]
pub struct Nodes {
    pub ids: Vec<i64>,
    points: Vec<Point>,
    pub rules: Vec<NodeRule>,
    /// The nodes of all kept ways, end to end, as positions in the lists above.
    pub refs: Vec<u32>,
}

const MISSING: Point = Point {
    lat_e7: i32::MIN,
    lon_e7: i32::MIN,
};

impl Nodes {
    pub fn point(&self, node: u32) -> Option<Point> {
        Some(self.points[node as usize]).filter(|point| *point != MISSING)
    }
}

#[derive(Default)]
pub struct Scan {
    pub nodes: Nodes,
    pub roads: Vec<RoadWay>,
    pub road_names: Interner,
    pub things: Vec<Thing>,
    pub member_ways: HashMap<i64, Range<usize>>,
    pub cover_names: Interner,
    pub names: Names,
    pub features: Vec<(Feature, String)>,
}

impl Scan {
    pub fn read(source: &mut Source, cut: Option<Circle>, progress: Progress<'_>) -> Result<Self> {
        let mut scan = Self::default();
        let inside = cut
            .map(|circle| nodes_inside(source, circle, progress))
            .transpose()?;
        progress("Reading areas");
        let (mut members, mut squares) = (HashSet::new(), HashMap::new());
        source.read(Kind::Relation, &mut |element| {
            let Element::Relation { id, ways, tags } = element else {
                return;
            };
            // A nature reserve in several parts is often mapped as a boundary.
            if !(tags.is("type", &["multipolygon"])
                || (tags.is("type", &["boundary"]) && tags.has("leisure")))
            {
                return;
            }
            if scan.keep_thing(Kind::Relation, id, Outline::Ways(ways.to_vec()), tags) {
                members.extend(ways.iter().map(|(way, _)| *way));
            }
            // A pedestrian square is walked round its edge, as it is when one closed way maps it.
            if let Some(rule) = RoadRule::of(tags).filter(|_| tags.is("highway", &["pedestrian"])) {
                squares.extend(ways.iter().map(|(way, _)| (*way, rule)));
            }
        })?;

        progress("Reading roads");
        let mut refs: Vec<i64> = Vec::new();
        source.read(Kind::Way, &mut |element| {
            let Element::Way { id, nodes, tags } = element else {
                return;
            };
            if inside
                .as_ref()
                .is_some_and(|inside| !nodes.iter().any(|node| inside.binary_search(node).is_ok()))
            {
                return;
            }
            let range = refs.len()..refs.len() + nodes.len();
            let is_member = members.contains(&id);
            if is_member {
                scan.member_ways.insert(id, range.clone());
            }
            if is_member
                | scan.keep_road(id, range.clone(), tags, squares.get(&id).copied())
                | scan.keep_thing(Kind::Way, id, Outline::Way(range), tags)
            {
                refs.extend(nodes);
            }
        })?;

        progress("Reading points");
        let mut ids = refs.clone();
        ids.par_sort_unstable();
        ids.dedup();
        ids.shrink_to_fit();
        let refs = refs
            .into_par_iter()
            .map(|id| ids.partition_point(|other| *other < id) as u32)
            .collect();
        scan.nodes = Nodes {
            points: vec![MISSING; ids.len()],
            rules: vec![NodeRule::default(); ids.len()],
            ids,
            refs,
        };
        let mut next = 0;
        source.read(Kind::Node, &mut |element| {
            if let Element::Node { id, point, tags } = element {
                scan.keep_node(id, point, tags, &mut next);
                if !tags.0.is_empty() && cut.is_none_or(|circle| circle.holds(point)) {
                    scan.keep_spot(id, point, tags);
                }
            }
        })?;
        Ok(scan)
    }

    fn keep_road(
        &mut self,
        id: i64,
        refs: Range<usize>,
        tags: Tags<'_>,
        square: Option<RoadRule>,
    ) -> bool {
        let Some(rule) = RoadRule::of(tags) else {
            self.roads.extend(square.map(|rule| RoadWay {
                id,
                refs,
                name: 0,
                rule,
            }));
            return square.is_some();
        };
        let name = tags
            .get("name")
            .filter(|_| !tags.is("railway", &["platform"]) && !tags.is("highway", &["platform"]));
        name.inspect(|name| self.names.read_street(name, tags));
        self.roads.push(RoadWay {
            id,
            refs,
            name: self.road_names.number(name.unwrap_or_default()),
            rule,
        });
        true
    }

    fn keep_thing(&mut self, kind: Kind, id: i64, outline: Outline, tags: Tags<'_>) -> bool {
        let label = |cover| {
            tags.get("name")
                .filter(|_| matches!(cover, Cover::Park | Cover::Wood | Cover::Water))
                .unwrap_or_default()
        };
        let cover = Cover::of(tags).map(|cover| (cover, self.cover_names.number(label(cover))));
        let (naming, venue_tags) = (
            self.names.read(tags),
            venue_tags(tags).map(String::into_boxed_str),
        );
        let wanted = cover.is_some() || naming.is_some() || venue_tags.is_some();
        if wanted {
            self.things.push(Thing {
                kind,
                id,
                outline,
                cover,
                naming,
                venue_tags,
            });
        }
        wanted
    }

    /// `next` is where the search for the last node ended. Files are nearly always in order of id.
    fn keep_node(&mut self, id: i64, point: Point, tags: Tags<'_>, next: &mut usize) {
        let ids = &self.nodes.ids;
        let in_order = (*next == 0 || ids[*next - 1] < id)
            && ids.get(*next).is_none_or(|waiting| id <= *waiting);
        if !in_order {
            *next = ids.partition_point(|other| *other < id);
        }
        if ids.get(*next) == Some(&id) {
            self.nodes.points[*next] = point;
            if !tags.0.is_empty() {
                self.nodes.rules[*next] = NodeRule::of(tags);
            }
            *next += 1;
        }
    }

    fn keep_spot(&mut self, id: i64, point: Point, tags: Tags<'_>) {
        if let Some(naming) = self.names.read(tags) {
            self.names.place(*naming, point);
        }
        self.features.extend(
            venue_tags(tags).map(|packed| (Feature::new(Kind::Node, id, point, 0.0), packed)),
        );
    }
}

fn venue_tags(tags: Tags<'_>) -> Option<String> {
    features::could_be_venue(tags).then(|| tags.pack(features::is_worth_keeping))
}

fn nodes_inside(source: &mut Source, circle: Circle, progress: Progress<'_>) -> Result<Vec<i64>> {
    progress("Finding the area");
    let mut inside = Vec::new();
    source.read(Kind::Node, &mut |element| {
        if let Element::Node { id, point, .. } = element
            && circle.holds(point)
        {
            inside.push(id);
        }
    })?;
    inside.par_sort_unstable();
    Ok(inside)
}
