//! Carries out the chat layer's calls, each on its route.

use std::num::NonZeroU64;
use std::pin::Pin;
use std::sync::Arc;

use serde_json::{Value, json};
use serenity::all::{ApplicationId, MessageFlags};
use serenity::http::LightMethod::{Delete, Patch, Post};
use serenity::http::{LightMethod, Route};

use super::outgoing;
use super::rest::Rest;
use crate::chat::message::{Attachment, Message};
use crate::chat::{Acknowledgement, Call, Failure, MessageId, Port, ReplyToken, ServerEvent};
use crate::outing::{ChatId, ServerId, UserId};

pub struct DiscordPort {
    pub rest: Arc<Rest>,
    pub application_id: ApplicationId,
}

impl Port for DiscordPort {
    fn call<'a>(
        &'a self,
        call: Call<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<u64, Failure>> + Send + 'a>> {
        Box::pin(self.carry_out(call))
    }
}

impl DiscordPort {
    async fn carry_out(&self, call: Call<'_>) -> Result<u64, Failure> {
        match call {
            Call::Acknowledge { id, token, with } => self.acknowledge(id, token, with).await,
            Call::EditAnswer {
                token,
                follow_up,
                message,
            } => self.edit_answer(token, follow_up, message).await,
            Call::PublicAnswer { token, message } => self.answer_in_public(token, message).await,
            Call::FollowUp {
                token,
                is_private,
                message,
            } => self.follow_up(token, is_private, message).await,
            Call::Post {
                chat,
                nonce,
                message,
            } => self.post(chat, nonce, message).await,
            Call::Edit { chat, id, message } => self.edit_post(chat, id, message).await,
            Call::Direct {
                user,
                nonce,
                message,
            } => {
                let chat = self.open_direct_chat(user).await?;
                self.post(chat, nonce, message).await
            }
            Call::Event {
                server,
                id,
                details,
            } => self.set_event(server, id, details).await,
        }
    }

    async fn acknowledge(
        &self,
        interaction: u64,
        token: &ReplyToken,
        with: &Acknowledgement,
    ) -> Result<u64, Failure> {
        let route = Route::InteractionResponse {
            interaction_id: discord_id(interaction)?,
            token: &token.0,
        };
        let body = outgoing::acknowledgement(with);
        self.send(route, Post, Some(body), None).await
    }

    async fn edit_answer(
        &self,
        token: &ReplyToken,
        follow_up: Option<MessageId>,
        message: &Message,
    ) -> Result<u64, Failure> {
        let route = match follow_up {
            None => Route::WebhookOriginalInteractionResponse {
                application_id: self.application_id,
                token: &token.0,
            },
            Some(follow_up) => Route::WebhookFollowupMessage {
                application_id: self.application_id,
                token: &token.0,
                message_id: discord_id(follow_up.0)?,
            },
        };
        self.edit(route, message).await
    }

    async fn answer_in_public(
        &self,
        token: &ReplyToken,
        message: &Message,
    ) -> Result<u64, Failure> {
        let route = Route::WebhookOriginalInteractionResponse {
            application_id: self.application_id,
            token: &token.0,
        };
        self.send_in_public(
            route,
            Patch,
            outgoing::message(message),
            message.file.as_ref(),
        )
        .await
    }

    async fn follow_up(
        &self,
        token: &ReplyToken,
        is_private: bool,
        message: &Message,
    ) -> Result<u64, Failure> {
        let route = Route::WebhookFollowupMessages {
            application_id: self.application_id,
            token: &token.0,
        };
        let body = outgoing::answer(message, is_private);
        let file = message.file.as_ref();
        if is_private {
            self.send(route, Post, Some(body), file).await
        } else {
            self.send_in_public(route, Post, body, file).await
        }
    }

    async fn post(&self, chat: ChatId, nonce: u64, message: &Message) -> Result<u64, Failure> {
        let route = Route::ChannelMessages {
            channel_id: discord_id(chat.0)?,
        };
        let body = outgoing::post(message, nonce);
        let file = message.file.as_ref();
        self.send(route, Post, Some(body), file).await
    }

    async fn edit_post(
        &self,
        chat: ChatId,
        id: MessageId,
        message: &Message,
    ) -> Result<u64, Failure> {
        let route = Route::ChannelMessage {
            channel_id: discord_id(chat.0)?,
            message_id: discord_id(id.0)?,
        };
        self.edit(route, message).await
    }

    async fn edit(&self, route: Route<'_>, message: &Message) -> Result<u64, Failure> {
        let body = outgoing::message(message);
        let file = message.file.as_ref();
        self.send(route, Patch, Some(body), file).await
    }

    async fn open_direct_chat(&self, user: UserId) -> Result<ChatId, Failure> {
        let route = Route::UserMeDmChannels;
        let body = json!({"recipient_id": user.0.to_string()});
        let id = self.send(route, Post, Some(body), None).await?;
        Ok(ChatId(id))
    }

    async fn set_event(
        &self,
        server: ServerId,
        id: Option<u64>,
        details: Option<&ServerEvent>,
    ) -> Result<u64, Failure> {
        let guild_id = discord_id(server.0)?;
        let body = details.map(outgoing::event);
        let Some(id) = id else {
            let route = Route::GuildScheduledEvents { guild_id };
            return self.send(route, Post, body, None).await;
        };
        let route = Route::GuildScheduledEvent {
            guild_id,
            event_id: discord_id(id)?,
        };
        let method = if body.is_some() { Patch } else { Delete };
        self.send(route, method, body, None).await
    }

    /// Returns the id in the answer, or 0 if there is none.
    async fn send(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
        file: Option<&Attachment>,
    ) -> Result<u64, Failure> {
        let outcome = self.rest.send(route, method, body, file).await;
        let answer = outcome.map_err(|error| error.failure)?;
        Ok(id_in(&answer))
    }

    /// Discord makes the answers to someone who lacks Use External Apps private, with no error.
    async fn send_in_public(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Value,
        file: Option<&Attachment>,
    ) -> Result<u64, Failure> {
        let outcome = self.rest.send(route, method, Some(body), file).await;
        let posted = outcome.map_err(|error| error.failure)?;
        let flags = MessageFlags::from_bits_truncate(posted["flags"].as_u64().unwrap_or(0));
        if flags.contains(MessageFlags::EPHEMERAL) {
            return Err(Failure::TokenSpent);
        }
        Ok(id_in(&posted))
    }
}

fn id_in(answer: &Value) -> u64 {
    let id = answer["id"].as_str().and_then(|id| id.parse().ok());
    id.unwrap_or(0)
}

/// serenity's ids cannot be zero.
fn discord_id<T: From<NonZeroU64>>(number: u64) -> Result<T, Failure> {
    NonZeroU64::new(number).map(T::from).ok_or(Failure::Other)
}
