//! What access tags allow.

use crate::base::tags::Tags;

/// Strictest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Permission {
    Closed,
    /// For those who start or end there.
    EndsOnly,
    Open,
}

impl Permission {
    /// A mode's own tag decides. A plain `access` tag can only narrow the `default` for the kind of
    /// way: it puts no car on a footpath.
    pub(super) fn of(tags: Tags<'_>, access_keys: &[&str], default: Self) -> Self {
        if let Some(own) = Self::tagged(tags, access_keys) {
            return own;
        }
        match Self::tagged(tags, &["access"]) {
            Some(general) => general.min(default),
            None => default,
        }
    }

    /// The first of `keys` with a known value decides. Of several values, the most generous holds.
    pub(super) fn tagged(tags: Tags<'_>, keys: &[&str]) -> Option<Self> {
        keys.iter()
            .find_map(|key| tags.list(key).filter_map(Self::from_value).max())
    }

    pub(super) fn from_value(value: &str) -> Option<Self> {
        match value {
            "yes" | "designated" | "permissive" | "official" | "public" | "dismount"
            | "discouraged" => Some(Self::Open),
            "private" | "destination" | "customers" | "customer" | "delivery" | "permit"
            | "residents" => Some(Self::EndsOnly),
            "no" | "agricultural" | "forestry" | "military" | "emergency" | "psv" | "bus"
            | "restricted" | "use_sidepath" => Some(Self::Closed),
            _ => None,
        }
    }
}
