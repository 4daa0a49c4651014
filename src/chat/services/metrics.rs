//! Counts of what the bot has done, in Prometheus's text format. They say nothing of any member or
//! chat.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

const BUCKET_SECONDS: [f64; 7] = [0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 3.0];

#[derive(Default)]
pub struct Metrics {
    pub interactions: Counter,
    pub faults: Counter,
    pub failed_calls: Counter,
    pub turned_away: Counter,
    pub acknowledgements: Histogram,
    pub plans: Histogram,
}

#[derive(Default)]
pub struct Counter(AtomicU64);

#[derive(Default)]
pub struct Histogram {
    buckets: [Counter; BUCKET_SECONDS.len()],
    count: Counter,
    microseconds: Counter,
}

impl Counter {
    pub fn increment(&self) {
        self.add(1);
    }

    fn add(&self, amount: u64) {
        self.0.fetch_add(amount, Ordering::Relaxed);
    }

    fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

impl Histogram {
    pub fn observe(&self, took: Duration) {
        for (bucket, most) in self.buckets.iter().zip(BUCKET_SECONDS) {
            if took.as_secs_f64() <= most {
                bucket.increment();
            }
        }
        self.count.increment();
        self.microseconds.add(took.as_micros() as u64);
    }

    fn text(&self, name: &str) -> String {
        let count = self.count.get();
        let sum = self.microseconds.get() as f64 / 1e6;
        let mut text = format!("# TYPE {name} histogram\n");
        for (bucket, most) in self.buckets.iter().zip(BUCKET_SECONDS) {
            text += &format!("{name}_bucket{{le=\"{most}\"}} {}\n", bucket.get());
        }
        text += &format!("{name}_bucket{{le=\"+Inf\"}} {count}\n");
        text += &format!("{name}_sum {sum}\n");
        text += &format!("{name}_count {count}\n");
        text
    }
}

impl Metrics {
    pub fn text(&self, plans_waiting: u64, messages_owed: u64) -> String {
        let mut text = String::new();
        for (name, kind, value) in [
            ("interactions_total", "counter", self.interactions.get()),
            ("faults_total", "counter", self.faults.get()),
            ("failed_calls_total", "counter", self.failed_calls.get()),
            ("turned_away_total", "counter", self.turned_away.get()),
            ("plans_waiting", "gauge", plans_waiting),
            ("messages_owed", "gauge", messages_owed),
        ] {
            text += &format!("# TYPE gatherway_{name} {kind}\n");
            text += &format!("gatherway_{name} {value}\n");
        }
        text += &self
            .acknowledgements
            .text("gatherway_acknowledgement_seconds");
        text += &self.plans.text("gatherway_plan_seconds");
        text
    }
}
