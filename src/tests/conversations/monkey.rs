//! Seeded members who press, choose and type at random, old messages too. Nothing may go wrong on
//! the bot's side.

use std::cmp::Reverse;

use fastrand::Rng;

use super::scene::{CHANNEL, EVERYONE, GROUP_DM, Persona, Scene, assert_has, rounds};
use crate::chat::form::Form;
use crate::chat::message::{Row, Style};
use crate::chat::slash::{SlashCommand, SlashKind};
use crate::chat::{Input, Source, Values, slash_commands};
use crate::language::Language;
use crate::outing::UserId;
use crate::playground::local::{PostedMessage, Reaction, transcript};

const STEPS: usize = 150;
/// Three who are in the outing, and one who is not.
pub const MONKEYS: usize = 4;
const RECENT_MESSAGES: usize = 3;
const AWKWARD_ANSWERS: [&str; 8] = [
    "",
    "0",
    "-1",
    "99999999999",
    "@everyone **x**",
    "\u{202e}😀",
    "1e9",
    "venue:",
];

pub fn one_in(times: u8, rng: &mut Rng) -> bool {
    rng.u8(..times) == 0
}

/// What someone might type into the option or field called `name`.
fn random_answer(name: &str, persona: Persona, rng: &mut Rng) -> &'static str {
    let likely: &[&str] = match name {
        _ if one_in(12, rng) => &AWKWARD_ANSWERS,
        "from" | "to" | "place" => &[persona.home],
        "stops" => &["cafe", "cafe, park, bar", "3 bars 10m", "museum 5+, sushi"],
        "when" | "home_by" => &["now", "in 20 minutes", "in 3 hours", "3am", ""],
        "activity" => &["bar", "park", "ice cream", "zoo"],
        "venue" => &["", "", "Kappeli", "Espresso"],
        "stop" | "stars" | "min_stars" | "max_price" => &["1", "2", "3", "4"],
        "minutes" | "max_minutes" | "meters" => &["10", "45", "200"],
        _ => &["", "", "pizza"],
    };
    likely[rng.usize(..likely.len())]
}

fn random_command(persona: Persona, rng: &mut Rng) -> Input {
    let groups = slash_commands(Language::english());
    let commands: Vec<&SlashCommand> = groups.iter().flat_map(|group| &group.commands).collect();
    let command = commands[rng.usize(..commands.len())];
    let mut values = Values::default();
    for option in &command.options {
        if ["outing", "area"].contains(&option.name) {
            continue;
        }
        let value = if let SlashKind::OneOf(choices) = &option.kind {
            let (value, _) = choices[rng.usize(..choices.len())];
            value
        } else {
            random_answer(option.name, persona, rng)
        };
        if option.is_required || rng.bool() {
            values.0.insert(option.name.into(), value.into());
        }
    }
    Input::Command {
        name: command.name.into(),
        values,
    }
}

/// Usually on a recent message. `None` if it lands on a link, or if there is nothing to press.
fn random_press(scene: &Scene, persona: Persona, rng: &mut Rng) -> Option<Input> {
    let mut seen = scene.entries();
    seen.retain(|entry| {
        entry.is_seen_by(UserId(persona.id))
            && entry.chat.is_some()
            && !entry.message.rows.is_empty()
    });
    seen.sort_by_key(|entry| Reverse(entry.version));
    if !one_in(8, rng) {
        seen.truncate(RECENT_MESSAGES);
    }
    let entry = rng.choice(&seen)?;
    match rng.choice(&entry.message.rows)? {
        Row::Buttons(buttons) => {
            let button = rng.choice(buttons)?;
            if button.style == Style::Link {
                return None;
            }
            Some(Input::Press {
                control: button.target.clone(),
                chosen: Vec::new(),
                on: entry.source(),
            })
        }
        Row::Menu(menu) => Some(Input::Press {
            control: menu.control.clone(),
            chosen: vec![rng.choice(&menu.choices)?.value.clone()],
            on: entry.source(),
        }),
    }
}

pub fn random_input(scene: &Scene, persona: Persona, rng: &mut Rng) -> Input {
    match random_press(scene, persona, rng) {
        Some(press) if !one_in(3, rng) => press,
        _ => random_command(persona, rng),
    }
}

pub fn random_answers(form: Form, on: Option<Source>, persona: Persona, rng: &mut Rng) -> Input {
    let values = form
        .fields
        .iter()
        .map(|field| (field.name, random_answer(field.name, persona, rng)))
        .collect();
    Input::Submit {
        control: form.control,
        values,
        on,
    }
}

/// Presses something or gives a command, and fills in any form that opens.
async fn act_at_random(scene: &Scene, persona: Persona, rng: &mut Rng) -> Reaction {
    let input = random_input(scene, persona, rng);
    let on = input.source();
    let member = scene.member(persona);
    let reaction = member.act(input).await;
    match reaction.form {
        Some(form) => member.act(random_answers(form, on, persona, rng)).await,
        None => reaction,
    }
}

/// `when` says which step to look at, should it fail.
fn assert_shows_no_fault_and_no_other_home(entry: &PostedMessage, when: &str) {
    let text = transcript(&entry.message);
    for sign in ["went wrong", "Thinking…"] {
        assert!(!text.contains(sign), "{when}: {text}");
    }
    for owner in EVERYONE {
        if entry.reader == Some(UserId(owner.id)) {
            continue;
        }
        for line in text.lines() {
            // A venue's own address can be in the same building.
            let is_about_a_venue = line.ends_with("· Directions");
            assert!(
                is_about_a_venue || !line.contains(owner.home),
                "{when}: {text}"
            );
        }
    }
}

/// Set `GATHERWAY_TEST_ROUNDS` for a longer run.
#[tokio::test]
async fn nothing_that_members_do_causes_a_fault_or_shows_a_home() {
    for seed in 0..rounds(4) {
        let mut rng = Rng::with_seed(seed);
        let chat = if seed.is_multiple_of(2) {
            CHANNEL
        } else {
            GROUP_DM
        };
        let scene = Scene::planned(chat).await;
        for step in 0..STEPS {
            let when = format!("seed {seed}, step {step}");
            let persona = EVERYONE[rng.usize(..MONKEYS)];
            let reaction = act_at_random(&scene, persona, &mut rng).await;
            assert!(!reaction.entries.is_empty(), "{when} was not answered");
            for entry in &reaction.entries {
                assert_shows_no_fault_and_no_other_home(entry, &when);
            }
            if one_in(6, &mut rng) {
                scene.pass(rng.u32(1..40)).await;
            }
        }
        assert_has(&scene.metrics().await, "gatherway_faults_total 0\n");
    }
}
