//! `gatherway run`.

use std::path::Path;
use std::sync::Arc;

use super::environment::{GlobalOptions, block_on, data_folder};
use super::hosting::{self, Monitor};
use super::output::{note, say};
use super::region::progress;
use crate::base::array_file::catching_damage;
use crate::base::error::{Error, Result, refuse};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::chat::Bot;
use crate::discord::{Discord, Login};
use crate::guide::{Guide, Regions};
use crate::region::Recipe;
use crate::store::Store;

pub fn run(options: &GlobalOptions) -> Result<()> {
    let login = Login::from_environment()?;
    let data = data_folder()?;
    let regions = Regions::open(&data)?;
    regions.catalogue.vocabulary()?;
    hosting::start_logs(regions.settings.hosting.log_format)?;
    if regions.names().is_empty() && options.region.is_none() {
        refuse!(
            "The bot needs a map, and {} has none. Run `gatherway run --region NAME`, where NAME \
             is your country, state or city, such as arizona, or a .osm.pbf file.",
            data.display()
        );
    }
    block_on(run_bot(login, &data, regions, options.region.as_deref()))
}

async fn run_bot(login: Login, data: &Path, regions: Regions, wanted: Option<&str>) -> Result<()> {
    // Whatever can fail quickly is tried before a long download.
    let store = Store::open(data).await?;
    let discord = Discord::log_in(login).await?;
    let monitor = Monitor::bind(&regions.settings.hosting.monitor).await?;

    let guides = tokio::task::block_in_place(|| prepare_regions(&regions, wanted))?;
    let names: Vec<&str> = guides.iter().map(|guide| guide.name()).collect();
    let maps = words::listed(&names, "and");
    warm_up_in_background(guides);

    let clock = Arc::new(Timestamp::now);
    let bot = Bot::start(regions, store, discord.port(), clock, None).await?;
    discord.register_commands().await?;
    greet(&discord, &maps);
    hosting::serve(&discord, &bot, monitor).await
}

/// Installs and upgrades what has to be, and returns the regions that are sound. One damaged region
/// stops no other.
fn prepare_regions(regions: &Regions, wanted: Option<&str>) -> Result<Vec<Arc<Guide>>> {
    if let Some(source) = wanted
        && !regions.has_from(source)
    {
        regions.install(Recipe::of(source), None, &progress)?;
    }
    if let Err(error) = regions.upgrade(&progress) {
        note!("{error}");
    }
    let mut guides = Vec::new();
    for name in regions.names() {
        match open_verified(regions, &name) {
            Ok(guide) => guides.push(guide),
            Err(error) => note!("{error}"),
        }
    }
    if guides.is_empty() {
        return Err(Error::Fault(
            "No region can be opened, so the bot has not started.".into(),
        ));
    }
    Ok(guides)
}

fn open_verified(regions: &Regions, name: &str) -> Result<Arc<Guide>> {
    let guide = regions.guide(name)?;
    guide.verify_quickly()?;
    Ok(guide)
}

fn warm_up_in_background(guides: Vec<Arc<Guide>>) {
    std::thread::spawn(move || {
        for guide in guides {
            // Whatever fails here fails again, and is reported, when a member needs it.
            catching_damage(|| guide.warm_up()).ok();
        }
    });
}

fn greet(discord: &Discord, maps: &str) {
    say!("{} is starting, with maps of {maps}.", discord.name);
    say!("Add it to a server:\n  {}", discord.server_invite_link());
    say!(
        "Or to your account, for group DMs:\n  {}",
        discord.account_invite_link()
    );
    say!("Then type /outing new. Ctrl-C stops the bot.");
}
