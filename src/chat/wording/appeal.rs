//! Why a place is worth going to, in words.

use crate::language::{Text, msg};
use crate::region::venues::{Appeal, Attraction};

const MOST_REASONS: usize = 3;

/// `None` if the map says nothing for it.
pub fn reasons(appeal: Appeal) -> Option<Text> {
    let mut reasons = appeal.reasons();
    reasons.truncate(MOST_REASONS);
    (!reasons.is_empty()).then(|| Text::all_of(reasons.into_iter().map(reason)))
}

fn reason(attraction: Attraction) -> Text {
    match attraction {
        Attraction::Saved => msg!("appeal-saved"),
        Attraction::Famous => msg!("appeal-famous"),
        Attraction::Known => msg!("appeal-known"),
        Attraction::Heritage => msg!("appeal-heritage"),
        Attraction::Spacious => msg!("appeal-spacious"),
        Attraction::Independent => msg!("appeal-independent"),
        Attraction::WellKept => msg!("appeal-well-kept"),
        Attraction::LivelyStreet => msg!("appeal-lively-street"),
    }
}
