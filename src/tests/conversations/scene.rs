//! What every conversation starts from: a chat with the bot, five people, and ways to read it.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

use tempfile::TempDir;

use crate::base::words::pattern;
use crate::chat::Input;
use crate::chat::message::{Choice, Message};
use crate::guide::Regions;
use crate::outing::{Chat, ChatId};
use crate::playground::demo;
pub use crate::playground::local::CHANNEL;
use crate::playground::local::{
    LocalChat, LocalUser, PostedMessage, Reaction, scratch_folder, transcript,
};
use crate::region::gtfs::realtime::LiveSource;

pub const GROUP_DM: Chat = Chat {
    id: ChatId(3),
    server: None,
    can_post: false,
};

/// The minutes from the demo's noon to the first stop of [`Scene::planned`].
pub const UNTIL_START: u32 = 120;
pub const HOUR: u32 = 60;
pub const DAY: u32 = 24 * HOUR;

/// Someone who takes part in the conversations.
#[derive(Clone, Copy)]
pub struct Persona {
    pub id: u64,
    pub name: &'static str,
    pub home: &'static str,
    pub is_moderator: bool,
    pub locale: Option<&'static str>,
}

impl Persona {
    pub const fn new(id: u64, name: &'static str, home: &'static str) -> Self {
        Self {
            id,
            name,
            home,
            is_moderator: false,
            locale: None,
        }
    }

    pub fn speaking(self, locale: &'static str) -> Self {
        Self {
            locale: Some(locale),
            ..self
        }
    }

    pub fn made_moderator(self) -> Self {
        Self {
            is_moderator: true,
            ..self
        }
    }
}

pub const AINO: Persona = Persona::new(1, "Aino", "Unioninkatu 45");
pub const BEN: Persona = Persona::new(2, "Ben", "Bulevardi 7");
pub const CHLOE: Persona = Persona::new(3, "Chloé", "Fabianinkatu 12");
pub const DEV: Persona = Persona::new(4, "Dev", "Mikonkatu 25");
pub const ELIF: Persona = Persona::new(5, "Elif", "Yrjönkatu 29");
/// Across the map from [`BEN`], and near a tram stop.
pub const FAR_FROM_BEN: &str = "Siltasaarenkatu 4";
pub const EVERYONE: [Persona; 5] = [AINO, BEN, CHLOE, DEV, ELIF];
/// Those who join in [`Scene::gather`].
pub const FIRST_THREE: [Persona; 3] = [AINO, BEN, CHLOE];

/// The demo's region, imported once for all the tests.
struct DemoFiles {
    map: Vec<u8>,
    venues: Vec<u8>,
    trams: Vec<u8>,
}

static DEMO_FILES: LazyLock<DemoFiles> = LazyLock::new(|| {
    let folder = scratch_folder().unwrap();
    let files = demo::helsinki(folder.path()).unwrap().files("helsinki");
    DemoFiles {
        trams: fs::read(files.feed(demo::TRAMS)).unwrap(),
        map: fs::read(files.map).unwrap(),
        venues: fs::read(files.venues).unwrap(),
    }
});

/// A data folder of its own, with the demo's region in it.
pub fn helsinki(settings: &str) -> (TempDir, Regions) {
    let folder = scratch_folder().unwrap();
    fs::write(folder.path().join("config.toml"), settings).unwrap();
    let regions = Regions::open(folder.path()).unwrap();
    fs::create_dir(regions.folder()).unwrap();
    let files = regions.files("helsinki");
    fs::write(files.map, &DEMO_FILES.map).unwrap();
    fs::write(files.venues, &DEMO_FILES.venues).unwrap();
    (folder, regions)
}

/// `usual`, times `GATHERWAY_TEST_ROUNDS`.
pub fn rounds(usual: u64) -> u64 {
    match std::env::var("GATHERWAY_TEST_ROUNDS") {
        Ok(times) => usual * times.parse::<u64>().unwrap(),
        Err(_) => usual,
    }
}

pub struct Scene {
    /// Where the members act. A test may move them to another chat.
    pub chat: Chat,
    local_chat: LocalChat,
    data_folder: TempDir,
}

