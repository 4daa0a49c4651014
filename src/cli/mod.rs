//! The command line: one file for each command. `program.rs` lists them.

mod backup;
mod bench;
mod benchmarks;
mod demo;
mod doctor;
mod environment;
mod hosting;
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
mod venues;

pub use self::program::main;
