//! The fake's WebSocket end.

use axum::extract::ws::{Message, WebSocket};
use serde_json::{Value, json};
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};

use super::ids::{APPLICATION, BOT_USER, number};
use super::payloads::user;
use super::state::{Shared, SocketStep, State};

const HEARTBEAT: u64 = 1;
const IDENTIFY: u64 = 2;
const RESUME: u64 = 6;
const INVALID_SESSION: u64 = 9;
const HELLO: u64 = 10;
const HEARTBEAT_ACK: u64 = 11;

/// Which of the gateway's URLs a connection was made to.
#[derive(Clone, Copy, PartialEq)]
pub enum Entrance {
    Usual,
    ForResuming,
}

pub async fn serve(shared: Shared, mut socket: WebSocket, entrance: Entrance) {
    let (sender, mut steps) = unbounded_channel();
    send(
        &sender,
        json!({"op": HELLO, "d": {"heartbeat_interval": 41250}}),
    );
    loop {
        tokio::select! {
            Some(step) = steps.recv() => {
                let SocketStep::Send(frame) = step else { return };
                socket.send(Message::text(frame.to_string())).await.ok();
            }
            received = socket.recv() => {
                let Some(Ok(message)) = received else { return };
                let frame = serde_json::from_slice(&message.into_data()).unwrap_or_default();
                shared.change(|state| { check_entrance(state, &frame, entrance); answer(state, &frame, &sender); });
            }
        }
    }
}

fn send(sender: &UnboundedSender<SocketStep>, frame: Value) {
    sender.send(SocketStep::Send(frame)).unwrap();
}

/// serenity has one URL for all its shards, so only a lone shard is held to the rule for resuming.
fn check_entrance(state: &mut State, frame: &Value, entrance: Entrance) {
    let is_wrong = match entrance {
        Entrance::Usual => frame["op"] == RESUME && state.shards == 1,
        Entrance::ForResuming => frame["op"] == IDENTIFY,
    };
    if is_wrong {
        state
            .faults
            .push(format!("op {} at the wrong URL", frame["op"]));
    }
}

/// A session's id is the number of its shard.
fn answer(state: &mut State, frame: &Value, sender: &UnboundedSender<SocketStep>) {
    match frame["op"].as_u64() {
        Some(HEARTBEAT) => send(sender, json!({"op": HEARTBEAT_ACK})),
        Some(IDENTIFY) => {
            state.identifies += 1;
            let shard_and_count = &frame["d"]["shard"];
            let shard = shard_and_count[0].as_u64().unwrap();
            let ready = json!({
                "v": 10,
                "user": user(BOT_USER, "Bot"),
                "session_id": shard.to_string(),
                "shard": shard_and_count,
                "guilds": [],
                "resume_gateway_url": state.gateway_url() + "/resume",
                "application": {"id": APPLICATION, "flags": 0},
            });
            send(sender, state.event_frame("READY", ready));
            state.sockets.insert(shard, sender.clone());
        }
        Some(RESUME) if state.refuses_resume => {
            send(sender, json!({"op": INVALID_SESSION, "d": false}));
        }
        Some(RESUME) => {
            state.resumes += 1;
            let shard = number(&frame["d"]["session_id"]);
            send(sender, state.event_frame("RESUMED", json!({})));
            state.sockets.insert(shard, sender.clone());
        }
        _ => {}
    }
}
