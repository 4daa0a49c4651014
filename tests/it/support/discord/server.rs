//! The fake's HTTP end.

use std::time::Duration;

use axum::extract::ws::WebSocketUpgrade;
use axum::extract::{DefaultBodyLimit, FromRequest, Multipart, Path, Request, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::{any, get};
use axum::{Json, Router};
use serde_json::{Value, json};

use super::gateway::{self, Entrance};
use super::ids::TOKEN;
use super::routes::Content;
use super::state::{Refusal, Shared, Upload};

pub const LARGEST_UPLOAD: usize = 10 << 20;
const RETRY_AFTER: Duration = Duration::from_millis(50);

pub fn router(shared: Shared) -> Router {
    Router::new()
        .route("/api/v10/{*path}", any(rest))
        .route("/", get(open_gateway))
        .route("/resume", get(reopen_gateway))
        .layer(DefaultBodyLimit::max(LARGEST_UPLOAD))
        .with_state(shared)
}

async fn open_gateway(State(shared): State<Shared>, upgrade: WebSocketUpgrade) -> Response {
    upgrade.on_upgrade(|socket| gateway::serve(shared, socket, Entrance::Usual))
}

async fn reopen_gateway(State(shared): State<Shared>, upgrade: WebSocketUpgrade) -> Response {
    upgrade.on_upgrade(|socket| gateway::serve(shared, socket, Entrance::ForResuming))
}

async fn rest(
    State(shared): State<Shared>,
    Path(path): Path<String>,
    request: Request,
) -> Response {
    if header(&request, "authorization") != format!("Bot {TOKEN}") {
        return StatusCode::UNAUTHORIZED.into_response();
    }
    let method = request.method().to_string();
    let Some(content) = read_content(request).await else {
        return StatusCode::BAD_REQUEST.into_response();
    };
    shared.change(|state| {
        let mut response = match state.answer(&method, &path, content) {
            Ok(Value::Null) => StatusCode::NO_CONTENT.into_response(),
            Ok(answer) => Json(answer).into_response(),
            Err(refusal) => refuse(refusal),
        };
        if let Some(limit) = &mut state.rate_limit
            && format!("{method} {path}").starts_with(limit.route)
        {
            let Some(headers) = limit.count() else {
                state
                    .faults
                    .push("a request that the headers had ruled out".into());
                return StatusCode::TOO_MANY_REQUESTS.into_response();
            };
            for (name, value) in headers {
                response.headers_mut().insert(name, value.parse().unwrap());
            }
        }
        response
    })
}

fn header<'a>(request: &'a Request, name: &str) -> &'a str {
    let value = request.headers().get(name);
    value.map_or("", |value| value.to_str().unwrap())
}

/// `None` if the request breaks off, as it does when the bot is killed.
async fn read_content(request: Request) -> Option<Content> {
    let mut body = Default::default();
    let mut files = Vec::new();
    if header(&request, "content-type").starts_with("multipart/") {
        let mut parts = Multipart::from_request(request, &()).await.ok()?;
        while let Some(part) = parts.next_field().await.ok()? {
            let file_name = part.file_name().map(String::from);
            let bytes = part.bytes().await.ok()?;
            match file_name {
                Some(name) => files.push(Upload {
                    name,
                    bytes: bytes.to_vec(),
                }),
                None => body = bytes,
            }
        }
    } else {
        let reading = axum::body::to_bytes(request.into_body(), usize::MAX);
        body = reading.await.ok()?;
    }
    Some(Content {
        body: serde_json::from_slice(&body).unwrap_or_default(),
        files,
    })
}

fn refuse(refusal: Refusal) -> Response {
    let status = StatusCode::from_u16(refusal.status).unwrap();
    let mut body = json!({"code": refusal.code, "message": "", "retry_after": null});
    if status == StatusCode::TOO_MANY_REQUESTS {
        body["retry_after"] = RETRY_AFTER.as_secs_f64().into();
    }
    (status, Json(body)).into_response()
}
