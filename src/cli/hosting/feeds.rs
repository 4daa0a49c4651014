//! Keeps a running bot's timetables fresh, and warns the host of one that runs out.

use crate::base::array_file::catching_damage;
use crate::base::units::Timestamp;
use crate::guide::{Guide, Regions};

/// The bot takes a new feed up with its next request.
pub fn look_after_feeds(regions: &Regions, now: Timestamp) {
    for region in regions.names() {
        if regions.files(&region).feed_names().is_empty() {
            continue;
        }
        if let Ok(guide) = regions.guide(&region) {
            refresh(&guide, now);
        }
        if let Ok(guide) = regions.guide(&region) {
            warn(&guide, now);
        }
    }
}

fn refresh(guide: &Guide, now: Timestamp) {
    for name in guide.feeds_to_refresh(now) {
        match catching_damage(|| guide.update_feed(&name, now, &|_| ())) {
            Ok(feed) => tracing::info!(
                "refreshed the timetable {name}, which runs until {}",
                feed.about.last_day
            ),
            Err(error) => tracing::warn!("{error}"),
        }
    }
}

fn warn(guide: &Guide, now: Timestamp) {
    for (_, fault) in &guide.open_feeds().faults {
        tracing::error!("{fault}");
    }
    for (feed, about) in guide.feeds() {
        if let Some(warning) = guide.expiry_warning(&feed.name, about, now) {
            tracing::warn!("{warning}");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::look_after_feeds;
    use crate::base::units::Seconds;
    use crate::playground::demo::NOW;
    use crate::tests::conversations::scene::helsinki;
    use crate::tests::operator::{ALL_NIGHT, Publisher, buses};

    #[tokio::test]
    async fn a_feed_from_a_url_is_fetched_again_once_it_is_old_and_kept_if_that_is_bad() {
        let publisher = Publisher::start().await;
        let test = move || {
            let (_folder, regions) = helsinki("");
            let guide = || regions.guide("helsinki").unwrap();
            publisher.publish(buses("First", &ALL_NIGHT));
            guide()
                .add_feed(&publisher.url, None, NOW, &|_| ())
                .unwrap();
            for (days, published, operator) in [
                (6.0, buses("Second", &ALL_NIGHT), "First"),
                (7.0, buses("Second", &ALL_NIGHT), "Second"),
                (14.0, b"Down for repairs".to_vec(), "Second"),
                (15.0, buses("Third", &ALL_NIGHT), "Third"),
            ] {
                publisher.publish(published);
                look_after_feeds(&regions, NOW + Seconds::from_days(days));
                let guide = guide();
                let (_, about) = guide.feeds().next().unwrap();
                assert_eq!(about.operators, [operator]);
            }
        };
        tokio::task::spawn_blocking(test).await.unwrap();
    }
}
