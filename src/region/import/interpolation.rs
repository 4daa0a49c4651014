//! Lines that stand for the houses between two numbered points.

use std::collections::HashMap;
use std::ops::Range;

use super::address::{street_of, town_of};
use super::names::Names;
use super::nodes::Nodes;
use crate::base::geo::{Point, line_length};
use crate::base::tags::Tags;

/// A wider gap between two numbers is a mapping error.
const MOST_HOUSES_BETWEEN: u32 = 1000;

#[derive(Clone, Copy)]
enum Numbering {
    Step(u32),
    /// `7a` to `7f`.
    Letters,
}

/// What a line, or a point on it, has of an address.
#[derive(Default)]
struct AddressParts {
    number: Option<String>,
    street: Option<String>,
    town: Option<String>,
    postcode: Option<String>,
}

impl AddressParts {
    fn of(tags: Tags<'_>) -> Self {
        Self {
            number: tags.get("addr:housenumber").map(String::from),
            street: street_of(tags).map(String::from),
            town: town_of(tags).map(String::from),
            postcode: tags.get("addr:postcode").map(String::from),
        }
    }
}

struct NumberedLine {
    /// For [`Nodes::of_way`].
    refs: Range<usize>,
    numbering: Numbering,
    address: AddressParts,
}

#[derive(Default)]
pub struct Interpolations {
    lines: Vec<NumberedLine>,
    /// By id: every node of the lines, with its address if it has a number.
    nodes: HashMap<i64, Option<Box<AddressParts>>>,
}

impl Interpolations {
    /// Returns whether the way is such a line.
    pub fn keep_way(&mut self, nodes: &[i64], refs: Range<usize>, tags: Tags<'_>) -> bool {
        let Some(numbering) = tags.get("addr:interpolation").and_then(numbering_named) else {
            return false;
        };
        // On a building, the tag describes the building's own range of numbers.
        if tags.has("addr:housenumber") {
            return false;
        }
        self.nodes.extend(nodes.iter().map(|id| (*id, None)));
        self.lines.push(NumberedLine {
            refs,
            numbering,
            address: AddressParts::of(tags),
        });
        true
    }

    pub fn read_node(&mut self, id: i64, tags: Tags<'_>) {
        if tags.has("addr:housenumber")
            && let Some(address) = self.nodes.get_mut(&id)
        {
            *address = Some(Box::new(AddressParts::of(tags)));
        }
    }

    pub fn add_houses(&self, nodes: &Nodes, names: &mut Names) {
        for line in &self.lines {
            let way = nodes.of_way(&line.refs);
            let mut numbered = Vec::new();
            for (at, node) in way.iter().enumerate() {
                if let Some(Some(address)) = self.nodes.get(&nodes.id(*node)) {
                    numbered.push((at, address));
                }
            }
            for pair in numbered.windows(2) {
                let (start, first) = pair[0];
                let (end, last) = pair[1];
                let shape = nodes.points(&way[start..=end]);
                add_stretch(line, first, last, &shape, names);
            }
        }
    }
}

fn numbering_named(value: &str) -> Option<Numbering> {
    match value {
        "all" => Some(Numbering::Step(1)),
        "even" | "odd" => Some(Numbering::Step(2)),
        "alphabetic" => Some(Numbering::Letters),
        _ => value
            .parse()
            .ok()
            .filter(|step| *step > 0)
            .map(Numbering::Step),
    }
}

/// Adds the houses from one numbered point to the next.
fn add_stretch(
    line: &NumberedLine,
    first: &AddressParts,
    last: &AddressParts,
    shape: &[Point],
    names: &mut Names,
) {
    let sources = [&line.address, first, last];
    let Some(street) = sources.iter().find_map(|parts| parts.street.as_deref()) else {
        return;
    };
    let town = sources.iter().find_map(|parts| parts.town.as_deref());
    let postcode = sources.iter().find_map(|parts| parts.postcode.as_deref());
    let from = first.number.as_deref().unwrap_or_default();
    let to = last.number.as_deref().unwrap_or_default();

    let mut houses = numbers_between(from, to, line.numbering).unwrap_or_default();
    // An end that names its own street is a house already.
    if first.street.is_none() {
        houses.push((from.into(), 0.0));
    }
    if last.street.is_none() {
        houses.push((to.into(), 1.0));
    }
    for (number, share) in houses {
        let pairs = [
            ("addr:street", street),
            ("addr:housenumber", &number),
            ("addr:city", town.unwrap_or_default()),
            ("addr:postcode", postcode.unwrap_or_default()),
        ];
        if let Some(point) = point_along(shape, share) {
            names.add_interpolated(Tags(&pairs), point);
        }
    }
}

/// Each number strictly between two, with its share of the way from the first to the second.
fn numbers_between(from: &str, to: &str, numbering: Numbering) -> Option<Vec<(String, f64)>> {
    let (from_number, from_letter) = split_house_number(from)?;
    let (to_number, to_letter) = split_house_number(to)?;
    let mut numbers = Vec::new();
    match numbering {
        Numbering::Step(step) => {
            for (number, share) in steps_between(from_number, to_number, step) {
                numbers.push((number.to_string(), share));
            }
        }
        Numbering::Letters if from_number == to_number => {
            for (letter, share) in steps_between(from_letter, to_letter, 1) {
                let letter = char::from_u32(u32::from('a') + letter - 1)?;
                numbers.push((format!("{from_number}{letter}"), share));
            }
        }
        Numbering::Letters => {}
    }
    Some(numbers)
}

fn steps_between(from: u32, to: u32, step: u32) -> Vec<(u32, f64)> {
    if from.abs_diff(to) / step > MOST_HOUSES_BETWEEN {
        return Vec::new();
    }
    let span = f64::from(to) - f64::from(from);
    (from.min(to)..from.max(to))
        .step_by(step as usize)
        .skip(1)
        .map(|number| (number, (f64::from(number) - f64::from(from)) / span))
        .collect()
}

/// `7b` is 7 and 2. With no letter, the second is 0.
fn split_house_number(text: &str) -> Option<(u32, u32)> {
    let text = text.to_ascii_lowercase();
    let digits = text.trim_end_matches(|c: char| c.is_ascii_lowercase());
    let letter = text[digits.len()..].chars().next();
    let position = letter.map_or(0, |letter| u32::from(letter) - u32::from('a') + 1);
    Some((digits.trim().parse().ok()?, position))
}

fn point_along(shape: &[Point], share: f64) -> Option<Point> {
    let mut left = line_length(shape).0 * share;
    for pair in shape.windows(2) {
        let length = pair[0].distance_to(pair[1]).0;
        if left < length {
            return Some(pair[0].towards(pair[1], left / length));
        }
        left -= length;
    }
    shape.last().copied()
}
