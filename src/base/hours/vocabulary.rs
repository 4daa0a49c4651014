//! The words that mappers write in place of the syntax's own.

/// A standard spelling, then the others in lower case: English, German, French, Spanish, Italian
/// and Dutch. A short form that means different days in two of them is German's, or left out.
const SPELLINGS: &[(&str, &str)] = &[
    (
        "Mo",
        "mo mon monday mondays montag montags lundi lunes lunedì maandag",
    ),
    (
        "Tu",
        "tu tue tues tuesday tuesdays di dienstag dienstags mardi martes martedì dinsdag",
    ),
    (
        "We",
        "we wed weds wednesday wednesdays mi mittwoch mittwochs",
    ),
    ("We", "mercredi miércoles mercoledì woensdag"),
    (
        "Th",
        "th thu thur thurs thursday thursdays do donnerstag donnerstags",
    ),
    ("Th", "jeudi jueves giovedì donderdag"),
    (
        "Fr",
        "fr fri friday fridays freitag freitags vendredi viernes venerdì vrijdag",
    ),
    (
        "Sa",
        "sa sat saturday saturdays samstag samstags samedi sábado sabato zaterdag",
    ),
    (
        "Su",
        "su sun sunday sundays so sonntag sonntags dimanche domingo domenica zondag",
    ),
    ("Mo-Fr", "weekdays"),
    ("Sa-Su", "weekend weekends"),
    ("Mo-Su", "daily everyday täglich"),
    ("PH", "ph holidays feiertag feiertage feiertags festivos"),
    ("SH", "sh"),
    ("Jan", "jan january januar"),
    ("Feb", "feb february februar"),
    ("Mar", "mar march mär märz"),
    ("Apr", "apr april"),
    ("May", "may mai"),
    ("Jun", "jun june juni"),
    ("Jul", "jul july juli"),
    ("Aug", "aug august"),
    ("Sep", "sep sept september"),
    ("Oct", "oct october okt oktober"),
    ("Nov", "nov november"),
    ("Dec", "dec december dez dezember"),
    (
        "off",
        "closed geschlossen ruhetag fermé cerrado chiuso gesloten",
    ),
    ("-", "to till til until through thru bis à au tot"),
    (",", "and und et y"),
    ("12:00pm", "noon midday"),
    ("12:00am", "midnight"),
    ("", "from von uhr hrs"),
];

/// The standard spelling of a word in lower case, if it has another.
pub fn standard_word(word: &str) -> Option<&'static str> {
    SPELLINGS
        .iter()
        .find(|(_, others)| others.split(' ').any(|other| other == word))
        .map(|(standard, _)| *standard)
}
