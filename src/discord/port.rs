//! Carries out the chat layer's calls, each on its route.

use std::num::NonZeroU64;
use std::pin::Pin;

use serde_json::{Value, json};
use serenity::http::LightMethod::{Delete, Patch, Post};
use serenity::http::{LightMethod, Route};

use super::{Discord, outgoing};
use crate::chat::message::{File, Message};
use crate::chat::{Call, Failure, Port};

/// serenity's ids cannot be zero.
fn id<T: From<NonZeroU64>>(number: u64) -> Result<T, Failure> {
    NonZeroU64::new(number).map(T::from).ok_or(Failure::Other)
}

impl Port for Discord {
    fn call<'a>(
        &'a self,
        call: Call<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<u64, Failure>> + Send + 'a>> {
        Box::pin(self.carry_out(call))
    }
}

impl Discord {
    async fn request(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
        file: Option<&File>,
    ) -> Result<u64, Failure> {
        let answer = self
            .rest
            .send(route, method, body, file)
            .await
            .map_err(|rejection| rejection.failure)?;
        Ok(answer["id"]
            .as_str()
            .and_then(|id| id.parse().ok())
            .unwrap_or(0))
    }

    async fn edit(&self, route: Route<'_>, message: &Message) -> Result<u64, Failure> {
        self.request(
            route,
            Patch,
            Some(outgoing::message(message)),
            message.file.as_ref(),
        )
        .await
    }

    async fn post(&self, channel: u64, nonce: u64, message: &Message) -> Result<u64, Failure> {
        let mut body = outgoing::message(message);
        (body["nonce"], body["enforce_nonce"]) = (nonce.to_string().into(), true.into());
        self.request(
            Route::ChannelMessages {
                channel_id: id(channel)?,
            },
            Post,
            Some(body),
            message.file.as_ref(),
        )
        .await
    }

    async fn carry_out(&self, call: Call<'_>) -> Result<u64, Failure> {
        let application_id = self.application;
        match call {
            Call::Acknowledge {
                id: interaction,
                token,
                with,
            } => {
                let route = Route::InteractionResponse {
                    interaction_id: id(interaction)?,
                    token: &token.0,
                };
                self.request(route, Post, Some(outgoing::acknowledgement(with)), None)
                    .await
            }
            Call::EditAnswer {
                token,
                follow_up: None,
                message,
            } => {
                self.edit(
                    Route::WebhookOriginalInteractionResponse {
                        application_id,
                        token: &token.0,
                    },
                    message,
                )
                .await
            }
            Call::EditAnswer {
                token,
                follow_up: Some(sent),
                message,
            } => {
                self.edit(
                    Route::WebhookFollowupMessage {
                        application_id,
                        token: &token.0,
                        message_id: id(sent.0)?,
                    },
                    message,
                )
                .await
            }
            Call::FollowUp {
                token,
                is_private,
                message,
            } => {
                let route = Route::WebhookFollowupMessages {
                    application_id,
                    token: &token.0,
                };
                self.request(
                    route,
                    Post,
                    Some(outgoing::shown(message, is_private)),
                    message.file.as_ref(),
                )
                .await
            }
            Call::Post {
                chat,
                nonce,
                message,
            } => self.post(chat.0, nonce, message).await,
            Call::Edit {
                chat,
                id: sent,
                message,
            } => {
                self.edit(
                    Route::ChannelMessage {
                        channel_id: id(chat.0)?,
                        message_id: id(sent.0)?,
                    },
                    message,
                )
                .await
            }
            Call::Direct {
                user,
                nonce,
                message,
            } => {
                let recipient = json!({"recipient_id": user.0.to_string()});
                self.post(
                    self.request(Route::UserMeDmChannels, Post, Some(recipient), None)
                        .await?,
                    nonce,
                    message,
                )
                .await
            }
            Call::Event {
                server,
                id: event,
                details,
            } => {
                let (guild_id, body) = (id(server.0)?, details.map(outgoing::event));
                let (route, method) = match event {
                    None => (Route::GuildScheduledEvents { guild_id }, Post),
                    Some(event) => (
                        Route::GuildScheduledEvent {
                            guild_id,
                            event_id: id(event)?,
                        },
                        if body.is_some() { Patch } else { Delete },
                    ),
                };
                self.request(route, method, body, None).await
            }
        }
    }
}