/// Setting a scene.
impl Scene {
    pub async fn new(chat: Chat) -> Self {
        Self::with_settings(chat, "").await
    }

    pub async fn with_settings(chat: Chat, settings: &str) -> Self {
        let (data_folder, regions) = helsinki(settings);
        Self {
            chat,
            local_chat: LocalChat::open(regions, demo::NOW, None).await.unwrap(),
            data_folder,
        }
    }

    /// As a host who has imported nothing has it.
    pub async fn unrated() -> Self {
        let scene = Self::new(CHANNEL).await;
        scene.import_venues("");
        scene
    }

    /// With the demo's timetable. Its trams run every five minutes, from 05:30 to 23:30.
    pub fn with_trams(self) -> Self {
        let files = self.local_chat.bot.regions().files("helsinki");
        fs::create_dir(&files.transit).unwrap();
        fs::write(files.feed(demo::TRAMS), &DEMO_FILES.trams).unwrap();
        self
    }

    /// Aino, Ben and Chloé have joined on foot, for 14:00.
    pub async fn gather(self, stops: &str) -> Self {
        self.gather_for(stops, "today 14:00").await
    }

    pub async fn gather_for(self, stops: &str, when: &str) -> Self {
        let options = [("stops", stops), ("when", when)];
        self.member(AINO).command("outing new", &options).await;
        for persona in FIRST_THREE {
            self.join(persona).await;
        }
        self
    }

    /// Aino has pressed Plan it.
    pub async fn plan(self) -> Self {
        self.member(AINO).press("Plan it").await.unwrap();
        self
    }

    pub async fn planned(chat: Chat) -> Self {
        let scene = Self::new(chat).await.gather("cafe, park, bar").await;
        scene.plan().await
    }

    /// Ten minutes into the first stop. Every token has expired.
    pub async fn under_way(chat: Chat) -> Self {
        let scene = Self::planned(chat).await;
        scene.pass(UNTIL_START + 10).await;
        // In a group DM, this is what lets the card catch up.
        scene.member(AINO).press("On the day").await.unwrap();
        scene
    }
}

/// What the host does, under the running bot.
impl Scene {
    fn region_file(&self, name: &str) -> PathBuf {
        self.data_folder.path().join("regions").join(name)
    }

    /// Replaces the demo's ratings with `listings`, which has a JSON object on each line.
    pub fn import_venues(&self, listings: &str) {
        fs::write(self.region_file("helsinki.venues.jsonl"), listings).unwrap();
    }

    /// Installs the demo's map once more, under another name.
    pub fn add_map(&self, name: &str) {
        fs::write(self.region_file(&format!("{name}.region")), &DEMO_FILES.map).unwrap();
    }

    pub fn remove_map(&self) {
        fs::remove_file(self.region_file("helsinki.region")).unwrap();
    }

    pub fn add_feed(&self, zip: &[u8]) {
        let path = self.data_folder.path().join("buses.zip");
        fs::write(&path, zip).unwrap();
        let guide = self.local_chat.bot.regions().guide("helsinki").unwrap();
        let source = path.to_str().unwrap();
        guide.add_feed(source, None, demo::NOW, &|_| ()).unwrap();
    }

    pub fn remove_feed(&self, name: &str) {
        let guide = self.local_chat.bot.regions().guide("helsinki").unwrap();
        guide.remove_feed(name).unwrap();
    }

    pub fn set_live_source(&self, url: &str) {
        let guide = self.local_chat.bot.regions().guide("helsinki").unwrap();
        let source = LiveSource::new(url, None).unwrap();
        guide.set_live_source(demo::TRAMS, Some(&source)).unwrap();
    }

    pub async fn metrics(&self) -> String {
        self.local_chat.bot.metrics().await.unwrap()
    }
}

