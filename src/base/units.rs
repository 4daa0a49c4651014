//! Instants, durations and distances, each a type of its own so that none is taken for another.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use chrono::{DateTime, TimeZone, Utc};
use serde::{Deserialize, Serialize};

/// An instant, in whole Unix seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Timestamp(i64);

impl Timestamp {
    pub const fn from_unix(seconds: i64) -> Self {
        Self(seconds)
    }

    pub fn now() -> Self {
        Utc::now().into()
    }

    pub const fn unix(self) -> i64 {
        self.0
    }

    /// An instant beyond the calendar's range gives the start of 1970.
    pub fn utc(self) -> DateTime<Utc> {
        DateTime::from_timestamp(self.0, 0).unwrap_or_default()
    }
}

impl<Zone: TimeZone> From<DateTime<Zone>> for Timestamp {
    fn from(time: DateTime<Zone>) -> Self {
        Self(time.timestamp())
    }
}

/// A part of a second counts as a whole one, so that nobody arrives before their leg is over.
impl<D: Into<Seconds>> Add<D> for Timestamp {
    type Output = Self;

    fn add(self, duration: D) -> Self {
        Self(self.0.saturating_add(duration.into().0.ceil() as i64))
    }
}

/// A part of a second counts as a whole one, so that nobody sets off too late.
impl<D: Into<Seconds>> Sub<D> for Timestamp {
    type Output = Self;

    fn sub(self, duration: D) -> Self {
        Self(self.0.saturating_sub(duration.into().0.ceil() as i64))
    }
}

impl Sub for Timestamp {
    type Output = Seconds;

    fn sub(self, earlier: Self) -> Seconds {
        Seconds(self.0.saturating_sub(earlier.0) as f64)
    }
}

/// When something begins and when it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub begins: Timestamp,
    pub ends: Timestamp,
}

impl Period {
    pub fn new(begins: Timestamp, length: impl Into<Seconds>) -> Self {
        Self {
            begins,
            ends: begins + length,
        }
    }

    pub fn length(self) -> Seconds {
        self.ends - self.begins
    }
}

/// Defines a measured amount that can be added, scaled and compared with its own kind.
macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub f64);

        impl $name {
            pub const ZERO: Self = Self(0.0);

            pub fn min(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }

            pub fn max(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }
        }

        impl Add for $name {
            type Output = Self;

            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0;
            }
        }

        impl Sub for $name {
            type Output = Self;

            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl SubAssign for $name {
            fn sub_assign(&mut self, other: Self) {
                self.0 -= other.0;
            }
        }

        impl Neg for $name {
            type Output = Self;

            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl Mul<f64> for $name {
            type Output = Self;

            fn mul(self, factor: f64) -> Self {
                Self(self.0 * factor)
            }
        }

        impl Div<f64> for $name {
            type Output = Self;

            fn div(self, divisor: f64) -> Self {
                Self(self.0 / divisor)
            }
        }

        /// How many times the other fits.
        impl Div for $name {
            type Output = f64;

            fn div(self, other: Self) -> f64 {
                self.0 / other.0
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
                Self(amounts.map(|amount| amount.0).sum())
            }
        }
    };
}

quantity!(
    /// A measured duration. It is negative where it is a saving, or a time already past.
    Seconds
);

quantity!(
    /// A distance.
    Meters
);

impl Seconds {
    pub const MINUTE: Self = Self::from_minutes(1.0);
    pub const HOUR: Self = Self::from_hours(1.0);
    pub const DAY: Self = Self::from_days(1.0);

    pub const fn from_minutes(minutes: f64) -> Self {
        Self(minutes * 60.0)
    }

    pub const fn from_hours(hours: f64) -> Self {
        Self(hours * 3600.0)
    }

    pub const fn from_days(days: f64) -> Self {
        Self(days * 86_400.0)
    }

    pub fn as_minutes(self) -> f64 {
        self.0 / 60.0
    }

    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

impl Meters {
    pub const KILOMETER: Self = Self(1000.0);
    pub const FOOT: Self = Self(0.3048);
    pub const MILE: Self = Self(1609.344);
}

/// A duration as people choose one: in whole minutes. A file can give up to 65,535 of them.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
#[serde(from = "u16")]
pub struct Minutes(pub u32);

impl Minutes {
    pub const ZERO: Self = Self(0);

    pub fn seconds(self) -> Seconds {
        Seconds::from_minutes(self.0.into())
    }
}

impl From<u16> for Minutes {
    fn from(count: u16) -> Self {
        Self(count.into())
    }
}

impl From<Minutes> for Seconds {
    fn from(minutes: Minutes) -> Self {
        minutes.seconds()
    }
}

impl Add for Minutes {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_of_a_second_makes_an_arrival_later_and_a_departure_earlier() {
        let noon = Timestamp::from_unix(43_200);
        assert_eq!((noon + Seconds(0.2)).unix(), 43_201);
        assert_eq!((noon - Seconds(0.2)).unix(), 43_199);
        assert_eq!(noon + Minutes(2) - noon, Seconds(120.0));
    }

    #[test]
    fn an_endless_duration_does_not_overflow() {
        let never = Timestamp::from_unix(1) + Seconds(f64::INFINITY);
        assert_eq!(never.unix(), i64::MAX);
    }
}
