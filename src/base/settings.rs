//! The host's settings: the defaults in `config/`, overlaid with files of the same shape in
//! the data folder.

use std::num::{NonZeroU8, NonZeroU16};
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::base::error::{Error, FileContext, Result};
use crate::base::hours::Hours;
use crate::base::text_file;
use crate::base::units::{Meters, Minutes, Seconds};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    pub planning: PlanningSettings,
    pub traffic: TrafficSettings,
    pub transit: TransitSettings,
    pub outings: OutingSettings,
    pub limits: Limits,
    pub hosting: HostingSettings,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PlanningSettings {
    pub minutes_per_star: Amount,
    pub best_liked_minutes_per_star: Amount,
    pub stars_for_appeal: Amount,
    pub stars_off_a_repeat: Amount,
    pub imported_rating_weight: Amount,
    pub car_parking_minutes: Minutes,
    pub bike_parking_minutes: Minutes,
    pub places_read_at_once: usize,
    pub search_budget: u32,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TrafficSettings {
    pub expected_leg_minutes: Minutes,
    pub rush_hours: Vec<RushHour>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RushHour {
    pub hours: Hours,
    pub slowdown_percent: Slowdown,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Slowdown {
    pub motorway: u16,
    pub primary: u16,
    pub secondary: u16,
    pub tertiary: u16,
    pub street: u16,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TransitSettings {
    pub longest_leg_minutes: NonZeroU8,
    pub longest_walk_minutes: Minutes,
    pub refresh_days: u16,
    pub warn_days: u16,
    pub live_seconds: NonZeroU16,
    pub catalogue: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OutingSettings {
    pub change_threshold_minutes: Amount,
    pub guess_walk_km: Amount,
    pub walk_between_minutes: Minutes,
    pub remind_minutes_before: Minutes,
    pub end_after_minutes: Minutes,
    pub idle_days: u16,
    pub erase_after_hours: u16,
    pub delete_after_days: u16,
}

impl OutingSettings {
    pub fn change_threshold(&self) -> Seconds {
        Seconds::from_minutes(self.change_threshold_minutes.0)
    }

    pub fn longest_guessed_walk(&self) -> Meters {
        Meters::KILOMETER * self.guess_walk_km.0
    }

    pub fn idle_time(&self) -> Seconds {
        Seconds::from_days(self.idle_days.into())
    }

    pub fn erase_after(&self) -> Seconds {
        Seconds::from_hours(self.erase_after_hours.into())
    }

    pub fn delete_after(&self) -> Seconds {
        Seconds::from_days(self.delete_after_days.into())
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    pub open_outings_per_chat: usize,
    pub plans_per_chat_per_minute: usize,
    pub waiting_plans: usize,
    pub interactions_at_once: NonZeroU16,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HostingSettings {
    pub monitor: String,
    pub log_format: LogFormat,
    pub extract_index: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LogFormat {
    Text,
    Json,
}

/// A number from 0 to a million.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
pub struct Amount(pub f64);

impl TryFrom<f64> for Amount {
    type Error = &'static str;

    fn try_from(number: f64) -> Result<Self, Self::Error> {
        if (0.0..=1e6).contains(&number) {
            Ok(Self(number))
        } else {
            Err("expected a number from 0 to 1000000")
        }
    }
}

const DEFAULTS: &str = include_str!("../../config/default.toml");

impl Settings {
    /// Those of a host who has changed none.
    pub fn built_in() -> Result<Self, toml::de::Error> {
        toml::from_str(DEFAULTS)
    }

    pub fn load(data: &Path) -> Result<Self> {
        overlaid(DEFAULTS, &data.join("config.toml"))
    }
}

/// Reads `defaults` with the file at `path`, if there is one, laid over it table by table.
pub fn overlaid<T: DeserializeOwned>(defaults: &str, path: &Path) -> Result<T> {
    let mut table = parse_table(defaults, path)?;
    if path.exists() {
        let bytes = std::fs::read(path).while_trying("read", path)?;
        let overrides = parse_table(&text_file::decode(&bytes), path)?;
        lay_over(&mut table, overrides);
    }
    table.try_into().map_err(|cause| invalid(path, &cause))
}

/// `path` names the text in an error.
pub fn parse<T: DeserializeOwned>(text: &str, path: &Path) -> Result<T> {
    toml::from_str(text).map_err(|cause| invalid(path, &cause))
}

fn parse_table(text: &str, path: &Path) -> Result<toml::Table> {
    text.parse().map_err(|cause| invalid(path, &cause))
}

fn invalid(path: &Path, cause: &toml::de::Error) -> Error {
    let cause = cause.to_string().trim_end().replace("\nin `", " in `");
    Error::Fault(format!(
        "{} is not valid: {cause}\nCorrect that, or remove it to use the default.",
        path.display()
    ))
}

fn lay_over(base: &mut toml::Table, over: toml::Table) {
    for (key, value) in over {
        match (base.get_mut(&key), value) {
            (Some(toml::Value::Table(inner)), toml::Value::Table(value)) => lay_over(inner, value),
            (_, value) => {
                base.insert(key, value);
            }
        }
    }
}
