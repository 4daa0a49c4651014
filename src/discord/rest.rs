//! Sends serenity's requests, paced, and says how each failed.
//!
//! serenity builds each request and this sends it, because its own client has no timeout, and with another API URL it
//! hides how long a 429 asks to wait. No error from here holds a URL, since those hold interaction tokens.

use std::sync::Mutex;
use std::time::Duration;

use reqwest::StatusCode;
use serde_json::Value;
use serenity::all::CreateAttachment;
use serenity::http::{LightMethod, Multipart, MultipartUpload, Request, Route};
use tokio::time::Instant;

use crate::base::error::{Error, Result, refusal, refuse};
use crate::chat::message::File;
use crate::chat::{Failure, held};

const TIMEOUT: Duration = Duration::from_secs(15);
/// Discord allows 50 requests a second. Answers to interactions do not count.
const SPACING: Duration = Duration::from_millis(22);
const LONGEST_QUEUE: Duration = Duration::from_secs(5);
const LONGEST_WAIT_SECONDS: f64 = 3600.0;
const STARTING_TRIES: u32 = 4;
const WHERE_TOKENS_ARE: &str = "At https://discord.com/developers/applications, open or create your application, \
    choose Bot, then Reset Token, and copy it. Then run: DISCORD_TOKEN=your-token gatherway run";

/// The token, and the API that it is for.
#[derive(Clone)]
pub struct Login {
    pub(super) token: String,
    /// In place of Discord's own.
    pub(super) api: Option<String>,
}

impl Login {
    pub fn from_environment() -> Result<Self> {
        let read = |name| {
            std::env::var(name)
                .ok()
                .filter(|value| !value.trim().is_empty())
        };
        let typed = read("DISCORD_TOKEN")
            .ok_or_else(|| refusal!("DISCORD_TOKEN is not set. {WHERE_TOKENS_ARE}"))?;
        let token = typed
            .trim()
            .trim_matches(['"', '\''])
            .trim_start_matches("Bot ");
        if token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_graphic()) {
            refuse!(
                "DISCORD_TOKEN holds spaces or other characters that no token has. {WHERE_TOKENS_ARE}"
            );
        }
        let api = read("GATHERWAY_DISCORD_API_URL")
            .map(|url| url.trim().trim_end_matches('/').to_owned());
        let is_web = |url: &String| {
            url::Url::parse(url).is_ok_and(|url| matches!(url.scheme(), "http" | "https"))
        };
        if !api.as_ref().is_none_or(is_web) {
            refuse!(
                "GATHERWAY_DISCORD_API_URL must be a URL such as http://127.0.0.1:8080. Unset it to use Discord."
            );
        }
        Ok(Self {
            token: format!("Bot {token}"),
            api,
        })
    }

    pub(super) fn refused() -> Error {
        refusal!(
            "Discord refused the token in DISCORD_TOKEN. It may have been reset. {WHERE_TOKENS_ARE}"
        )
    }
}

pub struct Rest {
    pub login: Login,
    client: reqwest::Client,
    /// When the next request that counts against the limit may go.
    next_slot: Mutex<Instant>,
}

/// A failure, with the status and code that Discord gave, if it answered.
pub struct Rejection {
    pub failure: Failure,
    answer: Option<(StatusCode, u64)>,
}

impl From<Failure> for Rejection {
    fn from(failure: Failure) -> Self {
        Self {
            failure,
            answer: None,
        }
    }
}

impl Rest {
    pub fn new(login: Login) -> Result<Self> {
        let builder = reqwest::Client::builder()
            .timeout(TIMEOUT)
            .redirect(reqwest::redirect::Policy::none());
        let builder = if login.api.is_some() {
            builder.no_proxy()
        } else {
            builder
        };
        let client = builder
            .build()
            .map_err(|cause| Error::Fault(format!("Cannot set up HTTP: {cause}.")))?;
        Ok(Self {
            login,
            client,
            next_slot: Mutex::new(Instant::now()),
        })
    }

    pub fn client(&self) -> reqwest::Client {
        self.client.clone()
    }

    async fn wait_for_slot(&self) -> Result<(), Failure> {
        let slot = {
            let (mut next, now) = (held(&self.next_slot), Instant::now());
            let slot = now.max(*next);
            if slot - now > LONGEST_QUEUE {
                return Err(Failure::Busy(Some(slot - now)));
            }
            *next = slot + SPACING;
            slot
        };
        tokio::time::sleep_until(slot).await;
        Ok(())
    }

