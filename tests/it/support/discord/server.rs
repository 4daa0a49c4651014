//! The fake's HTTP and WebSocket ends.

use std::sync::{Arc, Condvar, Mutex};

use axum::extract::ws::{Message, WebSocket, WebSocketUpgrade};
use axum::extract::{DefaultBodyLimit, FromRequest, Multipart, Path, Request, State as With};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::{any, get};
use axum::{Json, Router};
use serde_json::{Value, json};

use super::TOKEN;
use super::state::{APPLICATION, State, user};

/// The state, and a signal for every change to it.
pub type Shared = Arc<(Mutex<State>, Condvar)>;

pub fn change<T>(shared: &Shared, work: impl FnOnce(&mut State) -> T) -> T {
    let outcome = work(
        &mut shared
            .0
            .lock()
            .unwrap_or_else(std::sync::PoisonError::into_inner),
    );
    shared.1.notify_all();
    outcome
}

pub fn router(shared: Shared) -> Router {
    let upgrade = async |With(shared): With<Shared>, upgrade: WebSocketUpgrade| {
        upgrade.on_upgrade(|socket| gateway(shared, socket))
    };
    Router::new()
        .route("/api/v10/{*path}", any(rest))
        .route("/", get(upgrade))
        .layer(DefaultBodyLimit::max(10 << 20))
        .with_state(shared)
}

async fn rest(
    With(shared): With<Shared>,
    Path(path): Path<String>,
    request: Request,
) -> Result<Response, StatusCode> {
    let method = request.method().to_string();
    let [kind, authorisation] = ["content-type", "authorization"].map(|name| {
        request
            .headers()
            .get(name)
            .map_or("", |value| value.to_str().unwrap())
            .to_owned()
    });
    if authorisation != format!("Bot {TOKEN}") {
        return Err(StatusCode::UNAUTHORIZED);
    }
    let (mut body, mut files) = (Vec::new(), Vec::new());
    if kind.starts_with("multipart/") {
        let mut parts = Multipart::from_request(request, &())
            .await
            .map_err(|_| StatusCode::BAD_REQUEST)?;
        while let Some(part) = parts
            .next_field()
            .await
            .map_err(|_| StatusCode::BAD_REQUEST)?
        {
            match (
                part.file_name().map(String::from),
                part.bytes()
                    .await
                    .map_err(|_| StatusCode::BAD_REQUEST)?
                    .to_vec(),
            ) {
                (Some(name), bytes) => files.push((name, bytes)),
                (None, bytes) => body = bytes,
            }
        }
    } else {
        body = axum::body::to_bytes(request.into_body(), usize::MAX)
            .await
            .map_err(|_| StatusCode::BAD_REQUEST)?
            .into();
    }
    let body = serde_json::from_slice(&body).unwrap_or_default();
    Ok(
        match change(&shared, |state| state.answer(&method, &path, &body, files)) {
            Ok(Value::Null) => StatusCode::NO_CONTENT.into_response(),
            Ok(answer) => Json(answer).into_response(),
            Err((status, code)) => {
                let wait = (status == 429).then_some(0.05);
                (
                    StatusCode::from_u16(status).unwrap(),
                    Json(json!({"code": code, "message": "", "retry_after": wait})),
                )
                    .into_response()
            }
        },
    )
}

/// Sending `None` to a socket drops its connection.
async fn gateway(shared: Shared, mut socket: WebSocket) {
    let (sender, mut outgoing) = tokio::sync::mpsc::unbounded_channel();
    sender
        .send(Some(json!({"op": 10, "d": {"heartbeat_interval": 41250}})))
        .unwrap();
    loop {
        let frame: Value = tokio::select! {
            Some(frame) = outgoing.recv() => {
                let Some(frame) = frame else { return };
                socket.send(Message::text(frame.to_string())).await.ok();
                continue;
            }
            received = socket.recv() => match received {
                Some(Ok(frame)) => serde_json::from_slice(&frame.into_data()).unwrap_or_default(),
                _ => return,
            },
        };
        change(&shared, |state| {
            let (shard, answer) = match frame["op"].as_u64() {
                Some(1) => (None, json!({"op": 11})),
                Some(2) => {
                    state.identifies += 1;
                    let shard = &frame["d"]["shard"];
                    let ready = json!({
                        "v": 10, "user": user(900, "Bot"), "session_id": shard[0].to_string(), "shard": shard,
                        "guilds": [], "resume_gateway_url": state.url.replace("http", "ws"),
                        "application": {"id": APPLICATION, "flags": 0},
                    });
                    (shard[0].as_u64(), super::dispatch(state, "READY", ready))
                }
                Some(6) if state.refuses_resume => (None, json!({"op": 9, "d": false})),
                Some(6) => {
                    state.resumes += 1;
                    (
                        Some(super::state::number(&frame["d"]["session_id"])),
                        super::dispatch(state, "RESUMED", json!({})),
                    )
                }
                _ => return,
            };
            sender.send(Some(answer)).unwrap();
            state
                .sockets
                .extend(shard.map(|shard| (shard, sender.clone())));
        });
    }
}
