//! The words that only a real Discord can draw out of the bot, under snapshots.
//!
//! Every other reply is in `src/tests/conversations/replies`.

use serde_json::{Value, json};

use crate::support::discord::{CHANNEL, Kill, is_public, items};
use crate::support::fixtures::{connected, planned};

fn assert_snapshot(name: &str, text: &str) {
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

fn is_set(value: &Value) -> bool {
    ![json!(null), json!(false), json!([]), json!({})].contains(value)
}

/// A line for each command and option, and one under it for each other field that is set.
fn outline(nodes: &Value, depth: usize, text: &mut String) {
    let indent = "    ".repeat(depth);
    for node in items(nodes) {
        let mut fields = node.as_object().unwrap().clone();
        let name = fields.remove("name").unwrap();
        let description = fields.remove("description").unwrap();
        let options = fields.remove("options").unwrap_or_default();
        if let Some(Value::Array(choices)) = fields.get_mut("choices") {
            for choice in choices {
                choice.as_object_mut().unwrap().remove("name_localizations");
            }
        }
        fields.retain(|key, value| is_set(value) && !key.ends_with("_localizations"));
        fields.sort_keys();
        *text += &format!("{indent}{}: {description}\n", name.as_str().unwrap());
        for (key, value) in fields {
            *text += &format!("{indent}  · {key} = {value}\n");
        }
        outline(&options, depth + 1, text);
    }
}

#[test]
fn the_slash_commands_are_registered_with_their_words_and_limits() {
    let commands = connected().with(|state| state.commands.clone());
    let mut text = String::new();
    outline(&commands, 0, &mut text);
    assert_snapshot("slash_commands", &text);
}

#[test]
fn commands_options_and_choices_are_registered_in_each_locale() {
    let commands = connected().with(|state| state.commands.clone());
    let join = &commands[0]["options"][1];
    assert_eq!(commands[0]["name_localizations"]["de"], "ausflug");
    assert_eq!(join["name_localizations"]["fr"], "rejoindre");
    let mode = &join["options"][2];
    assert_eq!(mode["description_localizations"]["pt-BR"], "Como você vai");
    for locale in ["es-ES", "es-419"] {
        assert_eq!(mode["choices"][1]["name_localizations"][locale], "bici");
    }
}

/// The text and the labels of each message that has no card, since a card's times follow the clock.
fn plain_messages(messages: &[Value]) -> String {
    let mut text = String::new();
    for message in messages {
        if !items(&message["embeds"]).is_empty() {
            continue;
        }
        let audience = if is_public(message) {
            "public"
        } else {
            "private"
        };
        text += &format!("{audience}: {}\n", message["content"].as_str().unwrap());
        for row in items(&message["components"]) {
            for button in items(&row["components"]) {
                text += &format!("    [{}]\n", button["label"].as_str().unwrap());
            }
        }
    }
    text
}

#[test]
fn trouble_with_discord_is_put_into_words() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);

    // In another server, where only the member has installed the bot.
    let traveller = discord.member(3, 1);
    let mut event = traveller.command_event("outing new", &[("stops", "cafe")]);
    event["authorizing_integration_owners"] = json!({"1": "1"});
    let reply = traveller.act(event);
    assert_snapshot("card_would_be_hidden", &plain_messages(&reply.messages));

    discord.refuse_next("PATCH webhooks", 400, 50035);
    let reply = organiser.command("outing help", &[]);
    assert_snapshot("answer_rejected", &plain_messages(&reply.messages));

    let shorter = [("stop", "2"), ("minutes", "30")];
    discord.refuse_next("POST channels", 400, 50035);
    let reply = organiser.command("outing change", &shorter);
    assert_snapshot("news_rejected", &plain_messages(&reply.messages));

    discord.refuse_next("POST channels", 403, 50013);
    let reply = organiser.command("outing undo", &[]);
    assert_snapshot("not_allowed_to_post", &plain_messages(&reply.messages));

    discord.refuse_next("PATCH webhooks", 400, 50035);
    let reply = organiser.command("outing new", &[("stops", "cafe")]);
    assert_snapshot("card_rejected", &plain_messages(&reply.messages));
}

#[test]
fn an_answer_that_a_kill_cut_off_is_apologised_for() {
    let discord = connected();
    let member = discord.member(CHANNEL, 1);
    discord.with(|state| {
        state.planned_kill = Some(Kill {
            requests_to_let_pass: 0,
            is_carried_out: true,
        });
    });
    let event = member.command("outing help", &[]).event;
    discord.start();
    discord.settle();
    let reply = member.reply_to(event);
    assert_snapshot("interrupted", &plain_messages(&reply.messages));
}
