//! `gatherway run`.

use std::sync::Arc;

use super::output::{note, say};
use super::region::progress;
use super::{Shared, block_on, data_folder};
use crate::base::error::{Error, Result, refuse};
use crate::chat::Bot;
use crate::cli::hosting::{self, Monitor};
use crate::discord::{Discord, Login};
use crate::guide::{Guide, Regions};
use crate::region::Recipe;
use crate::store::Store;

pub(super) fn run(shared: &Shared) -> Result<()> {
    let (login, data) = (Login::from_environment()?, data_folder()?);
    let regions = Regions::open(&data)?;
    hosting::start_logs(regions.settings.hosting.log_format)?;
    if regions.names().is_empty() && shared.region.is_none() {
        refuse!(
            "The bot needs a map, and {} has none. Run `gatherway run --region NAME`, where NAME is your country, \
             state or city, such as arizona, or a .osm.pbf file.",
            data.display()
        );
    }
    block_on(async {
        // Whatever can fail quickly is tried before a long download.
        let (store, discord) = (Store::open(&data).await?, Discord::log_in(login).await?);
        let monitor = Monitor::bind(&regions.settings.hosting.monitor).await?;
        let guides = tokio::task::block_in_place(|| prepare(&regions, shared.region.as_deref()))?;
        let names: Vec<&str> = guides.iter().map(|guide| guide.name()).collect();
        let greeting = format!(
            "{} is starting, with maps of {}.",
            discord.name,
            crate::base::words::listed(&names, "and")
        );
        std::thread::spawn(move || guides.iter().for_each(|guide| drop(guide.warm_up())));

        let clock = Arc::new(|| chrono::Utc::now().timestamp());
        let bot = Bot::start(regions, store, discord.port(), clock, None).await?;
        discord.register_commands().await?;
        let [server, account] = discord.invite_links();
        say!(
            "{greeting}\nAdd it to a server:\n  {server}\nOr to your account, for group DMs:\n  {account}"
        );
        say!("Then type /outing new. Ctrl-C stops the bot.");
        hosting::serve(&discord, &bot, monitor).await
    })
}

/// Installs and upgrades what has to be, and returns the regions that are sound. One damaged region stops no other.
fn prepare(regions: &Regions, wanted: Option<&str>) -> Result<Vec<Arc<Guide>>> {
    if let Some(source) = wanted.filter(|source| !regions.has_from(source)) {
        regions.install(Recipe::of(source), None, &progress)?;
    }
    regions
        .upgrade(&progress)
        .unwrap_or_else(|error| note!("{error}"));
    let open = |name: &String| {
        regions
            .guide(name)
            .map_err(Error::from)
            .and_then(|guide| guide.verify().map(|()| guide))
    };
    let guides: Vec<_> = regions
        .names()
        .iter()
        .filter_map(|name| open(name).inspect_err(|error| note!("{error}")).ok())
        .collect();
    if guides.is_empty() {
        return Err(Error::Fault(
            "No region can be opened, so the bot has not started.".into(),
        ));
    }
    Ok(guides)
}
