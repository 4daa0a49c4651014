//! Reads serenity's interactions as the chat layer's own.

use std::collections::HashSet;

use serenity::all::{
    ActionRowComponent, AuthorizingIntegrationOwner, ChannelId, ChannelType, CommandData,
    CommandDataOption, CommandDataOptionValue, CommandInteraction, ComponentInteraction,
    ComponentInteractionDataKind, GuildId, Interaction as DiscordInteraction, InteractionId,
    Member, Message, MessageFlags, ModalInteraction, PartialChannel, Permissions,
    User as DiscordUser,
};

use crate::chat::{Input, Interaction, MessageId, ReplyToken, Source, User, Values};
use crate::outing::{Chat, ChatId, ServerId, UserId};

/// Any one of these makes a moderator.
const MODERATING: Permissions = Permissions::ADMINISTRATOR
    .union(Permissions::MANAGE_GUILD)
    .union(Permissions::MANAGE_MESSAGES)
    .union(Permissions::MANAGE_EVENTS);

/// `servers` are those that the bot itself is in. `None` for a kind that the bot does not answer.
pub fn interaction(
    received: &DiscordInteraction,
    servers: &HashSet<GuildId>,
) -> Option<Interaction> {
    let interaction = match received {
        DiscordInteraction::Command(from) => {
            CommonFields::of_command(from).with_input(command(&from.data), servers)
        }
        DiscordInteraction::Autocomplete(from) => {
            CommonFields::of_command(from).with_input(typing(&from.data), servers)
        }
        DiscordInteraction::Component(from) => {
            CommonFields::of_component(from).with_input(press(from), servers)
        }
        DiscordInteraction::Modal(from) => {
            CommonFields::of_modal(from).with_input(submission(from), servers)
        }
        _ => return None,
    };
    Some(interaction)
}

/// The servers that an interaction shows to have installed the bot.
pub fn installing_servers(received: &DiscordInteraction) -> Vec<GuildId> {
    let owners = match received {
        DiscordInteraction::Command(from) | DiscordInteraction::Autocomplete(from) => {
            &from.authorizing_integration_owners
        }
        DiscordInteraction::Component(from) => &from.authorizing_integration_owners,
        _ => return Vec::new(),
    };
    let mut servers = Vec::new();
    for owner in &owners.0 {
        if let AuthorizingIntegrationOwner::GuildInstall(Some(server)) = owner {
            servers.push(*server);
        }
    }
    servers
}

/// What every kind of interaction has. serenity gives the kinds no type in common.
struct CommonFields<'a> {
    id: InteractionId,
    token: &'a str,
    locale: &'a str,
    guild_id: Option<GuildId>,
    channel_id: ChannelId,
    channel: Option<&'a PartialChannel>,
    app_permissions: Option<Permissions>,
    user: &'a DiscordUser,
    member: Option<&'a Member>,
}

impl<'a> CommonFields<'a> {
    fn of_command(from: &'a CommandInteraction) -> Self {
        Self {
            id: from.id,
            token: &from.token,
            locale: &from.locale,
            guild_id: from.guild_id,
            channel_id: from.channel_id,
            channel: from.channel.as_ref(),
            app_permissions: from.app_permissions,
            user: &from.user,
            member: from.member.as_deref(),
        }
    }

    fn of_component(from: &'a ComponentInteraction) -> Self {
        Self {
            id: from.id,
            token: &from.token,
            locale: &from.locale,
            guild_id: from.guild_id,
            channel_id: from.channel_id,
            channel: from.channel.as_ref(),
            app_permissions: from.app_permissions,
            user: &from.user,
            member: from.member.as_ref(),
        }
    }

    fn of_modal(from: &'a ModalInteraction) -> Self {
        Self {
            id: from.id,
            token: &from.token,
            locale: &from.locale,
            guild_id: from.guild_id,
            channel_id: from.channel_id,
            channel: from.channel.as_ref(),
            app_permissions: from.app_permissions,
            user: &from.user,
            member: from.member.as_ref(),
        }
    }

