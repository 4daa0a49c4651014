//! One member of a plan request.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::Deserialize;

use super::checks::{MOST_LISTED, time_limit};
use crate::base::error::{Result, refuse};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::guide::region_guide::Guide;
use crate::planner::Member;
use crate::region::venues::{DEAREST_PRICE, Need, Needs, Stars, VenueId};
use crate::travel::{Avoid, Mode};

const HEAVIEST_WEIGHT: f64 = 1000.0;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MemberRequest {
    pub name: Option<String>,
    from: String,
    to: Option<String>,
    pub mode: Option<Mode>,
    weight: Option<f64>,
    stops: Option<Vec<usize>>,
    min_stars: Option<Stars>,
    max_price: Option<u8>,
    max_minutes: Option<f64>,
    home_by: Option<String>,
    #[serde(default)]
    needs: Needs,
    #[serde(default)]
    allow_unverified: bool,
    #[serde(default)]
    likes: Vec<String>,
    #[serde(default)]
    dislikes: Vec<String>,
    #[serde(default)]
    avoid: Vec<String>,
    #[serde(default)]
    ratings: BTreeMap<VenueId, Stars>,
}

impl MemberRequest {
    /// Someone who names no mode is on foot, until everyone's places are known.
    pub fn resolve(&self, guide: &Guide, stops: usize, start: Option<Timestamp>) -> Result<Member> {
        let from = guide.point(&self.from)?;
        let to = match &self.to {
            Some(to) => guide.point(to)?,
            None => from,
        };
        let attended = self.attended(stops)?;
        self.check_limits()?;

        let mut member = Member::new(from, to, self.mode.unwrap_or(Mode::ON_FOOT), stops);
        member.profile.step_free = self.needs.has(Need::StepFree);
        member.profile.avoid = Avoid::from_names(&self.avoid);
        if self.allow_unverified {
            member.unverified = self.needs;
        }
        let own_stars = self.ratings.iter().map(|(id, stars)| (id.key(), *stars));
        Ok(Member {
            first: *attended.start(),
            last: *attended.end(),
            weight: self.weight.unwrap_or(1.0),
            min_stars: self.min_stars,
            max_price: self.max_price,
            longest_travel: time_limit(self.max_minutes)?,
            home_by: self.deadline(guide, start)?,
            needs: self.needs,
            likes: guide.catalogue().traits_for(&self.likes),
            dislikes: guide.catalogue().traits_for(&self.dislikes),
            own_stars: Arc::new(own_stars.collect()),
            ..member
        })
    }

    /// Numbered from 0, where the request numbers them from 1.
    fn attended(&self, stops: usize) -> Result<RangeInclusive<usize>> {
        match self.stops.as_deref() {
            None => Ok(0..=stops - 1),
            Some(&[only]) if (1..=stops).contains(&only) => Ok(only - 1..=only - 1),
            Some(&[first, last]) if 1 <= first && first <= last && last <= stops => {
                Ok(first - 1..=last - 1)
            }
            Some(_) => refuse!("stops must be [first, last], in order, from 1 to {stops}."),
        }
    }

    fn check_limits(&self) -> Result<()> {
        if let Some(weight) = self.weight
            && !(0.0..=HEAVIEST_WEIGHT).contains(&weight)
        {
            refuse!("weight goes from 0 to {HEAVIEST_WEIGHT}.");
        }
        if let Some(price) = self.max_price
            && !(1..=DEAREST_PRICE).contains(&price)
        {
            refuse!("max_price goes from 1 to {DEAREST_PRICE}.");
        }
        for name in &self.avoid {
            if !Avoid::NAMES.contains(&name.as_str()) {
                refuse!("avoid can hold {}.", words::listed(&Avoid::NAMES, "and"));
            }
        }
        if self.likes.len() > MOST_LISTED || self.dislikes.len() > MOST_LISTED {
            refuse!("likes and dislikes can hold at most {MOST_LISTED} words each.");
        }
        Ok(())
    }

    fn deadline(&self, guide: &Guide, start: Option<Timestamp>) -> Result<Option<Timestamp>> {
        let Some(text) = &self.home_by else {
            return Ok(None);
        };
        let Some(start) = start else {
            refuse!("home_by needs a start.");
        };
        Ok(Some(guide.time_reader(None, start)?.read(text)?))
    }
}
