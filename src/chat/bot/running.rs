//! The bot, as an adapter sees it.

use std::sync::Arc;

use tokio::sync::{RwLock, Semaphore};
use tokio::time::Instant;

use super::reception::Reception;
use super::responder::Responder;
use super::ride_watch::RideWatch;
use super::upkeep::Upkeep;
use crate::base::error::Result;
use crate::chat::delivery::Delivery;
use crate::chat::features::slash_commands;
use crate::chat::protocol::interaction::Interaction;
use crate::chat::protocol::port::Port;
use crate::chat::services::{Clock, Services};
use crate::guide::Regions;
use crate::language::Text;
use crate::outing::ServerId;
use crate::store::Store;

pub struct Bot {
    services: Arc<Services>,
    delivery: Arc<Delivery>,
    /// Read by every piece of work, so that stopping can wait for them all.
    working: RwLock<()>,
    /// One for each interaction that is being answered, so that a flood cannot build a backlog.
    capacity: Semaphore,
    ride_watch: RideWatch,
}

impl Bot {
    /// `caveat` is shown under every card, where the data is not real.
    pub async fn start(
        regions: Regions,
        store: Store,
        port: Arc<dyn Port>,
        clock: Clock,
        caveat: Option<Text>,
    ) -> Result<Arc<Self>> {
        store.fall_back(None).await?;
        let at_once = regions.settings.limits.interactions_at_once.get();

        let services = Arc::new(Services::new(regions, store, clock, slash_commands, caveat));
        Ok(Arc::new(Self {
            delivery: Arc::new(Delivery::new(port, services.clone())),
            services,
            working: RwLock::default(),
            ride_watch: RideWatch::default(),
            capacity: Semaphore::new(at_once.into()),
        }))
    }

    /// Finishes the work in hand, and closes the database.
    pub async fn stop(&self) {
        let _all = self.working.write().await;
        self.services.store.close().await;
    }

    /// In Prometheus's text format. It fails if the database does.
    pub async fn metrics(&self) -> Result<String> {
        let plans_waiting = self.services.processors.waiting() as u64;
        let messages_owed = self.services.store.outbox_length().await?;
        Ok(self.services.metrics.text(plans_waiting, messages_owed))
    }

    pub async fn handle(&self, interaction: Interaction) {
        let _working = self.working.read().await;
        let arrived = Instant::now();
        self.services.metrics.interactions.increment();
        let permit = self.capacity.try_acquire();
        let reception = Reception {
            services: &self.services,
            delivery: &self.delivery,
            interaction: &interaction,
        };
        // It joins its chat's queue before anything is awaited, so that changes apply in order of
        // arrival. It leaves the queue as soon as it turns out to need no turn.
        let queueing = async { Ok(self.services.chat_locks.lock(interaction.chat.id).await) };
        let accepting = async { reception.accept(arrived, permit.is_ok()).await.ok_or(()) };
        let Ok((chat_lock, accepted)) = tokio::try_join!(biased; queueing, accepting) else {
            return;
        };
        let responder = Responder {
            services: &self.services,
            delivery: &self.delivery,
            interaction: &interaction,
            accepted,
        };
        responder.respond(chat_lock).await;
        let milliseconds = arrived.elapsed().as_millis() as u64;
        tracing::debug!(milliseconds, "answered an interaction");
    }

    /// Does whatever has fallen due. It is to be called about once a second.
    pub async fn tick(&self) {
        let _working = self.working.read().await;
        let work = async {
            Upkeep(&self.services).follow_the_clock().await?;
            self.delivery.deliver_all_due().await
        };
        self.services.report_failure(work.await);
    }

    /// Follows delays and cancellations. It is to be called as often as `transit.live_seconds` says.
    pub async fn watch_rides(&self) {
        let _working = self.working.read().await;
        self.services
            .report_failure(self.ride_watch.look(&self.services).await);
    }

    pub fn regions(&self) -> &Regions {
        &self.services.regions
    }

    /// Drops what has expired. It is to be called about once a minute.
    pub async fn tidy(&self) {
        let _working = self.working.read().await;
        let outcome = Upkeep(&self.services).tidy().await;
        self.services.report_failure(outcome);
    }

    pub async fn removed_from(&self, server: ServerId) {
        let now = self.services.now();
        let outcome = self.services.store.erase_server(server, now).await;
        self.services.report_failure(outcome);
    }

    /// Notes the servers that the bot is in. One that `should_be_listed` and is not was left while
    /// the bot was off. That is erased only after a delay, so that starting once with another bot's
    /// token loses nothing.
    pub async fn is_in(&self, servers: &[ServerId], should_be_listed: impl Fn(ServerId) -> bool) {
        let now = self.services.now();
        let store = &self.services.store;
        let outcome = store.note_servers(servers, should_be_listed, now).await;
        self.services.report_failure(outcome);
    }
}
