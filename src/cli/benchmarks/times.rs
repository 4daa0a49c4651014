//! How long each sample of a benchmark took.

use std::time::{Duration, Instant};

#[derive(Default)]
pub struct Times(pub Vec<Duration>);

impl Times {
    /// Adds a sample that ends at this moment.
    pub fn note(&mut self, began: Instant) {
        self.0.push(began.elapsed());
    }

    pub fn median(&self) -> String {
        self.percentile(50)
    }

    pub fn percentile(&self, percent: usize) -> String {
        let mut sorted = self.0.clone();
        sorted.sort();
        let rank = (sorted.len() * percent).div_ceil(100);
        let Some(time) = sorted.get(rank.saturating_sub(1)) else {
            return "none".into();
        };
        let seconds = time.as_secs_f64();
        let milliseconds = seconds * 1000.0;
        match milliseconds {
            ..10.0 => format!("{milliseconds:.2} ms"),
            ..1000.0 => format!("{milliseconds:.0} ms"),
            _ => format!("{seconds:.1} s"),
        }
    }
}
