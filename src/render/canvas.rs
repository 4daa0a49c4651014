//! A bitmap that takes SVG for its lettering and comes out as a PNG.

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg;

use super::lettering::{ALL_FONTS, Lettering, OWN_FONTS};
use crate::base::error::{Error, Result};

pub const INK: &str = "#1f2430";
/// How far a text's baseline is below its middle, in ems.
const BASELINE_DROP: f32 = 0.35;
const HALO_WIDTHS_PER_EM: f32 = 4.5;

pub struct Canvas {
    pub pixels: Pixmap,
    /// Drawn over the pixels at the end.
    svg: String,
    needs_more_fonts: bool,
}

impl Canvas {
    pub fn new(width: u32, height: u32, background: u32) -> Result<Self> {
        let mut pixels = Pixmap::new(width, height).ok_or_else(|| failed("it has no size"))?;
        pixels.fill(colour(background));
        Ok(Self {
            pixels,
            svg: String::new(),
            needs_more_fonts: false,
        })
    }

    /// Adds SVG that holds no one's text.
    pub fn shape(&mut self, svg: &str) {
        self.svg.push_str(svg);
    }

    /// Writes centred on a point.
    pub fn write(&mut self, lettering: &Lettering, at: [f32; 2], fill: &str) {
        self.write_turned(lettering, at, 0.0, fill, "");
    }

    /// Writes centred on a point, turned clockwise by `degrees`, with an outline of `halo`.
    pub fn write_with_halo(
        &mut self,
        lettering: &Lettering,
        at: [f32; 2],
        degrees: f32,
        fill: &str,
        halo: &str,
    ) {
        let width = lettering.size / HALO_WIDTHS_PER_EM;
        let outline = format!(
            r#"stroke="{halo}" stroke-width="{width}" stroke-linejoin="bevel" paint-order="stroke""#
        );
        self.write_turned(lettering, at, degrees, fill, &outline);
    }

    fn write_turned(
        &mut self,
        lettering: &Lettering,
        [x, y]: [f32; 2],
        degrees: f32,
        fill: &str,
        outline: &str,
    ) {
        self.needs_more_fonts |= lettering.needs_more_fonts();
        let size = lettering.size;
        let baseline = size * BASELINE_DROP;
        let weight = lettering.weight.in_svg();
        let text = quick_xml::escape::escape(lettering.text());
        self.svg += &format!(
            r#"<text transform="translate({x} {y}) rotate({degrees})" y="{baseline}"
            font-size="{size}" font-weight="{weight}" text-anchor="middle" fill="{fill}"
            {outline}>{text}</text>"#
        );
    }

    pub fn into_png(mut self) -> Result<Vec<u8>> {
        self.draw_svg()?;
        encode(self.pixels).map_err(failed)
    }

    fn draw_svg(&mut self) -> Result<()> {
        let fonts = if self.needs_more_fonts {
            ALL_FONTS.clone()
        } else {
            OWN_FONTS.clone()
        };
        let options = usvg::Options {
            font_family: own_font_family().unwrap_or_default(),
            fontdb: fonts,
            ..Default::default()
        };
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}">{}</svg>"#,
            self.pixels.width(),
            self.pixels.height(),
            self.svg
        );
        let tree = usvg::Tree::from_str(&svg, &options).map_err(failed)?;
        resvg::render(&tree, Transform::identity(), &mut self.pixels.as_mut());
        Ok(())
    }
}

fn own_font_family() -> Option<String> {
    let (family, _) = OWN_FONTS.faces().next()?.families.first()?;
    Some(family.clone())
}

fn encode(pixels: Pixmap) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixels.width(), pixels.height());
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    encoder
        .write_header()?
        .write_image_data(&without_alpha(pixels.take()))?;
    // It may be kept for a while.
    bytes.shrink_to_fit();
    Ok(bytes)
}

/// It works in place, since a second copy would be the largest thing that the bot holds.
fn without_alpha(mut channels: Vec<u8>) -> Vec<u8> {
    let count = channels.len() / 4;
    for pixel in 0..count {
        channels.copy_within(pixel * 4..pixel * 4 + 3, pixel * 3);
    }
    channels.truncate(count * 3);
    channels
}

pub fn colour(rgb: u32) -> Color {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Color::from_rgba8(red, green, blue, 255)
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::Fault(format!("Cannot draw a picture: {cause}."))
}
