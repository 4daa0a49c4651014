//! One member's request, and the copy of the state on which it is carried out.

mod cause;
mod changeset;
mod context;
mod outing_choice;
mod request;
mod revision;
mod riders;

pub use self::cause::Cause;
pub use self::changeset::Changeset;
pub use self::context::Turn;
pub use self::outing_choice::listed_name;
pub use self::request::{Audience, DefaultOuting, Request, Via};
