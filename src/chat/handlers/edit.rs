//! Changes to the stops, the start and the roads. Each re-plans, tells the group, and can be undone.

use super::create::{LONGEST_TITLE, check_start, read_stops};
use super::prefer::min_stars;
use crate::base::error::{Result, refusal, refuse};
use crate::base::words;
use crate::chat::action::Edit;
use crate::chat::forms::start_text;
use crate::chat::ledger::Cause;
use crate::chat::locating::locate;
use crate::chat::message::Message;
use crate::chat::text::{plain, safe};
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::{Change, Keep, Mark, Outing, Stop, StopId, Wish, wishes};

const LONGER_MINUTES: u16 = 30;
const LONGEST_WALK_MINUTES: u32 = 600;

pub fn handle(turn: &mut Turn, action: Edit) -> Result<Message> {
    let mut outing = turn.own_outing()?;
    let mut understood = String::new();
    let change = match action {
        Edit::Panel => return Ok(views::edit_panel(&outing.overview())),
        Edit::Stop => {
            return Ok(views::stop_panel(
                &outing.overview(),
                outing.agenda.find(StopId(turn.request.number("stop")?))?.0,
            ));
        }
        Edit::Undo(number) => {
            let what = outing.undo(number)?;
            return conclude(
                turn,
                outing,
                Cause {
                    keep: Keep::Whatever,
                    ..turn.cause(&what, true)
                },
                "",
            );
        }
        Edit::Details => match details(turn, &mut outing)? {
            Some(change) => change,
            None => {
                let panel = views::edit_panel(&outing.overview()).headed("✅ **Saved.**");
                turn.ledger.keep(outing);
                return Ok(panel);
            }
        },
        Edit::Add => Change::Add(read_stops(
            turn,
            turn.guide(&outing).ok().as_deref(),
            outing.middle(),
        )?),
        Edit::Remove(stop) => Change::Remove(stop),
        Edit::Postpone(stop) => Change::Postpone(stop),
        Edit::Lengthen(stop) => Change::Lengthen(stop, LONGER_MINUTES),
        Edit::Pin(id, mark) => {
            let stop = as_seen(&outing, id, mark)?;
            let pin = stop
                .visit
                .as_ref()
                .map(|visit| (visit.venue.clone(), visit.name.clone()));
            Change::Rewish(
                id,
                Wish {
                    pin,
                    ..stop.wish.clone()
                },
            )
        }
        Edit::Unpin(id) => Change::Rewish(
            id,
            Wish {
                pin: None,
                ..outing.agenda.find(id)?.1.wish.clone()
            },
        ),
        Edit::Change(id) => {
            let stop = meant(turn, &outing, id)?;
            Change::Rewish(stop.id, rewished(turn, &outing, &stop.wish)?)
        }
        Edit::Veto(pressed) => {
            let stop = pressed.map_or_else(
                || meant(turn, &outing, None),
                |(id, mark)| as_seen(&outing, id, mark),
            )?;
            if let Some(visit) = stop
                .visit
                .as_ref()
                .filter(|_| outing.agenda.current() == Some(stop))
            {
                return Ok(views::ask_if_turned_away(outing.id, stop.id, visit));
            }
            Change::Veto(stop.id)
        }
        Edit::Full(id, mark) => Change::TurnedAway(as_seen(&outing, id, mark)?.id),
        Edit::Arrived(id) => Change::Arrive(meant(turn, &outing, id)?.id),
        Edit::StartAt(start)
            if outing
                .agenda
                .start
                .is_none_or(|known| !(known + 1..known + 86_400).contains(&start))
                || start < turn.now() =>
        {
            refuse!(
                "The start has moved, or that time has passed. You can set another under Change plan."
            )
        }
        Edit::StartAt(start) => Change::Start(Some(start)),
        Edit::ParkOnce(is_on) => Change::WalkBetween(
            is_on.then_some(
                turn.ledger
                    .desk
                    .regions
                    .settings
                    .outings
                    .walk_between_minutes
                    .0 as u16,
            ),
        ),
        Edit::Walk => match turn
            .request
            .values
            .get("minutes")
            .map(wishes::minutes_typed)
            .transpose()?
        {
            None | Some(0) => Change::WalkBetween(None),
            Some(minutes @ ..=LONGEST_WALK_MINUTES) => Change::WalkBetween(Some(minutes as u16)),
            Some(_) => refuse!("A walk between stops can be up to {LONGEST_WALK_MINUTES} minutes."),
        },
        Edit::Close => {
            let (guide, typed) = (turn.guide(&outing)?, turn.request.required("place")?);
            let meters = turn
                .request
                .values
                .get("meters")
                .map(|_| turn.request.number::<u32>("meters"))
                .transpose()?;
            let place = locate(&guide, typed, outing.middle(), &turn.person, &[])?.place;
            understood = format!(
                "Everyone now keeps off {}{}. ",
                if meters.is_some() {
                    "the area round "
                } else {
                    ""
                },
                safe(&place.label)
            );
            let name = typed.rsplit_once(" @ ").map_or(typed, |(label, _)| label);
            Change::Close(guide.closure(
                &if meters.is_some() {
                    place.point.to_string()
                } else {
                    name.into()
                },
                meters.map(f64::from).map(crate::base::units::Meters),
                Some(place.point),
            )?)
        }
        Edit::Reopen => Change::ReopenRoads,
    };
    let before = outing.agenda.clone();
    let what = outing.change(change, turn.now())?;
    if outing.agenda == before {
        refuse!("It is like that already, so nothing changed.");
    }
    conclude(turn, outing, turn.cause(&what, true), &understood)
}

