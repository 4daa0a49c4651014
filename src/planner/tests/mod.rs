//! The planner against brute force, on seeded random networks with traffic, closures and timetables.

mod alternatives;
mod budget;
mod cases;
mod oracle;
mod orders;
mod plans;
mod random;
mod rings;
