//! The requirements of a problem, as the group's, and the steps by which each can be eased.

use serde::{Deserialize, Serialize};

use super::problem::{Member, Problem};
use crate::region::venues::{DEAREST_PRICE, Need, Needs, Stars};

const EXTRA_MINUTES: [u16; 14] = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90, 120, 180];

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
pub enum Easing {
    LowerStars(Stars),
    LowerReviews(u32),
    RaisePrice(u8),
    /// Accept venues of which it is not known.
    AllowUnknown,
    AddMinutes(u16),
    MoveStart(i16),
    Drop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relaxation {
    pub requirement: Requirement,
    pub easing: Easing,
}

impl Requirement {
    pub fn dropped(self) -> Relaxation {
        Relaxation {
            requirement: self,
            easing: Easing::Drop,
        }
    }

    /// Mildest first, and short of dropping it.
    pub(super) fn easings(self) -> Vec<Easing> {
        match self {
            Self::Stars { least, .. } => {
                let lower = (2..10)
                    .rev()
                    .map(Stars::from_halves)
                    .filter(|stars| *stars < least)
                    .map(Easing::LowerStars);
                lower
                    .clone()
                    .take(2)
                    .chain([Easing::AllowUnknown])
                    .chain(lower.skip(2))
                    .collect()
            }
            Self::Reviews { least, .. } => (1..8)
                .map(|halvings| least >> halvings)
                .filter(|least| *least > 0)
                .map(Easing::LowerReviews)
                .collect(),
            Self::Price { most } => (most + 1..DEAREST_PRICE).map(Easing::RaisePrice).collect(),
            Self::Need { .. } => vec![Easing::AllowUnknown],
            Self::LongestTravel | Self::HomeBy | Self::LongestWalk => {
                EXTRA_MINUTES.map(Easing::AddMinutes).into()
            }
            Self::Hours => [30, 60, 90, 120, 180, 240, 360, 480, 600, 720]
                .into_iter()
                .flat_map(|by| [by, -by])
                .chain([1440])
                .map(Easing::MoveStart)
                .collect(),
            Self::Pin { .. } | Self::Vetoes => Vec::new(),
        }
    }

    /// In a few words. `stop` names a stop by its number from 0.
    pub fn describe(self, stop: &dyn Fn(usize) -> String) -> String {
        match self {
            Self::Stars { stop: index, least } => format!("{least}+ stars at {}", stop(index)),
            Self::Reviews { stop: index, least } => format!("{least}+ reviews at {}", stop(index)),
            Self::Price { most } => format!("a budget of {}", price_marks(most)),
            Self::Need { need } => need.label().into(),
            Self::LongestTravel => "a limit on travel time".into(),
            Self::HomeBy => "a time to be home by".into(),
            Self::LongestWalk => "the longest walk between stops".into(),
            Self::Hours => "opening hours".into(),
            Self::Pin { stop: index } => format!("the pinned place at {}", stop(index)),
            Self::Vetoes => "the vetoes".into(),
        }
    }
}

pub fn price_marks(level: u8) -> String {
    "$".repeat(level.into())
}

impl Relaxation {
    /// As something to do.
    pub fn describe(self, stop: &dyn Fn(usize) -> String) -> String {
        match (self.requirement, self.easing) {
            (Requirement::Stars { stop: index, .. }, Easing::LowerStars(stars)) => {
                format!("accept {stars}+ stars at {}", stop(index))
            }
            (Requirement::Stars { stop: index, .. }, Easing::AllowUnknown) => {
                format!("allow unrated places at {}", stop(index))
            }
            (Requirement::Stars { stop: index, .. }, _) => {
                format!("accept any rating at {}", stop(index))
            }
            (Requirement::Reviews { stop: index, .. }, Easing::LowerReviews(least)) => {
                format!("accept {least}+ reviews at {}", stop(index))
            }
            (_, Easing::RaisePrice(most)) => format!("raise the budget to {}", price_marks(most)),
            (Requirement::Need { need }, Easing::AllowUnknown) => {
                format!("allow places not known to be {}", need.quality())
            }
            (Requirement::LongestTravel, Easing::AddMinutes(minutes)) => {
                format!("allow {minutes} min more travel")
            }
            (Requirement::HomeBy, Easing::AddMinutes(minutes)) => {
                format!("get home {minutes} min later")
            }
            (_, Easing::AddMinutes(minutes)) => format!("allow walks {minutes} min longer"),
            (_, Easing::MoveStart(1440)) => "go a day later".into(),
            (_, Easing::MoveStart(minutes)) => {
                format!(
                    "start {} {}",
                    crate::base::words::duration(f64::from(minutes.unsigned_abs()) * 60.0),
                    if minutes < 0 { "earlier" } else { "later" }
                )
            }
            (Requirement::Hours, _) => "go on another day".into(),
            (Requirement::Pin { stop: index }, _) => format!("unpin {}", stop(index)),
            (Requirement::Vetoes, _) => "lift the vetoes".into(),
            (Requirement::LongestWalk, _) => "allow walks of any length".into(),
            (requirement, _) => format!("do without {}", requirement.describe(stop)),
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
                anyone(|member| member.max_seconds.is_some()),
            ),
            (
                Requirement::HomeBy,
                self.start.is_some() && anyone(|member| member.home_by.is_some()),
            ),
            (
                Requirement::LongestWalk,
                self.walk_between.is_some_and(f64::is_finite) && self.stops.len() > 1,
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
            easing,
        }: Relaxation,
    ) {
        let extra = if let Easing::AddMinutes(minutes) = easing {
            Some(i64::from(minutes) * 60)
        } else {
            None
        };
        let members = self.members.iter_mut();
        match (requirement, easing) {
            (Requirement::Stars { stop, .. }, Easing::LowerStars(stars)) => {
                self.stops[stop].stars_ceiling = Some(stars)
            }
            (Requirement::Stars { stop, .. }, Easing::AllowUnknown) => {
                self.stops[stop].allow_unrated = true
            }
            (Requirement::Stars { stop, .. }, _) => {
                self.stops[stop].stars_ceiling = Some(Stars::from_halves(0))
            }
            (Requirement::Reviews { stop, .. }, Easing::LowerReviews(least)) => {
                self.stops[stop].min_reviews = least
            }
            (Requirement::Reviews { stop, .. }, _) => self.stops[stop].min_reviews = 0,
            (Requirement::Price { .. }, Easing::RaisePrice(most)) => members
                .for_each(|member| member.max_price = member.max_price.map(|own| own.max(most))),
            (Requirement::Price { .. }, _) => members.for_each(|member| member.max_price = None),
            (Requirement::Need { need }, Easing::AllowUnknown) => {
                members.for_each(|member| member.unverified = member.unverified.or(need.into()))
            }
            (Requirement::Need { need }, _) => members.for_each(|member| {
                member.needs = member.needs.without(need.into());
                member.profile.step_free &= need != Need::StepFree;
            }),
            (Requirement::LongestTravel, _) => members.for_each(|member| {
                member.max_seconds = member
                    .max_seconds
                    .zip(extra)
                    .map(|(most, extra)| most + extra as f64)
            }),
            (Requirement::HomeBy, _) => members.for_each(|member| {
                member.home_by = member.home_by.zip(extra).map(|(time, extra)| time + extra)
            }),
            (Requirement::LongestWalk, _) => {
                self.walk_between = self
                    .walk_between
                    .map(|most| extra.map_or(f64::INFINITY, |extra| most + extra as f64))
            }
            (Requirement::Hours, Easing::MoveStart(minutes)) => {
                self.start = self.start.map(|start| start + i64::from(minutes) * 60)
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
