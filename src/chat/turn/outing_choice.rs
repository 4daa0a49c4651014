//! Which of a chat's outings a request is about.

use super::request::{DefaultOuting, Request};
use crate::base::words;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::one_line;
use crate::chat::protocol::message::LONGEST_CHOICE;
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::Outing;

/// `outings` are oldest first.
pub fn choose<'a>(
    language: Language,
    outings: &'a [Outing],
    request: &Request,
) -> ChatResult<&'a Outing> {
    if let Some(id) = request.outing {
        let found = outings.iter().find(|outing| outing.id == id);
        return found.ok_or_else(|| refused!("refusal-outing-gone"));
    }
    if let Some(typed) = request.values.get(Request::OUTING_OPTION) {
        let found = named(language, outings, typed);
        return found.ok_or_else(|| refused!("refusal-unknown-outing"));
    }
    let found = by_default(outings, request.default_outing);
    found.ok_or_else(|| refused!("refusal-no-outing"))
}

/// As the `outing` option suggests it.
pub fn listed_name(language: Language, outing: &Outing) -> String {
    let name = names::outing_name(language, &outing.name());
    let label = match names::day_and_time(language, outing.locale.as_ref(), outing.agenda.start) {
        Some(start) => tr!(language, "outing-with-start", name = name, start = start),
        None => tr!(language, "outing-without-start", name = name),
    };
    one_line(&label, LONGEST_CHOICE)
}

/// A pick from the list arrives as its id or, once the command has been edited, as its label.
/// Failing those, the longest name that the text begins with wins, and then the newest outing.
fn named<'a>(language: Language, outings: &'a [Outing], typed: &str) -> Option<&'a Outing> {
    if let Some(picked) = outings
        .iter()
        .find(|outing| outing.id.0.to_string() == typed)
    {
        return Some(picked);
    }
    if let Some(picked) = outings
        .iter()
        .rfind(|outing| listed_name(language, outing) == typed)
    {
        return Some(picked);
    }
    outings
        .iter()
        .filter_map(|outing| Some((name_fit(language, outing, typed)?, outing)))
        .max_by_key(|(fit, _)| *fit)
        .map(|(_, outing)| outing)
}

/// How much of `typed` the outing's name accounts for, if it begins with that name.
fn name_fit(language: Language, outing: &Outing, typed: &str) -> Option<usize> {
    let name = names::outing_name(language, &outing.name());
    if name == typed {
        return Some(usize::MAX);
    }
    let name = words::plain(&name);
    let typed = words::plain(typed);
    let rest = typed.strip_prefix(&name)?;
    let is_whole_words = !name.is_empty() && (rest.is_empty() || rest.starts_with(' '));
    is_whole_words.then_some(name.len())
}

fn by_default(outings: &[Outing], default: DefaultOuting) -> Option<&Outing> {
    let open = outings.iter().rfind(|outing| outing.is_open());
    match default {
        DefaultOuting::Open => open,
        DefaultOuting::OpenOrLatest => open.or(outings.last()),
        DefaultOuting::Begun => {
            let begun = outings.iter().rfind(|outing| outing.agenda.has_begun());
            begun.or(open).or(outings.last())
        }
    }
}
