//! Spans of time, such as `7-9pm` or `from 14h to 16h`.

use super::scanner::Scanner;
use crate::base::words::pattern;

const CLOCK: &str = r"([0-9]{1,2})((?:[:.h][0-9]{2})?)(?: ?(am|pm|h)\b)?";

/// Leaves the span's start in the text, and returns its end.
pub fn take_end(text: &mut Scanner) -> Option<String> {
    let span = pattern!(
        r"(\bfrom |\bbetween )?\b",
        CLOCK,
        r" ?(-|to|until|till?|at|and) ?",
        CLOCK,
        r"(?: |$)"
    );
    let found = text.take_if(span, |found| {
        let is_bare = !(found.has(1) || found.has(3) || found.has(4));
        match found.text(5) {
            "and" => found.text(1) == "between ",
            // `10 to 8` is just before eight.
            "to" => !(is_bare && matches!(found.text(2), "5" | "10" | "20" | "25")),
            _ => true,
        }
    })?;
    let start_hour = found.number(2)?;
    let end_hour = found.number(6)?;
    let is_same_half = start_hour % 12 <= end_hour % 12;
    let half = match (found.text(4), found.text(8)) {
        ("", "pm") if start_hour <= 12 => {
            if is_same_half {
                "pm"
            } else {
                "am"
            }
        }
        ("", "am") if start_hour <= 12 => {
            if is_same_half {
                "am"
            } else {
                "pm"
            }
        }
        (own, _) => own,
    };
    text.put_back(&[found.text(2), found.text(3), half, " "].concat());
    Some([found.text(6), found.text(7), found.text(8)].concat())
}
