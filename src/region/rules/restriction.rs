//! Tag rules for turn restrictions.

use crate::base::tags::Tags;
use crate::travel::modes::Mode;

/// The keys of an old way of limiting a restriction to some hours.
const TIME_KEYS: [&str; 4] = ["day_on", "day_off", "hour_on", "hour_off"];

/// The [`Network`](crate::travel::modes::Network) bits of those whom a relation binds.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct RestrictionRule {
    /// By `no_left_turn` and the like.
    pub banned: u16,
    /// By `only_straight_on` and the like.
    pub obliged: u16,
}

impl RestrictionRule {
    /// `None` unless it binds someone at all hours.
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        let kind = tags.get("type")?.strip_prefix("restriction")?;
        if tags.first(&TIME_KEYS).is_some() {
            return None;
        }
        let mut rule = Self::default();
        for mode in Mode::BY_ROAD {
            match value_for(mode, kind.trim_start_matches(':'), tags) {
                Some(value) if value.ends_with("_on_red") => {}
                Some(value) if value.starts_with("no_") => rule.banned |= mode.network().bit(),
                Some(value) if value.starts_with("only_") => rule.obliged |= mode.network().bit(),
                _ => {}
            }
        }
        (rule != Self::default()).then_some(rule)
    }
}

/// `vehicle` is what follows `type=restriction:`, if anything does.
fn value_for<'a>(mode: Mode, vehicle: &str, tags: Tags<'a>) -> Option<&'a str> {
    let keys = mode.facts().roads.access_keys;
    let is_excepted = tags.list("except").any(|item| keys.contains(&item));
    if !mode.facts().has_vehicle || is_excepted {
        return None;
    }
    let own = keys
        .iter()
        .find_map(|key| tags.get(&format!("restriction:{key}")));
    let is_meant = vehicle.is_empty() || keys.contains(&vehicle);
    own.or(tags.get("restriction").filter(|_| is_meant))
}
