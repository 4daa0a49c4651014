//! When to remind a member, which goes by their true time of leaving.

use super::own_view::as_travelled;
use crate::base::units::{Minutes, Timestamp};
use crate::outing::participant::{Participant, Reminder};

/// A reminder is wanted again when the time to leave has moved this much later.
const NEW_DEPARTURE: Minutes = Minutes(60);
/// This long after the time to leave, as after an outage, a reminder would only confuse.
const GRACE: Minutes = Minutes(30);

#[derive(Clone, Copy)]
pub struct Reminders {
    /// How long before the time to leave.
    pub notice: Minutes,
}

impl Reminders {
    pub fn due_at(self, member: &Participant) -> Option<Timestamp> {
        let departs = first_departure(member)?;
        let is_owed = match member.reminder {
            Reminder::Off => false,
            Reminder::Wanted => true,
            Reminder::Sent(before) => departs > before + NEW_DEPARTURE,
        };
        is_owed.then(|| departs - self.notice)
    }

    /// Marks a reminder that is due as sent, and says whether it is still worth sending.
    pub fn take(self, member: &mut Participant, now: Timestamp) -> bool {
        let Some(departs) = first_departure(member) else {
            return false;
        };
        if self.due_at(member).is_none_or(|due| due > now) {
            return false;
        }
        member.reminder = Reminder::Sent(departs);
        now <= departs + GRACE
    }
}

fn first_departure(member: &Participant) -> Option<Timestamp> {
    as_travelled(member.trip.first()?).departs
}
