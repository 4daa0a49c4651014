//! Reads the answers that several features take.

use super::places::{Located, Locator};
use crate::base::words;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::one_line;
use crate::chat::turn::Turn;
use crate::chat::wording::names;
use crate::guide::{Guide, Slot, StartChooser, Wish, read_stars};
use crate::language::msg;
use crate::outing::{Outing, Stop};
use crate::region::venues::Stars;

const LONGEST_TITLE: usize = 80;

pub fn title(turn: &Turn) -> Option<String> {
    let title = one_line(turn.request.values.get("title")?, LONGEST_TITLE);
    (!title.is_empty()).then_some(title)
}

/// The `stop` option: a number, a pick from the list, or the name of a stop's place.
pub fn stop<'a>(turn: &Turn, outing: &'a Outing) -> ChatResult<&'a Stop> {
    let typed = turn.request.required("stop")?;
    let before_the_name = typed.split_once(". ").map_or(typed, |(number, _)| number);
    if let Ok(number) = before_the_name.trim_end_matches('.').parse() {
        return Ok(outing.agenda.numbered(number)?);
    }
    let wanted = words::plain(typed);
    let mut named: Vec<&Stop> = outing.agenda.stops.iter().collect();
    named.retain(|stop| {
        let activity = stop.wish.as_called();
        let known_as = [
            names::stop_name(turn.language, stop),
            turn.language.term(activity),
            activity.into(),
        ];
        known_as.iter().any(|name| words::plain(name) == wanted)
    });
    match named[..] {
        [only] if !wanted.is_empty() => Ok(only),
        _ => Err(refused!("refusal-which-stop", typed = one_line(typed, 40))),
    }
}

/// For an outing with no map yet, a start will do if it can be read on any.
pub fn check_start(turn: &Turn, wishes: &[Wish], when: &str) -> ChatResult<()> {
    let mut outcome = Ok(());
    for name in turn.regions().names() {
        let guide = turn.regions().guide(&name)?;
        outcome = slots(turn, &guide, wishes, when).map(drop);
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}

pub fn slots(turn: &Turn, guide: &Guide, wishes: &[Wish], when: &str) -> ChatResult<Vec<Slot>> {
    let chooser = StartChooser {
        guide,
        wishes,
        now: turn.now(),
    };
    Ok(chooser.read_slots(when, turn.locale.as_deref())?)
}

/// Blank or zero is no minimum.
pub fn min_stars(text: Option<&str>) -> ChatResult<Option<Stars>> {
    let stars = text.map(read_stars).transpose()?;
    Ok(stars.filter(|stars| stars.hundredths() > 0))
}

/// One of the member's own places. The first to be found puts an outing on its map.
pub fn own_place(turn: &Turn, outing: &mut Outing, text: &str) -> ChatResult<Located> {
    if outing.locale.is_none() {
        let locator = Locator::new(turn.language, &turn.person);
        let (guide, located) = locator.locate_anywhere(turn.regions(), text)?;
        outing.settle_in(&guide, turn.now())?;
        return Ok(located);
    }
    let mut locator = Locator::new(turn.language, &turn.person);
    locator.near = turn.middle(outing);
    if let Ok(own) = turn.own_view(outing) {
        locator.known.extend(own.from());
        locator.known.extend(own.to());
    }
    let guide = turn.guide(outing)?;
    locator.locate(&guide, text).map_err(|error| {
        error.within(|cause| msg!("refusal-on-this-map", cause = cause, region = guide.name()))
    })
}
