//! Tests that span several folders and need the crate's private parts.

mod catalogue;
pub mod conversations;
mod fuzz;
mod fuzz_feeds;
mod layout;
pub mod operator;
#[path = "../../tests/it/support/realtime.rs"]
mod realtime;
mod source;
mod translations;
