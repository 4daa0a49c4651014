//! A plan request in JSON, checked and turned into a problem.

mod checks;
mod member;
mod plan;
mod stop;
mod stops;

pub use self::plan::PlanRequest;
pub(super) use self::plan::Posed;