    fn with_input(&self, input: Input, servers: &HashSet<GuildId>) -> Interaction {
        let is_bot_in_server = self.guild_id.is_some_and(|id| servers.contains(&id));
        let is_bot_outside_server = self.guild_id.is_some() && !is_bot_in_server;
        let bot_permissions = if is_bot_in_server {
            self.app_permissions.unwrap_or_default()
        } else {
            Permissions::empty()
        };
        let bars_external_apps = self
            .member_permissions()
            .is_some_and(|held| !held.contains(Permissions::USE_EXTERNAL_APPS));
        Interaction {
            id: self.id.get(),
            token: ReplyToken(self.token.into()),
            chat: Chat {
                id: ChatId(self.channel_id.get()),
                server: self.guild_id.map(|id| ServerId(id.get())),
                can_post: bot_permissions.contains(needed_to_post(self.channel)),
            },
            user: self.user(),
            locale: Some(self.locale.into()),
            may_make_events: bot_permissions.contains(Permissions::CREATE_EVENTS),
            is_hushed: is_bot_outside_server && bars_external_apps,
            input,
        }
    }

    fn user(&self) -> User {
        let nickname = self.member.and_then(|member| member.nick.as_deref());
        let permissions = self.member_permissions().unwrap_or_default();
        User {
            id: UserId(self.user.id.get()),
            name: nickname.unwrap_or(self.user.display_name()).into(),
            is_moderator: permissions.intersects(MODERATING),
        }
    }

    fn member_permissions(&self) -> Option<Permissions> {
        self.member?.permissions
    }
}

/// What the bot needs in order to post its card. Send Messages has no effect in a thread.
fn needed_to_post(channel: Option<&PartialChannel>) -> Permissions {
    let sending = if channel.is_some_and(is_thread) {
        Permissions::SEND_MESSAGES_IN_THREADS
    } else {
        Permissions::SEND_MESSAGES
    };
    sending | Permissions::VIEW_CHANNEL | Permissions::EMBED_LINKS | Permissions::ATTACH_FILES
}

fn is_thread(channel: &PartialChannel) -> bool {
    matches!(
        channel.kind,
        ChannelType::PublicThread | ChannelType::PrivateThread | ChannelType::NewsThread
    )
}

fn command(data: &CommandData) -> Input {
    Input::Command {
        name: full_name(data),
        values: option_values(data),
    }
}

fn typing(data: &CommandData) -> Input {
    let focused = data.autocomplete().map_or("", |option| option.name);
    Input::Typing {
        name: full_name(data),
        values: option_values(data),
        focused: focused.into(),
    }
}

fn press(from: &ComponentInteraction) -> Input {
    let chosen = match &from.data.kind {
        ComponentInteractionDataKind::StringSelect { values } => values.clone(),
        _ => Vec::new(),
    };
    Input::Press {
        control: from.data.custom_id.clone(),
        chosen,
        on: source(&from.message),
    }
}

fn submission(from: &ModalInteraction) -> Input {
    let mut answers = Vec::new();
    for row in &from.data.components {
        for component in &row.components {
            if let ActionRowComponent::InputText(field) = component {
                let answer = field.value.as_deref().unwrap_or_default();
                answers.push((&field.custom_id, answer));
            }
        }
    }
    Input::Submit {
        control: from.data.custom_id.clone(),
        values: Values::from_iter(answers),
        on: from.message.as_deref().map(source),
    }
}

fn source(message: &Message) -> Source {
    let flags = message.flags.unwrap_or_default();
    Source {
        message: MessageId(message.id.get()),
        is_private: flags.contains(MessageFlags::EPHEMERAL),
    }
}

/// Discord sends a subcommand as its command's only option.
struct InvokedSubcommand<'a> {
    name: &'a str,
    options: &'a [CommandDataOption],
}

fn subcommand(data: &CommandData) -> Option<InvokedSubcommand<'_>> {
    let first = data.options.first()?;
    let CommandDataOptionValue::SubCommand(options) = &first.value else {
        return None;
    };
    Some(InvokedSubcommand {
        name: &first.name,
        options,
    })
}

/// Such as `outing new`.
fn full_name(data: &CommandData) -> String {
    match subcommand(data) {
        Some(subcommand) => format!("{} {}", data.name, subcommand.name),
        None => data.name.clone(),
    }
}

fn option_values(data: &CommandData) -> Values {
    let options = match subcommand(data) {
        Some(subcommand) => subcommand.options,
        None => &data.options,
    };
    options
        .iter()
        .filter_map(|option| Some((&option.name, as_text(&option.value)?)))
        .collect()
}

fn as_text(value: &CommandDataOptionValue) -> Option<String> {
    match value {
        CommandDataOptionValue::String(value)
        | CommandDataOptionValue::Autocomplete { value, .. } => Some(value.clone()),
        CommandDataOptionValue::Integer(number) => Some(number.to_string()),
        CommandDataOptionValue::Number(number) => Some(number.to_string()),
        _ => None,
    }
}
