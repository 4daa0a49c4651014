//! The command line: one file for each command.

mod backup;
mod bench;
mod benchmarks;
mod demo;
mod doctor;
mod hosting;
mod locate;
mod matrix;
mod output;
mod plan;
mod region;
mod route;
mod run;
mod traffic;
mod venues;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use self::output::note;
use crate::base::error::{Error, Result, refusal};
use crate::guide::{Guide, Regions};

/// Plans a group's day out, in Discord or from the command line. Try `gatherway demo`.
#[derive(Parser)]
#[command(name = "gatherway", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    shared: Shared,
}

#[derive(Args)]
#[command(next_help_heading = "Options for every command")]
struct Shared {
    /// The region to use. It may be left out when there is only one
    #[arg(long, global = true, value_name = "NAME")]
    region: Option<String>,
    /// Print JSON, for programs
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Play a sample conversation, or try the bot in a browser. Needs no set-up
    Demo(demo::Demo),
    /// Run the bot, with its token in `DISCORD_TOKEN`. With --region, install that map first if need be
    Run,
    /// Install, list, update and remove maps
    #[command(subcommand)]
    Region(region::Region),
    /// Import ratings and other venue data, and list venues
    #[command(subcommand)]
    Venues(venues::Venues),
    /// Import speeds and closures
    #[command(subcommand)]
    Traffic(traffic::Traffic),
    /// Find an address, a name, coordinates or a map link
    Locate(locate::Locate),
    /// The fastest route between two places
    Route(route::Route),
    /// The cost of every leg between two lists of places
    Matrix(matrix::Matrix),
    /// Plan the outings in a JSON file
    Plan(plan::Plan),
    /// Check the token, the settings, the key, the database and the regions
    Doctor,
    /// Copy the database to a file, even while the bot runs
    Backup(backup::Backup),
    /// Replace the database with a backup
    Restore(backup::Restore),
    /// Manage the key that encrypts members' data
    #[command(subcommand)]
    Key(backup::Key),
    /// Measure speed and quality
    Bench(bench::Bench),
}

impl Shared {
    fn regions(&self) -> Result<Regions> {
        Regions::open(&data_folder()?)
    }

    fn guide(&self) -> Result<Guide> {
        Guide::open(&data_folder()?, self.region.as_deref())
    }
}

fn data_folder() -> Result<PathBuf> {
    let chosen = std::env::var_os("GATHERWAY_DATA")
        .filter(|path| !path.is_empty())
        .map(PathBuf::from);
    chosen
        .or_else(|| Some(dirs::data_local_dir()?.join("gatherway")))
        .ok_or_else(|| {
            refusal!("There is no home folder to keep data in. Set GATHERWAY_DATA to a folder.")
        })
}

/// Runs `work` to its end, and does not wait for anything that it leaves behind.
fn block_on<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    let runtime = tokio::runtime::Runtime::new()
        .map_err(|cause| Error::Fault(format!("Cannot start threads: {cause}.")))?;
    let outcome = runtime.block_on(work);
    runtime.shutdown_background();
    outcome
}

/// Runs the `gatherway` program with the process's own arguments.
pub fn main() -> ExitCode {
    let Cli { command, shared } = Cli::parse();
    let outcome = match command {
        Command::Demo(command) => command.run(&shared),
        Command::Run => run::run(&shared),
        Command::Region(command) => command.run(&shared),
        Command::Venues(command) => command.run(&shared),
        Command::Traffic(command) => command.run(&shared),
        Command::Locate(command) => command.run(&shared),
        Command::Route(command) => command.run(&shared),
        Command::Matrix(command) => command.run(&shared),
        Command::Plan(command) => command.run(&shared),
        Command::Doctor => doctor::run(&shared),
        Command::Backup(command) => command.run(),
        Command::Restore(command) => command.run(),
        Command::Key(command) => command.run(),
        Command::Bench(command) => command.run(&shared),
    };
    outcome
        .inspect_err(|error| note!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
