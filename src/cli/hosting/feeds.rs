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
