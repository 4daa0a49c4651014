//! Whole conversations on the demo's map and its made-up ratings, in a local chat whose clock the test moves.

mod afterwards;
mod before;
mod during;
mod monkey;
mod released;

use std::sync::LazyLock;

use tempfile::TempDir;

use crate::base::text_file;
use crate::base::words::pattern;
use crate::chat::message::Message;
use crate::guide::Regions;
use crate::outing::{Chat, ChatId};
use crate::playground::demo;
use crate::playground::local::{
    CHANNEL, Entry, LocalChat, LocalUser, Reaction, scratch_folder, transcript,
};

const GROUP_DM: Chat = Chat {
    id: ChatId(3),
    server: None,
    can_post: false,
};
const HOMES: [&str; 5] = [
    "Unioninkatu 45",
    "Bulevardi 7",
    "Fabianinkatu 12",
    "Mikonkatu 25",
    "Yrjönkatu 29",
];
/// From the demo's noon to the first stop of [`Scene::planned`].
const UNTIL_START: u32 = 120;

/// A data folder of its own, with the demo's region in it.
pub fn helsinki(settings: &str) -> (TempDir, Regions) {
    static FILES: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
        let folder = scratch_folder().unwrap();
        let files = demo::helsinki(folder.path()).unwrap().files("helsinki");
        [files.map, files.venues].map(|path| std::fs::read(path).unwrap())
    });
    let folder = scratch_folder().unwrap();
    std::fs::write(folder.path().join("config.toml"), settings).unwrap();
    let regions = Regions::open(folder.path()).unwrap();
    std::fs::create_dir(regions.folder()).unwrap();
    regions
        .files("helsinki")
        .all()
        .iter()
        .zip(&*FILES)
        .for_each(|(path, bytes)| std::fs::write(path, bytes).unwrap());
    (folder, regions)
}

/// `usual`, times `GATHERWAY_TEST_ROUNDS`.
pub fn rounds(usual: u64) -> u64 {
    usual * std::env::var("GATHERWAY_TEST_ROUNDS").map_or(1, |times| times.parse().unwrap())
}

struct Scene {
    local: LocalChat,
    chat: Chat,
    _folder: TempDir,
}

impl Scene {
    async fn new(chat: Chat, settings: &str) -> Self {
        let (folder, regions) = helsinki(settings);
        Self {
            local: LocalChat::open(regions, demo::NOW, None).await.unwrap(),
            chat,
            _folder: folder,
        }
    }

    /// As a host who has imported nothing has it.
    async fn unrated() -> Self {
        let (folder, regions) = helsinki("");
        text_file::save_lines::<()>(&regions.files("helsinki").venues, &[]).unwrap();
        Self {
            local: LocalChat::open(regions, demo::NOW, None).await.unwrap(),
            chat: CHANNEL,
            _folder: folder,
        }
    }

    /// Aino, Ben and Chloé have joined on foot, for 14:00.
    async fn gather(self, stops: &str) -> Self {
        self.user(0)
            .command("outing new", &[("stops", stops), ("when", "today 14:00")])
            .await;
        for index in 0..3 {
            self.join(index).await;
        }
        self
    }

    async fn planned(chat: Chat) -> Self {
        let scene = Self::new(chat, "").await.gather("cafe, park, bar").await;
        scene.user(0).press("Plan it").await.unwrap();
        scene
    }

    /// Ten minutes into the first stop, in a server and in a group DM. Every token has expired.
    async fn under_way() -> [Self; 2] {
        let scenes = [Self::planned(CHANNEL).await, Self::planned(GROUP_DM).await];
        for scene in &scenes {
            scene.local.pass(UNTIL_START + 10).await;
            // In a group DM, this is what lets the card catch up.
            scene.user(0).press("On the day").await.unwrap();
        }
        scenes
    }

    fn user(&self, index: usize) -> LocalUser<'_> {
        self.local
            .user(self.chat, index as u64 + 1, demo::MEMBERS[index])
    }

    async fn join(&self, index: usize) -> Reaction {
        self.user(index)
            .fill("Join", &[("from", HOMES[index])])
            .await
            .unwrap()
    }

    fn public(&self) -> impl DoubleEndedIterator<Item = Entry> {
        self.local
            .log
            .entries()
            .into_iter()
            .filter(|entry| entry.chat == Some(self.chat.id) && entry.reader.is_none())
    }

    fn card_message(&self) -> Message {
        self.public()
            .rfind(|entry| entry.message.card.is_some())
            .unwrap()
            .message
    }

    fn card(&self) -> String {
        transcript(&self.card_message())
    }

    /// The latest public message that is not a card.
    fn news(&self) -> Message {
        self.public()
            .rfind(|entry| entry.message.card.is_none())
            .unwrap()
            .message
    }

    fn pinged(&self) -> Vec<u64> {
        self.news().pings.iter().map(|user| user.0).collect()
    }

    /// Each stop's venue.
    fn venues(&self) -> Vec<String> {
        pattern!(r"(?m)^[1-6]\. \S+ (.*?)( ✅| 📌)?$")
            .captures_iter(&self.card())
            .map(|found| found[1].into())
            .collect()
    }

    /// When each stop begins, in minutes after 14:00.
    fn begins(&self) -> Vec<i32> {
        let minutes = |found: regex::Captures<'_>| {
            (found[1].parse::<i32>().unwrap() - 14) * 60 + found[2].parse::<i32>().unwrap()
        };
        pattern!(r"(?m)^([0-9]{2}):([0-9]{2})–")
            .captures_iter(&self.card())
            .map(minutes)
            .collect()
    }

    async fn route(&self, index: usize) -> String {
        said(&self.user(index).command("outing route", &[]).await)
    }
}

/// What was said in private.
fn said(reaction: &Reaction) -> String {
    reaction
        .entries
        .iter()
        .filter(|entry| entry.reader.is_some())
        .map(|entry| transcript(&entry.message) + "\n")
        .collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

#[track_caller]
fn assert_lacks(text: &str, part: &str) {
    assert!(!text.contains(part), "did not expect {part:?} in:\n{text}");
}
