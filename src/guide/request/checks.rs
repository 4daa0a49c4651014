//! The checks that several parts of a request share.

use crate::base::error::{Error, Result, refuse};
use crate::base::units::Seconds;

/// The most vetoes, likes or dislikes.
pub const MOST_LISTED: usize = 200;

/// A limit that JSON gives as a number of minutes, which need not be whole.
pub fn time_limit(in_minutes: Option<f64>) -> Result<Option<Seconds>> {
    let limit = in_minutes.map(Seconds::from_minutes);
    if limit.is_some_and(|limit| limit < Seconds::ZERO) {
        refuse!("a number of minutes cannot be below 0.");
    }
    Ok(limit)
}

/// Says whose input an error is about.
pub fn about<T>(subject: &str, outcome: Result<T, impl Into<Error>>) -> Result<T> {
    outcome.map_err(|error| error.into().about(subject))
}

pub fn check_count(count: usize, most: usize, what: &str) -> Result<()> {
    if !(1..=most).contains(&count) {
        refuse!("A plan has from 1 to {most} {what}, and this request has {count}.");
    }
    Ok(())
}
