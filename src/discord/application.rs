//! The bot's application at Discord: logging in, registering its commands and inviting it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serenity::all::{ApplicationId, Permissions};
use serenity::http::{LightMethod, Route};

use super::login::Login;
use super::port::DiscordPort;
use super::rest::{Rest, read_answer};
use super::{gateway, registration};
use crate::base::error::{Error, Result};
use crate::chat::{Bot, Port};

/// What the invite link asks for.
const PERMISSIONS: Permissions = Permissions::VIEW_CHANNEL
    .union(Permissions::SEND_MESSAGES)
    .union(Permissions::SEND_MESSAGES_IN_THREADS)
    .union(Permissions::EMBED_LINKS)
    .union(Permissions::ATTACH_FILES)
    .union(Permissions::CREATE_EVENTS);

pub const ENDPOINT_URL_ADVICE: &str = "The application has an Interactions Endpoint URL, so Discord sends every command and press \
    there and none to this bot. Clear it under General Information at https://discord.com/developers/applications.";

/// An application whose token Discord has accepted.
pub struct Discord {
    rest: Arc<Rest>,
    application_id: ApplicationId,
    pub name: String,
}

impl Discord {
    pub async fn log_in(login: Login) -> Result<Self> {
        let rest = Rest::new(login)?;
        let about = rest
            .send_with_retries(Route::Oauth2ApplicationCurrent, LightMethod::Get, None)
            .await?;
        Ok(Self {
            rest: Arc::new(rest),
            application_id: read_answer(about["id"].clone())?,
            name: about["name"].as_str().unwrap_or_default().into(),
        })
    }

    /// While it has one, no interaction comes over the gateway. `None` if Discord does not say.
    pub async fn has_endpoint_url(&self) -> Option<bool> {
        let about = self.rest.get("applications/@me").await.ok()?;
        let url = about["interactions_endpoint_url"].as_str();
        Some(url.is_some_and(|url| !url.is_empty()))
    }

    pub async fn register_commands(&self) -> Result<()> {
        let route = Route::Commands {
            application_id: self.application_id,
        };
        let commands = registration::commands();
        self.rest
            .send_with_retries(route, LightMethod::Put, Some(commands))
            .await?;
        Ok(())
    }

    /// The link that adds the bot to a server.
    pub fn server_invite_link(&self) -> String {
        let link = self.authorization_link();
        let permissions = PERMISSIONS.bits();
        format!("{link}&scope=bot+applications.commands&permissions={permissions}")
    }

    /// The link that adds the bot to one's own account, for group DMs.
    pub fn account_invite_link(&self) -> String {
        let link = self.authorization_link();
        format!("{link}&scope=applications.commands&integration_type=1")
    }

    fn authorization_link(&self) -> String {
        let id = self.application_id;
        format!("https://discord.com/oauth2/authorize?client_id={id}")
    }

    pub fn port(&self) -> Arc<dyn Port> {
        Arc::new(DiscordPort {
            rest: self.rest.clone(),
            application_id: self.application_id,
        })
    }

    /// Hands every interaction to `bot`, and reconnects for as long as the token is accepted.
    pub async fn listen(&self, bot: &Arc<Bot>, is_connected: &AtomicBool) -> Error {
        gateway::supervise(&self.rest, bot, is_connected).await
    }
}
