//! `/healthz` and `/metrics`.

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::Router;
use axum::http::StatusCode;
use axum::routing::get;
use tokio::net::TcpListener;

use crate::base::error::{Error, Result};
use crate::chat::Bot;

pub struct Monitor(TcpListener);

impl Monitor {
    /// `None` if the setting is empty. A port alone is on loopback.
    pub fn address(setting: &str) -> Result<Option<SocketAddr>> {
        let on_loopback = setting
            .parse()
            .map(|port: u16| SocketAddr::from((Ipv4Addr::LOCALHOST, port)));
        let wrong = |_| {
            Error::Fault(
                "hosting.monitor in config.toml is not valid. Give a port, such as \"9464\", or \"ADDRESS:PORT\"."
                    .into(),
            )
        };
        (!setting.is_empty())
            .then(|| on_loopback.or_else(|_| setting.parse()).map_err(wrong))
            .transpose()
    }

    pub async fn bind(setting: &str) -> Result<Option<Self>> {
        let Some(address) = Self::address(setting)? else {
            return Ok(None);
        };
        let taken = |cause| {
            Error::Fault(format!(
                "Cannot listen on {address}: {cause}. Change hosting.monitor in config.toml."
            ))
        };
        let listener = TcpListener::bind(address).await.map_err(taken)?;
        tracing::info!(
            "serving /healthz and /metrics on http://{}",
            listener.local_addr().map_err(taken)?
        );
        Ok(Some(Self(listener)))
    }

    pub(super) async fn serve(self, bot: Arc<Bot>, is_connected: Arc<AtomicBool>) {
        let down = |cause: &str| (StatusCode::SERVICE_UNAVAILABLE, format!("{cause}\n"));
        let metrics = move || {
            let bot = bot.clone();
            async move {
                bot.metrics()
                    .await
                    .map_err(|_| down("the database does not answer"))
            }
        };
        let health = {
            let metrics = metrics.clone();
            move || async move {
                metrics().await?;
                if is_connected.load(Ordering::Relaxed) {
                    Ok("ok\n")
                } else {
                    Err(down("not connected to Discord"))
                }
            }
        };
        axum::serve(
            self.0,
            Router::new()
                .route("/healthz", get(health))
                .route("/metrics", get(metrics)),
        )
        .await
        .ok();
    }
}
