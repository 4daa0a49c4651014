//! Writes wishes in words that the reader reads back.

use crate::guide::wish::Wish;
use crate::guide::wording;
use crate::language::Language;

pub fn write_stops<'a>(wishes: impl IntoIterator<Item = &'a Wish>) -> String {
    let written: Vec<String> = wishes.into_iter().map(write_one).collect();
    written.join(", ")
}

fn write_one(wish: &Wish) -> String {
    let mut text = Language::english().say(&wording::wish(wish));
    if let Some(stars) = wish.min_stars {
        text += &format!(" {stars}+");
    }
    if wish.min_reviews > 0 {
        text += &format!(" {} reviews", wish.min_reviews);
    }
    text += &format!(" {}m", wish.length.0);
    if let Some(time) = wish.at {
        text += &format!(" at {}", time.format("%-I:%M%P"));
    }
    text
}
