//! Serves `/healthz` and `/metrics`.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::Router;
use axum::extract::State;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use tokio::net::TcpListener;

use crate::base::error::{Error, Result};
use crate::chat::Bot;

/// What is known of the bot's link with Discord.
#[derive(Default)]
pub struct LinkStatus {
    pub is_connected: AtomicBool,
    pub has_endpoint_url: AtomicBool,
}

pub struct Monitor {
    listener: TcpListener,
}

impl Monitor {
    /// `None` if the setting is empty. A port alone is on loopback.
    pub fn address(setting: &str) -> Result<Option<SocketAddr>> {
        if setting.is_empty() {
            return Ok(None);
        }
        if let Ok(port) = setting.parse::<u16>() {
            return Ok(Some(SocketAddr::from((Ipv4Addr::LOCALHOST, port))));
        }
        match setting.parse() {
            Ok(address) => Ok(Some(address)),
            Err(_) => Err(Error::Fault(
                "hosting.monitor in config.toml is not valid. Give a port, such as \"9464\", or \
                 \"ADDRESS:PORT\"."
                    .into(),
            )),
        }
    }

    pub async fn bind(setting: &str) -> Result<Option<Self>> {
        let Some(address) = Self::address(setting)? else {
            return Ok(None);
        };
        match Self::listen_on(address).await {
            Ok(monitor) => Ok(Some(monitor)),
            Err(cause) => Err(Error::Fault(format!(
                "Cannot listen on {address}: {cause}. Change hosting.monitor in config.toml."
            ))),
        }
    }

    async fn listen_on(address: SocketAddr) -> io::Result<Self> {
        let listener = TcpListener::bind(address).await?;
        let bound = listener.local_addr()?;
        tracing::info!("serving /healthz and /metrics on http://{bound}");
        Ok(Self { listener })
    }

    pub(super) async fn serve(self, bot: Arc<Bot>, link: Arc<LinkStatus>) {
        let app = Router::new()
            .route("/healthz", get(health))
            .route("/metrics", get(metrics))
            .with_state(MonitoredBot { bot, link });
        axum::serve(self.listener, app).await.ok();
    }
}

#[derive(Clone)]
struct MonitoredBot {
    bot: Arc<Bot>,
    link: Arc<LinkStatus>,
}

enum Outage {
    Database,
    Discord,
    EndpointUrl,
}

impl IntoResponse for Outage {
    fn into_response(self) -> Response {
        let cause = match self {
            Self::Database => "the database does not answer\n",
            Self::EndpointUrl => {
                "the application has an Interactions Endpoint URL, so nothing reaches the bot\n"
            }
            Self::Discord => "not connected to Discord\n",
        };
        (StatusCode::SERVICE_UNAVAILABLE, cause).into_response()
    }
}

async fn health(State(monitored): State<MonitoredBot>) -> Result<&'static str, Outage> {
    // Gathering the metrics asks the database a question.
    if monitored.bot.metrics().await.is_err() {
        return Err(Outage::Database);
    }
    if monitored.link.has_endpoint_url.load(Ordering::Relaxed) {
        return Err(Outage::EndpointUrl);
    }
    if !monitored.link.is_connected.load(Ordering::Relaxed) {
        return Err(Outage::Discord);
    }
    Ok("ok\n")
}

async fn metrics(State(monitored): State<MonitoredBot>) -> Result<String, Outage> {
    monitored.bot.metrics().await.map_err(|_| Outage::Database)
}
