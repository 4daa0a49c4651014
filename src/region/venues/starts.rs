//! The times of day at which people would begin an activity.

use chrono::NaiveTime;
use serde::Deserialize;

use crate::base::units::Minutes;

const MINUTES_PER_DAY: i64 = 24 * 60;

/// Spans such as `12:00-14:00,18:00-21:00`, which may pass midnight. With none, any time suits.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "String")]
pub struct Starts(Vec<[NaiveTime; 2]>);

impl TryFrom<String> for Starts {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match text.split(',').map(span).collect() {
            Some(spans) => Ok(Self(spans)),
            None => Err(format!(
                "\"{text}\" is not a span of times, such as \"18:00-21:00\""
            )),
        }
    }
}

fn span(text: &str) -> Option<[NaiveTime; 2]> {
    let (first, last) = text.split_once('-')?;
    let [first, last] = [first, last].map(|time| NaiveTime::parse_from_str(time.trim(), "%H:%M"));
    Some([first.ok()?, last.ok()?])
}

impl Starts {
    /// How far `time` is from the nearest that suits.
    pub fn distance(&self, time: NaiveTime) -> Minutes {
        let distances = self.0.iter().map(|&[first, last]| {
            if minutes_until(first, time) <= minutes_until(first, last) {
                0
            } else {
                minutes_until(time, first).min(minutes_until(last, time))
            }
        });
        Minutes(distances.min().unwrap_or(0))
    }
}

fn minutes_until(from: NaiveTime, to: NaiveTime) -> u32 {
    (to - from).num_minutes().rem_euclid(MINUTES_PER_DAY) as u32
}
