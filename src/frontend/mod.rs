//! What the command line and the window both need.

pub mod series;
pub mod start;
