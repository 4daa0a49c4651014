//! Text files: other people's, as editors and spreadsheets save them, and our own JSON Lines.

mod encoding;
mod json;
mod reading;

pub use encoding::decode;
pub use json::{load_lines, parse_json, save_lines};
pub use reading::read;
