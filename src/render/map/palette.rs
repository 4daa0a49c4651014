//! The colours that more than one part of a map uses.

pub const LAND: u32 = 0xf1eee8;
pub const WATER: u32 = 0xa5d2ee;
pub const WHITE: u32 = 0xffffff;
pub const SVG_WHITE: &str = "#ffffff";

/// The number of the colour that stands for the whole group. The others tell members apart.
pub const GROUP_COLOUR: usize = 0;
const TRAVELLER_COLOURS: [u32; 8] = [
    0x3b4fe0, 0xd9480f, 0x0b7a5b, 0xa626a4, 0x0c7fa8, 0x9a6700, 0xc2255c, 0x495057,
];

pub fn traveller_colour(number: usize) -> u32 {
    TRAVELLER_COLOURS[number % TRAVELLER_COLOURS.len()]
}

pub fn in_svg(rgb: u32) -> String {
    format!("#{rgb:06x}")
}
