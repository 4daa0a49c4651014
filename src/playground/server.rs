//! Serves the playground's chat page on loopback.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use axum::extract::DefaultBodyLimit;
use axum::http::{StatusCode, header};
use axum::routing::{MethodRouter, get};
use axum::{Router, middleware};
use tokio::net::TcpListener;

use super::local::LocalChat;
use super::{api, guard};
use crate::base::error::{Error, Result};
use crate::base::signals::told_to_stop;
use crate::guide::Guide;

const USUAL_PORT: u16 = 8737;
const ANY_FREE_PORT: u16 = 0;
const MOST_REQUEST_BYTES: usize = 64 << 10;

const HTML: &str = "text/html; charset=utf-8";
const CSS: &str = "text/css; charset=utf-8";
const JS: &str = "text/javascript; charset=utf-8";

pub struct Listener {
    socket: TcpListener,
    pub address: SocketAddr,
}

/// Without a `port`, it takes the usual one, or any free one if that is taken.
pub async fn listen(port: Option<u16>) -> Result<Listener> {
    let mut outcome = bind(port.unwrap_or(USUAL_PORT)).await;
    if outcome.is_err() && port.is_none() {
        outcome = bind(ANY_FREE_PORT).await;
    }
    outcome.map_err(|cause| {
        Error::Fault(format!(
            "Cannot listen on that port: {cause}. Give another with --port."
        ))
    })
}

async fn bind(port: u16) -> io::Result<Listener> {
    let socket = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    let address = socket.local_addr()?;
    Ok(Listener { socket, address })
}

/// Returns when the process is told to stop.
pub async fn serve(listener: Listener, chat: LocalChat, guide: Arc<Guide>) -> Result<()> {
    let bot = chat.bot.clone();
    let guard = middleware::from_fn_with_state(listener.address.port(), guard::own_page_only);
    let app = page_routes()
        .merge(api::routes(chat, guide)?)
        .layer(DefaultBodyLimit::max(MOST_REQUEST_BYTES))
        .layer(guard);
    tokio::select! {
        _ = axum::serve(listener.socket, app) => (),
        () = told_to_stop() => (),
    }
    bot.stop().await;
    Ok(())
}

fn page_routes() -> Router {
    Router::new()
        .route("/", asset(HTML, include_str!("page/index.html")))
        .route("/style.css", asset(CSS, include_str!("page/style.css")))
        .route("/app.js", asset(JS, include_str!("page/app.js")))
        .route("/composer.js", asset(JS, include_str!("page/composer.js")))
        .route("/messages.js", asset(JS, include_str!("page/messages.js")))
        .route("/favicon.ico", get(async || StatusCode::NO_CONTENT))
}

fn asset(content_type: &'static str, text: &'static str) -> MethodRouter {
    get(move || async move { ([(header::CONTENT_TYPE, content_type)], text) })
}
