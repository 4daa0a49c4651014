//! `/outing change`, and the panel of one stop: its activity, its venue, its length and its turn.

use super::editing::{self, stop_as_seen, stop_meant};
use crate::base::units::Minutes;
use crate::base::words;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::{options, typed};
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::{Choice, Message};
use crate::chat::turn::Turn;
use crate::chat::views::stop_panel::stop_panel;
use crate::language::{msg, tr};
use crate::outing::limits::SHORTEST_STOP;
use crate::outing::{Change, Mark, Outing, Overview, PinnedVenue, StopId, Wish, stop_list};
use crate::planner::LONGEST_STOP;
use crate::region::venues::Venue;

const STAY_LONGER_BY: Minutes = Minutes(30);

pub fn command() -> Command {
    let shortest = SHORTEST_STOP.0 as u16;
    let longest = LONGEST_STOP.0 as u16;
    Command::new("outing change", msg!("command-change"), |turn| {
        change(turn, None)
    })
    .option(options::stop())
    .option(
        options::phrase("activity", msg!("command-change-activity")).suggesting(suggest_activities),
    )
    .option(options::phrase("venue", msg!("command-change-venue")).suggesting(suggest_venues))
    .option(options::whole(
        "minutes",
        shortest,
        longest,
        msg!("command-change-minutes"),
    ))
    .option(options::stars("min_stars", msg!("command-change-stars")))
    .option(options::outing())
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let id = StopId(turn.request.number("stop")?);
    let index = outing.agenda.require_index(id)?;
    Ok(stop_panel(turn.language, &Overview::of(&outing), index))
}

pub fn remove(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    editing::apply(turn, turn.own_outing()?, Change::Remove(id))
}

pub fn postpone(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    editing::apply(turn, turn.own_outing()?, Change::Postpone(id))
}

pub fn lengthen(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    editing::apply(
        turn,
        turn.own_outing()?,
        Change::Lengthen(id, STAY_LONGER_BY),
    )
}

pub fn pin(turn: &mut Turn, id: StopId, seen: Mark) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let stop = stop_as_seen(&outing, id, seen)?;
    let mut wish = stop.wish.clone();
    wish.pin = stop.visit.as_ref().map(|visit| PinnedVenue {
        id: visit.venue.clone(),
        name: visit.name.clone(),
    });
    editing::apply(turn, outing, Change::SetWish(id, wish))
}

pub fn unpin(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let mut wish = outing.agenda.stop(id)?.wish.clone();
    wish.pin = None;
    editing::apply(turn, outing, Change::SetWish(id, wish))
}

pub fn form(turn: &Turn, id: StopId) -> ChatResult<Form> {
    let language = turn.language;
    let wish = turn.own_outing()?.agenda.stop(id)?.wish.clone();
    let fields = vec![
        Field::new(
            "activity",
            tr!(language, "change-activity"),
            tr!(language, "change-activity-hint"),
        )
        .filled(wish.activity),
        Field::new(
            "venue",
            tr!(language, "change-pin"),
            tr!(language, "change-pin-hint"),
        )
        .filled(wish.pin.map(|pin| pin.name)),
        Field::new(
            "minutes",
            tr!(language, "change-minutes"),
            tr!(language, "change-minutes-hint"),
        )
        .filled(Some(wish.length.0)),
        Field::new(
            "min_stars",
            tr!(language, "change-stars"),
            tr!(language, "change-stars-hint"),
        )
        .filled(wish.min_stars),
    ];
    Ok(Form::new(tr!(language, "change-form"), fields))
}

pub fn change(turn: &mut Turn, id: Option<StopId>) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let stop = stop_meant(turn, &outing, id)?;
    let change = Change::SetWish(stop.id, revised_wish(turn, &outing, &stop.wish)?);
    editing::apply(turn, outing, change)
}

fn revised_wish(turn: &Turn, outing: &Outing, old: &Wish) -> ChatResult<Wish> {
    let values = &turn.request.values;
    let mut wish = old.clone();
    if let Some(typed) = values.get("activity") {
        let activity = turn.regions().catalogue.find(typed)?;
        if Some(&activity.name) != old.activity.as_ref() {
            wish = Wish::of(activity);
            wish.min_stars = old.min_stars;
        }
    }
    match values.get("venue") {
        Some(typed) if old.pin.as_ref().is_some_and(|pin| pin.name == typed) => {}
        Some(typed) => wish = pinned_to(turn, outing, &wish, typed)?,
        None if values.mentions("venue") => wish.pin = None,
        None => {}
    }
    if wish.activity.is_none() && wish.pin.is_none() {
        return Err(refused!("refusal-empty-stop"));
    }
    if let Some(typed) = values.get("minutes") {
        let length = stop_list::checked_length(stop_list::read_length(typed)?)?;
        // A form hands back what it was filled with, which is no request to keep it.
        let is_form = values.mentions("venue") && values.mentions("activity");
        if !is_form || length != old.length {
            wish.length = length;
        }
    }
    let stars = typed::min_stars(values.get("min_stars"))?;
    if values.mentions("min_stars") && stars != old.min_stars {
        wish.min_stars = stars;
        wish.allow_unrated = false;
    }
    Ok(wish)
}

/// Whoever names a place has accepted its rating, so no minimum is kept.
fn pinned_to(turn: &Turn, outing: &Outing, wish: &Wish, typed: &str) -> ChatResult<Wish> {
    let guide = turn.guide(outing)?;
    let activity = wish.activity.as_ref();
    let activity = activity.and_then(|name| guide.catalogue().find(name).ok());
    let venues = guide.venues_named(typed, activity, turn.middle(outing))?;
    let Some(venue) = venues.first() else {
        return Err(refused!(
            "refusal-unknown-venue",
            typed = words::clipped(typed, 50)
        ));
    };
    if let Some(activity) = activity
        && guide
            .pool(activity)?
            .venues
            .iter()
            .any(|other| other.key == venue.key)
    {
        let mut pinned = Wish::pinned(venue, Some(activity));
        pinned.length = wish.length;
        return Ok(pinned);
    }
    let (_, its_own_activity) = guide.venue(&venue.id)?;
    Ok(Wish::pinned(venue, its_own_activity))
}

fn suggest_activities(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let activities = turn.regions().catalogue.activities();
    let choices = activities
        .filter(|activity| options::fits(&activity.name, typed))
        .map(|activity| Choice::new(&activity.name, &activity.name));
    Ok(choices.collect())
}

fn suggest_venues(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let outing = turn.outing()?;
    let guide = turn.guide(&outing)?;
    let stop = stop_meant(turn, &outing, None).ok();
    let planned = stop.and_then(|stop| stop.wish.activity.as_deref());
    let activity = turn.request.values.get("activity").or(planned);
    let activity = activity.and_then(|name| guide.catalogue().find(name).ok());
    let venues = guide.venues_named(typed, activity, turn.middle(&outing))?;
    Ok(venues.iter().map(venue_choice).collect())
}

fn venue_choice(venue: &Venue) -> Choice {
    let value = format!("venue:{}", venue.id.0);
    match &venue.address {
        Some(address) => Choice::new(format!("{} ({address})", venue.name), value),
        None => Choice::new(&venue.name, value),
    }
}