/// Acting in it.
impl Scene {
    pub fn member(&self, persona: Persona) -> LocalUser<'_> {
        let mut member = self.local_chat.user(self.chat, persona.id, persona.name);
        member.user.is_moderator = persona.is_moderator;
        member.locale = persona.locale.map(String::from);
        member
    }

    pub async fn join(&self, persona: Persona) -> Reaction {
        let answers = [("from", persona.home)];
        self.member(persona).fill("Join", &answers).await.unwrap()
    }

    /// What is offered to someone who is still typing the last of `options`.
    pub async fn suggestions(
        &self,
        persona: Persona,
        command: &str,
        options: &[(&str, &str)],
    ) -> Vec<Choice> {
        let (focused, _) = *options.last().unwrap();
        let typing = Input::Typing {
            name: command.into(),
            values: options.iter().copied().collect(),
            focused: focused.into(),
        };
        self.member(persona).act(typing).await.suggestions
    }

    pub async fn pass(&self, minutes: u32) {
        self.local_chat.pass(minutes).await;
    }

    /// Has the bot fetch live data, and act on it.
    pub async fn watch_rides(&self) {
        self.local_chat.bot.watch_rides().await;
        self.local_chat.bot.tick().await;
    }

    /// Plays the demo's conversation, and returns what it printed.
    pub async fn play_demo(&self) -> String {
        let mut story = String::new();
        demo::play(&self.local_chat, &mut |line| story.extend([line, "\n"]))
            .await
            .unwrap();
        story
    }
}

/// Reading it.
impl Scene {
    /// The messages of every chat, private ones too, oldest first.
    pub fn entries(&self) -> Vec<PostedMessage> {
        self.local_chat.log.entries()
    }

    /// What everyone in the chat sees, oldest first.
    pub fn public_messages(&self) -> Vec<Message> {
        self.entries()
            .into_iter()
            .filter(|entry| entry.chat == Some(self.chat.id) && entry.reader.is_none())
            .map(|entry| entry.message)
            .collect()
    }

    /// The text of every direct message so far.
    pub fn direct_messages(&self) -> Vec<String> {
        self.entries()
            .iter()
            .filter(|entry| entry.chat.is_none())
            .map(|entry| transcript(&entry.message))
            .collect()
    }

    pub fn card_message(&self) -> Message {
        let mut messages = self.public_messages().into_iter();
        messages.rfind(|message| message.card.is_some()).unwrap()
    }

    pub fn card(&self) -> String {
        transcript(&self.card_message())
    }

    /// The latest public message that is not a card.
    pub fn news(&self) -> Message {
        let mut messages = self.public_messages().into_iter();
        messages.rfind(|message| message.card.is_none()).unwrap()
    }

    /// The ids of those whom the latest news pinged.
    pub fn pinged(&self) -> Vec<u64> {
        self.news().pings.iter().map(|user| user.0).collect()
    }

    /// Each stop's venue.
    pub fn venues(&self) -> Vec<String> {
        pattern!(r"(?m)^[1-6]\. \S+ (.*?)( ✅| 📌)?$")
            .captures_iter(&self.card())
            .map(|found| found[1].into())
            .collect()
    }

    /// When each stop begins, in minutes after 14:00.
    pub fn begins(&self) -> Vec<i32> {
        let card = self.card();
        let mut begins = Vec::new();
        for found in pattern!(r"(?m)^(?:⏰ )?([0-9]{2}):([0-9]{2})–").captures_iter(&card) {
            let hour: i32 = found[1].parse().unwrap();
            let minute: i32 = found[2].parse().unwrap();
            begins.push((hour - 14) * 60 + minute);
        }
        begins
    }

    pub async fn route(&self, persona: Persona) -> String {
        private_text(&self.member(persona).command("outing route", &[]).await)
    }
}

/// What was said in private.
pub fn private_text(reaction: &Reaction) -> String {
    reaction
        .entries
        .iter()
        .filter(|entry| entry.reader.is_some())
        .map(|entry| transcript(&entry.message) + "\n")
        .collect()
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

#[track_caller]
pub fn assert_lacks(text: &str, part: &str) {
    assert!(!text.contains(part), "did not expect {part:?} in:\n{text}");
}

/// Fails unless the private answer holds `part`.
#[track_caller]
pub fn assert_told(reaction: &Reaction, part: &str) {
    assert_has(&private_text(reaction), part);
}
