//! Puts the stops that may move in their best order, and finds when a given order is a poor one.

use super::choice::{RoadPlanner, best_for, value};
use super::inputs::{Keep, PlanningInputs};
use super::remaining::{NextVenue, RemainingTrip};
use crate::base::units::Seconds;
use crate::guide::{Context, LookupError, OrderChooser, Wish};
use crate::outing::{Agenda, Outing, Participant, StopId};
use crate::planner::{HopKind, Itinerary};

/// Another order is offered if it saves both this much and this share of everyone's travel.
const LEAST_SAVING: Seconds = Seconds::from_minutes(15.0);
const LEAST_SHARE: f64 = 0.2;

struct OtherOrder {
    agenda: Agenda,
    itinerary: Itinerary,
    /// Whether its stops come at more usual times of day.
    fits_better: bool,
}

/// Once the group has seen an order, only a clearly better one replaces it.
pub fn reorder(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
    keep: &Keep,
) -> Result<(), LookupError> {
    let stops = outing.agenda.stops.iter();
    if stops
        .filter(|stop| stop.wish.is_movable && !stop.is_reached())
        .count()
        < 2
    {
        return Ok(());
    }
    let Some(remaining) = RemainingTrip::of(outing, inputs, NextVenue::MayChange)? else {
        return Ok(());
    };
    let context = Context::With(&outing.agenda.closures);
    let better = inputs.guide.with_planner(context, |planner| {
        let other = other_order(planner, &remaining, |wish| wish.is_movable)?;
        let Some(present) = best_for(planner, &remaining.problem) else {
            return Some(other);
        };
        let gain =
            value(&remaining.problem, &present) - value(&remaining.problem, &other.itinerary);
        let is_taken = match keep {
            Keep::Nothing => true,
            _ if outing.plan().is_none() => true,
            Keep::UnlessMuchWorse => {
                other.fits_better || gain > inputs.guide.settings().outings.change_threshold()
            }
            Keep::WhateverWorks | Keep::Instead(_) => false,
        };
        is_taken.then_some(other)
    })?;
    if let Some(better) = better {
        outing.agenda = better.agenda;
    }
    Ok(())
}

/// What the group would save if the planner chose the order.
pub fn saving_by_order(
    planner: &RoadPlanner<'_>,
    remaining: &RemainingTrip<'_>,
    best: &Itinerary,
) -> Option<Seconds> {
    if best.cost < LEAST_SAVING.0 || remaining.stops.iter().any(|stop| stop.wish.is_movable) {
        return None;
    }
    // Riders' orders are slow to search, and one that hardly moves between stops cannot double back.
    if remaining.problem.has_riders() && share_between_stops(best) < LEAST_SHARE {
        return None;
    }
    let other = other_order(planner, remaining, |_| true)?;
    let saving = Seconds(best.cost - other.itinerary.cost);
    (saving >= LEAST_SAVING && saving.0 >= best.cost * LEAST_SHARE).then_some(saving)
}

/// Of everyone's travel.
fn share_between_stops(itinerary: &Itinerary) -> f64 {
    let mut between = Seconds::ZERO;
    let mut all = Seconds::ZERO;
    for planned in itinerary.trips.iter().flatten() {
        all += planned.leg.duration;
        if planned.kind == HopKind::Between {
            between += planned.leg.duration;
        }
    }
    between / all
}

/// `None` if the present order is the best, or none has a plan.
fn other_order(
    planner: &RoadPlanner<'_>,
    remaining: &RemainingTrip<'_>,
    may_move: impl Fn(&Wish) -> bool,
) -> Option<OtherOrder> {
    let wishes: Vec<Wish> = remaining
        .stops
        .iter()
        .map(|stop| Wish {
            is_movable: may_move(&stop.wish) && !stop.is_reached(),
            ..stop.wish.clone()
        })
        .collect();
    let chooser = OrderChooser {
        guide: remaining.inputs.guide,
        problem: &remaining.problem,
        wishes: &wishes,
    };
    let best = chooser.best(planner, |order| {
        leaves_everyone_their_stops(remaining, order)
    })?;
    let order = best.order;
    if order.stops.is_sorted() {
        return None;
    }
    let as_it_is: Vec<usize> = (0..wishes.len()).collect();
    Some(OtherOrder {
        agenda: in_order(remaining, &order.stops),
        itinerary: planner.work_out(&order.problem, &best.selection)?,
        fits_better: chooser.misfit(&order.stops, &order.problem)
            < chooser.misfit(&as_it_is, &remaining.problem),
    })
}

/// A stop that is not being planned stays where it is.
fn in_order(remaining: &RemainingTrip<'_>, order: &[usize]) -> Agenda {
    let mut agenda = remaining.outing.agenda.clone();
    let planned = remaining.stop_ids();
    let places = agenda
        .stops
        .iter_mut()
        .filter(|stop| planned.contains(&stop.id));
    for (place, stop) in places.zip(order) {
        *place = remaining.stops[*stop].clone();
    }
    agenda
}

fn leaves_everyone_their_stops(remaining: &RemainingTrip<'_>, order: &[usize]) -> bool {
    let mut members = remaining
        .members
        .iter()
        .filter(|member| member.first.is_some() || member.last.is_some());
    members.all(|member| {
        stops_of(member, &in_order(remaining, order)) == stops_of(member, &remaining.outing.agenda)
    })
}

fn stops_of(member: &Participant, agenda: &Agenda) -> Vec<StopId> {
    let attendance = member.attendance(agenda);
    let mut stops: Vec<StopId> = agenda.stops[attendance.first..=attendance.last]
        .iter()
        .map(|stop| stop.id)
        .collect();
    stops.sort();
    stops
}
