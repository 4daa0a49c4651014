//! How one wish for a stop differs from another.

use super::event::StopEdit;
use crate::base::words;
use crate::guide::Wish;

pub fn differ_only_in_length(old: &Wish, new: &Wish) -> bool {
    let mut at_old_length = new.clone();
    at_old_length.length = old.length;
    at_old_length == *old
}

/// A change of place or activity comes first.
pub fn edits_between(old: &Wish, new: &Wish) -> Vec<StopEdit> {
    let mut edits = Vec::new();
    if let Some(pin) = &new.pin
        && new.pin != old.pin
    {
        let name = words::clipped(&pin.name, 50);
        edits.push(StopEdit::Pinned { name });
    } else if new.activity != old.activity
        || new.criteria != old.criteria
        || new.occasion != old.occasion
    {
        edits.push(StopEdit::Activity {
            old: Box::new(old.clone()),
            new: Box::new(new.clone()),
        });
    } else if new.pin.is_none() && old.pin.is_some() {
        edits.push(StopEdit::Unpinned);
    }
    if new.length != old.length && new.activity == old.activity {
        edits.push(StopEdit::Length { length: new.length });
    }
    if new.at != old.at {
        edits.push(StopEdit::Time { at: new.at });
    }
    if new.min_stars != old.min_stars {
        let least = new.min_stars;
        edits.push(StopEdit::MinStars { least });
    }
    edits
}
