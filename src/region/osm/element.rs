//! The three kinds of element that a map is made of.

use crate::base::geo::Point;
use crate::base::tags::Tags;

/// The numbers are stored in region files.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum ElementKind {
    Node = 0,
    Way = 1,
    Relation = 2,
}

pub enum Element<'a> {
    Node {
        id: i64,
        point: Point,
        tags: Tags<'a>,
    },
    Way {
        id: i64,
        nodes: &'a [i64],
        tags: Tags<'a>,
    },
    Relation {
        id: i64,
        members: &'a [RelationMember],
        tags: Tags<'a>,
    },
}

#[derive(Clone, Copy)]
pub struct RelationMember {
    pub kind: ElementKind,
    pub id: i64,
    pub role: MemberRole,
}

/// The roles that the import tells apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MemberRole {
    /// It bounds a hole.
    Inner,
    /// It is the street that the other members are on.
    Street,
    /// These three are the parts of a turn.
    From,
    Via,
    To,
    Other,
}

impl MemberRole {
    pub fn named(role: &str) -> Self {
        match role {
            "inner" => Self::Inner,
            "street" => Self::Street,
            "from" => Self::From,
            "via" => Self::Via,
            "to" => Self::To,
            _ => Self::Other,
        }
    }
}

/// Is given each element as it is read.
pub type Visitor<'a> = &'a mut dyn FnMut(Element<'_>);
