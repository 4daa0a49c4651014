//! Lines as people type them, read with no map. `tests/it/requests.rs` reads them on one.

use std::sync::LazyLock;

use super::error::WishError;
use super::reader::{StopReader, Understood};
use super::unused::UnusedCause;
use super::writing::write_stops;
use crate::guide::wording;
use crate::language::Language;
use crate::language::vocabulary::Meaning;
use crate::region::venues::ActivityCatalogue;

static CATALOGUE: LazyLock<ActivityCatalogue> =
    LazyLock::new(|| ActivityCatalogue::load("no such folder".as_ref()).unwrap());

fn read(text: &str) -> Result<Understood, WishError> {
    let reader = StopReader {
        catalogue: &CATALOGUE,
        guide: None,
        locale: None,
        near: None,
    };
    reader.read(text)
}

/// The stops, with any times, and then the unused words in brackets.
fn gist(text: &str) -> String {
    let Ok(understood) = read(text) else {
        return String::new();
    };
    let mut parts = Vec::new();
    for wish in &understood.wishes {
        let time = wish.at.map(|time| time.format(" %H:%M").to_string());
        parts.push(Language::english().say(&wording::wish(wish)) + &time.unwrap_or_default());
    }
    parts.extend(
        understood
            .unused
            .iter()
            .map(|words| format!("[{}]", words.typed)),
    );
    parts.join("; ")
}

/// Each row is what is typed, `=`, and its gist.
#[track_caller]
fn all_read_as(rows: &str) {
    let mut wrong = Vec::new();
    for (typed, meant) in rows.lines().filter_map(|row| row.trim().split_once(" = ")) {
        if gist(typed) != meant {
            wrong.push(format!("{typed} = {}", gist(typed)));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn words_side_by_side_are_one_stop_or_two() {
    all_read_as(
        "dinner and drinks = dinner; drinks
        sushi dinner = sushi for dinner
        dinner, maybe thai = thai for dinner
        burgers and fries = burger and fries
        pub lunch = pub for lunch serving food
        darts at a pub = pub with darts
        museum vegan lunch = museum; vegan lunch
        🍕 🍺 = pizza; beer
        pizza 🍕 then drinks 🍻🎉 = pizza; drinks",
    );
}

#[test]
fn choices_wishes_and_exclusions_stay_with_their_stop() {
    all_read_as(
        "sushi, thai or pizza = sushi, thai or pizza
        vegan or thai = vegan or thai
        vegan or vegetarian dinner = vegan or vegetarian dinner
        dinner then a film, no pizza or burgers = dinner, not pizza or burger; cinema
        coffee, somewhere we can sit outside = coffee outside
        something vegan then a movie = vegan restaurant; cinema
        lunch, museum, wheelchair friendly = step free lunch; step free museum",
    );
}

#[test]
fn order_words_and_times_put_stops_in_order() {
    all_read_as(
        "drinks after dinner = dinner; drinks
        after lunch ice cream = lunch; ice cream
        pre-dinner drinks = drinks; dinner
        cinema but first burgers = burger; cinema
        cinema, and dinner before the cinema = dinner; cinema
        finish with a kebab, bowling = bowling; kebab
        cinema at 9, dinner at 7ish = dinner 19:00; cinema 21:00
        7pm dinner 9pm movie = dinner 19:00; cinema 21:00
        breakfast at 9 = breakfast 09:00
        1. museum 2) lunch = museum; lunch",
    );
}

#[test]
fn a_number_counts_stops_but_not_helpings() {
    all_read_as(
        "2 bars = bar; bar
        bar x2 = bar; bar
        pub crawl = pub; pub; pub
        pub crawl, 2 pubs = pub; pub
        pub crawl, 2 stops = pub; pub
        3 beers = beer
        2 games of bowling = bowling
        table for 4 at an italian place = italian",
    );
}

#[test]
fn any_of_five_languages_is_read_with_no_hint() {
    all_read_as(
        "erst zum Italiener, dann um halb neun ins Kino = italian; cinema 20:30
        Kneipe nach dem Abendessen = dinner; pub
        cena vegetariana y luego un elado = vegetarian dinner; ice cream
        une balade après le déjeuner = lunch; walk
        comida japonesa e cinema às 21h = japanese; cinema 21:00
        resturant then cinmea = restaurant; cinema",
    );
}

#[test]
fn what_has_no_effect_is_reported_as_typed() {
    all_read_as(
        "Quidditch at 3pm, pizza = pizza; [Quidditch]; [at 3pm]
        dinner 7 = dinner; [7]
        a cosy pub = pub; [cosy]
        lunch until 2pm, then drinks = lunch; drinks; [until 2pm]
        beers near my place = beer; [my place]",
    );
    let unused = &read("pizza, bowlarama").unwrap().unused[0];
    assert_eq!(unused.cause, UnusedCause::NotUnderstood);
    assert_eq!(unused.position, 1);
    assert!(unused.guesses.contains(&"bowling".into()), "{unused:?}");
}

#[test]
fn lengths_and_ratings_are_read_and_written_back() {
    for (typed, meant) in [
        (
            "brunch 4+, park 45m, bar",
            "brunch 4+ 75m, park 45m, bar 75m",
        ),
        (
            "Coffee (4,5★) then a walk for 1,5h",
            "coffee 4.5+ 45m, walk 90m",
        ),
        (
            "1. sushi 4 stars 50+ reviews; 2. cinema",
            "sushi 4+ 50 reviews 90m, cinema 135m",
        ),
        ("lunch for an hour and a half", "lunch 90m"),
        (
            "museum 2-4pm, a quick coffee",
            "museum 120m at 2:00pm, coffee 30m",
        ),
        (
            "vegan sushi dinner outside, no chains",
            "vegan sushi for dinner outside, not chain 90m",
        ),
    ] {
        assert_eq!(write_stops(&read(typed).unwrap().wishes), meant);
        assert_eq!(write_stops(&read(meant).unwrap().wishes), meant);
    }
}

#[test]
fn every_activity_is_read_by_its_own_name_and_has_words_in_every_language() {
    let vocabulary = CATALOGUE.vocabulary().unwrap();
    let mut wrong = Vec::new();
    for activity in CATALOGUE.all_activities() {
        if gist(&activity.name) != activity.name {
            wrong.push(format!("{} = {}", activity.name, gist(&activity.name)));
        }
        for lexicon in vocabulary.for_locale(None) {
            let meaning = Meaning::Activity(activity.name.clone());
            if !vocabulary
                .meanings()
                .any(|known| known == (&lexicon.language, &meaning))
            {
                wrong.push(format!("{} in {}", activity.name, lexicon.language));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn a_bad_line_says_what_is_wrong() {
    assert!(matches!(read(" , "), Err(WishError::NoStops(unused)) if unused.is_empty()));
    assert!(matches!(read("quidditch"), Err(WishError::NoStops(unused)) if unused.len() == 1));
    assert!(matches!(
        read("7 bars"),
        Err(WishError::TooManyStops { count: 7 })
    ));
    assert!(matches!(read("bar 6+"), Err(WishError::UnreadableStars)));
    assert!(matches!(
        read("bar for 20 hours"),
        Err(WishError::LengthOutOfRange)
    ));
    assert!(matches!(
        read(&"bar ".repeat(100_000)),
        Err(WishError::ListTooLong)
    ));
}
