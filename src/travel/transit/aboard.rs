//! Which run a search catches at a call. With `BACK`, times are in a mirror, as `raptor.rs` says.

use super::day::{NEVER, PatternRuns, RunGroup, RunTime, VehicleRun};

/// The run that the search is on, while it goes along a pattern.
#[derive(Clone, Copy)]
pub struct Aboard<'a> {
    pub run: &'a VehicleRun,
    /// The one before it in its group, as the search goes.
    earlier: Option<&'a VehicleRun>,
    /// From its first call on.
    pub times: &'a [RunTime],
    pub start: i32,
    pub position: usize,
    pub after: u32,
}

#[inline]
pub fn mirrored<const BACK: bool>([first, last]: [i32; 2]) -> [i32; 2] {
    if BACK { [-last, -first] } else { [first, last] }
}

/// From a run's start: when the search must be at a call to board, and when it can leave there.
#[inline]
pub fn offsets<const BACK: bool>(time: RunTime) -> [i32; 2] {
    mirrored::<BACK>([time.boards, time.arrives])
}

impl<'a> Aboard<'a> {
    /// The first run that can be caught at a call.
    #[inline]
    pub fn first<const BACK: bool>(
        runs: &'a PatternRuns,
        group: &'a RunGroup,
        position: usize,
        ready: i32,
        after: u32,
    ) -> Option<Self> {
        let is_caught = |run: &VehicleRun| last_boarding::<BACK>(runs, run, position) >= ready;
        let (index, earlier) = if BACK {
            let missed = group.runs.partition_point(is_caught);
            (missed.checked_sub(1)?, Some(missed))
        } else {
            let caught = group.runs.partition_point(|run| !is_caught(run));
            (caught, caught.checked_sub(1))
        };
        let run = group.runs.get(index)?;
        let times = &runs.times[run.times as usize..];
        let [boards, _] = offsets::<BACK>(times[position]);
        Some(Self {
            run,
            earlier: earlier.and_then(|index| group.runs.get(index)),
            times,
            start: starts::<BACK>(run)[0].max(ready - boards),
            position,
            after,
        })
    }

    /// The last time at which an earlier vehicle can be caught at a call.
    #[inline]
    pub fn beaten_by<const BACK: bool>(&self, runs: &PatternRuns, position: usize) -> i32 {
        if self.start > starts::<BACK>(self.run)[0] {
            let [boards, _] = offsets::<BACK>(self.times[position]);
            return self.start + boards - 1;
        }
        self.earlier
            .map_or(-NEVER, |run| last_boarding::<BACK>(runs, run, position))
    }
}

#[inline]
fn starts<const BACK: bool>(run: &VehicleRun) -> [i32; 2] {
    mirrored::<BACK>([run.first_start, run.last_start])
}

#[inline]
fn last_boarding<const BACK: bool>(runs: &PatternRuns, run: &VehicleRun, position: usize) -> i32 {
    let [boards, _] = offsets::<BACK>(runs.times[run.times as usize + position]);
    starts::<BACK>(run)[1] + boards
}
