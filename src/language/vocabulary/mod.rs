//! The words that people type for stops and times, a file a language.

mod file;
mod lexicon;
mod meaning;
mod spelling;
mod terms;
mod times;
mod words;

pub use self::lexicon::Lexicon;
pub use self::meaning::{Meaning, Role};
pub(super) use self::terms::Terms;
pub use self::words::Vocabulary;
