//! The numbered pins and the members' ends.

use super::captions::Caption;
use super::labels::{Labels, PixelBox};
use super::palette::{SVG_WHITE, in_svg, traveller_colour};
use super::picture::{Endpoint, Picture};
use super::pins::{self, PIN_RADIUS, PlacedPin};
use super::view::{Pixel, View};
use crate::base::words;
use crate::render::canvas::INK;
use crate::render::lettering::Lettering;

const PIN_COLOUR: &str = "#e0314b";
/// The room that a pin takes, in half widths: a little less than its box, since it is round.
const PIN_SPAN: f32 = 1.8;
const PIN_NAME_SIZE: f32 = 31.0;
const PIN_CAPTION_GAP: f32 = 10.0;
const SHADOW_DROP: f32 = 3.0;
const SHADOW_RIM: f32 = 4.0;

const END_SPAN: f32 = 26.0;
const END_NAME_SIZE: f32 = 25.0;
const END_CAPTION_REACH: f32 = 24.0;
const LONGEST_END_NAME: usize = 18;
/// A member's name is left out rather than clash by more than this. A stop's never is.
const WORST_END_CLASH: usize = 300;

/// Every marker takes its room before any caption does.
pub fn add(labels: &mut Labels, view: &View, picture: &Picture) {
    let pins = pins::place(&picture.stops, |stop| view.pixel(stop.point));
    for end in &picture.ends {
        add_ring(labels, end, view.pixel(end.point));
    }
    for pin in &pins {
        add_pin(labels, pin);
    }
    for pin in &pins {
        pin_caption(pin).add_to(labels, usize::MAX);
    }
    for end in &picture.ends {
        if !end.name.is_empty() {
            end_caption(end, view.pixel(end.point)).add_to(labels, WORST_END_CLASH);
        }
    }
}

fn add_ring(labels: &mut Labels, end: &Endpoint, [x, y]: Pixel) {
    labels.reserve(PixelBox {
        middle: [x, y],
        width: END_SPAN,
        height: END_SPAN,
    });
    let colour = in_svg(traveller_colour(end.colour));
    labels.shape(format!(
        r#"<circle cx="{x}" cy="{y}" r="12" fill="{SVG_WHITE}" stroke="{colour}"
        stroke-width="8"/>"#
    ));
}

fn add_pin(labels: &mut Labels, pin: &PlacedPin<'_>) {
    let [x, y] = pin.at;
    let [spot_x, spot_y] = pin.spot;
    let half_width = pin.half_width();
    labels.reserve(PixelBox {
        middle: pin.at,
        width: half_width * PIN_SPAN,
        height: PIN_RADIUS * PIN_SPAN,
    });
    // A pin that was pushed aside points at its stop.
    labels.shape(format!(
        r#"<path d="M{spot_x} {spot_y} L{x} {y}" stroke="{INK}" stroke-width="4"/>"#
    ));

    let shadow = pill(
        [x, y + SHADOW_DROP],
        half_width + SHADOW_RIM,
        PIN_RADIUS + SHADOW_RIM,
        r#"opacity="0.2""#,
    );
    labels.shape(shadow);
    let style = format!(r#"fill="{PIN_COLOUR}" stroke="{SVG_WHITE}" stroke-width="5""#);
    labels.shape(pill(pin.at, half_width, PIN_RADIUS, &style));
    labels.text(pin.face(), pin.at, SVG_WHITE);
}

fn pill(middle: Pixel, half_width: f32, radius: f32, style: &str) -> String {
    let outline = PixelBox {
        middle,
        width: half_width * 2.0,
        height: radius * 2.0,
    };
    outline.rounded(radius, style)
}

fn pin_caption(pin: &PlacedPin<'_>) -> Caption {
    let names = pin.names();
    Caption {
        lines: names
            .iter()
            .map(|name| Lettering::bold(name, PIN_NAME_SIZE))
            .collect(),
        fill: INK.into(),
        marker: pin.at,
        gap_across: pin.half_width() + PIN_CAPTION_GAP,
        gap_down: PIN_RADIUS + PIN_CAPTION_GAP,
    }
}

fn end_caption(end: &Endpoint, marker: Pixel) -> Caption {
    let name = words::clipped(&end.name, LONGEST_END_NAME);
    Caption {
        lines: vec![Lettering::bold(&name, END_NAME_SIZE)],
        fill: in_svg(traveller_colour(end.colour)),
        marker,
        gap_across: END_CAPTION_REACH,
        gap_down: END_CAPTION_REACH,
    }
}
