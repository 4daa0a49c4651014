//! The bot's token and the API that it is for, as the host's environment gives them.

use url::Url;

use crate::base::error::{Error, Result, refusal, refuse};

const WHERE_TOKENS_ARE: &str = "At https://discord.com/developers/applications, open or create \
    your application, choose Bot, then Reset Token, and copy it. \
    Then run: DISCORD_TOKEN=your-token gatherway run";

#[derive(Clone)]
pub struct Login {
    /// As the `Authorization` header takes it.
    pub(super) token: String,
    /// In place of Discord's own.
    pub(super) api_url: Option<String>,
}

impl Login {
    pub fn from_environment() -> Result<Self> {
        Ok(Self {
            token: read_token()?,
            api_url: read_api_url()?,
        })
    }
}

pub fn token_refused() -> Error {
    refusal!(
        "Discord refused the token in DISCORD_TOKEN. It may have been reset. {WHERE_TOKENS_ARE}"
    )
}

fn read_token() -> Result<String> {
    let Some(typed) = variable("DISCORD_TOKEN") else {
        refuse!("DISCORD_TOKEN is not set. {WHERE_TOKENS_ARE}");
    };
    let token = typed.trim_matches(['"', '\'']).trim_start_matches("Bot ");
    if token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_graphic()) {
        refuse!(
            "DISCORD_TOKEN holds spaces or other characters that no token has. {WHERE_TOKENS_ARE}"
        );
    }
    Ok(format!("Bot {token}"))
}

fn read_api_url() -> Result<Option<String>> {
    let Some(typed) = variable("GATHERWAY_DISCORD_API_URL") else {
        return Ok(None);
    };
    let url = typed.trim_end_matches('/');
    let is_web = Url::parse(url).is_ok_and(|url| matches!(url.scheme(), "http" | "https"));
    if !is_web {
        refuse!(
            "GATHERWAY_DISCORD_API_URL must be a URL such as http://127.0.0.1:8080. \
             Unset it to use Discord."
        );
    }
    Ok(Some(url.into()))
}

/// An environment variable, trimmed. `None` if it is unset or blank.
fn variable(name: &str) -> Option<String> {
    let value = std::env::var(name).ok()?;
    let value = value.trim();
    (!value.is_empty()).then(|| value.into())
}
