//! Lays copies of one town side by side, with all their tags.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use osmpbf::{Element, ElementReader, RelMemberType};

use crate::pbf::{ProtoMessage, write_block, zigzag};

/// Of one copy, in degrees.
const HEIGHT: f64 = 0.016;
const WIDTH: f64 = 0.019;
/// Each copy has this many ids to itself.
const IDS_PER_TILE: i64 = 100_000;
const ROADS_PER_SIDE: usize = 4;
/// The fields of a group, for nodes, ways and relations.
const GROUP_FIELDS: [u64; 3] = [1, 3, 4];

#[derive(Clone, Copy)]
pub struct Tile {
    row: usize,
    column: usize,
}

impl Tile {
    pub fn on_the_diagonal(step: usize) -> Self {
        Self {
            row: step,
            column: step,
        }
    }

    fn degrees(self, (lat, lon): (f64, f64)) -> [f64; 2] {
        [
            lat + self.row as f64 * HEIGHT,
            lon + self.column as f64 * WIDTH,
        ]
    }

    /// Where a place of the town is in this copy.
    pub fn place(self, in_town: (f64, f64)) -> String {
        let [lat, lon] = self.degrees(in_town);
        format!("{lat:.6},{lon:.6}")
    }
}

/// Its texts are numbers in the town's table, and its ids are those within a copy.
#[derive(Default)]
struct Item {
    id: i64,
    tags: Vec<[u64; 2]>,
    degrees: (f64, f64),
    /// A way's nodes, or a relation's members.
    parts: Vec<i64>,
    /// By member: its role and its kind.
    roles: Vec<[u64; 2]>,
}

#[derive(Default)]
pub struct TownMap {
    texts: HashMap<String, u64>,
    ids: HashMap<(u64, i64), i64>,
    /// Nodes, ways and relations.
    items: [Vec<Item>; 3],
    /// The nodes of two-way roads that anyone may use.
    on_main_roads: Vec<i64>,
}

impl TownMap {
    pub fn read(path: &str) -> Self {
        let mut town = Self::default();
        town.text("");
        let reader = ElementReader::from_path(path).unwrap();
        reader.for_each(|element| town.add(&element)).unwrap();
        town
    }

    fn text(&mut self, text: &str) -> u64 {
        let next = self.texts.len() as u64;
        *self.texts.entry(text.into()).or_insert(next)
    }

    fn id(&mut self, kind: u64, id: i64) -> i64 {
        let next = self.ids.len() as i64 + 1;
        *self.ids.entry((kind, id)).or_insert(next)
    }

    fn add(&mut self, element: &Element<'_>) {
        let mut item = Item::default();
        let (kind, id, tags): (u64, i64, Vec<_>) = match element {
            Element::Node(node) => {
                item.degrees = (node.lat(), node.lon());
                (0, node.id(), node.tags().collect())
            }
            Element::DenseNode(node) => {
                item.degrees = (node.lat(), node.lon());
                (0, node.id(), node.tags().collect())
            }
            Element::Way(way) => {
                item.parts = way.refs().map(|node| self.id(0, node)).collect();
                (1, way.id(), way.tags().collect())
            }
            Element::Relation(relation) => {
                for member in relation.members() {
                    let kind = match member.member_type {
                        RelMemberType::Node => 0,
                        RelMemberType::Way => 1,
                        RelMemberType::Relation => 2,
                    };
                    item.parts.push(self.id(kind, member.member_id));
                    item.roles.push([self.text(member.role().unwrap()), kind]);
                }
                (2, relation.id(), relation.tags().collect())
            }
        };
        if kind == 1 && is_a_main_road(&tags) {
            self.on_main_roads.extend(&item.parts);
        }
        item.id = self.id(kind, id);
        for (key, value) in tags {
            item.tags.push([self.text(key), self.text(value)]);
        }
        self.items[kind as usize].push(item);
    }

