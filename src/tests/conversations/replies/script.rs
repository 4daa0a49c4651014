//! Acts in a scene, and writes down each step with all that the bot did about it.

use super::render;
use crate::base::words::clipped;
use crate::chat::Input;
use crate::playground::local::{PostedMessage, Reaction};
use crate::tests::conversations::scene::{EVERYONE, Persona, Scene};

/// A longer answer is cut short where its step is written down.
const LONGEST_QUOTE: usize = 90;

/// A button as someone saw it, to be pressed once things have changed.
#[derive(Clone)]
pub struct SeenButton {
    persona: Persona,
    label: &'static str,
    press: Input,
}

pub struct Script {
    /// What is done straight in the scene is not written down.
    pub scene: Scene,
    written: Vec<String>,
    /// The outing's card is long and changes with most steps, so only its new lines are written.
    last_card: Vec<String>,
}

impl Script {
    pub fn new(scene: Scene) -> Self {
        let mut last_card = Vec::new();
        if scene.public_messages().iter().any(render::is_card) {
            last_card = render::message(&scene.card_message());
        }
        Self {
            scene,
            written: Vec::new(),
            last_card,
        }
    }

    pub async fn command(&mut self, persona: Persona, name: &str, options: &[(&str, &str)]) {
        self.step(persona, &format!("types /{name}{}", quoted(options)));
        let reaction = self.scene.member(persona).command(name, options).await;
        self.write_reaction(&reaction);
    }

    pub async fn press(&mut self, persona: Persona, label: &str) {
        self.step(persona, &format!("presses {label:?}"));
        let reaction = self.scene.member(persona).press(label).await;
        self.write_reaction(&reaction.unwrap());
    }

    /// Presses a button whose answer another snapshot holds.
    pub async fn open(&mut self, persona: Persona, label: &str) {
        self.step(persona, &format!("opens {label:?}"));
        self.scene.member(persona).press(label).await.unwrap();
    }

    pub async fn open_preferences(&mut self, persona: Persona) {
        self.step(persona, "opens their preferences");
        self.scene
            .member(persona)
            .command("outing prefs", &[])
            .await;
    }

    /// Goes to the panel for the stop with this number.
    pub async fn open_stop(&mut self, persona: Persona, number: usize) {
        self.step(persona, &format!("opens stop {number}"));
        let member = self.scene.member(persona);
        member.press("Change plan").await.unwrap();
        member.choose(&[&format!("{number}. ")]).await.unwrap();
    }

    pub async fn choose(&mut self, persona: Persona, labels: &[&str]) {
        self.step(persona, &format!("chooses {labels:?}"));
        let reaction = self.scene.member(persona).choose(labels).await;
        self.write_reaction(&reaction.unwrap());
    }

    pub async fn fill(&mut self, persona: Persona, label: &str, answers: &[(&str, &str)]) {
        self.step(persona, &format!("fills in {label:?}{}", quoted(answers)));
        let reaction = self.scene.member(persona).fill(label, answers).await;
        self.write_reaction(&reaction.unwrap());
    }

    /// Asks for suggestions for the last of `options`.
    pub async fn suggest(&mut self, persona: Persona, name: &str, options: &[(&str, &str)]) {
        self.step(persona, &format!("is typing /{name}{}", quoted(options)));
        let choices = self.scene.suggestions(persona, name, options).await;
        let lines: Vec<String> = choices.iter().map(render::choice).collect();
        self.write_box(&format!("suggestions ({})", lines.len()), &lines);
    }

    pub fn see(&self, persona: Persona, label: &'static str) -> SeenButton {
        SeenButton {
            persona,
            label,
            press: self.scene.member(persona).button(label).unwrap(),
        }
    }

    pub async fn press_seen(&mut self, button: &SeenButton) {
        let deed = format!("presses an earlier {:?}", button.label);
        self.step(button.persona, &deed);
        let member = self.scene.member(button.persona);
        let reaction = member.act(button.press.clone()).await;
        self.write_reaction(&reaction);
    }

