//! Which days are holidays in one place.

use chrono::NaiveDate;
use opening_hours::localization::Country;

use super::state_holidays::{self, Yearly};

pub struct LocalHolidays {
    country: Option<Country>,
    of_state: Vec<Yearly>,
}

impl LocalHolidays {
    /// By ISO 3166 code. A country that is not known has none.
    pub fn of_country(code: Option<&str>) -> Self {
        Self {
            country: code.and_then(|code| code.parse().ok()),
            of_state: Vec::new(),
        }
    }

    pub fn add_state(&mut self, code: &str) {
        self.of_state.extend(state_holidays::of(code));
    }

    pub fn is_public(&self, date: NaiveDate) -> bool {
        let is_national = self
            .country
            .is_some_and(|country| country.holidays().get_public().contains(date));
        is_national || self.of_state.iter().any(|day| day.falls_on(date))
    }

    pub fn is_school(&self, date: NaiveDate) -> bool {
        self.country
            .is_some_and(|country| country.holidays().get_school().contains(date))
    }
}
