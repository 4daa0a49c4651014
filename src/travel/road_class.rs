//! The ranks of road, from motorway to footpath.

/// How important a road is, greatest first. The numbers are stored in region files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RoadClass {
    Motorway = 0,
    Primary = 1,
    Secondary = 2,
    Tertiary = 3,
    Street = 4,
    Pedestrian = 5,
    Service = 6,
    Path = 7,
    Ferry = 8,
}

impl RoadClass {
    pub const ALL: [Self; 9] = [
        Self::Motorway,
        Self::Primary,
        Self::Secondary,
        Self::Tertiary,
        Self::Street,
        Self::Pedestrian,
        Self::Service,
        Self::Path,
        Self::Ferry,
    ];
}
