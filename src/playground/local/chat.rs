//! Joins a bot to a scratch database, a log of messages and a clock.

use std::sync::Arc;

use tempfile::TempDir;

use super::clock::ManualClock;
use super::log::MessageLog;
use super::posted::Reaction;
use crate::base::error::{FileContext, Result};
use crate::base::units::{Minutes, Timestamp};
use crate::chat::{Bot, Input, Interaction, ReplyToken, User};
use crate::guide::Regions;
use crate::language::Text;
use crate::outing::Chat;
use crate::store::Store;

/// A long time passes in about this many steps.
const STEPS_IN_A_LONG_TIME: u32 = 240;

pub struct LocalChat {
    pub bot: Arc<Bot>,
    pub log: Arc<MessageLog>,
    clock: ManualClock,
    _database: TempDir,
}

impl LocalChat {
    /// Its clock stands at `now` until it is moved.
    pub async fn open(regions: Regions, now: Timestamp, caveat: Option<Text>) -> Result<Self> {
        Self::open_in(scratch_folder()?, regions, now, caveat).await
    }

    /// With the database in `folder`, which may hold one already.
    pub async fn open_in(
        folder: TempDir,
        regions: Regions,
        now: Timestamp,
        caveat: Option<Text>,
    ) -> Result<Self> {
        let clock = ManualClock::new(now);
        let log = Arc::new(MessageLog::new(clock.clone()));
        let store = Store::scratch(folder.path()).await?;
        let bot = Bot::start(regions, store, log.clone(), clock.for_bot(), caveat).await?;
        Ok(Self {
            bot,
            log,
            clock,
            _database: folder,
        })
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// Moves the clock on a minute at a time, or faster over days, so that things happen in their
    /// order.
    pub async fn pass(&self, minutes: u32) {
        let longest_step = (minutes / STEPS_IN_A_LONG_TIME).max(1);
        let mut left = minutes;
        while left > 0 {
            let step = longest_step.min(left);
            self.clock.advance(Minutes(step));
            self.bot.tick().await;
            left -= step;
        }
        self.bot.tidy().await;
    }

    /// Returns once the bot has done all that it will. `locale` is that of the user's app.
    pub async fn act(
        &self,
        locale: Option<&str>,
        chat: Chat,
        user: &User,
        input: Input,
    ) -> Reaction {
        let id = self.log.begin(chat, user, &input);
        let interaction = Interaction {
            id,
            token: ReplyToken(id.to_string()),
            chat,
            user: user.clone(),
            locale: locale.map(String::from),
            may_make_events: chat.can_post,
            is_hushed: false,
            input,
        };
        self.bot.handle(interaction).await;
        self.log.take_reaction(id)
    }
}

/// A new folder, which is deleted when the value is dropped.
pub fn scratch_folder() -> Result<TempDir> {
    tempfile::Builder::new()
        .prefix("gatherway")
        .tempdir()
        .while_trying("make a folder in", &std::env::temp_dir())
}
