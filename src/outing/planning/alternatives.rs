//! Other plans that the group could vote for.

use rayon::prelude::*;

use super::choice::{RoadPlanner, longest_trip, value};
use super::other_places::plans_varying;
use super::remaining::RemainingTrip;
use crate::base::units::Seconds;
use crate::outing::aim::Aim;
use crate::outing::outcome::{Alternative, OfferedVenue};
use crate::planner::{Itinerary, OtherPlans};
use crate::region::venues::Stars;

const MOST_ALTERNATIVES: usize = 3;
/// In points of rating, for each member and stop.
const NOTICEABLE_APPEAL: f64 = 0.25;
/// A fairer plan must save whoever goes furthest this much, and cost the group at most this many
/// times what it saves them.
const LEAST_RELIEF: Seconds = Seconds::from_minutes(3.0);
const MOST_COST_OF_RELIEF: f64 = 4.0;
/// The most travel that any other plan may add, for each member.
const MOST_EXTRA_EACH: Seconds = Seconds::from_minutes(20.0);

const AIMS: [Aim; 4] = [
    Aim::LeastTravel,
    Aim::Fairest,
    Aim::BestLiked,
    Aim::Balanced,
];

/// The best plan by each aim that really beats `chosen` by it, and failing those the next best. While
/// a stop is put to the vote, they are its other places instead. `best` is by the outing's own aim.
pub fn alternatives(
    planner: &RoadPlanner<'_>,
    remaining: &RemainingTrip<'_>,
    chosen: &Itinerary,
    best: &Itinerary,
) -> Vec<Alternative> {
    let mut stops = remaining.stops.iter();
    if let Some(stop) =
        stops.position(|stop| Some(stop.id) == remaining.outing.poll && stop.wish.pin.is_none())
    {
        let others = plans_varying(planner, &remaining.problem, chosen, stop);
        return others
            .iter()
            .map(|other| compared(None, other, remaining, chosen))
            .collect();
    }
    let other_plans = OtherPlans::new(planner, &remaining.problem, chosen);
    let by_aim: Vec<Alternative> = AIMS
        .into_par_iter()
        .filter_map(|aim| {
            if aim == remaining.outing.agenda.aim {
                return if_better_by(aim, best, remaining, chosen);
            }
            // It is worth offering only to those whose aim it is.
            if aim == Aim::Balanced {
                return None;
            }
            let other = other_plans.better(&remaining.aimed(aim))?;
            if_better_by(aim, &other, remaining, chosen)
        })
        .collect();
    let mut found: Vec<Alternative> = Vec::new();
    for alternative in by_aim {
        if found.iter().all(|other| other.venues != alternative.venues) {
            found.push(alternative);
        }
    }
    if found.is_empty()
        && let Some(other) = other_plans.next_best(&remaining.problem)
    {
        let next_best = compared(None, &other, remaining, chosen);
        if is_within_reason(&next_best, remaining) {
            found.push(next_best);
        }
    }
    found.truncate(MOST_ALTERNATIVES);
    found
}

fn if_better_by(
    aim: Aim,
    other: &Itinerary,
    remaining: &RemainingTrip<'_>,
    chosen: &Itinerary,
) -> Option<Alternative> {
    let alternative = compared(Some(aim), other, remaining, chosen);
    let is_better = match aim {
        Aim::LeastTravel => alternative.more_travel <= -Seconds::MINUTE,
        Aim::Fairest => {
            let relief = -alternative.more_for_longest;
            relief >= LEAST_RELIEF && alternative.more_travel <= relief * MOST_COST_OF_RELIEF
        }
        Aim::BestLiked => {
            alternative.more_stars >= Alternative::NOTICEABLE_STARS
                || (alternative.more_stars >= 0.0
                    && other.rating - chosen.rating >= NOTICEABLE_APPEAL * visits_in(remaining))
        }
        Aim::Balanced => {
            let gain = value(&remaining.problem, chosen) - value(&remaining.problem, other);
            gain >= Seconds::MINUTE
        }
    };
    (is_better && is_within_reason(&alternative, remaining)).then_some(alternative)
}

fn is_within_reason(alternative: &Alternative, remaining: &RemainingTrip<'_>) -> bool {
    alternative.more_travel <= MOST_EXTRA_EACH * remaining.members.len() as f64
}

fn compared(
    aim: Option<Aim>,
    other: &Itinerary,
    remaining: &RemainingTrip<'_>,
    chosen: &Itinerary,
) -> Alternative {
    let visits = remaining.stops.iter().zip(&other.visits);
    let venues = visits.map(|(stop, visit)| OfferedVenue {
        stop: stop.id,
        id: visit.venue.id.clone(),
        name: visit.venue.name.clone(),
    });
    Alternative {
        aim,
        venues: venues.collect(),
        more_travel: Seconds(other.cost - chosen.cost),
        more_for_longest: longest_trip(other) - longest_trip(chosen),
        more_stars: mean_stars(other) - mean_stars(chosen),
    }
}

fn visits_in(remaining: &RemainingTrip<'_>) -> f64 {
    let members = remaining.problem.members.iter();
    members
        .map(|member| (member.last + 1 - member.first) as f64)
        .sum()
}

/// Only what people have given, since appeal is never shown as stars.
fn mean_stars(itinerary: &Itinerary) -> f64 {
    let stars = itinerary
        .visits
        .iter()
        .map(|visit| visit.stars.unwrap_or(Stars::UNRATED_COUNTS_AS));
    stars.map(f64::from).sum::<f64>() / itinerary.visits.len() as f64
}
