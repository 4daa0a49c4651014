//! Every kind of reply, word for word, under a snapshot.
//!
//! After a deliberate change of wording, run `INSTA_UPDATE=always cargo test --lib replies` and
//! read the difference in `snapshots`.

mod autocomplete;
mod cards;
mod days;
mod deciding;
mod editing;
mod ending;
mod joining;
mod languages;
mod no_plan;
mod on_the_day;
mod own_words;
mod personal;
mod picking;
mod preferences;
mod private_answers;
mod refusals;
mod remarks;
mod render;
mod riding;
mod script;
mod sharing;
mod typed_input;
mod venues;
