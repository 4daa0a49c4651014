//! A bitmap that takes SVG for its lettering and comes out as a PNG.

use std::sync::{Arc, LazyLock};

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{self, fontdb::Database};

use crate::base::error::{Error, Result};
use crate::base::words;

pub const INK: &str = "#1f2430";

static OWN_FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    for data in [
        dejavu::sans_condensed::regular(),
        dejavu::sans_condensed::bold(),
    ] {
        fonts.load_font_source(usvg::fontdb::Source::Binary(Arc::new(data)));
    }
    Arc::new(fonts)
});

/// Listing the machine's fonts is slow, so it waits for a letter that ours lack.
static ALL_FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::clone(&OWN_FONTS);
    fonts.load_system_fonts();
    Arc::new(fonts)
});

static FACES: LazyLock<[Option<ttf_parser::Face<'static>>; 2]> = LazyLock::new(|| {
    [
        dejavu::sans_condensed::regular(),
        dejavu::sans_condensed::bold(),
    ]
    .map(|data| ttf_parser::Face::parse(data, 0).ok())
});

/// A letter's width in ems, if our own font has it.
fn advance(letter: char, is_bold: bool) -> Option<f32> {
    let face = FACES[usize::from(is_bold)].as_ref()?;
    Some(
        f32::from(face.glyph_hor_advance(face.glyph_index(letter)?)?)
            / f32::from(face.units_per_em()),
    )
}

fn is_on_this_machine(letter: char) -> bool {
    let has = |data: &[u8], index| {
        ttf_parser::Face::parse(data, index).is_ok_and(|face| face.glyph_index(letter).is_some())
    };
    ALL_FONTS
        .faces()
        .any(|face| ALL_FONTS.with_face_data(face.id, has) == Some(true))
}

/// One line of text, in letters that can be drawn.
#[derive(Clone)]
pub struct Lettering {
    text: String,
    pub size: f32,
    is_bold: bool,
}

impl Lettering {
    /// Letters that no font has are transliterated, and such symbols are left out.
    pub fn new(text: &str, size: f32, is_bold: bool) -> Self {
        let drawable = |letter: char| match advance(letter, is_bold) {
            Some(_) => letter.to_string(),
            None if !letter.is_alphanumeric() => String::new(),
            None if is_on_this_machine(letter) => letter.to_string(),
            None => deunicode::deunicode_char(letter).unwrap_or_default().into(),
        };
        Self {
            text: words::clipped(
                &text
                    .chars()
                    .filter(|c| *c < '\u{fff0}' || c.is_alphanumeric())
                    .map(drawable)
                    .collect::<String>(),
                120,
            ),
            size,
            is_bold,
        }
    }

    pub fn width(&self) -> f32 {
        self.text
            .chars()
            .map(|letter| advance(letter, self.is_bold).unwrap_or(1.0))
            .sum::<f32>()
            * self.size
    }
}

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

    /// Writes centred on a point, turned clockwise by `degrees`.
    pub fn write(
        &mut self,
        lettering: &Lettering,
        [x, y]: [f32; 2],
        degrees: f32,
        fill: &str,
        halo: Option<&str>,
    ) {
        let Lettering {
            text,
            size,
            is_bold,
        } = lettering;
        self.needs_more_fonts |= text
            .chars()
            .any(|letter| advance(letter, *is_bold).is_none());
        let halo = halo.map(|halo| {
            format!(
                r#"stroke="{halo}" stroke-width="{}" stroke-linejoin="bevel" paint-order="stroke""#,
                size / 4.5
            )
        });
        self.shape(&format!(
            r#"<text transform="translate({x} {y}) rotate({degrees})" y="{}" font-size="{size}"
            font-weight="{}" text-anchor="middle" fill="{fill}" {}>{}</text>"#,
            size * 0.35,
            if *is_bold { "bold" } else { "normal" },
            halo.unwrap_or_default(),
            quick_xml::escape::escape(text)
        ));
    }

    pub fn into_png(mut self) -> Result<Vec<u8>> {
        let (width, height) = (self.pixels.width(), self.pixels.height());
        let font_family = OWN_FONTS
            .faces()
            .next()
            .map(|face| face.families[0].0.clone())
            .unwrap_or_default();
        let options = usvg::Options {
            font_family,
            fontdb: if self.needs_more_fonts {
                ALL_FONTS.clone()
            } else {
                OWN_FONTS.clone()
            },
            ..Default::default()
        };
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}">{}</svg>"#,
            self.svg
        );
        resvg::render(
            &usvg::Tree::from_str(&svg, &options).map_err(failed)?,
            Transform::identity(),
            &mut self.pixels.as_mut(),
        );

        // The alpha is dropped in place, since a second copy would be the largest thing that the bot holds.
        let mut opaque = self.pixels.take();
        let count = opaque.len() / 4;
        (0..count).for_each(|pixel| opaque.copy_within(pixel * 4..pixel * 4 + 3, pixel * 3));
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&opaque[..count * 3]))
            .map_err(failed)?;
        // It may be kept for a while.
        bytes.shrink_to_fit();
        Ok(bytes)
    }
}

pub fn colour(rgb: u32) -> Color {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Color::from_rgba8(red, green, blue, 255)
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::Fault(format!("Cannot draw a picture: {cause}."))
}
