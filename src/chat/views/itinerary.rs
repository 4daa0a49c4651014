//! The card once there is a plan.

use std::collections::BTreeMap;

use super::board::{add_group, person, wish_line};
use super::remarks::remarks;
use super::{button, emoji, joined, minutes, more_or_less, time};
use crate::base::words;
use crate::chat::action::{Action, Control, Decide, Edit, Look, Own};
use crate::chat::message::{Button, Card, Choice, Menu, Message, Style};
use crate::chat::text::{name, plain};
use crate::outing::{Alternative, Mark, Overview, Plan, Stop, Visit};
use crate::region::venues::price_marks;
use crate::render::links::MapApp;

/// A closing time further off than this is not worth showing.
const CLOSES_SOON_SECONDS: i64 = 8 * 3600;

pub fn itinerary(overview: &Overview, plan: &Plan, mut card: Card, app: MapApp) -> Message {
    let id = overview.id;
    for (number, stop) in (1..).zip(&overview.stops) {
        let lines = stop
            .visit
            .as_ref()
            .map(|visit| visit_lines(overview, number, stop, visit, app));
        card.text += &format!(
            "\n{}\n",
            lines.unwrap_or_else(|| format!("{} · nobody is going", wish_line(number, stop)))
        );
    }
    let next = overview
        .stops
        .iter()
        .find(|stop| !stop.is_reached() && stop.visit.is_some());
    let has_begun = overview.stops.iter().any(Stop::is_reached);
    let is_undecided = !overview.is_confirmed && !has_begun;
    card.section("Good to know", remarks(overview, plan), "\n");
    add_travel(overview, &mut card);
    add_group(overview, &mut card);
    let alternatives = if is_undecided {
        &plan.alternatives[..]
    } else {
        &[]
    };
    let tally = |mark: Mark| match overview.votes.iter().filter(|vote| **vote == mark).count() {
        0 => String::new(),
        count => format!(" · 🗳️ {}", words::counted(count, "vote")),
    };
    let offer = |other: &Alternative| {
        let venues: Vec<String> = other
            .venues
            .iter()
            .map(|(_, _, venue)| name(venue, if other.venues.len() > 3 { 24 } else { 40 }))
            .collect();
        format!(
            "**{}**{}\n{}\n*{}*",
            other.label(),
            tally(other.mark()),
            venues.join(" → "),
            words::capitalised(&trade(other))
        )
    };
    let own_votes =
        Some(tally(overview.mark)).filter(|votes| !votes.is_empty() && !alternatives.is_empty());
    card.section(
        "Or vote for another",
        alternatives
            .iter()
            .map(offer)
            .chain(own_votes.map(|votes| format!("**This plan**{votes}"))),
        "\n",
    );
    let standing = match () {
        () if has_begun => "Under way",
        () if overview.is_confirmed => "Confirmed",
        () if plan.is_proved && plan.gap < 1.0 => "Proved best",
        () => "",
    };
    let unrated = (!has_ratings(overview)).then_some("All unrated so far");
    card.footer = joined([Some(standing), unrated, Some(&card.footer)], " · ");

    let points: Vec<_> = overview.visits().map(|(_, visit)| visit.point).collect();
    // OpenStreetMap's directions take only two points.
    let app = if app == MapApp::OpenStreetMap && points.len() > 2 {
        MapApp::Google
    } else {
        app
    };
    let choices = alternatives
        .iter()
        .map(|other| Choice::new(other.label(), other.mark().0).detailed(&trade(other)));
    let this_plan = (!alternatives.is_empty())
        .then(|| Choice::new("This plan", overview.mark.0).detailed(overview.aim.label()));
    let lateness = overview
        .people
        .iter()
        .map(|attendee| attendee.late_minutes)
        .max()
        .filter(|late| *late > 0 && !has_begun);
    let wait = |(late, start): (u32, i64)| {
        button(
            &format!("Start {} later", minutes(late + 5)),
            id,
            Edit::StartAt(start + i64::from(late + 5) * 60),
        )
    };
    Message::card(card)
        .buttons([
            button("My route", id, Own::Route).main(),
            Button::link("Map", app.directions(&points, overview.mode())),
            button("Join", id, Action::Join),
            button("My settings", id, Own::Panel),
        ])
        .buttons([
            button("Change plan", id, Edit::Panel),
            button("On the day", id, Own::Day),
            button("Why this plan?", id, Look::Why),
            button("Save", id, Look::Share),
        ])
        .menu(Menu::one(
            "Vote for a plan",
            Control::new(id, Decide::Vote),
            this_plan.into_iter().chain(choices),
        ))
        .buttons([
            button("Confirm", id, Decide::Confirm(overview.mark))
                .styled(Style::Chosen)
                .only_if(is_undecided),
            next.filter(|_| !is_undecided).map(|stop| {
                button(
                    &format!("We're at {}", plain(&stop.name(), 30)),
                    id,
                    Edit::Arrived(Some(stop.id)),
                )
            }),
            button("Park once and walk", id, Edit::ParkOnce(true))
                .only_if(plan.walking_saves.is_some()),
            lateness.zip(overview.start).map(wait),
            button("Set a time", id, Edit::Details).only_if(overview.start.is_none()),
        ])
}

