//! Coordinates as people write them: decimal or in degrees and minutes, labelled or not, alone or beside a name.

use crate::base::words::pattern;

/// A latitude and a longitude, not yet checked against the globe.
pub type Degrees = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Number {
        value: f64,
        is_negative: bool,
        decimals: usize,
        has_degree_sign: bool,
    },
    /// Whether it names the latitude, and whether it is south or west.
    Side {
        is_latitude: bool,
        is_negative: bool,
    },
    Label {
        is_latitude: bool,
    },
    Word,
}

pub fn find(text: &str) -> Option<Degrees> {
    // Programs write this form, many to a file.
    if let Some((lat, lon)) = text.split_once(',')
        && let (Ok(lat), Ok(lon)) = (lat.trim().parse(), lon.trim().parse())
    {
        return Some((lat, lon));
    }
    let text = text.to_lowercase();
    let tokens = tokens(&with_decimal_points(&text));
    let is_alone = !tokens.contains(&Token::Word);
    let found = labelled(&tokens).or_else(|| {
        tokens
            .split(|token| *token == Token::Word)
            .find_map(|run| with_sides(run).or_else(|| signed(run, is_alone)))
    })?;
    // Well-known text puts the longitude first.
    Some(if text.replace(' ', "").starts_with("point(") {
        (found.1, found.0)
    } else {
        found
    })
}

/// Commas are decimal ones if there are two such and no points, or if a unit follows.
fn with_decimal_points(text: &str) -> String {
    let (point, comma) = (pattern!(r"[0-9]\.[0-9]"), pattern!(r"([0-9]+),([0-9]+)"));
    let before_unit = pattern!(r#"([0-9]),([0-9]+ ?["'])"#);
    let has_degree_signs = text.contains('°');
    match comma.find_iter(text).count() {
        _ if point.is_match(text) => text.into(),
        2.. => comma.replace_all(text, "$1.$2").into(),
        _ if has_degree_signs => before_unit.replace_all(text, "$1.$2").into(),
        _ => text.into(),
    }
}

fn tokens(text: &str) -> Vec<Token> {
    let shape = pattern!(r"(- ?)?([0-9]+(?:\.([0-9]+))?)(\s*(?:°|degrees?\b|deg\b|d\b)?)|(\p{L}+)");
    let token = |found: regex::Captures<'_>| match found.get(5).map(|word| word.as_str()) {
        Some("n" | "north" | "nord") => Token::Side {
            is_latitude: true,
            is_negative: false,
        },
        Some("s" | "south" | "sud" | "süd") => Token::Side {
            is_latitude: true,
            is_negative: true,
        },
        Some("e" | "o" | "east" | "ost") => Token::Side {
            is_latitude: false,
            is_negative: false,
        },
        Some("w" | "west") => Token::Side {
            is_latitude: false,
            is_negative: true,
        },
        Some("lat" | "latitude" | "breite" | "breitengrad") => Token::Label { is_latitude: true },
        Some("lon" | "lng" | "long" | "longitude" | "länge" | "längengrad") => {
            Token::Label { is_latitude: false }
        }
        Some(_) => Token::Word,
        None => Token::Number {
            value: found[2].parse().unwrap_or(f64::NAN),
            // In "Home - 50.7, 6.1" the dash is not a sign.
            is_negative: found.get(1).is_some_and(|sign| {
                sign.len() == 1
                    || !text[..sign.start()]
                        .trim_end()
                        .ends_with(char::is_alphabetic)
            }),
            decimals: found.get(3).map_or(0, |digits| digits.len()),
            has_degree_sign: !found[4].trim().is_empty(),
        },
    };
    shape.captures_iter(text).map(token).collect()
}

