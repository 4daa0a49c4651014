//! A chat page on loopback, over a [`LocalChat`]. It carries inputs in and messages out, and has no logic of its own.

pub mod demo;
mod guard;
pub mod local;
pub mod made_up;

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{StatusCode, header};
use axum::middleware::{self};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::net::TcpListener;

use crate::base::error::{Error, Result};
use crate::chat::Input;
use crate::chat::commands::COMMANDS;
use crate::guide::Guide;
use crate::playground::demo::MEMBERS;
use crate::playground::local::{CHANNEL, Entry, LocalChat, LocalUser, Reaction};

const USUAL_PORT: u16 = 8737;
const MOST_REQUEST_BYTES: usize = 64 << 10;
const LONGEST_JUMP_MINUTES: u32 = 90 * 24 * 60;

pub struct Listener {
    socket: TcpListener,
    pub address: SocketAddr,
}

struct Playground {
    local: LocalChat,
    guide: Arc<Guide>,
    /// One for each member, since a visitor may know no address on the map.
    homes: Vec<String>,
}

type Shared = State<Arc<Playground>>;

pub async fn listen(port: Option<u16>) -> Result<Listener> {
    let socket = match TcpListener::bind((Ipv4Addr::LOCALHOST, port.unwrap_or(USUAL_PORT))).await {
        Err(_) if port.is_none() => TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await,
        outcome => outcome,
    };
    let listener = socket.and_then(|socket| {
        Ok(Listener {
            address: socket.local_addr()?,
            socket,
        })
    });
    listener.map_err(|cause| {
        Error::Fault(format!(
            "Cannot listen on that port: {cause}. Give another with --port."
        ))
    })
}

/// Returns when the process is told to stop.
pub async fn serve(listener: Listener, local: LocalChat, guide: Arc<Guide>) -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut homes = made_up::addresses(&guide, MEMBERS.len(), &mut rng)?;
    if homes.is_empty() {
        homes.extend(
            made_up::points(&guide, MEMBERS.len(), &mut rng)
                .iter()
                .flatten()
                .map(ToString::to_string),
        );
    }
    let state = Arc::new(Playground {
        local,
        guide,
        homes,
    });
    let asset = |kind: &'static str, text: &'static str| {
        get(move || async move { ([(header::CONTENT_TYPE, kind)], text) })
    };
    let script = |text| asset("text/javascript; charset=utf-8", text);
    let app = Router::new()
        .route(
            "/",
            asset("text/html; charset=utf-8", include_str!("page/index.html")),
        )
        .route(
            "/style.css",
            asset("text/css; charset=utf-8", include_str!("page/style.css")),
        )
        .route("/app.js", script(include_str!("page/app.js")))
        .route("/composer.js", script(include_str!("page/composer.js")))
        .route("/messages.js", script(include_str!("page/messages.js")))
        .route("/favicon.ico", get(|| async { StatusCode::NO_CONTENT }))
        .route("/api/setup", get(setup))
        .route("/api/clock", post(pass_time))
        .route("/api/members/{member}", get(view).post(act))
        .route("/api/members/{member}/files/{message}", get(file))
        .layer(DefaultBodyLimit::max(MOST_REQUEST_BYTES))
        .layer(middleware::from_fn_with_state(
            listener.address.port(),
            guard::own_page_only,
        ))
        .with_state(state.clone());
    tokio::select! {
        _ = axum::serve(listener.socket, app) => (),
        () = crate::base::signals::told_to_stop() => (),
    }
    state.local.bot.stop().await;
    Ok(())
}

impl Playground {
    /// Members are numbered from 1.
    fn user(&self, member: usize) -> Result<LocalUser<'_>, StatusCode> {
        let name = MEMBERS
            .get(member.wrapping_sub(1))
            .ok_or(StatusCode::NOT_FOUND)?;
        Ok(self.local.user(CHANNEL, member as u64, name))
    }

    fn seen_by(&self, member: usize) -> Result<impl Iterator<Item = Entry>, StatusCode> {
        let user = self.user(member)?.user.id;
        Ok(self
            .local
            .log
            .entries()
            .into_iter()
            .filter(move |entry| entry.is_seen_by(user)))
    }
}

async fn setup(State(state): Shared) -> Json<Value> {
    Json(
        json!({"members": MEMBERS, "homes": state.homes, "commands": COMMANDS, "region": state.guide.name()}),
    )
}

async fn view(State(state): Shared, Path(member): Path<usize>) -> Result<Json<Value>, StatusCode> {
    let shown = |entry: Entry| json!({"file": entry.message.file.as_ref().map(|file| file.name), "entry": entry});
    let (now, messages) = (
        state.local.now(),
        state.seen_by(member)?.map(shown).collect::<Vec<_>>(),
    );
    Ok(Json(
        json!({"now": now, "clock": crate::language::Language::english().say(&state.guide.local_time().day_and_time(crate::base::units::Timestamp::from_unix(now))), "messages": messages}),
    ))
}

async fn act(
    State(state): Shared,
    Path(member): Path<usize>,
    Json(input): Json<Input>,
) -> Result<Json<Reaction>, StatusCode> {
    // In a task of its own, so that closing the page does not cut a turn short.
    let turn = tokio::spawn(async move { Ok(Json(state.user(member)?.act(input).await)) });
    turn.await.unwrap_or(Err(StatusCode::INTERNAL_SERVER_ERROR))
}

async fn file(
    State(state): Shared,
    Path((member, message)): Path<(usize, u64)>,
) -> Result<Response, StatusCode> {
    let file = state
        .seen_by(member)?
        .find(|entry| entry.id.0 == message)
        .and_then(|entry| entry.message.file)
        .ok_or(StatusCode::NOT_FOUND)?;
    let kind = if file.name.ends_with(".png") {
        "image/png"
    } else {
        "application/octet-stream"
    };
    Ok(([(header::CONTENT_TYPE, kind)], file.bytes.to_vec()).into_response())
}

#[derive(Deserialize)]
struct Jump {
    minutes: u32,
}

async fn pass_time(
    State(state): Shared,
    Json(Jump { minutes }): Json<Jump>,
) -> Result<Json<()>, (StatusCode, &'static str)> {
    if minutes > LONGEST_JUMP_MINUTES {
        return Err((
            StatusCode::BAD_REQUEST,
            "The clock moves up to 90 days at a time.",
        ));
    }
    state.local.pass(minutes).await;
    Ok(Json(()))
}
