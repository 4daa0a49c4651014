//! The bot without Discord: a chat in memory, a scripted demo of it, and a page to try it on.

mod api;
pub mod demo;
mod guard;
pub mod local;
pub mod made_up;
mod narrator;
mod server;
mod trams;

pub use self::server::{listen, serve};
