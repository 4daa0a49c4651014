//! Makes serenity resume at the URL that Discord named for the session, and identify at the usual
//! one.
//!
//! serenity reads one shared URL whenever it connects, for either purpose. So this holds that URL's
//! lock, and lets a waiting connection through only once it has seen which kind it is.

use std::convert::Infallible;
use std::time::Duration;

use serenity::all::ShardManager;
use tokio::sync::{Mutex, watch};
use url::Url;

const LONGEST_WAIT: Duration = Duration::from_millis(100);

pub struct GatewayUrls {
    pub usual: String,
    pub for_resuming: watch::Receiver<Option<String>>,
    /// With another API, nothing may lead to a host other than its own gateway's.
    pub must_keep_host: bool,
}

impl GatewayUrls {
    /// With several shards there is no telling which is connecting, so all use the usual URL.
    pub async fn steer(
        &self,
        shared: &Mutex<String>,
        manager: &ShardManager,
        shards: u32,
    ) -> Infallible {
        if shards > 1 {
            return std::future::pending().await;
        }
        loop {
            let mut url = shared.lock().await;
            tokio::time::sleep(LONGEST_WAIT).await;
            // A shard keeps its runner while it resumes, and loses it before it identifies afresh.
            let has_a_session = !manager.runners.lock().await.is_empty();
            *url = match self.resume_url() {
                Some(resume_url) if has_a_session => resume_url,
                _ => self.usual.clone(),
            };
        }
    }

    fn resume_url(&self) -> Option<String> {
        let named = self.for_resuming.borrow().clone()?;
        let url = Url::parse(&named).ok()?;
        let usual = Url::parse(&self.usual).ok()?;
        let is_allowed =
            url.scheme() == usual.scheme() && (!self.must_keep_host || url.host() == usual.host());
        is_allowed.then_some(named)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn resume_url(usual: &str, named: &str, must_keep_host: bool) -> Option<String> {
        let (_, for_resuming) = watch::channel(Some(named.into()));
        let usual = usual.into();
        GatewayUrls {
            usual,
            for_resuming,
            must_keep_host,
        }
        .resume_url()
    }

    #[test]
    fn another_api_cannot_send_the_bot_to_another_host() {
        let named = "wss://east.gateway.example";
        assert!(resume_url("wss://gateway.example", named, false).is_some());
        assert!(resume_url("wss://gateway.example", named, true).is_none());
        assert!(resume_url("wss://gateway.example", "ws://gateway.example", false).is_none());
    }
}
