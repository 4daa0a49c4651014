//! The best plans found so far, and whether something with a given bound could join them.

use super::score::Score;

/// A plan that no other found so far beats.
pub struct Incumbent {
    pub score: Score,
    /// By stop: the venue's place in its pool.
    pub venues: Vec<usize>,
}

pub struct Incumbents {
    /// Whether to keep the best plan at each rating, not only the best of all.
    pub wants_front: bool,
    /// Best first. Ratings rise along it.
    pub found: Vec<Incumbent>,
    /// The score of a plan from another search, which any from this one must beat.
    pub to_beat: Option<Score>,
}

impl Incumbents {
    pub fn new(wants_front: bool) -> Self {
        Self {
            wants_front,
            found: Vec::new(),
            to_beat: None,
        }
    }

    #[inline]
    pub fn admits(&self, bound: &Score) -> bool {
        let place = if self.wants_front {
            self.first_rated_at_least(bound.rating)
        } else {
            0
        };
        let rival = self.found.get(place).map(|rival| &rival.score);
        let rival = rival.or(self.to_beat.as_ref());
        bound.value.is_finite() && rival.is_none_or(|rival| bound.beats(rival))
    }

    /// Keeps those of the `venues` whose scores it admits.
    pub fn keep_admitted(&self, venues: &mut Vec<usize>, scores: &[Score]) {
        if self.wants_front {
            venues.retain(|venue| self.admits(&scores[*venue]));
            return;
        }
        // There are thousands of them, and all have the same rival.
        match self.best_score() {
            Some(rival) => venues
                .retain(|venue| scores[*venue].beats(&rival) && scores[*venue].value.is_finite()),
            None => venues.retain(|venue| scores[*venue].value.is_finite()),
        }
    }

    pub fn best_score(&self) -> Option<Score> {
        self.found.first().map(|best| best.score).or(self.to_beat)
    }

    /// That of the best plan so far. Infinite if there is none.
    pub fn value_to_beat(&self) -> f64 {
        self.best_score().map_or(f64::INFINITY, |score| score.value)
    }

    /// `venues` is called only if the plan is kept.
    pub fn offer(&mut self, score: Score, venues: impl FnOnce() -> Vec<usize>) {
        if !self.admits(&score) {
            return;
        }
        if self.wants_front {
            self.found
                .retain(|other| other.score.rating > score.rating || other.score.beats(&score));
        } else {
            self.found.clear();
        }
        let place = self.first_rated_at_least(score.rating);
        let venues = venues();
        self.found.insert(place, Incumbent { score, venues });
    }

    #[inline]
    fn first_rated_at_least(&self, rating: i32) -> usize {
        self.found
            .partition_point(|incumbent| incumbent.score.rating < rating)
    }
}
