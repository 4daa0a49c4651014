//! Structured logs on standard error.

use std::io::IsTerminal;

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::SubscriberExt;
use tracing_subscriber::util::SubscriberInitExt;
use tracing_subscriber::{Layer, fmt};

use crate::base::error::{Result, refusal};
use crate::base::settings::LogFormat;

/// Only our own events are logged, at any level: serenity's hold request bodies and tokens.
pub fn start_logs(format: LogFormat) -> Result<()> {
    let level = std::env::var("GATHERWAY_LOG")
        .ok()
        .filter(|level| !level.is_empty());
    let level = level.map_or(Ok(LevelFilter::INFO), |level| level.parse());
    let level =
        level.map_err(|_| refusal!("GATHERWAY_LOG must be off, error, warn, info or debug."))?;
    let lines = fmt::layer()
        .with_writer(std::io::stderr)
        .with_target(false)
        .log_internal_errors(false);
    let lines = match format {
        LogFormat::Text => lines.with_ansi(std::io::stderr().is_terminal()).boxed(),
        LogFormat::Json => lines.json().flatten_event(true).boxed(),
    };
    tracing_subscriber::registry()
        .with(lines)
        .with(Targets::new().with_target("gatherway", level))
        .try_init()
        .ok();
    // A panic's own message could quote what a member typed.
    std::panic::set_hook(Box::new(|panic| {
        tracing::error!(
            at = panic.location().map(ToString::to_string),
            "panicked; please report this as a bug"
        );
    }));
    Ok(())
}
