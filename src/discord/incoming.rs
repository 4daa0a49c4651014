//! Reads serenity's events as the chat layer's own.

use std::collections::HashSet;
use std::sync::Arc;
use std::task::Poll;

use serde_json::Value;
use serenity::all::{
    ActionRowComponent, AuthorizingIntegrationOwner, AuthorizingIntegrationOwners, ChannelType,
    CommandData, CommandDataOptionValue, ComponentInteractionDataKind, Event, GuildId,
    Interaction as Received, Member, Message, MessageFlags, PartialChannel, Permissions, Ready,
};

use crate::chat::{Bot, Input, Interaction, MessageId, Source, Token, User};
use crate::outing::{Chat, ChatId, ServerId, UserId};

const MODERATING: Permissions = Permissions::ADMINISTRATOR
    .union(Permissions::MANAGE_GUILD)
    .union(Permissions::MANAGE_MESSAGES)
    .union(Permissions::MANAGE_EVENTS);

const ORNAMENTS: [&str; 7] = [
    "avatar_decoration_data",
    "collectibles",
    "primary_guild",
    "interaction",
    "interaction_metadata",
    "referenced_message",
    "thread",
];

pub struct Inbox {
    bot: Arc<Bot>,
    /// The servers that the bot itself is in. A form's answers do not say, as other interactions do.
    servers: HashSet<GuildId>,
}

/// The fields that every kind of interaction has under the same names.
macro_rules! read {
    ($inbox:ident, $from:ident, $input:expr) => {{
        let server = $from.guild_id.map(|id| ServerId(id.get()));
        let is_in_server = $from.guild_id.map(|id| $inbox.servers.contains(&id));
        let allowed = $from
            .app_permissions
            .filter(|_| is_in_server == Some(true))
            .unwrap_or_default();
        let can_post = allowed.contains(posting_in($from.channel.as_ref()));
        let of_member = $from
            .member
            .as_ref()
            .and_then(|member| member.permissions)
            .filter(|_| is_in_server == Some(false));
        Interaction {
            id: $from.id.get(),
            token: Token($from.token.clone()),
            chat: Chat {
                id: ChatId($from.channel_id.get()),
                server,
                can_post,
            },
            user: user(
                &$from.user,
                $from.member.as_ref().map(std::borrow::Borrow::borrow),
            ),
            may_make_events: allowed.contains(Permissions::CREATE_EVENTS),
            is_hushed: of_member.is_some_and(|held| !held.contains(Permissions::USE_EXTERNAL_APPS)),
            input: $input,
        }
    }};
}

impl Inbox {
    pub fn new(bot: Arc<Bot>) -> Self {
        Self {
            bot,
            servers: HashSet::new(),
        }
    }

    /// Starts the work that an event calls for, without waiting for it.
    pub async fn take(&mut self, event: Event) {
        let bot = self.bot.clone();
        match event {
            Event::InteractionCreate(event) => self.hand_in(&event.interaction).await,
            Event::Ready(event) => self.ready(&event.ready).await,
            Event::GuildCreate(event) if self.servers.insert(event.guild.id) => {
                let server = ServerId(event.guild.id.get());
                begin(async move { bot.is_in(&[server], |_| false).await }).await;
            }
            // An unavailable server is only in an outage.
            Event::GuildDelete(event) if !event.guild.unavailable => {
                self.servers.remove(&event.guild.id);
                begin(async move { bot.removed_from(ServerId(event.guild.id.get())).await }).await;
            }
            Event::Unknown(mut event) if event.kind == "INTERACTION_CREATE" => {
                drop_ornaments(&mut event.value);
                match serde_json::from_value(event.value) {
                    Ok(interaction) => self.hand_in(&interaction).await,
                    Err(_) => tracing::error!("an interaction could not be read"),
                }
            }
            Event::Unknown(event) => {
                tracing::debug!(kind = event.kind, "an event could not be read")
            }
            _ => {}
        }
    }

    async fn hand_in(&mut self, received: &Received) {
        let (bot, Some(interaction)) = (self.bot.clone(), self.interaction(received)) else {
            return;
        };
        begin(async move { bot.handle(interaction).await }).await;
    }

    async fn ready(&mut self, ready: &Ready) {
        self.servers
            .extend(ready.guilds.iter().map(|guild| guild.id));
        let servers: Vec<ServerId> = ready
            .guilds
            .iter()
            .map(|guild| ServerId(guild.id.get()))
            .collect();
        let (shard, shards) = ready
            .shard
            .map_or((0, 1), |shard| (shard.id.0, shard.total.max(1)));
        tracing::info!(shard, servers = servers.len(), "connected to Discord");
        let (bot, is_on_shard) = (self.bot.clone(), move |server: ServerId| {
            (server.0 >> 22) % u64::from(shards) == u64::from(shard)
        });
        begin(async move { bot.is_in(&servers, is_on_shard).await }).await;
    }

