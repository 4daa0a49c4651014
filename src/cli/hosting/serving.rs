//! Keeps a bot running: listens to Discord, ticks its timers, and stops it in good order.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use tokio::sync::Semaphore;
use tokio::time::{MissedTickBehavior, interval, timeout};

use super::feeds::look_after_feeds;
use super::monitor::{LinkStatus, Monitor};
use crate::base::error::Result;
use crate::base::signals::told_to_stop;
use crate::base::units::Timestamp;
use crate::chat::Bot;
use crate::discord::{Discord, ENDPOINT_URL_ADVICE};

const TICK: Duration = Duration::from_secs(1);
const TICKS_BETWEEN_TIDYING: u64 = 60;
/// Ticks may overlap, so that one chat's slow delivery does not hold up another's reminder.
const MOST_TICKS_AT_ONCE: usize = 4;
/// Whatever is not delivered by then is in the outbox for the next start.
const LONGEST_STOP: Duration = Duration::from_secs(20);

const FEED_CHECK_INTERVAL: Duration = Duration::from_secs(12 * 3600);
const ENDPOINT_CHECK_INTERVAL: Duration = Duration::from_secs(300);
/// So that the host soon sees that clearing it has worked.
const ENDPOINT_RECHECK_INTERVAL: Duration = Duration::from_secs(5);

/// Serves Discord until the process is told to stop or the token is refused, then finishes the work
/// in hand.
pub async fn serve(discord: &Discord, bot: &Arc<Bot>, monitor: Option<Monitor>) -> Result<()> {
    let link = Arc::new(LinkStatus::default());
    if let Some(monitor) = monitor {
        tokio::spawn(monitor.serve(bot.clone(), link.clone()));
    }
    let outcome = tokio::select! {
        error = discord.listen(bot, &link.is_connected) => Err(error),
        () = keep_ticking(bot) => Ok(()),
        () = keep_watching_rides(bot) => Ok(()),
        () = keep_feeds_fresh(bot) => Ok(()),
        () = watch_endpoint_url(discord, &link) => Ok(()),
        () = told_to_stop() => Ok(()),
    };
    tracing::info!("stopping");
    if timeout(LONGEST_STOP, bot.stop()).await.is_err() {
        tracing::warn!("some messages are left for the next start");
    }
    outcome
}

/// An endpoint URL can be set or cleared at any time, and the gateway gives no sign of it.
async fn watch_endpoint_url(discord: &Discord, link: &LinkStatus) {
    loop {
        let had_one = link.has_endpoint_url.load(Ordering::Relaxed);
        let has_one = discord.has_endpoint_url().await.unwrap_or(had_one);
        link.has_endpoint_url.store(has_one, Ordering::Relaxed);
        if has_one && !had_one {
            tracing::error!("{ENDPOINT_URL_ADVICE}");
        } else if had_one && !has_one {
            tracing::info!("the Interactions Endpoint URL is gone");
        }
        let pause = if has_one {
            ENDPOINT_RECHECK_INTERVAL
        } else {
            ENDPOINT_CHECK_INTERVAL
        };
        tokio::time::sleep(pause).await;
    }
}

async fn keep_watching_rides(bot: &Bot) {
    let pause = Duration::from_secs(bot.regions().settings.transit.live_seconds.get().into());
    loop {
        bot.watch_rides().await;
        tokio::time::sleep(pause).await;
    }
}

async fn keep_feeds_fresh(bot: &Arc<Bot>) {
    loop {
        let bot = bot.clone();
        let looking =
            tokio::task::spawn_blocking(move || look_after_feeds(bot.regions(), Timestamp::now()));
        if looking.await.is_err() {
            tracing::error!("the timetables could not be looked after");
        }
        tokio::time::sleep(FEED_CHECK_INTERVAL).await;
    }
}

async fn keep_ticking(bot: &Arc<Bot>) {
    let permits = Arc::new(Semaphore::new(MOST_TICKS_AT_ONCE));
    let mut timer = interval(TICK);
    timer.set_missed_tick_behavior(MissedTickBehavior::Delay);
    for count in 0.. {
        timer.tick().await;
        let Ok(permit) = permits.clone().acquire_owned().await else {
            return;
        };
        let bot = bot.clone();
        tokio::spawn(async move {
            bot.tick().await;
            if count % TICKS_BETWEEN_TIDYING == 0 {
                bot.tidy().await;
            }
            drop(permit);
        });
    }
}
