//! The scale bar and the credit, along the foot of a map.

use super::labels::{Labels, Mark};
use super::view::{HEIGHT, View, WIDTH};
use crate::base::geo::Units;
use crate::render::CREDIT;
use crate::render::canvas::{INK, Lettering};

impl Labels {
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
        let (length, label) = (
            (count * unit / view.meters_per_pixel) as f32,
            Lettering::new(&format!("{count} {name}"), 23.0, false),
        );
        let width = length + label.width() + 34.0;
        self.plate([6.0 + width / 2.0, y], [width, 34.0], faint);
        self.marks.push(Mark::Shape(format!(
            r#"<path d="M18 {} v12 h{length} v-12" fill="none" stroke="{INK}" stroke-width="3"/>"#,
            y - 6.0
        )));
        self.text(label.clone(), [length + 28.0 + label.width() / 2.0, y], INK);
    }
}
