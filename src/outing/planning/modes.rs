//! Guesses how those who named no mode will travel, and notes whom no timetable serves.

use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::units::Seconds;
use crate::guide::Guide;
use crate::outing::agenda::Agenda;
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
            ride_if_well_served(member, &outing.agenda, towards, guide)?;
        }
    }
    check_timetables(outing, guide);
    Ok(())
}

/// Only a plan shows how far someone who named no mode would really have to walk. Returns whether
/// any guess changed.
pub fn guess_modes_again(outing: &mut Outing, trial: &Outing, guide: &Guide) -> Result<bool> {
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
        if let Some(first) = tried.trip.first() {
            ride_if_well_served(member, &outing.agenda, first.to, guide)?;
        }
        has_changed |= member.guessed_mode != Mode::ON_FOOT;
    }
    Ok(has_changed)
}

/// Nobody rides at a time that no timetable covers, or with no time at all.
pub fn check_timetables(outing: &mut Outing, guide: &Guide) {
    let start = outing.agenda.start;
    let is_covered = || start.is_some_and(|start| guide.has_timetable_for(start));
    for member in &mut outing.roster.members {
        member.lacks_timetable = member.prefs.mode == Some(Mode::Transit) && !is_covered();
        if member.guessed_mode == Mode::Transit && !is_covered() {
            member.guessed_mode = Mode::Car;
        }
    }
}

fn is_guessed_to_walk(member: &Participant) -> bool {
    member.trip.is_empty() && member.prefs.mode.is_none() && member.guessed_mode == Mode::ON_FOOT
}

/// For someone who is guessed to drive. It goes by their neighbourhood, and by none of their needs.
fn ride_if_well_served(
    member: &mut Participant,
    agenda: &Agenda,
    venue: Point,
    guide: &Guide,
) -> Result<()> {
    if member.guessed_mode != Mode::Car || member.prefs.mode.is_some() {
        return Ok(());
    }
    let (Some(start), Some(from), Some(to)) = (agenda.start, &member.from, member.destination())
    else {
        return Ok(());
    };
    let leg = guide.settings().traffic.expected_leg_minutes;
    let stays = agenda
        .stops
        .iter()
        .map(|stop| (stop.wish.length + leg).seconds());
    let doors = [from.stand_in(guide)?, to.stand_in(guide)?];
    if guide.is_well_served(doors, venue, [start, start + stays.sum::<Seconds>()])? {
        member.guessed_mode = Mode::Transit;
    }
    Ok(())
}
