//! One stop of a plan request.

use serde::Deserialize;

use crate::base::error::{Result, refuse};
use crate::base::units::Minutes;
use crate::guide::problem::RoadStop;
use crate::guide::region_guide::Guide;
use crate::planner::LONGEST_STOP;
use crate::region::venues::{Stars, VenueId};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StopRequest {
    pub activity: Option<String>,
    venue: Option<String>,
    place: Option<String>,
    minutes: Option<f64>,
    pub at: Option<String>,
    min_stars: Option<Stars>,
    #[serde(default)]
    allow_unrated: bool,
    min_reviews: Option<u32>,
}

impl StopRequest {
    pub fn resolve(&self, guide: &Guide) -> Result<RoadStop> {
        let activity = match &self.activity {
            Some(typed) => Some(guide.catalogue().find(typed)?),
            None => None,
        };
        let mut pinned = self
            .venue
            .as_ref()
            .map(|id| VenueId(id.trim_start_matches("venue:").into()));
        if let Some(text) = &self.place {
            if activity.is_some() || pinned.is_some() {
                refuse!("a stop with a place takes no activity or venue. Remove one.");
            }
            let found = guide.find(text, None)?;
            pinned = Some(VenueId::of_own_place(
                found.best().point,
                &found.best().label,
            ));
        }
        let stop = guide.stop(activity, pinned.as_ref())?;
        Ok(RoadStop {
            length: self.length(stop.length)?,
            min_stars: self.min_stars,
            allow_unrated: self.allow_unrated || self.place.is_some(),
            min_reviews: self.min_reviews.unwrap_or(0),
            ..stop
        })
    }

    fn length(&self, usual: Minutes) -> Result<Minutes> {
        let minutes = self.minutes.map_or(f64::from(usual.0), f64::round);
        let most = LONGEST_STOP.0;
        if !(0.0..=f64::from(most)).contains(&minutes) {
            refuse!("a stop lasts from 0 to {most} minutes.");
        }
        Ok(Minutes(minutes as u32))
    }
}
