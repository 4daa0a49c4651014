//! The venues that a chat has been to lately, so that it is not sent back every week.

use super::stop::Stop;
use crate::base::units::{Seconds, Timestamp};
use crate::region::venues::VenueId;

const REMEMBERED_FOR: Seconds = Seconds::from_days(60.0);
const MOST_REMEMBERED: usize = 60;

/// Each outing takes them over from the one before. It says nothing of who went.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RecentVisits(pub Vec<(VenueId, Timestamp)>);

impl RecentVisits {
    /// Adds what an earlier outing remembered, and those of its `stops` that it reached.
    pub fn inherit(&mut self, remembered: &Self, stops: &[Stop], now: Timestamp) {
        self.0.extend(remembered.0.iter().cloned());
        for stop in stops
            .iter()
            .filter(|stop| stop.is_reached() && !stop.wish.is_at_own_place())
        {
            if let Some((venue, times)) = stop.venue().zip(stop.times()) {
                self.0.push((venue.clone(), times.begins));
            }
        }
        self.0.retain(|(_, at)| now - *at < REMEMBERED_FOR);
        self.0
            .sort_by(|(one, early), (other, late)| (late, other).cmp(&(early, one)));
        self.0.dedup();
        self.0.truncate(MOST_REMEMBERED);
    }

    pub fn venues(&self) -> impl Iterator<Item = &VenueId> {
        self.0.iter().map(|(venue, _)| venue)
    }
}
