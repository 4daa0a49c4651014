//! Fetches live data while a rider's outing is near, and tells riders when their time to leave moves.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, PoisonError};

use super::upkeep::Upkeep;
use crate::base::error::Result;
use crate::chat::services::{Services, off_thread};
use crate::chat::turn::Changeset;
use crate::guide::Guide;
use crate::outing::{ChatId, OutingId, has_a_ride_soon};
use crate::travel::transit::LIVE_REACH;

#[derive(Default)]
pub struct RideWatch {
    /// The feeds whose live data is lost, each with its region. The host is told of each change.
    failing: Mutex<BTreeSet<(String, String)>>,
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
        Ok(())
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
