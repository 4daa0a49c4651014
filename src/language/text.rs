//! Something to say, before it is put into a reader's language.

use chrono::NaiveTime;

use crate::base::geo::Units;
use crate::base::units::{Meters, Minutes, Seconds};

/// A message of the catalogue with its variables, or a value to go into one.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// The same in every language: a name, what somebody typed, or a key that a message selects on.
    Literal(String),
    /// An activity, a wish or a cuisine by its English name. A venue's own name stays as it is.
    Term(String),
    /// A message can choose its plural by it.
    Count(i64),
    /// Digits with a point, which becomes the language's own separator.
    Decimal(String),
    /// `am_pm` is the region's habit, which not every language follows.
    Clock { time: NaiveTime, am_pm: bool },
    Message {
        id: &'static str,
        variables: Vec<(&'static str, Text)>,
    },
}

/// The message of `locales/en.ftl` with this id, as a [`Text`]: `msg!("in-count", count = 3)`.
///
/// The id is always a literal, so that a test can match the source against the catalogue.
macro_rules! msg {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::language::Text::Message {
            id: $id,
            variables: vec![$((stringify!($name), $crate::language::Text::from($value))),*],
        }
    };
}

/// A [`msg!`] in a language, as a `String`: `tr!(language, "in-count", count = 3)`.
macro_rules! tr {
    ($language:expr, $($message:tt)*) => {
        $language.say(&$crate::language::msg!($($message)*))
    };
}

pub(crate) use msg;
pub(crate) use tr;

impl Text {
    pub fn term(name: impl Into<String>) -> Self {
        Self::Term(name.into())
    }

    /// The same, with every name in it as a [`Self::Term`]. A variable called `key` is not a name.
    pub fn with_terms(self) -> Self {
        match self {
            Self::Literal(name) => Self::Term(name),
            Self::Message { id, mut variables } => {
                for (name, value) in &mut variables {
                    if *name != "key" {
                        *value = value.clone().with_terms();
                    }
                }
                Self::Message { id, variables }
            }
            other => other,
        }
    }

    /// `a`, `a and b`, `a, b and c`.
    pub fn all_of(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::list(items, |start, last| {
            msg!("list-and", start = start, last = last)
        })
    }

    /// `a`, `a or b`, `a, b or c`.
    pub fn one_of(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::list(items, |start, last| {
            msg!("list-or", start = start, last = last)
        })
    }

    /// `a, b, c`.
    pub fn series(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        items
            .into_iter()
            .map(Into::into)
            .reduce(|start, next| msg!("list-comma", start = start, next = next))
            .unwrap_or_else(|| Self::from(""))
    }

    fn list(
        items: impl IntoIterator<Item = impl Into<Self>>,
        add_last: fn(Self, Self) -> Self,
    ) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        match items.pop() {
            Some(last) if items.is_empty() => last,
            Some(last) => add_last(Self::series(items), last),
            None => Self::from(""),
        }
    }

    /// With exactly `digits` after the point.
    pub fn decimal(number: f64, digits: usize) -> Self {
        Self::Decimal(format!("{number:.digits$}"))
    }

    /// As on a road sign: `430 m`, `2.5 km`, `1.5 mi`.
    pub fn distance(distance: Meters, units: Units) -> Self {
        match units {
            Units::Metric if distance < Meters(995.0) => {
                msg!("distance-meters", number = in_tens(distance.0))
            }
            Units::Metric => {
                let number = Self::decimal(distance / Meters::KILOMETER, 1);
                msg!("distance-kilometers", number = number)
            }
            Units::Imperial if distance < Meters(150.0) => {
                msg!("distance-feet", number = in_tens(distance / Meters::FOOT))
            }
            Units::Imperial => {
                let number = Self::decimal(distance / Meters::MILE, 1);
                msg!("distance-miles", number = number)
            }
        }
    }
}

fn in_tens(number: f64) -> i64 {
    (number / 10.0).round() as i64 * 10
}

/// To the minute: `5 min`, `2 h`, `1 h 30 min`.
impl From<Seconds> for Text {
    fn from(duration: Seconds) -> Self {
        let total = duration.as_minutes().round() as i64;
        let hours = total / 60;
        let minutes = total % 60;
        if hours == 0 {
            msg!("duration-minutes", minutes = minutes)
        } else if minutes == 0 {
            msg!("duration-hours", hours = hours)
        } else {
            msg!("duration-hours-minutes", hours = hours, minutes = minutes)
        }
    }
}

impl From<Minutes> for Text {
    fn from(duration: Minutes) -> Self {
        duration.seconds().into()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::Literal(text)
    }
}

impl From<&String> for Text {
    fn from(text: &String) -> Self {
        Self::Literal(text.clone())
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::Literal(text.into())
    }
}

/// With as many digits as it needs.
impl From<f64> for Text {
    fn from(number: f64) -> Self {
        Self::Decimal(number.to_string())
    }
}

macro_rules! counts {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Text {
            fn from(count: $integer) -> Self {
                i64::try_from(count).map_or_else(|_| count.to_string().into(), Self::Count)
            }
        }
    )*};
}

counts!(u8, u16, u32, usize, i32, i64);
