//! The numbered pins and the members' ends, with their captions.

use super::labels::{Labels, Mark, WHITE, cells, rounded_box};
use super::pins::{self, PIN_RADIUS};
use super::view::{Pixel, View, WIDTH};
use super::{COLOURS, Picture};
use crate::base::words;
use crate::render::canvas::{INK, Lettering};

/// The space between a caption's lines.
const LEADING: f32 = 7.0;
/// A caption stands apart from its marker only to avoid a worse clash than this.
const APART_CLASH: usize = 150;

impl Labels {
    pub fn markers(&mut self, view: &View, picture: &Picture) {
        let pins = pins::place(picture.stops.iter().map(|pin| (pin, view.pixel(pin.point))));
        for end in &picture.ends {
            let [x, y] = view.pixel(end.point);
            self.taken.extend(cells([x, y], [26.0; 2], 0.0));
            self.marks.push(Mark::Shape(format!(
                r#"<circle cx="{x}" cy="{y}" r="12" fill="{WHITE}" stroke="{}" stroke-width="8"/>"#,
                hex(end.colour)
            )));
        }
        for pin in &pins {
            let ([x, y], [true_x, true_y], half) = (pin.at, pin.spot, pin.half_width());
            self.taken
                .extend(cells(pin.at, [half * 1.8, PIN_RADIUS * 1.8], 0.0));
            let pill = |at: Pixel, rim: f32, style: &str| {
                rounded_box(
                    at,
                    [half, PIN_RADIUS].map(|side| (side + rim) * 2.0),
                    PIN_RADIUS + rim,
                    style,
                )
            };
            self.marks.extend([
                Mark::Shape(format!(
                    r#"<path d="M{true_x} {true_y} L{x} {y}" stroke="{INK}" stroke-width="4"/>"#
                )),
                pill([x, y + 3.0], 4.0, r#"opacity="0.2""#),
                pill(
                    pin.at,
                    0.0,
                    &format!(r##"fill="#e0314b" stroke="{WHITE}" stroke-width="5""##),
                ),
            ]);
            self.text(pin.face(), pin.at, WHITE);
        }
        for pin in &pins {
            let lines = pin
                .names()
                .iter()
                .map(|name| Lettering::new(name, 31.0, true))
                .collect();
            self.caption(
                lines,
                pin.at,
                [pin.half_width() + 10.0, PIN_RADIUS + 10.0],
                INK,
                usize::MAX,
            );
        }
        for end in picture.ends.iter().filter(|end| !end.name.is_empty()) {
            self.caption(
                vec![Lettering::new(&words::clipped(&end.name, 18), 25.0, true)],
                view.pixel(end.point),
                [24.0; 2],
                &hex(end.colour),
                300,
            );
        }
    }

    /// Names on a plate, on the clearest side of their marker. It is left out if that clashes by more than `most`.
    fn caption(
        &mut self,
        lines: Vec<Lettering>,
        [x, y]: Pixel,
        [side_gap, gap]: Pixel,
        fill: &str,
        most: usize,
    ) {
        let widest = lines.iter().map(Lettering::width).fold(0.0, f32::max);
        let size = [
            widest + 22.0,
            lines.iter().map(|line| line.size + LEADING).sum::<f32>() + LEADING,
        ];
        let (across, down) = (side_gap + size[0] / 2.0, gap + size[1] / 2.0);
        let kept_in = |x: f32| {
            x.min(WIDTH - size[0] / 2.0 - 14.0)
                .max(size[0] / 2.0 + 14.0)
        };
        let rows = [0.0, across - gap * 1.6, gap * 1.6 - across]
            .into_iter()
            .flat_map(|shift| [y - down, y + down].map(|y| [kept_in(x + shift), y]));
        let beside = [[x + across, y], [x - across, y]]
            .into_iter()
            .chain(rows)
            .map(|at| (at, false));
        // In a crowd, it stands off at the end of a line.
        let apart = [-2.0, 2.0, -3.0, 3.0].into_iter().flat_map(|rows| {
            [0.0, across, -across].map(|shift| ([kept_in(x + shift), y + rows * down], true))
        });
        let spots = beside.chain(apart).map(|(at, is_apart)| {
            (
                self.clash(&cells(at, size, 0.0)) + usize::from(is_apart) * APART_CLASH,
                at,
                is_apart,
            )
        });
        if let Some((_, at, is_apart)) = spots
            .min_by_key(|(clash, ..)| *clash)
            .filter(|(clash, ..)| *clash <= most)
        {
            let [to_x, to_y] = [
                x.clamp(at[0] - size[0] / 2.0 + 12.0, at[0] + size[0] / 2.0 - 12.0),
                at[1],
            ];
            if is_apart {
                self.marks.insert(
                    0,
                    Mark::Shape(format!(
                        r#"<path d="M{x} {y} L{to_x} {to_y}" stroke="{INK}" stroke-width="3"/>"#
                    )),
                );
            }
            self.plate(
                at,
                size,
                r##"fill="#ffffff" stroke="#b8bcc6" stroke-width="1.5""##,
            );
            let mut top = at[1] - (size[1] - LEADING) / 2.0;
            for line in lines {
                let (middle, height) = (at[0] - (widest - line.width()) / 2.0, line.size + LEADING);
                self.text(line, [middle, top + height / 2.0], fill);
                top += height;
            }
        }
    }
}

fn hex(colour: usize) -> String {
    format!("#{:06x}", COLOURS[colour % COLOURS.len()])
}
