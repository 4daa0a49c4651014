//! The slash commands as Discord registers them: globally, for servers and for user installs.

use serde_json::{Value, json};
use serenity::all::{
    CommandOptionType, CreateCommand, CreateCommandOption, InstallationContext, InteractionContext,
};

use crate::chat::slash::{SlashGroup, SlashKind, SlashOption};
use crate::chat::slash_commands;
use crate::language::Language;

pub fn commands() -> Value {
    let mut commands = commands_in(Language::english());
    for language in Language::all().filter(|language| !language.is_english()) {
        let translated = commands_in(language);
        for locale in language.locales() {
            add_localizations(&mut commands, &translated, &locale);
        }
    }
    commands
}

/// Both are lists of commands, of options or of choices, and differ only in their words.
fn add_localizations(english: &mut Value, translated: &Value, locale: &str) {
    let (Value::Array(nodes), Value::Array(translations)) = (english, translated) else {
        return;
    };
    for (node, translation) in nodes.iter_mut().zip(translations) {
        for field in ["name", "description"] {
            if let Some(words) = translation.get(field) {
                node[format!("{field}_localizations")][locale] = words.clone();
            }
        }
        for field in ["options", "choices"] {
            if let Some(children) = node.get_mut(field) {
                add_localizations(children, &translation[field], locale);
            }
        }
    }
}

fn commands_in(language: Language) -> Value {
    let groups = slash_commands(language);
    let commands: Vec<CreateCommand> = groups.iter().map(command).collect();
    json!(commands)
}

/// A command such as `/outing`, with its subcommands.
fn command(group: &SlashGroup) -> CreateCommand {
    CreateCommand::new(&group.local_name)
        .description(&group.about)
        .integration_types(vec![InstallationContext::Guild, InstallationContext::User])
        .contexts(vec![
            InteractionContext::Guild,
            InteractionContext::BotDm,
            InteractionContext::PrivateChannel,
        ])
        .set_options(subcommands(group))
}

fn subcommands(group: &SlashGroup) -> Vec<CreateCommandOption> {
    let prefix = format!("{} ", group.local_name);
    let mut subcommands = Vec::new();
    for command in &group.commands {
        let Some(name) = command.local_name.strip_prefix(&prefix) else {
            continue;
        };
        let options = command.options.iter().map(option);
        let subcommand =
            CreateCommandOption::new(CommandOptionType::SubCommand, name, &command.about);
        subcommands.push(subcommand.set_sub_options(options));
    }
    subcommands
}

fn option(option: &SlashOption) -> CreateCommandOption {
    match option.kind {
        SlashKind::Text { longest, suggests } => bare_option(option, CommandOptionType::String)
            .max_length(longest)
            .set_autocomplete(suggests),
        SlashKind::Whole {
            least,
            most,
            suggests,
        } => bare_option(option, CommandOptionType::Integer)
            .min_int_value(least.into())
            .max_int_value(most.into())
            .set_autocomplete(suggests),
        SlashKind::Stars => bare_option(option, CommandOptionType::Number)
            .min_number_value(0.0)
            .max_number_value(5.0),
        SlashKind::OneOf(ref choices) => {
            let mut one_of = bare_option(option, CommandOptionType::String);
            for (value, label) in choices {
                one_of = one_of.add_string_choice(label, *value);
            }
            one_of
        }
    }
}

/// With no limits on its value.
fn bare_option(option: &SlashOption, kind: CommandOptionType) -> CreateCommandOption {
    CreateCommandOption::new(kind, &option.local_name, &option.about).required(option.is_required)
}
