//! An impasse that comes of what members asked for in private, and who could end it.

use super::agenda::Agenda;
use super::concession::Concession;
use super::ids::{StopId, UserId};
use super::outcome::{Outcome, Stuck};
use super::participant::Participant;
use super::roster::Roster;
use super::state::Outing;
use crate::planner::{Relaxation, Requirement};

pub struct PrivateConflict<'a> {
    agenda: &'a Agenda,
    stuck: &'a Stuck,
}

/// Whether it comes from a member and not from the agenda. It counts its stops by their place in
/// `planned`.
pub fn is_private(requirement: Requirement, agenda: &Agenda, planned: &[StopId]) -> bool {
    match requirement {
        Requirement::Need { .. }
        | Requirement::Price { .. }
        | Requirement::LongestTravel
        | Requirement::Rides
        | Requirement::HomeBy => true,
        Requirement::Stars { stop, least } => {
            let stop = planned.get(stop).and_then(|id| agenda.stop(*id).ok());
            stop.is_none_or(|stop| stop.wish.min_stars < Some(least))
        }
        Requirement::Reviews { .. }
        | Requirement::LongestWalk
        | Requirement::Hours
        | Requirement::Pin { .. }
        | Requirement::SetTime { .. }
        | Requirement::EndBy { .. }
        | Requirement::Vetoes => false,
    }
}

impl<'a> PrivateConflict<'a> {
    pub fn of(outing: &'a Outing) -> Option<Self> {
        let Outcome::Stuck(stuck) = &outing.outcome else {
            return None;
        };
        let agenda = &outing.agenda;
        let mut involved = stuck.requirements().to_vec();
        involved.extend(stuck.relaxations().iter().map(|step| step.requirement));
        involved.retain(|requirement| is_private(*requirement, agenda, &stuck.stops));
        (!involved.is_empty()).then_some(Self { agenda, stuck })
    }

    /// Each gives a plan, if everyone takes their part of it. The mildest comes first.
    pub fn remedies(&self) -> &'a [Vec<Relaxation>] {
        self.stuck.remedies()
    }

    /// Giving up all that is in conflict.
    pub fn last_resort(&self) -> Vec<Relaxation> {
        let requirements = self.stuck.requirements().iter();
        requirements
            .map(|requirement| requirement.dropped())
            .collect()
    }

    /// Those whose answer is awaited.
    pub fn asked(&self, roster: &Roster) -> Vec<UserId> {
        let asked = roster
            .members
            .iter()
            .filter(|member| !self.asks_of(member).is_empty());
        asked.map(|member| member.id).collect()
    }

    /// Their part in every remedy.
    pub fn asks_of(&self, member: &Participant) -> Vec<Concession> {
        self.part_of(member, &self.stuck.relaxations())
    }

    /// Those of `steps` that are theirs to take.
    pub fn part_of(&self, member: &Participant, steps: &[Relaxation]) -> Vec<Concession> {
        let planned = member.as_planned();
        let mut part = Vec::new();
        for step in steps {
            if let Some(concession) = self.in_their_terms(&planned, *step)
                && planned.after(concession) != planned
            {
                part.push(concession);
            }
        }
        part
    }

    /// A step names the group's strictest limit, which is not for every member to know.
    fn in_their_terms(&self, member: &Participant, step: Relaxation) -> Option<Concession> {
        member.from.as_ref()?;
        let mut concession = Concession {
            relaxation: step,
            stop: None,
        };
        match &mut concession.relaxation.requirement {
            Requirement::Price { most } => *most = member.prefs.max_price?,
            Requirement::Stars { stop, least } => {
                let id = *self.stuck.stops.get(*stop)?;
                if !member
                    .attendance(self.agenda)
                    .contains(self.agenda.index(id)?)
                {
                    return None;
                }
                *least = member.min_stars_at(id)?;
                concession.stop = Some(id);
            }
            Requirement::LongestTravel | Requirement::HomeBy | Requirement::Rides
                if self.stuck.within_limits.contains(&member.id) =>
            {
                return None;
            }
            _ => {}
        }
        Some(concession)
    }
}
