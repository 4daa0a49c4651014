//! The rough position in a link to a place on Google Maps. The place's id is `0x…:0x…`, and its first
//! half is a cell of the S2 grid near the place. Google does not document that.

use crate::base::geo::Point;
use crate::base::words::pattern;

const LEVELS: u32 = 30;
/// For each of the Hilbert curve's orientations, the quadrants in the order of its visits.
const QUADRANTS: [[u32; 4]; 4] = [[0, 1, 3, 2], [0, 2, 3, 1], [3, 2, 0, 1], [3, 1, 0, 2]];
/// How each visit changes the orientation.
const TURNS: [usize; 4] = [1, 0, 0, 3];

pub fn rough_position(link: &str) -> Option<Point> {
    let id = pattern!(r"0x([0-9a-f]{15,16})(?::|%3[aA])0x").captures(link)?;
    centre_of(u64::from_str_radix(&id[1], 16).ok()?)
}

fn centre_of(cell: u64) -> Option<Point> {
    let face = cell >> (2 * LEVELS + 1);
    let mut orientation = (face & 1) as usize;
    let mut column = 0;
    let mut row = 0;
    for level in (0..LEVELS).rev() {
        let visit = ((cell >> (2 * level + 1)) & 3) as usize;
        let quadrant = QUADRANTS[orientation][visit];
        column = (column << 1) | (quadrant >> 1);
        row = (row << 1) | (quadrant & 1);
        orientation ^= TURNS[visit];
    }
    let u = across_face(column);
    let v = across_face(row);
    let [x, y, z] = match face {
        0 => [1.0, u, v],
        1 => [-u, 1.0, v],
        2 => [-u, -v, 1.0],
        3 => [-1.0, -v, -u],
        4 => [v, -1.0, -u],
        5 => [v, u, -1.0],
        _ => return None,
    };
    Point::from_degrees(z.atan2(x.hypot(y)).to_degrees(), y.atan2(x).to_degrees())
}

/// From -1 to 1 on a face of the cube, by S2's quadratic projection.
fn across_face(index: u32) -> f64 {
    let share = f64::from(index) / f64::from(1_u32 << LEVELS);
    if share >= 0.5 {
        (4.0 * share.powi(2) - 1.0) / 3.0
    } else {
        (1.0 - 4.0 * (1.0 - share).powi(2)) / 3.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_lies_near_its_place() {
        let found = rough_position("data=!4m2!3m1!1s0x8085808941977519:0x1").unwrap();
        let sutter_street = Point::from_degrees(37.7897, -122.4058).unwrap();
        assert!(found.distance_to(sutter_street).0 < 300.0, "{found}");
    }
}
