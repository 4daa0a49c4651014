//! The forms. Pressing the button of an action that needs typed answers opens its form; submitting that does it.

use super::action::{Action, Edit, Own, Personal, Preference};
use super::commands::{LONGEST_PHRASE, LONGEST_PLACE};
use super::message::{Field, Form};
use super::turn::Turn;
use crate::base::error::Result;
use crate::outing::wishes::LONGEST_LIST;
use crate::outing::{Outing, Wish};
use crate::region::places::Place;

const PLACE_HINT: &str = "A street and number, a landmark, or a map link";
const TIME_HINT: &str = "sat 11am, tomorrow 15:00, in 30 minutes";

fn field(name: &'static str, label: &'static str, hint: &'static str) -> Field {
    Field {
        name,
        label,
        hint,
        value: String::new(),
        is_required: false,
        longest: LONGEST_PHRASE,
    }
}

fn place(name: &'static str, label: &'static str) -> Field {
    Field {
        longest: LONGEST_PLACE,
        ..field(name, label, PLACE_HINT)
    }
}

fn stops(label: &'static str, hint: &'static str) -> Field {
    Field {
        longest: LONGEST_LIST as u16,
        ..field("stops", label, hint)
    }
    .required()
}

impl Field {
    fn required(self) -> Self {
        Self {
            is_required: true,
            ..self
        }
    }

    fn filled(self, value: Option<impl ToString>) -> Self {
        Self {
            value: value
                .map(|value| {
                    value
                        .to_string()
                        .chars()
                        .take(self.longest.into())
                        .collect()
                })
                .unwrap_or_default(),
            ..self
        }
    }
}

/// The action whose form takes the same answers as `action`, if there is one.
pub fn retry_of(action: Action) -> Option<Action> {
    match action {
        Action::Join => Some(Action::Places),
        Action::New
        | Action::Again
        | Action::Places
        | Action::Me(Personal::Home)
        | Action::Prefer(Preference::Tastes)
        | Action::Own(Own::Here | Own::Late)
        | Action::Edit(
            Edit::Add | Edit::Details | Edit::Change(Some(_)) | Edit::Walk | Edit::Close,
        ) => Some(action),
        _ => None,
    }
}

/// The time as a form shows it.
pub fn start_text(outing: &Outing, time: Option<i64>) -> Option<String> {
    Some(
        crate::language::Language::english().say(
            &outing
                .locale
                .as_ref()?
                .local_time
                .day_and_time(crate::base::units::Timestamp::from_unix(time?)),
        ),
    )
}

/// The form that a press opens, if it opens one.
pub fn open(turn: &Turn) -> Result<Option<Form>> {
    let Some((title, mut fields)) = blank(turn)? else {
        return Ok(None);
    };
    if let Some(draft) = turn
        .ledger
        .desk
        .take_draft(turn.user.id, turn.request.control)
    {
        fields = fields
            .into_iter()
            .map(|field| field.clone().filled(draft.get(field.name)))
            .collect();
    }
    Ok(Some(Form {
        control: turn.request.control.to_string(),
        title: title.into(),
        fields,
    }))
}

