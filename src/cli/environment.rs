//! What every command runs with: the global options, the data folder and a runtime.

use std::path::PathBuf;

use crate::base::error::{Error, Result, refuse};
use crate::guide::{Guide, Regions};

#[derive(clap::Args)]
#[command(next_help_heading = "Options for every command")]
pub struct GlobalOptions {
    /// The region to use. It may be left out when there is only one
    #[arg(long, global = true, value_name = "NAME")]
    pub region: Option<String>,
    /// Print JSON, for programs
    #[arg(long, global = true)]
    pub json: bool,
}

impl GlobalOptions {
    pub fn regions(&self) -> Result<Regions> {
        Regions::open(&data_folder()?)
    }

    pub fn guide(&self) -> Result<Guide> {
        Guide::open(&data_folder()?, self.region.as_deref())
    }
}

pub fn data_folder() -> Result<PathBuf> {
    if let Some(chosen) = std::env::var_os("GATHERWAY_DATA")
        && !chosen.is_empty()
    {
        return Ok(chosen.into());
    }
    let Some(local_data) = dirs::data_local_dir() else {
        refuse!("There is no home folder to keep data in. Set GATHERWAY_DATA to a folder.");
    };
    Ok(local_data.join("gatherway"))
}

/// Runs `work` to its end, and does not wait for anything that it leaves behind.
pub fn block_on<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    let runtime = tokio::runtime::Runtime::new()
        .map_err(|cause| Error::Fault(format!("Cannot start threads: {cause}.")))?;
    let outcome = runtime.block_on(work);
    runtime.shutdown_background();
    outcome
}
