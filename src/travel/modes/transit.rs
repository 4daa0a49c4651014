//! Public transport. On the roads, its riders are walkers.

use super::facts::ModeFacts;
use super::walk;

pub const FACTS: ModeFacts = ModeFacts {
    name: "transit",
    emoji: "🚌",
    is_timetabled: true,
    in_google_maps: "transit",
    in_apple_maps: "transit",
    ..walk::FACTS
};
