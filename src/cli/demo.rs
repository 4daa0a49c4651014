//! `gatherway demo`.

use std::path::Path;

use super::output::{note, say};
use super::{Shared, block_on};
use crate::base::error::{FileContext, Result, refuse};
use crate::playground;
use crate::playground::demo;
use crate::playground::local::{self, LocalChat};

const MAP_FILE: &str = "gatherway-demo.png";

#[derive(clap::Args)]
pub struct Demo {
    /// Serve a chat page on this computer. With --region, it uses that installed map
    #[arg(long)]
    web: bool,
    /// The page's port; by default 8737, or any free one if that is taken
    #[arg(long, value_name = "N", requires = "web")]
    port: Option<u16>,
}

impl Demo {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let folder = local::scratch_folder()?;
        let (regions, caveat) = match &shared.region {
            Some(_) if !self.web => {
                refuse!(
                    "The sample conversation is set in Helsinki. Add --web to try the bot on your own map."
                )
            }
            Some(name) => (shared.regions()?.narrowed_to(name)?, None),
            None => {
                note!("Reading the map of central Helsinki…");
                (demo::helsinki(folder.path())?, Some(demo::CAVEAT))
            }
        };
        block_on(async {
            if !self.web {
                return play(LocalChat::open(regions, demo::NOW, caveat).await?).await;
            }
            let listener = playground::listen(self.port).await?;
            let guide = regions.guide(&regions.choose(None)?)?;
            let local = LocalChat::open(regions, chrono::Utc::now().timestamp(), caveat).await?;
            say!(
                "Open http://{} in a browser. Nothing is kept, and Ctrl-C stops it.",
                listener.address
            );
            playground::serve(listener, local, guide).await
        })
    }
}

async fn play(local: LocalChat) -> Result<()> {
    say!(
        "The members and the ratings are made up. The streets and the places are real: \
         © OpenStreetMap contributors, ODbL."
    );
    let map = demo::play(&local, &mut |text| say!("{text}")).await?;
    local.bot.stop().await;
    std::fs::write(MAP_FILE, &*map).while_trying("write", Path::new(MAP_FILE))?;
    say!(
        "\nThe map is in {MAP_FILE}.

To try it yourself in a browser:
  cargo run --release -- demo --web

To go live:
  1. At https://discord.com/developers/applications, create an application. Under Bot, reset and copy its token.
  2. DISCORD_TOKEN=your-token cargo run --release -- run --region arizona
     Name your own country, state or city in place of arizona.
  3. Open the invite link that it prints, and type /outing new."
    );
    Ok(())
}
