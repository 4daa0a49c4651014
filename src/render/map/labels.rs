//! Places the markers and the names, the most important first, so that none covers another.

use std::collections::HashSet;

use super::ground::{Area, is_within};
use super::streets::Street;
use super::view::{HEIGHT, Pixel, View, WIDTH, between, distance, is_inside};
use super::{COLOURS, Picture};
use crate::geo::Units;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::render::CREDIT;
use crate::render::canvas::{Canvas, INK, Lettering};
use crate::words;

const CELL: f32 = 8.0;
const PIN_RADIUS: f32 = 29.0;
/// A caption stands apart from its marker only to avoid a worse clash than this.
const APART_CLASH: usize = 150;
const MOST_STREET_NAMES: usize = 22;
const WHITE: &str = "#ffffff";

type Cell = [i32; 2];

enum Mark {
    Shape(String),
    Text { lettering: Lettering, at: Pixel, degrees: f32, fill: String, has_halo: bool },
}

#[derive(Default)]
pub struct Labels {
    taken: HashSet<Cell>,
    trails: HashSet<Cell>,
    marks: Vec<Mark>,
}

/// The cells under a box that is turned about its middle.
fn cells(middle: Pixel, [width, height]: Pixel, degrees: f32) -> Vec<Cell> {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let steps = |length: f32| {
        let count = (length / CELL * 1.3).ceil().max(1.0);
        (0..=count as i32).map(move |step| (step as f32 / count - 0.5) * length)
    };
    let turned =
        |along: f32, across: f32| [middle[0] + along * cos - across * sin, middle[1] + along * sin + across * cos];
    steps(width)
        .flat_map(|along| steps(height).map(move |across| turned(along, across).map(|at| (at / CELL).floor() as i32)))
        .collect()
}

fn hex(colour: usize) -> String {
    format!("#{:06x}", COLOURS[colour % COLOURS.len()])
}

impl Labels {
    pub fn keep_off(&mut self, line: &[Pixel]) {
        for pair in line.windows(2) {
            let degrees = (pair[1][1] - pair[0][1]).atan2(pair[1][0] - pair[0][0]).to_degrees();
            self.trails.extend(cells(between(pair[0], pair[1], 0.5), [distance(pair[0], pair[1]), 8.0], degrees));
        }
    }

    /// How badly a label would sit on these cells: 0 if they are all free.
    fn clash(&self, cells: &[Cell]) -> usize {
        let is_outside = |cell: &Cell| !is_inside(cell.map(|at| (at as f32 + 0.5) * CELL), 4.0);
        cells
            .iter()
            .map(|cell| {
                60 * usize::from(is_outside(cell))
                    + 20 * usize::from(self.taken.contains(cell))
                    + usize::from(self.trails.contains(cell))
            })
            .sum()
    }

    fn text(&mut self, lettering: Lettering, at: Pixel, fill: &str) {
        self.marks.push(Mark::Text { lettering, at, degrees: 0.0, fill: fill.into(), has_halo: false });
    }

    /// Writes a name under everything placed so far, if there is room for it.
    fn fit(&mut self, lettering: &Lettering, at: Pixel, degrees: f32, fill: &str) -> bool {
        let cells = cells(at, [lettering.width() + 14.0, lettering.size + 2.0], degrees);
        let has_room = self.clash(&cells) == 0;
        if has_room {
            self.taken.extend(cells);
            self.marks
                .insert(0, Mark::Text { lettering: lettering.clone(), at, degrees, fill: fill.into(), has_halo: true });
        }
        has_room
    }

    fn plate(&mut self, [x, y]: Pixel, [width, height]: Pixel, style: &str) {
        self.taken.extend(cells([x, y], [width, height], 0.0));
        self.marks.push(Mark::Shape(format!(
            r#"<rect x="{}" y="{}" width="{width}" height="{height}" rx="9" {style}/>"#,
            x - width / 2.0,
            y - height / 2.0
        )));
    }

