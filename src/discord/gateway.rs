//! Keeps the gateway connected, without using up the day's identifies.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use serenity::all::{BotGateway, SessionStartLimit};
use serenity::http::{LightMethod, Route};

use super::events::EventDispatcher;
use super::login::token_refused;
use super::rest::{Rest, read_answer};
use super::session::{self, MOST_SESSIONS, SessionEnd};
use crate::base::error::{Error, Result};
use crate::chat::Bot;

const FIRST_BACK_OFF: Duration = Duration::from_secs(1);
const LONGEST_BACK_OFF: Duration = Duration::from_secs(300);

/// Returns only if the token is refused, or if the gateway cannot be found at the start.
pub async fn supervise(rest: &Rest, bot: &Arc<Bot>, is_connected: &AtomicBool) -> Error {
    let mut dispatcher = EventDispatcher::new(bot.clone());
    let mut back_off = FIRST_BACK_OFF;
    let mut is_first_try = true;
    loop {
        match find_gateway(rest).await {
            Err(error) if is_first_try || error == token_refused() => return error,
            Err(error) => tracing::warn!("{error}"),
            Ok(gateway) => {
                wait_to_identify(&gateway).await;
                let began = Instant::now();
                let end = session::run(rest, gateway, &mut dispatcher, is_connected).await;
                is_connected.store(false, Ordering::Relaxed);
                if end == SessionEnd::TokenRefused {
                    return token_refused();
                }
                if began.elapsed() > LONGEST_BACK_OFF {
                    back_off = FIRST_BACK_OFF;
                }
            }
        }
        tracing::warn!(
            seconds = back_off.as_secs(),
            "the gateway is down; connecting afresh after a wait"
        );
        tokio::time::sleep(back_off).await;
        back_off = (back_off * 2).min(LONGEST_BACK_OFF);
        is_first_try = false;
    }
}

async fn find_gateway(rest: &Rest) -> Result<BotGateway> {
    let answer = rest
        .send_with_retries(Route::GatewayBot, LightMethod::Get, None)
        .await?;
    read_answer(answer)
}

async fn wait_to_identify(gateway: &BotGateway) {
    let shards = gateway.shards.max(1);
    let pause = pause_for(&gateway.session_start_limit, shards.into());
    if !pause.is_zero() {
        tracing::warn!(
            seconds = pause.as_secs(),
            "waiting to connect, since the bot has restarted often today"
        );
        tokio::time::sleep(pause).await;
    }
}

/// No wait while few identifies have been used. After that, one that spreads what is left over the
/// rest of the day.
fn pause_for(limit: &SessionStartLimit, shards: u64) -> Duration {
    let used = limit.total.saturating_sub(limit.remaining);
    let reserve = limit.total / 20;
    if used < reserve.max(2 * shards) {
        return Duration::ZERO;
    }
    let identifies_per_client = shards * (MOST_SESSIONS + 1);
    let clients_left = limit.remaining.saturating_sub(reserve) / identifies_per_client;
    Duration::from_millis(limit.reset_after / (clients_left + 1))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    const DAY: Duration = Duration::from_secs(86_400);

    fn limit(remaining: u64, reset_after: Duration) -> SessionStartLimit {
        let limit = json!({
            "total": 1000,
            "remaining": remaining,
            "reset_after": reset_after.as_millis() as u64,
            "max_concurrency": 1,
        });
        serde_json::from_value(limit).unwrap()
    }

    fn identifies_left_after_a_day_of_crashes(shards: u64, sessions_per_client: u64) -> u64 {
        let mut remaining = 1000;
        let mut elapsed = Duration::ZERO;
        loop {
            elapsed += pause_for(&limit(remaining, DAY - elapsed), shards);
            if elapsed >= DAY {
                return remaining;
            }
            remaining -= shards * sessions_per_client;
        }
    }

    #[test]
    fn a_few_restarts_cause_no_wait() {
        assert_eq!(pause_for(&limit(990, DAY), 1), Duration::ZERO);
    }

    #[test]
    fn a_crash_loop_cannot_use_up_the_days_identifies() {
        for (shards, sessions) in [(1, 1), (1, MOST_SESSIONS + 1), (4, MOST_SESSIONS + 1)] {
            let left = identifies_left_after_a_day_of_crashes(shards, sessions);
            assert!(left >= 50, "{left} left with {shards} shards");
        }
    }
}
