//! Tools for text: comparing names, matching patterns, and putting English together.

mod names;
mod patterns;
mod prose;

pub use self::names::{TRIGRAMS, closest, full, plain, squashed, trigrams};
pub use self::patterns::compiled;
pub(crate) use self::patterns::pattern;
pub use self::prose::{capitalised, clipped, counted, listed};
