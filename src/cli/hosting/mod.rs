//! What a running bot needs round it: logs, a monitoring port, timers and signals.

mod feeds;
mod logs;
mod monitor;
mod serving;

pub use self::logs::start_logs;
pub use self::monitor::Monitor;
pub use self::serving::serve;
