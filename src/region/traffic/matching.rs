//! Finds the edges of a region that readings are about, and the speed that they leave on each.

use std::collections::{HashMap, HashSet};

use super::reading::{Reading, Stretch};
use crate::base::error::Result;
use crate::base::geo::{Point, line_length};
use crate::base::units::{Meters, Seconds};
use crate::region::Region;
use crate::travel::COST_SCALE;
use crate::travel::roads::{Network, Roads};

const KMH_PER_METER_PER_SECOND: f64 = 3.6;
/// No length counts as less, so that any can be divided by.
const SHORTEST_LENGTH: Meters = Meters(0.01);

/// So many are read between two releases of the region's pages.
const EDGES_AT_A_TIME: usize = 1 << 18;

/// The speed along an edge from one of its sides.
pub struct EdgeSpeed {
    pub edge: usize,
    pub side: usize,
    pub kmh: f32,
    pub binds_everyone: bool,
}

#[derive(Default)]
pub struct MatchedReadings<'a> {
    /// By the hours in which they hold.
    pub speeds: HashMap<Option<&'a str>, Vec<EdgeSpeed>>,
    /// The stretches that the region has.
    pub stretches: HashSet<Stretch>,
}

pub fn match_readings<'a>(readings: &'a [Reading], region: &Region) -> Result<MatchedReadings<'a>> {
    let has_segments = readings
        .iter()
        .any(|reading| matches!(reading.stretch, Stretch::Segment(..)));
    let point_ids = if has_segments {
        Some(region.point_ids()?)
    } else {
        None
    };
    let roads = region.router()?.roads();
    if readings.is_empty() {
        return Ok(MatchedReadings::default());
    }
    let mut matcher = ReadingMatcher::new(readings, roads);
    for edge in 0..roads.edges().len() {
        for side in 0..2 {
            matcher.match_way(edge, side);
            if let Some(ids) = &point_ids {
                matcher.match_segments(edge, side, ids.get(edge));
            }
        }
        if (edge + 1) % EDGES_AT_A_TIME == 0 {
            region.release();
        }
    }
    Ok(matcher.matched)
}

struct ReadingMatcher<'a, 'r> {
    roads: &'r Roads,
    by_stretch: HashMap<Stretch, Vec<&'a Reading>>,
    matched: MatchedReadings<'a>,
}

impl<'a, 'r> ReadingMatcher<'a, 'r> {
    fn new(readings: &'a [Reading], roads: &'r Roads) -> Self {
        let mut by_stretch: HashMap<Stretch, Vec<&Reading>> = HashMap::new();
        for reading in readings {
            by_stretch.entry(reading.stretch).or_default().push(reading);
        }
        Self {
            roads,
            by_stretch,
            matched: MatchedReadings::default(),
        }
    }

    fn match_way(&mut self, edge: usize, side: usize) {
        let way = Stretch::Way(self.roads.edges()[edge].way);
        let Some(readings) = self.by_stretch.get(&way) else {
            return;
        };
        self.matched.stretches.insert(way);
        for reading in readings {
            let speed = EdgeSpeed {
                edge,
                side,
                kmh: reading.kmh,
                binds_everyone: reading.kmh == 0.0,
            };
            self.matched.add(reading.hours.as_deref(), speed);
        }
    }

    /// A segment is part of an edge: it adds to the edge's time whatever it takes beyond its share.
    fn match_segments(&mut self, edge: usize, side: usize, point_ids: &[i64]) {
        let Some(cost) = self.roads.edges()[edge].time_from(side, Network::Car) else {
            return;
        };
        let free_time = Seconds(f64::from(cost) / COST_SCALE);
        let shape = self.roads.shape(edge);
        let mut delays: HashMap<Option<&str>, Seconds> = HashMap::new();
        for (ids, points) in point_ids.windows(2).zip(shape.windows(2)) {
            let segment = Stretch::Segment(ids[side], ids[1 - side]);
            let Some(readings) = self.by_stretch.get(&segment) else {
                continue;
            };
            self.matched.stretches.insert(segment);
            let length = length_of(points);
            let share = free_time * length.0 / length_of(shape).0;
            for reading in readings {
                let taken = Seconds(length.0 * KMH_PER_METER_PER_SECOND / f64::from(reading.kmh));
                let delay = (taken - share).max(Seconds::ZERO);
                *delays.entry(reading.hours.as_deref()).or_default() += delay;
            }
        }
        for (hours, delay) in delays {
            let kmh = length_of(shape).0 * KMH_PER_METER_PER_SECOND / (free_time + delay).0;
            let speed = EdgeSpeed {
                edge,
                side,
                kmh: kmh as f32,
                binds_everyone: false,
            };
            self.matched.add(hours, speed);
        }
    }
}

impl<'a> MatchedReadings<'a> {
    fn add(&mut self, hours: Option<&'a str>, speed: EdgeSpeed) {
        self.speeds.entry(hours).or_default().push(speed);
    }
}

fn length_of(line: &[Point]) -> Meters {
    line_length(line).max(SHORTEST_LENGTH)
}
