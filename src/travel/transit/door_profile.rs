//! All the journeys between one door and every stop, over a stretch of time.
//!
//! One search is run for each minute at which the door could be left, from the latest back. Each
//! keeps what the ones before found, and so visits only what leaving earlier gets to sooner. For
//! journeys to the door it is the same in a mirror, and all times here are the search's own.

use bytemuck::{Pod, Zeroable};

use super::day::NEVER;
use super::raptor::Raptor;
use super::stop_walks::StopWalk;
use crate::base::array_file::Lists;

pub const MINUTE: i32 = 60;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ProfileEntry {
    pub leaves: i32,
    pub arrives: i32,
}

pub struct DoorProfile {
    /// It has every journey that is worth making between these times.
    pub span: [i32; 2],
    /// By stop, the latest first.
    entries: Lists<ProfileEntry>,
}

impl DoorProfile {
    /// `walks` join the door to the stops.
    pub fn new(mut search: Raptor<'_>, stops: usize, walks: &[StopWalk], span: [i32; 2]) -> Self {
        search.limit = span[1] + 1;
        let mut found = Vec::new();
        let mut leaves = span[1].div_euclid(MINUTE) * MINUTE;
        while leaves >= span[0] {
            for walk in walks {
                search.start_at(walk.stop, leaves + walk.seconds);
            }
            while search.ride_once_more() {
                for &stop in search.reached() {
                    let arrives = search.off_at(stop);
                    found.push((stop, ProfileEntry { leaves, arrives }));
                }
            }
            leaves -= MINUTE;
        }
        let entries = Lists::grouped(stops, |add| {
            for (stop, entry) in &found {
                add(*stop, *entry);
            }
        });
        Self { span, entries }
    }

    /// The journeys on to a place that someone might make who is due there within `due`. `walks`
    /// join the stops to it.
    pub fn journeys(&self, walks: &[StopWalk], due: [i32; 2]) -> Vec<ProfileEntry> {
        let latest = self.span[1].div_euclid(MINUTE) * MINUTE;
        let minutes = (latest - self.span[0]) / MINUTE + 1;
        // By how many minutes before the latest the door is left.
        let mut arrivals = vec![NEVER; minutes.max(0) as usize];
        let mut earliest_wanted = self.span[0];
        for walk in walks {
            for entry in self.entries.get(walk.stop as usize) {
                if entry.leaves < earliest_wanted {
                    break;
                }
                let arrives = entry.arrives + walk.seconds;
                let known = &mut arrivals[((latest - entry.leaves) / MINUTE) as usize];
                *known = arrives.min(*known);
                if arrives <= due[0] {
                    earliest_wanted = entry.leaves;
                    break;
                }
            }
        }
        let mut journeys = Vec::new();
        let mut to_beat = due[1] + 1;
        for (minute, arrives) in (0..).zip(arrivals) {
            let leaves = latest - minute * MINUTE;
            if leaves < earliest_wanted {
                break;
            }
            if arrives < to_beat {
                journeys.push(ProfileEntry { leaves, arrives });
                to_beat = arrives;
            }
        }
        journeys
    }
}
