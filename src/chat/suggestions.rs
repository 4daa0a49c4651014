//! Autocomplete: the choices for an option that is still being typed.

use std::sync::Arc;

use super::locating::choice;
use super::message::{Choice, MOST_CHOICES};
use super::port::Acknowledgement;
use super::turn::Turn;
use crate::base::error::Result;
use crate::base::words;
use crate::guide::Guide;
use crate::outing::Outing;

const MOST_PLACES: usize = 10;

pub fn suggest(turn: &Turn, option: &str) -> Result<Acknowledgement> {
    Ok(Acknowledgement::Suggestions {
        choices: choices(turn, option)?,
        are_numbers: option == "stop",
    })
}

fn choices(turn: &Turn, option: &str) -> Result<Vec<Choice>> {
    let (typed, regions) = (
        turn.request.values.get(option).unwrap_or_default(),
        &turn.ledger.desk.regions,
    );
    let (outing, plain) = (turn.outing().ok(), words::plain(typed));
    let fits = |label: &str| words::plain(label).contains(&plain);
    let everywhere = || {
        regions
            .names()
            .iter()
            .filter_map(|name| regions.guide(name).ok())
            .collect::<Vec<Arc<Guide>>>()
    };
    let here = || outing.as_ref().and_then(|outing| turn.guide(outing).ok());
    let places = |guides: Vec<Arc<Guide>>| {
        let near = outing.as_ref().and_then(Outing::middle);
        let found = guides
            .into_iter()
            .filter(|_| !typed.is_empty())
            .flat_map(move |guide| guide.finder(near).suggest(typed));
        found.take(MOST_PLACES).map(|place| choice(&place))
    };
    let mut choices: Vec<Choice> = match option {
        "outing" => {
            let label = |outing: &Outing| {
                let start =
                    outing
                        .agenda
                        .start
                        .zip(outing.locale.as_ref())
                        .map(|(start, locale)| {
                            crate::language::Language::english().say(
                                &locale
                                    .local_time
                                    .day_and_time(crate::base::units::Timestamp::from_unix(start)),
                            )
                        });
                format!(
                    "{} · {}",
                    outing.name(),
                    start.as_deref().unwrap_or("no time yet")
                )
            };
            let named = turn
                .ledger
                .outings
                .iter()
                .rev()
                .filter(|outing| fits(&outing.name()));
            named
                .map(|outing| Choice::new(&label(outing), outing.id.0))
                .collect()
        }
        "stop" => {
            let stops = (1..).zip(outing.iter().flat_map(|outing| &outing.agenda.stops));
            let all = stops.map(|(number, stop)| {
                Choice::new(
                    &format!("{number}. {}", words::capitalised(&stop.name())),
                    number,
                )
            });
            all.filter(|choice| fits(&choice.label)).collect()
        }
        "when" => {
            let guide = regions
                .names()
                .first()
                .filter(|_| regions.names().len() == 1)
                .map(|name| regions.guide(name))
                .transpose()?;
            let usual = ["in 1 hour", "today 19:00", "tomorrow 12:00", "sat 11am"];
            let read = |text: &str| {
                let local_time = guide.as_ref()?.local_time();
                Some(Choice::new(
                    &crate::language::Language::english().say(
                        &local_time.day_and_time(
                            local_time
                                .read(text, crate::base::units::Timestamp::from_unix(turn.now()))
                                .ok()?,
                        ),
                    ),
                    text,
                ))
            };
            if typed.is_empty() {
                usual.into_iter().filter_map(read).collect()
            } else {
                read(typed).into_iter().collect()
            }
        }
        "activity" => {
            let names = regions
                .catalogue
                .activities()
                .map(|activity| &activity.name)
                .filter(|name| fits(name));
            names.map(|name| Choice::new(name, name)).collect()
        }
        "venue" => {
            let Some((guide, outing)) = here().zip(outing.as_ref()) else {
                return Ok(Vec::new());
            };
            let stop = turn
                .request
                .number("stop")
                .and_then(|number| outing.agenda.numbered(number))
                .ok();
            let activity = turn
                .request
                .values
                .get("activity")
                .or(stop.and_then(|stop| stop.wish.activity.as_deref()));
            let venues = guide.venues_named(
                typed,
                activity.and_then(|name| regions.catalogue.find(name).ok()),
                outing.middle(),
            )?;
            let label = |venue: &crate::region::venues::Venue| {
                venue
                    .address
                    .as_ref()
                    .map_or(venue.name.clone(), |address| {
                        format!("{} ({address})", venue.name)
                    })
            };
            venues
                .iter()
                .map(|venue| Choice::new(&label(venue), format!("venue:{}", venue.id.0)))
                .collect()
        }
        // An area is public, so saved places are not offered for it.
        "area" => regions
            .names()
            .iter()
            .filter(|name| fits(name))
            .map(|name| Choice::new(name, name))
            .chain(places(everywhere()))
            .collect(),
        _ => {
            let saved = turn
                .person
                .places
                .iter()
                .enumerate()
                .filter(|(index, place)| fits(&place.label) || (*index == 0 && fits("home")));
            let is_about_an_outing = !matches!(turn.request.action(), super::action::Action::Me(_));
            let guides = here()
                .filter(|_| is_about_an_outing)
                .map_or_else(everywhere, |guide| vec![guide]);
            saved
                .map(|(_, place)| choice(place))
                .chain(places(guides))
                .collect()
        }
    };
    choices.retain(|choice| !choice.label.is_empty() && choice.value.chars().count() <= 100);
    choices.truncate(MOST_CHOICES);
    Ok(choices)
}