fn has_ratings(overview: &Overview) -> bool {
    overview.visits().any(|(_, visit)| visit.stars.is_some())
}

fn visit_lines(
    overview: &Overview,
    number: usize,
    stop: &Stop,
    visit: &Visit,
    app: MapApp,
) -> String {
    let locale = overview.locale.as_ref();
    let mark = if stop.is_reached() {
        " ✅"
    } else if stop.wish.pin.is_some() {
        " 📌"
    } else {
        ""
    };
    let times = visit.times.map_or_else(
        || minutes(stop.wish.minutes),
        |(begins, ends)| format!("{}–{}", time(locale, begins), time(locale, ends)),
    );
    let hours = visit.times.map(|(_, ends)| match visit.open_until {
        None => "hours unknown".into(),
        Some(closes) if closes < ends => format!("⚠️ closes at {}", time(locale, closes)),
        Some(closes) if closes - ends < CLOSES_SOON_SECONDS => {
            format!("open until {}", time(locale, closes))
        }
        Some(_) => "open".into(),
    });
    // What was asked for says more than the rest of the menu.
    let is_as_asked = visit
        .cuisines
        .iter()
        .any(|cuisine| cuisine == stop.wish.label());
    let cuisines = if is_as_asked {
        &[]
    } else {
        &visit.cuisines[..]
    };
    let facts = [
        Some(if cuisines.is_empty() {
            stop.wish
                .activity
                .as_deref()
                .map(|activity| name(activity, 24))
                .unwrap_or_default()
        } else {
            format!(
                "{} ({})",
                name(stop.wish.label(), 24),
                name(&cuisines.join(", "), 30)
            )
        }),
        visit
            .stars
            .map(|stars| format!("★ {stars}"))
            .or(has_ratings(overview).then(|| "unrated".into())),
        visit
            .price
            .map(price_marks)
            .or((overview.has_budget && !stop.wish.is_free).then(|| "price unknown".into())),
        hours,
        Some(
            visit
                .meets
                .and(overview.needs)
                .labels()
                .iter()
                .map(|label| crate::language::Language::english().say(label))
                .collect::<Vec<_>>()
                .iter()
                .take(3)
                .map(|need| format!("✓ {need}"))
                .collect::<Vec<_>>()
                .join(" "),
        ),
        Some(words::listed(
            &visit
                .unconfirmed
                .and(overview.needs)
                .labels()
                .iter()
                .map(|label| crate::language::Language::english().say(label))
                .collect::<Vec<_>>(),
            "or",
        ))
        .filter(|needs| !needs.is_empty())
        .map(|needs| format!("❔ not confirmed: {}", words::clipped(&needs, 50))),
    ];
    let address = visit.address.as_ref().map(|address| name(address, 40));
    format!(
        "**{number}. {} {}**{mark}\n**{times}** · {}\n{}",
        stop.wish.emoji,
        name(&visit.name, 50),
        joined(facts, " · "),
        joined(
            [
                address,
                Some(format!(
                    "[Directions]({})",
                    app.directions(&[visit.point], overview.mode())
                ))
            ],
            " · "
        )
    )
}

fn add_travel(overview: &Overview, card: &mut Card) {
    let mut groups = BTreeMap::<_, Vec<String>>::new();
    for (attendee, travel) in overview
        .people
        .iter()
        .filter_map(|attendee| Some((attendee, attendee.travel_minutes?)))
    {
        groups
            .entry((travel, attendee.mode))
            .or_default()
            .push(person(overview, attendee));
    }
    let lines = groups.iter().flat_map(|((travel, mode), names)| {
        let travel = if *travel == 0 {
            "a few minutes".into()
        } else {
            format!("about {}", minutes(*travel))
        };
        names
            .chunks(10)
            .map(move |names| format!("{} {} · {travel}", emoji(*mode), names.join(", ")))
    });
    card.section("Travel in all", lines, "\n");
}

/// How an alternative differs from the plan.
fn trade(other: &Alternative) -> String {
    let travel = more_or_less(other.more_seconds).map_or_else(
        || "same travel".into(),
        |change| format!("{change} travel in all"),
    );
    let longest = more_or_less(other.more_for_longest)
        .filter(|_| other.aim == Some(crate::outing::Aim::Fairest));
    let stars = (other.more_stars.abs() >= 0.05)
        .then(|| format!("{:+.1} ★", other.more_stars).replace('-', "−"));
    joined(
        [
            longest.map(|change| format!("{change} for whoever goes furthest")),
            Some(travel),
            stars,
        ],
        ", ",
    )
}
