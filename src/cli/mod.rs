//! The command line: one file for each command. `program.rs` lists them.

mod backup;
mod bench;
mod benchmarks;
mod demo;
mod doctor;
mod environment;
mod hosting;
mod journey_text;
mod locate;
mod matrix;
mod output;
mod plan;
mod plan_text;
mod program;
mod region;
mod route;
mod run;
mod traffic;
mod transit;
mod transit_route;
mod venues;

pub use self::program::main;
