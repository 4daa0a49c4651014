//! Reads what a region needs out of a map file, in one pass for each kind of element.
//!
//! Relations say which ways matter and ways say which nodes do, so they are read in that order, and
//! nothing else is kept. Buildings and other areas are too many to keep until their nodes are known,
//! so the ways are read again for those. The relations that give houses their street are read before all else.
//! Extracts refer to nodes and ways that they lack; those are simply missing here.

use std::collections::{HashMap, HashSet};
use std::mem;
use std::ops::Range;

use rayon::prelude::*;

use super::associated_streets::AssociatedStreets;
use super::interpolation::Interpolations;
use super::names::{Names, Naming};
use super::nodes::Nodes;
use super::progress::{ImportClock, ImportStep};
use super::restrictions::Restrictions;
use super::states::StateBorders;
use super::timed_roads::TimedRoads;
use super::venue_tags::packed_venue_tags;
use crate::base::array_file::Interner;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::tags::Tags;
use crate::region::features::{Feature, FeatureDraft};
use crate::region::osm::{Element, ElementKind, MapFile, RelationMember};
use crate::region::recipe::Circle;
use crate::region::rules::{NodeRule, RoadRule, timed_rules_of_barrier, timed_rules_of_road};
use crate::region::scenery::Cover;

pub struct RoadWay {
    pub id: i64,
    /// For [`Nodes::of_way`].
    pub refs: Range<usize>,
    /// A number in [`Scan::road_names`].
    pub name: u32,
    pub rule: RoadRule,
}

/// A way or relation that is drawn, named or could be a venue.
pub struct MappedArea {
    pub kind: ElementKind,
    pub id: i64,
    pub outline: Outline,
    pub cover: Option<NamedCover>,
    pub naming: Option<Box<Naming>>,
    pub venue_tags: Option<Box<str>>,
}

pub enum Outline {
    /// Its nodes.
    Way(Vec<u32>),
    /// The ways of a relation.
    Members(Vec<RelationMember>),
}

#[derive(Clone, Copy)]
pub struct NamedCover {
    pub cover: Cover,
    /// A number in [`Scan::cover_names`].
    pub name: u32,
}

/// The ways that the kept relations are made of.
#[derive(Default)]
struct WantedWays {
    outlines: HashSet<i64>,
    /// A pedestrian square is walked round its edge, as it is when one closed way maps it.
    square_edges: HashMap<i64, RoadRule>,
}

#[derive(Default)]
pub struct Scan {
    pub nodes: Nodes,
    pub roads: Vec<RoadWay>,
    pub road_names: Interner,
    /// Those that are relations.
    pub areas: Vec<MappedArea>,
    /// By id: the nodes of each way that outlines a kept relation.
    pub member_ways: HashMap<i64, Range<usize>>,
    pub cover_names: Interner,
    pub names: Names,
    pub features: Vec<FeatureDraft>,
    interpolations: Interpolations,
    pub borders: StateBorders,
    pub restrictions: Restrictions,
    pub timed_roads: TimedRoads,
    /// In order. Absent if the whole map is kept.
    nodes_inside: Option<Vec<i64>>,
}

impl Scan {
    /// Reads all but the areas that are ways. Returns the streets too, for [`Self::read_way_areas`].
    pub fn read(
        map: &mut MapFile,
        cut: Option<Circle>,
        clock: &ImportClock<'_>,
    ) -> Result<(Self, AssociatedStreets)> {
        let mut scan = Self::default();
        if let Some(circle) = cut {
            (clock.progress)("Finding the area");
            scan.nodes_inside = Some(node_ids_inside(map, circle)?);
        }
        clock.begin(ImportStep::ReadingAreas);
        let streets = AssociatedStreets::read(map)?;
        let wanted = scan.read_relations(map, &streets)?;
        clock.begin(ImportStep::ReadingRoads);
        scan.read_ways(map, &streets, &wanted)?;
        clock.begin(ImportStep::ReadingPoints);
        scan.read_nodes(map, &streets, cut)?;
        mem::take(&mut scan.interpolations).add_houses(&scan.nodes, &mut scan.names);
        Ok((scan, streets))
    }

