//! Watches for what changes riders' journeys: live data while an outing is near, and new timetables.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, PoisonError};

use super::upkeep::Upkeep;
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::chat::services::{Services, off_thread};
use crate::chat::turn::Changeset;
use crate::guide::{Guide, Regions};
use crate::outing::{ChatId, OutingId, awaits_riders, has_a_ride_soon};
use crate::travel::transit::LIVE_REACH;

#[derive(Default)]
pub struct RideWatch {
    /// The feeds whose live data is lost, each with its region. The host is told of each change.
    failing: Mutex<BTreeSet<(String, String)>>,
    /// By region that has had a feed: what its files were like at the last look.
    stamps: Mutex<BTreeMap<String, String>>,
}

impl RideWatch {
    pub async fn look(&self, services: &Arc<Services>) -> Result<()> {
        for (region, outings) in outings_by_region(services).await? {
            let Ok(guide) = services.regions.guide(&region) else {
                continue;
            };
            self.fetch(services, guide).await?;
            for (chat, id) in outings {
                let outcome = Upkeep(services)
                    .update(chat, id, Changeset::follow_rides)
                    .await;
                services.report_failure(outcome);
            }
        }
        self.follow_new_timetables(services).await
    }

    /// At the first look every timetable counts as new, since it may have changed while the bot was off.
    async fn follow_new_timetables(&self, services: &Arc<Services>) -> Result<()> {
        let changed = self.changed_regions(&services.regions);
        if changed.is_empty() {
            return Ok(());
        }
        let now = services.now();
        let any_time = Timestamp::from_unix(i64::MAX);
        for (chat, id) in services.store.all_outings_due(any_time).await? {
            if let Some(outing) = services.store.outing(id).await?
                && awaits_riders(&outing, now)
                && outing
                    .locale
                    .is_some_and(|locale| changed.contains(&locale.region))
            {
                let outcome = Upkeep(services)
                    .update(chat, id, Changeset::follow_timetable)
                    .await;
                services.report_failure(outcome);
            }
        }
        Ok(())
    }

    fn changed_regions(&self, regions: &Regions) -> Vec<String> {
        let mut stamps = self.stamps.lock().unwrap_or_else(PoisonError::into_inner);
        let mut changed = regions.names();
        changed.retain(|region| {
            let files = regions.files(region);
            let feeds = files.feed_names();
            if feeds.is_empty() && !stamps.contains_key(region) {
                return false;
            }
            let names: Vec<&str> = feeds.iter().map(String::as_str).collect();
            let stamp = files.stamp_of_feeds(&names);
            stamps.insert(region.clone(), stamp.clone()) != Some(stamp)
        });
        changed
    }

    async fn fetch(&self, services: &Services, guide: Arc<Guide>) -> Result<()> {
        let region = guide.name().to_owned();
        let now = services.now();
        let outcomes = off_thread(move || guide.fetch_live(now)).await?;
        let mut failing = self.failing.lock().unwrap_or_else(PoisonError::into_inner);
        for (feed, outcome) in outcomes {
            let key = (region.clone(), feed.clone());
            match outcome {
                Err(error) if failing.insert(key.clone()) => {
                    tracing::warn!("{error} Riders of {feed} are told the timetable's times.");
                }
                Ok(()) if failing.remove(&key) => tracing::info!("the live data of {feed} is back"),
                _ => {}
            }
        }
        Ok(())
    }
}

/// Those in which somebody is soon to ride.
async fn outings_by_region(
    services: &Services,
) -> Result<BTreeMap<String, Vec<(ChatId, OutingId)>>> {
    let mut by_region: BTreeMap<String, Vec<_>> = BTreeMap::new();
    let regions = &services.regions;
    if regions
        .names()
        .iter()
        .all(|name| regions.files(name).feed_names().is_empty())
    {
        return Ok(by_region);
    }
    let now = services.now();
    // A stop is reached up to a long ride after its rider has left for it.
    for (chat, id) in services
        .store
        .all_outings_due(now + LIVE_REACH * 2.0)
        .await?
    {
        if let Some(outing) = services.store.outing(id).await?
            && has_a_ride_soon(&outing, now)
            && let Some(locale) = outing.locale
        {
            by_region.entry(locale.region).or_default().push((chat, id));
        }
    }
    Ok(by_region)
}
