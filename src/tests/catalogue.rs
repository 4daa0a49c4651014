//! The catalogue and the source must agree on every message and its variables.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use proc_macro2::{TokenStream, TokenTree};

use super::source::source_files;
use crate::base::words::pattern;

pub const ENGLISH: &str = include_str!("../../locales/en.ftl");
const MACROS: [&str; 3] = ["msg", "tr", "refused"];

/// What a message's text refers to.
#[derive(Default)]
pub struct References {
    /// The keys that it selects among.
    pub keys: BTreeSet<&'static str>,
    variables: BTreeSet<&'static str>,
    messages: BTreeSet<&'static str>,
}

/// A place where the source asks for a message.
pub struct MessageUse {
    file: String,
    pub id: String,
    /// Whether it is in a function that returns a form or a field.
    pub is_in_a_form: bool,
    variables: BTreeSet<String>,
}

impl References {
    fn add_pattern(&mut self, pattern: &Pattern<&'static str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&'static str>) {
        match expression {
            Expression::Inline(inline) => self.add_inline(inline),
            Expression::Select { selector, variants } => {
                self.add_inline(selector);
                for variant in variants {
                    let (VariantKey::Identifier { name: key }
                    | VariantKey::NumberLiteral { value: key }) = variant.key;
                    self.keys.insert(key);
                    self.add_pattern(&variant.value);
                }
            }
        }
    }

    fn add_inline(&mut self, inline: &InlineExpression<&'static str>) {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.variables.insert(id.name);
            }
            InlineExpression::MessageReference { id, .. } => {
                self.messages.insert(id.name);
            }
            InlineExpression::Placeable { expression } => self.add_expression(expression),
            _ => {}
        }
    }
}

pub fn catalogue(source: &'static str) -> BTreeMap<&'static str, References> {
    let resource = match fluent_syntax::parser::parse(source) {
        Ok(resource) => resource,
        Err((_, errors)) => panic!("a catalogue cannot be read: {errors:?}"),
    };
    let mut messages = BTreeMap::new();
    for entry in resource.body {
        if let Entry::Message(message) = entry {
            let id = message.id.name;
            let mut references = References::default();
            references.add_pattern(&message.value.unwrap());
            let earlier = messages.insert(id, references);
            assert!(earlier.is_none(), "a catalogue has {id} twice");
        }
    }
    messages
}

/// Its own, and those of the messages that it takes in.
pub fn variables_of(id: &str, catalogue: &BTreeMap<&str, References>) -> BTreeSet<String> {
    let Some(references) = catalogue.get(id) else {
        panic!("a catalogue lacks {id}");
    };
    let mut variables: BTreeSet<String> = references
        .variables
        .iter()
        .map(ToString::to_string)
        .collect();
    for inner in &references.messages {
        variables.extend(variables_of(inner, catalogue));
    }
    variables
}

pub fn uses() -> Vec<MessageUse> {
    let mut uses = Vec::new();
    for file in source_files() {
        find_uses(&file.name(), file.text.parse().unwrap(), false, &mut uses);
    }
    uses
}

fn find_uses(file: &str, stream: TokenStream, is_in_a_form: bool, uses: &mut Vec<MessageUse>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    for window in tokens.windows(3) {
        if let [
            TokenTree::Ident(name),
            TokenTree::Punct(mark),
            TokenTree::Group(arguments),
        ] = window
            && mark.as_char() == '!'
            && MACROS.iter().any(|known| name == known)
        {
            uses.extend(read_use(file, arguments.stream(), is_in_a_form));
        }
    }
    let mut since_last_group = String::new();
    for token in tokens {
        let TokenTree::Group(group) = token else {
            since_last_group += &token.to_string();
            continue;
        };
        let makes_a_form = pattern!(r"^->.*\b(Form|Field)\b").is_match(&since_last_group);
        find_uses(file, group.stream(), is_in_a_form || makes_a_form, uses);
        since_last_group.clear();
    }
}

/// `None` inside the macros' own definitions, which have no id.
fn read_use(file: &str, arguments: TokenStream, is_in_a_form: bool) -> Option<MessageUse> {
    let tokens: Vec<String> = arguments
        .into_iter()
        .map(|token| token.to_string())
        .collect();
    let id = tokens.iter().find(|token| token.starts_with('"'))?;
    let mut variables = BTreeSet::new();
    for window in tokens.windows(3) {
        if let [comma, name, equals] = window
            && comma == ","
            && equals == "="
        {
            variables.insert(name.clone());
        }
    }
    Some(MessageUse {
        file: file.into(),
        is_in_a_form,
        id: id.trim_matches('"').into(),
        variables,
    })
}

#[test]
fn every_message_that_is_used_exists_and_is_given_just_its_variables() {
    let catalogue = catalogue(ENGLISH);
    for MessageUse {
        file,
        id,
        variables,
        ..
    } in uses()
    {
        assert_eq!(variables, variables_of(&id, &catalogue), "{id} in {file}");
    }
}

#[test]
fn every_message_is_used() {
    let catalogue = catalogue(ENGLISH);
    let mut unused: BTreeSet<&str> = catalogue.keys().copied().collect();
    for message_use in uses() {
        unused.remove(message_use.id.as_str());
    }
    for inner in catalogue
        .values()
        .flat_map(|references| &references.messages)
    {
        unused.remove(inner);
    }
    assert!(unused.is_empty(), "nothing uses {unused:?}");
}
