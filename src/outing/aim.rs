//! What makes one plan better than another.

use crate::base::settings::PlanningSettings;
use crate::base::units::Seconds;
use crate::planner::Objective;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    Balanced,
    LeastTravel,
    Fairest,
    BestLiked,
}

impl Aim {
    pub fn objective(self) -> Objective {
        match self {
            Self::LeastTravel => Objective::Total,
            Self::Fairest => Objective::Fair,
            Self::Balanced | Self::BestLiked => Objective::Balanced,
        }
    }

    /// The travel that one more star for one member is worth.
    pub fn worth_of_a_star(self, settings: &PlanningSettings) -> Seconds {
        let minutes = match self {
            Self::BestLiked => settings.best_liked_minutes_per_star,
            _ => settings.minutes_per_star,
        };
        Seconds::from_minutes(minutes.0)
    }
}
