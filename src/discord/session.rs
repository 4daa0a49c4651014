//! Runs one of serenity's gateway clients for as long as it is of use.
//!
//! serenity resumes and re-identifies by itself, but a shard can stay dead, or identify every five
//! seconds for ever. So its client lives in a runtime of its own, which is dropped whole when that
//! happens.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use serenity::Error as SerenityError;
use serenity::all::{
    BotGateway, ClientBuilder, ConnectionStage, Context, Event, GatewayError, GatewayIntents,
    HttpBuilder, RawEventHandler, ShardId, ShardManager,
};
use tokio::runtime;
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};
use tokio::sync::watch;

use super::events::EventDispatcher;
use super::gateway_url::GatewayUrls;
use super::rest::Rest;

/// A client is given up after this many sessions for each shard, so that the next is paced.
pub const MOST_SESSIONS: u64 = 5;
/// serenity leaves this long between two identifies.
const IDENTIFY_SPACING: Duration = Duration::from_secs(5);
const LONGEST_DISCONNECTION: Duration = Duration::from_secs(20);
/// A connected shard hears back from a heartbeat about every 41 seconds.
const LONGEST_SILENCE: Duration = Duration::from_secs(150);
const WATCH_INTERVAL: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, PartialEq)]
pub enum SessionEnd {
    TokenRefused,
    /// A new client may do better.
    Lost,
}

/// What the client's thread tells the bot's.
enum ClientSignal {
    Event(Box<Event>),
    Connected(bool),
    TokenRefused,
}

struct EventForwarder {
    signals: UnboundedSender<ClientSignal>,
    resume_url: watch::Sender<Option<String>>,
}

#[serenity::async_trait]
impl RawEventHandler for EventForwarder {
    async fn raw_event(&self, _: Context, event: Event) {
        if let Event::Ready(ready) = &event {
            self.resume_url
                .send_replace(Some(ready.ready.resume_gateway_url.clone()));
        }
        self.signals.send(ClientSignal::Event(Box::new(event))).ok();
    }
}

pub async fn run(
    rest: &Rest,
    gateway: BotGateway,
    dispatcher: &mut EventDispatcher,
    is_connected: &AtomicBool,
) -> SessionEnd {
    let mut sessions_left = MOST_SESSIONS * u64::from(gateway.shards.max(1));
    let (sender, mut signals) = unbounded_channel();
    spawn_client(http_builder(rest), gateway, sender);
    while let Some(signal) = signals.recv().await {
        match signal {
            ClientSignal::TokenRefused => return SessionEnd::TokenRefused,
            ClientSignal::Connected(is_up) => is_connected.store(is_up, Ordering::Relaxed),
            ClientSignal::Event(event) => {
                if matches!(*event, Event::Ready(_)) {
                    if sessions_left == 0 {
                        break;
                    }
                    sessions_left -= 1;
                }
                dispatcher.dispatch(*event).await;
            }
        }
    }
    SessionEnd::Lost
}

fn http_builder(rest: &Rest) -> HttpBuilder {
    let mut http = HttpBuilder::new(&rest.login.token).client(rest.client());
    if let Some(api_url) = &rest.login.api_url {
        // The proxy is ignored while the limiter is on.
        http = http.proxy(api_url).ratelimiter_disabled(true);
    }
    http
}

/// The client stops when nobody listens to `signals` any more.
fn spawn_client(http: HttpBuilder, gateway: BotGateway, signals: UnboundedSender<ClientSignal>) {
    std::thread::spawn(move || {
        // One thread, so that events are forwarded in order.
        let Ok(runtime) = runtime::Builder::new_current_thread().enable_all().build() else {
            return;
        };
        runtime.block_on(run_client(http, gateway, signals));
        runtime.shutdown_background();
    });
}

async fn run_client(
    http: HttpBuilder,
    gateway: BotGateway,
    signals: UnboundedSender<ClientSignal>,
) {
    let http = http.build();
    let (resume_url, for_resuming) = watch::channel(None);
    let urls = GatewayUrls {
        usual: gateway.url,
        for_resuming,
        must_keep_host: http.proxy.is_some(),
    };
    let forwarder = EventForwarder {
        signals: signals.clone(),
        resume_url,
    };
    let builder = ClientBuilder::new_with_http(http, GatewayIntents::GUILDS);
    let Ok(mut client) = builder.raw_event_handler(forwarder).await else {
        return;
    };
    // Left alone, a client that could not ask for the gateway would fall back to Discord's own.
    let shared_url = client.ws_url.clone();
    *shared_url.lock().await = urls.usual.clone();
    let manager = client.shard_manager.clone();
    let shards = gateway.shards.max(1);
    tokio::select! {
        outcome = client.start_shards(shards) => {
            if let Err(SerenityError::Gateway(GatewayError::InvalidAuthentication)) = outcome {
                signals.send(ClientSignal::TokenRefused).ok();
            }
        }
        () = watch_shards(&manager, shards, &signals) => {}
        _ = urls.steer(&shared_url, &manager, shards) => {}
        () = signals.closed() => {}
    }
}

/// Returns when a shard has been down or silent for too long.
async fn watch_shards(
    manager: &ShardManager,
    shards: u32,
    signals: &UnboundedSender<ClientSignal>,
) {
    let patience = LONGEST_DISCONNECTION + IDENTIFY_SPACING * (shards - 1);
    let mut heartbeats = HashMap::new();
    let mut last_all_alive = Instant::now();
    while last_all_alive.elapsed() < patience {
        tokio::time::sleep(WATCH_INTERVAL).await;
        let are_all_alive = count_live_shards(manager, &mut heartbeats).await == shards;
        if are_all_alive {
            last_all_alive = Instant::now();
        }
        signals.send(ClientSignal::Connected(are_all_alive)).ok();
    }
}

/// serenity does not say when a heartbeat was answered, but each answer changes the latency.
struct Heartbeat {
    latency: Option<Duration>,
    heard_at: Instant,
}

impl Heartbeat {
    fn heard_now(latency: Option<Duration>) -> Self {
        Self {
            latency,
            heard_at: Instant::now(),
        }
    }
}

async fn count_live_shards(
    manager: &ShardManager,
    heartbeats: &mut HashMap<ShardId, Heartbeat>,
) -> u32 {
    let mut alive = 0;
    for (shard, runner) in manager.runners.lock().await.iter() {
        let heartbeat = heartbeats
            .entry(*shard)
            .or_insert(Heartbeat::heard_now(runner.latency));
        if heartbeat.latency != runner.latency {
            *heartbeat = Heartbeat::heard_now(runner.latency);
        }
        let is_heard = heartbeat.heard_at.elapsed() < LONGEST_SILENCE;
        if runner.stage == ConnectionStage::Connected && is_heard {
            alive += 1;
        }
    }
    alive
}
