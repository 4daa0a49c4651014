//! A chat that lives in memory, with a clock that can be moved: the adapter behind the demo and the playground.
//!
//! It drives the same handlers as Discord does, on a scratch database, and has no logic of its own.

mod log;
mod transcript;
mod user;

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use tempfile::TempDir;

pub use self::log::{Entry, Log, Reaction};
pub use self::transcript::transcript;
pub use self::user::LocalUser;
use crate::base::error::{FileContext, Result};
use crate::chat::{Bot, Clock, Input, Interaction, Token, User};
use crate::guide::Regions;
use crate::outing::{Chat, ChatId, ServerId};
use crate::store::Store;

/// A channel in a server that the bot is in.
pub const CHANNEL: Chat = Chat {
    id: ChatId(1),
    server: Some(ServerId(2)),
    can_post: true,
};

pub struct LocalChat {
    pub bot: Arc<Bot>,
    pub log: Arc<Log>,
    now: Arc<AtomicI64>,
    _database: TempDir,
}

pub fn scratch_folder() -> Result<TempDir> {
    tempfile::Builder::new()
        .prefix("gatherway")
        .tempdir()
        .while_trying("make a folder in", &std::env::temp_dir())
}

impl LocalChat {
    /// Its clock stands at `now` until it is moved.
    pub async fn open(regions: Regions, now: i64, caveat: Option<&'static str>) -> Result<Self> {
        Self::open_in(scratch_folder()?, regions, now, caveat).await
    }

    /// With the database in `folder`, which may hold one already.
    pub async fn open_in(
        folder: TempDir,
        regions: Regions,
        now: i64,
        caveat: Option<&'static str>,
    ) -> Result<Self> {
        let now = Arc::new(AtomicI64::new(now));
        let clock: Clock = Arc::new({
            let now = now.clone();
            move || now.load(Ordering::Relaxed)
        });
        let log = Arc::new(Log::new(clock.clone()));
        let bot = Bot::start(
            regions,
            Store::scratch(folder.path()).await?,
            log.clone(),
            clock,
            caveat,
        )
        .await?;
        Ok(Self {
            bot,
            log,
            now,
            _database: folder,
        })
    }

    pub fn now(&self) -> i64 {
        self.now.load(Ordering::Relaxed)
    }

    /// Moves the clock on a minute at a time, or faster over days, so that things happen in their order.
    pub async fn pass(&self, minutes: u32) {
        let step = (minutes / 240).max(1);
        for passed in (0..minutes).step_by(step as usize) {
            self.now.fetch_add(
                i64::from(step.min(minutes - passed)) * 60,
                Ordering::Relaxed,
            );
            self.bot.tick().await;
        }
        self.bot.tidy().await;
    }

    /// Returns once the bot has done all that it will.
    pub async fn act(&self, chat: Chat, user: &User, input: Input) -> Reaction {
        let id = self.log.begin(chat, user, &input);
        let (token, user) = (Token(id.to_string()), user.clone());
        self.bot
            .handle(Interaction {
                id,
                token,
                chat,
                user,
                may_make_events: chat.can_post,
                is_hushed: false,
                input,
            })
            .await;
        self.log.reaction(id)
    }
}
