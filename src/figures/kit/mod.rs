//! What figures are built from.

pub mod axes;

pub mod chart;
pub mod legend;
pub mod plane;
mod room;
mod sail;
pub mod sheet;
pub mod style;

pub use room::Room;
