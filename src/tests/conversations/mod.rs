//! Whole conversations on the demo's map and its made-up ratings, in a local chat whose clock the
//! test moves.

mod afterwards;
mod before;
mod changes;
mod during;
mod monkey;
mod released;
mod replies;
mod scene;

// What `released` takes with its glob import.
use self::scene::{GROUP_DM, assert_has, private_text as said};
use crate::base::text_file;
use crate::guide::Regions;
use crate::playground::demo;
use crate::playground::local::{CHANNEL, LocalChat, scratch_folder, transcript};

pub use self::scene::{helsinki, rounds};
