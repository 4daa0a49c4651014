//! Text files: other people's, as editors and spreadsheets save them, and our own JSON Lines. Small
//! ones are read whole, and large ones as streams.

mod archive;
mod contents;
mod encoding;
mod json;
mod progress;
mod reading;
mod stream;
mod unpacking;
mod xml;

pub use archive::Archive;
pub use contents::FileContents;
pub use encoding::decode;
pub use json::{load_lines, parse_json, save_lines};
pub use progress::progress_bar;
pub use reading::read;
pub use stream::{EMPTY_FILE, ItemLimit, TextStream};
pub use unpacking::{check_size, damaged};
pub use xml::{XmlAttributes, XmlReader, XmlStep};
