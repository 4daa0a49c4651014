//! What every turn works with: the maps, the database, the processors, and what is remembered only
//! in memory.

mod blocking;
mod drafts;
mod locks;
mod metrics;
mod processors;
mod shared;

pub use self::blocking::{off_thread, wait_for};
pub use self::locks::{Locks, held};
pub use self::shared::{Clock, Services};
