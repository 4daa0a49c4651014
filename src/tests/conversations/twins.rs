//! Plays one random conversation in two chats, which differ only in where one member is within
//! their neighbourhoods. Nobody else may be able to tell the chats apart.

use fastrand::Rng;

use super::monkey::{MONKEYS, one_in, random_answers, random_input};
use super::scene::{
    BEN, CHANNEL, EVERYONE, GROUP_DM, Persona, Scene, helsinki, private_text, rounds,
};
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::chat::message::Message;
use crate::chat::{Input, MessageId, Source, Values};
use crate::outing::{Chat, ChatId, UserId};
use crate::playground::local::{PostedMessage, Reaction, transcript};
use crate::playground::made_up;

const STEPS: usize = 70;
const MOVER: Persona = BEN;
const LEAST_MOVE: Meters = Meters(100.0);
/// A closure is public, so it is the same in both chats.
const CLOSED_STREET: &str = "Mikonkatu";

/// A place that the mover gives, in each chat.
type Move = [Point; 2];

struct Twins {
    scenes: [Scene; 2],
    moves: Vec<Move>,
    /// How often the mover was told something different.
    own_differences: usize,
}

#[derive(PartialEq)]
struct Sighting {
    chat: Option<ChatId>,
    reader: Option<UserId>,
    /// With its picture or file.
    message: Message,
}

/// Two moves are within one neighbourhood, and end at one point. The third is elsewhere.
fn random_moves(rng: &mut Rng) -> Vec<Move> {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let points = made_up::points(&guide, 300, rng).unwrap();
    let mut moves = Vec::new();
    for (end, count) in [(points[0], 2), (points[1], 1)] {
        let stand_in = guide.region().stand_in(end).unwrap();
        let starts = points.iter().filter(|start| {
            start.distance_to(end) > LEAST_MOVE
                && guide.region().stand_in(**start).unwrap() == stand_in
        });
        moves.extend(starts.take(count).map(|start| [*start, end]));
    }
    assert!(!moves.is_empty());
    moves
}

fn is_the_movers(entry: &PostedMessage) -> bool {
    entry.reader == Some(UserId(MOVER.id))
}

fn seen_by_others(entries: &[PostedMessage]) -> Vec<Sighting> {
    let others = entries.iter().filter(|entry| !is_the_movers(entry));
    let sightings = others.map(|entry| Sighting {
        chat: entry.chat,
        reader: entry.reader,
        message: entry.message.clone(),
    });
    sightings.collect()
}

#[track_caller]
fn assert_alike(one: &[PostedMessage], other: &[PostedMessage], when: &str) {
    let [one, other] = [one, other].map(seen_by_others);
    for (one, other) in one.iter().zip(&other) {
        assert_eq!(
            transcript(&one.message),
            transcript(&other.message),
            "{when}"
        );
        assert!(one == other, "{when}: a file, a link or a reader differs");
    }
    assert_eq!(one.len(), other.len(), "{when}");
}

fn values_of(input: &mut Input) -> Option<&mut Values> {
    match input {
        Input::Command { values, .. }
        | Input::Typing { values, .. }
        | Input::Submit { values, .. } => Some(values),
        Input::Press { .. } => None,
    }
}

fn closes_a_street(input: &Input) -> bool {
    match input {
        Input::Command { name, .. } => name == "outing avoid",
        Input::Submit { control, .. } => control.contains("close"),
        _ => false,
    }
}

impl Twins {
    async fn planned(chat: Chat, mode: &str, rng: &mut Rng) -> Self {
        let mut scenes = [Scene::planned(chat).await, Scene::planned(chat).await];
        if mode == "transit" {
            scenes = scenes.map(Scene::with_trams);
        }
        let mut twins = Self {
            scenes,
            moves: random_moves(rng),
            own_differences: 0,
        };
        for (name, options) in [
            ("outing join", vec![("from", MOVER.home), ("mode", mode)]),
            ("outing prefs", vec![("max_minutes", "25")]),
        ] {
            let values = Values::from_iter(options);
            let input = Input::Command {
                name: name.into(),
                values,
            };
            twins.act(MOVER, input, rng, name).await;
        }
        twins
    }

