//! Keeps the gateway connected, without using up the day's identifies.
//!
//! serenity resumes and re-identifies by itself, but a shard can stay dead, or identify every five seconds for ever.
//! So its client lives in a runtime of its own, which is dropped whole when that happens and made again after a wait.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use serenity::all::{
    BotGateway, ClientBuilder, ConnectionStage, Context, Event, GatewayError, GatewayIntents,
    HttpBuilder, RawEventHandler, SessionStartLimit, ShardManager,
};
use serenity::http::{LightMethod, Route};
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};

use super::incoming::Inbox;
use super::not_discord;
use super::rest::{Login, Rest};
use crate::base::error::Error;
use crate::chat::Bot;

/// serenity leaves this long between two identifies.
const IDENTIFY_SPACING: Duration = Duration::from_secs(5);
const LONGEST_DISCONNECTION: Duration = Duration::from_secs(20);
/// A connected shard hears back from a heartbeat about every 41 seconds.
const LONGEST_SILENCE: Duration = Duration::from_secs(150);
const LONGEST_BACK_OFF: Duration = Duration::from_secs(300);
/// A client is made again, at the pace that the limit allows, after this many sessions for each shard.
const MOST_SESSIONS: u64 = 5;

enum Signal {
    Event(Box<Event>),
    Connected(bool),
    TokenRefused,
}

struct Forward(UnboundedSender<Signal>);

#[serenity::async_trait]
impl RawEventHandler for Forward {
    async fn raw_event(&self, _: Context, event: Event) {
        self.0.send(Signal::Event(Box::new(event))).ok();
    }
}

/// Returns only if the token is refused, or if the gateway cannot be found at the start.
pub async fn supervise(rest: &Rest, bot: &Arc<Bot>, is_connected: &AtomicBool) -> Error {
    let (mut inbox, mut back_off, mut is_first) =
        (Inbox::new(bot.clone()), Duration::from_secs(1), true);
    loop {
        let gateway = rest.insist(Route::GatewayBot, LightMethod::Get, None).await;
        match gateway.and_then(|answer| {
            serde_json::from_value::<BotGateway>(answer).map_err(|_| not_discord())
        }) {
            Err(error) if is_first || error == Login::refused() => return error,
            Err(error) => tracing::warn!("{error}"),
            Ok(gateway) => {
                let pause = pace(&gateway.session_start_limit, gateway.shards.max(1).into());
                if !pause.is_zero() {
                    tracing::warn!(
                        seconds = pause.as_secs(),
                        "waiting to connect, since the bot has restarted often today"
                    );
                    tokio::time::sleep(pause).await;
                }
                let began = Instant::now();
                let was_refused = session(rest, gateway, &mut inbox, is_connected).await;
                is_connected.store(false, Ordering::Relaxed);
                if was_refused {
                    return Login::refused();
                }
                back_off = if began.elapsed() > LONGEST_BACK_OFF {
                    Duration::from_secs(1)
                } else {
                    back_off
                };
            }
        }
        tracing::warn!(
            seconds = back_off.as_secs(),
            "the gateway is down; connecting afresh after a wait"
        );
        tokio::time::sleep(back_off).await;
        (back_off, is_first) = ((back_off * 2).min(LONGEST_BACK_OFF), false);
    }
}

/// No wait while few identifies have been used. After that, one that spreads what is left over the rest of the day.
fn pace(limit: &SessionStartLimit, shards: u64) -> Duration {
    if limit.total.saturating_sub(limit.remaining) < (limit.total / 20).max(2 * shards) {
        return Duration::ZERO;
    }
    let clients_left =
        limit.remaining.saturating_sub(limit.total / 20) / (shards * (MOST_SESSIONS + 1));
    Duration::from_millis(limit.reset_after / (clients_left + 1))
}

