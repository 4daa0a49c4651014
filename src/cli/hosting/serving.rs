//! Keeps a bot running: listens to Discord, ticks its timers, and stops it in good order.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use tokio::sync::Semaphore;
use tokio::time::{MissedTickBehavior, interval, timeout};

use super::monitor::Monitor;
use crate::base::error::Result;
use crate::base::signals::told_to_stop;
use crate::chat::Bot;
use crate::discord::Discord;

const TICK: Duration = Duration::from_secs(1);
const TICKS_BETWEEN_TIDYING: u64 = 60;
/// Ticks may overlap, so that one chat's slow delivery does not hold up another's reminder.
const MOST_TICKS_AT_ONCE: usize = 4;
/// Whatever is not delivered by then is in the outbox for the next start.
const LONGEST_STOP: Duration = Duration::from_secs(20);

/// Serves Discord until the process is told to stop or the token is refused, then finishes the work
/// in hand.
pub async fn serve(discord: &Discord, bot: &Arc<Bot>, monitor: Option<Monitor>) -> Result<()> {
    let is_connected = Arc::new(AtomicBool::new(false));
    if let Some(monitor) = monitor {
        tokio::spawn(monitor.serve(bot.clone(), is_connected.clone()));
    }
    let outcome = tokio::select! {
        error = discord.listen(bot, &is_connected) => Err(error),
        () = keep_ticking(bot) => Ok(()),
        () = told_to_stop() => Ok(()),
    };
    tracing::info!("stopping");
    if timeout(LONGEST_STOP, bot.stop()).await.is_err() {
        tracing::warn!("some messages are left for the next start");
    }
    outcome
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
