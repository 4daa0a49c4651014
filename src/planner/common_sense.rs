//! The rules that a problem has only if it asks for common sense.

use super::problem::{CommonSense, Facts, Problem};
use super::score::RATING_PER_STAR;
use crate::region::venues::{Appeal, Stars, Venue, VenueKey};

/// A place with little to be said for it is more often a bad pick than a fair one is, so appeal
/// counts this many times over below the ordinary.
const WEIGHT_OF_OBSCURITY: f64 = 2.0;
const HIGHEST_APPEAL: u8 = 100;

/// Both are in hundredths.
#[inline]
fn guess_from_appeal(appeal: u8, sense: &CommonSense) -> i32 {
    let mut above_ordinary = f64::from(appeal) - f64::from(Appeal::ORDINARY.hundredths);
    if above_ordinary < 0.0 {
        above_ordinary *= WEIGHT_OF_OBSCURITY;
    }
    Stars::UNRATED_COUNTS_AS.hundredths() + (above_ordinary * sense.stars_for_appeal).round() as i32
}

impl<S> Problem<S> {
    /// How a member with no stars of their own rates a venue, in hundredths of a star. Appeal counts
    /// as one person's rating, until there is an imported one.
    #[inline(always)]
    pub(super) fn shared_rating(&self, facts: &Facts, stars: Option<Stars>) -> i32 {
        let given = stars.unwrap_or(Stars::UNRATED_COUNTS_AS).hundredths();
        let Some(sense) = self.common_sense.as_ref().filter(|_| facts.stars.is_none()) else {
            return given;
        };
        let guess = guess_from_appeal(facts.appeal, sense);
        let votes = self.group_stars.get(&facts.key).map_or(0, Vec::len) as i32;
        (guess + given * votes) / (1 + votes)
    }

    /// No shared rating is higher, in a region with no more imported stars than these.
    pub(super) fn highest_shared_rating(&self, most_stars: Option<Stars>) -> i32 {
        let unrated = match &self.common_sense {
            Some(sense) => guess_from_appeal(HIGHEST_APPEAL, sense),
            None => Stars::UNRATED_COUNTS_AS.hundredths(),
        };
        let by_group = self.group_stars.values().flatten().copied();
        let given = by_group.chain(most_stars).map(Stars::hundredths);
        given.fold(unrated, i32::max)
    }

    /// What each member's rating loses if the group was there lately.
    #[inline]
    pub(super) fn staleness(&self, venue: VenueKey) -> i32 {
        match &self.common_sense {
            Some(sense) if sense.recent.contains(&venue) => {
                (sense.stars_off_a_repeat * f64::from(RATING_PER_STAR)).round() as i32
            }
            _ => 0,
        }
    }

    /// Whether `venue` can come next after the `earlier` ones. It is no part of any, and if it is
    /// behind a gate, the group has just gone through that. A stop with one venue has what it asks.
    pub(super) fn can_follow<'a>(
        &self,
        earlier: impl Iterator<Item = &'a Venue>,
        venue: &Venue,
        stop: usize,
    ) -> bool {
        if self.common_sense.is_none() {
            return true;
        }
        let has_choice = self.stops[stop].pool.has_choice();
        let mut previous = None;
        for (other, asked) in earlier.zip(&self.stops) {
            if (has_choice || asked.pool.has_choice()) && venue.is_same_place_as(other) {
                return false;
            }
            previous = Some(other.key);
        }
        !has_choice || venue.setting.gate.is_none() || venue.setting.gate == previous
    }
}
