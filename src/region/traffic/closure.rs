//! Roads that one outing keeps off.

use serde::{Deserialize, Serialize};

use crate::base::geo::{Bounds, Plane, Point, closest_on_segment};
use crate::base::units::Meters;
use crate::travel::roads::Roads;

pub const MOST_CLOSURES: usize = 10;
pub const NARROWEST_AREA: Meters = Meters(10.0);
pub const WIDEST_AREA: Meters = Meters(3000.0);
/// A street of the same name further away than this is another street.
const STREET_REACH_METERS: f64 = 2000.0;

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
        let (centre, meters, name) = match self {
            Self::Street { name, near } => (*near, STREET_REACH_METERS, Some(name)),
            Self::Area { centre, radius } => (*centre, radius.0, None),
        };
        let plane = Plane::at(centre);
        let is_within = |edge: &usize| {
            roads.shape(*edge).windows(2).any(|pair| {
                closest_on_segment(plane.meters(pair[0]), plane.meters(pair[1])).1
                    <= meters * meters
            })
        };
        let has_name =
            |edge: &usize| name.is_none_or(|name| roads.name(&roads.edges()[*edge]) == name);
        roads
            .edges_near(Bounds::around(centre, meters))
            .filter(has_name)
            .filter(is_within)
            .collect()
    }
}
