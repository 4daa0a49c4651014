//! How long it takes to read a typed line of stops.

use std::time::Instant;

use super::lab::Lab;
use super::report::BenchReport;
use super::times::Times;
use crate::base::error::Result;
use crate::guide::StopReader;

pub fn reading(lab: &Lab<'_>) -> Result<BenchReport> {
    let guide = lab.guide;
    let reader = StopReader {
        catalogue: guide.catalogue(),
        guide: Some(guide),
        locale: None,
        near: None,
    };
    let mut lines = vec![
        "dinner and drinks".to_owned(),
        "sushi or thai, then a movie at 8pm".into(),
        "anyone up for a cheap vegan lunch outside and a few pubs after, no chains?".into(),
        "erst zum Italiener, dann um halb neun ins Kino".into(),
        "resturant then quidditch".into(),
    ];
    let cafes = guide.pool(guide.catalogue().find("cafe")?)?.venues;
    if let Some(cafe) = cafes.first() {
        lines.push(format!("coffee at {}, then a walk", cafe.name));
        lines.push(format!("a bar near {}", cafe.name));
    }
    let mut rows = Vec::new();
    for line in lines {
        // The first reading loads the vocabulary, the names and the venues that it needs.
        let mut first = Times::default();
        let began = Instant::now();
        let stops = reader.read(&line).map_or(0, |read| read.wishes.len());
        first.note(began);
        let (times, _) = lab.timed(&vec![&line; lab.samples], |line| reader.read(line).is_ok());
        rows.push(vec![
            line.clone(),
            stops.to_string(),
            first.median(),
            times.median(),
            times.percentile(99),
        ]);
    }
    Ok(BenchReport {
        title: "Reading a line of stops.".into(),
        headings: &["Typed", "Stops", "First time", "Median", "99th percentile"],
        rows,
    })
}
