//! What figures are built from.

pub mod axes;
pub mod caption;
pub mod chart;
pub mod legend;
pub mod matrix;
pub mod plane;
mod sail;
pub mod style;