    /// For each stretch of a side: the main roads' first node along `axis`, and their last.
    fn gates(&self, axis: usize) -> Vec<[i64; 2]> {
        let nodes = self.items[0].iter();
        let mut nodes: Vec<_> = nodes
            .filter(|node| self.on_main_roads.contains(&node.id))
            .map(|node| (<[f64; 2]>::from(node.degrees), node.id))
            .collect();
        nodes.sort_by(|a, b| a.0[1 - axis].total_cmp(&b.0[1 - axis]));
        let stretch = nodes.len().div_ceil(ROADS_PER_SIDE);
        let ends = nodes.chunks_mut(stretch).map(|nodes| {
            nodes.sort_by(|a, b| a.0[axis].total_cmp(&b.0[axis]));
            [nodes[0].1, nodes[nodes.len() - 1].1]
        });
        ends.collect()
    }

    /// The roads from a copy to the next one north, and east. Those at the edge lead nowhere.
    fn joining_roads(&self, side: usize) -> Vec<Item> {
        let tags = vec![["highway", "primary"].map(|text| self.texts[text])];
        let mut roads = Vec::new();
        for (axis, tiles_on) in [(0, side as i64 + 1), (1, 1)] {
            for [first, last] in self.gates(axis) {
                roads.push(Item {
                    id: (self.ids.len() + roads.len() + 1) as i64,
                    tags: tags.clone(),
                    parts: vec![last, first + tiles_on * IDS_PER_TILE],
                    ..Item::default()
                });
            }
        }
        roads
    }

    pub fn write_copies(&self, side: usize, path: &Path) {
        let mut texts: Vec<_> = self.texts.iter().collect();
        texts.sort_by_key(|(_, number)| **number);
        let mut table = ProtoMessage::default();
        for (text, _) in texts {
            table.bytes(1, text.as_bytes());
        }
        let joining = self.joining_roads(side);
        let file = &mut BufWriter::new(File::create(path).unwrap());
        write_block(file, "OSMHeader", &ProtoMessage::default());
        for (kind, items) in self.items.iter().enumerate() {
            for (row, column) in (0..side * side).map(|tile| (tile / side, tile % side)) {
                // Each row has ids for one copy more than it holds.
                let first_id = (row * (side + 1) + column) as i64 * IDS_PER_TILE;
                let mut group = ProtoMessage::default();
                for item in items.iter().chain(joining.iter().filter(|_| kind == 1)) {
                    let copy = encoded(kind, item, Tile { row, column }, first_id);
                    group.message(GROUP_FIELDS[kind], &copy);
                }
                let mut block = ProtoMessage::default();
                write_block(file, "OSMData", block.message(1, &table).message(2, &group));
            }
        }
    }
}

fn is_a_main_road(tags: &[(&str, &str)]) -> bool {
    let kinds = ["primary", "secondary", "tertiary", "residential"];
    let is_limited = |(key, _): &(&str, &str)| ["oneway", "access", "motor_vehicle"].contains(key);
    kinds.iter().any(|kind| tags.contains(&("highway", kind))) && !tags.iter().any(is_limited)
}

fn encoded(kind: usize, item: &Item, tile: Tile, first_id: i64) -> ProtoMessage {
    let id = first_id + item.id;
    let parts = item.parts.iter().map(|part| first_id + part);
    let mut message = ProtoMessage::default();
    message.number(1, if kind == 0 { zigzag(id) } else { id as u64 });
    message.packed(2, item.tags.iter().map(|[key, _]| *key));
    message.packed(3, item.tags.iter().map(|[_, value]| *value));
    if kind == 0 {
        let [lat, lon] = tile.degrees(item.degrees);
        message.number(8, zigzag((lat * 1e7).round() as i64));
        message.number(9, zigzag((lon * 1e7).round() as i64));
    } else if kind == 1 {
        message.deltas(8, parts);
    } else {
        message.packed(8, item.roles.iter().map(|[role, _]| *role));
        message.deltas(9, parts);
        message.packed(10, item.roles.iter().map(|[_, kind]| *kind));
    }
    message
}
