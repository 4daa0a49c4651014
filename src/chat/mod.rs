//! The conversation: an interaction comes in, and messages go out through a [`Port`]. Knows nothing of serenity.
//!
//! An interaction is acknowledged, waits for its chat's turn, and is handled off the async threads on a copy of the
//! state. What it changed and what is to be said of that are then committed together, and the courier delivers it.

mod accept;
mod action;
pub mod commands;
mod courier;
mod desk;
mod forms;
mod handlers;
mod interaction;
mod ledger;
mod locating;
mod locks;
pub mod message;
mod metrics;
mod parcel;
mod port;
mod request;
mod respond;
mod suggestions;
mod text;
mod turn;
mod upkeep;
mod views;

use std::sync::Arc;

use tokio::sync::{RwLock, Semaphore};

#[cfg(test)]
pub use self::action::Control;
use self::courier::Courier;
use self::desk::Desk;
pub use self::interaction::{Input, Interaction, MessageId, Source, Token, User, Values};
use self::locks::Locks;
pub use self::locks::held;
pub use self::port::{Acknowledgement, Call, Event, Failure, Port};
pub use self::views::moved_below;
use crate::base::error::{Error, Result};
use crate::guide::Regions;
use crate::outing::{ChatId, UserId};
use crate::store::Store;

/// Gives the time in Unix seconds.
pub type Clock = Arc<dyn Fn() -> i64 + Send + Sync>;

pub struct Bot {
    desk: Arc<Desk>,
    store: Arc<Store>,
    courier: Courier,
    clock: Clock,
    /// Taken in this order, and one of each at most.
    chats: Locks<ChatId>,
    people: Locks<UserId>,
    /// Read by every piece of work, so that stopping can wait for them all.
    working: RwLock<()>,
    /// One for each interaction that is being answered, so that a flood cannot build a backlog.
    in_hand: Semaphore,
}

impl Bot {
    /// `caveat` is shown under every card, where the data is not real.
    pub async fn start(
        regions: Regions,
        store: Store,
        port: Arc<dyn Port>,
        clock: Clock,
        caveat: Option<&'static str>,
    ) -> Result<Arc<Self>> {
        let (desk, store) = (Arc::new(Desk::new(regions, caveat)), Arc::new(store));
        store.fall_back(None).await?;
        let in_hand = Semaphore::new(
            desk.regions
                .settings
                .limits
                .interactions_at_once
                .get()
                .into(),
        );
        let courier = Courier::new(port, desk.clone(), store.clone(), clock.clone());
        Ok(Arc::new(Self {
            desk,
            store,
            courier,
            clock,
            chats: Locks::default(),
            people: Locks::default(),
            working: RwLock::default(),
            in_hand,
        }))
    }

    /// Finishes the work in hand, and closes the database.
    pub async fn stop(&self) {
        let _all = self.working.write().await;
        self.store.close().await;
    }

    /// In Prometheus's text format. It fails if the database does.
    pub async fn metrics(&self) -> Result<String> {
        Ok(self.desk.metrics.text(
            self.desk.plans_waiting() as u64,
            self.store.outbox_length().await?.unsigned_abs(),
        ))
    }

    fn now(&self) -> i64 {
        (self.clock)()
    }

    fn report(&self, error: &Error) {
        if let Error::Fault(cause) = error {
            self.desk.metrics.faults.add();
            tracing::error!("{cause}");
        }
    }
}

/// Runs blocking work. A panic in it is a fault of that work alone.
async fn off_thread<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| {
        Err(Error::Fault(
            "A handler panicked, and its changes were dropped.".into(),
        ))
    })
}
