//! Holds a request back when Discord's `X-RateLimit` headers have said that it would be refused.
//!
//! Routes that share a limit name the same bucket. Each channel, server or interaction token has
//! the whole of a bucket's allowance to itself.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use reqwest::header::HeaderMap;
use tokio::time::Instant;

const LONGEST_WINDOW: Duration = Duration::from_secs(3600);

#[derive(Default)]
pub struct RateLimits {
    /// By [`LimitedRoute::kind`].
    buckets: HashMap<String, String>,
    /// By a hash of the bucket and the resource, since a resource may be a token.
    windows: HashMap<u64, Window>,
    hasher: RandomState,
}

pub struct LimitedRoute {
    /// The method and the path, with no id or token in it.
    kind: String,
    resource: String,
}

struct Window {
    remaining: u32,
    resets_at: Instant,
}

impl LimitedRoute {
    /// `path` is what follows the API's version, such as `channels/1/messages`.
    pub fn new(method: &str, path: &str) -> Self {
        let segments: Vec<&str> = path.split('/').collect();
        let resource_length = match segments[0] {
            "webhooks" | "interactions" => 3,
            "channels" | "guilds" => 2,
            _ => 1,
        };
        let (resource, rest) = segments.split_at(resource_length.min(segments.len()));
        let mut kind = format!("{method} {}", segments[0]);
        for segment in rest {
            let is_an_id = segment.bytes().all(|byte| byte.is_ascii_digit());
            kind += "/";
            kind += if is_an_id { "id" } else { segment };
        }
        Self {
            kind,
            resource: resource.join("/"),
        }
    }
}

impl RateLimits {
    /// Counts a request against its limit, or says when to ask again.
    pub fn take(&mut self, route: &LimitedRoute, now: Instant) -> Result<(), Instant> {
        let key = self.key(route);
        let Some(window) = self.windows.get_mut(&key) else {
            return Ok(());
        };
        if window.remaining == 0 && now < window.resets_at {
            return Err(window.resets_at);
        }
        window.remaining = window.remaining.saturating_sub(1);
        Ok(())
    }

    pub fn learn(&mut self, route: &LimitedRoute, headers: &HeaderMap, now: Instant) {
        let Some(window) = window(headers, now) else {
            return;
        };
        if let Some(bucket) = header(headers, "x-ratelimit-bucket") {
            self.buckets.insert(route.kind.clone(), bucket.into());
        }
        if self.windows.len() == self.windows.capacity() {
            self.windows.retain(|_, window| now < window.resets_at);
        }
        self.windows.insert(self.key(route), window);
    }

    fn key(&self, route: &LimitedRoute) -> u64 {
        let bucket = self.buckets.get(&route.kind).unwrap_or(&route.kind);
        self.hasher.hash_one((bucket, &route.resource))
    }
}

fn window(headers: &HeaderMap, now: Instant) -> Option<Window> {
    let seconds = header(headers, "x-ratelimit-reset-after")?.parse().ok()?;
    let length = Duration::try_from_secs_f64(seconds).ok()?;
    Some(Window {
        remaining: header(headers, "x-ratelimit-remaining")?.parse().ok()?,
        resets_at: now + length.min(LONGEST_WINDOW),
    })
}

fn header<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn headers(bucket: &str, remaining: &str, reset_after: &str) -> HeaderMap {
        let mut headers = HeaderMap::new();
        headers.insert("x-ratelimit-bucket", bucket.parse().unwrap());
        headers.insert("x-ratelimit-remaining", remaining.parse().unwrap());
        headers.insert("x-ratelimit-reset-after", reset_after.parse().unwrap());
        headers
    }

    #[test]
    fn a_spent_bucket_holds_back_its_own_channel_until_it_resets() {
        let now = Instant::now();
        let reset = now + Duration::from_secs(2);
        let mut limits = RateLimits::default();
        let edit = LimitedRoute::new("PATCH", "channels/1/messages/7");
        limits.learn(&edit, &headers("a", "1", "2.0"), now);

        let another_edit = LimitedRoute::new("PATCH", "channels/1/messages/8");
        assert_eq!(limits.take(&another_edit, now), Ok(()));
        assert_eq!(limits.take(&edit, now), Err(reset));
        let elsewhere = LimitedRoute::new("PATCH", "channels/2/messages/7");
        assert_eq!(limits.take(&elsewhere, now), Ok(()));
        assert_eq!(limits.take(&edit, reset), Ok(()));
    }

    #[test]
    fn routes_that_name_one_bucket_share_it_for_each_token() {
        let now = Instant::now();
        let mut limits = RateLimits::default();
        let edit = LimitedRoute::new("PATCH", "webhooks/9/one/messages/@original");
        limits.learn(&edit, &headers("a", "1", "2"), now);
        let follow_up = LimitedRoute::new("POST", "webhooks/9/one");
        limits.learn(&follow_up, &headers("a", "0", "2"), now);
        assert!(limits.take(&edit, now).is_err());
        assert!(
            limits
                .take(&LimitedRoute::new("POST", "webhooks/9/two"), now)
                .is_ok()
        );
    }

    #[test]
    fn headers_that_make_no_sense_hold_nothing_back() {
        let now = Instant::now();
        let route = LimitedRoute::new("POST", "channels/1/messages");
        for reset_after in ["-1", "NaN", "inf", "soon"] {
            let mut limits = RateLimits::default();
            limits.learn(&route, &headers("a", "0", reset_after), now);
            assert_eq!(limits.take(&route, now), Ok(()), "{reset_after}");
        }
    }
}
