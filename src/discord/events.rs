//! Starts the bot's work for each event from the gateway, in the order of arrival.

use std::collections::HashSet;
use std::future::poll_fn;
use std::sync::Arc;
use std::task::Poll;

use serde_json::Value;
use serenity::all::{Event, GuildId, Interaction, Ready};

use super::incoming;
use crate::chat::Bot;
use crate::outing::ServerId;

/// Parts of an interaction that the bot never reads, and that serenity may fail to.
const UNUSED_FIELDS: [&str; 7] = [
    "avatar_decoration_data",
    "collectibles",
    "primary_guild",
    "interaction",
    "interaction_metadata",
    "referenced_message",
    "thread",
];
/// Discord gives a server to a shard by the bits of its id above these.
const BITS_BELOW_SHARD_KEY: u32 = 22;

pub struct EventDispatcher {
    bot: Arc<Bot>,
    /// The servers that the bot itself is in. A form's answers do not say, as other interactions
    /// do.
    servers: HashSet<GuildId>,
}

impl EventDispatcher {
    pub fn new(bot: Arc<Bot>) -> Self {
        Self {
            bot,
            servers: HashSet::new(),
        }
    }

    /// Starts the work that an event calls for, without waiting for it.
    pub async fn dispatch(&mut self, event: Event) {
        match event {
            Event::InteractionCreate(event) => self.on_interaction(&event.interaction).await,
            Event::Ready(event) => self.on_ready(&event.ready).await,
            Event::GuildCreate(event) => self.on_added(event.guild.id).await,
            // An unavailable server is only in an outage.
            Event::GuildDelete(event) if !event.guild.unavailable => {
                self.on_removed(event.guild.id).await;
            }
            Event::Unknown(event) if event.kind == "INTERACTION_CREATE" => {
                self.on_unread_interaction(event.value).await;
            }
            Event::Unknown(event) => {
                tracing::debug!(kind = event.kind, "an event could not be read");
            }
            _ => {}
        }
    }

    async fn on_interaction(&mut self, received: &Interaction) {
        self.servers.extend(incoming::installing_servers(received));
        let Some(interaction) = incoming::interaction(received, &self.servers) else {
            return;
        };
        let bot = self.bot.clone();
        spawn_in_order(async move { bot.handle(interaction).await }).await;
    }

    /// serenity is stricter than Discord about parts that the bot never reads, and gives up the
    /// whole event over one.
    async fn on_unread_interaction(&mut self, mut payload: Value) {
        remove_unused_fields(&mut payload);
        add_missing_options(&mut payload);
        match serde_json::from_value(payload) {
            Ok(interaction) => self.on_interaction(&interaction).await,
            Err(_) => tracing::error!("an interaction could not be read"),
        }
    }

    async fn on_ready(&mut self, ready: &Ready) {
        let mut servers = Vec::new();
        for guild in &ready.guilds {
            self.servers.insert(guild.id);
            servers.push(ServerId(guild.id.get()));
        }
        let shard = ready.shard.map_or(0, |shard| shard.id.0);
        let shards = ready.shard.map_or(1, |shard| shard.total.max(1));
        tracing::info!(shard, servers = servers.len(), "connected to Discord");
        let bot = self.bot.clone();
        spawn_in_order(async move {
            bot.is_in(&servers, move |server| {
                shard_of(server, shards) == u64::from(shard)
            })
            .await;
        })
        .await;
    }

    async fn on_added(&mut self, guild: GuildId) {
        let is_new = self.servers.insert(guild);
        if !is_new {
            return;
        }
        let bot = self.bot.clone();
        let server = ServerId(guild.get());
        spawn_in_order(async move { bot.is_in(&[server], |_| false).await }).await;
    }

    async fn on_removed(&mut self, guild: GuildId) {
        self.servers.remove(&guild);
        let bot = self.bot.clone();
        let server = ServerId(guild.get());
        spawn_in_order(async move { bot.removed_from(server).await }).await;
    }
}

fn shard_of(server: ServerId, shards: u32) -> u64 {
    (server.0 >> BITS_BELOW_SHARD_KEY) % u64::from(shards)
}

/// A subcommand that was given no option may arrive without `options`.
fn add_missing_options(interaction: &mut Value) {
    if let Some(Value::Object(first)) = interaction.pointer_mut("/data/options/0")
        && !first.contains_key("value")
    {
        first.entry("options").or_insert(Value::Array(Vec::new()));
    }
}

fn remove_unused_fields(value: &mut Value) {
    match value {
        Value::Array(items) => {
            for item in items {
                remove_unused_fields(item);
            }
        }
        Value::Object(fields) => {
            fields.retain(|key, _| !UNUSED_FIELDS.contains(&key.as_str()));
            let is_a_user = fields.contains_key("username");
            if is_a_user {
                fields.retain(|key, _| !key.ends_with("flags"));
            }
            for field in fields.values_mut() {
                remove_unused_fields(field);
            }
        }
        _ => {}
    }
}

/// Runs `work` as far as its first wait before it gets a task, so that it queues in the order of
/// arrival.
async fn spawn_in_order(work: impl Future<Output = ()> + Send + 'static) {
    let mut work = Box::pin(work);
    let first_poll = poll_fn(|context| Poll::Ready(work.as_mut().poll(context))).await;
    if first_poll.is_pending() {
        tokio::spawn(work);
    }
}
