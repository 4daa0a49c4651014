//! Narrows a stop's venues by what is asked of them, as far as the map can bear.

use super::line::Locality;
use super::unused::UnusedCause;
use crate::base::units::Meters;
use crate::guide::error::LookupError;
use crate::guide::pool::RoadPool;
use crate::guide::region_guide::Guide;
use crate::guide::wish::{PinnedVenue, Wish};
use crate::region::venues::{ActivityCatalogue, Criteria, Trait, Vicinity};

/// How far `near` reaches: the first of these with a choice of venues.
const RADII: [f64; 6] = [250.0, 400.0, 600.0, 900.0, 1400.0, 2200.0];
const RADII_OF_A_SETTLEMENT: [f64; 6] = [500.0, 800.0, 1200.0, 1800.0, 2700.0, 4000.0];
const FAIR_CHOICE: usize = 3;
/// A venue this close to a place of its name is that place.
const SAME_PLACE: Meters = Meters(300.0);

/// Whether something took effect, or why not.
pub type Effect = Result<(), UnusedCause>;

/// With no map yet, whatever a map could show is kept.
pub struct Narrower<'a> {
    pub catalogue: &'a ActivityCatalogue,
    pub guide: Option<&'a Guide>,
    /// How many different venues are needed.
    pub count: usize,
}

impl Narrower<'_> {
    fn pool(&self, wish: &Wish) -> Result<Option<RoadPool>, LookupError> {
        self.guide.map(|guide| guide.choices_for(wish)).transpose()
    }

    pub fn has_venues(&self, wish: &Wish) -> Result<bool, LookupError> {
        Ok(self
            .pool(wish)?
            .is_none_or(|pool| pool.venues.len() >= self.count))
    }

    /// Keeps the change if it leaves venues.
    fn try_change(
        &self,
        wish: &mut Wish,
        change: impl FnOnce(&mut Criteria),
    ) -> Result<Effect, LookupError> {
        let mut trial = wish.clone();
        change(&mut trial.criteria);
        if !self.has_venues(&trial)? {
            return Ok(Err(UnusedCause::Unmet));
        }
        *wish = trial;
        Ok(Ok(()))
    }

    pub fn require(&self, wish: &mut Wish, traits: &[Trait]) -> Result<Effect, LookupError> {
        let mut traits = traits.to_vec();
        traits.retain(|wanted| self.can_be_told(wanted));
        if traits.is_empty() {
            return Ok(Err(UnusedCause::NeverMapped));
        }
        let effect = self.try_change(wish, |criteria| criteria.all_of.push(traits.clone()))?;
        let is_any_meal = wish.criteria.any_of.is_empty()
            && matches!(wish.activity.as_deref(), Some("food" | "lunch" | "dinner"));
        if effect.is_ok() || !is_any_meal {
            return Ok(effect);
        }
        // A halal kebab is nearer to `halal food` than any restaurant is.
        self.try_change(wish, |criteria| {
            criteria.any_of = ["restaurant", "fast food"]
                .map(|name| Trait::Activity(name.into()))
                .into();
            criteria.all_of.push(traits);
        })
    }

    pub fn rule_out(&self, wish: &mut Wish, unwanted: &Trait) -> Result<Effect, LookupError> {
        if !self.can_be_told(unwanted) {
            return Ok(Err(UnusedCause::NeverMapped));
        }
        // Words that are in no venue's name were not a name at all.
        if let (Trait::Named(name), Some(guide)) = (unwanted, self.guide)
            && !guide.name_index()?.has_words(name)
        {
            return Ok(Err(UnusedCause::NotUnderstood));
        }
        self.try_change(wish, |criteria| criteria.none_of.push(unwanted.clone()))
    }

    fn can_be_told(&self, wanted: &Trait) -> bool {
        match wanted {
            Trait::Quality(name) => self
                .catalogue
                .quality(name)
                .is_some_and(|quality| quality.can_be_told()),
            _ => true,
        }
    }

    pub fn keep_near(&self, wish: &mut Wish, place: &Locality) -> Result<Effect, LookupError> {
        let Some(guide) = self.guide.filter(|_| wish.criteria.near.is_none()) else {
            return Ok(Err(UnusedCause::Stray));
        };
        let mut vicinity = Vicinity {
            name: place.name.clone(),
            points: place.points.clone(),
            radius: Meters(RADII_OF_A_SETTLEMENT[RADII_OF_A_SETTLEMENT.len() - 1]),
        };
        let mut pool = guide.choices_for(wish)?;
        if let Some(ring) = &pool.ring {
            pool = guide.pool_in(&ring.query, vicinity.bounds())?;
        }
        let distances: Vec<Meters> = pool
            .venues
            .iter()
            .map(|venue| vicinity.distance_to(venue.point))
            .collect();
        // `a walk round Hyde Park`.
        let is_vague = wish
            .activity
            .as_ref()
            .and_then(|name| self.catalogue.named(name))
            .is_some_and(|activity| activity.is_vague() && !activity.is_refreshment());
        for (venue, distance) in pool.venues.iter().zip(&distances) {
            if is_vague && venue.name == place.name && *distance < SAME_PLACE {
                wish.pin = Some(PinnedVenue {
                    id: venue.id.clone(),
                    name: venue.name.clone(),
                });
                return Ok(Ok(()));
            }
        }
        let radii = if place.is_settlement {
            RADII_OF_A_SETTLEMENT
        } else {
            RADII
        };
        for (step, radius) in radii.map(Meters).into_iter().enumerate() {
            let within = distances
                .iter()
                .filter(|distance| **distance <= radius)
                .count();
            // A choice is worth one step further, and no more.
            let needed = if step == 0 {
                self.count + FAIR_CHOICE - 1
            } else {
                self.count
            };
            if within >= needed {
                vicinity.radius = radius;
                wish.criteria.near = Some(vicinity);
                return Ok(Ok(()));
            }
        }
        Ok(Err(UnusedCause::Unmet))
    }
}
