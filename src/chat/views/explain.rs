//! Help, the reasons for a plan, and ways to take it elsewhere.

use super::{BLUE, button, time};
use crate::base::settings::PlanningSettings;
use crate::base::words;
use crate::chat::action::{Action, Decide, Look, Personal, Preference};
use crate::chat::commands::COMMANDS;
use crate::chat::message::{Button, Card, Message};
use crate::chat::port::Event;
use crate::chat::text::{name, plain, safe};
use crate::outing::{Aim, Overview, Reasons, Stop};
use crate::render::links::MapApp;

pub fn help() -> Message {
    let mut card = Card {
        title: "A day out, planned for everyone".into(),
        text: "**1.** Someone starts an outing, such as *brunch, park, bar*.\n\
               **2.** Everyone presses **Join** and says where they start. Nobody else sees it.\n\
               **3.** Press **Plan it**. I pick the real places that suit the group best, and tell each of \
               you when to leave.\n\
               **4.** Changed your mind? Tell me, and I re-plan the rest.\n\n\
               The buttons on an outing's card do everything. The commands are shortcuts."
            .into(),
        colour: BLUE,
        ..Card::default()
    };
    card.section(
        "Commands",
        COMMANDS
            .iter()
            .map(|command| format!("`/{}` {}", command.name, command.about)),
        "\n",
    );
    card.section(
        "Maps",
        ["© [OpenStreetMap](https://www.openstreetmap.org/copyright) contributors"],
        "",
    );
    Message::card(card).buttons([
        button("New outing", None, Action::New).main(),
        button("Preferences", None, Preference::Panel),
        button("My data", None, Personal::Show),
    ])
}

pub fn why(
    overview: &Overview,
    reasons: &Reasons,
    settings: &PlanningSettings,
    caveat: Option<&str>,
) -> Message {
    let worth = |minutes: f64| {
        format!("travel and ratings, taking a star for one person to be worth {minutes} min")
    };
    let aim = match overview.aim {
        Aim::Balanced if reasons.curve.is_empty() => {
            "the least travel in all, allowing for what people like".into()
        }
        Aim::Balanced => format!("the best balance of {}", worth(settings.minutes_per_star.0)),
        Aim::BestLiked => format!(
            "the best balance of {}",
            worth(settings.best_liked_minutes_per_star.0)
        ),
        Aim::LeastTravel => "the least travel in all".into(),
        Aim::Fairest => "the shortest trip for whoever goes furthest".into(),
    };
    let verdict = match overview.plan.as_ref() {
        Some(plan) if plan.gap >= 60.0 => format!(
            "Another plan is {} better, but I kept the places that the group chose or had already seen.",
            words::duration(plan.gap)
        ),
        Some(plan) if plan.is_proved => "No other choice of places does better.".into(),
        _ => "This is the best that I found in the time I had.".into(),
    };
    let mut card = Card {
        title: "Why this plan?".into(),
        text: format!(
            "I weighed {} on the real roads, looking for {aim}. {verdict}",
            words::counted(reasons.candidates, "place")
        ),
        footer: caveat.unwrap_or_default().into(),
        colour: BLUE,
        ..Card::default()
    };
    let (free, costly): (Vec<_>, Vec<_>) = reasons
        .costs
        .iter()
        .partition(|(_, seconds)| *seconds < 30.0);
    let cost = |(requirement, seconds): &(String, f64)| {
        format!(
            "{}: **{}**",
            safe(&words::capitalised(requirement)),
            words::duration(*seconds)
        )
    };
    card.section(
        "What each requirement adds to the group's travel",
        costly.into_iter().map(cost),
        "\n",
    );
    card.section(
        "Dropping any one of these would save no travel",
        free.iter().map(|(requirement, _)| safe(requirement)),
        " · ",
    );
    if reasons.curve.is_empty() && !overview.stops.iter().any(Stop::is_reached) {
        card.section(
            "Ratings",
            ["None of these places is rated yet. Rate them afterwards, and your next plans will use that."],
            "",
        );
    }
    Message::card(card)
}

pub fn share(overview: &Overview, offers_event: bool) -> Message {
    let (id, points) = (
        overview.id,
        overview
            .visits()
            .map(|(_, visit)| visit.point)
            .collect::<Vec<_>>(),
    );
    let caveat = if points.len() > 2 {
        " OpenStreetMap shows only the first stop and the last."
    } else {
        ""
    };
    Message::text(format!(
        "Take the plan with you. These hold the stops, and nobody's own places.{caveat}"
    ))
    .buttons([
        button("Add to my calendar", id, Look::Calendar).only_if(overview.start.is_some()),
        Some(button("GPX track", id, Look::Track)),
        button("Make a server event", id, Decide::Event)
            .only_if(offers_event && overview.start.is_some()),
    ])
    .buttons(MapApp::ALL.map(|app| {
        Button::link(app.name(), app.directions(&points, overview.mode()))
            .only_if(!points.is_empty())
    }))
}

/// `None` unless there is a plan with times.
pub fn event(overview: &Overview) -> Option<Event> {
    let ((_, first), (_, last)) = (overview.visits().next()?, overview.visits().last()?);
    let line = |(_, visit): (usize, &crate::outing::Visit)| {
        Some(format!(
            "{} {}",
            time(overview.locale.as_ref(), visit.times?.0),
            name(&visit.name, 50)
        ))
    };
    Some(Event {
        name: plain(&overview.name, 100),
        description: overview
            .visits()
            .filter_map(line)
            .collect::<Vec<_>>()
            .join("\n"),
        location: plain(
            &format!(
                "{} {}",
                first.name,
                first.address.as_deref().unwrap_or_default()
            ),
            100,
        ),
        begins: Some(first.times?.0),
        ends: last.times?.1,
    })
}