/// Degrees, then perhaps minutes, then perhaps seconds.
fn angle(parts: &[Token]) -> Option<f64> {
    let (mut sum, mut sign, mut may_go_on) = (0.0, 1.0, true);
    for (index, part) in parts.iter().enumerate() {
        let Token::Number {
            value,
            is_negative,
            decimals,
            ..
        } = *part
        else {
            return None;
        };
        if !may_go_on || index > 2 || (index > 0 && value > 60.0) {
            return None;
        }
        sign = if index == 0 && is_negative {
            -1.0
        } else {
            sign
        };
        sum += value / 60f64.powi(index as i32);
        may_go_on = decimals == 0;
    }
    (!parts.is_empty()).then_some(sign * sum)
}

fn is_number(token: &Token) -> bool {
    matches!(token, Token::Number { .. })
}

/// `lat: 50.7, lon: 6.1`, in either order.
fn labelled(tokens: &[Token]) -> Option<Degrees> {
    let value = |is_latitude| {
        let after = &tokens[tokens
            .iter()
            .position(|token| *token == Token::Label { is_latitude })?
            + 1..];
        let after = &after[..after
            .iter()
            .take_while(|token| is_number(token) || matches!(token, Token::Side { .. }))
            .count()];
        let flips = after.iter().any(|token| {
            matches!(
                token,
                Token::Side {
                    is_negative: true,
                    ..
                }
            )
        });
        angle(&after.iter().copied().filter(is_number).collect::<Vec<_>>())
            .map(|angle| if flips { -angle.abs() } else { angle })
    };
    value(true).zip(value(false))
}

/// `50.7N 6.1E`, `N 50° 46.5' E 6° 05.0'`, in either order.
fn with_sides(run: &[Token]) -> Option<Degrees> {
    let sides: Vec<(usize, bool, bool)> = (run.iter().enumerate())
        .filter_map(|(index, token)| {
            if let Token::Side {
                is_latitude,
                is_negative,
            } = *token
            {
                Some((index, is_latitude, is_negative))
            } else {
                None
            }
        })
        .collect();
    let [.., first, second] = sides[..] else {
        return None;
    };
    let (before, between, after) = (
        &run[..first.0],
        &run[first.0 + 1..second.0],
        &run[second.0 + 1..],
    );
    let ending = |parts: &[Token]| {
        (0..parts.len())
            .find_map(|skip| angle(&parts[skip..]).filter(|_| parts.len() - skip <= between.len()))
    };
    let angles = if after.is_empty() {
        ending(before).zip(angle(between))
    } else {
        angle(between).zip(angle(after))
    }?;
    // "100 N 200 W" is an address in Utah.
    let is_precise = between.len() > 1
        || run.iter().any(|token| {
            matches!(
                token,
                Token::Number { decimals: 1.., .. }
                    | Token::Number {
                        has_degree_sign: true,
                        ..
                    }
            )
        });
    let [a, b] = [(angles.0, first.2), (angles.1, second.2)]
        .map(|(angle, flips)| if flips { -angle.abs() } else { angle });
    (first.1 != second.1 && is_precise).then_some(if first.1 { (a, b) } else { (b, a) })
}

/// `50.7753 6.0839`, or `50°46'31" -6°05'02"`. Beside other words it takes three decimals to be coordinates.
fn signed(run: &[Token], is_alone: bool) -> Option<Degrees> {
    let numbers: Vec<Token> = run.iter().copied().filter(is_number).collect();
    let degrees: Vec<usize> = (0..numbers.len())
        .filter(|index| {
            matches!(
                numbers[*index],
                Token::Number {
                    has_degree_sign: true,
                    ..
                }
            )
        })
        .collect();
    if let [first, second] = degrees[..] {
        return angle(&numbers[first..second])
            .zip(angle(&numbers[second..]).or(angle(&numbers[second..=second])));
    }
    let is_precise = |token: &Token| matches!(token, Token::Number { decimals, .. } if *decimals >= if is_alone { 1 } else { 3 });
    let is_bare = is_alone && run.len() == numbers.len();
    let pair = numbers
        .windows(2)
        .find(|pair| pair.iter().all(is_precise))
        .or((is_bare && [2, 4, 6].contains(&numbers.len())).then_some(&numbers))?;
    angle(&pair[..pair.len() / 2]).zip(angle(&pair[pair.len() / 2..]))
}
