//! `/outing new` posts a card with a Join button. Again, on an old card, starts one like it.

use std::sync::Arc;

use super::editing;
use crate::base::geo::Point;
use crate::chat::error::{ChatError, ChatResult, refused};
use crate::chat::input::command::{Command, CommandOption, OptionKind};
use crate::chat::input::places::Locator;
use crate::chat::input::{fields, options, stops, typed};
use crate::chat::protocol::action::Action;
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::{Choice, Message};
use crate::chat::turn::Turn;
use crate::chat::views::{buttons, understood};
use crate::chat::wording::names;
use crate::guide::{
    Guide, LONGEST_STOP_LIST, Regions, StartChooser, Understood, Unused, UnusedCause, Wish,
};
use crate::language::{Text, msg, tr};
use crate::outing::{Outing, OutingId, Person};

const USUAL_STARTS: [&str; 4] = ["in 1 hour", "today 19:00", "tomorrow 12:00", "sat 11am"];

/// Where an outing is, as far as that is known.
#[derive(Default)]
struct Whereabouts {
    guide: Option<Arc<Guide>>,
    area: Option<Point>,
}

struct NewOuting {
    outing: Outing,
    unused: Vec<Unused>,
}

pub fn command() -> Command {
    let list = OptionKind::Text {
        longest: LONGEST_STOP_LIST as u16,
    };
    Command::new("outing new", msg!("command-new"), create)
        .answered_with_the_card(precheck)
        .retried_in(Action::New)
        .option(
            CommandOption::new("stops", list, msg!("command-new-stops"))
                .required()
                .suggesting(suggest_stops),
        )
        .option(options::phrase("when", msg!("command-new-when")).suggesting(suggest_starts))
        .option(options::phrase("title", msg!("command-new-title")))
        .option(options::phrase("area", msg!("command-new-area")).suggesting(suggest_areas))
}

pub fn form(turn: &Turn, like: Option<&Outing>) -> Form {
    let language = turn.language;
    let stops = like.map(|outing| understood::in_full(language, &outing.agenda.wishes()));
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
    let new = draft(turn, turn.changes.outings.last())?;
    Ok(open(turn, new))
}

pub fn again(turn: &mut Turn) -> ChatResult<Message> {
    let new = draft(turn, Some(&turn.outing()?))?;
    Ok(open(turn, new))
}

fn precheck(turn: &Turn) -> ChatResult<()> {
    draft(turn, turn.changes.outings.last())?;
    Ok(())
}

fn open(turn: &mut Turn, NewOuting { outing, unused }: NewOuting) -> Message {
    let join = buttons::join(turn.language, outing.id).main();
    turn.post_card(outing.id);
    if !unused.is_empty() {
        turn.changes.follow_up(understood::unused_words(
            turn.language,
            outing.id,
            &unused,
            0,
        ));
    }
    editing::ask_for_hosts(turn, &outing, &[]);
    turn.changes.save(outing);
    Message::text(tr!(turn.language, "create-done")).buttons([join])
}

/// With no area, it is on the map of the `earlier` outing.
fn draft(turn: &Turn, earlier: Option<&Outing>) -> ChatResult<NewOuting> {
    let most = turn.services().settings().limits.open_outings_per_chat;
    let open = turn
        .changes
        .outings
        .iter()
        .filter(|outing| outing.is_open());
    if open.count() >= most {
        return Err(refused!("refusal-too-many-outings", most = most));
    }
    let text = turn.request.required("stops")?;
    let mut place = whereabouts(turn, earlier)?;
    if place.guide.is_none() {
        place.guide = map_named_in(turn, text)?;
    }
    let mut understood = stops::reader(turn, place.guide.as_deref(), place.area).read(text)?;
    let id = OutingId(turn.interaction_id);
    let wishes = understood.wishes.clone();
    let mut outing = Outing::new(id, turn.changes.chat, turn.newcomer(), wishes, turn.now());
    outing.title = typed::title(turn);
    outing.area = place.area;
    for earlier in &turn.changes.outings {
        outing
            .recent
            .inherit(&earlier.recent, &earlier.agenda.stops, turn.now());
    }
    set_start(turn, &mut outing, place.guide.as_deref(), &mut understood)?;
    Ok(NewOuting {
        outing,
        unused: understood.unused,
    })
}

