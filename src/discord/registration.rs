//! The slash commands as Discord registers them: globally, for servers and for user installs.

use serde_json::{Value, json};
use serenity::all::{
    CommandOptionType, CreateCommand, CreateCommandOption, InstallationContext, InteractionContext,
};

use crate::chat::commands::{COMMANDS, GROUPS, Kind, Opt};

pub fn commands() -> Value {
    let group = |(group, about): (&str, &str)| {
        let subcommands = COMMANDS.iter().filter_map(|command| {
            let name = command.name.strip_prefix(group)?.strip_prefix(' ')?;
            let subcommand =
                CreateCommandOption::new(CommandOptionType::SubCommand, name, command.about);
            Some(subcommand.set_sub_options(command.options.iter().map(option)))
        });
        CreateCommand::new(group)
            .description(about)
            .integration_types(vec![InstallationContext::Guild, InstallationContext::User])
            .contexts(vec![
                InteractionContext::Guild,
                InteractionContext::BotDm,
                InteractionContext::PrivateChannel,
            ])
            .set_options(subcommands.collect())
    };
    json!(GROUPS.map(group))
}

fn option(option: &Opt) -> CreateCommandOption {
    let of = |kind| {
        CreateCommandOption::new(kind, option.name, option.about).required(option.is_required)
    };
    match option.kind {
        Kind::Text { longest, suggests } => of(CommandOptionType::String)
            .max_length(longest)
            .set_autocomplete(suggests),
        Kind::Whole {
            least,
            most,
            suggests,
        } => of(CommandOptionType::Integer)
            .min_int_value(least.into())
            .max_int_value(most.into())
            .set_autocomplete(suggests),
        Kind::Stars => of(CommandOptionType::Number)
            .min_number_value(0.0)
            .max_number_value(5.0),
        Kind::OneOf(choices) => choices
            .iter()
            .fold(of(CommandOptionType::String), |option, (value, label)| {
                option.add_string_choice(*label, *value)
            }),
    }
}
