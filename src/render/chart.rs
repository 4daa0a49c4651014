//! The trade-off chart: the least travel at each minimum rating.

use super::canvas::{Canvas, INK};
use super::lettering::Lettering;
use crate::base::error::Result;
use crate::base::units::{Meters, Seconds};
use crate::language::{Language, Text, tr};
use crate::region::venues::Stars;
use crate::travel::Measure;

const WIDTH: f32 = 1000.0;
const HEIGHT: f32 = 570.0;
const MARGIN: f32 = 30.0;
const BASELINE: f32 = 450.0;
const TALLEST_BAR: f32 = 270.0;
/// The part of its column that a bar fills.
const BAR_SHARE: f32 = 0.76;
/// From the top of a bar to the middle of the text above it.
const LABEL_RISE: f32 = 24.0;

const BACKGROUND: u32 = 0xffffff;
const GREY: &str = "#5b606b";
/// A bar shows the least cost of all in one colour, and what its rating adds in another.
const LEAST_COLOUR: &str = "#3b4fe0";
const EXTRA_COLOUR: &str = "#f08c3a";

/// Each cost is in seconds or metres, and absent where there is no plan.
pub fn stars_curve(
    curve: &[(Stars, Option<f64>)],
    measure: Measure,
    language: Language,
) -> Result<Vec<u8>> {
    let costs: Vec<f64> = curve.iter().filter_map(|(_, cost)| *cost).collect();
    let mut chart = BarChart {
        canvas: Canvas::new(WIDTH as u32, HEIGHT as u32, BACKGROUND)?,
        measure,
        language,
        least: costs.iter().copied().fold(f64::MAX, f64::min),
        most: costs.iter().copied().fold(1.0, f64::max),
        column_width: (WIDTH - 2.0 * MARGIN) / curve.len() as f32,
    };
    chart.write_headings();
    for (index, (stars, cost)) in curve.iter().enumerate() {
        chart.draw_column(index, *stars, *cost);
    }
    chart.draw_baseline();
    chart.canvas.into_png()
}

struct BarChart {
    canvas: Canvas,
    measure: Measure,
    language: Language,
    least: f64,
    most: f64,
    column_width: f32,
}

impl BarChart {
    fn write_headings(&mut self) {
        let title = Lettering::bold(&tr!(self.language, "chart-title"), 40.0);
        self.canvas.write(&title, [WIDTH / 2.0, 48.0], INK);

        let unit = match self.measure {
            Measure::Time => tr!(self.language, "chart-minutes"),
            Measure::Distance => tr!(self.language, "chart-kilometers"),
        };
        let caption = Lettering::regular(&unit, 29.0);
        self.canvas.write(&caption, [WIDTH / 2.0, 98.0], GREY);

        let axis = Lettering::regular(&tr!(self.language, "chart-axis"), 29.0);
        self.canvas.write(&axis, [WIDTH / 2.0, 535.0], GREY);
    }

    fn draw_column(&mut self, index: usize, stars: Stars, cost: Option<f64>) {
        let middle = MARGIN + self.column_width * (index as f32 + 0.5);
        let rating = Lettering::bold(&tr!(self.language, "chart-stars", stars = stars), 30.0);
        self.canvas.write(&rating, [middle, BASELINE + 32.0], INK);

        let Some(cost) = cost else {
            let no_plan = Lettering::regular(&tr!(self.language, "chart-no-plan"), 25.0);
            self.canvas
                .write(&no_plan, [middle, BASELINE - LABEL_RISE], GREY);
            return;
        };
        self.draw_bar(middle, cost, EXTRA_COLOUR);
        self.draw_bar(middle, self.least, LEAST_COLOUR);
        let amount = Lettering::bold(&self.language.say(&self.amount(cost)), 31.0);
        let top = BASELINE - self.bar_height(cost);
        self.canvas.write(&amount, [middle, top - LABEL_RISE], INK);
    }

    fn draw_bar(&mut self, middle: f32, cost: f64, fill: &str) {
        let width = self.column_width * BAR_SHARE;
        let height = self.bar_height(cost);
        let left = middle - width / 2.0;
        let top = BASELINE - height;
        self.canvas.shape(&format!(
            r#"<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="{fill}"/>"#
        ));
    }

    fn draw_baseline(&mut self) {
        let right = WIDTH - MARGIN;
        self.canvas.shape(&format!(
            r#"<path d="M{MARGIN} {BASELINE} H{right}" stroke="{GREY}" stroke-width="2"/>"#
        ));
    }

    fn bar_height(&self, cost: f64) -> f32 {
        (cost / self.most) as f32 * TALLEST_BAR
    }

    /// In minutes or kilometres.
    fn amount(&self, cost: f64) -> Text {
        match self.measure {
            Measure::Time => Text::decimal(Seconds(cost).as_minutes(), 0),
            Measure::Distance => {
                let are_all_short = Meters(self.most) < Meters::KILOMETER * 100.0;
                let decimals = if are_all_short { 1 } else { 0 };
                Text::decimal(Meters(cost) / Meters::KILOMETER, decimals)
            }
        }
    }
}
