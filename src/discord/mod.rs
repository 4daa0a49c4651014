//! The adapter for Discord: serenity's gateway in, its REST routes out. Knows nothing of SQL or planning.

mod gateway;
mod incoming;
mod outgoing;
mod port;
mod registration;
mod rest;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serenity::all::{ApplicationId, Permissions};
use serenity::http::{LightMethod, Route};

use self::rest::Rest;
use crate::base::error::{Error, Result};
use crate::chat::{Bot, Port};

/// What the invite link asks for.
const PERMISSIONS: Permissions = Permissions::VIEW_CHANNEL
    .union(Permissions::SEND_MESSAGES)
    .union(Permissions::SEND_MESSAGES_IN_THREADS)
    .union(Permissions::EMBED_LINKS)
    .union(Permissions::ATTACH_FILES)
    .union(Permissions::CREATE_EVENTS);

pub use self::rest::Login;

/// An application whose token Discord has accepted.
pub struct Discord {
    rest: Rest,
    application: ApplicationId,
    pub name: String,
}

impl Discord {
    pub async fn log_in(login: Login) -> Result<Arc<Self>> {
        let rest = Rest::new(login)?;
        let about = rest
            .insist(Route::Oauth2ApplicationCurrent, LightMethod::Get, None)
            .await?;
        let application = serde_json::from_value(about["id"].clone()).map_err(|_| not_discord())?;
        Ok(Arc::new(Self {
            rest,
            application,
            name: about["name"].as_str().unwrap_or_default().into(),
        }))
    }

    pub async fn register_commands(&self) -> Result<()> {
        let route = Route::Commands {
            application_id: self.application,
        };
        self.rest
            .insist(route, LightMethod::Put, Some(registration::commands()))
            .await
            .map(drop)
    }

    /// The links that add the bot to a server, and to one's own account for group DMs.
    pub fn invite_links(&self) -> [String; 2] {
        let base = format!(
            "https://discord.com/oauth2/authorize?client_id={}",
            self.application
        );
        [
            format!(
                "{base}&scope=bot+applications.commands&permissions={}",
                PERMISSIONS.bits()
            ),
            format!("{base}&scope=applications.commands&integration_type=1"),
        ]
    }

    pub fn port(self: &Arc<Self>) -> Arc<dyn Port> {
        self.clone()
    }

    /// Hands every interaction to `bot`, and reconnects for as long as the token is accepted.
    pub async fn listen(&self, bot: &Arc<Bot>, is_connected: &AtomicBool) -> Error {
        gateway::supervise(&self.rest, bot, is_connected).await
    }
}

fn not_discord() -> Error {
    Error::Fault(
        "The answer was not Discord's. Check GATHERWAY_DISCORD_API_URL and any proxy.".into(),
    )
}
