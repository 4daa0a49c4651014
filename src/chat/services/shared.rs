//! The one set of services that all turns share.

use std::sync::Arc;

use super::drafts::Drafts;
use super::locks::Locks;
use super::metrics::Metrics;
use super::processors::{Processor, Processors};
use crate::base::cache::Cache;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;
use crate::base::units::Timestamp;
use crate::chat::error::{ChatError, ChatResult, refused};
use crate::chat::protocol::message::Message;
use crate::chat::protocol::slash::SlashGroup;
use crate::chat::views::card::{self, MAP_FILE};
use crate::guide::{Guide, Regions};
use crate::language::{Language, Text};
use crate::outing::{ChatId, Locale, Mark, Overview, UserId};
use crate::render::links::MapApp;
use crate::store::Store;

const MAPS_KEPT: usize = 32;

pub type Clock = Arc<dyn Fn() -> Timestamp + Send + Sync>;

/// A region, a picture and a language's code.
type MapKey = (String, Mark, &'static str);

pub struct Services {
    pub regions: Regions,
    pub store: Store,

    /// For the help.
    pub commands: fn(Language) -> Vec<SlashGroup>,
    /// Shown under every card, where the data is not real.
    pub caveat: Option<Text>,
    pub metrics: Metrics,
    pub drafts: Drafts,
    pub processors: Processors,
    /// Taken in this order, and one of each at most.
    pub chat_locks: Locks<ChatId>,
    pub person_locks: Locks<UserId>,
    clock: Clock,
    maps: Cache<MapKey, ChatResult<Arc<Vec<u8>>>>,
}

impl Services {
    pub fn new(
        regions: Regions,
        store: Store,
        clock: Clock,
        commands: fn(Language) -> Vec<SlashGroup>,
        caveat: Option<Text>,
    ) -> Self {
        Self {
            regions,
            store,
            commands,
            caveat,
            metrics: Metrics::default(),
            drafts: Drafts::default(),
            processors: Processors::new(),
            chat_locks: Locks::default(),
            person_locks: Locks::default(),
            clock,
            maps: Cache::new(MAPS_KEPT),
        }
    }

    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }

    pub fn settings(&self) -> &Settings {
        &self.regions.settings
    }

    pub fn guide(&self, locale: Option<&Locale>) -> ChatResult<Arc<Guide>> {
        let Some(locale) = locale else {
            return Err(refused!("refusal-no-map-yet"));
        };
        Ok(self.regions.guide(&locale.region)?)
    }

    /// Blocks until a processor is free for planning or drawing, unless too much is being asked.
    pub fn processor(&self, chat: ChatId, now: Timestamp) -> ChatResult<Processor<'_>> {
        let limits = &self.settings().limits;
        if self.processors.waiting() >= limits.waiting_plans {
            return Err(self.turn_away());
        }
        let most = limits.plans_per_chat_per_minute;
        if self.processors.count_use(chat, now) > most {
            return Err(refused!("refusal-too-many-plans", most = most));
        }
        Ok(self.processors.acquire())
    }

    /// Counts a request that the bot is too busy for, and gives its refusal.
    pub fn turn_away(&self) -> ChatError {
        self.metrics.turned_away.increment();
        refused!("refusal-too-busy")
    }

    /// Tells the host.
    pub fn report(&self, fault: &Error) {
        self.metrics.faults.increment();
        tracing::error!("{fault}");
    }

    /// For work that nobody waits for.
    pub fn report_failure(&self, outcome: Result<()>) {
        if let Err(fault) = outcome {
            self.report(&fault);
        }
    }

    /// An outing's card. Its map is left out if it cannot be drawn.
    pub fn card_with_map(&self, language: Language, overview: &Overview, app: MapApp) -> Message {
        let message = card::card(language, overview, app, self.caveat.as_ref());
        let Some((locale, mark)) = overview.locale.as_ref().zip(card::map_mark(overview)) else {
            return message;
        };
        let key = (locale.region.clone(), mark, language.code());
        match &*self
            .maps
            .get(key.clone(), || self.draw_map(language, overview))
        {
            Ok(png) => message.with_picture(MAP_FILE, png.clone()),
            Err(error) => {
                tracing::error!(?error, "a map could not be drawn");
                self.maps.forget(&key);
                message
            }
        }
    }

    fn draw_map(&self, language: Language, overview: &Overview) -> ChatResult<Arc<Vec<u8>>> {
        let _processor = self.processors.acquire();
        let guide = self.guide(overview.locale.as_ref())?;
        let picture = overview.picture(language, &guide)?;
        Ok(Arc::new(picture.draw(guide.region(), language)?))
    }
}
