//! The only code that can read a member's true places.
//!
//! They are held as [`Private`] values. The rest of the program can ask one for the stand-in point
//! of its neighbourhood, or open a member's [`OwnView`] to tell that member something. Clippy
//! refuses the latter unless the caller says why it is safe.

mod concerns;
mod exact_leg;
mod own_rides;
mod own_view;
mod reminders;
mod retrace;
mod riding;
mod value;

pub use self::concerns::{Concerns, newly_concerned};
pub use self::exact_leg::ExactLeg;
pub use self::own_rides::OwnRides;
pub use self::own_view::OwnView;
pub use self::reminders::Reminders;
pub use self::retrace::retrace;
pub use self::riding::{awaits_riders, follow_rides, has_a_ride_soon};
pub use self::value::Private;
