//! The Fluent files in `locales/`, which are built into the binary.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::text::{Text, tr};

type Bundle = FluentBundle<FluentResource>;

static ENGLISH: LazyLock<Bundle> =
    LazyLock::new(|| bundle("en", include_str!("../../locales/en.ftl")));

/// A language that the bot can write in.
#[derive(Clone, Copy)]
pub struct Language(&'static Bundle);

impl Language {
    pub fn english() -> Self {
        Self(&ENGLISH)
    }

    pub fn say(self, text: &Text) -> String {
        match text {
            Text::Literal(text) => text.clone(),
            Text::Count(count) => count.to_string(),
            Text::Decimal(digits) => digits.replace('.', &tr!(self, "decimal-separator")),
            Text::Message { id, variables } => self.format(id, variables),
        }
    }

    /// The catalogue's tests find a missing message or variable. Should one get past them, the
    /// reader sees its name.
    fn format(self, id: &str, variables: &[(&'static str, Text)]) -> String {
        let Some(pattern) = self.0.get_message(id).and_then(|message| message.value()) else {
            return id.into();
        };
        let mut arguments = FluentArgs::with_capacity(variables.len());
        for (name, value) in variables {
            let value = match value {
                Text::Count(count) => FluentValue::from(count),
                other => FluentValue::from(self.say(other)),
            };
            arguments.set(*name, value);
        }
        self.0
            .format_pattern(pattern, Some(&arguments), &mut Vec::new())
            .into_owned()
    }
}

fn bundle(locale: &str, source: &str) -> Bundle {
    let mut bundle = Bundle::new_concurrent(vec![locale.parse().unwrap_or_default()]);
    // Whoever escapes a name isolates it too, and only if it is written from right to left.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(readable, _)| readable);
    bundle.add_resource_overriding(resource);
    bundle
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::geo::Units;
    use crate::base::units::{Meters, Minutes, Seconds};

    fn english(text: impl Into<Text>) -> String {
        Language::english().say(&text.into())
    }

    #[test]
    fn lists_take_their_conjunction_before_the_last_item() {
        assert_eq!(english(Text::all_of([""; 0])), "");
        assert_eq!(english(Text::all_of(["a"])), "a");
        assert_eq!(english(Text::one_of(["a", "b"])), "a or b");
        assert_eq!(english(Text::all_of(["a", "b", "c"])), "a, b and c");
    }

    #[test]
    fn durations_are_rounded_to_the_minute() {
        assert_eq!(english(Seconds(290.0)), "5 min");
        assert_eq!(english(Minutes(120)), "2 h");
        assert_eq!(english(Minutes(90)), "1 h 30 min");
    }

    #[test]
    fn distances_read_as_on_a_road_sign() {
        for (meters, units, expected) in [
            (432.0, Units::Metric, "430 m"),
            (2460.0, Units::Metric, "2.5 km"),
            (100.0, Units::Imperial, "330 ft"),
            (2460.0, Units::Imperial, "1.5 mi"),
        ] {
            assert_eq!(english(Text::distance(Meters(meters), units)), expected);
        }
    }
}
