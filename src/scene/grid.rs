//! The points of a lattice inside a rectangle, in time proportional to their number.

use super::{Point, Rect};
use crate::scene::{RectExt, Vec2};

/// More dots than this make a frame slow and a TikZ file too large.
const MAX_DOTS: f64 = 3000.0;

/// A lattice in pixels.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    /// A point of it, near the rectangle if any is.
    pub origin: Point,
    /// A reduced basis, shortest first.
    pub basis: [Vec2; 2],
}

/// The point `origin + steps[0]·basis[0] + steps[1]·basis[1]`.
#[derive(Clone, Copy, Debug)]
pub struct Dot {
    pub at: Point,
    pub steps: [i64; 2],
}

impl Grid {
    /// The same lattice with a Gauss-reduced basis.
    pub fn reduced(self) -> Self {
        let [mut short, mut long] = self.basis;
        for _ in 0..64 {
            long = long - short * (long.dot(short) / short.dot(short)).round();
            if long.length() >= short.length() {
                break;
            }
            std::mem::swap(&mut short, &mut long);
        }
        Self { basis: [short, long], ..self }
    }

    /// The least distance between two dots.
    pub fn spacing(self) -> f64 {
        self.basis[0].length()
    }

    /// `None` if the dots would be closer than `least` pixels, or too many.
    pub fn dots(self, rect: Rect, least: f64) -> Option<Vec<Dot>> {
        let [short, long] = self.basis;
        let cell = short.cross(long);
        let is_sparse =
            self.spacing() >= least && rect.width() * rect.height() <= MAX_DOTS * cell.abs();
        if !is_sparse {
            return None;
        }
        let span = |coordinate: &dyn Fn(Vec2) -> f64| {
            let values = rect.corners().map(|corner| coordinate(corner - self.origin));
            let low = values.into_iter().fold(f64::INFINITY, f64::min).ceil() as i64;
            let high = values.into_iter().fold(f64::NEG_INFINITY, f64::max).floor() as i64;
            // The cap only matters for an origin so far off that floats have lost the grid.
            low..=high.min(low.saturating_add(4096))
        };
        let mut dots = Vec::new();
        for line in span(&|point| short.cross(point) / cell) {
            let start = long * line as f64;
            for k in span(&|point| (point - start).dot(short) / short.dot(short)) {
                let at = self.origin + start + short * k as f64;
                if rect.contains(at) {
                    dots.push(Dot { at, steps: [k, line] });
                }
            }
        }
        Some(dots)
    }
}