    /// Gives each to `settle` as it is read.
    pub fn read_way_areas(
        &mut self,
        map: &mut MapFile,
        streets: &AssociatedStreets,
        mut settle: impl FnMut(&mut Self, MappedArea),
    ) -> Result<()> {
        map.read(ElementKind::Way, &mut |element| {
            let Element::Way { id, nodes, tags } = element else {
                return;
            };
            if !self.is_inside(nodes) {
                return;
            }
            let completed = streets.complete(ElementKind::Way, id, tags);
            let tags = completed.as_deref().map_or(tags, Tags);
            if let Some(mut area) = self.read_area(ElementKind::Way, id, tags) {
                area.outline = Outline::Way(self.nodes.positions(nodes));
                settle(self, area);
            }
        })
    }

    fn is_inside(&self, nodes: &[i64]) -> bool {
        let inside = self.nodes_inside.as_ref();
        inside.is_none_or(|inside| nodes.iter().any(|node| inside.binary_search(node).is_ok()))
    }

    fn read_relations(
        &mut self,
        map: &mut MapFile,
        streets: &AssociatedStreets,
    ) -> Result<WantedWays> {
        let mut wanted = WantedWays::default();
        map.read(ElementKind::Relation, &mut |element| {
            let Element::Relation { id, members, tags } = element else {
                return;
            };
            self.borders.read_relation(members, tags);
            self.restrictions.read_relation(members, tags);
            if !is_area_relation(tags) {
                return;
            }
            let completed = streets.complete(ElementKind::Relation, id, tags);
            let tags = completed.as_deref().map_or(tags, Tags);
            let mut ways = members.to_vec();
            ways.retain(|member| member.kind == ElementKind::Way);
            if let Some(mut area) = self.read_area(ElementKind::Relation, id, tags) {
                area.outline = Outline::Members(ways.clone());
                self.areas.push(area);
                wanted.outlines.extend(ways.iter().map(|way| way.id));
            }
            if tags.is("highway", &["pedestrian"])
                && let Some(rule) = RoadRule::of(tags)
            {
                for way in ways {
                    wanted.square_edges.insert(way.id, rule);
                }
            }
        })?;
        Ok(wanted)
    }

    /// Leaves room for the nodes of the ways that matter.
    fn read_ways(
        &mut self,
        map: &mut MapFile,
        streets: &AssociatedStreets,
        wanted: &WantedWays,
    ) -> Result<()> {
        let mut way_refs = Vec::new();
        let mut area_nodes = Vec::new();
        map.read(ElementKind::Way, &mut |element| {
            let Element::Way { id, nodes, tags } = element else {
                return;
            };
            self.borders.read_way(id, nodes, &mut way_refs);
            if !self.is_inside(nodes) {
                return;
            }
            let completed = streets.complete(ElementKind::Way, id, tags);
            let tags = completed.as_deref().map_or(tags, Tags);
            let refs = way_refs.len()..way_refs.len() + nodes.len();
            let is_member = wanted.outlines.contains(&id);
            if is_member {
                self.member_ways.insert(id, refs.clone());
            }
            let square_rule = wanted.square_edges.get(&id).copied();
            let is_road = self.keep_road(id, refs.clone(), tags, square_rule);
            let is_numbered = self.interpolations.keep_way(nodes, refs, tags);
            if is_member || is_road || is_numbered {
                way_refs.extend(nodes);
            } else if self.read_area(ElementKind::Way, id, tags).is_some() {
                area_nodes.extend(nodes);
            }
        })?;
        self.nodes = Nodes::referred_to_by(way_refs, area_nodes);
        Ok(())
    }