    /// Uses a control that is on none of the messages as they stand, as an outdated client can.
    pub async fn press_by_id(&mut self, persona: Persona, id: &str, chosen: &[&str]) {
        self.step(persona, &format!("uses the control {id} with {chosen:?}"));
        let mut entries = self.scene.entries().into_iter();
        let public = entries.rfind(|entry| entry.reader.is_none()).unwrap();
        let press = Input::Press {
            control: id.into(),
            chosen: chosen.iter().map(|value| value.to_string()).collect(),
            on: public.source(),
        };
        let reaction = self.scene.member(persona).act(press).await;
        self.write_reaction(&reaction);
    }

    pub async fn pass(&mut self, minutes: u32) {
        self.written.push(format!("\n▶ {minutes} minutes pass"));
        let latest = self.latest_version();
        self.scene.pass(minutes).await;
        self.write_entries_after(latest);
    }

    /// `news` is what the source of live data now says.
    pub async fn watch_rides(&mut self, news: &str) {
        self.written.push(format!("\n▶ {news}"));
        let latest = self.latest_version();
        self.scene.watch_rides().await;
        self.write_entries_after(latest);
    }

    /// Writes down the whole of the outing's card.
    pub fn show_card(&mut self) {
        self.written.push("\n▶ The whole card".into());
        let lines = render::message(&self.scene.card_message());
        self.write_box("for everyone", &lines);
        self.last_card = lines;
    }

    /// Compares what was written since the last snapshot with `snapshots/NAME.snap`.
    pub fn snapshot(&mut self, name: &str) {
        let text = std::mem::take(&mut self.written).join("\n");
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name, text.trim_start());
        });
    }

    /// Compares the whole card, and any steps before it, with `snapshots/NAME.snap`.
    pub fn snapshot_card(&mut self, name: &str) {
        self.show_card();
        self.snapshot(name);
    }

    fn step(&mut self, persona: Persona, deed: &str) {
        self.written.push(format!("\n▶ {} {deed}", persona.name));
    }

    fn latest_version(&self) -> u64 {
        let versions = self.scene.entries().into_iter().map(|entry| entry.version);
        versions.max().unwrap_or(0)
    }

    fn write_entries_after(&mut self, version: u64) {
        for entry in self.scene.entries() {
            if entry.version > version {
                self.write_entry(&entry);
            }
        }
    }

    fn write_reaction(&mut self, reaction: &Reaction) {
        if let Some(form) = &reaction.form {
            self.write_box("a form", &render::form(form));
        }
        for entry in &reaction.entries {
            self.write_entry(entry);
        }
    }

    fn write_entry(&mut self, entry: &PostedMessage) {
        let lines = render::message(&entry.message);
        match entry.reader {
            Some(reader) if entry.chat.is_none() => {
                let heading = format!("a direct message to {}", name_of(reader.0));
                self.write_box(&heading, &lines);
            }
            Some(reader) => self.write_box(&format!("for {} alone", name_of(reader.0)), &lines),
            None if render::is_card(&entry.message) => self.write_new_lines_of_card(lines),
            None => self.write_box("for everyone", &lines),
        }
    }

    fn write_new_lines_of_card(&mut self, card: Vec<String>) {
        let mut new_lines = card.clone();
        new_lines.retain(|line| !line.is_empty() && !self.last_card.contains(line));
        self.write_box("for everyone: the card's new lines", &new_lines);
        self.last_card = card;
    }

    fn write_box(&mut self, heading: &str, lines: &[String]) {
        self.written.push(format!("  ┌ {heading}"));
        for line in lines {
            if line.is_empty() {
                self.written.push("  │".into());
            } else {
                self.written.push(format!("  │ {line}"));
            }
        }
    }
}

fn name_of(id: u64) -> String {
    match EVERYONE.iter().find(|persona| persona.id == id) {
        Some(persona) => persona.name.into(),
        None => format!("member {id}"),
    }
}

fn quoted(values: &[(&str, &str)]) -> String {
    values
        .iter()
        .map(|(name, value)| format!("  {name}: {:?}", clipped(value, LONGEST_QUOTE)))
        .collect()
}
