//! The scale bar and the credit, along the foot of a map.

use super::labels::{Labels, PixelBox};
use super::view::{HEIGHT, View, WIDTH};
use crate::base::geo::Units;
use crate::base::units::Meters;
use crate::language::{Language, Text, msg};
use crate::render::attribution::credit;
use crate::render::canvas::INK;
use crate::render::lettering::Lettering;

/// The height of the middle of both.
const FOOT_Y: f32 = HEIGHT - 24.0;
const PLATE_HEIGHT: f32 = 34.0;
const PLATE_STYLE: &str = r##"fill="#ffffff" fill-opacity="0.85""##;
const CREDIT_COLOUR: &str = "#4a4f5a";
const LONGEST_BAR_PIXELS: f64 = 220.0;

pub fn add_credit(labels: &mut Labels, language: Language) {
    let credit = Lettering::regular(&language.say(&credit()), 21.0);
    let plate = PixelBox {
        middle: [WIDTH - credit.width() / 2.0 - 16.0, FOOT_Y],
        width: credit.width() + 20.0,
        height: PLATE_HEIGHT,
    };
    labels.plate(plate, PLATE_STYLE);
    labels.text(credit, plate.middle, CREDIT_COLOUR);
}

pub fn add_bar(labels: &mut Labels, view: &View, units: Units, language: Language) {
    let longest = Meters(view.meters_per_pixel * LONGEST_BAR_PIXELS);
    let unit = ScaleUnit::for_bar(longest, units);
    let count = roundest_count(unit.length(), longest);
    let bar_width = ((unit.length() * count).0 / view.meters_per_pixel) as f32;
    let label = Lettering::regular(&language.say(&unit.text(count)), 23.0);

    let width = bar_width + label.width() + 34.0;
    let plate = PixelBox {
        middle: [6.0 + width / 2.0, FOOT_Y],
        width,
        height: PLATE_HEIGHT,
    };
    labels.plate(plate, PLATE_STYLE);
    let outline = format!("M18 {} v12 h{bar_width} v-12", FOOT_Y - 6.0);
    labels.shape(format!(
        r#"<path d="{outline}" fill="none" stroke="{INK}" stroke-width="3"/>"#
    ));
    let label_x = bar_width + 28.0 + label.width() / 2.0;
    labels.text(label, [label_x, FOOT_Y], INK);
}

/// The most of 1, 2, 5, 10, 20 and so on that fit in `longest`, and at least 1.
fn roundest_count(unit: Meters, longest: Meters) -> f64 {
    let mut roundest = 1.0;
    for power in 0..6 {
        for step in [1.0, 2.0, 5.0] {
            let count = step * 10f64.powi(power);
            if unit * count <= longest {
                roundest = count;
            }
        }
    }
    roundest
}

#[derive(Clone, Copy)]
enum ScaleUnit {
    Meter,
    Kilometer,
    Foot,
    Mile,
}

impl ScaleUnit {
    fn for_bar(longest: Meters, units: Units) -> Self {
        match units {
            Units::Metric if longest >= Meters::KILOMETER => Self::Kilometer,
            Units::Metric => Self::Meter,
            Units::Imperial if longest >= Meters::MILE => Self::Mile,
            Units::Imperial => Self::Foot,
        }
    }

    fn length(self) -> Meters {
        match self {
            Self::Meter => Meters(1.0),
            Self::Kilometer => Meters::KILOMETER,
            Self::Foot => Meters::FOOT,
            Self::Mile => Meters::MILE,
        }
    }

    fn text(self, count: f64) -> Text {
        match self {
            Self::Meter => msg!("distance-meters", number = count),
            Self::Kilometer => msg!("distance-kilometers", number = count),
            Self::Foot => msg!("distance-feet", number = count),
            Self::Mile => msg!("distance-miles", number = count),
        }
    }
}
