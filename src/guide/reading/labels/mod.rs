//! The passes that give each term of a line its sense. An earlier pass has the first pick.

pub mod figures;
pub mod names;
pub mod own_places;
pub mod places;
pub mod times;
pub mod words;
