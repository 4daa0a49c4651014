//! Keeps a booking, or the end time, when the group runs late: what comes before it gives way.

use super::choice::best_for;
use super::inputs::PlanningInputs;
use super::remaining::{NextVenue, RemainingTrip};
use crate::base::units::{Minutes, Seconds};
use crate::guide::{Context, LookupError, pool_of};
use crate::outing::relax::shorten;
use crate::outing::{Outing, Stop, StopId};
use crate::planner::SHORTEST_AFTER_A_CUT;

const CUT_STEP: Minutes = Minutes(5);

#[derive(Clone, Debug, PartialEq)]
pub enum Sacrifice {
    Shortened { name: String, by: Minutes },
    Dropped { name: String },
}

/// How far the plan would miss its next set time, were every venue kept.
struct Overrun {
    by: Seconds,
    /// The stops that could give way, in order.
    stops: Vec<StopId>,
}

/// Changes nothing if no cut would be enough, so that the group is asked what to do.
pub fn catch_up(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
) -> Result<Vec<Sacrifice>, LookupError> {
    let mut trial = outing.clone();
    let mut sacrifices = Vec::new();
    while let Some(overrun) = overrun(&trial, inputs)? {
        if let Some(cuts) = cuts(&trial, &overrun, inputs) {
            for (id, by) in cuts {
                if let Ok(stop) = trial.agenda.stop_mut(id) {
                    shorten(stop, by);
                    sacrifices.push(Sacrifice::Shortened {
                        name: stop.name(),
                        by,
                    });
                }
            }
            continue;
        }
        let ahead = overrun
            .stops
            .iter()
            .rfind(|id| !trial.agenda.is_reached(**id));
        let Some(index) = ahead
            .and_then(|id| trial.agenda.index(*id))
            .filter(|_| trial.agenda.stops.len() > 1)
        else {
            return Ok(Vec::new());
        };
        let dropped = trial.remove_stop(index);
        sacrifices.push(Sacrifice::Dropped {
            name: dropped.name(),
        });
    }
    *outing = trial;
    Ok(sacrifices)
}

fn overrun(outing: &Outing, inputs: PlanningInputs<'_>) -> Result<Option<Overrun>, LookupError> {
    let agenda = &outing.agenda;
    if agenda.ends_at.is_none() && agenda.stops.iter().all(|stop| stop.wish.at.is_none()) {
        return Ok(None);
    }
    let public = outing.with_requirements_of(None);
    let Some(remaining) = RemainingTrip::of(&public, inputs, NextVenue::Stays)? else {
        return Ok(None);
    };
    let mut unhurried = remaining.problem.clone();
    unhurried.ignores_hours = true;
    let ends_by = unhurried.ends_by.take();
    for (posed, stop) in unhurried.stops.iter_mut().zip(&remaining.stops) {
        posed.at = None;
        if let Some(id) = stop.venue()
            && let Some(venue) = inputs.guide.candidate(&posed.pool, id)
        {
            posed.pool = pool_of(vec![venue]);
        }
    }
    let context = Context::With(&agenda.closures);
    let Some(plan) = inputs
        .guide
        .with_planner(context, |planner| best_for(planner, &unhurried))?
    else {
        return Ok(None);
    };
    let mut waited = Seconds::ZERO;
    let mut stops = Vec::new();
    let mut last_end = None;
    for ((visit, posed), stop) in plan
        .visits
        .iter()
        .zip(&remaining.problem.stops)
        .zip(&remaining.stops)
    {
        let Some(times) = visit.times else {
            return Ok(None);
        };
        match posed.at {
            Some(at) if times.begins + waited > at => {
                return Ok(Some(Overrun {
                    by: times.begins + waited - at,
                    stops,
                }));
            }
            Some(at) => {
                waited = at - times.begins;
                stops.clear();
            }
            None if stop.wish.at.is_none() => stops.push(stop.id),
            None => {}
        }
        last_end = Some(times.ends + waited);
    }
    let by = last_end.zip(ends_by).map(|(end, latest)| end - latest);
    Ok(by
        .filter(|by| *by > Seconds::ZERO)
        .map(|by| Overrun { by, stops }))
}

/// Each step comes off the stop with most to spare. `None` if they have too little between them.
fn cuts(
    outing: &Outing,
    overrun: &Overrun,
    inputs: PlanningInputs<'_>,
) -> Option<Vec<(StopId, Minutes)>> {
    let mut spare = Vec::new();
    for id in &overrun.stops {
        spare.push(time_to_spare(outing, outing.agenda.stop(*id).ok()?, inputs));
    }
    let mut cuts: Vec<(StopId, Minutes)> = overrun
        .stops
        .iter()
        .map(|id| (*id, Minutes::ZERO))
        .collect();
    let step = CUT_STEP.seconds();
    for _ in 0..(overrun.by / step).ceil() as usize {
        let longest = (0..spare.len())
            .max_by(|a, b| spare[*a].0.total_cmp(&spare[*b].0))
            .filter(|stop| spare[*stop] >= step)?;
        spare[longest] -= step;
        cuts[longest].1 = cuts[longest].1 + CUT_STEP;
    }
    cuts.retain(|(_, cut)| *cut > Minutes::ZERO);
    Some(cuts)
}

/// The group can leave the stop that it is at as soon as everyone there is ready.
fn time_to_spare(outing: &Outing, stop: &Stop, inputs: PlanningInputs<'_>) -> Seconds {
    let Some(times) = stop.times().filter(|_| stop.is_reached()) else {
        return stop.wish.length.seconds() - SHORTEST_AFTER_A_CUT.seconds();
    };
    let there = outing
        .roster
        .members
        .iter()
        .filter(|member| member.is_at(stop.id, inputs.now));
    let ready = there
        .filter_map(|member| member.delayed_until)
        .fold(inputs.now, Ord::max);
    times.ends - ready.max(times.begins + SHORTEST_AFTER_A_CUT)
}
