//! How one mode uses a way: whether it may, in which directions, and how fast.

use super::permission::Permission;
use crate::base::tags::Tags;

#[derive(Clone, Copy)]
pub struct WayUse {
    pub permission: Permission,
    /// Along the way and against it; 0 where that is not allowed.
    pub kmh: [f64; 2],
}

impl WayUse {
    pub const CLOSED: Self = Self {
        permission: Permission::Closed,
        kmh: [0.0; 2],
    };

    pub(super) fn new(permission: Permission, directions: Directions, kmh: [f64; 2]) -> Self {
        let [forward, backward] = kmh;
        let kmh = match directions {
            Directions::Both => [forward, backward],
            Directions::Forward => [forward, 0.0],
            Directions::Backward => [0.0, backward],
            Directions::Neither => [0.0, 0.0],
        };
        Self { permission, kmh }
    }

    /// Obeys tags such as `motor_vehicle:backward=no`. A direction that is only for access is
    /// barred too, since the other is there for that.
    pub(super) fn without_barred_directions(mut self, tags: Tags<'_>, keys: &[&str]) -> Self {
        for (kmh, suffix) in self.kmh.iter_mut().zip([":forward", ":backward"]) {
            for key in keys.iter().chain(&["access"]) {
                let directed = suffixed(tags, key, suffix).and_then(Permission::from_value);
                if directed.is_some_and(|directed| directed < self.permission) {
                    *kmh = 0.0;
                }
                // The most specific key that speaks decides.
                if directed.is_some() || Permission::tagged(tags, &[key]).is_some() {
                    break;
                }
            }
        }
        self
    }
}

/// The value of `key` with `suffix` after it, found without allocating that key.
fn suffixed<'a>(tags: Tags<'a>, key: &str, suffix: &str) -> Option<&'a str> {
    tags.iter()
        .find(|(other, _)| other.strip_suffix(suffix) == Some(key))
        .map(|(_, value)| value)
}

/// Which ways travel is allowed. Forward is the order of the way's nodes.
#[derive(Clone, Copy)]
pub enum Directions {
    Both,
    Forward,
    Backward,
    Neither,
}

impl Directions {
    /// The first of `oneway_keys` that is present decides.
    pub fn tagged(tags: Tags<'_>, oneway_keys: &[&str]) -> Option<Self> {
        let directions = match tags.first(oneway_keys)? {
            "yes" | "true" | "1" => Self::Forward,
            "-1" | "reverse" => Self::Backward,
            "reversible" => Self::Neither,
            _ => Self::Both,
        };
        Some(directions)
    }
}

pub fn is_roundabout(tags: Tags<'_>) -> bool {
    tags.is("junction", &["roundabout", "circular"])
}
