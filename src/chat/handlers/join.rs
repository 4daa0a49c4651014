//! Join takes a member's places, and answers privately with what was understood.

use crate::base::error::Result;
use crate::chat::action::Own;
use crate::chat::locating::{Located, locate, locate_anywhere};
use crate::chat::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::Outing;
use crate::region::places::Place;
use crate::travel::Mode;

/// Their saved home, if it is on the outing's map.
pub fn usable_home<'a>(turn: &'a Turn, outing: &Outing) -> Option<&'a Place> {
    turn.person
        .home()
        .filter(|_| find(turn, &mut outing.clone(), "home").is_ok())
}

/// The first place to be found puts an outing on its map.
pub fn find(turn: &Turn, outing: &mut Outing, text: &str) -> Result<Located> {
    let regions = &turn.ledger.desk.regions;
    if outing.locale.is_none() {
        let (guide, located) = locate_anywhere(regions, text, &turn.person)?;
        outing.settle_in(&guide);
        return Ok(located);
    }
    let member = outing.member(turn.user.id).ok();
    let known: Vec<&Place> = member
        .iter()
        .flat_map(|member| member.from.iter().chain(&member.to))
        .collect();
    let guide = turn.guide(outing)?;
    let which_map = format!(" This outing is on my map of {}.", guide.name());
    locate(&guide, text, outing.middle(), &turn.person, &known)
        .map_err(|error| error.reworded(|cause| format!("{cause}{which_map}")))
}

pub fn join(turn: &mut Turn) -> Result<Message> {
    let (mut outing, values) = (turn.open_outing()?, turn.request.values.clone());
    let was_in = outing
        .member(turn.user.id)
        .is_ok_and(|member| member.from.is_some());
    if was_in && values.get("from").is_none() {
        return Ok(
            views::my_panel(&outing, outing.member(turn.user.id)?, &turn.person, &[])
                .headed("You're in already."),
        );
    }
    outing.admit(turn.newcomer())?;
    let from = find(turn, &mut outing, values.get("from").unwrap_or("home"))?;
    let to = values
        .get("to")
        .map(|text| find(turn, &mut outing, text).map_err(|error| error.about("Afterwards")))
        .transpose()?;
    let mode = values.get("mode").and_then(Mode::named);
    turn.person.prefs.mode = mode.or(turn.person.prefs.mode);

    let member = outing.member_mut(turn.user.id)?;
    if member.from.as_ref() != Some(&from.place) {
        member.here = None;
    }
    (member.name, member.from, member.prefs.mode) = (
        turn.user.name.clone(),
        Some(from.place.clone()),
        mode.or(member.prefs.mode),
    );
    if values.mentions("to") {
        member.to = to.as_ref().map(|to| to.place.clone());
    }
    outing.guess_modes(&*turn.guide(&outing)?);
    let cause = if was_in {
        turn.cause("changed their trip", false)
    } else {
        turn.cause("joined", outing.agenda.reached() > 0)
    };
    let changes = turn.ledger.revise(&mut outing, &cause)?;

    let doubts: Vec<(Own, &Located)> = [(Own::PickFrom, &from)]
        .into_iter()
        .chain(to.as_ref().map(|to| (Own::PickTo, to)))
        .collect();
    let panel = views::my_panel(&outing, outing.member(turn.user.id)?, &turn.person, &doubts);
    turn.ledger.keep(outing);
    Ok(panel.headed(format!(
        "✅ **{}** {changes}",
        if was_in { "Updated." } else { "You're in!" }
    )))
}
