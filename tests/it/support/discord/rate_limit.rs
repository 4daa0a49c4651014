//! A limit on one route, announced in headers as Discord does.

use std::time::{Duration, Instant};

pub struct RateLimit {
    /// The start of the method and path of the requests that it counts.
    pub route: &'static str,
    most: u32,
    window: Duration,
    used: u32,
    resets_at: Instant,
}

impl RateLimit {
    pub fn new(route: &'static str, most: u32, window: Duration) -> Self {
        let resets_at = Instant::now();
        Self {
            route,
            most,
            window,
            used: 0,
            resets_at,
        }
    }

    /// Counts a request. `None` if it is one too many.
    pub fn count(&mut self) -> Option<[(&'static str, String); 3]> {
        let now = Instant::now();
        if now >= self.resets_at {
            self.used = 0;
            self.resets_at = now + self.window;
        }
        self.used += 1;
        let remaining = self.most.checked_sub(self.used)?;
        let reset_after = (self.resets_at - now).as_secs_f64();
        Some([
            ("x-ratelimit-bucket", "abc".into()),
            ("x-ratelimit-remaining", remaining.to_string()),
            ("x-ratelimit-reset-after", reset_after.to_string()),
        ])
    }
}
