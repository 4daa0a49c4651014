//! Every language must say all that English does, within Discord's limits, and read back what its
//! forms are filled in with.

use std::collections::BTreeSet;

use super::catalogue::{ENGLISH, catalogue, uses, variables_of};
use super::conversations::helsinki;
use crate::base::units::Seconds;
use crate::chat::slash_commands;
use crate::guide::{StartChooser, StopReader};
use crate::language::tokens::tokens;
use crate::language::vocabulary::Meaning;
use crate::language::{CATALOGUE_FILES, Language, Text, msg};
use crate::playground::demo;

const PLURAL_KEYS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
/// Its keys are those qualities that a language's grammar treats apart.
const HAS_ITS_OWN_KEYS: &str = "wish-quality";
/// A label may have a name of 30 characters in one of these. The rest hold a figure.
const NAME_VARIABLES: [&str; 5] = ["venue", "stop", "activity", "quality", "requirement"];

fn translations() -> impl Iterator<Item = Language> {
    Language::all().filter(|language| !language.is_english())
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let english = catalogue(ENGLISH);
    let mut faults = Vec::new();
    for (code, source) in CATALOGUE_FILES {
        let translated = catalogue(source);
        for id in translated.keys().filter(|id| !english.contains_key(*id)) {
            faults.push(format!("{code}.ftl has {id}, which en.ftl lacks"));
        }
        for (id, original) in &english {
            let Some(translation) = translated.get(id) else {
                faults.push(format!("{code}.ftl lacks {id}"));
                continue;
            };
            if variables_of(id, &translated) != variables_of(id, &english) {
                faults.push(format!("{code}.ftl has other variables in {id}"));
            }
            for key in original.keys.difference(&translation.keys) {
                if !PLURAL_KEYS.contains(key) && *id != HAS_ITS_OWN_KEYS {
                    faults.push(format!("{code}.ftl lacks [{key}] in {id}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_command_and_option_has_a_name_in_every_language() {
    let mut command_words = BTreeSet::new();
    let mut options = BTreeSet::new();
    for command in slash_commands(Language::english())
        .iter()
        .flat_map(|group| &group.commands)
    {
        command_words.extend(command.name.split(' '));
        options.extend(command.options.iter().map(|option| option.name));
    }
    for (code, source) in CATALOGUE_FILES.iter().filter(|(code, _)| *code != "en") {
        let translated = catalogue(source);
        for (id, names) in [
            ("name-of-command", &command_words),
            ("name-of-option", &options),
        ] {
            let missing: Vec<_> = names.difference(&translated[id].keys).collect();
            assert!(missing.is_empty(), "{code}.ftl lacks {missing:?} in {id}");
        }
    }
}

/// In characters, if it is a label.
fn limit_of(id: &str, in_forms: &BTreeSet<String>) -> Option<usize> {
    if id.ends_with("-hint") || id.ends_with("-prompt") || id.ends_with("-choice") {
        Some(100)
    } else if id.starts_with("button-") || id.starts_with("relax-") {
        Some(80)
    } else if in_forms.contains(id) {
        Some(45)
    } else {
        None
    }
}

/// The commands' limits are checked by the fake Discord in `tests/it`.
#[test]
fn every_label_fits_discords_limits() {
    let mut uses = uses();
    uses.retain(|used| used.is_in_a_form && !used.id.starts_with("refusal-"));
    let in_forms: BTreeSet<String> = uses.into_iter().map(|used| used.id).collect();
    assert!(in_forms.contains("join-from") && in_forms.contains("field-title"));

    let english = catalogue(ENGLISH);
    let mut too_long = Vec::new();
    for id in english.keys().filter(|id| !id.starts_with("refusal-")) {
        let Some(most) = limit_of(id, &in_forms) else {
            continue;
        };
        let mut variables = Vec::new();
        for name in variables_of(id, &english) {
            let length = if NAME_VARIABLES.contains(&name.as_str()) {
                30
            } else {
                10
            };
            variables.push((&*name.leak(), Text::from("x".repeat(length))));
        }
        let label = Text::Message { id, variables };
        for language in Language::all() {
            if language.say(&label).encode_utf16().count() > most {
                too_long.push(format!("{id} in {language:?} is over {most}"));
            }
        }
    }
    assert!(too_long.is_empty(), "{too_long:#?}");
}

#[test]
fn a_languages_locales_lead_to_it() {
    for language in Language::all() {
        assert!(!language.locales().is_empty());
        for locale in language.locales() {
            assert_eq!(Language::for_locale(Some(&locale)), language);
        }
    }
}

#[test]
fn every_activity_and_wish_has_a_name_that_is_read_back() {
    let (_folder, regions) = helsinki("");
    let vocabulary = regions.catalogue.vocabulary().unwrap();
    let mut faults = BTreeSet::new();
    for language in translations() {
        let lexicon = vocabulary.for_locale(Some(language.code()))[0];
        for (_, meaning) in vocabulary.meanings().filter(|(code, _)| *code == "en") {
            let (Meaning::Activity(name) | Meaning::Quality(name)) = meaning else {
                continue;
            };
            let term = language.known_term(name).unwrap_or_default();
            let read = lexicon.phrase_at(&tokens(&term));
            if read.is_none_or(|phrase| phrase.meaning != *meaning) {
                faults.insert(format!("{name} in {language:?} is {term:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_weekday_and_month_is_read_back() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    for language in Language::all() {
        for step in 1..=14 {
            let time = demo::NOW + Seconds::from_hours(f64::from(step) * (25.0 * 24.0 + 1.5));
            let reader = guide
                .time_reader(Some(language.code()), time - Seconds::DAY)
                .unwrap();
            let written = language.say(&guide.local_time().day_and_time(time));
            assert_eq!(reader.read(&written).ok(), Some(time), "{written}");
        }
    }
}

#[test]
fn the_examples_of_stops_are_understood() {
    let (_folder, regions) = helsinki("");
    for language in Language::all() {
        let reader = StopReader {
            catalogue: &regions.catalogue,
            guide: None,
            locale: Some(language.code()),
            near: None,
        };
        for hint in [
            msg!("create-stops-hint"),
            msg!("add-stops-hint"),
            msg!("change-activity-hint"),
        ] {
            // A hint's last example follows its last colon.
            let hint = language.say(&hint);
            let example = hint.rsplit(": ").next().unwrap();
            let unused = reader.read(example).unwrap().unused;
            assert!(unused.is_empty(), "{example}: {unused:?}");
        }
    }
}

#[test]
fn the_examples_of_times_are_understood() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let chooser = StartChooser {
        guide: &guide,
        wishes: &[],
        now: demo::NOW,
    };
    for language in Language::all() {
        let hint = language.say(&msg!("field-when-hint"));
        let mut read = Vec::new();
        for example in hint.split(", ") {
            let slots = chooser
                .read_slots(example, Some(language.code()))
                .expect(example);
            read.push((slots.len(), slots[0].ends_at.is_some()));
        }
        // One time, one with an end, and two to choose between.
        assert_eq!(read, [(1, false), (1, true), (2, false)], "{hint}");
    }
}
