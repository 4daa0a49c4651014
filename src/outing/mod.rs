//! An outing's state, and the rules for changing it. Knows nothing of SQLite or Discord, is given
//! the time, and answers with typed events, warnings and errors rather than words.

mod agenda;
mod aim;
mod change;
mod clock;
mod concession;
mod conflict;
mod difference;
mod error;
mod event;
mod history;
mod ids;
mod journey;
pub mod limits;
mod obstacle;
mod outcome;
mod overview;
mod participant;
mod person;
mod planning;
mod private;
mod recent;
mod relax;
mod roster;
mod state;
mod stop;
mod stop_edits;
mod time_poll;

pub use self::agenda::{Agenda, RemovedStop};
pub use self::aim::Aim;
pub use self::change::{Change, Editor};
pub use self::clock::{Happening, Timekeeper};
pub use self::concession::Concession;
pub use self::conflict::PrivateConflict;
pub use self::difference::Difference;
pub use self::error::OutingError;
pub use self::event::{AtStop, Event, StopEdit, StopLabel};
pub use self::history::{History, Undo};
pub use self::ids::{Chat, ChatId, GroupId, Mark, OutingId, ServerId, StopId, UserId};
pub use self::journey::Journey;
pub use self::obstacle::{Obstacle, ObstacleCause};
pub use self::outcome::{Alternative, OfferedVenue, Outcome, Plan, Stuck, Warning};
pub use self::overview::{Attendee, Overview};
pub use self::participant::{Attendance, Here, Participant, Reminder};
pub use self::person::{OwnRatings, Person, Prefs, Rating, Ratings};
pub use self::planning::{
    Keep, OtherPlace, PlanningInputs, Reasons, Sacrifice, Waivable, catch_up, check_timetables,
    guess_modes, has_a_plan, other_places, replan, waive, weigh_times,
};
pub use self::private::{
    Concerns, ExactLeg, OwnRides, OwnView, Private, awaits_riders, follow_rides, has_a_ride_soon,
    newly_concerned,
};
pub use self::recent::RecentVisits;
pub use self::relax::{concede, relax};
pub use self::roster::Roster;
pub use self::state::{Closing, Locale, Outing, OutingName, Stage};
pub use self::stop::{Reach, Stop, Visit};
pub use self::time_poll::{Prospect, TimeOption};