    /// The message of the second chat that corresponds to one of the first.
    fn twin_of(&self, source: Source, persona: Persona) -> MessageId {
        let [first, second] = self.scenes.each_ref().map(|scene| {
            let mut entries = scene.entries();
            entries.retain(|entry| entry.is_seen_by(UserId(persona.id)) && entry.chat.is_some());
            entries.retain(|entry| entry.reader.is_some() == source.is_private);
            entries
        });
        let index = first
            .iter()
            .position(|entry| entry.id == source.message)
            .unwrap();
        // The mover may have been sent a warning in one chat alone. Any panel of theirs will do.
        second[index.min(second.len() - 1)].id
    }

    fn inputs(&self, persona: Persona, input: Input, rng: &mut Rng) -> [Input; 2] {
        let mut inputs = [input.clone(), input];
        if let Input::Press { on, .. } | Input::Submit { on: Some(on), .. } = &mut inputs[1] {
            on.message = self.twin_of(*on, persona);
        }
        let is_a_closure = closes_a_street(&inputs[0]);
        for name in ["from", "to", "place"] {
            let places = rng.choice(&self.moves).unwrap();
            for (input, place) in inputs.iter_mut().zip(places) {
                let Some(value) = values_of(input).and_then(|values| values.0.get_mut(name)) else {
                    continue;
                };
                if is_a_closure {
                    *value = CLOSED_STREET.into();
                } else if value == MOVER.home {
                    *value = place.to_string();
                }
            }
        }
        inputs
    }

    /// Returns what happened in the first chat.
    async fn act(&mut self, persona: Persona, input: Input, rng: &mut Rng, when: &str) -> Reaction {
        let [first_input, second_input] = self.inputs(persona, input, rng);
        let first = self.scenes[0].member(persona).act(first_input).await;
        let second = self.scenes[1].member(persona).act(second_input).await;
        assert_alike(&first.entries, &second.entries, when);
        if persona.id == MOVER.id {
            let [one, other] = [&first, &second].map(private_text);
            self.own_differences += usize::from(one != other);
        } else {
            assert_eq!(first.form, second.form, "{when}");
            assert_eq!(first.suggestions, second.suggestions, "{when}");
        }
        first
    }

    async fn take_a_random_step(&mut self, rng: &mut Rng, when: &str) {
        let persona = if one_in(3, rng) {
            MOVER
        } else {
            EVERYONE[rng.usize(..MONKEYS)]
        };
        let input = if one_in(15, rng) {
            let values = Values::from_iter([("from", "Cafe")]);
            Input::Typing {
                name: "outing join".into(),
                values,
                focused: "from".into(),
            }
        } else {
            random_input(&self.scenes[0], persona, rng)
        };
        let on = input.source();
        if let Some(form) = self.act(persona, input, rng, when).await.form {
            let submission = random_answers(form, on, persona, rng);
            self.act(persona, submission, rng, when).await;
        }
        if one_in(5, rng) {
            let minutes = rng.u32(1..30);
            for scene in &self.scenes {
                scene.pass(minutes).await;
            }
        }
        assert_alike(&self.scenes[0].entries(), &self.scenes[1].entries(), when);
    }
}

/// Set `GATHERWAY_TEST_ROUNDS` for a longer run.
async fn others_cannot_tell(chat: Chat, mode: &str) {
    for round in 0..rounds(1) {
        let seed = round * 10 + chat.id.0;
        let mut rng = Rng::with_seed(seed);
        let mut twins = Twins::planned(chat, mode, &mut rng).await;
        for step in 0..STEPS {
            twins
                .take_a_random_step(&mut rng, &format!("seed {seed}, step {step}"))
                .await;
        }
        assert!(twins.own_differences > 0, "seed {seed} moved nobody");
    }
}

#[tokio::test]
async fn a_move_within_a_neighbourhood_changes_nothing_that_others_see_in_a_server() {
    others_cannot_tell(CHANNEL, "walk").await;
}

#[tokio::test]
async fn a_move_within_a_neighbourhood_changes_nothing_that_others_see_in_a_group_dm() {
    others_cannot_tell(GROUP_DM, "walk").await;
}

#[tokio::test]
async fn a_riders_move_within_a_neighbourhood_changes_nothing_that_others_see() {
    others_cannot_tell(CHANNEL, "transit").await;
}
