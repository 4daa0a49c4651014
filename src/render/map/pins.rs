//! Where the stops' pins go, so that none hides another or strays far from its stop.

use super::Pin;
use super::view::{Pixel, between, distance};
use crate::base::words;
use crate::render::canvas::Lettering;

pub const PIN_RADIUS: f32 = 29.0;

/// Stops that would cover each other share one. Set side by side on a wide map, they would look miles apart.
pub struct Placed<'a> {
    stops: Vec<&'a Pin>,
    /// Where the first of them is.
    pub spot: Pixel,
    /// Where the pin is drawn.
    pub at: Pixel,
}

impl Placed<'_> {
    fn numbers(&self) -> String {
        let numbers: Vec<usize> = self.stops.iter().map(|stop| stop.number).collect();
        match numbers[..] {
            [first, _, .., last] if numbers.windows(2).all(|pair| pair[0] + 1 == pair[1]) => {
                format!("{first}–{last}")
            }
            _ => numbers
                .iter()
                .map(usize::to_string)
                .collect::<Vec<_>>()
                .join(", "),
        }
    }

    pub fn face(&self) -> Lettering {
        Lettering::new(&self.numbers(), 38.0, true)
    }

    pub fn half_width(&self) -> f32 {
        PIN_RADIUS.max(self.face().width() / 2.0 + 14.0)
    }

    pub fn names(&self) -> Vec<String> {
        let line = |stop: &&Pin| match (self.stops.len(), words::clipped(&stop.name, 26)) {
            (1, name) => name,
            (_, name) => format!("{}. {name}", stop.number),
        };
        self.stops.iter().map(line).collect()
    }
}

pub fn place<'a>(stops: impl Iterator<Item = (&'a Pin, Pixel)>) -> Vec<Placed<'a>> {
    let mut pins: Vec<Placed<'a>> = Vec::new();
    for (stop, spot) in stops {
        match pins
            .iter_mut()
            .find(|pin| distance(pin.spot, spot) < PIN_RADIUS)
        {
            Some(pin) => pin.stops.push(stop),
            None => pins.push(Placed {
                stops: vec![stop],
                spot,
                at: spot,
            }),
        }
    }
    spread_out(&mut pins);
    pins
}

fn spread_out(pins: &mut [Placed<'_>]) {
    let halves: Vec<f32> = pins.iter().map(Placed::half_width).collect();
    for _ in 0..40 {
        for (a, b) in (0..pins.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let (first, second) = (pins[a].at, pins[b].at);
            let push = ((halves[a] + halves[b] + 4.0) / distance(first, second).max(1.0) - 1.0)
                .max(0.0)
                / 2.0;
            (pins[a].at, pins[b].at) =
                (between(first, second, -push), between(second, first, -push));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::geo::Point;

    /// The numbers, names and position of each pin, for stops that lie in a row.
    fn placed(across: &[f32]) -> Vec<(String, Vec<String>, f32)> {
        let stop = |number| Pin {
            point: Point::default(),
            number,
            name: "Inn".into(),
        };
        let stops: Vec<Pin> = (1..=across.len()).map(stop).collect();
        let pins = place(stops.iter().zip(across.iter().map(|x| [*x, 0.0])));
        pins.iter()
            .map(|pin| (pin.numbers(), pin.names(), pin.at[0]))
            .collect()
    }

    #[test]
    fn stops_that_would_cover_each_other_share_a_pin_that_stays_put() {
        assert_eq!(placed(&[100.0, 100.0, 103.0])[0].0, "1–3");
        let pins = placed(&[100.0, 400.0, 105.0]);
        assert_eq!(
            pins[0],
            ("1, 3".into(), vec!["1. Inn".into(), "3. Inn".into()], 100.0)
        );
        assert_eq!(pins[1], ("2".into(), vec!["Inn".into()], 400.0));
    }

    #[test]
    fn pins_that_only_overlap_are_pushed_apart() {
        let pins = placed(&[100.0, 140.0]);
        assert_eq!((pins[0].2.round(), pins[1].2.round()), (89.0, 151.0));
    }
}
