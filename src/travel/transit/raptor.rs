//! The earliest time at every stop, found in rounds of one more ride each. This is RAPTOR, from
//! Delling, Pajor and Werneck.
//!
//! A search backwards is the same search in a mirror: its times are negated, its patterns are run
//! from their ends, and it "boards" where the rider gets off. So less is always better.

use super::day::{NEVER, PatternRuns, RunGroup, RunTime, ServiceDay, VehicleRun};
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

/// The run that the search is on, while it goes along a pattern.
#[derive(Clone, Copy)]
struct Aboard<'a> {
    run: &'a VehicleRun,
    times: &'a [RunTime],
    start: i32,
    position: usize,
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
                let step = match self.direction {
                    Direction::Forward => call.position,
                    Direction::Backward => {
                        timetable.calls.range(call.pattern as usize).len() as u32
                            - 1
                            - call.position
                    }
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
        let steps = stretch[0] as usize..=stretch[1] as usize;
        let stops = steps.map(|step| calls[in_order::<BACK>(step, calls.len())].stop as usize);
        let marked = stops.filter(|stop| self.is_marked[*stop]);
        let earliest = marked.map(|stop| self.ready[stop]).min().unwrap_or(NEVER);
        for (index, group) in runs.groups.iter().enumerate() {
            let [first, last] = mirrored::<BACK>(group.span);
            let is_barred = group.has_steps && !self.has_steps.is_empty();
            if last >= earliest && first < self.limit && !is_barred {
                self.follow_group::<BACK>(pattern, runs, index, calls, stretch);
            }
        }
    }

    fn follow_group<const BACK: bool>(
        &mut self,
        pattern: u32,
        runs: &'a PatternRuns,
        index: usize,
        calls: &[FeedCall],
        [first, last]: [u32; 2],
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
            let mut catch_by = NEVER;
            let mut leaves = NEVER;
            if let Some(aboard) = aboard {
                let [boards, arrives] = offsets::<BACK>(aboard.times[position]);
                catch_by = aboard.start + boards;
                leaves = aboard.start + arrives;
                if may_leave != 0 && leaves < self.off[stop] && leaves < self.limit {
                    self.get_off::<BACK>(call.stop, leaves, (pattern, index), aboard, position);
                }
            }
            if step > last as usize {
                if leaves >= self.limit {
                    return;
                }
                continue;
            }
            let ready = self.ready[stop];
            if self.is_marked[stop]
                && may_board != 0
                && ready <= catch_by
                && let Some((run, start)) = first_run::<BACK>(runs, group, position, ready)
                && aboard
                    .is_none_or(|aboard| !std::ptr::eq(run, aboard.run) || start < aboard.start)
            {
                aboard = Some(Aboard {
                    run,
                    times: &runs.times[run.times as usize..][..calls.len()],
                    start,
                    position,
                    after: self.ready_by.get(stop).copied().unwrap_or(NO_RIDE),
                });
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

#[inline]
fn mirrored<const BACK: bool>([first, last]: [i32; 2]) -> [i32; 2] {
    if BACK { [-last, -first] } else { [first, last] }
}

/// From a run's start: when the search must be at a call to board, and when it can leave there.
#[inline]
fn offsets<const BACK: bool>(time: RunTime) -> [i32; 2] {
    mirrored::<BACK>([time.boards, time.arrives])
}

/// The first that can be caught at a call, with its start.
#[inline]
fn first_run<'a, const BACK: bool>(
    runs: &PatternRuns,
    group: &'a RunGroup,
    position: usize,
    ready: i32,
) -> Option<(&'a VehicleRun, i32)> {
    let start_needed = |run: &VehicleRun| {
        let [boards, _] = offsets::<BACK>(runs.times[run.times as usize + position]);
        ready - boards
    };
    let starts = |run: &VehicleRun| mirrored::<BACK>([run.first_start, run.last_start]);
    let is_caught = |run: &VehicleRun| starts(run)[1] >= start_needed(run);
    let index = if BACK {
        group.runs.partition_point(is_caught).checked_sub(1)?
    } else {
        group.runs.partition_point(|run| !is_caught(run))
    };
    let run = group.runs.get(index)?;
    Some((run, starts(run)[0].max(start_needed(run))))
}
