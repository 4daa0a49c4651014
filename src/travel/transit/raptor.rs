//! The earliest time at every stop, found in rounds of one more ride each. This is RAPTOR, from
//! Delling, Pajor and Werneck.
//!
//! A search backwards is the same search in a mirror: its times are negated, its patterns are run
//! from their ends, and it "boards" where the rider gets off. So less is always better.

use super::aboard::{Aboard, mirrored, offsets};
use super::day::{NEVER, PatternRuns, ServiceDay, VehicleRun};
use super::feed::FeedCall;
use super::transfers::Transfers;
use crate::travel::Direction;

/// Stands for the ride before a journey's first.
const NO_RIDE: u32 = u32::MAX;

/// One ride, as it is really made, whichever way the search runs.
#[derive(Clone, Copy)]
pub struct Boarding {
    pub pattern: u32,
    pub group: usize,
    pub run: VehicleRun,
    pub start: i32,
    /// The positions of the calls at which the rider gets on and off.
    pub on: usize,
    pub off: usize,
}

struct FoundRide {
    boarding: Boarding,
    /// The ride that the search came by.
    after: u32,
}

pub struct Raptor<'a> {
    day: &'a ServiceDay,
    transfers: &'a Transfers,
    direction: Direction,
    /// By stop: whether it is ruled out for a step-free rider. Empty for any other.
    has_steps: &'a [bool],
    /// No time from this one on is of interest.
    pub limit: i32,
    /// By stop: when a ride can be caught there, and when one can be left.
    ready: Vec<i32>,
    off: Vec<i32>,
    /// The stops whose `ready` has fallen since the last round, and by stop whether it has.
    marked: Vec<u32>,
    is_marked: Vec<bool>,
    /// The stops whose `off` fell in the last round.
    reached: Vec<u32>,
    is_reached: Vec<bool>,
    /// By pattern: its first and last marked call, in the order of the search.
    stretches: Vec<Option<[u32; 2]>>,
    /// By pattern, once it has been followed, and then by group and call: only someone who is ready
    /// by this time catches an earlier run than the search has ridden from there.
    worth_boarding_by: Vec<Vec<i32>>,
    rides: Vec<FoundRide>,
    /// By stop: the rides that gave its times. Empty unless the rides are kept.
    ready_by: Vec<u32>,
    off_by: Vec<u32>,
}

impl<'a> Raptor<'a> {
    pub fn new(
        day: &'a ServiceDay,
        transfers: &'a Transfers,
        has_steps: &'a [bool],
        direction: Direction,
    ) -> Self {
        let stops = day.timetable.stops.len();
        Self {
            day,
            transfers,
            direction,
            has_steps,
            limit: NEVER,
            ready: vec![NEVER; stops],
            off: vec![NEVER; stops],
            marked: Vec::new(),
            is_marked: vec![false; stops],
            reached: Vec::new(),
            is_reached: vec![false; stops],
            stretches: vec![None; day.timetable.patterns.len()],
            worth_boarding_by: vec![Vec::new(); day.timetable.patterns.len()],
            rides: Vec::new(),
            ready_by: Vec::new(),
            off_by: Vec::new(),
        }
    }

    /// So that [`Self::rides_to`] can be asked.
    pub fn keeping_rides(mut self) -> Self {
        self.ready_by = vec![NO_RIDE; self.ready.len()];
        self.off_by = vec![NO_RIDE; self.ready.len()];
        self
    }

    pub fn start_at(&mut self, stop: u32, time: i32) {
        self.be_ready(stop, time, NO_RIDE);
    }

    /// When a ride can be left there. [`NEVER`] if none can.
    #[inline]
    pub fn off_at(&self, stop: u32) -> i32 {
        self.off[stop as usize]
    }

    /// The same for every stop.
    pub fn into_times_off(self) -> Vec<i32> {
        self.off
    }

    /// The stops that the last round got to sooner.
    pub fn reached(&self) -> &[u32] {
        &self.reached
    }

    /// Takes one more ride. Returns whether that got anywhere sooner.
    pub fn ride_once_more(&mut self) -> bool {
        for stop in self.reached.drain(..) {
            self.is_reached[stop as usize] = false;
        }
        for pattern in self.marked_patterns() {
            let Some(stretch) = self.stretches[pattern as usize].take() else {
                continue;
            };
            match self.direction {
                Direction::Forward => self.follow_pattern::<false>(pattern, stretch),
                Direction::Backward => self.follow_pattern::<true>(pattern, stretch),
            }
        }
        for stop in self.marked.drain(..) {
            self.is_marked[stop as usize] = false;
        }
        for index in 0..self.reached.len() {
            let stop = self.reached[index];
            let time = self.off[stop as usize];
            let ride = self.off_by.get(stop as usize).copied().unwrap_or(NO_RIDE);
            for transfer in self.transfers.at(stop, self.direction) {
                self.be_ready(transfer.stop, time + transfer.seconds, ride);
            }
        }
        !self.reached.is_empty()
    }

    /// The rides that lead to `stop` as things stand, in the order in which they are really made.
    pub fn rides_to(&self, stop: u32) -> Vec<Boarding> {
        let mut boardings = Vec::new();
        let mut next = self.off_by[stop as usize];
        while let Some(ride) = self.rides.get(next as usize) {
            boardings.push(ride.boarding);
            next = ride.after;
        }
        if self.direction == Direction::Forward {
            boardings.reverse();
        }
        boardings
    }

