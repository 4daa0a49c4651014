//! `/outing rate` and the rows of stars. A rating counts only in the group where it was given.

use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::{options, typed};
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::Message;
use crate::chat::services::wait_for;
use crate::chat::turn::{DefaultOuting, Turn};
use crate::chat::views::ratings;
use crate::guide::read_stars;
use crate::language::{msg, tr};
use crate::outing::{Outing, Overview, Rating, Stop, StopId, Visit};
use crate::region::venues::Stars;

const MOST_RATINGS: usize = 2000;

pub fn command() -> Command {
    Command::new("outing rate", msg!("command-rate"), by_number)
        .discreet()
        .by_default_about(DefaultOuting::Begun)
        .option(options::stop())
        .option(options::stars("stars", msg!("command-rate-stars")).required())
        .option(options::outing())
}

pub fn show_page(turn: &mut Turn, index: usize) -> ChatResult<Message> {
    let overview = Overview::of(&turn.outing()?);
    Ok(ratings::page(turn.language, &overview, index))
}

pub fn by_number(turn: &mut Turn) -> ChatResult<Message> {
    let outing = attended_outing(turn)?;
    let stop = typed::stop(turn, &outing)?;
    let stars = read_stars(turn.request.required("stars")?)?;
    rate(turn, &outing, stop, stars)
}

pub fn pressed(turn: &mut Turn, id: StopId, whole_stars: u8) -> ChatResult<Message> {
    let outing = attended_outing(turn)?;
    let stars = Stars::from_halves(whole_stars.saturating_mul(2));
    rate(turn, &outing, outing.agenda.stop(id)?, stars)
}

fn attended_outing(turn: &Turn) -> ChatResult<Outing> {
    let outing = turn.outing()?;
    if !outing.people().contains(&turn.user.id) {
        return Err(refused!("refusal-was-not-there"));
    }
    Ok(outing)
}

fn rate(turn: &mut Turn, outing: &Outing, stop: &Stop, stars: Stars) -> ChatResult<Message> {
    let Some(visit) = stop.visit.as_ref().filter(|visit| !visit.is_own_place()) else {
        return Err(refused!("refusal-nothing-to-rate"));
    };
    if stars < Stars::from_halves(2) {
        return Err(refused!("refusal-rating-too-low"));
    }
    save(turn, visit, stars)?;
    let thanks = tr!(
        turn.language,
        "rating-done",
        venue = escape_name(&turn.language.venue_name(&visit.name), 50),
        stars = stars
    );
    if !turn.request.is_on_a_panel() {
        return Ok(Message::text(thanks));
    }
    let index = outing.agenda.require_index(stop.id)?;
    Ok(ratings::page(turn.language, &Overview::of(outing), index).headed(thanks))
}

fn save(turn: &mut Turn, visit: &Visit, stars: Stars) -> ChatResult<()> {
    let group = turn.changes.chat.group();
    let mut ratings = wait_for(turn.services().store.own_ratings(group, turn.user.id))?;
    let rating = Rating {
        venue_name: visit.name.clone(),
        stars,
    };
    ratings.insert(visit.venue.clone(), rating);
    if ratings.len() > MOST_RATINGS {
        return Err(refused!("refusal-too-many-ratings", most = MOST_RATINGS));
    }
    turn.new_ratings = Some(ratings);
    Ok(())
}
