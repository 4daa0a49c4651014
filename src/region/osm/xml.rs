//! The XML encoding, as the website, Overpass and editors write it.

use std::fmt::Display;
use std::io::BufRead;
use std::str::FromStr;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::element::{Element, ElementKind, MemberRole, RelationMember, Visitor};
use crate::base::geo::Point;
use crate::base::tags::Tags;

pub fn read(text: impl BufRead, kind: ElementKind, visit: Visitor<'_>) -> Result<(), String> {
    let wanted: &[u8] = match kind {
        ElementKind::Node => b"node",
        ElementKind::Way => b"way",
        ElementKind::Relation => b"relation",
    };
    let mut reader = Reader::from_reader(text);
    reader.config_mut().expand_empty_elements = true;
    enter_root(&mut reader)?;

    let mut buffer = Vec::new();
    let mut open: Option<OpenElement> = None;
    loop {
        buffer.clear();
        let position = reader.buffer_position();
        let event = reader.read_event_into(&mut buffer);
        match event.map_err(|cause| broken_at(position, cause))? {
            Event::Start(start) if start.name().as_ref() == wanted => {
                open = OpenElement::begin(&start).map_err(|cause| broken_at(position, cause))?;
            }
            Event::Start(start) => {
                if let Some(element) = &mut open {
                    element
                        .add_child(&start)
                        .map_err(|cause| broken_at(position, cause))?;
                }
            }
            Event::End(end) if end.name().as_ref() == wanted => {
                if let Some(element) = open.take() {
                    element.finish(kind, visit);
                }
            }
            Event::End(end) if end.name().as_ref() == b"osm" => return Ok(()),
            Event::Eof => return Err("it is cut short".into()),
            _ => {}
        }
    }
}

/// Reads up to and including `<osm>`.
fn enter_root(reader: &mut Reader<impl BufRead>) -> Result<(), String> {
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(start)) if start.name().as_ref() == b"osm" => return Ok(()),
            Ok(Event::Start(_) | Event::Eof) | Err(_) => {
                return Err("it is neither PBF nor OpenStreetMap XML".into());
            }
            Ok(_) => {}
        }
    }
}

fn broken_at(position: u64, cause: impl Display) -> String {
    format!("{cause}, near byte {position}")
}

/// The element that is being read.
#[derive(Default)]
struct OpenElement {
    id: i64,
    point: Option<Point>,
    tags: Vec<(String, String)>,
    nodes: Vec<i64>,
    members: Vec<RelationMember>,
}

impl OpenElement {
    /// `None` for an element that an editor has deleted.
    fn begin(start: &BytesStart<'_>) -> Result<Option<Self>, String> {
        let [id, lat, lon, action, visible] =
            attributes(start, ["id", "lat", "lon", "action", "visible"])?;
        if action == "delete" || visible == "false" {
            return Ok(None);
        }
        let point = if lat.is_empty() {
            None
        } else {
            Point::from_degrees(number(&lat)?, number(&lon)?)
        };
        Ok(Some(Self {
            id: number(&id)?,
            point,
            ..Self::default()
        }))
    }

    fn add_child(&mut self, start: &BytesStart<'_>) -> Result<(), String> {
        let [key, value, id, kind, role] = attributes(start, ["k", "v", "ref", "type", "role"])?;
        match start.name().as_ref() {
            b"tag" => self.tags.push((key, value)),
            b"nd" if !id.is_empty() => self.nodes.push(number(&id)?),
            b"member" if !id.is_empty() => {
                if let Some(kind) = kind_named(&kind) {
                    self.members.push(RelationMember {
                        kind,
                        id: number(&id)?,
                        role: MemberRole::named(&role),
                    });
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn finish(&self, kind: ElementKind, visit: Visitor<'_>) {
        let id = self.id;
        let pairs: Vec<_> = self
            .tags
            .iter()
            .map(|(key, value)| (key.as_str(), value.as_str()))
            .collect();
        let tags = Tags(&pairs);
        match kind {
            ElementKind::Node => {
                if let Some(point) = self.point {
                    visit(Element::Node { id, point, tags });
                }
            }
            ElementKind::Way => {
                let nodes = &self.nodes;
                visit(Element::Way { id, nodes, tags });
            }
            ElementKind::Relation => {
                let members = &self.members;
                visit(Element::Relation { id, members, tags });
            }
        }
    }
}

fn kind_named(name: &str) -> Option<ElementKind> {
    match name {
        "node" => Some(ElementKind::Node),
        "way" => Some(ElementKind::Way),
        "relation" => Some(ElementKind::Relation),
        _ => None,
    }
}

/// The value of each of `names`, found in one pass. It is empty where the attribute is missing.
fn attributes<const N: usize>(
    start: &BytesStart<'_>,
    names: [&str; N],
) -> Result<[String; N], String> {
    let mut values = [const { String::new() }; N];
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute.map_err(|cause| cause.to_string())?;
        let key = attribute.key.as_ref();
        if let Some(index) = names.iter().position(|name| name.as_bytes() == key) {
            let value = attribute
                .unescape_value()
                .map_err(|cause| cause.to_string())?;
            values[index] = value.trim().into();
        }
    }
    Ok(values)
}

fn number<T: FromStr>(text: &str) -> Result<T, String> {
    text.parse()
        .map_err(|_| format!("\"{text}\" is not a number"))
}
