//! Streams the elements of an OpenStreetMap file, whatever its encoding.

mod element;
mod file;
mod pbf;
mod pbf_frame;
mod xml;

pub use element::{Element, ElementKind, MemberRole, RelationMember};
pub use file::MapFile;