    fn read_nodes(
        &mut self,
        map: &mut MapFile,
        streets: &AssociatedStreets,
        cut: Option<Circle>,
    ) -> Result<()> {
        map.read(ElementKind::Node, &mut |element| {
            let Element::Node { id, point, tags } = element else {
                return;
            };
            let barriers = &mut self.timed_roads;
            self.nodes
                .fill_in(id, point, || read_node_rule(id, tags, barriers));
            let completed = streets.complete(ElementKind::Node, id, tags);
            let tags = completed.as_deref().map_or(tags, Tags);
            self.interpolations.read_node(id, tags);
            if !tags.is_empty() && cut.is_none_or(|circle| circle.holds(point)) {
                self.keep_point_of_interest(id, point, tags);
            }
        })
    }

    /// Returns whether the way is a road, by its own tags or as the edge of a square.
    fn keep_road(
        &mut self,
        id: i64,
        refs: Range<usize>,
        tags: Tags<'_>,
        square_rule: Option<RoadRule>,
    ) -> bool {
        let own_rule = RoadRule::of(tags);
        let Some(rule) = own_rule.or(square_rule) else {
            return false;
        };
        let is_platform = tags.is("railway", &["platform"]) || tags.is("highway", &["platform"]);
        let mut name = 0;
        if own_rule.is_some()
            && !is_platform
            && let Some(text) = tags.get("name")
        {
            self.names.read_street(text, tags);
            name = self.road_names.number(text);
        }
        if own_rule.is_some() {
            let timed = timed_rules_of_road(tags, &rule);
            if !timed.is_empty() {
                self.timed_roads.ways.insert(id, timed);
            }
        }
        self.roads.push(RoadWay {
            id,
            refs,
            name,
            rule,
        });
        true
    }

    /// With no outline yet. `None` if the element is not worth keeping.
    fn read_area(&mut self, kind: ElementKind, id: i64, tags: Tags<'_>) -> Option<MappedArea> {
        let cover = self.read_cover(tags);
        let naming = self.names.read(tags);
        let venue_tags = packed_venue_tags(tags).map(String::into_boxed_str);
        if cover.is_none() && naming.is_none() && venue_tags.is_none() {
            return None;
        }
        Some(MappedArea {
            kind,
            id,
            outline: Outline::Way(Vec::new()),
            cover,
            naming,
            venue_tags,
        })
    }

    fn read_cover(&mut self, tags: Tags<'_>) -> Option<NamedCover> {
        let cover = Cover::of(tags)?;
        let label = match tags.get("name") {
            Some(name) if cover.is_labelled() => name,
            _ => "",
        };
        let name = self.cover_names.number(label);
        Some(NamedCover { cover, name })
    }

    fn keep_point_of_interest(&mut self, id: i64, point: Point, tags: Tags<'_>) {
        if let Some(naming) = self.names.read(tags) {
            self.names.place(*naming, point);
        }
        if let Some(packed_tags) = packed_venue_tags(tags) {
            let feature = Feature::new(ElementKind::Node, id, point, 0.0);
            self.features.push(FeatureDraft {
                feature,
                packed_tags,
            });
        }
    }
}

fn read_node_rule(id: i64, tags: Tags<'_>, timed_roads: &mut TimedRoads) -> NodeRule {
    if tags.is_empty() {
        return NodeRule::default();
    }
    let mut rule = NodeRule::of(tags);
    let timed = timed_rules_of_barrier(tags);
    if !timed.is_empty() {
        rule.is_timed = true;
        timed_roads.barriers.insert(id, timed);
    }
    rule
}

/// Nature reserves, national parks and postal districts are often mapped as boundaries.
fn is_area_relation(tags: Tags<'_>) -> bool {
    if tags.is("type", &["boundary"]) {
        return tags.has("leisure") || tags.is("boundary", &["national_park", "postal_code"]);
    }
    tags.is("type", &["multipolygon"])
}

/// In order.
fn node_ids_inside(map: &mut MapFile, circle: Circle) -> Result<Vec<i64>> {
    let mut inside = Vec::new();
    map.read(ElementKind::Node, &mut |element| {
        if let Element::Node { id, point, .. } = element
            && circle.holds(point)
        {
            inside.push(id);
        }
    })?;
    inside.par_sort_unstable();
    Ok(inside)
}
