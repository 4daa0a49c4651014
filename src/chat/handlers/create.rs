//! `/outing new` posts a card with a Join button. `/outing cancel` and Finish close it.

use std::sync::Arc;

use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::base::words;
use crate::chat::action::Action;
use crate::chat::locating::locate_anywhere;
use crate::chat::message::Message;
use crate::chat::parcel::Placing;
use crate::chat::text::plain;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::guide::{Guide, Regions};
use crate::outing::{Outing, OutingId, Person, Wish, wishes};

pub const LONGEST_TITLE: usize = 80;

/// Reads a list of stops. With a map, a stop may be a venue's whole name.
pub fn read_stops(turn: &Turn, guide: Option<&Guide>, near: Option<Point>) -> Result<Vec<Wish>> {
    let lookup = |name: &str| {
        let guide = guide?;
        let venues = guide.venues_named(name, None, near).ok()?;
        let (venue, activity) = guide
            .venue(
                &venues
                    .iter()
                    .find(|venue| words::plain(&venue.name) == words::plain(name))?
                    .id,
            )
            .ok()?;
        Some(Wish::pinned(&venue, activity))
    };
    wishes::read(
        turn.request.required("stops")?,
        &turn.ledger.desk.regions.catalogue,
        &lookup,
    )
}

/// The map named by `area`, or the only one, or that of the chat's last outing.
fn map(turn: &Turn) -> Result<(Option<Arc<Guide>>, Option<Point>)> {
    let (regions, names) = (&turn.ledger.desk.regions, turn.ledger.desk.regions.names());
    let Some(area) = turn.request.values.get("area") else {
        let like = (turn.request.action() == Action::Again)
            .then(|| turn.outing())
            .transpose()?;
        let last = like
            .as_ref()
            .or(turn.ledger.outings.last())
            .and_then(|outing| outing.locale.as_ref())
            .map(|locale| &locale.region);
        let name = names
            .iter()
            .find(|name| names.len() == 1 || Some(*name) == last);
        return Ok((name.map(|name| regions.guide(name)).transpose()?, None));
    };
    if let Some(name) = Regions::tidy_name(area)
        .ok()
        .filter(|name| names.contains(name))
    {
        return Ok((Some(regions.guide(&name)?), None));
    }
    let maps = || format!("I have maps of {}.", words::listed(&names, "and"));
    let (guide, found) = locate_anywhere(regions, area, &Person::default())
        .map_err(|error| error.reworded(|cause| format!("{cause} {}", maps())))?;
    Ok((Some(guide), Some(found.place.point)))
}

pub fn draft(turn: &Turn) -> Result<Outing> {
    let (regions, values) = (&turn.ledger.desk.regions, &turn.request.values);
    let most = regions.settings.limits.open_outings_per_chat;
    if turn
        .ledger
        .outings
        .iter()
        .filter(|outing| outing.is_open())
        .count()
        >= most
    {
        refuse!("This chat has {most} outings open, which is the most it can. Cancel one first.");
    }
    let (guide, area) = map(turn)?;
    let wishes = read_stops(turn, guide.as_deref(), area)?;
    let mut outing = Outing::new(
        OutingId(turn.id),
        turn.ledger.chat,
        turn.newcomer(),
        wishes,
        turn.now(),
    );
    (outing.title, outing.area) = (
        values
            .get("title")
            .map(|title| plain(title, LONGEST_TITLE))
            .filter(|title| !title.is_empty()),
        area,
    );
    if let Some(when) = values.get("when") {
        check_start(turn, guide.as_deref(), when)?;
        outing.unread_start = Some(when.into());
    }
    if let Some(guide) = guide {
        for activity in outing
            .agenda
            .stops
            .iter()
            .filter(|stop| stop.wish.pin.is_none())
            .filter_map(|stop| stop.wish.activity.as_deref())
        {
            if guide
                .pool(regions.catalogue.find(activity)?)?
                .venues
                .is_empty()
            {
                refuse!(
                    "My map of {} has nowhere for \"{activity}\". Try another activity.",
                    guide.name()
                );
            }
        }
        outing.settle_in(&guide);
    }
    Ok(outing)
}

/// With no map yet, a time will do if it can be read on any.
pub fn check_start(turn: &Turn, guide: Option<&Guide>, when: &str) -> Result<()> {
    let (regions, read) = (&turn.ledger.desk.regions, |guide: &Guide| {
        guide
            .local_time()
            .read(when, crate::base::units::Timestamp::from_unix(turn.now()))
            .map(drop)
            .map_err(crate::Error::from)
    });
    let anywhere = || {
        regions
            .names()
            .iter()
            .map(|name| read(&*regions.guide(name)?))
            .reduce(Result::or)
            .unwrap_or(Ok(()))
    };
    guide.map_or_else(anywhere, read)
}

pub fn new(turn: &mut Turn) -> Result<Message> {
    let outing = draft(turn)?;
    turn.ledger.place_board(
        outing.id,
        if turn.request.is_answered_in_public() {
            Placing::AsAnswer
        } else {
            Placing::Anew
        },
    );
    let answer = views::created(outing.id);
    turn.ledger.keep(outing);
    Ok(answer)
}

pub fn ask_to_cancel(turn: &Turn) -> Result<Message> {
    let outing = turn.open_outing()?;
    turn.must_be_in_charge(&outing, "call it off")?;
    Ok(views::ask_to_cancel(&outing.overview()))
}

pub fn cancel(turn: &mut Turn) -> Result<Message> {
    let mut outing = turn.open_outing()?;
    turn.must_be_in_charge(&outing, "call it off")?;
    outing.close(true, turn.now());
    let others = outing
        .members
        .iter()
        .map(|member| member.id)
        .filter(|user| *user != turn.user.id);
    turn.ledger.announce(views::cancelled(
        &outing.overview(),
        &turn.user.name,
        others.collect(),
    ));
    turn.ledger.keep(outing);
    Ok(Message::text("It's called off."))
}

pub fn finish(turn: &mut Turn) -> Result<Message> {
    let mut outing = turn.open_outing()?;
    turn.must_be_in_charge(&outing, "finish it early")?;
    if outing.agenda.reached() == 0 {
        refuse!("It hasn't begun yet. You can call it off under Change plan.");
    }
    outing.close(false, turn.now());
    turn.ledger.invite_ratings(&outing);
    turn.ledger.keep(outing);
    Ok(Message::text("That's a wrap. Get home safely!"))
}
