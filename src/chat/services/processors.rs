//! Shares the processors out among plans and maps, first come, first served.

use std::collections::HashMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use tokio::sync::{Semaphore, SemaphorePermit};

use super::blocking::wait_for;
use super::locks::held;
use crate::base::units::Timestamp;
use crate::outing::ChatId;

pub struct Processors {
    /// A chat's turns run one at a time, so it never has two plans waiting.
    free: Semaphore,
    waiting: AtomicUsize,
    this_minute: Mutex<MinuteTally>,
}

/// The use of a processor, until it is dropped.
pub struct Processor<'a> {
    _permit: Option<SemaphorePermit<'a>>,
}

#[derive(Default)]
struct MinuteTally {
    minute: i64,
    uses: HashMap<ChatId, usize>,
}

impl Processors {
    pub fn new() -> Self {
        let count = std::thread::available_parallelism().map_or(1, usize::from);
        Self {
            free: Semaphore::new(count),
            waiting: AtomicUsize::new(0),
            this_minute: Mutex::default(),
        }
    }

    /// Blocks until one is free.
    pub fn acquire(&self) -> Processor<'_> {
        self.waiting.fetch_add(1, Ordering::Relaxed);
        let permit = wait_for(self.free.acquire()).ok();
        self.waiting.fetch_sub(1, Ordering::Relaxed);
        Processor { _permit: permit }
    }

    pub fn waiting(&self) -> usize {
        self.waiting.load(Ordering::Relaxed)
    }

    /// Counts one more use by a chat, and returns how many it has had in this minute.
    pub fn count_use(&self, chat: ChatId, now: Timestamp) -> usize {
        let minute = now.unix() / 60;
        let mut tally = held(&self.this_minute);
        if tally.minute != minute {
            tally.minute = minute;
            tally.uses = HashMap::new();
        }
        let uses = tally.uses.entry(chat).or_default();
        *uses += 1;
        *uses
    }
}
