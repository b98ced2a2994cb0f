//! What a group of items stands for, so that TikZ can say it in its own terms.

use super::{Exact, Point, Rect, Role};
use crate::scene::Vec2;

/// A plane on linear axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The pixel of (0, 0), and the pixels for one unit.
    pub origin: Point,
    pub scale: f64,
    pub rect: Rect,
    pub names: Vec<(&'static str, Exact)>,
    /// The marks of this role are all points in view of ℤ(w, 0) + ℤ(s, h).
    pub grids: Vec<(Role, [u64; 3])>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Plane(Box<Frame>),
    /// The ticks of the plane that it lies in, each labelled with its coordinate.
    Ticks,
    /// The line from a point to its label.
    Leader,
    /// The heading, legend and notes of a figure.
    Surroundings,
}

impl Meaning {
    pub(super) fn shift(&mut self, by: Vec2) {
        if let Self::Plane(frame) = self {
            frame.origin += by;
            frame.rect = frame.rect + by;
        }
    }
}
