//! Where the stops' pins go, so that none hides another or strays far from its stop.

use super::picture::Pin;
use super::view::{Pixel, between, distance};
use crate::base::words;
use crate::render::lettering::Lettering;

pub const PIN_RADIUS: f32 = 29.0;
const NUMBER_SIZE: f32 = 38.0;
const NUMBER_PADDING: f32 = 14.0;
const GAP_BETWEEN_PINS: f32 = 4.0;
const LONGEST_NAME: usize = 26;
const SPREADING_ROUNDS: usize = 40;

/// Stops that would cover each other share one. Set side by side on a wide map, they would look
/// miles apart.
pub struct PlacedPin<'a> {
    stops: Vec<&'a Pin>,
    /// Where the first of them is.
    pub spot: Pixel,
    /// Where the pin is drawn.
    pub at: Pixel,
}

impl PlacedPin<'_> {
    /// `1`, `1, 3` or `1–3`.
    fn numbers(&self) -> String {
        let are_consecutive = self
            .stops
            .windows(2)
            .all(|pair| pair[0].number + 1 == pair[1].number);
        if are_consecutive && let [first, _, .., last] = self.stops[..] {
            return format!("{}–{}", first.number, last.number);
        }
        let numbers: Vec<String> = self
            .stops
            .iter()
            .map(|stop| stop.number.to_string())
            .collect();
        numbers.join(", ")
    }

    pub fn face(&self) -> Lettering {
        Lettering::bold(&self.numbers(), NUMBER_SIZE)
    }

    pub fn half_width(&self) -> f32 {
        PIN_RADIUS.max(self.face().width() / 2.0 + NUMBER_PADDING)
    }

    /// Those of a shared pin are numbered.
    pub fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for stop in &self.stops {
            let name = words::clipped(&stop.name, LONGEST_NAME);
            if self.stops.len() == 1 {
                names.push(name);
            } else {
                names.push(format!("{}. {name}", stop.number));
            }
        }
        names
    }
}

pub fn place(stops: &[Pin], spot_of: impl Fn(&Pin) -> Pixel) -> Vec<PlacedPin<'_>> {
    let mut pins: Vec<PlacedPin<'_>> = Vec::new();
    for stop in stops {
        let spot = spot_of(stop);
        let covered = pins
            .iter_mut()
            .find(|pin| distance(pin.spot, spot) < PIN_RADIUS);
        match covered {
            Some(pin) => pin.stops.push(stop),
            None => pins.push(PlacedPin {
                stops: vec![stop],
                spot,
                at: spot,
            }),
        }
    }
    spread_out(&mut pins);
    pins
}

/// Pushes each two pins that overlap apart, again and again, since that can make others overlap.
fn spread_out(pins: &mut [PlacedPin<'_>]) {
    let half_widths: Vec<f32> = pins.iter().map(PlacedPin::half_width).collect();
    for _ in 0..SPREADING_ROUNDS {
        for later in 0..pins.len() {
            for earlier in 0..later {
                let first = pins[earlier].at;
                let second = pins[later].at;
                let wanted = half_widths[earlier] + half_widths[later] + GAP_BETWEEN_PINS;
                let stretch = wanted / distance(first, second).max(1.0);
                let push = (stretch - 1.0).max(0.0) / 2.0;
                pins[earlier].at = between(first, second, -push);
                pins[later].at = between(second, first, -push);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::geo::Point;

    fn three_stops() -> [Pin; 3] {
        [1, 2, 3].map(|number| Pin {
            point: Point::default(),
            number,
            name: "Inn".into(),
        })
    }

    /// The pins of as many stops as there are positions along a row.
    fn in_a_row<'a>(stops: &'a [Pin], across: &[f32]) -> Vec<PlacedPin<'a>> {
        place(&stops[..across.len()], |stop| {
            [across[stop.number - 1], 0.0]
        })
    }

    #[test]
    fn stops_that_would_cover_each_other_share_a_pin_that_stays_put() {
        let stops = three_stops();
        let pins = in_a_row(&stops, &[100.0, 100.0, 103.0]);
        assert_eq!(pins[0].numbers(), "1–3");

        let pins = in_a_row(&stops, &[100.0, 400.0, 105.0]);
        assert_eq!(pins[0].numbers(), "1, 3");
        assert_eq!(pins[0].names(), ["1. Inn", "3. Inn"]);
        assert_eq!(pins[0].at[0], 100.0);
        assert_eq!(pins[1].numbers(), "2");
        assert_eq!(pins[1].names(), ["Inn"]);
        assert_eq!(pins[1].at[0], 400.0);
    }

    #[test]
    fn pins_that_only_overlap_are_pushed_apart() {
        let stops = three_stops();
        let pins = in_a_row(&stops, &[100.0, 140.0]);
        assert_eq!(pins[0].at[0].round(), 89.0);
        assert_eq!(pins[1].at[0].round(), 151.0);
    }
}
