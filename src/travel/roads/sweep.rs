//! Many-to-many costs: one pass up the hierarchy and one down, several lanes at a time.
//!
//! Both passes run over a [`Cone`], so that the loops compile to vector instructions.

use std::array;
use std::cell::RefCell;
use std::ops::Range;

use multiversion::multiversion;

use super::cone::{Cone, SweepStep};
use super::meetings::{Arrival, Meeting};
use crate::travel::{Cost, CostTable, NO_WAY};

/// As many costs as fill a cache line, which is also the widest vector register.
const MOST_LANES: usize = 16;
const CACHE_LINE_BYTES: usize = 64;

thread_local! {
    /// Room for the slots of a cone, and the labels of the nodes where it meets another.
    static LABELS: RefCell<Vec<Cost>> = const { RefCell::new(Vec::new()) };
}

/// The way up from the seeded sites.
#[derive(Clone, Copy)]
pub enum WayUp<'a> {
    /// For many sites: it is swept.
    Cone(&'a Cone, &'a [Meeting]),
    /// For a few: each has been climbed from already.
    Climbed(&'a [Arrival]),
}

/// Lowers `out` to the costs from the seeds to the sites of the `others`.
pub fn sweep(up: WayUp<'_>, seeds: &CostTable, others: &Cone, out: &mut CostTable) {
    LABELS.with_borrow_mut(|labels| {
        for first in (0..seeds.lanes()).step_by(MOST_LANES) {
            let lanes = first..seeds.lanes().min(first + MOST_LANES);
            match lanes.len() {
                1 => sweep_lanes::<1>(up, seeds, others, lanes, labels, out),
                2..=4 => sweep_lanes::<4>(up, seeds, others, lanes, labels, out),
                5..=8 => sweep_lanes::<8>(up, seeds, others, lanes, labels, out),
                _ => sweep_lanes::<MOST_LANES>(up, seeds, others, lanes, labels, out),
            }
        }
    });
}

/// Sweeps up to `N` lanes. Its steps are always inlined, so that each target's copy of it compiles
/// them with that target's instructions.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2", "x86_64+sse4.1"))]
fn sweep_lanes<const N: usize>(
    up: WayUp<'_>,
    seeds: &CostTable,
    others: &Cone,
    lanes: Range<usize>,
    buffer: &mut Vec<Cost>,
    out: &mut CostTable,
) {
    let (slot_count, meeting_count) = match up {
        WayUp::Cone(cone, meetings) => (cone.slot_count(), meetings.len()),
        WayUp::Climbed(_) => (0, 0),
    };
    let slot_count = slot_count.max(others.slot_count());
    let (slots, met) = aligned::<N>(buffer, slot_count + meeting_count).split_at_mut(slot_count);
    slots[..others.first_outlet_slot].fill([NO_WAY; N]);

    let mut end = others.steps.len();
    match up {
        WayUp::Cone(cone, meetings) => {
            sweep_up(cone, seeds, &lanes, meetings, slots, met);
            for (meeting, label) in meetings.iter().zip(&*met).rev() {
                let mark = meeting.others;
                step_down(&others.steps[mark.step as usize..end], slots);
                relax(&mut slots[mark.slot as usize], *label, 0);
                end = mark.step as usize;
            }
        }
        WayUp::Climbed(arrivals) => {
            for &Arrival { mark, site, cost } in arrivals.iter().rev() {
                step_down(&others.steps[mark.step as usize..end], slots);
                let seed = seed_of(seeds, site, &lanes);
                relax(&mut slots[mark.slot as usize], seed, cost);
                end = mark.step as usize;
            }
        }
    }
    step_down(&others.steps[..end], slots);

    let unwanted = array::from_fn(|lane| if lane < lanes.len() { 0 } else { Cost::MAX });
    for (site, label) in others
        .outlets
        .iter()
        .zip(&slots[others.first_outlet_slot..])
    {
        let start = *site as usize * out.lanes() + lanes.start;
        lower_lanes(&mut out.cells_mut()[start..], *label, &unwanted);
    }
}

/// It is quicker to write all `N` lanes, with the `unwanted` ones made too high to change anything.
#[inline(always)]
fn lower_lanes<const N: usize>(costs: &mut [Cost], label: [Cost; N], unwanted: &[Cost; N]) {
    let label: [Cost; N] = array::from_fn(|lane| label[lane] | unwanted[lane]);
    match costs.first_chunk_mut() {
        Some(costs) => relax(costs, label, 0),
        None => {
            for (cost, label) in costs.iter_mut().zip(label) {
                *cost = label.min(*cost);
            }
        }
    }
}

/// At least `count` labels, beginning on a cache line. They hold whatever was left in them.
#[inline(always)]
fn aligned<const N: usize>(buffer: &mut Vec<Cost>, count: usize) -> &mut [[Cost; N]] {
    buffer.resize(buffer.len().max(count * N + MOST_LANES), NO_WAY);
    let padding = buffer
        .as_ptr()
        .align_offset(CACHE_LINE_BYTES)
        .min(MOST_LANES);
    let (labels, _) = buffer[padding..].as_chunks_mut::<N>();
    labels
}

#[inline(always)]
fn seed_of<const N: usize>(seeds: &CostTable, site: u32, lanes: &Range<usize>) -> [Cost; N] {
    // The lanes beyond those wanted may hold anything, and it is quicker to read them all.
    let from_first = &seeds.cells()[site as usize * seeds.lanes() + lanes.start..];
    match from_first.first_chunk() {
        Some(seed) => *seed,
        None => array::from_fn(|lane| from_first.get(lane).copied().unwrap_or(NO_WAY)),
    }
}

/// Notes in `met` the label at each of the `meetings`. Nothing above the last matters.
#[inline(always)]
fn sweep_up<const N: usize>(
    cone: &Cone,
    seeds: &CostTable,
    lanes: &Range<usize>,
    meetings: &[Meeting],
    slots: &mut [[Cost; N]],
    met: &mut [[Cost; N]],
) {
    for (site, slot) in cone
        .outlets
        .iter()
        .zip(&mut slots[cone.first_outlet_slot..])
    {
        *slot = seed_of(seeds, *site, lanes);
    }
    let mut start = 0;
    for (meeting, label) in meetings.iter().zip(met) {
        let mark = meeting.seeded;
        for step in &cone.steps[start..mark.step as usize] {
            let from = slots[step.lower as usize];
            slots[step.lower as usize] = [NO_WAY; N];
            for (higher, cost) in step.higher.into_iter().zip(step.cost) {
                relax(&mut slots[higher as usize], from, cost);
            }
        }
        *label = slots[mark.slot as usize];
        start = mark.step as usize;
    }
}

#[inline(always)]
fn step_down<const N: usize>(steps: &[SweepStep], slots: &mut [[Cost; N]]) {
    for step in steps.iter().rev() {
        let mut label = [NO_WAY; N];
        for (higher, cost) in step.higher.into_iter().zip(step.cost) {
            relax(&mut label, slots[higher as usize], cost);
        }
        slots[step.lower as usize] = label;
    }
}

#[inline(always)]
fn relax<const N: usize>(label: &mut [Cost; N], from: [Cost; N], cost: Cost) {
    *label = array::from_fn(|lane| label[lane].min(from[lane] + cost));
}
