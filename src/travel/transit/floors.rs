//! Times that no journey beats, whenever it is made: the quickest run of each line, and no wait.

use super::day::{NEVER, ServiceDay};
use super::transfers::Transfers;
use crate::travel::Direction;

/// In seconds. Stops are gone on from in bands of this width, the earliest first, so that few are
/// gone on from twice.
const BAND: i32 = 180;

impl ServiceDay {
    /// A row for each call of a pattern. Past its own position it has the quickest ride to each later
    /// call, and before it the quickest from each earlier one.
    fn least_rides(&self, pattern: u32) -> &[i32] {
        self.least_rides[pattern as usize].get_or_init(|| {
            let calls = self.timetable.calls.get(pattern as usize);
            let count = calls.len();
            let mut least = vec![NEVER; count * count];
            for times in self.runs(pattern).times.chunks_exact(count) {
                for (on, row) in least.chunks_exact_mut(count).enumerate() {
                    for (least, time) in row.iter_mut().zip(times).skip(on + 1) {
                        *least = (time.arrives - times[on].boards).min(*least);
                    }
                }
            }
            for on in 0..count {
                for off in on + 1..count {
                    if calls[on].takes_on == 0 || calls[off].sets_down == 0 {
                        least[on * count + off] = NEVER;
                    }
                    least[off * count + on] = least[on * count + off];
                }
            }
            least
        })
    }

    /// By stop: the least time at which a ride can be left there, from the stops at which one can be
    /// caught and when. It is `limit` wherever it would be more.
    pub fn floors(
        &self,
        transfers: &Transfers,
        direction: Direction,
        starts: impl Iterator<Item = (u32, i32)>,
        limit: i32,
    ) -> Vec<i32> {
        let timetable = &self.timetable;
        let mut ready = vec![limit; timetable.stops.len()];
        let mut off = ready.clone();
        let mut waiting = MarkedStops::new(ready.len());
        for (stop, time) in starts.filter(|(_, time)| *time < limit) {
            ready[stop as usize] = time;
            waiting.add(stop);
        }
        let mut reached = MarkedStops::new(ready.len());
        while let Some(earliest) = waiting.stops.iter().map(|stop| ready[*stop as usize]).min() {
            for stop in waiting.take(|stop| ready[stop as usize] < earliest + BAND) {
                for call in timetable.calls_at.get(stop as usize) {
                    let calls = timetable.calls.get(call.pattern as usize);
                    let position = call.position as usize;
                    let row = &self.least_rides(call.pattern)[position * calls.len()..];
                    let others = match direction {
                        Direction::Forward => position + 1..calls.len(),
                        Direction::Backward => 0..position,
                    };
                    let ready = ready[stop as usize];
                    for (other, ride) in calls[others.clone()].iter().zip(&row[others]) {
                        if ready + ride < off[other.stop as usize] {
                            off[other.stop as usize] = ready + ride;
                            reached.add(other.stop);
                        }
                    }
                }
            }
            for stop in reached.take(|_| true) {
                for transfer in transfers.at(stop, direction) {
                    let time = off[stop as usize] + transfer.seconds;
                    if time < ready[transfer.stop as usize] {
                        ready[transfer.stop as usize] = time;
                        waiting.add(transfer.stop);
                    }
                }
            }
        }
        off
    }
}

struct MarkedStops {
    stops: Vec<u32>,
    /// By stop.
    holds: Vec<bool>,
}

impl MarkedStops {
    fn new(stops: usize) -> Self {
        Self {
            stops: Vec::new(),
            holds: vec![false; stops],
        }
    }

    #[inline]
    fn add(&mut self, stop: u32) {
        if !std::mem::replace(&mut self.holds[stop as usize], true) {
            self.stops.push(stop);
        }
    }

    fn take(&mut self, is_wanted: impl Fn(u32) -> bool) -> Vec<u32> {
        let taken: Vec<u32> = self.stops.extract_if(.., |stop| is_wanted(*stop)).collect();
        for stop in &taken {
            self.holds[*stop as usize] = false;
        }
        taken
    }
}
