//! Reads the arguments and runs the command that they name.

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use super::backup::{BackupCommand, KeyCommand, RestoreCommand};
use super::bench::BenchCommand;
use super::demo::DemoCommand;
use super::environment::GlobalOptions;
use super::locate::LocateCommand;
use super::matrix::MatrixCommand;
use super::output::note;
use super::plan::PlanCommand;
use super::region::RegionCommand;
use super::route::RouteCommand;
use super::traffic::TrafficCommand;
use super::transit::TransitCommand;
use super::venues::VenuesCommand;
use super::{doctor, run};
use crate::base::array_file::catching_damage;
use crate::base::error::Result;

/// Plans a group's day out, in Discord or from the command line. Try `gatherway demo`.
#[derive(Parser)]
#[command(name = "gatherway", version)]
struct Cli {
    #[command(subcommand)]
    command: CliCommand,
    #[command(flatten)]
    options: GlobalOptions,
}

#[derive(Subcommand)]
enum CliCommand {
    /// Play a sample conversation, or try the bot in a browser. Needs no set-up
    Demo(DemoCommand),
    /// Run the bot, with its token in `DISCORD_TOKEN`. With --region, install that map first if
    /// need be
    Run,
    /// Install, list, update and remove maps
    #[command(subcommand)]
    Region(RegionCommand),
    /// Import ratings and other venue data, and list venues
    #[command(subcommand)]
    Venues(VenuesCommand),
    /// Import speeds and closures
    #[command(subcommand)]
    Traffic(TrafficCommand),
    /// Find, install, update and remove public transport timetables
    #[command(subcommand)]
    Transit(TransitCommand),
    /// Find an address, a name, coordinates or a map link
    Locate(LocateCommand),
    /// The fastest route between two places
    Route(RouteCommand),
    /// The cost of every leg between two lists of places
    Matrix(MatrixCommand),
    /// Plan the outings in a JSON file
    Plan(PlanCommand),
    /// Check the token, the settings, the key, the database, the regions and their timetables
    Doctor,
    /// Copy the database to a file, even while the bot runs
    Backup(BackupCommand),
    /// Replace the database with a backup
    Restore(RestoreCommand),
    /// Manage the key that encrypts members' data
    #[command(subcommand)]
    Key(KeyCommand),
    /// Measure speed and quality
    Bench(BenchCommand),
}

impl CliCommand {
    fn run(self, options: &GlobalOptions) -> Result<()> {
        match self {
            Self::Demo(command) => command.run(options),
            Self::Run => run::run(options),
            Self::Region(command) => command.run(options),
            Self::Venues(command) => command.run(options),
            Self::Traffic(command) => command.run(options),
            Self::Transit(command) => command.run(options),
            Self::Locate(command) => command.run(options),
            Self::Route(command) => command.run(options),
            Self::Matrix(command) => command.run(options),
            Self::Plan(command) => command.run(options),
            Self::Doctor => doctor::run(options),
            Self::Backup(command) => command.run(),
            Self::Restore(command) => command.run(),
            Self::Key(command) => command.run(),
            Self::Bench(command) => command.run(options),
        }
    }
}

/// Runs the `gatherway` program with the process's own arguments.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    match catching_damage(|| cli.command.run(&cli.options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            note!("{error}");
            ExitCode::FAILURE
        }
    }
}
