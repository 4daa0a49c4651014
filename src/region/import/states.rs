//! Finds the state that a region lies in, whose public holidays it keeps.
//!
//! An extract holds the whole border of a state only if it holds the whole state, so there are three
//! ways to tell: a whole border, the coarse borders that are built in, or pieces of just one border.

use std::collections::HashMap;
use std::ops::Range;

use country_boundaries::{BOUNDARIES_ODBL_60X30, CountryBoundaries, LatLon};

use super::nodes::Nodes;
use crate::base::geo::Point;
use crate::base::tags::Tags;
use crate::region::features::FeatureDraft;
use crate::region::osm::{ElementKind, RelationMember};

const MOST_SAMPLES: usize = 200;
/// An extract of one state reaches a little way into its neighbours.
const LEAST_SHARE: f64 = 0.95;

struct StateBorder {
    /// ISO 3166-2.
    code: String,
    ways: Vec<i64>,
}

#[derive(Default)]
pub struct StateBorders {
    states: Vec<StateBorder>,
    /// By id, for [`Nodes::of_way`]. Empty for a way that the extract lacks.
    ways: HashMap<i64, Range<usize>>,
}

impl StateBorders {
    pub fn read_relation(&mut self, members: &[RelationMember], tags: Tags<'_>) {
        if tags.is("boundary", &["administrative"])
            && tags.is("admin_level", &["4"])
            && let Some(code) = tags.get("ISO3166-2")
        {
            let ways = members
                .iter()
                .filter(|member| member.kind == ElementKind::Way);
            let ways: Vec<i64> = ways.map(|way| way.id).collect();
            self.ways.extend(ways.iter().map(|id| (*id, 0..0)));
            let code = code.into();
            self.states.push(StateBorder { code, ways });
        }
    }

    /// Adds the nodes of a way to `way_refs`, if it is part of a border.
    pub fn read_way(&mut self, id: i64, nodes: &[i64], way_refs: &mut Vec<i64>) {
        if let Some(refs) = self.ways.get_mut(&id) {
            *refs = way_refs.len()..way_refs.len() + nodes.len();
            way_refs.extend(nodes);
        }
    }

    /// Keeps what is needed of the nodes, so that they can be dropped.
    pub fn trace(&self, nodes: &Nodes) -> MappedStates {
        let states = self.states.iter().map(|state| MappedState {
            code: state.code.clone(),
            whole_border: self.whole_border(state, nodes),
        });
        MappedStates(states.collect())
    }

    /// The lines of a border, if the extract has all of them.
    fn whole_border(&self, state: &StateBorder, nodes: &Nodes) -> Option<Vec<Vec<Point>>> {
        let mut lines = Vec::new();
        for id in &state.ways {
            let way = nodes.of_way(self.ways.get(id)?);
            let line = nodes.points(way);
            if line.is_empty() || line.len() < way.len() {
                return None;
            }
            lines.push(line);
        }
        (!lines.is_empty()).then_some(lines)
    }
}

struct MappedState {
    code: String,
    whole_border: Option<Vec<Vec<Point>>>,
}

pub struct MappedStates(Vec<MappedState>);

impl MappedStates {
    /// The code of the state that holds the centre and nearly all of the places.
    pub fn holding(
        &self,
        centre: Point,
        country: Option<&str>,
        places: &[FeatureDraft],
    ) -> Option<String> {
        for state in &self.0 {
            if let Some(border) = &state.whole_border
                && encloses(border, centre)
            {
                let holds_most = holds_most(places, |point| encloses(border, point));
                return holds_most.then(|| state.code.clone());
            }
        }

        let prefix = format!("{}-", country?);
        let built_in = CountryBoundaries::from_reader(BOUNDARIES_ODBL_60X30).ok()?;
        let codes_at = |point: Point| {
            LatLon::new(point.lat(), point.lon()).map_or(Vec::new(), |at| built_in.ids(at))
        };
        let codes = codes_at(centre);
        if let Some(code) = codes.iter().rfind(|code| code.starts_with(&prefix)) {
            let holds_most = holds_most(places, |point| codes_at(point).contains(code));
            return holds_most.then(|| code.to_string());
        }

        // A border between two states of the country would have brought both into the extract.
        let mut states = self
            .0
            .iter()
            .filter(|state| state.code.starts_with(&prefix));
        let only = states.next()?;
        let is_sure = states.next().is_none() && only.whole_border.is_none();
        is_sure.then(|| only.code.clone())
    }
}

fn holds_most(places: &[FeatureDraft], holds: impl Fn(Point) -> bool) -> bool {
    let samples = places.iter().step_by(places.len() / MOST_SAMPLES + 1);
    let count = samples.len();
    let inside = samples.filter(|place| holds(place.feature.point)).count();
    inside as f64 >= count as f64 * LEAST_SHARE
}

/// Whether a ray from `point` to the east crosses the border an odd number of times.
fn encloses(border: &[Vec<Point>], point: Point) -> bool {
    let mut is_inside = false;
    for pair in border.iter().flat_map(|line| line.windows(2)) {
        let from = pair[0];
        let to = pair[1];
        if (from.lat_e7 > point.lat_e7) != (to.lat_e7 > point.lat_e7) {
            let share = (point.lat() - from.lat()) / (to.lat() - from.lat());
            let crossing = from.lon() + share * (to.lon() - from.lon());
            is_inside ^= crossing > point.lon();
        }
    }
    is_inside
}
