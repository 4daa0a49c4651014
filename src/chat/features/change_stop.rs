//! `/outing change`, and the panel of one stop: its activity, its venue, its length and its turn.

use super::editing::{self, stop_as_seen, stop_meant};
use crate::base::units::Minutes;
use crate::base::words;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::{options, stops, typed};
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::{Choice, Message};
use crate::chat::turn::Turn;
use crate::chat::views::stop_panel::stop_panel;
use crate::chat::views::understood;
use crate::guide::{PinnedVenue, SHORTEST_STOP, Wish, checked_length, read_length};
use crate::language::{Language, msg, tr};
use crate::outing::{Change, Mark, Outing, Overview, Stop, StopId};
use crate::planner::LONGEST_STOP;
use crate::region::venues::{Venue, VenueId, VenueQuery};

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
        .filled(shown_activity(turn, &wish)),
        Field::new(
            "venue",
            tr!(language, "change-pin"),
            tr!(language, "change-pin-hint"),
        )
        .filled(wish.pin.as_ref().map(|pin| language.term(&pin.name))),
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
    let wish = with_activity(turn, &outing, stop)?;
    let change = Change::SetWish(stop.id, revised_wish(turn, &outing, &stop.wish, wish)?);
    editing::apply(turn, outing, change)
}

/// What the form shows: all that is asked of the stop but for what has a field of its own.
fn shown_activity(turn: &Turn, wish: &Wish) -> Option<String> {
    wish.activity.as_ref()?;
    let unpinned = Wish {
        pin: None,
        ..wish.clone()
    };
    Some(understood::summary(turn.language, None, &[unpinned], &[]))
}

/// The stop's wish, with whatever was typed for its activity.
fn with_activity(turn: &mut Turn, outing: &Outing, stop: &Stop) -> ChatResult<Wish> {
    let old = &stop.wish;
    let values = &turn.request.values;
    let is_form = values.mentions("venue") && values.mentions("activity");
    let Some(typed) = values
        .get("activity")
        .filter(|typed| Some(*typed) != shown_activity(turn, old).as_deref())
    else {
        return Ok(old.clone());
    };
    let guide = turn.guide(outing).ok();
    let read = stops::reader(turn, guide.as_deref(), turn.middle(outing)).read(typed)?;
    let [typed_wish] = &read.wishes[..] else {
        return Err(refused!("refusal-several-stops", count = read.wishes.len()));
    };
    let mut wish = typed_wish.clone();
    wish.min_stars = wish.min_stars.or(old.min_stars);
    if !is_form {
        wish.at = wish.at.or(old.at);
    }
    if wish.activity == old.activity {
        let usual = turn
            .regions()
            .catalogue
            .named(wish.label())
            .map(|activity| activity.minutes);
        if Some(wish.length) == usual {
            wish.length = old.length;
        }
        wish.min_reviews = wish.min_reviews.max(old.min_reviews);
        wish.allow_unrated = old.allow_unrated;
        if wish.pin.is_none() && wish.criteria == old.criteria {
            wish.pin.clone_from(&old.pin);
        }
    }
    editing::report_unused(turn, outing, &read, outing.agenda.require_index(stop.id)?);
    Ok(wish)
}

fn revised_wish(turn: &Turn, outing: &Outing, old: &Wish, mut wish: Wish) -> ChatResult<Wish> {
    let values = &turn.request.values;
    match values.get("venue") {
        Some(typed)
            if old
                .pin
                .as_ref()
                .is_some_and(|pin| turn.language.term(&pin.name) == typed) => {}
        Some(typed) => {
            wish = Wish {
                at: wish.at,
                ..pinned_to(turn, outing, &wish, typed)?
            }
        }
        None if values.mentions("venue") && wish.pin == old.pin => wish.pin = None,
        None => {}
    }
    if wish.choices().is_empty() {
        return Err(refused!("refusal-empty-stop"));
    }
    if let Some(typed) = values.get("minutes") {
        let length = checked_length(read_length(typed)?)?;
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
    // Never the shop of that name.
    if let Ok(read) = stops::reader(turn, None, None).read(&format!("at {typed}"))
        && read.unused.is_empty()
        && read.wishes.iter().all(Wish::awaits_a_host)
    {
        return Ok(wish.at_own_place(VenueId::of_unnamed_home()));
    }
    let activity = wish.activity.as_ref();
    let activity = activity.and_then(|name| guide.catalogue().find(name).ok());
    let venues = guide.venues_named(typed, activity, turn.middle(outing))?;
    let Some(venue) = venues.first() else {
        let found = guide.find(typed, turn.middle(outing)).ok();
        let Some(place) = found
            .as_ref()
            .map(|found| found.best())
            .filter(|place| !place.is_approximate)
        else {
            return Err(refused!(
                "refusal-unknown-venue",
                typed = words::clipped(typed, 50)
            ));
        };
        return Ok(wish.at_own_place(VenueId::of_own_place(place.point, &place.label)));
    };
    if let Some(activity) = activity
        && guide
            .candidate(&guide.sample(&VenueQuery::of(activity))?, &venue.id)
            .is_some()
    {
        let mut pinned = Wish::pinned(venue, Some(activity));
        pinned.length = wish.length;
        return Ok(pinned);
    }
    let (_, its_own_activity) = guide.venue(&venue.id)?;
    Ok(Wish::pinned(venue, its_own_activity))
}

fn suggest_activities(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    if typed.is_empty() {
        let activities = turn.regions().catalogue.activities();
        return Ok(activities
            .map(|activity| Choice::new(turn.language.term(&activity.name), &activity.name))
            .collect());
    }
    let guide = turn.outing().and_then(|outing| turn.guide(&outing)).ok();
    stops::suggestions(turn, &stops::reader(turn, guide.as_deref(), None), typed)
}

fn suggest_venues(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let outing = turn.outing()?;
    let guide = turn.guide(&outing)?;
    let stop = stop_meant(turn, &outing, None).ok();
    let planned = stop.and_then(|stop| stop.wish.activity.as_deref());
    let activity = turn.request.values.get("activity").or(planned);
    let activity = activity.and_then(|name| guide.catalogue().find(name).ok());
    let venues = guide.venues_named(typed, activity, turn.middle(&outing))?;
    Ok(venues
        .iter()
        .map(|venue| venue_choice(turn.language, venue))
        .collect())
}

fn venue_choice(language: Language, venue: &Venue) -> Choice {
    let name = language.venue_name(&venue.name);
    let value = format!("venue:{}", venue.id.0);
    match &venue.address {
        Some(address) => Choice::new(format!("{name} ({address})"), value),
        None => Choice::new(name, value),
    }
}
