//! Names on a plate, on the clearest side of their marker.

use super::labels::{Labels, PixelBox};
use super::view::{Pixel, WIDTH};
use crate::render::canvas::INK;
use crate::render::lettering::Lettering;

const PLATE_STYLE: &str = r##"fill="#ffffff" stroke="#b8bcc6" stroke-width="1.5""##;
/// How much wider a plate is than its text.
const PADDING: f32 = 22.0;
/// The space between a caption's lines.
const LEADING: f32 = 7.0;
const EDGE_MARGIN: f32 = 14.0;
/// A plate that is shifted sideways still reaches back over its marker by this many gaps.
const SHIFT_OVERLAP: f32 = 1.6;
/// The line to a plate ends at least this far from its sides.
const LEADER_INSET: f32 = 12.0;
/// A caption stands apart from its marker only to avoid a worse clash than this.
const APART_CLASH: usize = 150;

pub struct Caption {
    pub lines: Vec<Lettering>,
    pub fill: String,
    pub marker: Pixel,
    /// From the middle of the marker to a plate beside it, and to one above or below it.
    pub gap_across: f32,
    pub gap_down: f32,
}

struct CaptionSpot {
    plate: PixelBox,
    /// Whether it stands off at the end of a line, as it must in a crowd.
    is_apart: bool,
}

impl CaptionSpot {
    fn clash(&self, labels: &Labels) -> usize {
        let penalty = if self.is_apart { APART_CLASH } else { 0 };
        labels.clash(self.plate) + penalty
    }
}

impl Caption {
    /// It is left out if its best spot clashes by more than `worst_clash`.
    pub fn add_to(self, labels: &mut Labels, worst_clash: usize) {
        let spots = self.spots();
        let Some(spot) = spots.iter().min_by_key(|spot| spot.clash(labels)) else {
            return;
        };
        if spot.clash(labels) > worst_clash {
            return;
        }
        if spot.is_apart {
            labels.shape_underneath(self.leader_to(spot.plate));
        }
        labels.plate(spot.plate, PLATE_STYLE);
        self.write_lines(labels, spot.plate);
    }

    fn widest_line(&self) -> f32 {
        self.lines.iter().map(Lettering::width).fold(0.0, f32::max)
    }

    /// In order of preference.
    fn spots(&self) -> Vec<CaptionSpot> {
        let [x, y] = self.marker;
        let width = self.widest_line() + PADDING;
        let height = self
            .lines
            .iter()
            .map(|line| line.size + LEADING)
            .sum::<f32>()
            + LEADING;
        let across = self.gap_across + width / 2.0;
        let down = self.gap_down + height / 2.0;

        let mut beside = vec![[x + across, y], [x - across, y]];
        let most_shift = across - self.gap_down * SHIFT_OVERLAP;
        for shift in [0.0, most_shift, -most_shift] {
            let shifted = kept_in_picture(x + shift, width);
            beside.push([shifted, y - down]);
            beside.push([shifted, y + down]);
        }
        let mut spots = Vec::new();
        for middle in beside {
            let plate = PixelBox {
                middle,
                width,
                height,
            };
            spots.push(CaptionSpot {
                plate,
                is_apart: false,
            });
        }

        for rows in [-2.0, 2.0, -3.0, 3.0] {
            for shift in [0.0, across, -across] {
                let middle = [kept_in_picture(x + shift, width), y + rows * down];
                let plate = PixelBox {
                    middle,
                    width,
                    height,
                };
                spots.push(CaptionSpot {
                    plate,
                    is_apart: true,
                });
            }
        }
        spots
    }

    fn leader_to(&self, plate: PixelBox) -> String {
        let [x, y] = self.marker;
        let [plate_x, plate_y] = plate.middle;
        let leftmost = plate_x - plate.width / 2.0 + LEADER_INSET;
        let rightmost = plate_x + plate.width / 2.0 - LEADER_INSET;
        let end_x = x.clamp(leftmost, rightmost);
        format!(r#"<path d="M{x} {y} L{end_x} {plate_y}" stroke="{INK}" stroke-width="3"/>"#)
    }

    /// Flush left.
    fn write_lines(self, labels: &mut Labels, plate: PixelBox) {
        let [plate_x, plate_y] = plate.middle;
        let widest = self.widest_line();
        let mut top = plate_y - (plate.height - LEADING) / 2.0;
        for line in self.lines {
            let x = plate_x - (widest - line.width()) / 2.0;
            let height = line.size + LEADING;
            labels.text(line, [x, top + height / 2.0], &self.fill);
            top += height;
        }
    }
}

/// The nearest to `x` that the middle of a plate of this `width` can be.
fn kept_in_picture(x: f32, width: f32) -> f32 {
    let leftmost = width / 2.0 + EDGE_MARGIN;
    let rightmost = WIDTH - width / 2.0 - EDGE_MARGIN;
    x.min(rightmost).max(leftmost)
}
