//! `gatherway demo`.

use std::path::Path;

use super::environment::{GlobalOptions, block_on};
use super::output::{note, say};
use crate::base::error::{FileContext, Result, refuse};
use crate::base::units::Timestamp;
use crate::guide::Regions;
use crate::language::Text;
use crate::playground::local::{LocalChat, scratch_folder};
use crate::playground::{self, demo};

const MAP_FILE: &str = "gatherway-demo.png";
const NEXT_STEPS: &str = "\
To try it yourself in a browser:
  cargo run --release -- demo --web

To go live:
  1. At https://discord.com/developers/applications, create an application. Under Bot, reset and \
     copy its token.
  2. DISCORD_TOKEN=your-token cargo run --release -- run --region arizona
     Name your own country, state or city in place of arizona.
  3. Open the invite link that it prints, and type /outing new.";

#[derive(clap::Args)]
pub struct DemoCommand {
    /// Serve a chat page on this computer. With --region, it uses that installed map
    #[arg(long)]
    web: bool,
    /// The page's port; by default 8737, or any free one if that is taken
    #[arg(long, value_name = "N", requires = "web")]
    port: Option<u16>,
}

impl DemoCommand {
    pub fn run(self, options: &GlobalOptions) -> Result<()> {
        match &options.region {
            Some(name) => self.run_on_own_map(name, options),
            None => self.run_in_helsinki(),
        }
    }

    fn run_on_own_map(&self, region: &str, options: &GlobalOptions) -> Result<()> {
        if !self.web {
            refuse!(
                "The sample conversation is set in Helsinki. Add --web to try the bot on your own \
                 map."
            );
        }
        let regions = options.regions()?.narrowed_to(region)?;
        block_on(self.serve_page(regions, None))
    }

    fn run_in_helsinki(&self) -> Result<()> {
        let folder = scratch_folder()?;
        note!("Reading the map of central Helsinki…");
        let regions = demo::helsinki(folder.path())?;
        if self.web {
            block_on(self.serve_page(regions, Some(demo::caveat())))
        } else {
            block_on(play_conversation(regions))
        }
    }

    async fn serve_page(&self, regions: Regions, caveat: Option<Text>) -> Result<()> {
        let listener = playground::listen(self.port).await?;
        let guide = regions.guide(&regions.choose(None)?)?;
        guide.warm_up_reading();
        let chat = LocalChat::open(regions, Timestamp::now(), caveat).await?;
        say!(
            "Open http://{} in a browser. Nothing is kept, and Ctrl-C stops it.",
            listener.address
        );
        playground::serve(listener, chat, guide).await
    }
}

async fn play_conversation(regions: Regions) -> Result<()> {
    let chat = LocalChat::open(regions, demo::NOW, Some(demo::caveat())).await?;
    say!(
        "The members, the tram timetable and the ratings are made up. The streets and the places \
         are real: © OpenStreetMap contributors, ODbL."
    );
    let map = demo::play(&chat, &mut |text| say!("{text}")).await?;
    chat.bot.stop().await;
    std::fs::write(MAP_FILE, map.as_slice()).while_trying("write", Path::new(MAP_FILE))?;
    say!("\nThe map is in {MAP_FILE}.\n\n{NEXT_STEPS}");
    Ok(())
}