    fn note_install(&mut self, owners: &AuthorizingIntegrationOwners) {
        self.servers
            .extend(owners.0.iter().filter_map(|owner| match owner {
                AuthorizingIntegrationOwner::GuildInstall(server) => *server,
                _ => None,
            }));
    }

    fn interaction(&mut self, received: &Received) -> Option<Interaction> {
        Some(match received {
            Received::Command(from) | Received::Autocomplete(from) => {
                self.note_install(&from.authorizing_integration_owners);
                read!(
                    self,
                    from,
                    command(&from.data, matches!(received, Received::Autocomplete(_)))
                )
            }
            Received::Component(from) => {
                self.note_install(&from.authorizing_integration_owners);
                let chosen = match &from.data.kind {
                    ComponentInteractionDataKind::StringSelect { values } => values.clone(),
                    _ => Vec::new(),
                };
                read!(
                    self,
                    from,
                    Input::Press {
                        control: from.data.custom_id.clone(),
                        chosen,
                        on: source(&from.message)
                    }
                )
            }
            Received::Modal(from) => {
                let answers = from
                    .data
                    .components
                    .iter()
                    .flat_map(|row| &row.components)
                    .filter_map(|part| match part {
                        ActionRowComponent::InputText(text) => {
                            Some((&text.custom_id, text.value.clone().unwrap_or_default()))
                        }
                        _ => None,
                    });
                let (control, on) = (
                    from.data.custom_id.clone(),
                    from.message.as_deref().map(source),
                );
                read!(
                    self,
                    from,
                    Input::Submit {
                        control,
                        values: answers.collect(),
                        on
                    }
                )
            }
            _ => return None,
        })
    }
}

/// What the bot needs in order to post its card. Send Messages has no effect in a thread.
fn posting_in(channel: Option<&PartialChannel>) -> Permissions {
    let is_thread = channel.is_some_and(|channel| {
        matches!(
            channel.kind,
            ChannelType::PublicThread | ChannelType::PrivateThread | ChannelType::NewsThread
        )
    });
    let sending = if is_thread {
        Permissions::SEND_MESSAGES_IN_THREADS
    } else {
        Permissions::SEND_MESSAGES
    };
    sending | Permissions::VIEW_CHANNEL | Permissions::EMBED_LINKS | Permissions::ATTACH_FILES
}

/// serenity is stricter than Discord about parts that we never read, and gives up the whole event over one.
fn drop_ornaments(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(drop_ornaments),
        Value::Object(fields) => {
            let is_a_user = fields.contains_key("username");
            fields.retain(|key, _| {
                !(ORNAMENTS.contains(&key.as_str()) || (is_a_user && key.ends_with("flags")))
            });
            fields.values_mut().for_each(drop_ornaments);
        }
        _ => {}
    }
}

/// Runs `work` as far as its first wait before it gets a task, so that it queues in the order of arrival.
async fn begin(work: impl Future<Output = ()> + Send + 'static) {
    let mut work = Box::pin(work);
    if std::future::poll_fn(|context| Poll::Ready(work.as_mut().poll(context)))
        .await
        .is_pending()
    {
        tokio::spawn(work);
    }
}

fn user(user: &serenity::all::User, member: Option<&Member>) -> User {
    User {
        id: UserId(user.id.get()),
        name: member
            .and_then(|member| member.nick.as_deref())
            .unwrap_or(user.display_name())
            .into(),
        is_moderator: member
            .and_then(|member| member.permissions)
            .is_some_and(|held| held.intersects(MODERATING)),
    }
}

fn source(message: &Message) -> Source {
    let is_private = message
        .flags
        .is_some_and(|flags| flags.contains(MessageFlags::EPHEMERAL));
    Source {
        message: MessageId(message.id.get()),
        is_private,
    }
}

fn command(data: &CommandData, is_being_typed: bool) -> Input {
    let (name, options) = match data
        .options
        .first()
        .map(|option| (&option.name, &option.value))
    {
        Some((subcommand, CommandDataOptionValue::SubCommand(options))) => {
            (format!("{} {subcommand}", data.name), options)
        }
        _ => (data.name.clone(), &data.options),
    };
    let text = |value: &CommandDataOptionValue| match value {
        CommandDataOptionValue::String(value)
        | CommandDataOptionValue::Autocomplete { value, .. } => Some(value.clone()),
        CommandDataOptionValue::Integer(number) => Some(number.to_string()),
        CommandDataOptionValue::Number(number) => Some(number.to_string()),
        _ => None,
    };
    let values = options
        .iter()
        .filter_map(|option| Some((&option.name, text(&option.value)?)))
        .collect();
    if is_being_typed {
        Input::Typing {
            name,
            values,
            focused: data
                .autocomplete()
                .map(|option| option.name.into())
                .unwrap_or_default(),
        }
    } else {
        Input::Command { name, values }
    }
}
