//! Structured logs on standard error.

use std::io::IsTerminal;
use std::panic::PanicHookInfo;

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::SubscriberExt;
use tracing_subscriber::util::SubscriberInitExt;
use tracing_subscriber::{Layer, fmt};

use crate::base::error::{Result, refusal};
use crate::base::settings::LogFormat;

/// Only our own events are logged, at any level: serenity's hold request bodies and tokens.
pub fn start_logs(format: LogFormat) -> Result<()> {
    let own_events = Targets::new().with_target("gatherway", chosen_level()?);
    let lines = fmt::layer()
        .with_writer(std::io::stderr)
        .with_target(false)
        .log_internal_errors(false);
    let lines = match format {
        LogFormat::Text => lines.with_ansi(std::io::stderr().is_terminal()).boxed(),
        LogFormat::Json => lines.json().flatten_event(true).boxed(),
    };
    let subscriber = tracing_subscriber::registry().with(lines).with(own_events);
    // It fails only if the process has a subscriber already.
    subscriber.try_init().ok();
    std::panic::set_hook(Box::new(log_panic));
    Ok(())
}

fn chosen_level() -> Result<LevelFilter> {
    let typed = std::env::var("GATHERWAY_LOG").unwrap_or_default();
    if typed.is_empty() {
        return Ok(LevelFilter::INFO);
    }
    typed
        .parse()
        .map_err(|_| refusal!("GATHERWAY_LOG must be off, error, warn, info or debug."))
}

/// Leaves out the panic's own message, which could quote what a member typed.
fn log_panic(panic: &PanicHookInfo<'_>) {
    tracing::error!(
        at = panic.location().map(ToString::to_string),
        "panicked; please report this as a bug"
    );
}
