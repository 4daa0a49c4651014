//! The first run: an embedded map with made-up ratings and a made-up timetable, and a short
//! conversation between made-up members.

use std::path::Path;
use std::sync::Arc;

use fastrand::Rng;

use super::local::{CHANNEL, LocalChat, LocalUser, PostedMessage};
use super::made_up::{self, MEMBERS};
use super::narrator::Narrator;
use super::trams;
use crate::base::error::{FileContext, Result, refusal};
use crate::base::text_file;
use crate::base::units::Timestamp;
use crate::guide::Regions;
use crate::language::{Text, msg};
use crate::region::Recipe;
use crate::region::venues::Venue;

const MAP: &[u8] = include_bytes!("../../assets/helsinki.osm.pbf");
/// The name of its timetable.
pub const TRAMS: &str = "made-up-trams";
const REQUEST: &str = "lunch, then an hour in the park and drinks after";
const SEED: u64 = 2020;
/// A Wednesday in June, so that the conversation is the same on any day that it is played.
pub const NOW: Timestamp = Timestamp::from_unix(1_812_531_600);

/// For the foot of every card.
pub fn caveat() -> Text {
    msg!("demo-caveat")
}

/// Installs the embedded map in `folder`, which must be a scratch folder: its ratings are not to
/// outlive it.
pub fn helsinki(folder: &Path) -> Result<Regions> {
    let regions = Regions::open(folder)?;
    let source = folder.join("helsinki.osm.pbf");
    std::fs::write(&source, MAP).while_trying("write", &source)?;
    let recipe = Recipe::of(&source.to_string_lossy());
    let name = regions.install(recipe, None, &|_| ())?;
    rate_every_venue(&regions, &name)?;
    let feed = folder.join(TRAMS);
    trams::write_feed(MAP, &feed)?;
    let guide = regions.fresh_guide(&name)?;
    guide.add_feed(&feed.to_string_lossy(), None, NOW, &|_| ())?;
    Ok(regions)
}

fn rate_every_venue(regions: &Regions, region: &str) -> Result<()> {
    let guide = regions.fresh_guide(region)?;
    let mut venues = Vec::new();
    for activity in regions.catalogue.activities() {
        venues.extend(guide.pool(activity)?.venues.iter().cloned());
    }
    venues.sort_by(|a, b| a.id.cmp(&b.id));
    venues.dedup_by_key(|venue| venue.key);
    let ratings: Vec<_> = venues
        .iter()
        .map(|venue| made_up::rating_of(venue, &mut rng_for(venue)))
        .collect();
    text_file::save_lines(&guide.files().venues, &ratings)
}

/// A venue keeps its rating whatever others come and go.
fn rng_for(venue: &Venue) -> Rng {
    Rng::with_seed(SEED + u64::from(crc32fast::hash(venue.id.0.as_bytes())))
}

/// Plays the conversation through the real handlers, and returns the last map that the group saw.
pub async fn play(chat: &LocalChat, print: &mut dyn FnMut(&str)) -> Result<Arc<Vec<u8>>> {
    let aino = chat.user(CHANNEL, 1, MEMBERS[0]);
    let ben = chat.user(CHANNEL, 2, MEMBERS[1]);
    let mut chloe = chat.user(CHANNEL, 3, MEMBERS[2]);
    let mut narrator = Narrator::new(print);

    gather([&aino, &ben, &chloe], &mut narrator).await?;

    let reaction = aino.press("Plan it").await?;
    narrator.tell(&aino, "presses Plan it");
    narrator.show_public(&reaction);

    choose_another_bar(&ben, &mut narrator).await?;

    let reaction = chloe.press("My route").await?;
    narrator.tell(&chloe, "presses My route");
    narrator.show_private(&chloe, &reaction);

    chloe.locale = Some("fr".into());
    let reaction = chloe.press("My route").await?;
    narrator.tell(&chloe, "switches her app to French, and presses it again");
    narrator.show_private(&chloe, &reaction);

    last_public_map(chat)
        .ok_or_else(|| refusal!("The demo found no plan. Please report this as a bug."))
}

async fn gather(
    [aino, ben, chloe]: [&LocalUser<'_>; 3],
    narrator: &mut Narrator<'_>,
) -> Result<()> {
    let options = [
        ("stops", REQUEST),
        ("when", "sat 1pm"),
        ("title", "Saturday in town"),
    ];
    let reaction = aino.command("outing new", &options).await;
    let deed = format!("types /outing new stops: {REQUEST}  when: sat 1pm");
    narrator.tell(aino, &deed);
    narrator.show_public(&reaction);

    let reaction = aino.fill("Join", &[("from", "annankatu 12")]).await?;
    narrator.tell(aino, "presses Join and types \"annankatu 12\"");
    narrator.show_private(aino, &reaction);

    let options = [("from", "Bulevardi 7"), ("mode", "bike")];
    ben.command("outing join", &options).await;
    narrator.tell(ben, "joins privately, by bike");

    let options = [("from", "Siltasaarenkatu 4"), ("mode", "transit")];
    chloe.command("outing join", &options).await;
    chloe.command("outing prefs", &[]).await;
    chloe.choose(&["Vegetarian"]).await?;
    narrator.tell(
        chloe,
        "joins privately, by tram, and asks for vegetarian food",
    );
    Ok(())
}

async fn choose_another_bar(ben: &LocalUser<'_>, narrator: &mut Narrator<'_>) -> Result<()> {
    ben.press("Change plan").await?;
    ben.choose(&["3. "]).await?;
    let reaction = ben.press("Other places").await?;
    narrator.tell(ben, "is not keen on the bar, and presses Other places");
    narrator.show_private(ben, &reaction);

    // Every choice holds the empty text.
    let reaction = ben.choose(&[""]).await?;
    narrator.tell(ben, "picks the first");
    narrator.show_public(&reaction);
    Ok(())
}

fn last_public_map(chat: &LocalChat) -> Option<Arc<Vec<u8>>> {
    let newest_first = chat.log.entries().into_iter().rev();
    let file = newest_first
        .filter(PostedMessage::is_public)
        .find_map(|posted| posted.message.file)?;
    Some(file.bytes)
}
