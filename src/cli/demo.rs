//! `gatherway demo`.

use std::path::Path;

use super::output::{note, say};
use super::{Shared, block_on};
use crate::error::{FileContext, Result, refuse};
use crate::room::{self, Room};
use crate::{demo, playground};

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
        let folder = room::scratch_folder()?;
        let (atlas, caveat) = match &shared.region {
            Some(_) if !self.web => {
                refuse!(
                    "The sample conversation is set in Helsinki. Add --web to try the bot on your own map."
                )
            }
            Some(name) => (shared.atlas()?.narrowed_to(name)?, None),
            None => {
                note!("Reading the map of central Helsinki…");
                (demo::helsinki(folder.path())?, Some(demo::CAVEAT))
            }
        };
        block_on(async {
            if !self.web {
                return play(Room::open(atlas, demo::NOW, caveat).await?).await;
            }
            let listener = playground::listen(self.port).await?;
            let guide = atlas.guide(&atlas.choose(None)?)?;
            let room = Room::open(atlas, chrono::Utc::now().timestamp(), caveat).await?;
            say!(
                "Open http://{} in a browser. Nothing is kept, and Ctrl-C stops it.",
                listener.address
            );
            playground::serve(listener, room, guide).await
        })
    }
}

async fn play(room: Room) -> Result<()> {
    say!(
        "The members and the ratings are made up. The streets and the places are real: \
         © OpenStreetMap contributors, ODbL."
    );
    let map = demo::play(&room, &mut |text| say!("{text}")).await?;
    room.bot.stop().await;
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
