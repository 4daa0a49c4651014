//! `/outing prefs` and its private panel. A preference is remembered, and applies to the outing
//! that they are in.

use crate::base::units::{Minutes, Timestamp};
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::{options, typed};
use crate::chat::markup::one_line;
use crate::chat::protocol::action::Preference;
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::Message;
use crate::chat::turn::{Request, Turn};
use crate::chat::views::prefs::PrefsPanel;
use crate::chat::wording::names;
use crate::guide::read_length;
use crate::language::{msg, tr};
use crate::outing::{Outing, Prefs};
use crate::region::venues::{DEAREST_PRICE, Need, Needs};
use crate::render::links::MapApp;
use crate::travel::Avoid;

const MOST_TASTES: usize = 15;
const LONGEST_TASTE: usize = 30;
const LONGEST_TASTE_LIST: u16 = 300;
const LONGEST_TRAVEL: Minutes = Minutes(1440);

pub fn command() -> Command {
    let most_minutes = LONGEST_TRAVEL.0 as u16;
    Command::new("outing prefs", msg!("command-prefs"), |turn| {
        set(turn, Preference::Panel)
    })
    .discreet()
    .option(options::stars("min_stars", msg!("command-prefs-stars")))
    .option(options::whole(
        "max_price",
        0,
        DEAREST_PRICE.into(),
        msg!("command-prefs-price"),
    ))
    .option(options::whole(
        "max_minutes",
        0,
        most_minutes,
        msg!("command-prefs-minutes"),
    ))
    .option(options::outing())
}

pub fn form(turn: &Turn) -> Form {
    let language = turn.language;
    let outing = turn.own_outing().ok();
    let member = outing
        .as_ref()
        .and_then(|outing| outing.roster.get(turn.user.id));
    let prefs = member.map_or(&turn.person.prefs, |member| &member.prefs);
    let mut fields = vec![
        Field::new(
            "likes",
            tr!(language, "tastes-likes"),
            tr!(language, "tastes-likes-hint"),
        )
        .up_to(LONGEST_TASTE_LIST)
        .filled(Some(prefs.likes.join(", "))),
        Field::new(
            "dislikes",
            tr!(language, "tastes-dislikes"),
            tr!(language, "tastes-dislikes-hint"),
        )
        .up_to(LONGEST_TASTE_LIST)
        .filled(Some(prefs.dislikes.join(", "))),
        Field::new(
            "max_minutes",
            tr!(language, "tastes-travel"),
            tr!(language, "tastes-travel-hint"),
        )
        .filled(prefs.longest_travel.map(|longest| longest.0)),
    ];
    if let Some((outing, member)) = outing.as_ref().zip(member) {
        let home_by = Field::new(
            "home_by",
            tr!(language, "tastes-home-by"),
            tr!(language, "tastes-home-by-hint"),
        );
        let time = names::day_and_time(language, outing.locale.as_ref(), member.home_by);
        fields.push(home_by.filled(time));
    }
    Form::new(tr!(language, "tastes-form"), fields)
}

pub fn set(turn: &mut Turn, action: Preference) -> ChatResult<Message> {
    apply(&turn.request, action, &mut turn.person.prefs)?;
    let said = if saves_anything(&turn.request, action) {
        tr!(turn.language, "saved")
    } else {
        String::new()
    };
    let Ok(mut outing) = turn.own_outing() else {
        let panel = PrefsPanel {
            language: turn.language,
            prefs: &turn.person.prefs,
            id: turn.open_outing().ok().map(|outing| outing.id),
            has_timetable: turn.has_timetable(turn.open_outing().ok().as_ref()),
            membership: None,
        };
        return Ok(page(&panel, action).headed(said));
    };

    apply_in_outing(turn, action, &mut outing)?;
    let changes = turn.changes.revise_privately(&mut outing, turn.user.id)?;
    let own = turn.own_view(&outing)?;
    let panel = PrefsPanel {
        language: turn.language,
        prefs: &own.member.prefs,
        id: Some(outing.id),
        has_timetable: turn.has_timetable(Some(&outing)),
        membership: Some(&own),
    };
    let answer = page(&panel, action).headed(format!("{said} {changes}"));
    turn.changes.save(outing);
    Ok(answer)
}

fn saves_anything(request: &Request, action: Preference) -> bool {
    let only_opens_a_page = matches!(action, Preference::Panel | Preference::More);
    let mut options = request.values.0.keys();
    !only_opens_a_page || options.any(|name| name != Request::OUTING_OPTION)
}

