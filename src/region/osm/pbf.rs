//! The PBF encoding: decodes several blocks at a time, and visits their elements in order.

use std::io::BufRead;

use osmpbf::{PrimitiveBlock, PrimitiveGroup, RelMember, RelMemberType};
use rayon::prelude::*;

use super::element::{Element, ElementKind, MemberRole, RelationMember, Visitor};
use super::pbf_frame::Frame;
use crate::base::geo::Point;
use crate::base::tags::Tags;

const BLOCKS_AT_A_TIME: usize = 8;

/// What each block seen so far holds, so that a later pass can skip those that it does not need.
#[derive(Default)]
pub struct BlockIndex(Vec<BlockContents>);

impl BlockIndex {
    fn may_hold(&self, position: usize, kind: ElementKind) -> bool {
        self.0.get(position).is_none_or(|block| block.holds(kind))
    }

    fn note(&mut self, position: usize, contents: BlockContents) {
        if position == self.0.len() {
            self.0.push(contents);
        }
    }
}

#[derive(Default)]
struct BlockContents {
    has_nodes: bool,
    has_ways: bool,
    has_relations: bool,
}

impl BlockContents {
    fn of(block: &PrimitiveBlock) -> Self {
        let mut contents = Self::default();
        for group in block.groups() {
            contents.has_nodes |= group.nodes().len() + group.dense_nodes().len() > 0;
            contents.has_ways |= group.ways().len() > 0;
            contents.has_relations |= group.relations().len() > 0;
        }
        contents
    }

    fn holds(&self, kind: ElementKind) -> bool {
        match kind {
            ElementKind::Node => self.has_nodes,
            ElementKind::Way => self.has_ways,
            ElementKind::Relation => self.has_relations,
        }
    }
}

pub fn read(
    mut file: impl BufRead,
    index: &mut BlockIndex,
    kind: ElementKind,
    visit: Visitor<'_>,
) -> Result<(), String> {
    let mut next_position = 0;
    let mut has_ended = false;
    while !has_ended {
        let mut batch = Vec::new();
        while batch.len() < BLOCKS_AT_A_TIME {
            let Some(frame) = Frame::next(&mut file)? else {
                has_ended = true;
                break;
            };
            if index.may_hold(next_position, kind) {
                batch.push((next_position, frame));
            }
            next_position += 1;
        }
        let decoded: Vec<_> = batch
            .into_par_iter()
            .map(|(position, frame)| (position, frame.decode()))
            .collect();
        for (position, block) in decoded {
            match block? {
                Some(block) => {
                    visit_block(&block, kind, visit);
                    index.note(position, BlockContents::of(&block));
                }
                None => index.note(position, BlockContents::default()),
            }
        }
    }
    Ok(())
}

fn visit_block(block: &PrimitiveBlock, kind: ElementKind, visit: Visitor<'_>) {
    for group in block.groups() {
        match kind {
            ElementKind::Node => visit_nodes(&group, visit),
            ElementKind::Way => visit_ways(&group, visit),
            ElementKind::Relation => visit_relations(&group, visit),
        }
    }
}

fn visit_nodes(group: &PrimitiveGroup<'_>, visit: Visitor<'_>) {
    let mut tags = Vec::new();
    for node in group.nodes() {
        if let Some(point) = Point::from_degrees(node.lat(), node.lon()) {
            visit(Element::Node {
                id: node.id(),
                point,
                tags: Tags(refill(&mut tags, node.tags())),
            });
        }
    }
    for node in group.dense_nodes() {
        if let Some(point) = Point::from_degrees(node.lat(), node.lon()) {
            visit(Element::Node {
                id: node.id(),
                point,
                tags: Tags(refill(&mut tags, node.tags())),
            });
        }
    }
}

fn visit_ways(group: &PrimitiveGroup<'_>, visit: Visitor<'_>) {
    let mut tags = Vec::new();
    let mut nodes = Vec::new();
    for way in group.ways() {
        visit(Element::Way {
            id: way.id(),
            nodes: refill(&mut nodes, way.refs()),
            tags: Tags(refill(&mut tags, way.tags())),
        });
    }
}

fn visit_relations(group: &PrimitiveGroup<'_>, visit: Visitor<'_>) {
    let mut tags = Vec::new();
    let mut members = Vec::new();
    for relation in group.relations() {
        visit(Element::Relation {
            id: relation.id(),
            members: refill(&mut members, relation.members().map(read_member)),
            tags: Tags(refill(&mut tags, relation.tags())),
        });
    }
}

fn read_member(member: RelMember<'_>) -> RelationMember {
    let kind = match member.member_type {
        RelMemberType::Node => ElementKind::Node,
        RelMemberType::Way => ElementKind::Way,
        RelMemberType::Relation => ElementKind::Relation,
    };
    RelationMember {
        kind,
        id: member.member_id,
        role: MemberRole::named(member.role().unwrap_or_default()),
    }
}

/// Lets one allocation serve every element of a group.
fn refill<T>(buffer: &mut Vec<T>, items: impl Iterator<Item = T>) -> &[T] {
    buffer.clear();
    buffer.extend(items);
    buffer
}