/// Runs one client until it is of no more use. Returns whether that is because the token was refused.
async fn session(
    rest: &Rest,
    gateway: BotGateway,
    inbox: &mut Inbox,
    is_connected: &AtomicBool,
) -> bool {
    let (sender, mut signals) = unbounded_channel();
    let mut http = HttpBuilder::new(&rest.login.token).client(rest.client());
    if let Some(api) = &rest.login.api {
        // The proxy is ignored while the limiter is on.
        http = http.proxy(api).ratelimiter_disabled(true);
    }
    let mut sessions_left = MOST_SESSIONS * u64::from(gateway.shards.max(1));
    std::thread::spawn(move || {
        // One thread, so that events are forwarded in order.
        if let Ok(runtime) = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()
        {
            runtime.block_on(run_client(http, gateway, sender));
            runtime.shutdown_background();
        }
    });
    while let Some(signal) = signals.recv().await {
        match signal {
            Signal::TokenRefused => return true,
            Signal::Connected(is_up) => is_connected.store(is_up, Ordering::Relaxed),
            Signal::Event(event) if matches!(*event, Event::Ready(_)) && sessions_left == 0 => {
                break;
            }
            Signal::Event(event) => {
                sessions_left -= u64::from(matches!(*event, Event::Ready(_)));
                inbox.take(*event).await;
            }
        }
    }
    false
}

async fn run_client(http: HttpBuilder, gateway: BotGateway, signals: UnboundedSender<Signal>) {
    let builder = ClientBuilder::new_with_http(http.build(), GatewayIntents::GUILDS);
    let Ok(mut client) = builder.raw_event_handler(Forward(signals.clone())).await else {
        return;
    };
    // Left alone, a client that could not ask for the gateway would fall back to Discord's own.
    *client.ws_url.lock().await = gateway.url;
    let (manager, shards) = (client.shard_manager.clone(), gateway.shards.max(1));
    tokio::select! {
        outcome = client.start_shards(shards) => {
            if matches!(outcome, Err(serenity::Error::Gateway(GatewayError::InvalidAuthentication))) {
                signals.send(Signal::TokenRefused).ok();
            }
        }
        () = watch(&manager, shards, &signals) => {}
        () = signals.closed() => {}
    }
}

/// Returns when a shard has been down or silent for too long.
async fn watch(manager: &ShardManager, shards: u32, signals: &UnboundedSender<Signal>) {
    let (mut last_whole, mut heard) = (Instant::now(), HashMap::new());
    while last_whole.elapsed() < LONGEST_DISCONNECTION + IDENTIFY_SPACING * (shards - 1) {
        tokio::time::sleep(Duration::from_millis(250)).await;
        let mut alive = 0;
        for (shard, runner) in manager.runners.lock().await.iter() {
            let (latency, since) = heard
                .entry(*shard)
                .or_insert((runner.latency, Instant::now()));
            if *latency != runner.latency {
                (*latency, *since) = (runner.latency, Instant::now());
            }
            alive += u32::from(
                runner.stage == ConnectionStage::Connected && since.elapsed() < LONGEST_SILENCE,
            );
        }
        last_whole = if alive == shards {
            Instant::now()
        } else {
            last_whole
        };
        signals.send(Signal::Connected(alive == shards)).ok();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DAY: u64 = 86_400_000;

    fn limit(remaining: u64, reset_after: u64) -> SessionStartLimit {
        let limit = serde_json::json!({
            "total": 1000, "remaining": remaining, "reset_after": reset_after, "max_concurrency": 1,
        });
        serde_json::from_value(limit).unwrap()
    }

    #[test]
    fn a_crash_loop_cannot_use_up_the_days_identifies() {
        assert_eq!(pace(&limit(990, DAY), 1), Duration::ZERO);
        for (shards, each) in [(1, 1), (1, MOST_SESSIONS + 1), (4, 4 * (MOST_SESSIONS + 1))] {
            let (mut remaining, mut now) = (1000, 0);
            loop {
                now += pace(&limit(remaining, DAY - now), shards).as_millis() as u64;
                if now >= DAY {
                    break;
                }
                remaining -= each;
            }
            assert!(remaining >= 50, "{remaining} left with {shards} shards");
        }
    }
}