fn conclude(
    turn: &mut Turn,
    mut outing: Outing,
    cause: Cause,
    understood: &str,
) -> Result<Message> {
    let changes = turn.ledger.revise(&mut outing, &cause)?;
    let answer = views::changed(
        &outing.overview(),
        &cause.what,
        &format!("{understood}{changes}"),
    );
    turn.ledger.keep(outing);
    Ok(answer)
}

/// The stop on the button, or else the one numbered.
fn meant<'a>(turn: &Turn, outing: &'a Outing, id: Option<StopId>) -> Result<&'a Stop> {
    id.map_or_else(
        || outing.agenda.numbered(turn.request.number("stop")?),
        |id| Ok(outing.agenda.find(id)?.1),
    )
}

/// A stop whose venue is still the one that the button was made for.
fn as_seen(outing: &Outing, id: StopId, mark: Mark) -> Result<&Stop> {
    let (index, stop) = outing.agenda.find(id)?;
    if stop.visit.as_ref().is_none_or(|visit| visit.mark() != mark) {
        refuse!(
            "That has changed already: stop {} is now {}. I did nothing more.",
            index + 1,
            stop.name()
        );
    }
    Ok(stop)
}

/// Sets the title, and returns the change to the start if there is one.
fn details(turn: &Turn, outing: &mut Outing) -> Result<Option<Change>> {
    let (title, when) = (
        turn.request.values.get("title"),
        turn.request.values.get("when"),
    );
    outing.title = title
        .map(|title| plain(title, LONGEST_TITLE))
        .filter(|title| !title.is_empty());
    let Some(locale) = &outing.locale else {
        when.map(|when| check_start(turn, None, when)).transpose()?;
        outing.unread_start = when.map(String::from);
        return Ok(None);
    };
    if when == start_text(outing, outing.agenda.start).as_deref() {
        return Ok(None);
    }
    Ok(Some(Change::Start(
        when.map(|when| {
            locale
                .local_time
                .read(when, crate::base::units::Timestamp::from_unix(turn.now()))
        })
        .transpose()?
        .map(crate::base::units::Timestamp::unix),
    )))
}

fn rewished(turn: &Turn, outing: &Outing, old: &Wish) -> Result<Wish> {
    let (values, catalogue, mut wish) = (
        &turn.request.values,
        &turn.ledger.desk.regions.catalogue,
        old.clone(),
    );
    let named = values
        .get("activity")
        .map(|typed| catalogue.find(typed))
        .transpose()?;
    let new_activity = named.filter(|activity| Some(&activity.name) != old.activity.as_ref());
    if new_activity.is_some() {
        wish = Wish {
            min_stars: old.min_stars,
            ..Wish::of(new_activity)
        };
    }
    match values.get("venue") {
        Some(typed) if old.pin.as_ref().is_some_and(|(_, name)| name == typed) => {}
        Some(typed) => {
            let (guide, activity) = (
                turn.guide(outing)?,
                wish.activity
                    .as_deref()
                    .and_then(|name| catalogue.find(name).ok()),
            );
            let found = guide
                .venues_named(typed, activity, outing.middle())?
                .into_iter()
                .next();
            let found = found.ok_or_else(|| {
                refusal!(
                    "I can't find a place called \"{}\". Try part of its name.",
                    words::clipped(typed, 50)
                )
            })?;
            let suits = activity
                .map(|activity| guide.pool(activity))
                .transpose()?
                .is_some_and(|pool| pool.venues.iter().any(|venue| venue.key == found.key));
            let pinned = Wish::pinned(
                &found,
                if suits {
                    activity
                } else {
                    guide.venue(&found.id)?.1
                },
            );
            // Whoever names a place has accepted its rating.
            wish = Wish {
                minutes: if suits { wish.minutes } else { pinned.minutes },
                ..pinned
            };
        }
        None if values.mentions("venue") => wish.pin = None,
        None => {}
    }
    if wish.activity.is_none() && wish.pin.is_none() {
        refuse!("A stop needs an activity or a place.");
    }
    // A form hands back what it was filled with, which is no request to keep it.
    let is_form = values.mentions("venue") && values.mentions("activity");
    let minutes = values
        .get("minutes")
        .map(|typed| wishes::checked_minutes(wishes::minutes_typed(typed)?))
        .transpose()?;
    wish.minutes = minutes
        .filter(|minutes| !is_form || *minutes != old.minutes)
        .unwrap_or(wish.minutes);
    let stars = min_stars(values.get("min_stars"))?;
    if values.mentions("min_stars") && stars != old.min_stars {
        (wish.min_stars, wish.allow_unrated) = (stars, false);
    }
    Ok(wish)
}
