//! What the command line and the window both need.

pub mod licences;
pub mod link;
pub mod series;
pub mod start;
