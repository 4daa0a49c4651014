//! `/outing new` posts a card with a Join button. Again, on an old card, starts one like it.

use std::sync::Arc;

use crate::base::geo::Point;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::{Command, CommandOption, OptionKind};
use crate::chat::input::places::Locator;
use crate::chat::input::{fields, options, typed};
use crate::chat::protocol::action::Action;
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::{Choice, Message};
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::guide::{Guide, Regions};
use crate::language::{Text, msg, tr};
use crate::outing::limits::LONGEST_STOP_LIST;
use crate::outing::{Outing, OutingId, Person, stop_list};

const USUAL_STARTS: [&str; 4] = ["in 1 hour", "today 19:00", "tomorrow 12:00", "sat 11am"];

/// Where an outing is, as far as that is known.
#[derive(Default)]
struct Whereabouts {
    guide: Option<Arc<Guide>>,
    area: Option<Point>,
}

pub fn command() -> Command {
    let list = OptionKind::Text {
        longest: LONGEST_STOP_LIST as u16,
    };
    Command::new("outing new", msg!("command-new"), create)
        .answered_with_the_card(precheck)
        .retried_in(Action::New)
        .option(CommandOption::new("stops", list, msg!("command-new-stops")).required())
        .option(options::phrase("when", msg!("command-new-when")).suggesting(suggest_starts))
        .option(options::phrase("title", msg!("command-new-title")))
        .option(options::phrase("area", msg!("command-new-area")).suggesting(suggest_areas))
}

pub fn form(turn: &Turn, like: Option<&Outing>) -> Form {
    let language = turn.language;
    let stops =
        like.map(|outing| stop_list::write(outing.agenda.stops.iter().map(|stop| &stop.wish)));
    let title = like.and_then(|outing| outing.title.as_ref());
    let mut fields = vec![
        fields::stops(
            tr!(language, "create-stops"),
            tr!(language, "create-stops-hint"),
        )
        .filled(stops),
        fields::when(language, tr!(language, "create-when")),
        fields::title(language).filled(title),
    ];
    if turn.regions().names().len() > 1 {
        fields.push(Field::new(
            "area",
            tr!(language, "create-area"),
            tr!(language, "create-area-hint"),
        ));
    }
    Form::new(tr!(language, "create-form"), fields)
}

pub fn create(turn: &mut Turn) -> ChatResult<Message> {
    let outing = draft(turn, turn.changes.outings.last())?;
    Ok(open(turn, outing))
}

pub fn again(turn: &mut Turn) -> ChatResult<Message> {
    let outing = draft(turn, Some(&turn.outing()?))?;
    Ok(open(turn, outing))
}

fn precheck(turn: &Turn) -> ChatResult<()> {
    draft(turn, turn.changes.outings.last())?;
    Ok(())
}

fn open(turn: &mut Turn, outing: Outing) -> Message {
    let join = buttons::join(turn.language, outing.id).main();
    turn.post_card(outing.id);
    turn.changes.save(outing);
    Message::text(tr!(turn.language, "create-done")).buttons([join])
}

/// With no area, it is on the map of the `earlier` outing.
fn draft(turn: &Turn, earlier: Option<&Outing>) -> ChatResult<Outing> {
    let most = turn.services().settings().limits.open_outings_per_chat;
    let open = turn
        .changes
        .outings
        .iter()
        .filter(|outing| outing.is_open());
    if open.count() >= most {
        return Err(refused!("refusal-too-many-outings", most = most));
    }
    let Whereabouts { guide, area } = match turn.request.values.get("area") {
        Some(area) => find_area(turn, area)?,
        None => usual_map(turn.regions(), earlier)?,
    };
    let wishes = typed::stops(turn, guide.as_deref(), area)?;
    let id = OutingId(turn.interaction_id);
    let mut outing = Outing::new(id, turn.changes.chat, turn.newcomer(), wishes, turn.now());
    outing.title = typed::title(turn);
    outing.area = area;
    if let Some(when) = turn.request.values.get("when") {
        typed::check_start(turn, guide.as_deref(), when)?;
        outing.unread_start = Some(when.into());
    }
    if let Some(guide) = guide {
        check_venues(&outing, &guide)?;
        outing.settle_in(&guide);
    }
    Ok(outing)
}

/// The only map, or that of the earlier outing.
fn usual_map(regions: &Regions, earlier: Option<&Outing>) -> ChatResult<Whereabouts> {
    let mut names = regions.names();
    if names.len() > 1 {
        let locale = earlier.and_then(|outing| outing.locale.as_ref());
        names.retain(|name| locale.is_some_and(|locale| locale.region == *name));
    }
    match names.first() {
        Some(name) => whole_map(regions, name),
        None => Ok(Whereabouts::default()),
    }
}

fn whole_map(regions: &Regions, name: &str) -> ChatResult<Whereabouts> {
    Ok(Whereabouts {
        guide: Some(regions.guide(name)?),
        area: None,
    })
}

/// `area` names a map, or a place on one.
fn find_area(turn: &Turn, area: &str) -> ChatResult<Whereabouts> {
    let regions = turn.regions();
    let names = regions.names();
    if let Ok(name) = Regions::tidy_name(area)
        && names.contains(&name)
    {
        return whole_map(regions, &name);
    }
    // An area is public, so nobody's saved places count.
    let nobody = Person::default();
    match Locator::new(turn.language, &nobody).locate_anywhere(regions, area) {
        Ok((guide, found)) => Ok(Whereabouts {
            guide: Some(guide),
            area: Some(found.place.point),
        }),
        Err(error) => Err(error.within(|cause| {
            msg!(
                "refusal-with-maps",
                cause = cause,
                regions = Text::all_of(names)
            )
        })),
    }
}

fn check_venues(outing: &Outing, guide: &Guide) -> ChatResult<()> {
    for stop in &outing.agenda.stops {
        if stop.wish.pin.is_none()
            && let Some(activity) = &stop.wish.activity
            && guide
                .pool(guide.catalogue().find(activity)?)?
                .venues
                .is_empty()
        {
            return Err(refused!(
                "refusal-nowhere-for-activity",
                region = guide.name(),
                activity = activity
            ));
        }
    }
    Ok(())
}

/// Shows how a time is read. With several maps, its zone is not known yet.
fn suggest_starts(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let [only_map] = &turn.regions().names()[..] else {
        return Ok(Vec::new());
    };
    let local_time = turn.regions().guide(only_map)?.local_time();
    let texts: &[&str] = if typed.is_empty() {
        &USUAL_STARTS
    } else {
        &[typed]
    };
    let mut choices = Vec::new();
    for text in texts {
        if let Ok(start) = local_time.read(text, turn.now()) {
            let label = turn.language.say(&local_time.day_and_time(start));
            choices.push(Choice::new(label, text));
        }
    }
    Ok(choices)
}

fn suggest_areas(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let mut choices = Vec::new();
    for name in turn.regions().names() {
        if options::fits(&name, typed) {
            choices.push(Choice::new(&name, &name));
        }
    }
    choices.extend(options::places_on_any_map(turn, typed));
    Ok(choices)
}
