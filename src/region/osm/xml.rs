//! The XML encoding, as the website, Overpass and editors write it.

use std::io::BufRead;

use quick_xml::events::{BytesStart, Event};

use super::{Element, Kind};
use crate::base::geo::Point;
use crate::region::tags::Tags;

/// The element that is being read.
#[derive(Default)]
struct Open {
    id: i64,
    point: Option<Point>,
    tags: Vec<(String, String)>,
    nodes: Vec<i64>,
    ways: Vec<(i64, bool)>,
}

pub fn read(
    text: impl BufRead,
    kind: Kind,
    visit: &mut dyn FnMut(Element<'_>),
) -> Result<(), String> {
    let wanted: &[u8] = [&b"node"[..], b"way", b"relation"][kind as usize];
    let mut reader = quick_xml::Reader::from_reader(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut open, mut begun) = (Vec::new(), None::<Open>, false);
    loop {
        buffer.clear();
        let at = reader.buffer_position();
        let broken = |cause: String| format!("{cause}, near byte {at}");
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(start)) if !begun && start.name().as_ref() == b"osm" => begun = true,
            Ok(Event::Start(_) | Event::Eof) | Err(_) if !begun => {
                return Err("it is neither PBF nor OpenStreetMap XML".into());
            }
            Ok(Event::Start(start)) if start.name().as_ref() == wanted => {
                open = begin(&start).map_err(broken)?
            }
            Ok(Event::Start(start)) => open
                .iter_mut()
                .try_for_each(|open| add_child(open, &start))
                .map_err(broken)?,
            Ok(Event::End(end)) if end.name().as_ref() == wanted => open
                .take()
                .iter()
                .for_each(|open| finish(open, kind, visit)),
            Ok(Event::End(end)) if end.name().as_ref() == b"osm" => return Ok(()),
            Ok(Event::Eof) => return Err("it is cut short".into()),
            Err(cause) => return Err(broken(cause.to_string())),
            Ok(_) => {}
        }
    }
}

fn attributes<const N: usize>(
    start: &BytesStart<'_>,
    names: [&str; N],
) -> Result<[String; N], String> {
    let mut values = [const { String::new() }; N];
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute.map_err(|cause| cause.to_string())?;
        if let Some(index) = names
            .iter()
            .position(|name| name.as_bytes() == attribute.key.as_ref())
        {
            values[index] = attribute
                .unescape_value()
                .map_err(|cause| cause.to_string())?
                .trim()
                .into();
        }
    }
    Ok(values)
}

fn number<T: std::str::FromStr>(text: &str) -> Result<T, String> {
    text.parse()
        .map_err(|_| format!("\"{text}\" is not a number"))
}

/// `None` for an element that an editor has deleted.
fn begin(start: &BytesStart<'_>) -> Result<Option<Open>, String> {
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
    Ok(Some(Open {
        id: number(&id)?,
        point,
        ..Open::default()
    }))
}

fn add_child(open: &mut Open, start: &BytesStart<'_>) -> Result<(), String> {
    let [key, value, id, kind, role] = attributes(start, ["k", "v", "ref", "type", "role"])?;
    match start.name().as_ref() {
        b"tag" => open.tags.push((key, value)),
        b"nd" if !id.is_empty() => open.nodes.push(number(&id)?),
        b"member" if kind == "way" => open.ways.push((number(&id)?, role == "inner")),
        _ => {}
    }
    Ok(())
}

fn finish(open: &Open, kind: Kind, visit: &mut dyn FnMut(Element<'_>)) {
    let tags: Vec<_> = open
        .tags
        .iter()
        .map(|(key, value)| (key.as_str(), value.as_str()))
        .collect();
    let (id, tags) = (open.id, Tags(&tags));
    match (kind, open.point) {
        (Kind::Node, Some(point)) => visit(Element::Node { id, point, tags }),
        (Kind::Node, None) => {}
        (Kind::Way, _) => visit(Element::Way {
            id,
            nodes: &open.nodes,
            tags,
        }),
        (Kind::Relation, _) => visit(Element::Relation {
            id,
            ways: &open.ways,
            tags,
        }),
    }
}
