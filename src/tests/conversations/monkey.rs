//! Seeded members who press, choose and type at random, old messages too. Nothing may go wrong on the bot's side.

use fastrand::Rng;

use super::*;
use crate::chat::commands::{COMMANDS, Kind};
use crate::chat::message::{Row, Style};
use crate::chat::{Input, Values};

fn answer(name: &str, member: usize, rng: &mut Rng) -> &'static str {
    let likely: &[&str] = match name {
        _ if rng.u8(..12) == 0 => &[
            "",
            "0",
            "-1",
            "99999999999",
            "@everyone **x**",
            "\u{202e}😀",
            "1e9",
            "venue:",
        ],
        "from" | "to" | "place" => &HOMES[member..=member],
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

fn command(member: usize, rng: &mut Rng) -> Input {
    let command = &COMMANDS[rng.usize(..COMMANDS.len())];
    let mut values = Values::default();
    for option in command
        .options
        .iter()
        .filter(|option| !["outing", "area"].contains(&option.name))
    {
        let value = if let Kind::OneOf(choices) = option.kind {
            choices[rng.usize(..choices.len())].0
        } else {
            answer(option.name, member, rng)
        };
        values
            .0
            .extend((option.is_required || rng.bool()).then(|| (option.name.into(), value.into())));
    }
    Input::Command {
        name: command.name.into(),
        values,
    }
}

fn press(scene: &Scene, user: &LocalUser<'_>, rng: &mut Rng) -> Option<Input> {
    let mut seen = scene.local.log.entries();
    seen.retain(|entry| {
        entry.is_seen_by(user.user.id) && entry.chat.is_some() && !entry.message.rows.is_empty()
    });
    seen.sort_by_key(|entry| std::cmp::Reverse(entry.version));
    let reach = if rng.u8(..8) == 0 {
        seen.len()
    } else {
        seen.len().min(3)
    };
    let entry = rng.choice(&seen[..reach])?;
    let (control, chosen) = match rng.choice(&entry.message.rows)? {
        Row::Buttons(buttons) => (
            rng.choice(buttons)
                .filter(|button| button.style != Style::Link)?
                .target
                .clone(),
            Vec::new(),
        ),
        Row::Menu(menu) => (
            menu.control.clone(),
            vec![rng.choice(&menu.choices)?.value.clone()],
        ),
    };
    Some(Input::Press {
        control,
        chosen,
        on: entry.source(),
    })
}

/// Set `GATHERWAY_TEST_ROUNDS` for a longer run.
#[tokio::test]
async fn nothing_that_members_do_causes_a_fault_or_shows_a_home() {
    for seed in 0..super::rounds(4) {
        let (mut rng, scene) = (
            Rng::with_seed(seed),
            Scene::planned([CHANNEL, GROUP_DM][seed as usize % 2]).await,
        );
        for step in 0..150 {
            let member = rng.usize(..4);
            let user = scene.user(member);
            let input = press(&scene, &user, &mut rng)
                .filter(|_| rng.u8(..3) > 0)
                .unwrap_or_else(|| command(member, &mut rng));
            let on = input.source();
            let mut reaction = user.act(input).await;
            if let Some(form) = reaction.form {
                let values = form
                    .fields
                    .iter()
                    .map(|field| (field.name, answer(field.name, member, &mut rng)))
                    .collect();
                reaction = user
                    .act(Input::Submit {
                        control: form.control,
                        values,
                        on,
                    })
                    .await;
            }
            assert!(
                !reaction.entries.is_empty(),
                "seed {seed}, step {step} was not answered"
            );
            for entry in reaction.entries {
                let text = transcript(&entry.message);
                let others = (1..)
                    .zip(HOMES)
                    .filter(|(owner, _)| entry.reader.is_none_or(|reader| reader.0 != *owner));
                // A venue's own address can be in the same building.
                let lines = || text.lines().filter(|line| !line.ends_with("· Directions"));
                assert!(
                    !others
                        .into_iter()
                        .any(|(_, home)| lines().any(|line| line.contains(home))),
                    "seed {seed}, step {step}: {text}"
                );
                assert!(
                    !["went wrong", "Thinking…"]
                        .iter()
                        .any(|sign| text.contains(sign)),
                    "seed {seed}, step {step}: {text}"
                );
            }
            if rng.u8(..6) == 0 {
                scene.local.pass(rng.u32(1..40)).await;
            }
        }
        assert_has(
            &scene.local.bot.metrics().await.unwrap(),
            "gatherway_faults_total 0\n",
        );
    }
}
