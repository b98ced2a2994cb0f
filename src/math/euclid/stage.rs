//! How far the rows of a matrix are from being a central sailbasis (§4, §5).

use crate::math::{Lattice, Matrix, Reduction, Vector};

/// What the rows of a matrix are, when its entries and its determinant are not negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReductionStage {
    /// Euclid-reduced.
    Central,
    /// Neighbours on the sail, which the diagonal does not part.
    Sailbasis,
    /// A basis to which a row step applies.
    Basis,
    /// A basis of a bad lattice, which no row steps make Euclid-reduced.
    OfBadLattice,
    /// The determinant is 0, and a step applies.
    Parallel,
    /// The determinant is 0, and all that is left is the gcd of the entries (§6).
    Gcd(u64),
    Zero,
}

impl ReductionStage {
    pub fn of(matrix: Matrix) -> Self {
        if matrix.determinant() == 0 {
            let entries = matrix.entries();
            let mut non_zero = entries.as_flattened().iter().filter(|&&entry| entry != 0);
            return match (non_zero.next(), non_zero.next()) {
                (None, _) => Self::Zero,
                (Some(gcd), None) => Self::Gcd(gcd.unsigned_abs()),
                (Some(_), Some(_)) => Self::Parallel,
            };
        }
        let [u, v] = matrix.rows();
        if Reduction::starting_at(matrix).is_reduced() {
            Self::Central
        } else if Lattice::from_basis(matrix).is_ok_and(|lattice| !lattice.kind().is_good()) {
            Self::OfBadLattice
        } else if slopes_down(u, v) {
            Self::Sailbasis
        } else {
            Self::Basis
        }
    }
}

/// Whether v lies strictly to the left of u and above it. A basis in the quadrant is a sailbasis
/// if and only if this holds (§4).
pub(crate) const fn slopes_down(u: Vector, v: Vector) -> bool {
    v.x < u.x && v.y > u.y
}
