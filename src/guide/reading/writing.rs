//! Writes wishes in words that the reader reads back.

use crate::guide::wish::Wish;
use crate::guide::wording;
use crate::language::Language;

pub fn write_stops<'a>(wishes: impl IntoIterator<Item = &'a Wish>) -> String {
    let wishes: Vec<&Wish> = wishes.into_iter().collect();
    let has_free_order = wishes.iter().any(|wish| wish.is_movable);
    let mut lists = Vec::new();
    for list in wishes.chunk_by(|one, next| one.is_movable && next.is_movable) {
        let written: Vec<String> = list.iter().copied().map(write_one).collect();
        let order = if list.len() > 1 { " in any order" } else { "" };
        lists.push(written.join(", ") + order);
    }
    lists.join(if has_free_order { " then " } else { ", " })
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