fn page(panel: &PrefsPanel<'_>, action: Preference) -> Message {
    match action {
        Preference::More | Preference::Avoid | Preference::MapApp => panel.second_page(),
        _ => panel.first_page(),
    }
}

/// What they had agreed to relax is asked afresh when they change the requirement.
fn apply_in_outing(turn: &Turn, action: Preference, outing: &mut Outing) -> ChatResult<()> {
    let before = turn.member(outing)?.clone();
    if turn.request.values.mentions("home_by") {
        turn.member_mut(outing)?.home_by = home_by(turn, outing)?;
    }
    let member = turn.member_mut(outing)?;
    apply(&turn.request, action, &mut member.prefs)?;
    if member.prefs.min_stars != before.prefs.min_stars {
        member.relaxed_stars.clear();
        member.unrated_at.clear();
    }
    member.drop_waivers_changed_since(&before);
    match action {
        Preference::Accept(need) => member.accept_unconfirmed(need),
        Preference::Needs | Preference::Unverified(false) => {
            member.relaxed_needs = Needs::default()
        }
        _ => {}
    }
    Ok(())
}

fn home_by(turn: &Turn, outing: &Outing) -> ChatResult<Option<Timestamp>> {
    let Some(typed) = turn.request.values.get("home_by") else {
        return Ok(None);
    };
    let known = turn.member(outing)?.home_by;
    let locale = outing.locale.as_ref();
    if names::day_and_time(turn.language, locale, known).as_deref() == Some(typed) {
        return Ok(known);
    }
    let Some(start) = outing.agenda.start else {
        return Err(refused!("refusal-home-by-without-start"));
    };
    let guide = turn.guide(outing)?;
    let reader = guide.time_reader(turn.locale.as_deref(), start.max(turn.now()))?;
    Ok(Some(reader.read(typed)?))
}

fn apply(request: &Request, action: Preference, prefs: &mut Prefs) -> ChatResult<()> {
    let values = &request.values;
    if action == Preference::Stars || values.mentions("min_stars") {
        prefs.min_stars = typed::min_stars(request.text("min_stars"))?;
    }
    if action == Preference::Price || values.mentions("max_price") {
        let level = request.number("max_price")?;
        prefs.max_price = (1..DEAREST_PRICE).contains(&level).then_some(level);
    }
    if values.mentions("max_minutes") {
        prefs.longest_travel = longest_travel(values.get("max_minutes"))?;
    }
    if values.mentions("likes") {
        prefs.likes = tastes(values.get("likes"))
            .ok_or_else(|| refused!("refusal-too-many-likes", most = MOST_TASTES))?;
    }
    if values.mentions("dislikes") {
        prefs.dislikes = tastes(values.get("dislikes"))
            .ok_or_else(|| refused!("refusal-too-many-dislikes", most = MOST_TASTES))?;
    }
    match action {
        Preference::Mode(mode) => prefs.mode = Some(mode),
        Preference::Needs => {
            let names = request.chosen.iter();
            prefs.needs = names.filter_map(|name| Need::from_plain(name)).collect();
        }
        Preference::Unverified(is_allowed) => prefs.allow_unverified = is_allowed,
        Preference::Avoid => prefs.avoid = Avoid::from_names(&request.chosen),
        Preference::MapApp => {
            let name = request.text("app");
            let app = MapApp::ALL.into_iter().find(|app| name == Some(app.name()));
            prefs.map_app = app.unwrap_or_default();
        }
        _ => {}
    }
    Ok(())
}

/// Blank or zero is no limit.
fn longest_travel(typed: Option<&str>) -> ChatResult<Option<Minutes>> {
    match typed.map(read_length).transpose()? {
        None | Some(Minutes::ZERO) => Ok(None),
        Some(longest) if longest <= LONGEST_TRAVEL => Ok(Some(longest)),
        Some(_) => Err(refused!(
            "refusal-travel-limit-too-long",
            most = LONGEST_TRAVEL.0
        )),
    }
}

/// `None` if there are too many.
fn tastes(typed: Option<&str>) -> Option<Vec<String>> {
    let words: Vec<String> = typed
        .unwrap_or_default()
        .split([',', ';'])
        .map(|word| one_line(word, LONGEST_TASTE).to_lowercase())
        .filter(|word| !word.is_empty())
        .collect();
    (words.len() <= MOST_TASTES).then_some(words)
}
