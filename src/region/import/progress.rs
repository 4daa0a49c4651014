//! How an import reports what it is doing, and how long that may take.

use std::time::{Duration, Instant};

/// Told the name of each step as it begins.
pub type Progress<'a> = &'a dyn Fn(&str);

/// Less time than this is not worth telling, and less time spent says too little of the rest.
const SHORTEST_TOLD: Duration = Duration::from_secs(10);
const SHORTEST_TIMED: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
pub enum ImportStep {
    ReadingAreas,
    ReadingRoads,
    ReadingPoints,
    ReadingShapes,
    JoiningRoads,
    PreparingRoutes,
    TimingRoutes,
}

impl ImportStep {
    /// With the share of an import's time that is usually gone when it begins.
    fn name_and_start(self) -> (&'static str, f64) {
        match self {
            Self::ReadingAreas => ("Reading areas", 0.0),
            Self::ReadingRoads => ("Reading roads", 0.03),
            Self::ReadingPoints => ("Reading points", 0.13),
            Self::ReadingShapes => ("Reading buildings and parks", 0.16),
            Self::JoiningRoads => ("Joining roads", 0.26),
            Self::PreparingRoutes => ("Preparing routes", 0.33),
            Self::TimingRoutes => ("Timing routes", 0.9),
        }
    }
}

pub struct ImportClock<'a> {
    pub progress: Progress<'a>,
    began: Instant,
}

impl<'a> ImportClock<'a> {
    pub fn start(progress: Progress<'a>) -> Self {
        Self {
            progress,
            began: Instant::now(),
        }
    }

    pub fn begin(&self, step: ImportStep) {
        (self.progress)(&announcement(step, self.began.elapsed()));
    }
}

fn announcement(step: ImportStep, spent: Duration) -> String {
    let (name, done) = step.name_and_start();
    if done == 0.0 || spent < SHORTEST_TIMED {
        return name.into();
    }
    let left = spent.mul_f64((1.0 - done) / done);
    match left.as_secs() {
        _ if left < SHORTEST_TOLD => name.into(),
        seconds @ ..90 => format!("{name}, about {} s to go", seconds.next_multiple_of(10)),
        seconds => format!("{name}, about {} min to go", seconds.div_ceil(60)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_long_import_says_how_long_is_left() {
        let after = |seconds| announcement(ImportStep::JoiningRoads, Duration::from_secs(seconds));
        assert_eq!(after(2), "Joining roads");
        assert_eq!(after(12), "Joining roads, about 40 s to go");
        assert_eq!(after(50), "Joining roads, about 3 min to go");
    }
}
