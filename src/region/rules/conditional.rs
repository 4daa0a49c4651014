//! Tag rules for access and one-ways that hold at some hours, such as
//! `motor_vehicle:conditional=no @ (Mo-Fr 07:00-19:00)`.
//!
//! Each value is tried in the place of the plain tag, so it means what that would.

use super::road::RoadRule;
use crate::base::hours::Hours;
use crate::base::tags::Tags;
use crate::travel::modes::{Mode, Network, Permission};

const SUFFIX: &str = ":conditional";
/// The broadest first. A vehicle's own key is narrower than any.
const BROAD_KEYS: [&str; 4] = ["oneway", "access", "vehicle", "motor_vehicle"];
/// If none of these values of a key changes a direction, the key does not speak of it.
const TELLING_VALUES: [&str; 3] = ["no", "yes", "-1"];

/// What a sign makes of one direction of a road.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SignEffect {
    /// It leaves it to other signs.
    None,
    AsUsual,
    /// A road that is then only for access counts as shut.
    Shut,
    OpenAt {
        kmh: f32,
    },
}

/// Of those that are in force, the last that has an effect on a direction holds for it.
pub struct TimedRule {
    pub network: Network,
    /// In `opening_hours` syntax.
    pub hours: String,
    /// Along the way and against it.
    pub effects: [SignEffect; 2],
}

pub fn timed_rules_of_road(tags: Tags<'_>, usual: &RoadRule) -> Vec<TimedRule> {
    timed_rules(tags, |then, network| {
        let then = RoadRule::of(then).unwrap_or(*usual);
        [0, 1].map(|side| effect(usual.use_by(network, side), then.use_by(network, side)))
    })
}

pub fn timed_rules_of_barrier(tags: Tags<'_>) -> Vec<TimedRule> {
    // A barrier has no length, so any speed will do.
    let passing = |tags: Tags<'_>, network: Network| match (network.facts().passage)(tags) {
        Permission::Closed => (Permission::Closed, 0.0),
        permission => (permission, 1.0),
    };
    timed_rules(tags, |then, network| {
        [effect(passing(tags, network), passing(then, network)); 2]
    })
}

/// Each is a permission with its speed.
fn effect(usual: (Permission, f32), then: (Permission, f32)) -> SignEffect {
    let (permission, kmh) = then;
    if then == usual {
        SignEffect::AsUsual
    } else if permission < usual.0 {
        SignEffect::Shut
    } else if permission == Permission::Open && kmh != usual.1 {
        SignEffect::OpenAt { kmh }
    } else {
        SignEffect::AsUsual
    }
}

fn timed_rules(
    tags: Tags<'_>,
    effects: impl Fn(Tags<'_>, Network) -> [SignEffect; 2],
) -> Vec<TimedRule> {
    let mut conditionals: Vec<(&str, &str)> = tags
        .iter()
        .filter_map(|(key, value)| Some((key.strip_suffix(SUFFIX)?, value)))
        .filter(|(key, _)| is_of_access(key) || key.starts_with("oneway"))
        .collect();
    // So a road that is shut stays shut, whichever way it runs, but for those who are let off.
    conditionals.sort_by_key(|(key, _)| narrowness(key));

    let mut rules: Vec<TimedRule> = Vec::new();
    for (key, text) in conditionals {
        let clauses = timed_clauses(text);
        for network in Network::ALL {
            let effects_of = |value| {
                let mut then = vec![(key, value)];
                then.extend(tags.iter().filter(|(other, _)| *other != key));
                effects(Tags(&then), network)
            };
            let telling = TELLING_VALUES.map(effects_of);
            let speaks_of =
                |side: usize| telling.iter().any(|all| all[side] != SignEffect::AsUsual);
            for &(value, hours) in &clauses {
                let mut effects = effects_of(value);
                let follows_another = rules.iter().any(|rule| rule.network == network);
                for (side, effect) in effects.iter_mut().enumerate() {
                    if *effect == SignEffect::AsUsual && !(follows_another && speaks_of(side)) {
                        *effect = SignEffect::None;
                    }
                }
                if effects != [SignEffect::None; 2] {
                    rules.push(TimedRule {
                        network,
                        hours: hours.into(),
                        effects,
                    });
                }
            }
        }
    }
    rules
}

fn subject_of(key: &str) -> &str {
    key.split(':').next().unwrap_or(key)
}

fn narrowness(key: &str) -> (usize, usize) {
    let rank = BROAD_KEYS
        .iter()
        .position(|broad| *broad == subject_of(key));
    (rank.unwrap_or(BROAD_KEYS.len()), key.matches(':').count())
}

fn is_of_access(key: &str) -> bool {
    let subject = subject_of(key);
    let mut modes = Mode::BY_ROAD.iter();
    subject == "access" || modes.any(|mode| mode.facts().roads.access_keys.contains(&subject))
}

/// The values of `no @ (Mo-Fr; PH off); yes @ Su`, each with its hours. Those that depend on
/// anything else, such as weight or the weather, are left out.
fn timed_clauses(text: &str) -> Vec<(&str, &str)> {
    let mut depth = 0;
    let is_between_clauses = |sign: char| {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        sign == ';' && depth <= 0
    };
    let mut clauses = Vec::new();
    for clause in text.split(is_between_clauses) {
        let Some((value, condition)) = clause.split_once('@') else {
            continue;
        };
        let hours = condition.trim_matches([' ', '(', ')']);
        if is_a_time(hours) {
            clauses.push((value.trim(), hours));
        }
    }
    clauses
}

/// The reader of opening hours forgives much, and would take `summer` or `Sa AND wet` for a time.
fn is_a_time(condition: &str) -> bool {
    let has_other_terms = condition.contains(['<', '>', '=']) || condition.contains(" AND ");
    let is_one_word = condition.len() > 3 && condition.chars().all(char::is_alphabetic);
    !has_other_terms && !is_one_word && Hours::try_from(condition.to_owned()).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_clauses_about_time_are_read() {
        let text = "no @ (Mo-Fr 07:00-09:00; PH off); no @ wet;yes@Su; no @ (weight>7.5); no";
        let timed = [("no", "Mo-Fr 07:00-09:00; PH off"), ("yes", "Su")];
        assert_eq!(timed_clauses(text), timed);
        for text in ["", "@", ")) ; no @ (", "no @ (Sa AND wet)", "no @ winter"] {
            assert_eq!(timed_clauses(text), [], "{text}");
        }
    }
}
