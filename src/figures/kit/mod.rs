//! What figures are built from.

pub mod axes;

mod body;
pub mod chart;
pub mod legend;
pub mod plane;

mod sail;
pub mod sheet;
pub mod style;

pub use body::Body;
