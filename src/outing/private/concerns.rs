//! Where an outing falls short of what one member asked for in private.

use super::own_view::OwnView;
use crate::base::units::{Seconds, Timestamp};
use crate::outing::concession::Concession;
use crate::outing::conflict::PrivateConflict;
use crate::outing::ids::UserId;
use crate::outing::state::Outing;

/// An overrun of less than this is lost in rounding.
const NOTICEABLE: Seconds = Seconds::MINUTE;

#[derive(Default, PartialEq)]
pub struct Concerns {
    /// There is no plan, and any of these would help.
    pub asked: Vec<Concession>,
    /// The plan was made as if they had agreed to these.
    pub waived: Vec<Concession>,
    /// Their travel from door to door, if that is over their limit.
    pub long_travel: Option<Seconds>,
    /// When they get to their own door, if that is later than they want.
    pub late_home: Option<Timestamp>,
    /// They chose public transport for a time that no timetable covers.
    pub lacks_timetable: bool,
    /// Nothing runs for a leg from or to their very door.
    pub lacks_a_ride: bool,
}

impl Concerns {
    pub fn of(own: &OwnView<'_>) -> Self {
        let mut concerns = Self::default();
        let outing = own.outing;
        if !outing.is_open() {
            return concerns;
        }
        concerns.lacks_timetable = own.member.lacks_timetable;
        if let Some(conflict) = PrivateConflict::of(outing) {
            concerns.asked = conflict.asks_of(own.member);
        }
        if outing.plan().is_none() || own.trip.is_empty() {
            return concerns;
        }
        concerns.waived = own.member.waived.clone();
        concerns.lacks_a_ride = own.lacks_a_ride();
        let planned = own.member.as_planned();
        if let Some(limit) = planned.prefs.longest_travel
            && own.travel_time() >= limit.seconds() + NOTICEABLE
        {
            concerns.long_travel = Some(own.travel_time());
        }
        if let Some(deadline) = planned.home_by
            && let Some(arrives) = own.way_home().and_then(|journey| journey.arrives())
            && arrives >= deadline + NOTICEABLE
        {
            concerns.late_home = Some(arrives);
        }
        concerns
    }

    /// Whether there is something to tell someone who knows of the `earlier` ones.
    fn add_to(&self, earlier: &Self) -> bool {
        self.asked.iter().any(|step| !earlier.asked.contains(step))
            || self
                .waived
                .iter()
                .any(|step| !earlier.waived.contains(step))
            || (self.long_travel.is_some() && earlier.long_travel.is_none())
            || (self.late_home.is_some() && earlier.late_home.is_none())
            || (self.lacks_timetable && !earlier.lacks_timetable)
            || (self.lacks_a_ride && !earlier.lacks_a_ride)
    }
}

/// The members who have something new to be told.
#[expect(
    clippy::disallowed_methods,
    reason = "each of them is then told in private"
)]
pub fn newly_concerned(before: &Outing, after: &Outing, now: Timestamp) -> Vec<UserId> {
    let mut users = Vec::new();
    for member in &after.roster.members {
        let [earlier, later] = [before, after].map(|outing| {
            let own = OwnView::open(outing, member.id, now);
            own.map(|own| Concerns::of(&own)).unwrap_or_default()
        });
        if later.add_to(&earlier) {
            users.push(member.id);
        }
    }
    users
}
