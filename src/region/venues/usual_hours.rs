//! Learns when a kind of place is usually open, from those whose hours are mapped.

use crate::base::hours::{Calendar, Hours};
use crate::base::units::{Minutes, Seconds, Timestamp};

const DAYS: [&str; 7] = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"];
const SLOT: Minutes = Minutes(30);
const SLOTS_PER_DAY: usize = 48;
const FEWEST_TIMETABLES: usize = 12;
const MOST_TIMETABLES: usize = 150;
/// The share of places that are open whenever their kind usually is.
const USUAL_SHARE: f64 = 0.4;

/// `monday` is the midnight at which an ordinary week begins. `None` if too few can be read.
pub fn usual_hours(timetables: &[&Hours], calendar: &Calendar, monday: Timestamp) -> Option<Hours> {
    let mut open = [0_usize; DAYS.len() * SLOTS_PER_DAY];
    let mut readable = 0;
    let stride = timetables.len().div_ceil(MOST_TIMETABLES).max(1);
    for hours in timetables.iter().step_by(stride) {
        let Some(openings) = calendar.openings(hours, monday, monday + Seconds::from_days(7.0))
        else {
            continue;
        };
        readable += 1;
        for (slot, count) in open.iter_mut().enumerate() {
            let at = monday + SLOT.seconds() * slot as f64;
            *count += usize::from(
                openings
                    .iter()
                    .any(|opening| (opening.from..opening.until).contains(&at)),
            );
        }
    }
    if readable < FEWEST_TIMETABLES {
        return None;
    }
    let is_usual = open.map(|count| count as f64 >= USUAL_SHARE * readable as f64);
    let days = DAYS.iter().zip(is_usual.chunks(SLOTS_PER_DAY));
    let rules: Vec<String> = days
        .map(|(day, slots)| format!("{day} {}", spans(slots)))
        .collect();
    Some(Hours::new(&rules.join("; ")))
}

/// One day, in `opening_hours` syntax.
fn spans(is_open: &[bool]) -> String {
    let mut spans = Vec::new();
    let mut first = 0;
    for run in is_open.chunk_by(|one, other| one == other) {
        if run[0] {
            spans.push(format!("{}-{}", clock(first), clock(first + run.len())));
        }
        first += run.len();
    }
    if spans.is_empty() {
        return "off".into();
    }
    spans.join(",")
}

fn clock(slot: usize) -> String {
    let minutes = slot * SLOT.0 as usize;
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}
