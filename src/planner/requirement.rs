//! The requirements of a problem, as the group's, and the steps by which each can be eased.

use serde::{Deserialize, Serialize};

use super::problem::{Member, Problem};
use crate::base::units::{Minutes, Seconds};
use crate::region::venues::{DEAREST_PRICE, Need, Needs, Stars};

const EXTRA_MINUTES: [u32; 14] = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90, 120, 180];

/// Something that narrows the choice of venues. It names no member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum Requirement {
    Stars { stop: usize, least: Stars },
    Reviews { stop: usize, least: u32 },
    Price { most: u8 },
    Need { need: Need },
    LongestTravel,
    HomeBy,
    LongestWalk,
    Hours,
    Pin { stop: usize },
    Vetoes,
}

/// How far a requirement gives way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind", content = "by")]
pub enum Adjustment {
    LowerStars(Stars),
    LowerReviews(u32),
    RaisePrice(u8),
    /// Accept venues of which it is not known.
    AllowUnknown,
    AddMinutes(Minutes),
    MoveStart(MinuteShift),
    Drop,
}

/// Whole minutes later or, below zero, earlier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct MinuteShift(pub i16);

impl MinuteShift {
    pub const A_DAY_LATER: Self = Self(1440);
}

impl From<MinuteShift> for Seconds {
    fn from(shift: MinuteShift) -> Self {
        Self::from_minutes(shift.0.into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relaxation {
    pub requirement: Requirement,
    #[serde(rename = "easing")]
    pub adjustment: Adjustment,
}

impl Requirement {
    pub fn dropped(self) -> Relaxation {
        Relaxation {
            requirement: self,
            adjustment: Adjustment::Drop,
        }
    }

    /// Mildest first, and short of dropping it.
    pub(super) fn adjustments(self) -> Vec<Adjustment> {
        match self {
            Self::Stars { least, .. } => {
                let lower = (2..10)
                    .rev()
                    .map(Stars::from_halves)
                    .filter(|stars| *stars < least)
                    .map(Adjustment::LowerStars);
                lower
                    .clone()
                    .take(2)
                    .chain([Adjustment::AllowUnknown])
                    .chain(lower.skip(2))
                    .collect()
            }
            Self::Reviews { least, .. } => (1..8)
                .map(|halvings| least >> halvings)
                .filter(|least| *least > 0)
                .map(Adjustment::LowerReviews)
                .collect(),
            Self::Price { most } => (most + 1..DEAREST_PRICE)
                .map(Adjustment::RaisePrice)
                .collect(),
            Self::Need { .. } => vec![Adjustment::AllowUnknown],
            Self::LongestTravel | Self::HomeBy | Self::LongestWalk => EXTRA_MINUTES
                .map(Minutes)
                .map(Adjustment::AddMinutes)
                .into(),
            Self::Hours => [30, 60, 90, 120, 180, 240, 360, 480, 600, 720]
                .into_iter()
                .flat_map(|by| [by, -by])
                .map(MinuteShift)
                .chain([MinuteShift::A_DAY_LATER])
                .map(Adjustment::MoveStart)
                .collect(),
            Self::Pin { .. } | Self::Vetoes => Vec::new(),
        }
    }
}

impl<S: Clone> Problem<S> {
    pub fn requirements(&self) -> Vec<Requirement> {
        let mut found = Vec::new();
        let (mut needs, mut price) = (Needs::default(), None::<u8>);
        for (stop, asked) in self.stops.iter().enumerate() {
            let demand = self.demand(stop);
            found.extend(
                demand
                    .min_stars
                    .map(|least| Requirement::Stars { stop, least }),
            );
            found.extend((asked.min_reviews > 0).then_some(Requirement::Reviews {
                stop,
                least: asked.min_reviews,
            }));
            found.extend(
                asked
                    .unpinned
                    .is_some()
                    .then_some(Requirement::Pin { stop }),
            );
            needs = needs.or(demand.not_failed);
            price = price.into_iter().chain(demand.max_price).min();
        }
        found.extend(
            price
                .filter(|most| *most < DEAREST_PRICE)
                .map(|most| Requirement::Price { most }),
        );
        found.extend(needs.iter().map(|need| Requirement::Need { need }));
        let anyone = |has: fn(&Member) -> bool| self.members.iter().any(has);
        let others = [
            (
                Requirement::LongestTravel,
                anyone(|member| member.longest_travel.is_some()),
            ),
            (
                Requirement::HomeBy,
                self.start.is_some() && anyone(|member| member.home_by.is_some()),
            ),
            (
                Requirement::LongestWalk,
                self.walk_between
                    .is_some_and(|longest| longest.0.is_finite())
                    && self.stops.len() > 1,
            ),
            (
                Requirement::Hours,
                self.start.is_some() && !self.ignores_hours,
            ),
            (Requirement::Vetoes, !self.vetoes.is_empty()),
        ];
        found.extend(
            others
                .into_iter()
                .filter_map(|(requirement, applies)| applies.then_some(requirement)),
        );
        found
    }

    pub fn relaxed(&self, relaxations: impl IntoIterator<Item = Relaxation>) -> Self {
        let mut problem = self.clone();
        relaxations
            .into_iter()
            .for_each(|relaxation| problem.relax(relaxation));
        problem
    }

    fn relax(
        &mut self,
        Relaxation {
            requirement,
            adjustment,
        }: Relaxation,
    ) {
        let extra = if let Adjustment::AddMinutes(minutes) = adjustment {
            Some(minutes.seconds())
        } else {
            None
        };
        let members = self.members.iter_mut();
        match (requirement, adjustment) {
            (Requirement::Stars { stop, .. }, Adjustment::LowerStars(stars)) => {
                self.stops[stop].stars_ceiling = Some(stars)
            }
            (Requirement::Stars { stop, .. }, Adjustment::AllowUnknown) => {
                self.stops[stop].allow_unrated = true
            }
            (Requirement::Stars { stop, .. }, _) => {
                self.stops[stop].stars_ceiling = Some(Stars::from_halves(0))
            }
            (Requirement::Reviews { stop, .. }, Adjustment::LowerReviews(least)) => {
                self.stops[stop].min_reviews = least
            }
            (Requirement::Reviews { stop, .. }, _) => self.stops[stop].min_reviews = 0,
            (Requirement::Price { .. }, Adjustment::RaisePrice(most)) => members
                .for_each(|member| member.max_price = member.max_price.map(|own| own.max(most))),
            (Requirement::Price { .. }, _) => members.for_each(|member| member.max_price = None),
            (Requirement::Need { need }, Adjustment::AllowUnknown) => {
                members.for_each(|member| member.unverified = member.unverified.or(need.into()))
            }
            (Requirement::Need { need }, _) => members.for_each(|member| {
                member.needs = member.needs.without(need.into());
                member.profile.step_free &= need != Need::StepFree;
            }),
            (Requirement::LongestTravel, _) => members.for_each(|member| {
                member.longest_travel = member
                    .longest_travel
                    .zip(extra)
                    .map(|(most, extra)| most + extra)
            }),
            (Requirement::HomeBy, _) => members.for_each(|member| {
                member.home_by = member.home_by.zip(extra).map(|(time, extra)| time + extra)
            }),
            (Requirement::LongestWalk, _) => {
                self.walk_between = self
                    .walk_between
                    .map(|most| extra.map_or(Seconds(f64::INFINITY), |extra| most + extra))
            }
            (Requirement::Hours, Adjustment::MoveStart(minutes)) => {
                self.start = self.start.map(|start| start + minutes)
            }
            (Requirement::Hours, _) => self.ignores_hours = true,
            (Requirement::Pin { stop }, _) => {
                let asked = &mut self.stops[stop];
                asked.pool = asked.unpinned.take().unwrap_or_else(|| asked.pool.clone());
            }
            (Requirement::Vetoes, _) => self.vetoes.clear(),
        }
    }
}