    #[inline]
    fn be_ready(&mut self, stop: u32, time: i32, ride: u32) {
        let index = stop as usize;
        if time >= self.ready[index] || time >= self.limit {
            return;
        }
        self.ready[index] = time;
        if let Some(by) = self.ready_by.get_mut(index) {
            *by = ride;
        }
        if !self.is_marked[index] {
            self.is_marked[index] = true;
            self.marked.push(stop);
        }
    }

    /// Notes their stretches too.
    fn marked_patterns(&mut self) -> Vec<u32> {
        let timetable = &self.day.timetable;
        let mut patterns = Vec::new();
        for stop in &self.marked {
            for call in timetable.calls_at.get(*stop as usize) {
                let count = timetable.calls.range(call.pattern as usize).len();
                let deadlines = &self.worth_boarding_by[call.pattern as usize];
                let ready = self.ready[*stop as usize];
                let is_too_late = |of_group: &[i32]| ready > of_group[call.position as usize];
                if !deadlines.is_empty() && deadlines.chunks(count).all(is_too_late) {
                    continue;
                }
                let step = match self.direction {
                    Direction::Forward => call.position,
                    Direction::Backward => count as u32 - 1 - call.position,
                };
                let stretch = self.stretches[call.pattern as usize].get_or_insert_with(|| {
                    patterns.push(call.pattern);
                    [step, step]
                });
                *stretch = [stretch[0].min(step), stretch[1].max(step)];
            }
        }
        patterns
    }

    fn follow_pattern<const BACK: bool>(&mut self, pattern: u32, stretch: [u32; 2]) {
        let day = self.day;
        let runs = day.runs(pattern);
        let calls = day.timetable.calls.get(pattern as usize);
        let mut deadlines = std::mem::take(&mut self.worth_boarding_by[pattern as usize]);
        if deadlines.is_empty() {
            for group in &runs.groups {
                let [first, last] = mirrored::<BACK>(group.span);
                let is_barred = group.has_steps && !self.has_steps.is_empty();
                let is_of_use = first < self.limit && !is_barred;
                let deadline = if is_of_use { last } else { -NEVER };
                deadlines.extend(calls.iter().map(|_| deadline));
            }
        }
        for (group, deadlines) in deadlines.chunks_exact_mut(calls.len()).enumerate() {
            self.follow_group::<BACK>((pattern, group), runs, calls, stretch, deadlines);
        }
        self.worth_boarding_by[pattern as usize] = deadlines;
    }

    fn follow_group<const BACK: bool>(
        &mut self,
        (pattern, index): (u32, usize),
        runs: &'a PatternRuns,
        calls: &[FeedCall],
        [first, last]: [u32; 2],
        deadlines: &mut [i32],
    ) {
        let group = &runs.groups[index];
        let mut aboard: Option<Aboard<'a>> = None;
        for step in first as usize..calls.len() {
            let position = in_order::<BACK>(step, calls.len());
            let call = calls[position];
            let stop = call.stop as usize;
            if self.has_steps.get(stop) == Some(&true) || group.skipped.contains(&(position as u32))
            {
                continue;
            }
            let [may_board, may_leave] = if BACK {
                [call.sets_down, call.takes_on]
            } else {
                [call.takes_on, call.sets_down]
            };
            let deadline = &mut deadlines[position];
            let mut leaves = NEVER;
            if let Some(aboard) = aboard {
                let [_, arrives] = offsets::<BACK>(aboard.times[position]);
                leaves = aboard.start + arrives;
                if may_leave != 0 && leaves < self.off[stop] && leaves < self.limit {
                    self.get_off::<BACK>(call.stop, leaves, (pattern, index), aboard, position);
                }
                *deadline = aboard.beaten_by::<BACK>(runs, position).min(*deadline);
            }
            if step > last as usize {
                if leaves >= self.limit {
                    return;
                }
                continue;
            }
            let ready = self.ready[stop];
            if !self.is_marked[stop] || ready > *deadline {
                continue;
            }
            *deadline = ready - 1;
            let after = self.ready_by.get(stop).copied().unwrap_or(NO_RIDE);
            if may_board != 0
                && let Some(caught) = Aboard::first::<BACK>(runs, group, position, ready, after)
            {
                *deadline = caught.beaten_by::<BACK>(runs, position);
                aboard = Some(caught);
            }
        }
    }

    #[inline]
    fn get_off<const BACK: bool>(
        &mut self,
        stop: u32,
        time: i32,
        (pattern, group): (u32, usize),
        aboard: Aboard<'_>,
        position: usize,
    ) {
        let index = stop as usize;
        self.off[index] = time;
        if !self.is_reached[index] {
            self.is_reached[index] = true;
            self.reached.push(stop);
        }
        if let Some(by) = self.off_by.get_mut(index) {
            *by = self.rides.len() as u32;
            let boarding = Boarding {
                pattern,
                group,
                run: *aboard.run,
                start: if BACK { -aboard.start } else { aboard.start },
                on: position.min(aboard.position),
                off: position.max(aboard.position),
            };
            let after = aboard.after;
            self.rides.push(FoundRide { boarding, after });
        }
    }
}

/// The place of the item that the search meets at `step`, among `count`.
#[inline]
fn in_order<const BACK: bool>(step: usize, count: usize) -> usize {
    if BACK { count - 1 - step } else { step }
}
