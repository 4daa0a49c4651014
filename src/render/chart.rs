//! The trade-off chart: the least travel at each minimum rating.

use super::canvas::{Canvas, INK, Lettering};
use crate::base::error::Result;
use crate::language::{Language, Text, tr};
use crate::region::venues::Stars;
use crate::travel::Measure;

const WIDTH: f32 = 1000.0;
const BASELINE: f32 = 450.0;
const TALLEST_BAR: f32 = 270.0;
const GREY: &str = "#5b606b";

/// Each cost is in seconds or metres, and absent where there is no plan.
pub fn stars_curve(
    curve: &[(Stars, Option<f64>)],
    measure: Measure,
    language: Language,
) -> Result<Vec<u8>> {
    let mut canvas = Canvas::new(WIDTH as u32, 570, 0xffffff)?;
    let (unit, caption) = if measure == Measure::Time {
        (60.0, tr!(language, "chart-minutes"))
    } else {
        (1000.0, tr!(language, "chart-kilometers"))
    };
    let write = |canvas: &mut Canvas, text: &str, size, at, fill| {
        canvas.write(
            &Lettering::new(text, size, fill == INK),
            at,
            0.0,
            fill,
            None,
        )
    };
    write(
        &mut canvas,
        &tr!(language, "chart-title"),
        40.0,
        [WIDTH / 2.0, 48.0],
        INK,
    );
    write(&mut canvas, &caption, 29.0, [WIDTH / 2.0, 98.0], GREY);
    write(
        &mut canvas,
        &tr!(language, "chart-axis"),
        29.0,
        [WIDTH / 2.0, 535.0],
        GREY,
    );

    let costs = || curve.iter().filter_map(|(_, cost)| *cost);
    let (least, most) = (
        costs().fold(f64::MAX, f64::min),
        costs().fold(1.0, f64::max),
    );
    let pitch = (WIDTH - 60.0) / curve.len() as f32;
    for (index, (stars, cost)) in curve.iter().enumerate() {
        let middle = 30.0 + pitch * (index as f32 + 0.5);
        write(
            &mut canvas,
            &tr!(language, "chart-stars", stars = *stars),
            30.0,
            [middle, BASELINE + 32.0],
            INK,
        );
        let Some(cost) = cost else {
            write(
                &mut canvas,
                &tr!(language, "chart-no-plan"),
                25.0,
                [middle, BASELINE - 24.0],
                GREY,
            );
            continue;
        };
        let bar = |cost: f64, fill: &str| {
            let height = (cost / most) as f32 * TALLEST_BAR;
            format!(
                r#"<rect x="{}" y="{}" width="{}" height="{height}" fill="{fill}"/>"#,
                middle - pitch * 0.38,
                BASELINE - height,
                pitch * 0.76
            )
        };
        canvas.shape(&[bar(*cost, "#f08c3a"), bar(least, "#3b4fe0")].concat());
        let decimals = usize::from(measure == Measure::Distance && most < 100.0 * unit);
        write(
            &mut canvas,
            &language.say(&Text::decimal(cost / unit, decimals)),
            31.0,
            [middle, BASELINE - (cost / most) as f32 * TALLEST_BAR - 24.0],
            INK,
        );
    }
    canvas.shape(&format!(
        r#"<path d="M30 {BASELINE} H{}" stroke="{GREY}" stroke-width="2"/>"#,
        WIDTH - 30.0
    ));
    canvas.into_png()
}
