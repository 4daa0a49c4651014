//! How an import reports what it is doing.

/// Told the name of each step as it begins.
pub type Progress<'a> = &'a dyn Fn(&str);
