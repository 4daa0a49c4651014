//! A clock that stands still until it is moved.

use std::sync::{Arc, Mutex};

use crate::base::units::{Minutes, Timestamp};
use crate::chat::{Clock, held};

/// Its clones all show the same time.
#[derive(Clone)]
pub struct ManualClock {
    now: Arc<Mutex<Timestamp>>,
}

impl ManualClock {
    pub fn new(now: Timestamp) -> Self {
        Self {
            now: Arc::new(Mutex::new(now)),
        }
    }

    pub fn now(&self) -> Timestamp {
        *held(&self.now)
    }

    pub fn advance(&self, by: Minutes) {
        let mut now = held(&self.now);
        *now = *now + by;
    }

    pub fn for_bot(&self) -> Clock {
        let clock = self.clone();
        Arc::new(move || clock.now())
    }
}
