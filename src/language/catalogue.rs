//! The Fluent files in `locales/`, which are built into the binary.

use std::fmt;
use std::sync::{LazyLock, OnceLock};

use chrono::{NaiveTime, Timelike};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::text::{Text, msg, tr};
use super::vocabulary::Terms;

type Bundle = FluentBundle<FluentResource>;

/// Each language's code, with its file.
pub(crate) const CATALOGUE_FILES: &[(&str, &str)] =
    include!(concat!(env!("OUT_DIR"), "/locales.rs"));

static ENGLISH: Catalogue = Catalogue::new("en", include_str!("../../locales/en.ftl"));

static TRANSLATIONS: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    CATALOGUE_FILES
        .iter()
        .filter(|(code, _)| *code != ENGLISH.code)
        .map(|(code, source)| Catalogue::new(code, source))
        .collect()
});

/// Its files are read on first use.
struct Catalogue {
    code: &'static str,
    source: &'static str,
    bundle: OnceLock<Bundle>,
    terms: OnceLock<Terms>,
}

impl Catalogue {
    const fn new(code: &'static str, source: &'static str) -> Self {
        Self {
            code,
            source,
            bundle: OnceLock::new(),
            terms: OnceLock::new(),
        }
    }
}

/// A language that the bot can write in.
#[derive(Clone, Copy)]
pub struct Language(&'static Catalogue);

impl Language {
    pub fn english() -> Self {
        Self(&ENGLISH)
    }

    /// English comes first.
    pub fn all() -> impl Iterator<Item = Self> {
        std::iter::once(&ENGLISH)
            .chain(TRANSLATIONS.iter())
            .map(Self)
    }

    /// That of a locale such as `es-419`, or of a [`Self::code`]. It is English for any other.
    pub fn for_locale(locale: Option<&str>) -> Self {
        let locale = locale.unwrap_or_default();
        let without_region = locale.split(['-', '_']).next().unwrap_or_default();
        Self::with_code(locale)
            .or_else(|| Self::with_code(without_region))
            .unwrap_or_else(Self::english)
    }

    pub fn with_code(code: &str) -> Option<Self> {
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// The name of its files, such as `pt`.
    pub fn code(self) -> &'static str {
        self.0.code
    }

    pub fn is_english(self) -> bool {
        self == Self::english()
    }

    /// Those that Discord has for it, such as `es-ES` and `es-419`.
    pub fn locales(self) -> Vec<String> {
        let locales = tr!(self, "language-locales");
        locales.split_whitespace().map(String::from).collect()
    }

    pub fn say(self, text: &Text) -> String {
        match text {
            Text::Literal(text) => text.clone(),
            Text::Term(name) => self.term(name),
            Text::Count(count) => count.to_string(),
            Text::Decimal(digits) => digits.replace('.', &tr!(self, "decimal-separator")),
            Text::Clock { time, am_pm } => self.say(&self.clock(*time, *am_pm)),
            Text::Message { id, variables } => self.format(id, variables),
        }
    }

    pub(super) fn terms(self) -> &'static Terms {
        self.0.terms.get_or_init(|| Terms::of(self.code()))
    }

    fn clock(self, time: NaiveTime, region_has_am_pm: bool) -> Text {
        let minute = format!("{:02}", time.minute());
        if !region_has_am_pm || tr!(self, "language-has-am-pm") != "yes" {
            let hour = format!("{:02}", time.hour());
            return msg!("clock-24-hour", hour = hour, minute = minute);
        }
        let (is_pm, hour) = time.hour12();
        if is_pm {
            msg!("clock-pm", hour = hour, minute = minute)
        } else {
            msg!("clock-am", hour = hour, minute = minute)
        }
    }

    /// The catalogue's tests find a missing message or variable. Should one get past them, the
    /// reader sees its name.
    fn format(self, id: &str, variables: &[(&'static str, Text)]) -> String {
        let bundle = self
            .0
            .bundle
            .get_or_init(|| bundle(self.0.code, self.0.source));
        let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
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
        bundle
            .format_pattern(pattern, Some(&arguments), &mut Vec::new())
            .into_owned()
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.code() == other.code()
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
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
    fn a_locale_has_its_language_or_else_english() {
        for (locale, code) in [
            ("es-419", "es"),
            ("pt-BR", "pt"),
            ("de", "de"),
            ("en-GB", "en"),
            ("tlh", "en"),
            ("", "en"),
        ] {
            assert_eq!(Language::for_locale(Some(locale)).code(), code);
        }
    }

    #[test]
    fn a_region_has_am_and_pm_only_in_a_language_that_has_them() {
        let time = NaiveTime::from_hms_opt(15, 5, 0).unwrap();
        for (code, am_pm, expected) in [
            ("en", true, "3:05 pm"),
            ("en", false, "15:05"),
            ("es", true, "3:05 pm"),
            ("de", true, "15:05"),
            ("fr", true, "15h05"),
        ] {
            let language = Language::with_code(code).unwrap();
            assert_eq!(language.say(&Text::Clock { time, am_pm }), expected);
        }
    }

    #[test]
    fn miles_are_written_with_the_languages_own_separator() {
        let distance = Text::distance(Meters(2460.0), Units::Imperial);
        assert_eq!(Language::for_locale(Some("de")).say(&distance), "1,5 mi");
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
