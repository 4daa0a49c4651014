//! Coordinates as people write them: decimal or in degrees and minutes, labelled or not, alone or
//! beside a name.

use regex::Captures;

use crate::base::words::pattern;

/// Degrees, minutes and seconds.
const MOST_ANGLE_PARTS: usize = 3;
/// Beside other words, it takes this many decimals for two numbers to be coordinates.
const DECIMALS_BESIDE_WORDS: usize = 3;

/// A latitude and a longitude, not yet checked against the globe.
pub type Degrees = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis {
    Latitude,
    Longitude,
}

impl Axis {
    pub fn other(self) -> Self {
        match self {
            Self::Latitude => Self::Longitude,
            Self::Longitude => Self::Latitude,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Hemisphere {
    North,
    South,
    East,
    West,
}

impl Hemisphere {
    fn axis(self) -> Axis {
        match self {
            Self::North | Self::South => Axis::Latitude,
            Self::East | Self::West => Axis::Longitude,
        }
    }

    fn give_sign(self, angle: f64) -> f64 {
        match self {
            Self::North | Self::East => angle,
            Self::South | Self::West => -angle.abs(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct TypedNumber {
    value: f64,
    is_negative: bool,
    decimals: usize,
    has_degree_sign: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum CoordinateToken {
    Number(TypedNumber),
    Hemisphere(Hemisphere),
    Label(Axis),
    Word,
}

impl CoordinateToken {
    fn number(&self) -> Option<TypedNumber> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    fn from_word(word: &str) -> Self {
        match word {
            "n" | "north" | "nord" => Self::Hemisphere(Hemisphere::North),
            "s" | "south" | "sud" | "süd" => Self::Hemisphere(Hemisphere::South),
            "e" | "o" | "east" | "ost" => Self::Hemisphere(Hemisphere::East),
            "w" | "west" => Self::Hemisphere(Hemisphere::West),
            "lat" | "latitude" | "breite" | "breitengrad" => Self::Label(Axis::Latitude),
            "lon" | "lng" | "long" | "longitude" | "länge" | "längengrad" => {
                Self::Label(Axis::Longitude)
            }
            _ => Self::Word,
        }
    }
}

pub fn find(text: &str) -> Option<Degrees> {
    // Programs write this form, many to a file.
    if let Some((lat, lon)) = text.split_once(',')
        && let Ok(lat) = lat.trim().parse()
        && let Ok(lon) = lon.trim().parse()
    {
        return Some((lat, lon));
    }
    let text = text.to_lowercase();
    let tokens = tokens(&with_decimal_points(&text));
    let (first, second) = labelled(&tokens).or_else(|| unlabelled(&tokens))?;
    // Well-known text puts the longitude first.
    if text.replace(' ', "").starts_with("point(") {
        Some((second, first))
    } else {
        Some((first, second))
    }
}

/// Commas are decimal ones if there are two such and no points, or if a unit follows.
fn with_decimal_points(text: &str) -> String {
    let point = pattern!(r"[0-9]\.[0-9]");
    let comma = pattern!(r"([0-9]+),([0-9]+)");
    let comma_before_unit = pattern!(r#"([0-9]),([0-9]+ ?["'])"#);
    if point.is_match(text) {
        text.into()
    } else if comma.find_iter(text).count() >= 2 {
        comma.replace_all(text, "$1.$2").into()
    } else if text.contains('°') {
        comma_before_unit.replace_all(text, "$1.$2").into()
    } else {
        text.into()
    }
}

fn tokens(text: &str) -> Vec<CoordinateToken> {
    let shape = pattern!(
        r"(?<dash>- ?)?(?<value>[0-9]+(?:\.(?<decimals>[0-9]+))?)",
        r"(?<unit>\s*(?:°|degrees?\b|deg\b|d\b)?)",
        r"|(?<word>\p{L}+)",
    );
    shape
        .captures_iter(text)
        .map(|found| token(&found, text))
        .collect()
}

fn token(found: &Captures<'_>, text: &str) -> CoordinateToken {
    if let Some(word) = found.name("word") {
        return CoordinateToken::from_word(word.as_str());
    }
    // In "Home - 50.7, 6.1" the dash is not a sign.
    let is_negative = found.name("dash").is_some_and(|dash| {
        let follows_a_word = text[..dash.start()]
            .trim_end()
            .ends_with(char::is_alphabetic);
        dash.as_str() == "-" || !follows_a_word
    });
    CoordinateToken::Number(TypedNumber {
        value: found["value"].parse().unwrap_or(f64::NAN),
        is_negative,
        decimals: found.name("decimals").map_or(0, |digits| digits.len()),
        has_degree_sign: !found["unit"].trim().is_empty(),
    })
}

fn numbers_in(tokens: &[CoordinateToken]) -> Vec<TypedNumber> {
    tokens.iter().filter_map(CoordinateToken::number).collect()
}

/// Degrees, then perhaps minutes, then perhaps seconds. Only the last may have decimals.
fn angle(parts: &[TypedNumber]) -> Option<f64> {
    let (degrees, fractions) = parts.split_first()?;
    let (_, before_last) = parts.split_last()?;
    if parts.len() > MOST_ANGLE_PARTS
        || fractions.iter().any(|part| part.value > 60.0)
        || before_last.iter().any(|part| part.decimals > 0)
    {
        return None;
    }
    let mut sum = 0.0;
    for (index, part) in parts.iter().enumerate() {
        sum += part.value / 60f64.powi(index as i32);
    }
    Some(if degrees.is_negative { -sum } else { sum })
}

/// `None` unless every token is a part of the angle.
fn angle_of_tokens(tokens: &[CoordinateToken]) -> Option<f64> {
    let parts: Option<Vec<_>> = tokens.iter().map(CoordinateToken::number).collect();
    angle(&parts?)
}

/// `lat: 50.7, lon: 6.1`, in either order.
fn labelled(tokens: &[CoordinateToken]) -> Option<Degrees> {
    let lat = angle_after_label(tokens, Axis::Latitude)?;
    let lon = angle_after_label(tokens, Axis::Longitude)?;
    Some((lat, lon))
}

fn angle_after_label(tokens: &[CoordinateToken], axis: Axis) -> Option<f64> {
    let label = tokens
        .iter()
        .position(|token| *token == CoordinateToken::Label(axis))?;
    let mut parts = Vec::new();
    let mut hemispheres = Vec::new();
    for token in &tokens[label + 1..] {
        match *token {
            CoordinateToken::Number(number) => parts.push(number),
            CoordinateToken::Hemisphere(hemisphere) => hemispheres.push(hemisphere),
            CoordinateToken::Label(_) | CoordinateToken::Word => break,
        }
    }
    let mut angle = angle(&parts)?;
    for hemisphere in hemispheres {
        angle = hemisphere.give_sign(angle);
    }
    Some(angle)
}

/// The first run of tokens between other words that reads as coordinates.
fn unlabelled(tokens: &[CoordinateToken]) -> Option<Degrees> {
    let is_alone = !tokens.contains(&CoordinateToken::Word);
    tokens
        .split(|token| *token == CoordinateToken::Word)
        .find_map(|run| with_hemispheres(run).or_else(|| signed(run, is_alone)))
}

/// `50.7N 6.1E`, `N 50° 46.5' E 6° 05.0'`, in either order.
fn with_hemispheres(run: &[CoordinateToken]) -> Option<Degrees> {
    let (second_at, second) = last_hemisphere(run)?;
    let (first_at, first) = last_hemisphere(&run[..second_at])?;
    let before = &run[..first_at];
    let between = &run[first_at + 1..second_at];
    let after = &run[second_at + 1..];

    // "100 N 200 W" is an address in Utah.
    let mut numbers = run.iter().filter_map(CoordinateToken::number);
    let is_precise =
        between.len() > 1 || numbers.any(|number| number.decimals > 0 || number.has_degree_sign);
    if first.axis() == second.axis() || !is_precise {
        return None;
    }

    let (first_angle, second_angle) = if after.is_empty() {
        (
            angle_at_end(before, between.len())?,
            angle_of_tokens(between)?,
        )
    } else {
        (angle_of_tokens(between)?, angle_of_tokens(after)?)
    };
    let first_angle = first.give_sign(first_angle);
    let second_angle = second.give_sign(second_angle);
    match first.axis() {
        Axis::Latitude => Some((first_angle, second_angle)),
        Axis::Longitude => Some((second_angle, first_angle)),
    }
}

/// Where the last hemisphere is, and which it is.
fn last_hemisphere(tokens: &[CoordinateToken]) -> Option<(usize, Hemisphere)> {
    for (index, token) in tokens.iter().enumerate().rev() {
        if let CoordinateToken::Hemisphere(hemisphere) = token {
            return Some((index, *hemisphere));
        }
    }
    None
}

/// The longest angle of at most `most_parts` that the tokens end with.
fn angle_at_end(tokens: &[CoordinateToken], most_parts: usize) -> Option<f64> {
    let earliest = tokens.len().saturating_sub(most_parts);
    (earliest..tokens.len()).find_map(|start| angle_of_tokens(&tokens[start..]))
}

/// `50.7753 6.0839`, or `50°46'31" -6°05'02"`.
fn signed(run: &[CoordinateToken], is_alone: bool) -> Option<Degrees> {
    let numbers = numbers_in(run);
    let degree_signs: Vec<usize> = (0..numbers.len())
        .filter(|index| numbers[*index].has_degree_sign)
        .collect();
    if let [first, second] = degree_signs[..] {
        let lat = angle(&numbers[first..second])?;
        let lon = angle(&numbers[second..]).or_else(|| angle(&numbers[second..=second]))?;
        return Some((lat, lon));
    }

    let fewest_decimals = if is_alone { 1 } else { DECIMALS_BESIDE_WORDS };
    let precise_pair = numbers
        .windows(2)
        .find(|pair| pair.iter().all(|number| number.decimals >= fewest_decimals));
    let is_only_numbers = is_alone && run.len() == numbers.len();
    let parts = match precise_pair {
        Some(pair) => pair,
        None if is_only_numbers && matches!(numbers.len(), 2 | 4 | 6) => &numbers,
        None => return None,
    };
    let (lat, lon) = parts.split_at(parts.len() / 2);
    Some((angle(lat)?, angle(lon)?))
}