    pub fn scale_and_credit(&mut self, view: &View, units: Units) {
        let (y, faint) = (HEIGHT - 24.0, r##"fill="#ffffff" fill-opacity="0.85""##);
        let credit = Lettering::new(CREDIT, 21.0, false);
        let at = [WIDTH - credit.width() / 2.0 - 16.0, y];
        self.plate(at, [credit.width() + 20.0, 34.0], faint);
        self.text(credit, at, "#4a4f5a");

        let (small, large) = if units == Units::Metric {
            ((1.0, "m"), (1000.0, "km"))
        } else {
            ((0.3048, "ft"), (Units::METERS_PER_MILE, "mi"))
        };
        let longest = view.meters_per_pixel * 220.0;
        let (unit, name) = if longest >= large.0 { large } else { small };
        let count = (0..6)
            .flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * 10f64.powi(power)))
            .take_while(|count| count * unit <= longest)
            .last()
            .unwrap_or(1.0);
        let (length, label) =
            ((count * unit / view.meters_per_pixel) as f32, Lettering::new(&format!("{count} {name}"), 23.0, false));
        let width = length + label.width() + 34.0;
        self.plate([6.0 + width / 2.0, y], [width, 34.0], faint);
        self.marks.push(Mark::Shape(format!(
            r#"<path d="M18 {} v12 h{length} v-12" fill="none" stroke="{INK}" stroke-width="3"/>"#,
            y - 6.0
        )));
        self.text(label.clone(), [length + 28.0 + label.width() / 2.0, y], INK);
    }

    pub fn markers(&mut self, view: &View, picture: &Picture) {
        let spots: Vec<Pixel> = picture.stops.iter().map(|pin| view.pixel(pin.point)).collect();
        let pins = spread_out(spots.clone());
        for end in &picture.ends {
            let [x, y] = view.pixel(end.point);
            self.taken.extend(cells([x, y], [26.0; 2], 0.0));
            self.marks.push(Mark::Shape(format!(
                r#"<circle cx="{x}" cy="{y}" r="12" fill="{WHITE}" stroke="{}" stroke-width="8"/>"#,
                hex(end.colour)
            )));
        }
        for ((pin, [x, y]), [true_x, true_y]) in picture.stops.iter().zip(&pins).zip(spots) {
            self.taken.extend(cells([*x, *y], [PIN_RADIUS * 1.8; 2], 0.0));
            self.marks.push(Mark::Shape(format!(
                r##"<path d="M{true_x} {true_y} L{x} {y}" stroke="{INK}" stroke-width="4"/><circle cx="{x}" cy="{}" r="{}" opacity="0.2"/><circle cx="{x}" cy="{y}" r="{PIN_RADIUS}" fill="#e0314b" stroke="{WHITE}" stroke-width="5"/>"##,
                y + 3.0,
                PIN_RADIUS + 4.0
            )));
            self.text(Lettering::new(&pin.number.to_string(), 38.0, true), [*x, *y], WHITE);
        }
        for (pin, at) in picture.stops.iter().zip(pins) {
            self.caption(
                Lettering::new(&words::clipped(&pin.name, 26), 31.0, true),
                at,
                PIN_RADIUS + 10.0,
                INK,
                usize::MAX,
            );
        }
        for end in picture.ends.iter().filter(|end| !end.name.is_empty()) {
            self.caption(
                Lettering::new(&words::clipped(&end.name, 18), 25.0, true),
                view.pixel(end.point),
                24.0,
                &hex(end.colour),
                300,
            );
        }
    }

    /// A name on a plate, on whichever side of its marker is clearest. It is left out if that clashes by more than `most`.
    fn caption(&mut self, lettering: Lettering, [x, y]: Pixel, gap: f32, fill: &str, most: usize) {
        let size = [lettering.width() + 22.0, lettering.size + 14.0];
        let (across, down) = (gap + size[0] / 2.0, gap + size[1] / 2.0);
        let kept_in = |x: f32| x.min(WIDTH - size[0] / 2.0 - 14.0).max(size[0] / 2.0 + 14.0);
        let rows = [0.0, across - gap * 1.6, gap * 1.6 - across]
            .into_iter()
            .flat_map(|shift| [y - down, y + down].map(|y| [kept_in(x + shift), y]));
        let beside = [[x + across, y], [x - across, y]].into_iter().chain(rows).map(|at| (at, false));
        // In a crowd, it stands off at the end of a line.
        let apart = [-2.0, 2.0, -3.0, 3.0]
            .into_iter()
            .flat_map(|rows| [0.0, across, -across].map(|shift| ([kept_in(x + shift), y + rows * down], true)));
        let spots = beside.chain(apart).map(|(at, is_apart)| {
            (self.clash(&cells(at, size, 0.0)) + usize::from(is_apart) * APART_CLASH, at, is_apart)
        });
        if let Some((_, at, is_apart)) = spots.min_by_key(|(clash, ..)| *clash).filter(|(clash, ..)| *clash <= most) {
            let [to_x, to_y] = [x.clamp(at[0] - size[0] / 2.0 + 12.0, at[0] + size[0] / 2.0 - 12.0), at[1]];
            if is_apart {
                self.marks.insert(
                    0,
                    Mark::Shape(format!(r#"<path d="M{x} {y} L{to_x} {to_y}" stroke="{INK}" stroke-width="3"/>"#)),
                );
            }
            self.plate(at, size, r##"fill="#ffffff" stroke="#b8bcc6" stroke-width="1.5""##);
            self.text(lettering, at, fill);
        }
    }

    /// Towns and districts from afar; stations, parks and lakes from close by.
    pub fn places(&mut self, view: &View, gazetteer: &Gazetteer, mut areas: Vec<Area<'_>>) {
        let (bounds, scale) = (view.bounds(), view.meters_per_pixel);
        let shows = |landmark| match landmark {
            Landmark::Town => scale > 4.0,
            Landmark::District => (4.0..25.0).contains(&scale),
            Landmark::Station => scale < 6.0,
            _ => false,
        };
        let mut entries: Vec<_> = gazetteer
            .entries
            .iter()
            .filter(|entry| is_within(entry.point, bounds) && shows(entry.landmark()))
            .collect();
        entries.sort_by_key(|entry| entry.landmark());
        let mut written = HashSet::new();
        for entry in entries.into_iter().take(150) {
            let (mark, size, fill) = match entry.landmark() {
                Landmark::Town => ("", 27.0, "#50555f"),
                Landmark::Station => ("■ ", 22.0, "#3f6496"),
                _ => ("", 23.0, "#7b7f88"),
            };
            let name =
                Lettering::new(&format!("{mark}{}", words::clipped(gazetteer.texts.text(entry.name), 26)), size, true);
            let [x, y] = view.pixel(entry.point);
            let at = [if mark.is_empty() { x } else { x + name.width() / 2.0 - 9.0 }, y];
            if written.len() < 10 && !written.contains(&entry.name) && self.fit(&name, at, 0.0, fill) {
                written.insert(entry.name);
            }
        }
        areas.sort_by(|a, b| b.pixels_across.total_cmp(&a.pixels_across));
        for area in areas.iter().filter(|area| area.pixels_across > 130.0).take(5) {
            self.fit(
                &Lettering::new(&words::clipped(area.name, 24), 23.0, false),
                area.middle,
                0.0,
                if area.is_water { "#2f6f9f" } else { "#33702f" },
            );
        }
    }

    pub fn streets(&mut self, mut streets: Vec<Street<'_>>) {
        streets.retain(|street| !street.straights.is_empty());
        streets.sort_by_key(|street| {
            street.class as i32 * 60 - distance(street.straights[0][0], street.straights[0][1]).min(500.0) as i32
        });
        let mut written = HashSet::new();
        for street in streets.iter().take(200) {
            if written.len() == MOST_STREET_NAMES || written.contains(street.name) {
                continue;
            }
            let name = Lettering::new(street.name, 22.0, false);
            let mut fits = |[a, b]: [Pixel; 2]| {
                let (spare, degrees) =
                    (1.0 - name.width() / distance(a, b), ((b[1] - a[1]) / (b[0] - a[0])).atan().to_degrees());
                let mut shares = [0.0, -0.25, 0.25, -0.5, 0.5].into_iter().map(|shift| 0.5 + shift * spare.abs());
                spare > -0.2 && shares.any(|share| self.fit(&name, between(a, b, share), degrees, "#565b66"))
            };
            if street.straights.iter().any(|straight| fits(*straight)) {
                written.insert(street.name);
            }
        }
    }

    pub fn write_on(self, canvas: &mut Canvas) {
        for mark in self.marks {
            match mark {
                Mark::Shape(svg) => canvas.shape(&svg),
                Mark::Text { lettering, at, degrees, fill, has_halo } => {
                    canvas.write(&lettering, at, degrees, &fill, has_halo.then_some(WHITE))
                }
            }
        }
    }
}

/// Pushes markers apart until none hides another.
fn spread_out(mut pins: Vec<Pixel>) -> Vec<Pixel> {
    for _ in 0..40 {
        for (a, b) in (0..pins.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
            if pins[a] == pins[b] {
                pins[b][0] += 1.0;
            }
            let (first, second) = (pins[a], pins[b]);
            let push = ((PIN_RADIUS * 2.0 + 4.0) / distance(first, second) - 1.0).max(0.0) / 2.0;
            (pins[a], pins[b]) = (between(first, second, -push), between(second, first, -push));
        }
    }
    pins
}
