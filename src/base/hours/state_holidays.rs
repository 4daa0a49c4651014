//! The public holidays that states add to their country's. Only those that follow a yearly rule,
//! and hold in the whole state, are here.

use Yearly::{Easter, First, Fixed, Observed};
use chrono::Weekday::{self, Mon, Thu, Tue, Wed};
use chrono::{Datelike, NaiveDate, TimeDelta};

/// How a holiday's date is found.
#[derive(Clone, Copy)]
pub enum Yearly {
    /// A month and a day.
    Fixed(u32, u32),
    /// A month and a day, and the Monday after if that is at a weekend.
    Observed(u32, u32),
    /// The first such weekday on or after a month and a day.
    First(Weekday, u32, u32),
    /// So many days after Easter Sunday.
    Easter(i64),
}

/// A holiday, and the states that keep it, by the second part of their ISO 3166-2 codes.
type Kept = (Yearly, &'static str);

const AUSTRALIA: &[Kept] = &[
    (First(Mon, 3, 1), "WA"),                       // Labour Day
    (First(Mon, 3, 8), "ACT SA TAS VIC"),           // Labour Day, and others
    (Easter(-1), "ACT NSW NT QLD SA VIC"),          // Easter Saturday
    (Easter(0), "ACT NSW NT QLD SA VIC WA"),        // Easter Sunday
    (Fixed(4, 25), "ACT NSW NT QLD SA TAS VIC WA"), // Anzac Day
    (Observed(4, 25), "ACT WA"),                    // Anzac Day
    (First(Mon, 5, 1), "NT QLD"),                   // Labour Day
    (First(Mon, 5, 27), "ACT"),                     // Reconciliation Day
    (First(Mon, 6, 1), "WA"),                       // Western Australia Day
    (First(Mon, 6, 8), "ACT NSW NT SA TAS VIC"),    // King's Birthday
    (First(Mon, 8, 1), "NT"),                       // Picnic Day
    (First(Mon, 9, 23), "WA"),                      // King's Birthday
    (First(Mon, 10, 1), "ACT NSW QLD SA"),          // Labour Day, or King's Birthday
    (First(Tue, 11, 1), "VIC"),                     // Melbourne Cup
    // The national list has only their substitutes, when these fall at a weekend.
    (Fixed(1, 1), "ACT NSW NT QLD SA TAS VIC WA"),
    (Fixed(12, 25), "ACT NSW NT QLD SA TAS VIC WA"),
    (Fixed(12, 26), "ACT NSW NT QLD SA TAS VIC WA"),
];

const CANADA: &[Kept] = &[
    (First(Mon, 2, 15), "AB BC MB NB NS ON PE SK"), // Family Day, and others
    (Fixed(6, 21), "NT YT"),                        // Indigenous Peoples Day
    (Fixed(6, 24), "QC"),                           // Fête nationale
    (Fixed(7, 9), "NU"),                            // Nunavut Day
    (First(Mon, 8, 1), "BC NB NT NU SK"),           // Civic Holiday
    (First(Mon, 8, 15), "YT"),                      // Discovery Day
    (Fixed(11, 11), "AB BC NB NL NS NT NU PE SK YT"), // Remembrance Day
    (Fixed(12, 26), "ON"),                          // Boxing Day
    // The national list has either the day or its substitute, when these fall at a weekend.
    (Observed(1, 1), "AB BC MB NB NL NS NT NU ON PE QC SK YT"),
    (Observed(7, 1), "AB BC MB NB NL NS NT NU ON PE QC SK YT"),
    (Observed(12, 25), "AB BC MB NB NL NS NT NU ON PE QC SK YT"),
];

const GERMANY: &[Kept] = &[
    (Fixed(1, 6), "BW BY ST"),                     // Epiphany
    (Fixed(3, 8), "BE MV"),                        // Women's Day
    (Easter(0), "BB"),                             // Easter Sunday
    (Easter(49), "BB"),                            // Whit Sunday
    (Easter(60), "BW BY HE NW RP SL"),             // Corpus Christi
    (Fixed(8, 15), "SL"),                          // Assumption
    (Fixed(9, 20), "TH"),                          // Children's Day
    (Fixed(10, 31), "BB HB HH MV NI SH SN ST TH"), // Reformation Day
    (Fixed(11, 1), "BW BY NW RP SL"),              // All Saints
    (First(Wed, 11, 16), "SN"),                    // Day of Repentance
];

const SPAIN: &[Kept] = &[
    (Fixed(2, 28), "AN"),
    (Fixed(3, 1), "IB"),
    (Fixed(3, 19), "MC VC"),
    (
        Easter(-3),
        "AN AR AS CB CE CL CM CN EX GA IB MC MD ML NC PV RI",
    ), // Maundy Thursday
    (Easter(1), "CT NC PV RI VC"), // Easter Monday
    (Fixed(4, 23), "AR CL"),
    (Fixed(5, 2), "MD"),
    (Fixed(5, 17), "GA"),
    (Fixed(5, 30), "CN"),
    (Fixed(5, 31), "CM"),
    (Fixed(6, 9), "MC RI"),
    (Fixed(6, 24), "CT VC"),
    (Fixed(7, 25), "GA PV"),
    (Fixed(7, 28), "CB"),
    (Fixed(9, 8), "AS EX"),
    (Fixed(9, 11), "CT"),
    (Fixed(9, 15), "CB"),
    (Fixed(10, 9), "VC"),
    (Fixed(12, 3), "NC"),
    (Fixed(12, 26), "CT IB"),
];

const SWITZERLAND: &[Kept] = &[
    (Fixed(1, 2), "AG BE JU LU TG VD"), // Berchtold's Day
    (Fixed(1, 6), "SZ TI UR"),          // Epiphany
    (Fixed(3, 1), "NE"),                // Republic Day
    (Fixed(3, 19), "NW SZ TI UR VS"),   // St Joseph's Day
    // Good Friday
    (
        Easter(-2),
        "AG AI AR BE BL BS FR GE GL JU LU NE NW OW SG SH SO SZ TG UR VD ZG ZH",
    ),
    // Easter Monday
    (
        Easter(1),
        "AG AI AR BE BL BS GE GL GR JU LU SG SH SZ TG TI UR VD ZH",
    ),
    (Fixed(5, 1), "AG BL BS JU NE SH TG TI ZH"), // Labour Day
    // Whit Monday
    (
        Easter(50),
        "AG AI AR BE BL BS GE GL GR JU LU SG SH SZ TG TI UR VD ZH",
    ),
    // Corpus Christi
    (Easter(60), "AG AI JU LU NE NW OW SZ TI UR VS ZG"),
    (Fixed(6, 23), "JU"), // Independence of Jura
    (Fixed(6, 29), "TI"), // St Peter and St Paul
    // Assumption
    (Fixed(8, 15), "AG AI JU LU NW OW SZ TI UR VS ZG"),
    (First(Thu, 9, 5), "GE"),  // Genevan Fast
    (First(Mon, 9, 16), "VD"), // Monday of the Federal Fast
    (Fixed(9, 25), "OW"),      // St Nicholas of Flüe
    // All Saints
    (Fixed(11, 1), "AG AI GL JU LU NW OW SG SZ TI UR VS ZG"),
    (Fixed(12, 8), "AG AI LU NW OW SZ TI UR VS ZG"), // Immaculate Conception
    // St Stephen's Day
    (Fixed(12, 26), "AG BE BL BS GL GR LU SG SH SZ TG TI ZH"),
    (Fixed(12, 31), "GE"), // Restoration of the Republic
];

const UNITED_KINGDOM: &[Kept] = &[
    (Observed(1, 1), "ENG NIR SCT WLS"), // New Year's Day
    (Observed(1, 2), "SCT"),             // 2 January
    (Observed(3, 17), "NIR"),            // St Patrick's Day
    (Easter(1), "ENG NIR WLS"),          // Easter Monday
    (Observed(7, 12), "NIR"),            // Battle of the Boyne
    (First(Mon, 8, 1), "SCT"),           // Summer bank holiday
    (First(Mon, 8, 25), "ENG NIR WLS"),  // Summer bank holiday
    (Observed(11, 30), "SCT"),           // St Andrew's Day
    // The national list has only their substitutes, when these fall at a weekend.
    (Fixed(12, 25), "ENG NIR SCT WLS"),
    (Fixed(12, 26), "ENG NIR SCT WLS"),
];

/// The holidays of a state such as `DE-BW`.
pub fn of(code: &str) -> impl Iterator<Item = Yearly> {
    let (country, state) = code.split_once('-').unwrap_or_default();
    let table = match country {
        "AU" => AUSTRALIA,
        "CA" => CANADA,
        "CH" => SWITZERLAND,
        "DE" => GERMANY,
        "ES" => SPAIN,
        "GB" => UNITED_KINGDOM,
        _ => &[],
    };
    table
        .iter()
        .filter(move |(_, states)| states.split(' ').any(|other| other == state))
        .map(|(day, _)| *day)
}

impl Yearly {
    pub fn falls_on(self, date: NaiveDate) -> bool {
        let days_since = |month, day| {
            NaiveDate::from_ymd_opt(date.year(), month, day).map(|then| (date - then).num_days())
        };
        match self {
            Fixed(month, day) => days_since(month, day) == Some(0),
            Observed(month, day) => match days_since(month, day) {
                Some(0) => true,
                Some(1 | 2) => date.weekday() == Mon,
                _ => false,
            },
            First(weekday, month, day) => {
                date.weekday() == weekday && matches!(days_since(month, day), Some(0..7))
            }
            Easter(days) => easter(date.year()) == Some(date - TimeDelta::days(days)),
        }
    }
}

/// Western Easter Sunday, by Lichtenberg's form of Gauss's rule.
fn easter(year: i32) -> Option<NaiveDate> {
    let century = year / 100;
    let skipped_leap_days = (3 * century + 3) / 4;
    let moon_shift = 15 + skipped_leap_days - (8 * century + 13) / 25;
    let cycle = year % 19;
    let seed = (19 * cycle + moon_shift) % 30;
    let days_after_equinox = seed - (seed + cycle / 11) / 29;
    let equinox = NaiveDate::from_ymd_opt(year, 3, 21)?;
    let full_moon = equinox + TimeDelta::days(days_after_equinox.into());
    let days_to_sunday = 7 - full_moon.weekday().num_days_from_sunday();
    Some(full_moon + TimeDelta::days(days_to_sunday.into()))
}
