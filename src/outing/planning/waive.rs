//! Goes on without members' answers, by setting aside as little of what they asked as gives a plan.
//!
//! A waiver is not the member's own word. They are told of it, and it lasts only while it is needed.

use super::inputs::{Keep, PlanningInputs};
use super::replan::plan_as_it_stands;
use crate::guide::LookupError;
use crate::outing::concession::Concession;
use crate::outing::conflict::PrivateConflict;
use crate::outing::ids::UserId;
use crate::outing::state::Outing;
use crate::planner::Relaxation;

/// One remedy is nearly always enough. Another is needed when it rests on others' answers too.
const MOST_ROUNDS: usize = 8;

/// Whose requirements may be set aside.
#[derive(Clone, Copy, PartialEq)]
pub enum Waivable {
    Anyones,
    Of(UserId),
}

pub fn waive(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
    keep: &Keep,
    whose: Waivable,
) -> Result<(), LookupError> {
    for _ in 0..MOST_ROUNDS {
        let waivers = mildest_waivers(outing, whose);
        if waivers.is_empty() {
            break;
        }
        for (user, concession) in waivers {
            if let Ok(member) = outing.roster.member_mut(user) {
                member.waived.push(concession);
            }
        }
        plan_as_it_stands(outing, inputs, keep)?;
    }
    Ok(())
}

fn mildest_waivers(outing: &Outing, whose: Waivable) -> Vec<(UserId, Concession)> {
    let Some(conflict) = PrivateConflict::of(outing) else {
        return Vec::new();
    };
    for remedy in conflict.remedies() {
        let waivers = waivers_for(remedy, &conflict, outing, whose);
        if !waivers.is_empty() {
            return waivers;
        }
    }
    waivers_for(&conflict.last_resort(), &conflict, outing, whose)
}

fn waivers_for(
    remedy: &[Relaxation],
    conflict: &PrivateConflict<'_>,
    outing: &Outing,
    whose: Waivable,
) -> Vec<(UserId, Concession)> {
    let mut waivers = Vec::new();
    for member in &outing.roster.members {
        if whose == Waivable::Anyones || whose == Waivable::Of(member.id) {
            for concession in conflict.part_of(member, remedy) {
                waivers.push((member.id, concession));
            }
        }
    }
    waivers
}
