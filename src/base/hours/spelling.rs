//! Rewrites a timetable as its author meant it, in the standard syntax.
//!
//! Every timetable passes through here, since some slips are valid and mean something else:
//! `Su, PH off` is "open all Sunday". What is not understood is left for the parser to refuse.

use regex::{Captures, Regex};

use super::clock::standard_times;
use super::vocabulary::standard_word;
use crate::base::words::pattern;

const MONTH: &str = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const DAY: &str = "(?:Mo|Tu|We|Th|Fr|Sa|Su|PH|SH)";
/// What may follow a day: `-Fr`, `[1,3]` or ` -1 day`.
const DAY_TAIL: &str = r"(?:-(?:Mo|Tu|We|Th|Fr|Sa|Su)|\[[0-9,-]+\])?(?: [+-][0-9]+ days?)?";
const TIME: &str = "[0-9]{2}:[0-9]{2}";
/// How the times or the state of a rule end.
const RULE_END: &str = r"([0-9]{2}:[0-9]{2}\)?|\+|sunset|dusk|off|open|unknown|24/7)";

pub fn standard(text: &str) -> String {
    let mut text = text.to_lowercase();
    mend_characters(&mut text);
    remove_comments(&mut text);
    mend_words(&mut text);
    mend_spaces(&mut text);
    text = standard_times(&text);
    mend_dates(&mut text);
    mend_days(&mut text);
    mend_separators(&mut text);
    text
}

fn replace(text: &mut String, pattern: &Regex, with: impl regex::Replacer) {
    *text = pattern.replace_all(text, with).into_owned();
}

fn mend_characters(text: &mut String) {
    replace(text, pattern!("[‐‑‒–—―−~〜～]"), "-");
    replace(text, pattern!("[“”„]"), "\"");
    replace(text, pattern!("[；\n]"), ";");
    replace(text, pattern!("[，、&]"), ",");
    replace(text, pattern!("："), ":");
    replace(text, pattern!(r"\s+"), " ");
}

/// A comment with no state makes its rule uncertain. One that follows the rules, as in `|| "by
/// appointment"`, gives no hours at which a group could walk in.
fn remove_comments(text: &mut String) {
    replace(text, pattern!(r#""[^"]*""#), "\"");
    replace(text, pattern!(r#"(open|off|closed|unknown) ?""#), "$1");
    replace(text, pattern!(r#" ?(?:;|,|\|\|) ?" ?($|;|\|)"#), "$1");
    replace(text, pattern!(r#"" ?:([^;"]*)"?"#), "$1 unknown");
    replace(text, pattern!("\""), " unknown");
}

fn mend_words(text: &mut String) {
    replace(text, pattern!(r"([0-9]) ?([ap])\.? ?m\.?"), "${1}${2}m");
    replace(text, pattern!("every day|7 days a week"), "daily");
    replace(text, pattern!("(?:public|bank) holidays?"), "ph");
    replace(text, pattern!("12 ?(noon|midnight)"), "$1");
    let all_day = pattern!("(^|[^-:.0-9 ] ?)(?:open )?(?:24 ?(?:hours|hrs|h)|all day)($|[;,])");
    replace(text, all_day, "${1}00:00-24:00$2");
    replace(text, pattern!(r"([a-zà-ÿ]+)\.?"), |found: &Captures| {
        standard_word(&found[1]).unwrap_or(&found[1]).to_owned()
    });
    replace(
        text,
        pattern!(" *- *(?:late|open end|close)( |$|[;,])"),
        "+$1",
    );
    replace(text, pattern!("^ *open +([A-Z0-9])"), "$1");
}

fn mend_spaces(text: &mut String) {
    replace(text, pattern!(" +"), " ");
    replace(text, pattern!(" ?([-+]) ?([0-9]+) ?(days?)"), "_$1$2 $3");
    replace(text, pattern!(" ?- ?"), "-");
    replace(text, pattern!(r" ([+,;])"), "$1");
    replace(text, pattern!("_"), " ");
    replace(
        text,
        pattern!("([0-9]) ?: ?([0-9]{2})($|[^0-9:])"),
        "$1:$2$3",
    );
}

fn mend_dates(text: &mut String) {
    let day_first = pattern!(r"(^|[;,-] ?)([0-9]{1,2})(?:\.|st|nd|rd|th)? ?(", MONTH, ")");
    replace(text, day_first, "$1$3 $2");
    let list = pattern!("(", MONTH, "(?: ?[0-9]{1,2}(?:-[0-9]{1,2})?)?), ");
    replace(text, list, "$1,");
    // Dates and weekdays cannot share a list.
    let date_then_days = pattern!("(", MONTH, " ?[0-9-]+),(", DAY, "[^0-9;]* off)");
    replace(text, date_then_days, "$1 off; $2");
    let days_then_date = pattern!("(", DAY, "), ?(", MONTH, "[^:;]* off)");
    replace(text, days_then_date, "$1 off; $2");
}

fn mend_days(text: &mut String) {
    let list = pattern!(DAY, DAY_TAIL, "(?:(?:, ?| ?/ ?)", DAY, DAY_TAIL, ")+");
    replace(text, list, |found: &Captures| {
        let days = pattern!(DAY, DAY_TAIL).find_iter(&found[0]);
        let mut days: Vec<&str> = days.map(|day| day.as_str()).collect();
        // The grammar allows no holiday between two weekdays, and `days` relies on this order.
        days.sort_by_key(|day| day.starts_with("PH") || day.starts_with("SH"));
        days.join(",")
    });
    let before_times = pattern!("(", DAY, r"|\]) ?[-:,]? ?(", TIME, "|off|sunrise|dawn)");
    replace(text, before_times, "$1 $2");
    replace(text, pattern!("(", DAY, "):? 24/7"), "$1 00:00-24:00");
    let state_first = pattern!("(^|[;,] ?)off (?:on )?(", DAY, "[A-Za-z,-]*)($|;)");
    replace(text, state_first, "$1$2 off$3");
    let times_first = pattern!("^(", TIME, "[-+,:0-9]*) (", DAY, "[A-Za-z,-]*)($|;)");
    replace(text, times_first, "$2 $1$3");
}

fn mend_separators(text: &mut String) {
    replace(text, pattern!("^[ ;,]+|[ ;,]+$"), "");
    replace(text, pattern!(",?;[ ;]*"), "; ");
    replace(text, pattern!(r" ?\|\| ?"), " || ");
    replace(text, pattern!(RULE_END, ",([A-Z])"), "$1, $2");
    let between_spans = pattern!("(-", TIME, ")(?: | ?/ ?)(", TIME, "[-+])");
    replace(text, between_spans, "$1,$2");
    let between_rules = pattern!(RULE_END, "(?: | ?/ ?)(", DAY, "[A-Za-z,-]* [0-9o])");
    // Twice, since one match ends inside the next where the rule between them is `off`.
    replace(text, between_rules, "$1; $2");
    replace(text, between_rules, "$1; $2");
}
