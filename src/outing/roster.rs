//! Who is in an outing, and who is in charge of it.

use super::error::OutingError;
use super::ids::{Mark, UserId};
use super::participant::Participant;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::guide::Guide;
use crate::planner::MOST_MEMBERS;

#[derive(Clone, Debug, PartialEq)]
pub struct Roster {
    /// Absent once everybody has left.
    pub organiser: Option<UserId>,
    /// In the order in which they joined.
    pub members: Vec<Participant>,
}

impl Roster {
    pub fn new(organiser: Participant) -> Self {
        Self {
            organiser: Some(organiser.id),
            members: vec![organiser],
        }
    }

    pub fn get(&self, user: UserId) -> Option<&Participant> {
        self.members.iter().find(|member| member.id == user)
    }

    pub fn member(&self, user: UserId) -> Result<&Participant, OutingError> {
        self.get(user).ok_or(OutingError::NotAMember)
    }

    pub fn member_mut(&mut self, user: UserId) -> Result<&mut Participant, OutingError> {
        self.members
            .iter_mut()
            .find(|member| member.id == user)
            .ok_or(OutingError::NotAMember)
    }

    pub fn organiser_name(&self) -> Option<&str> {
        Some(&self.get(self.organiser?)?.name)
    }

    /// Adds them unless they are in already.
    pub fn admit(&mut self, newcomer: Participant) -> Result<(), OutingError> {
        if self.get(newcomer.id).is_some() {
            return Ok(());
        }
        if self.members.len() >= MOST_MEMBERS {
            return Err(OutingError::Full);
        }
        self.members.push(newcomer);
        Ok(())
    }

    /// The organiser's role passes to whoever has been in longest.
    pub fn remove(&mut self, user: UserId) {
        self.members.retain(|member| member.id != user);
        if self.organiser == Some(user) {
            self.organiser = self.members.first().map(|member| member.id);
        }
    }

    /// Those who have said where they start.
    pub fn travellers(&self) -> Vec<UserId> {
        let placed = self.members.iter().filter(|member| member.from.is_some());
        placed.map(|member| member.id).collect()
    }

    /// The middle of the neighbourhoods that they start from.
    pub fn mean_origin(&self, guide: &Guide) -> Result<Option<Point>> {
        let mut origins = Vec::new();
        for place in self.members.iter().flat_map(|member| &member.from) {
            origins.push(place.stand_in(guide)?);
        }
        Ok(Point::mean(origins))
    }

    pub fn votes(&self) -> impl Iterator<Item = Mark> {
        self.members.iter().filter_map(|member| member.vote)
    }
}
