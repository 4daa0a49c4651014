//! Sends serenity's requests, paced, and says how each failed.
//!
//! serenity builds each request and this sends it, because its own client has no timeout, and with
//! another API URL it hides how long a 429 asks to wait. No error from here holds a URL, since
//! those hold interaction tokens.

use std::sync::Mutex;
use std::time::Duration;

use reqwest::header::{AUTHORIZATION, USER_AGENT};
use reqwest::redirect::Policy;
use reqwest::{Client, Response, StatusCode};
use serde::de::DeserializeOwned;
use serde_json::Value;
use serenity::all::CreateAttachment;
use serenity::http::{LightMethod, Multipart, MultipartUpload, Request, Route};
use tokio::time::Instant;

use super::login::{Login, token_refused};
use super::rate_limits::{LimitedRoute, RateLimits};
use crate::base::error::{Error, Result};
use crate::chat::message::Attachment;
use crate::chat::{Failure, held};

const API_ROOT: &str = "https://discord.com/api/v10/";
/// Discord does not say how long to wait after direct messages were opened too fast.
const DIRECT_MESSAGE_PAUSE: Duration = Duration::from_secs(6);
const TIMEOUT: Duration = Duration::from_secs(15);
/// Discord allows 50 requests a second.
const SPACING: Duration = Duration::from_millis(22);
const LONGEST_QUEUE: Duration = Duration::from_secs(5);
const LONGEST_PAUSE: Duration = Duration::from_secs(3600);
const MOST_ATTEMPTS: u32 = 4;
/// It doubles with each attempt.
const FIRST_BACK_OFF: Duration = Duration::from_millis(200);

pub struct Rest {
    pub login: Login,
    client: Client,
    /// When the next request that counts against the limit may go.
    next_slot: Mutex<Instant>,
    limits: Mutex<RateLimits>,
}

/// Why a request was not carried out.
pub struct RestError {
    pub failure: Failure,
    /// Absent if Discord did not answer.
    answer: Option<ErrorAnswer>,
}

#[derive(Clone, Copy)]
struct ErrorAnswer {
    status: StatusCode,
    /// Discord's own number for the error, or 0.
    code: u64,
}

impl From<Failure> for RestError {
    fn from(failure: Failure) -> Self {
        Self {
            failure,
            answer: None,
        }
    }
}

impl From<reqwest::Error> for RestError {
    fn from(cause: reqwest::Error) -> Self {
        // Only a request that never left is known not to have been carried out.
        if cause.is_connect() {
            Failure::Busy(None).into()
        } else {
            Failure::Unknown.into()
        }
    }
}

impl Rest {
    pub fn new(login: Login) -> Result<Self> {
        let mut builder = Client::builder().timeout(TIMEOUT).redirect(Policy::none());
        if login.api_url.is_some() {
            builder = builder.no_proxy();
        }
        let client = builder
            .build()
            .map_err(|cause| Error::Fault(format!("Cannot set up HTTP: {cause}.")))?;
        Ok(Self {
            login,
            client,
            next_slot: Mutex::new(Instant::now()),
            limits: Mutex::default(),
        })
    }

    pub fn client(&self) -> Client {
        self.client.clone()
    }

    pub async fn send(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
        file: Option<&Attachment>,
    ) -> Result<Value, RestError> {
        let path = route.path();
        let limited = LimitedRoute::new(
            method.reqwest_method().as_str(),
            path.trim_start_matches(API_ROOT),
        );
        self.wait_for_allowance(&limited).await?;
        if counts_against_limit(route) {
            let slot = self.reserve_slot()?;
            tokio::time::sleep_until(slot).await;
        }
        let api_url = self.login.api_url.as_deref();
        let request = with_contents(Request::new(route, method), body, file)
            .build(&self.client, &self.login.token, api_url)
            .map_err(|_| Failure::Other)?;
        let response = request.send().await?;
        held(&self.limits).learn(&limited, response.headers(), Instant::now());
        self.read_response(response).await
    }

    /// For a route that serenity lacks. `path` is what follows the API's version.
    pub async fn get(&self, path: &str) -> Result<Value, RestError> {
        let url = format!("{}/api/v10/{path}", self.api_url().trim_end_matches('/'));
        let request = self
            .client
            .get(url)
            .header(AUTHORIZATION, &self.login.token)
            .header(USER_AGENT, serenity::constants::USER_AGENT);
        self.read_response(request.send().await?).await
    }

    fn api_url(&self) -> &str {
        self.login
            .api_url
            .as_deref()
            .unwrap_or("https://discord.com")
    }

    async fn wait_for_allowance(&self, route: &LimitedRoute) -> Result<(), Failure> {
        loop {
            let now = Instant::now();
            let Err(resets_at) = held(&self.limits).take(route, now) else {
                return Ok(());
            };
            if resets_at - now > LONGEST_QUEUE {
                return Err(Failure::Busy(Some(resets_at - now)));
            }
            tokio::time::sleep_until(resets_at).await;
        }
    }

