//! The bar that shows how much of a file has been read.

use indicatif::{ProgressBar, ProgressStyle};

/// It is drawn on standard error if that is a terminal, and is cleared when it is dropped. With no
/// `length`, it counts bytes.
pub fn progress_bar(length: Option<u64>) -> ProgressBar {
    let (bar, template) = match length {
        Some(length) => (ProgressBar::new(length), "{bar:30} {percent}%, {eta} left"),
        None => (ProgressBar::no_length(), "{bytes} read"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style)
}
