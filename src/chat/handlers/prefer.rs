//! `/outing prefs` and its private panel. A preference is remembered, and applies to the outing that they are in.

use crate::base::error::{Result, refusal, refuse};
use crate::chat::action::Preference;
use crate::chat::forms::start_text;
use crate::chat::ledger::Cause;
use crate::chat::message::Message;
use crate::chat::request::Request;
use crate::chat::text::plain;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::{Outing, Prefs, wishes};
use crate::region::venues::{DEAREST_PRICE, Need, Stars};
use crate::render::links::MapApp;
use crate::travel::Avoid;

const MOST_TASTES: usize = 15;
const LONGEST_TRAVEL_MINUTES: u32 = 1440;

pub fn handle(turn: &mut Turn, action: Preference) -> Result<Message> {
    apply(&turn.request, action, &mut turn.person.prefs)?;
    let page = if matches!(
        action,
        Preference::More | Preference::Avoid | Preference::MapApp
    ) {
        views::more_prefs
    } else {
        views::prefs
    };
    let is_saved = !matches!(action, Preference::Panel | Preference::More)
        || turn.request.values.0.keys().any(|name| name != "outing");
    let said = if is_saved { "✅ **Saved.**" } else { "" };
    let Ok(mut outing) = turn.own_outing() else {
        return Ok(page(
            turn.open_outing().ok().map(|outing| outing.id),
            None,
            &turn.person.prefs,
        )
        .headed(said));
    };
    let home_by = turn
        .request
        .values
        .mentions("home_by")
        .then(|| home_by(turn, &outing))
        .transpose()?;
    let member = outing.member_mut(turn.user.id)?;
    let stars_before = member.prefs.min_stars;
    apply(&turn.request, action, &mut member.prefs)?;
    member.home_by = home_by.unwrap_or(member.home_by);
    match action {
        Preference::Accept(need) => member.accept_unconfirmed(need),
        Preference::Needs | Preference::Unverified(false) => {
            member.eased_needs = Default::default()
        }
        _ => {}
    }
    if member.prefs.min_stars != stars_before {
        member.eased_stars.clear();
    }
    let changes = turn.ledger.revise(
        &mut outing,
        &Cause::anonymous("changed what they need or like"),
    )?;
    let member = outing.member(turn.user.id)?;
    let panel = page(Some(outing.id), Some((&outing, member)), &member.prefs)
        .headed(format!("{said} {changes}"));
    turn.ledger.keep(outing);
    Ok(panel)
}

fn home_by(turn: &Turn, outing: &Outing) -> Result<Option<i64>> {
    let (typed, known) = (
        turn.request.values.get("home_by"),
        outing.member(turn.user.id)?.home_by,
    );
    let Some(typed) = typed.filter(|typed| Some(*typed) != start_text(outing, known).as_deref())
    else {
        return Ok(typed.and(known));
    };
    let (start, locale) = outing.agenda.start.zip(outing.locale.as_ref()).ok_or_else(|| {
        refusal!(
            "The outing has no start time yet, so I can't tell when you'd be home. Set one under Change plan first."
        )
    })?;
    locale
        .local_time
        .read(
            typed,
            crate::base::units::Timestamp::from_unix(start.max(turn.now())),
        )
        .map(|time| Some(time.unix()))
        .map_err(Into::into)
}

/// Blank or zero is no minimum.
pub fn min_stars(text: Option<&str>) -> Result<Option<Stars>> {
    Ok(text
        .map(wishes::stars_typed)
        .transpose()?
        .filter(|stars| stars.hundredths() > 0))
}

fn apply(request: &Request, action: Preference, prefs: &mut Prefs) -> Result<()> {
    let (values, chosen) = (&request.values, &request.chosen);
    if action == Preference::Stars || values.mentions("min_stars") {
        prefs.min_stars = min_stars(request.text("min_stars"))?;
    }
    if action == Preference::Price || values.mentions("max_price") {
        prefs.max_price =
            Some(request.number("max_price")?).filter(|level| (1..DEAREST_PRICE).contains(level));
    }
    if values.mentions("max_minutes") {
        let minutes = values
            .get("max_minutes")
            .map(wishes::minutes_typed)
            .transpose()?
            .filter(|minutes| *minutes > 0);
        if minutes > Some(LONGEST_TRAVEL_MINUTES) {
            refuse!(
                "A limit on travel can be up to {LONGEST_TRAVEL_MINUTES} minutes. Leave it empty for none."
            );
        }
        prefs.max_minutes = minutes.map(|minutes| minutes as u16);
    }
    for (name, words) in [
        ("likes", &mut prefs.likes),
        ("dislikes", &mut prefs.dislikes),
    ]
    .into_iter()
    .filter(|(name, _)| values.mentions(name))
    {
        let typed = values
            .get(name)
            .unwrap_or_default()
            .split([',', ';'])
            .map(|word| plain(word, 30).to_lowercase());
        *words = typed.filter(|word| !word.is_empty()).collect();
        if words.len() > MOST_TASTES {
            refuse!("You can list up to {MOST_TASTES} {name}. Leave some out.");
        }
    }
    match action {
        Preference::Mode(mode) => prefs.mode = Some(mode),
        Preference::Needs => {
            prefs.needs = chosen
                .iter()
                .filter_map(|name| Need::from_plain(name))
                .collect()
        }
        Preference::Unverified(is_allowed) => prefs.allow_unverified = is_allowed,
        Preference::Avoid => prefs.avoid = Avoid::from_names(chosen),
        Preference::MapApp => {
            prefs.map_app = MapApp::ALL
                .into_iter()
                .find(|app| request.text("app") == Some(app.name()))
                .unwrap_or_default()
        }
        _ => {}
    }
    Ok(())
}
