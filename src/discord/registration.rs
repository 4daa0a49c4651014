//! The slash commands as Discord registers them: globally, for servers and for user installs.

use serde_json::{Value, json};
use serenity::all::{
    CommandOptionType, CreateCommand, CreateCommandOption, InstallationContext, InteractionContext,
};

use crate::chat::commands::{COMMANDS, GROUPS, Kind, Opt};

pub fn commands() -> Value {
    let groups = GROUPS.map(|(name, about)| group(name, about));
    json!(groups)
}

/// A command such as `/outing`, with its subcommands.
fn group(name: &str, about: &str) -> CreateCommand {
    CreateCommand::new(name)
        .description(about)
        .integration_types(vec![InstallationContext::Guild, InstallationContext::User])
        .contexts(vec![
            InteractionContext::Guild,
            InteractionContext::BotDm,
            InteractionContext::PrivateChannel,
        ])
        .set_options(subcommands(name))
}

fn subcommands(group: &str) -> Vec<CreateCommandOption> {
    let prefix = format!("{group} ");
    let mut subcommands = Vec::new();
    for command in COMMANDS {
        let Some(name) = command.name.strip_prefix(&prefix) else {
            continue;
        };
        let options = command.options.iter().map(option);
        let subcommand =
            CreateCommandOption::new(CommandOptionType::SubCommand, name, command.about);
        subcommands.push(subcommand.set_sub_options(options));
    }
    subcommands
}

fn option(option: &Opt) -> CreateCommandOption {
    match option.kind {
        Kind::Text { longest, suggests } => bare_option(option, CommandOptionType::String)
            .max_length(longest)
            .set_autocomplete(suggests),
        Kind::Whole {
            least,
            most,
            suggests,
        } => bare_option(option, CommandOptionType::Integer)
            .min_int_value(least.into())
            .max_int_value(most.into())
            .set_autocomplete(suggests),
        Kind::Stars => bare_option(option, CommandOptionType::Number)
            .min_number_value(0.0)
            .max_number_value(5.0),
        Kind::OneOf(choices) => {
            let mut one_of = bare_option(option, CommandOptionType::String);
            for (value, label) in choices {
                one_of = one_of.add_string_choice(*label, *value);
            }
            one_of
        }
    }
}

/// With no limits on its value.
fn bare_option(option: &Opt, kind: CommandOptionType) -> CreateCommandOption {
    CreateCommandOption::new(kind, option.name, option.about).required(option.is_required)
}
