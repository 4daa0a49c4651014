//! The sets of edges that travellers can use. Each mode has one, and may have a step-free one too.

/// The edges that one kind of traveller can use. The numbers are stored in region files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Network {
    Walk = 0,
    Bike = 1,
    Car = 2,
    StepFree = 3,
}

impl Network {
    pub const ALL: [Self; 4] = [Self::Walk, Self::Bike, Self::Car, Self::StepFree];

    /// Its bit in a set of networks.
    pub fn bit(self) -> u16 {
        1 << self as u16
    }
}