fn blank(turn: &Turn) -> Result<Option<(&'static str, Vec<Field>)>> {
    let label = |place: Option<&Place>| place.map(|place| place.label.clone());
    let title = || field("title", "A name for it (optional)", "Sam's birthday");
    Ok(Some(match turn.request.action() {
        Action::New | Action::Again => {
            let like = (turn.request.action() == Action::Again)
                .then(|| turn.outing())
                .transpose()?;
            let wishes = like.as_ref().map(|outing| {
                outing
                    .agenda
                    .stops
                    .iter()
                    .map(|stop| stop.wish.typed())
                    .collect::<Vec<_>>()
                    .join(", ")
            });
            let mut fields = vec![
                stops("What shall we do, in order?", "brunch 4+, park 45m, bar").filled(wishes),
                field("when", "When?", TIME_HINT),
                title().filled(like.and_then(|outing| outing.title)),
            ];
            let has_several_maps = turn.ledger.desk.regions.names().len() > 1;
            fields.extend(
                has_several_maps
                    .then(|| field("area", "Which town? (optional)", "Everyone sees this")),
            );
            ("New outing", fields)
        }
        Action::Join | Action::Places => {
            let outing = turn.open_outing()?;
            let member = outing.member(turn.user.id).ok();
            let (from, to) = (
                member.and_then(|member| member.from.as_ref()),
                member.and_then(|member| member.to.as_ref()),
            );
            if turn.request.action() == Action::Join
                && (from.is_some() || super::handlers::usable_home(turn, &outing).is_some())
            {
                return Ok(None);
            }
            let from = place("from", "Where do you start? Only you see this")
                .required()
                .filled(label(from));
            (
                "Your places",
                vec![
                    from,
                    place("to", "Where to afterwards, if not back there?").filled(label(to)),
                ],
            )
        }
        Action::Me(Personal::Home) => (
            "Your home",
            vec![
                place("place", "Where is home? Only you see this")
                    .required()
                    .filled(label(turn.person.home())),
            ],
        ),
        Action::Prefer(Preference::Tastes) => {
            let outing = turn.own_outing().ok();
            let member = outing
                .as_ref()
                .and_then(|outing| outing.member(turn.user.id).ok());
            let prefs = member.map_or(&turn.person.prefs, |member| &member.prefs);
            let list = |name, label, hint, words: &[String]| {
                Field {
                    longest: 300,
                    ..field(name, label, hint)
                }
                .filled(Some(words.join(", ")))
            };
            let mut fields = vec![
                list(
                    "likes",
                    "What do you like?",
                    "italian, sushi, outdoor seating, easy",
                    &prefs.likes,
                ),
                list(
                    "dislikes",
                    "What would you rather not?",
                    "burger, pub, strenuous",
                    &prefs.dislikes,
                ),
                field("max_minutes", "The most you'd travel in all", "60, or 1h30")
                    .filled(prefs.max_minutes),
            ];
            let home_by = |(outing, member): (&Outing, &crate::outing::Participant)| {
                field("home_by", "When must you be home?", "23:00, or 11pm")
                    .filled(start_text(outing, member.home_by))
            };
            fields.extend(outing.as_ref().zip(member).map(home_by));
            ("Likes and limits", fields)
        }
        Action::Own(Own::Here) => turn.own_outing().map(|_| {
            (
                "Somewhere else",
                vec![place("place", "Where are you now? Only you see this").required()],
            )
        })?,
        Action::Own(Own::Late) => turn.own_outing().map(|_| {
            (
                "Running late",
                vec![field("minutes", "By how many minutes?", "15").required()],
            )
        })?,
        Action::Edit(edit) if retry_of(edit.into()).is_some() => {
            let outing = turn.own_outing()?;
            match edit {
                Edit::Add => (
                    "Add a stop",
                    vec![stops("What else?", "ice cream, or bar 4+ 1h")],
                ),
                Edit::Details => {
                    let when =
                        start_text(&outing, outing.agenda.start).or(outing.unread_start.clone());
                    (
                        "Time and name",
                        vec![
                            field("when", "When does the first stop begin?", TIME_HINT)
                                .filled(when),
                            title().filled(outing.title),
                        ],
                    )
                }
                Edit::Change(Some(stop)) => {
                    let Wish {
                        activity,
                        minutes,
                        min_stars,
                        pin,
                        ..
                    } = outing.agenda.find(stop)?.1.wish.clone();
                    (
                        "Change this stop",
                        vec![
                            field("activity", "What to do", "sushi, park, bar").filled(activity),
                            field("venue", "A particular place (optional)", "Its name")
                                .filled(pin.map(|(_, name)| name)),
                            field("minutes", "How many minutes", "45, or 1h30")
                                .filled(Some(minutes)),
                            field("min_stars", "Lowest rating (optional)", "4, or 3.5")
                                .filled(min_stars),
                        ],
                    )
                }
                Edit::Walk => {
                    let usual = turn
                        .ledger
                        .desk
                        .regions
                        .settings
                        .outings
                        .walk_between_minutes;
                    let longest = field(
                        "minutes",
                        "Longest walk between stops, in minutes",
                        "Leave empty to stop walking together",
                    );
                    (
                        "Park once and walk",
                        vec![longest.filled(outing.agenda.walk_between.or(Some(usual.0 as u16)))],
                    )
                }
                _ => (
                    "Closed street, or area to avoid",
                    vec![
                        place("place", "Which street, or where?").required(),
                        field(
                            "meters",
                            "For an area, how many metres round it?",
                            "Leave empty for just the street",
                        ),
                    ],
                ),
            }
        }
        _ => return Ok(None),
    }))
}