    pub async fn send(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
        file: Option<&File>,
    ) -> Result<Value, Rejection> {
        if !["/interactions/", "/webhooks/"]
            .iter()
            .any(|part| route.path().contains(part))
        {
            self.wait_for_slot().await?;
        }
        let json = body.map(|body| body.to_string());
        let request = match file {
            None => Request::new(route, method).body(json.map(String::into_bytes)),
            Some(File { name, bytes }) => Request::new(route, method).multipart(Some(Multipart {
                upload: MultipartUpload::Attachments(vec![CreateAttachment::bytes(
                    &bytes[..],
                    *name,
                )]),
                fields: Vec::new(),
                payload_json: json,
            })),
        };
        let request = request
            .build(&self.client, &self.login.token, self.login.api.as_deref())
            .map_err(|_| Failure::Other)?;
        let lost = |cause: reqwest::Error| {
            if cause.is_connect() {
                Failure::Busy(None)
            } else {
                Failure::Unknown
            }
        };
        let response = request.send().await.map_err(lost)?;
        let status = response.status();
        let asked = response
            .headers()
            .get("retry-after")
            .and_then(|seconds| seconds.to_str().ok()?.parse().ok());
        let answer: Value =
            serde_json::from_slice(&response.bytes().await.map_err(lost)?).unwrap_or_default();
        if status.is_success() {
            return Ok(answer);
        }
        let pause = answer["retry_after"].as_f64().or(asked);
        let pause = pause.and_then(|seconds| {
            Duration::try_from_secs_f64(seconds.min(LONGEST_WAIT_SECONDS)).ok()
        });
        if let Some(pause) = pause.filter(|_| answer["global"] == true) {
            *held(&self.next_slot) = Instant::now() + pause;
        }
        let code = answer["code"].as_u64().unwrap_or(0);
        tracing::warn!(
            status = status.as_u16(),
            code,
            "Discord did not carry out a request"
        );
        Err(Rejection {
            failure: failure(status, code, pause),
            answer: Some((status, code)),
        })
    }

    /// For what the bot cannot start without. It tries a few times, and an error is for the host.
    pub async fn insist(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
    ) -> Result<Value> {
        let mut attempt = 0;
        let rejection = loop {
            attempt += 1;
            let pause = match self.send(route, method, body.clone(), None).await {
                Ok(answer) => return Ok(answer),
                Err(rejection) if attempt == STARTING_TRIES => break rejection,
                Err(Rejection {
                    failure: Failure::Busy(pause),
                    ..
                }) => pause,
                Err(Rejection {
                    failure: Failure::Unknown,
                    ..
                }) => None,
                Err(rejection) => break rejection,
            };
            tokio::time::sleep(pause.unwrap_or(Duration::from_millis(100 << attempt))).await;
        };
        let api = self.login.api.as_deref().unwrap_or("https://discord.com");
        Err(match rejection.answer {
            Some((StatusCode::UNAUTHORIZED, _)) => Login::refused(),
            Some((status, code)) => Error::Fault(format!(
                "{api} answered {status} (code {code}). Check that the application's Installation page allows both \
                 Guild Install and User Install, or try again later."
            )),
            None => Error::Fault(format!(
                "Cannot reach {api}. Check the network, and try again."
            )),
        })
    }
}

fn failure(status: StatusCode, code: u64, pause: Option<Duration>) -> Failure {
    match (status.as_u16(), code) {
        (429 | 503, _) => Failure::Busy(pause),
        (500.., _) => Failure::Unknown,
        (_, 10062) => Failure::TooLate,
        (_, 40060) => Failure::AlreadyAcknowledged,
        (_, 50027 | 10015 | 40094) => Failure::TokenSpent,
        (_, 10008 | 10070) => Failure::MessageDeleted,
        (_, 10003 | 10004) => Failure::ChatGone,
        (_, 50007 | 50278) => Failure::TakesNoDirectMessages,
        (_, 50035 | 200000 | 240000) | (413, _) => Failure::Rejected,
        (_, 50001 | 50013 | 50083 | 160005) | (401 | 403, _) => Failure::Forbidden,
        _ => Failure::Other,
    }
}
