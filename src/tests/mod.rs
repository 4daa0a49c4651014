//! Tests that span several folders and need the crate's private parts.

mod conversations;
mod fuzz;
