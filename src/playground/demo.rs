//! The first run: an embedded map with made-up ratings, and a short conversation between made-up members.

use std::path::Path;
use std::sync::Arc;

use crate::base::error::{FileContext, Result, refusal};
use crate::base::text_file;
use crate::guide::Regions;
use crate::playground::local::{CHANNEL, Entry, LocalChat, LocalUser, Reaction, transcript};
use crate::playground::made_up;
use crate::region::Recipe;

const MAP: &[u8] = include_bytes!("../../assets/helsinki.osm.pbf");
const SEED: u64 = 2020;
pub const CAVEAT: &str = "Demo: the ratings are made up";
/// A Wednesday in June, so that the conversation is the same on any day that it is played.
pub const NOW: i64 = 1_812_531_600;
pub const MEMBERS: [&str; 5] = ["Aino", "Ben", "Chloé", "Dev", "Elif"];

/// Installs the embedded map in `folder`, which must be a scratch folder: its ratings are not to outlive it.
pub fn helsinki(folder: &Path) -> Result<Regions> {
    let (regions, source) = (Regions::open(folder)?, folder.join("helsinki.osm.pbf"));
    std::fs::write(&source, MAP).while_trying("write", &source)?;
    let guide = regions.fresh_guide(&regions.install(
        Recipe::of(&source.to_string_lossy()),
        None,
        &|_| (),
    )?)?;
    let mut venues = Vec::new();
    for activity in regions.catalogue.activities() {
        venues.extend(guide.pool(activity)?.venues.iter().cloned());
    }
    venues.sort_by(|a, b| a.id.cmp(&b.id));
    venues.dedup_by_key(|venue| venue.key);
    let mut rng = fastrand::Rng::with_seed(SEED);
    let ratings: Vec<_> = venues
        .iter()
        .map(|venue| made_up::rating_of(venue, &mut rng))
        .collect();
    text_file::save_lines(&guide.files().venues, &ratings)?;
    Ok(regions)
}

struct Narrator<'a>(&'a mut dyn FnMut(&str));

impl Narrator<'_> {
    /// Tells what someone did, and shows those of the bot's messages that `is_shown` picks.
    fn tell(
        &mut self,
        who: &LocalUser<'_>,
        deed: &str,
        reaction: &Reaction,
        is_shown: fn(&Entry) -> bool,
    ) {
        (self.0)(&format!("\n▶ {} {deed}", who.user.name));
        for entry in reaction
            .entries
            .iter()
            .filter(|entry| is_shown(entry) && entry.message != crate::chat::moved_below())
        {
            let audience = if entry.reader.is_some() {
                format!("only {} sees this", who.user.name)
            } else {
                "everyone sees this".into()
            };
            let named = |text: String, (id, name): (u64, &str)| {
                text.replace(&format!("<@{id}>"), &format!("@{name}"))
            };
            let text = (1..).zip(MEMBERS).fold(transcript(&entry.message), named);
            (self.0)(&format!("  ┌ Gatherway ({audience})"));
            text.lines()
                .for_each(|line| (self.0)(format!("  │ {line}").trim_end()));
        }
    }
}

/// Plays the conversation through the real handlers, and returns the last map that the group saw.
pub async fn play(local: &LocalChat, print: &mut dyn FnMut(&str)) -> Result<Arc<Vec<u8>>> {
    let [aino, ben, chloe] = [1, 2, 3].map(|id| local.user(CHANNEL, id, MEMBERS[id as usize - 1]));
    let mut story = Narrator(print);
    let [public, private, neither]: [fn(&Entry) -> bool; 3] = [
        |entry| entry.reader.is_none(),
        |entry| entry.reader.is_some(),
        |_| false,
    ];

    let reaction = aino
        .command(
            "outing new",
            &[
                ("stops", "lunch 4+, park 45m, bar"),
                ("when", "sat 1pm"),
                ("title", "Saturday in town"),
            ],
        )
        .await;
    story.tell(
        &aino,
        "types /outing new stops: lunch 4+, park 45m, bar  when: sat 1pm",
        &reaction,
        public,
    );
    story.tell(
        &aino,
        "presses Join and types \"unioninkatu 45\"",
        &aino.fill("Join", &[("from", "unioninkatu 45")]).await?,
        private,
    );
    let reaction = ben
        .command("outing join", &[("from", "Bulevardi 7"), ("mode", "bike")])
        .await;
    story.tell(&ben, "joins privately, by bike", &reaction, neither);
    let reaction = chloe
        .command(
            "outing join",
            &[
                ("from", "Rautatieasema"),
                ("to", "Fabianinkatu 12"),
                ("mode", "walk"),
            ],
        )
        .await;
    story.tell(
        &chloe,
        "joins privately, on foot, and is going somewhere else afterwards",
        &reaction,
        neither,
    );
    chloe.command("outing prefs", &[]).await;
    story.tell(
        &chloe,
        "privately asks for vegetarian food",
        &chloe.choose(&["Vegetarian"]).await?,
        neither,
    );
    story.tell(
        &aino,
        "presses Plan it",
        &aino.press("Plan it").await?,
        public,
    );
    story.tell(
        &ben,
        "changes his mind about the bar: /outing veto stop: 3",
        &ben.command("outing veto", &[("stop", "3")]).await,
        public,
    );
    story.tell(
        &chloe,
        "presses My route",
        &chloe.press("My route").await?,
        private,
    );

    let map = local
        .log
        .entries()
        .into_iter()
        .rev()
        .filter(public)
        .find_map(|entry| entry.message.file);
    map.map(|file| file.bytes)
        .ok_or_else(|| refusal!("The demo found no plan. Please report this as a bug."))
}
