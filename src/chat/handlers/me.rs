//! `/me`: a member's saved places and data. Also their ratings, which count only where they were given.

use crate::base::error::{Result, refusal, refuse};
use crate::chat::action::Personal;
use crate::chat::locating::locate_anywhere;
use crate::chat::message::Message;
use crate::chat::text::name;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::{Rating, StopId, wishes};
use crate::region::venues::Stars;

const MOST_RATINGS: usize = 2000;

pub fn handle(turn: &mut Turn, action: Personal) -> Result<Message> {
    Ok(match action {
        Personal::Home => {
            let (_, found) = locate_anywhere(
                &turn.ledger.desk.regions,
                turn.request.required("place")?,
                &turn.person,
            )?;
            turn.person.set_home(found.place.clone());
            views::home_saved(&found)
        }
        Personal::DropPlaces => {
            turn.person.places.clear();
            Message::text("✅ Your saved places are gone.")
        }
        Personal::Show => views::holdings(
            turn.user.id,
            &turn.person,
            &turn.everywhere.0,
            &turn.everywhere.1,
        ),
        // Deleting spans every chat, so it never comes to a turn.
        Personal::Forget | Personal::Delete => views::ask_to_forget(),
    })
}

pub fn rate(turn: &mut Turn, pressed: Option<(StopId, u8)>) -> Result<Message> {
    let outing = turn.outing()?;
    if !outing.people().contains(&turn.user.id) {
        refuse!("Only people who were in this outing can rate its places.");
    }
    let (stop, stars) = match pressed {
        Some((stop, stars)) => (
            outing.agenda.find(stop)?.1,
            Stars::from_halves(stars.saturating_mul(2)),
        ),
        None => (
            outing.agenda.numbered(turn.request.number("stop")?)?,
            wishes::stars_typed(turn.request.required("stars")?)?,
        ),
    };
    let visit = stop
        .visit
        .as_ref()
        .ok_or_else(|| refusal!("That stop has no place yet, so there is nothing to rate."))?;
    if stars < Stars::from_halves(2) {
        refuse!("A rating goes from 1 to 5 stars.");
    }
    let own = turn.ledger.ratings.entry(turn.user.id).or_default();
    own.insert(
        visit.venue.clone(),
        Rating {
            venue_name: visit.name.clone(),
            stars,
        },
    );
    if own.len() > MOST_RATINGS {
        refuse!("You have rated {MOST_RATINGS} places here, which is the most I keep.");
    }
    let thanks = format!(
        "⭐ You gave **{}** {stars} out of 5. It counts in this group's next plans.",
        name(&visit.name, 50)
    );

    Ok(if turn.request.is_on_a_panel() {
        views::rating_menu(&outing.overview(), outing.agenda.find(stop.id)?.0).headed(thanks)
    } else {
        Message::text(thanks)
    })
}
