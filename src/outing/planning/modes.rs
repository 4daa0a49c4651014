//! Guesses how those who named no mode will travel.

use crate::base::error::Result;
use crate::guide::Guide;
use crate::outing::participant::Participant;
use crate::outing::state::Outing;
use crate::outing::stop::Stop;
use crate::travel::Mode;

/// How much longer than a straight line a walk through streets usually is.
const DETOUR: f64 = 1.3;

/// Guesses each member's mode from how far they will have to go. A guess stands once it is in a
/// plan.
pub fn guess_modes(outing: &mut Outing, guide: &Guide) -> Result<()> {
    let first_venue = outing.agenda.stops.iter().find_map(Stop::point);
    let Some(towards) = first_venue.or(outing.roster.mean_origin(guide)?) else {
        return Ok(());
    };
    for member in &mut outing.roster.members {
        if member.trip.is_empty()
            && let Some(from) = &member.from
            && let Some(to) = member.destination()
        {
            let there = guide.guess_mode(from.stand_in(guide)?, towards);
            let back = guide.guess_mode(to.stand_in(guide)?, towards);
            member.guessed_mode = there.max(back);
        }
    }
    Ok(())
}

/// Only a plan shows how far someone who named no mode would really have to walk. Returns whether
/// any guess changed.
pub fn guess_modes_again(outing: &mut Outing, trial: &Outing, guide: &Guide) -> bool {
    let longest_walk = guide.settings().outings.longest_guessed_walk() * DETOUR;
    let mut has_changed = false;
    for (member, tried) in outing.roster.members.iter_mut().zip(&trial.roster.members) {
        if !is_guessed_to_walk(member) {
            continue;
        }
        let guesses = tried
            .trip
            .iter()
            .map(|journey| Mode::guess(journey.leg.distance, longest_walk));
        member.guessed_mode = guesses.max().unwrap_or(Mode::ON_FOOT);
        has_changed |= member.guessed_mode != Mode::ON_FOOT;
    }
    has_changed
}

fn is_guessed_to_walk(member: &Participant) -> bool {
    member.trip.is_empty() && member.prefs.mode.is_none() && member.guessed_mode == Mode::ON_FOOT
}
