//! Traffic and closures: what the host and the members know about the roads that the map does not.
//!
//! Readings are stored by OpenStreetMap id, so they outlive a map update. They become [`Conditions`] for each leg.

mod closure;
pub mod import;

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

pub use self::closure::{Closure, MOST_CLOSURES, NARROWEST_AREA, WIDEST_AREA};
use crate::base::error::Result;
use crate::base::geo::line_meters;
use crate::base::hours::{Calendar, Hours};
use crate::base::settings::{RushHour, Slowdown};
use crate::region::Region;
use crate::travel::roads::{Conditions, Network};
use crate::travel::{COST_SCALE, Mode, Profile};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stretch {
    Way(i64),
    /// From one node to the next, in that direction.
    Segment(i64, i64),
}

/// A speed for cars. Zero closes a way to everyone, and a segment to cars.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub stretch: Stretch,
    pub kmh: f32,
    /// When it holds; always, if absent.
    pub hours: Option<String>,
}

struct Limit {
    edge: usize,
    side: usize,
    kmh: f32,
    binds_everyone: bool,
}

/// Readings matched to a region's edges.
pub struct Traffic {
    by_hours: Vec<(Option<Hours>, Vec<Limit>)>,
    /// The stretches that the region has.
    pub matched: HashSet<Stretch>,
}

impl Traffic {
    pub fn new(readings: &[Reading], region: &Region) -> Result<Self> {
        let (mut limits, mut matched) =
            (HashMap::<Option<&str>, Vec<Limit>>::new(), HashSet::new());
        let mut by_stretch: HashMap<Stretch, Vec<&Reading>> = HashMap::new();
        readings
            .iter()
            .for_each(|reading| by_stretch.entry(reading.stretch).or_default().push(reading));
        let point_ids = readings
            .iter()
            .any(|reading| matches!(reading.stretch, Stretch::Segment(..)))
            .then(|| region.point_ids())
            .transpose()?;
        let roads = region.router()?.roads();
        for (index, edge) in roads
            .edges()
            .iter()
            .enumerate()
            .filter(|_| !readings.is_empty())
        {
            for side in 0..2 {
                for reading in by_stretch
                    .get(&Stretch::Way(edge.way))
                    .into_iter()
                    .flatten()
                {
                    matched.insert(reading.stretch);
                    limits
                        .entry(reading.hours.as_deref())
                        .or_default()
                        .push(Limit {
                            edge: index,
                            side,
                            kmh: reading.kmh,
                            binds_everyone: reading.kmh == 0.0,
                        });
                }
                let (Some(ids), Some(time), shape) = (
                    &point_ids,
                    edge.time_from(side, Network::Car),
                    roads.shape(index),
                ) else {
                    continue;
                };
                // A segment is part of an edge: it adds to the edge's time whatever it takes beyond its share.
                let mut extra: HashMap<Option<&str>, f64> = HashMap::new();
                let free_seconds = f64::from(time) / COST_SCALE;
                for (pair, points) in ids.get(index).windows(2).zip(shape.windows(2)) {
                    for reading in by_stretch
                        .get(&Stretch::Segment(pair[side], pair[1 - side]))
                        .into_iter()
                        .flatten()
                    {
                        let meters = line_meters(points).max(0.01);
                        *extra.entry(reading.hours.as_deref()).or_default() += (meters * 3.6
                            / f64::from(reading.kmh)
                            - free_seconds * meters / line_meters(shape).max(0.01))
                        .max(0.0);
                        matched.insert(reading.stretch);
                    }
                }
                for (hours, extra) in extra {
                    let kmh = (line_meters(shape).max(0.01) * 3.6 / (free_seconds + extra)) as f32;
                    limits.entry(hours).or_default().push(Limit {
                        edge: index,
                        side,
                        kmh,
                        binds_everyone: false,
                    });
                }
            }
        }
        Ok(Self {
            by_hours: limits
                .into_iter()
                .map(|(hours, limits)| (hours.map(Hours::new), limits))
                .collect(),
            matched,
        })
    }

    /// What a leg meets. One with no time meets only what always holds.
    pub fn conditions(
        &self,
        profile: Profile,
        rush_hours: &[RushHour],
        calendar: &Calendar,
    ) -> Conditions {
        let is_now = |hours: &Hours| {
            profile
                .leaving
                .is_some_and(|leaving| calendar.is_in_force(hours, leaving))
        };
        let drives = profile.mode == Mode::Car;
        let rush = rush_hours
            .iter()
            .find(|rush| drives && is_now(&rush.hours))
            .map(|rush| &rush.slowdown_percent);
        let mut conditions = rush.map_or_else(
            Conditions::default,
            |&Slowdown {
                 motorway,
                 primary,
                 secondary,
                 tertiary,
                 street,
             }| {
                Conditions::slowed_by([motorway, primary, secondary, tertiary, street, 0, 0, 0, 0])
            },
        );
        for (hours, limits) in &self.by_hours {
            let mut binding = limits
                .iter()
                .filter(|limit| drives || limit.binds_everyone)
                .peekable();
            if binding.peek().is_some() && hours.as_ref().is_none_or(is_now) {
                binding.for_each(|limit| conditions.set_speed(limit.edge, limit.side, limit.kmh));
            }
        }
        conditions
    }
}
