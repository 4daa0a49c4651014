//! Text for a picture: which letters can be drawn, in which fonts, and how wide they are.

use std::sync::{Arc, LazyLock};

use resvg::usvg::fontdb::{Database, Source};
use ttf_parser::Face;

use crate::base::words;

const MOST_LETTERS: usize = 120;
/// From here on come code points that XML forbids, and emoji.
const FIRST_SPECIAL: char = '\u{fff0}';
/// The width in ems that is assumed for a letter from one of the machine's fonts.
const FOREIGN_LETTER_WIDTH: f32 = 1.0;

/// The fonts that are built into the binary.
pub static OWN_FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    for data in [
        dejavu::sans_condensed::regular(),
        dejavu::sans_condensed::bold(),
    ] {
        fonts.load_font_source(Source::Binary(Arc::new(data)));
    }
    Arc::new(fonts)
});

/// Listing the machine's fonts is slow, so it waits for a letter that ours lack.
pub static ALL_FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::clone(&OWN_FONTS);
    fonts.load_system_fonts();
    Arc::new(fonts)
});

static REGULAR_FACE: LazyLock<Option<Face<'static>>> =
    LazyLock::new(|| Face::parse(dejavu::sans_condensed::regular(), 0).ok());

static BOLD_FACE: LazyLock<Option<Face<'static>>> =
    LazyLock::new(|| Face::parse(dejavu::sans_condensed::bold(), 0).ok());

#[derive(Clone, Copy)]
pub enum FontWeight {
    Regular,
    Bold,
}

impl FontWeight {
    pub fn in_svg(self) -> &'static str {
        match self {
            Self::Regular => "normal",
            Self::Bold => "bold",
        }
    }

    /// A letter's width in ems, if our own font has it.
    fn advance(self, letter: char) -> Option<f32> {
        let face = match self {
            Self::Regular => REGULAR_FACE.as_ref()?,
            Self::Bold => BOLD_FACE.as_ref()?,
        };
        let advance = face.glyph_hor_advance(face.glyph_index(letter)?)?;
        Some(f32::from(advance) / f32::from(face.units_per_em()))
    }
}

/// One line of text, in letters that can be drawn.
#[derive(Clone)]
pub struct Lettering {
    text: String,
    pub size: f32,
    pub weight: FontWeight,
}

impl Lettering {
    pub fn regular(text: &str, size: f32) -> Self {
        Self::new(text, size, FontWeight::Regular)
    }

    pub fn bold(text: &str, size: f32) -> Self {
        Self::new(text, size, FontWeight::Bold)
    }

    /// Letters that no font has are transliterated, and such symbols are left out.
    fn new(text: &str, size: f32, weight: FontWeight) -> Self {
        let mut drawable = String::new();
        for letter in text.chars() {
            let is_in_own_font = weight.advance(letter).is_some();
            if !letter.is_alphanumeric() {
                if is_in_own_font && letter < FIRST_SPECIAL {
                    drawable.push(letter);
                }
            } else if is_in_own_font || is_on_this_machine(letter) {
                drawable.push(letter);
            } else {
                drawable += deunicode::deunicode_char(letter).unwrap_or_default();
            }
        }
        Self {
            text: words::clipped(&drawable, MOST_LETTERS),
            size,
            weight,
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn width(&self) -> f32 {
        let ems: f32 = self
            .text
            .chars()
            .map(|letter| self.weight.advance(letter).unwrap_or(FOREIGN_LETTER_WIDTH))
            .sum();
        ems * self.size
    }

    pub fn needs_more_fonts(&self) -> bool {
        self.text
            .chars()
            .any(|letter| self.weight.advance(letter).is_none())
    }
}

fn is_on_this_machine(letter: char) -> bool {
    ALL_FONTS.faces().any(|font| {
        let has_letter = ALL_FONTS.with_face_data(font.id, |data, index| {
            Face::parse(data, index).is_ok_and(|face| face.glyph_index(letter).is_some())
        });
        has_letter == Some(true)
    })
}
