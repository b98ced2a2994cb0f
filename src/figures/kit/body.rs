//! The part of a sheet that a figure draws into.

use super::legend::Legend;
use crate::scene::{Rect, Scene};

pub struct Body {
    /// As large as the sheet.
    pub scene: Scene,
    /// Its room, within any ticks. If the figure raises its bottom, the legend moves up.
    pub rect: Rect,
    pub legend: Legend,
    /// The room that the tick labels need to the left.
    pub(super) left: f64,
}
