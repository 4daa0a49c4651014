//! What the playground's page asks of its server. It carries inputs to a [`LocalChat`] and messages
//! back, and has no logic of its own.

use std::sync::Arc;

use axum::extract::{Path, Query, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use fastrand::Rng;
use serde::Deserialize;
use serde_json::{Value, json};

use super::local::{CHANNEL, LocalChat, LocalUser, PostedMessage, Reaction};
use super::made_up::{self, MEMBERS};
use crate::base::error::Result;
use crate::base::units::Minutes;
use crate::chat::slash::SlashCommand;
use crate::chat::{Input, slash_commands};
use crate::guide::Guide;
use crate::language::{Language, tr};

const LONGEST_JUMP: Minutes = Minutes(90 * 24 * 60);
const HOMES_SEED: u64 = 1;

struct Playground {
    chat: LocalChat,
    guide: Arc<Guide>,
    /// One for each member, since a visitor may know no address on the map.
    homes: Vec<String>,
}

impl Playground {
    /// Members are numbered from 1.
    fn user(&self, member: usize) -> Result<LocalUser<'_>, StatusCode> {
        let name = member.checked_sub(1).and_then(|index| MEMBERS.get(index));
        let name = name.ok_or(StatusCode::NOT_FOUND)?;
        Ok(self.chat.user(CHANNEL, member as u64, name))
    }

    fn seen_by(&self, member: usize) -> Result<Vec<PostedMessage>, StatusCode> {
        let reader = self.user(member)?.user.id;
        let mut messages = self.chat.log.entries();
        messages.retain(|posted| posted.is_seen_by(reader));
        Ok(messages)
    }
}

/// The language that the page is switched to.
#[derive(Deserialize)]
struct AppLocale {
    locale: Option<String>,
}

pub fn routes(chat: LocalChat, guide: Arc<Guide>) -> Result<Router> {
    let homes = made_up_homes(&guide)?;
    let playground = Playground { chat, guide, homes };
    Ok(Router::new()
        .route("/api/setup", get(setup))
        .route("/api/clock", post(pass_time))
        .route("/api/members/{member}", get(view).post(act))
        .route("/api/members/{member}/files/{message}", get(file))
        .with_state(Arc::new(playground)))
}

/// Addresses, or coordinates where the map has none.
fn made_up_homes(guide: &Guide) -> Result<Vec<String>> {
    let mut rng = Rng::with_seed(HOMES_SEED);
    let addresses = made_up::addresses(guide, MEMBERS.len(), &mut rng)?;
    if !addresses.is_empty() {
        return Ok(addresses);
    }
    // The page is of use even with no homes to offer.
    let points = made_up::points(guide, MEMBERS.len(), &mut rng).unwrap_or_default();
    Ok(points.iter().map(ToString::to_string).collect())
}

async fn setup(State(playground): State<Arc<Playground>>) -> Json<Value> {
    let languages: Vec<Value> = Language::all().map(language_setup).collect();
    Json(json!({
        "members": MEMBERS,
        "homes": playground.homes,
        "languages": languages,
        "region": playground.guide.name(),
    }))
}

fn language_setup(language: Language) -> Value {
    let groups = slash_commands(language);
    let commands: Vec<&SlashCommand> = groups.iter().flat_map(|group| &group.commands).collect();
    json!({
        "code": language.code(),
        "name": tr!(language, "language-name"),
        "example": tr!(language, "demo-first-command"),
        "commands": commands,
    })
}

async fn view(
    State(playground): State<Arc<Playground>>,
    Path(member): Path<usize>,
    Query(app): Query<AppLocale>,
) -> Result<Json<Value>, StatusCode> {
    let now = playground.chat.now();
    let clock = playground.guide.local_time().day_and_time(now);
    let mut messages = Vec::new();
    for posted in playground.seen_by(member)? {
        let file_name = posted.message.file.as_ref().map(|file| file.name);
        messages.push(json!({"file": file_name, "entry": posted}));
    }
    Ok(Json(json!({
        "now": now,
        "clock": Language::for_locale(app.locale.as_deref()).say(&clock),
        "messages": messages,
    })))
}

async fn act(
    State(playground): State<Arc<Playground>>,
    Path(member): Path<usize>,
    Query(app): Query<AppLocale>,
    Json(input): Json<Input>,
) -> Result<Json<Reaction>, StatusCode> {
    // In a task of its own, so that closing the page does not cut a turn short.
    let turn = tokio::spawn(async move {
        let mut user = playground.user(member)?;
        user.locale = app.locale;
        Ok(Json(user.act(input).await))
    });
    turn.await.unwrap_or(Err(StatusCode::INTERNAL_SERVER_ERROR))
}

async fn file(
    State(playground): State<Arc<Playground>>,
    Path((member, message)): Path<(usize, u64)>,
) -> Result<Response, StatusCode> {
    let file = playground
        .seen_by(member)?
        .into_iter()
        .find(|posted| posted.id.0 == message)
        .and_then(|posted| posted.message.file)
        .ok_or(StatusCode::NOT_FOUND)?;
    let content_type = if file.name.ends_with(".png") {
        "image/png"
    } else {
        "application/octet-stream"
    };
    let headers = [(header::CONTENT_TYPE, content_type)];
    Ok((headers, file.bytes.to_vec()).into_response())
}

#[derive(Deserialize)]
struct ClockJump {
    /// `Minutes` reads no more than 45 days' worth from JSON.
    minutes: u32,
}

async fn pass_time(
    State(playground): State<Arc<Playground>>,
    Json(jump): Json<ClockJump>,
) -> Response {
    if Minutes(jump.minutes) > LONGEST_JUMP {
        let refusal = "The clock moves up to 90 days at a time.";
        return (StatusCode::BAD_REQUEST, refusal).into_response();
    }
    playground.chat.pass(jump.minutes).await;
    Json(()).into_response()
}