fn set_start(
    turn: &Turn,
    outing: &mut Outing,
    guide: Option<&Guide>,
    understood: &mut Understood,
) -> ChatResult<()> {
    let when = turn.request.values.get("when");
    outing.agenda.ends_at = understood.ends_at;
    let Some(guide) = guide else {
        // The card shows it, so it stays in their own words where those can be read alone.
        let in_the_line = understood.when.as_ref().map(|day| {
            let is_readable = !turn.language.is_english()
                && typed::check_start(turn, &understood.wishes, &day.typed).is_ok();
            if is_readable {
                day.typed.as_str()
            } else {
                day.english.as_str()
            }
        });
        if let Some(when) = when.or(in_the_line) {
            typed::check_start(turn, &understood.wishes, when)?;
            outing.unread_start = Some(when.into());
        }
        return Ok(());
    };
    let slots = guide.typed_slots(understood, when, turn.locale.as_deref(), turn.now())?;
    if !slots.is_empty() {
        outing.agenda.set_times(&slots);
    }
    Ok(outing.settle_in(guide, turn.now())?)
}

fn whereabouts(turn: &Turn, earlier: Option<&Outing>) -> ChatResult<Whereabouts> {
    match turn.request.values.get("area") {
        Some(area) => find_area(turn, area),
        None => usual_map(turn.regions(), earlier),
    }
}

/// Of several maps, the only one that has a place that the stops name.
fn map_named_in(turn: &Turn, text: &str) -> ChatResult<Option<Arc<Guide>>> {
    if stops::reader(turn, None, None)
        .read(text)
        .is_ok_and(|read| knows_every_word(&read))
    {
        return Ok(None);
    }
    let mut fitting = Vec::new();
    for name in turn.regions().names() {
        let guide = turn.regions().guide(&name)?;
        if let Ok(read) = stops::reader(turn, Some(&guide), None).read(text)
            && knows_every_word(&read)
        {
            fitting.push(guide);
        }
    }
    Ok(fitting.pop().filter(|_| fitting.is_empty()))
}

fn knows_every_word(read: &Understood) -> bool {
    read.unused
        .iter()
        .all(|words| words.cause != UnusedCause::NotUnderstood)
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

fn suggest_stops(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let place = whereabouts(turn, turn.changes.outings.last()).unwrap_or_default();
    let reader = stops::reader(turn, place.guide.as_deref(), place.area);
    stops::suggestions(turn, &reader, typed)
}

/// Shows how a time is read, or why it cannot be. With no map yet, its zone is not known.
fn suggest_starts(turn: &Turn, typed: &str) -> ChatResult<Vec<Choice>> {
    let place = whereabouts(turn, turn.changes.outings.last())?;
    let Some(guide) = &place.guide else {
        return Ok(Vec::new());
    };
    let line = turn.request.values.get("stops").unwrap_or_default();
    let understood = stops::reader(turn, Some(guide), place.area).read(line);
    let wishes: Vec<Wish> = understood.map(|read| read.wishes).unwrap_or_default();
    let label = |start| turn.language.say(&guide.local_time().day_and_time(start));

    let mut texts = vec![typed.to_owned()];
    if typed.is_empty() {
        texts = USUAL_STARTS.map(String::from).into();
        if !wishes.is_empty() {
            let chooser = StartChooser {
                guide,
                wishes: &wishes,
                now: turn.now(),
            };
            texts.insert(0, label(chooser.next()?));
        }
    }
    let mut choices: Vec<Choice> = Vec::new();
    for text in &texts {
        let choice = match typed::slots(turn, guide, &wishes, text) {
            Ok(slots) => Choice::new(
                turn.language.say(&names::slots(guide.local_time(), &slots)),
                text,
            ),
            Err(ChatError::Refused(cause)) if text == typed => {
                Choice::new(format!("⚠️ {}", turn.language.say(&cause)), text)
            }
            Err(_) => continue,
        };
        if choices.iter().all(|known| known.label != choice.label) {
            choices.push(choice);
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
