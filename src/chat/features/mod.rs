//! One module for each thing that a member can do, with its command, its form and its handlers.
//!
//! A handler changes its [`Turn`](super::turn::Turn) and returns the private answer.

mod arrived;
mod attendance;
mod avoid;
mod card_language;
mod change_stop;
mod concerns;
pub mod controls;
mod create;
mod day;
mod edit;
mod editing;
mod ending;
mod forget;
mod go_on;
mod guess;
mod help;
mod here;
mod home;
mod hosting;
mod join;
mod late;
mod leave;
mod more;
mod my_data;
mod my_settings;
mod other_places;
mod plan;
mod prefs;
mod rate;
mod route;
mod share;
mod status;
mod times;
mod undo;
mod veto;
mod vote;
mod walking;
mod why;

use std::sync::LazyLock;

use super::input::command::Command;
use super::protocol::slash::SlashGroup;
use super::wording::names;
use crate::language::{Language, tr};

/// Every slash command, in the order of the help.
static COMMANDS: LazyLock<Vec<Command>> = LazyLock::new(|| {
    vec![
        create::command(),
        join::command(),
        prefs::command(),
        plan::command(),
        status::command(),
        route::command(),
        veto::command(),
        change_stop::command(),
        edit::command(),
        undo::command(),
        avoid::command(),
        arrived::command(),
        here::command(),
        late::command(),
        rate::command(),
        leave::command(),
        ending::command(),
        help::command(),
        home::command(),
        my_data::command(),
        forget::command(),
    ]
});

pub fn find_command(name: &str) -> Option<&'static Command> {
    COMMANDS.iter().find(|command| command.name == name)
}

/// The commands, under the first words of their names.
pub fn slash_commands(language: Language) -> Vec<SlashGroup> {
    vec![
        group(language, "outing", tr!(language, "command-group-outing")),
        group(language, "me", tr!(language, "command-group-me")),
    ]
}

fn group(language: Language, name: &'static str, about: String) -> SlashGroup {
    let commands = COMMANDS
        .iter()
        .filter(|command| command.name.split(' ').next() == Some(name))
        .map(|command| command.describe(language));
    SlashGroup {
        local_name: names::command(language, name),
        about,
        commands: commands.collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_is_in_a_group() {
        let groups = slash_commands(Language::english());
        let grouped: usize = groups.iter().map(|group| group.commands.len()).sum();
        assert_eq!(grouped, COMMANDS.len(), "a name must begin with a group's");
    }
}
