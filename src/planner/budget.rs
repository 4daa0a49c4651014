//! The limit on a search's work, counted in steps so that it does not depend on the clock.

/// The work that a search may still do.
pub struct Budget(pub u64);

pub struct BudgetSpent;

impl Budget {
    #[inline]
    pub fn pay(&mut self, steps: u64) -> Result<(), BudgetSpent> {
        self.0 = self.0.saturating_sub(steps);
        if self.0 == 0 {
            return Err(BudgetSpent);
        }
        Ok(())
    }
}
