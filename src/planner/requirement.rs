//! The kinds of requirement, and the steps by which each can be relaxed.
//!
//! The JSON of [`Relaxation`], [`Requirement`] and [`Adjustment`] is hashed into buttons that have
//! already been posted. Any change to it, even of the order of fields, would break those buttons.

use serde::{Deserialize, Serialize};

use crate::base::units::{Minutes, Seconds};
use crate::region::venues::{DEAREST_PRICE, Need, Stars};

const EXTRA_MINUTES: [u32; 14] = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90, 120, 180];
/// Each is tried later, then earlier.
const START_SHIFTS: [i16; 10] = [30, 60, 90, 120, 180, 240, 360, 480, 600, 720];
const MOST_HALVINGS_OF_REVIEWS: u32 = 7;
/// How many half stars are given up before unrated venues are let in.
const STEPS_BEFORE_UNRATED: usize = 2;

/// Something that narrows the choice of venues. It names no member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum Requirement {
    Stars {
        stop: usize,
        least: Stars,
    },
    Reviews {
        stop: usize,
        least: u32,
    },
    Price {
        most: u8,
    },
    Need {
        need: Need,
    },
    LongestTravel,
    HomeBy,
    LongestWalk,
    Hours,
    Pin {
        stop: usize,
    },
    Vetoes,
    SetTime {
        stop: usize,
    },
    /// With the stop that has most time to spare.
    EndBy {
        stop: usize,
    },
    /// Each rider has a ride or a short walk for every leg, the way home above all.
    Rides,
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
    /// Of the stop before the one with a set time, or of the one that an end time names.
    Shorten(Minutes),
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

/// One requirement, and how far it gives way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relaxation {
    pub requirement: Requirement,
    /// Its name in JSON is part of the hash in posted buttons.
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

    /// The stop that it is about, from 0.
    pub fn stop(self) -> Option<usize> {
        match self {
            Self::Stars { stop, .. }
            | Self::Reviews { stop, .. }
            | Self::Pin { stop }
            | Self::SetTime { stop }
            | Self::EndBy { stop } => Some(stop),
            _ => None,
        }
    }

    /// Mildest first, and short of dropping it.
    pub(super) fn adjustments(self) -> Vec<Adjustment> {
        match self {
            Self::Stars { least, .. } => fewer_stars(least),
            Self::Reviews { least, .. } => (1..=MOST_HALVINGS_OF_REVIEWS)
                .map(|halvings| least >> halvings)
                .filter(|fewer| *fewer > 0)
                .map(Adjustment::LowerReviews)
                .collect(),
            Self::Price { most } => (most + 1..DEAREST_PRICE)
                .map(Adjustment::RaisePrice)
                .collect(),
            Self::Need { .. } => vec![Adjustment::AllowUnknown],
            Self::LongestTravel | Self::HomeBy | Self::LongestWalk => EXTRA_MINUTES
                .into_iter()
                .map(|extra| Adjustment::AddMinutes(Minutes(extra)))
                .collect(),
            Self::Hours => other_starts(),
            Self::SetTime { .. } | Self::EndBy { .. } => ways_to_gain_time(),
            Self::Pin { .. } | Self::Vetoes | Self::Rides => Vec::new(),
        }
    }
}

/// Down to one star, by halves.
fn fewer_stars(least: Stars) -> Vec<Adjustment> {
    let descending = (2..10).rev().map(Stars::from_halves);
    let lower = descending.filter(|stars| *stars < least);
    let mut adjustments: Vec<Adjustment> = lower.map(Adjustment::LowerStars).collect();
    let place = adjustments.len().min(STEPS_BEFORE_UNRATED);
    adjustments.insert(place, Adjustment::AllowUnknown);
    adjustments
}

fn ways_to_gain_time() -> Vec<Adjustment> {
    let gains = &EXTRA_MINUTES[1..];
    let shorter = gains.iter().map(|gain| Adjustment::Shorten(Minutes(*gain)));
    let earlier = gains
        .iter()
        .map(|gain| Adjustment::MoveStart(MinuteShift(-(*gain as i16))));
    shorter.chain(earlier).collect()
}

fn other_starts() -> Vec<Adjustment> {
    let mut adjustments = Vec::new();
    for minutes in START_SHIFTS {
        adjustments.push(Adjustment::MoveStart(MinuteShift(minutes)));
        adjustments.push(Adjustment::MoveStart(MinuteShift(-minutes)));
    }
    adjustments.push(Adjustment::MoveStart(MinuteShift::A_DAY_LATER));
    adjustments
}

#[cfg(test)]
mod tests {
    use std::fmt::Debug;

    use serde::de::DeserializeOwned;

    use super::*;

    #[track_caller]
    fn assert_json<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
        assert_eq!(serde_json::to_string(&value).unwrap(), json);
        assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
    }

    #[test]
    fn a_relaxation_keeps_the_json_that_posted_buttons_hash() {
        assert_json(
            Requirement::Hours.dropped(),
            r#"{"requirement":{"kind":"hours"},"easing":{"kind":"drop"}}"#,
        );
    }

    #[test]
    fn each_requirement_keeps_the_json_that_posted_buttons_hash() {
        let least = Stars::from_halves(8);
        let need = Need::StepFree;
        assert_json(
            Requirement::Stars { stop: 1, least },
            r#"{"kind":"stars","stop":1,"least":4.0}"#,
        );
        assert_json(
            Requirement::Reviews { stop: 0, least: 20 },
            r#"{"kind":"reviews","stop":0,"least":20}"#,
        );
        assert_json(
            Requirement::Price { most: 2 },
            r#"{"kind":"price","most":2}"#,
        );
        assert_json(
            Requirement::Need { need },
            r#"{"kind":"need","need":"step_free"}"#,
        );
        assert_json(Requirement::LongestTravel, r#"{"kind":"longest_travel"}"#);
        assert_json(Requirement::HomeBy, r#"{"kind":"home_by"}"#);
        assert_json(Requirement::LongestWalk, r#"{"kind":"longest_walk"}"#);
        assert_json(Requirement::Hours, r#"{"kind":"hours"}"#);
        assert_json(Requirement::Pin { stop: 2 }, r#"{"kind":"pin","stop":2}"#);
        assert_json(Requirement::Vetoes, r#"{"kind":"vetoes"}"#);
    }

    #[test]
    fn each_adjustment_keeps_the_json_that_posted_buttons_hash() {
        assert_json(
            Adjustment::LowerStars(Stars::from_halves(7)),
            r#"{"kind":"lower_stars","by":3.5}"#,
        );
        assert_json(
            Adjustment::LowerReviews(10),
            r#"{"kind":"lower_reviews","by":10}"#,
        );
        assert_json(
            Adjustment::RaisePrice(3),
            r#"{"kind":"raise_price","by":3}"#,
        );
        assert_json(Adjustment::AllowUnknown, r#"{"kind":"allow_unknown"}"#);
        assert_json(
            Adjustment::AddMinutes(Minutes(15)),
            r#"{"kind":"add_minutes","by":15}"#,
        );
        assert_json(
            Adjustment::MoveStart(MinuteShift(-30)),
            r#"{"kind":"move_start","by":-30}"#,
        );
        assert_json(Adjustment::Drop, r#"{"kind":"drop"}"#);
    }
}
