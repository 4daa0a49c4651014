//! What every turn works with: the maps, the processors, and what is remembered only in memory.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use tokio::sync::{Semaphore, SemaphorePermit};

use super::action::Control;
use super::interaction::Values;
use super::locks::held;
use super::message::Message;
use super::metrics::Metrics;
use super::views;
use crate::base::cache::Cache;
use crate::base::error::{Error, Result, refusal, refuse};
use crate::guide::{Guide, Regions};
use crate::outing::{ChatId, Locale, Mark, Overview, UserId};
use crate::render::links::MapApp;

const PICTURES_KEPT: usize = 32;
const DRAFT_SECONDS: i64 = 900;

pub struct Desk {
    pub regions: Regions,
    pub metrics: Metrics,
    /// Shown under every card, where the data is not real.
    pub caveat: Option<&'static str>,
    /// First come, first served. A chat's turns run one at a time, so it never has two plans waiting.
    processors: Semaphore,
    waiting: AtomicUsize,
    /// The current minute, and each chat's plans in it.
    recent: Mutex<(i64, HashMap<ChatId, usize>)>,
    pictures: Cache<(String, Mark), Result<Arc<Vec<u8>>>>,
    /// Answers that were refused, to fill their form again.
    drafts: Mutex<HashMap<UserId, (Control, Values, i64)>>,
}

impl Desk {
    pub fn new(regions: Regions, caveat: Option<&'static str>) -> Self {
        Self {
            regions,
            metrics: Metrics::default(),
            caveat,
            processors: Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from)),
            waiting: AtomicUsize::new(0),
            recent: Mutex::default(),
            pictures: Cache::new(PICTURES_KEPT),
            drafts: Mutex::default(),
        }
    }

    pub fn guide(&self, locale: Option<&Locale>) -> Result<Arc<Guide>> {
        self.regions
            .guide(
                &locale
                    .ok_or_else(|| {
                        refusal!("I don't know which map this is on until someone has joined.")
                    })?
                    .region,
            )
            .map_err(Into::into)
    }

    /// Blocks until a processor is free for planning or drawing, unless too much is being asked.
    pub fn processor(&self, chat: ChatId, now: i64) -> Result<Option<SemaphorePermit<'_>>> {
        let limits = &self.regions.settings.limits;
        if self.plans_waiting() >= limits.waiting_plans {
            self.metrics.turned_away.add();
            return Err(too_busy());
        }
        let count = {
            let mut recent = held(&self.recent);
            if recent.0 != now / 60 {
                *recent = (now / 60, HashMap::new());
            }
            *recent
                .1
                .entry(chat)
                .and_modify(|count| *count += 1)
                .or_insert(1)
        };
        if count > limits.plans_per_chat_per_minute {
            refuse!(
                "That is more than {} plans and maps in a minute here. Wait a minute and try again.",
                limits.plans_per_chat_per_minute
            );
        }
        Ok(self.wait_for_processor())
    }

    fn wait_for_processor(&self) -> Option<SemaphorePermit<'_>> {
        self.waiting.fetch_add(1, Ordering::Relaxed);
        let permit = tokio::runtime::Handle::current()
            .block_on(self.processors.acquire())
            .ok();
        self.waiting.fetch_sub(1, Ordering::Relaxed);
        permit
    }

    pub fn plans_waiting(&self) -> usize {
        self.waiting.load(Ordering::Relaxed)
    }

    /// An outing's card. Its map is drawn unless it is the one marked `shown`, and left out if that fails.
    pub fn board(&self, overview: &Overview, app: MapApp, shown: Option<Mark>) -> Message {
        let message = views::board(overview, app, self.caveat);
        let Some((locale, mark)) = overview
            .locale
            .as_ref()
            .zip(views::picture_on_board(overview))
        else {
            return message;
        };
        if shown == Some(mark) {
            return message.with_picture(views::MAP_FILE, None);
        }
        let draw = || {
            let (_processor, guide) = (self.wait_for_processor(), self.guide(Some(locale))?);
            overview
                .picture(&guide)?
                .draw(guide.region(), crate::language::Language::english())
                .map(Arc::new)
        };
        let key = (locale.region.clone(), mark);
        match &*self.pictures.get(key.clone(), draw) {
            Ok(png) => message.with_picture(views::MAP_FILE, Some(png.clone())),
            Err(error) => {
                tracing::error!(%error, "a map could not be drawn");
                self.pictures.forget(&key);
                message
            }
        }
    }

    pub fn keep_draft(&self, user: UserId, control: Control, values: Values, now: i64) {
        held(&self.drafts).insert(user, (control, values, now));
    }

    pub fn take_draft(&self, user: UserId, control: Control) -> Option<Values> {
        held(&self.drafts)
            .remove(&user)
            .filter(|(other, ..)| *other == control)
            .map(|(_, values, _)| values)
    }

    pub fn drop_drafts(&self, of: Option<UserId>, now: i64) {
        held(&self.drafts).retain(|user, (.., at)| Some(*user) != of && now - *at < DRAFT_SECONDS);
    }
}

pub fn too_busy() -> Error {
    refusal!("I'm very busy right now, so nothing was changed. Try again in a moment.")
}
