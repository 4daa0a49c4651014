//! A plan request in JSON, checked and turned into a problem.

mod checks;
mod member;
mod plan;
mod stop;

pub use self::plan::PlanRequest;
