//! Searches the gazetteer in every way that a text can be meant: as a name or an address, as a
//! postcode, as a block address, as a street corner, or as any station.

use super::hit::Hit;
use super::names;
use crate::base::geo::Point;
use crate::base::words;
use crate::base::words::pattern;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::region::places::query::Query;
use crate::region::places::{blocks, corners, postcodes};

/// If a name fits this well, the text is read in no other way.
const CONVINCING_COST: f32 = 0.3;
const ANY_STATION_COST: f32 = 0.3;

pub struct Searcher<'a> {
    pub gazetteer: &'a Gazetteer,
    pub near: Point,
}

impl Searcher<'_> {
    /// Best first; of equals, the nearest.
    pub fn hits(&self, text: &str, is_unfinished: bool) -> Vec<Hit> {
        let mut hits = names::find(self.gazetteer, &Query::new(text, is_unfinished));
        hits.extend(postcodes::find(self.gazetteer, text, is_unfinished));
        hits.extend(blocks::find(self.gazetteer, text));
        if hits.iter().all(|hit| hit.cost > CONVINCING_COST) {
            hits.extend(corners::find(self.gazetteer, text, self.near));
            hits.extend(self.any_station(text));
        }
        hits.sort_by_cached_key(|hit| {
            let hundredths = (hit.cost * 100.0).round() as u32;
            let whole_meters = hit.point.distance_to(self.near).0 as u32;
            (hundredths, whole_meters)
        });
        hits
    }

    /// "The station" is any of them, so the nearest come first.
    fn any_station(&self, text: &str) -> Vec<Hit> {
        let phrase = pattern!(
            "^(?:the )?(?:nearest |main )?(?:train |railway |rail |metro |tube |subway )?station$"
        );
        if !phrase.is_match(&words::plain(text)) {
            return Vec::new();
        }
        let beacons = self.gazetteer.beacons.whole().iter();
        beacons
            .filter(|beacon| beacon.entry.landmark() == Landmark::Station)
            .map(|beacon| Hit::new(beacon.index as usize, beacon.entry.point, ANY_STATION_COST))
            .collect()
    }
}
