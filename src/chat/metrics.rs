//! Counts of what the bot has done, in Prometheus's text format. They say nothing of any member or chat.

use std::fmt::Write;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

const BUCKET_SECONDS: [f64; 7] = [0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 3.0];

#[derive(Default)]
pub struct Counter(AtomicU64);

impl Counter {
    pub fn add(&self) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }

    fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

#[derive(Default)]
pub struct Timings {
    within: [Counter; BUCKET_SECONDS.len()],
    count: Counter,
    microseconds: Counter,
}

impl Timings {
    pub fn add(&self, took: Duration) {
        self.within
            .iter()
            .zip(BUCKET_SECONDS)
            .filter(|(_, most)| took.as_secs_f64() <= *most)
            .for_each(|(bucket, _)| bucket.add());
        self.count.add();
        self.microseconds
            .0
            .fetch_add(took.as_micros() as u64, Ordering::Relaxed);
    }
}

#[derive(Default)]
pub struct Metrics {
    pub interactions: Counter,
    pub faults: Counter,
    pub failed_calls: Counter,
    pub turned_away: Counter,
    pub acknowledgements: Timings,
    pub plans: Timings,
}

impl Metrics {
    pub fn text(&self, plans_waiting: u64, messages_owed: u64) -> String {
        let mut out = String::new();
        for (name, kind, value) in [
            ("interactions_total", "counter", self.interactions.get()),
            ("faults_total", "counter", self.faults.get()),
            ("failed_calls_total", "counter", self.failed_calls.get()),
            ("turned_away_total", "counter", self.turned_away.get()),
            ("plans_waiting", "gauge", plans_waiting),
            ("messages_owed", "gauge", messages_owed),
        ] {
            writeln!(
                out,
                "# TYPE gatherway_{name} {kind}\ngatherway_{name} {value}"
            )
            .ok();
        }
        for (name, timings) in [
            ("acknowledgement", &self.acknowledgements),
            ("plan", &self.plans),
        ] {
            let (name, count) = (format!("gatherway_{name}_seconds"), timings.count.get());
            writeln!(out, "# TYPE {name} histogram").ok();
            for (bucket, most) in timings.within.iter().zip(BUCKET_SECONDS) {
                writeln!(out, "{name}_bucket{{le=\"{most}\"}} {}", bucket.get()).ok();
            }
            let sum = timings.microseconds.get() as f64 / 1e6;
            writeln!(
                out,
                "{name}_bucket{{le=\"+Inf\"}} {count}\n{name}_sum {sum}\n{name}_count {count}"
            )
            .ok();
        }
        out
    }
}
