//! Crosses between the async threads and those that may block.

use tokio::runtime::Handle;

use crate::base::array_file::catching_damage;
use crate::base::error::{Error, Result};

/// Runs blocking work. A panic in it, or a damaged region, is a fault of that work alone.
pub async fn off_thread<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let finished = tokio::task::spawn_blocking(|| catching_damage(|| Ok(work()))).await;
    finished
        .map_err(|_| Error::Fault("A handler panicked, and its changes were dropped.".into()))?
}

/// Only for work that [`off_thread`] runs, as it does every handler.
pub fn wait_for<T>(future: impl Future<Output = T>) -> T {
    Handle::current().block_on(future)
}