    /// For what the bot cannot start without. An error is worded for the host.
    pub async fn send_with_retries(
        &self,
        route: Route<'_>,
        method: LightMethod,
        body: Option<Value>,
    ) -> Result<Value> {
        let mut attempts = 0;
        let mut back_off = FIRST_BACK_OFF;
        loop {
            let error = match self.send(route, method, body.clone(), None).await {
                Ok(answer) => return Ok(answer),
                Err(error) => error,
            };
            attempts += 1;
            let pause = match error.failure {
                Failure::Busy(Some(pause)) => pause,
                Failure::Busy(None) | Failure::Unknown => back_off,
                _ => return Err(self.error_for_host(&error)),
            };
            if attempts == MOST_ATTEMPTS {
                return Err(self.error_for_host(&error));
            }
            tokio::time::sleep(pause).await;
            back_off *= 2;
        }
    }

    /// The moment at which one more request may go.
    fn reserve_slot(&self) -> Result<Instant, Failure> {
        let mut next_slot = held(&self.next_slot);
        let now = Instant::now();
        let slot = now.max(*next_slot);
        let wait = slot - now;
        if wait > LONGEST_QUEUE {
            return Err(Failure::Busy(Some(wait)));
        }
        *next_slot = slot + SPACING;
        Ok(slot)
    }

    async fn read_response(&self, response: Response) -> Result<Value, RestError> {
        let status = response.status();
        let pause_in_header = retry_after(&response);
        let bytes = response.bytes().await?;
        let body: Value = serde_json::from_slice(&bytes).unwrap_or_default();
        if status.is_success() {
            return Ok(body);
        }
        let asked_pause = body["retry_after"].as_f64().or(pause_in_header);
        let pause = asked_pause.and_then(capped_pause);
        if let Some(pause) = pause
            && body["global"] == true
        {
            *held(&self.next_slot) = Instant::now() + pause;
        }
        let code = body["code"].as_u64().unwrap_or(0);
        tracing::warn!(
            status = status.as_u16(),
            code,
            "Discord did not carry out a request"
        );
        let answer = ErrorAnswer { status, code };
        Err(RestError {
            failure: answer.failure(pause),
            answer: Some(answer),
        })
    }

    fn error_for_host(&self, error: &RestError) -> Error {
        let api_url = self.api_url();
        let Some(ErrorAnswer { status, code }) = error.answer else {
            return Error::Fault(format!(
                "Cannot reach {api_url}. Check the network, and try again."
            ));
        };
        if status == StatusCode::UNAUTHORIZED {
            return token_refused();
        }
        Error::Fault(format!(
            "{api_url} answered {status} (code {code}). Check that the application's Installation \
             page allows both Guild Install and User Install, or try again later."
        ))
    }
}

impl ErrorAnswer {
    fn failure(self, pause: Option<Duration>) -> Failure {
        match (self.status.as_u16(), self.code) {
            (429 | 503, _) => Failure::Busy(pause),
            (500.., _) => Failure::Unknown,
            (_, 40003) => Failure::Busy(pause.or(Some(DIRECT_MESSAGE_PAUSE))),
            (_, 30038) => Failure::TooManyEvents,
            (_, 180000) => Failure::EventFinished,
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
}

/// Reads a successful answer, or a part of one. An error is worded for the host.
pub fn read_answer<T: DeserializeOwned>(answer: Value) -> Result<T> {
    serde_json::from_value(answer).map_err(|_| {
        Error::Fault(
            "The answer was not Discord's. Check GATHERWAY_DISCORD_API_URL and any proxy.".into(),
        )
    })
}

/// Answers to interactions do not count.
fn counts_against_limit(route: Route<'_>) -> bool {
    let path = route.path();
    !path.contains("/interactions/") && !path.contains("/webhooks/")
}

fn with_contents<'a>(
    request: Request<'a>,
    body: Option<Value>,
    file: Option<&Attachment>,
) -> Request<'a> {
    let json = body.map(|body| body.to_string());
    let Some(file) = file else {
        return request.body(json.map(String::into_bytes));
    };
    let attachment = CreateAttachment::bytes(file.bytes.as_slice(), file.name);
    request.multipart(Some(Multipart {
        upload: MultipartUpload::Attachments(vec![attachment]),
        fields: Vec::new(),
        payload_json: json,
    }))
}

/// In seconds.
fn retry_after(response: &Response) -> Option<f64> {
    let header = response.headers().get("retry-after")?;
    header.to_str().ok()?.parse().ok()
}

fn capped_pause(seconds: f64) -> Option<Duration> {
    Duration::try_from_secs_f64(seconds.min(LONGEST_PAUSE.as_secs_f64())).ok()
}
