//! The scale bar and the credit, along the foot of a map.

use super::labels::{Labels, Mark};
use super::view::{HEIGHT, View, WIDTH};
use crate::base::geo::Units;
use crate::base::units::Meters;
use crate::language::{Language, tr};
use crate::render::canvas::{INK, Lettering};
use crate::render::credit;

impl Labels {
    pub fn scale_and_credit(&mut self, view: &View, units: Units, language: Language) {
        let (y, faint) = (HEIGHT - 24.0, r##"fill="#ffffff" fill-opacity="0.85""##);
        let credit = Lettering::new(&language.say(&credit()), 21.0, false);
        let at = [WIDTH - credit.width() / 2.0 - 16.0, y];
        self.plate(at, [credit.width() + 20.0, 34.0], faint);
        self.text(credit, at, "#4a4f5a");

        let (small, large) = if units == Units::Metric {
            (1.0, Meters::KILOMETER.0)
        } else {
            (Meters::FOOT.0, Meters::MILE.0)
        };
        let longest = view.meters_per_pixel * 220.0;
        let is_large = longest >= large;
        let unit = if is_large { large } else { small };
        let count = (0..6)
            .flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * 10f64.powi(power)))
            .take_while(|count| count * unit <= longest)
            .last()
            .unwrap_or(1.0);
        let name = match (units, is_large) {
            (Units::Metric, false) => tr!(language, "distance-meters", number = count),
            (Units::Metric, true) => tr!(language, "distance-kilometers", number = count),
            (Units::Imperial, false) => tr!(language, "distance-feet", number = count),
            (Units::Imperial, true) => tr!(language, "distance-miles", number = count),
        };
        let (length, label) = (
            (count * unit / view.meters_per_pixel) as f32,
            Lettering::new(&name, 23.0, false),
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
