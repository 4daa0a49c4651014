//! The three kinds of element that a map is made of.

use crate::base::geo::Point;
use crate::base::tags::Tags;

/// The numbers are stored in region files.
#[derive(Clone, Copy, PartialEq, Eq)]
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
        ways: &'a [MemberWay],
        tags: Tags<'a>,
    },
}

/// A way that belongs to a relation.
#[derive(Clone, Copy)]
pub struct MemberWay {
    pub id: i64,
    /// Whether it bounds a hole.
    pub is_inner: bool,
}

/// Is given each element as it is read.
pub type Visitor<'a> = &'a mut dyn FnMut(Element<'_>);
