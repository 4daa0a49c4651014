//! Shares work among threads of its own.
//!
//! It is for work that waits on a [`Cache`](super::cache::Cache). A thread of rayon's takes up other
//! jobs while it waits for its own, and one of those could wait for the very value that it is making.

use std::panic;
use std::sync::{Mutex, PoisonError};
use std::thread;

/// The results come in the order of the items.
pub fn map_on_threads<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let helpers = rayon::current_num_threads()
        .min(items.len())
        .saturating_sub(1);
    let waiting = Mutex::new(items.into_iter().enumerate());
    let next = || {
        waiting
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .next()
    };
    let take_turns = || -> Vec<(usize, R)> {
        let turns = std::iter::from_fn(next);
        turns.map(|(index, item)| (index, work(item))).collect()
    };
    let mut results = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, take_turns).ok();
        let helpers: Vec<_> = (0..helpers).filter_map(spawn).collect();
        let mut results = take_turns();
        for helper in helpers {
            results.extend(
                helper
                    .join()
                    .unwrap_or_else(|cause| panic::resume_unwind(cause)),
            );
        }
        results
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Does `work`, while another thread does `preparation` for what comes after it.
pub fn while_preparing<R>(preparation: impl FnOnce() + Send, work: impl FnOnce() -> R) -> R {
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, preparation);
        let result = work();
        if let Ok(Err(cause)) = helper.map(|helper| helper.join()) {
            panic::resume_unwind(cause);
        }
        result
    })
}
