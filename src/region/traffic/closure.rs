//! Roads that one outing keeps off.

use serde::{Deserialize, Serialize};

use crate::base::geo::{Bounds, Plane, Point, closest_on_segment};
use crate::base::units::Meters;
use crate::travel::roads::Roads;

pub const MOST_CLOSURES: usize = 10;
pub const NARROWEST_AREA: Meters = Meters(10.0);
pub const WIDEST_AREA: Meters = Meters(3000.0);
/// A street of the same name further away than this is another street.
const STREET_REACH: Meters = Meters(2000.0);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum Closure {
    Street {
        name: String,
        near: Point,
    },
    Area {
        centre: Point,
        #[serde(rename = "meters")]
        radius: Meters,
    },
}

impl Closure {
    pub fn edges(&self, roads: &Roads) -> Vec<usize> {
        match self {
            Self::Street { name, near } => edges_within(roads, STREET_REACH, *near, Some(name)),
            Self::Area { centre, radius } => edges_within(roads, *radius, *centre, None),
        }
    }
}

/// With a `name`, only the edges of that street.
fn edges_within(roads: &Roads, radius: Meters, centre: Point, name: Option<&str>) -> Vec<usize> {
    let plane = Plane::at(centre);
    roads
        .edges_near(Bounds::within(radius, centre))
        .filter(|edge| name.is_none_or(|name| roads.name(&roads.edges()[*edge]) == name))
        .filter(|edge| passes_within(roads.shape(*edge), radius, &plane))
        .collect()
}

/// Whether a line comes within `radius` of the plane's origin.
fn passes_within(line: &[Point], radius: Meters, plane: &Plane) -> bool {
    line.windows(2).any(|pair| {
        let (_, squared_distance) =
            closest_on_segment(plane.meters(pair[0]), plane.meters(pair[1]));
        squared_distance <= radius.0 * radius.0
    })
}
