//! Words in and words out: the vocabulary, reading typed times, and the catalogue of all that a member reads.
//! Knows nothing of maps or Discord.

mod catalogue;
mod labels;
mod text;
pub mod tokens;
pub mod vocabulary;
pub mod when;

#[cfg(test)]
pub(crate) use self::catalogue::CATALOGUE_FILES;
pub use self::catalogue::Language;
pub use self::text::Text;
pub(crate) use self::text::{msg, tr};
