//! Words in and words out: the vocabulary, reading typed times, and the catalogue of all that a member reads.
//! Knows nothing of maps or Discord.

mod catalogue;
mod text;
pub mod tokens;
pub mod vocabulary;
pub mod when;

pub use self::catalogue::Language;
pub use self::text::Text;
pub(crate) use self::text::{msg, tr};
