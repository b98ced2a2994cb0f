//! How much of the quadrant the picture of a sail shows.

use serde::{Deserialize, Serialize};

use crate::{
    math::{Index, Lattice, Vector},
    scene::Axes,
};

/// In units of √n. Such a square holds about 25 lattice points, and u and v of 95 in 100 lattices.
const USUAL_SIDE: f64 = 5.0;

/// Which part of a sail is shown.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Framing {
    /// One square for all lattices of an index, widened for the few whose u or v is outside
    #[default]
    Auto,
    /// The whole sail
    Whole,
    /// The part that decides good or bad
    Centre,
    /// The whole sail, on log(1 + x) axes
    Log,
}

/// The corner of the quadrant from the origin to (side, side).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Square {
    pub axes: Axes,
    pub side: f64,
    /// The side that other lattices have, if this one had to be widened.
    pub widened_from: Option<f64>,
}

/// The largest coordinates among some points.
pub fn extent(points: impl IntoIterator<Item = Vector>) -> Vector {
    points.into_iter().fold(Vector::new(1, 1), |far, p| Vector::new(far.x.max(p.x), far.y.max(p.y)))
}

/// The largest coordinate of u and v.
pub fn highlight_side(lattice: Lattice) -> f64 {
    let far = extent(lattice.kind().vectors());
    far.x.max(far.y) as f64
}

impl Square {
    pub const fn linear(side: f64) -> Self {
        Self { axes: Axes::Linear, side, widened_from: None }
    }

    pub const fn log(side: f64) -> Self {
        Self { axes: Axes::Log, side, widened_from: None }
    }

    /// Of side min(n, 5√n).
    pub fn usual(n: Index) -> Self {
        let n = n.get() as f64;
        Self::linear(n.min(USUAL_SIDE * n.sqrt()))
    }

    /// The same, or just so much wider that u and v are in it.
    pub fn holding(self, lattice: Lattice) -> Self {
        let side = highlight_side(lattice);
        if side > self.side { Self { side, widened_from: Some(self.side), ..self } } else { self }
    }

    /// Its side with a margin, so that a point on its edge has room for its mark and its name.
    pub fn outer_side(self) -> f64 {
        match self.axes {
            // u or v is then on the edge, and some of the sail must show past it.
            Axes::Linear if self.widened_from.is_some() => 1.2 * self.side,
            Axes::Linear => 1.06 * self.side + 0.4,
            Axes::Log => (1.0 + self.side).powf(1.06),
        }
    }
}

impl Framing {
    pub fn square(self, lattice: Lattice) -> Square {
        let whole = || {
            let far = extent(lattice.sail().corners());
            far.x.max(far.y) as f64
        };
        match self {
            Self::Auto => Square::usual(lattice.index()).holding(lattice),
            Self::Whole => Square::linear(whole()),
            Self::Centre => Square::linear(1.5 * highlight_side(lattice)),
            Self::Log => Square::log(whole()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::{Filter, Sublattices};

    fn all(n: u64) -> Sublattices {
        Sublattices::new(Index::clamped(n))
    }

    #[test]
    fn the_usual_square_has_the_side_of_the_rule() {
        for (n, side) in [(1, 1.0), (14, 14.0), (25, 25.0), (36, 30.0), (100, 50.0)] {
            assert_eq!(Square::usual(Index::clamped(n)), Square::linear(side));
        }
        assert_eq!(Square::usual(Index::MAX), Square::linear(5e9));
    }

    #[test]
    fn auto_widens_only_for_a_vector_that_would_be_outside() {
        for n in 1..=150 {
            for lattice in &all(n) {
                let far = lattice.kind().vectors().map(|p| p.x.max(p.y)).into_iter().max().unwrap();
                let square = Framing::Auto.square(lattice);
                if far * far <= 25 * n.cast_signed() {
                    assert_eq!(square, Square::usual(lattice.index()), "{lattice}");
                } else {
                    assert!(n > 25 && (square.side - far as f64).abs() < 1e-9, "{lattice}");
                    assert_eq!(square.widened_from, Some(Square::usual(lattice.index()).side));
                }
            }
        }
    }

    #[test]
    fn the_usual_square_holds_u_and_v_of_nearly_all_lattices() {
        let mut rng = fastrand::Rng::with_seed(28);
        for n in [30, 101, 720, 10_007, 720_720, 1_000_000_007, Index::MAX.get()] {
            let all = all(n);
            let sample =
                (0..4000).filter_map(|_| all.get(Filter::All, rng.u64(..all.count(Filter::All))));
            let held =
                sample.filter(|&lattice| Framing::Auto.square(lattice).widened_from.is_none());
            assert!(held.count() >= 3720, "n = {n}");
        }
    }
}
