//! OpenStreetMap tags, which are defined in `base`.

pub use crate::base::tags::{Tags, unpack};
