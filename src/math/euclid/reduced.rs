//! Euclid-reduced matrices, and their orbits under Klein's four-group (§1).

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::math::{Error, Lattice, Matrix, Vector};

/// Four numbers (a, b, c, d), as in n = ab − cd or n = ab + cd. They are ordered lexicographically.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Quadruple {
    /// The top left entry of the matrix `[a c; d b]`.
    pub a: u64,
    /// The bottom right entry.
    pub b: u64,
    /// The top right entry.
    pub c: u64,
    /// The bottom left entry.
    pub d: u64,
}

impl Quadruple {
    /// The entries of a non-negative matrix `[a c; d b]`.
    pub(crate) fn of(matrix: Matrix) -> Self {
        let [[a, c], [d, b]] = matrix.entries().map(|row| row.map(i64::unsigned_abs));
        Self { a, b, c, d }
    }

    /// The orbit under Klein's four-group, which swaps a with b and c with d. Largest first.
    pub fn orbit(self) -> Vec<Self> {
        let Self { a, b, c, d } = self.largest_in_orbit();
        let mut orbit = vec![
            Self { a, b, c, d },
            Self { a, b, c: d, d: c },
            Self { a: b, b: a, c, d },
            Self { a: b, b: a, c: d, d: c },
        ];
        orbit.sort_unstable_by(|left, right| right.cmp(left));
        orbit.dedup();
        orbit
    }

    /// The lexicographically largest member of the orbit.
    pub fn largest_in_orbit(self) -> Self {
        let Self { a, b, c, d } = self;
        Self { a: a.max(b), b: a.min(b), c: c.max(d), d: c.min(d) }
    }

    /// The size of the orbit: 1, 2 or 4.
    pub fn orbit_size(self) -> u64 {
        (1 + u64::from(self.a != self.b)) * (1 + u64::from(self.c != self.d))
    }

    /// Whether no prime divides all four numbers.
    pub fn is_coprime(self) -> bool {
        self.a.gcd(&self.b).gcd(&self.c).gcd(&self.d) == 1
    }
}

/// A Euclid-reduced matrix `[a c; d b]`: min(a, b) > max(c, d) ≥ 0, with ab − cd ≤ 10¹⁸.
///
/// Its rows u = (a, c) and v = (d, b) are the central sailbasis of the lattice that they span.
/// The order is that of the solutions (a, b, c, d).
///
/// ```
/// use sailbasis::math::{Lattice, Matrix, ReducedMatrix};
/// let reduced = ReducedMatrix::new(Matrix::new([[5, 2], [1, 3]])?)?;
/// assert_eq!(reduced.lattice(), Lattice::new(13, 9, 1)?);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "Matrix", into = "Matrix")]
pub struct ReducedMatrix(pub(in crate::math) Quadruple);

impl ReducedMatrix {
    /// Checks that a matrix is Euclid-reduced.
    ///
    /// # Errors
    /// If it is not, or if its determinant is past the limit.
    pub fn new(matrix: Matrix) -> Result<Self, Error> {
        let [[a, c], [d, b]] = matrix.entries();
        if c.min(d) < 0 || a.min(b) <= c.max(d) {
            return Err(Error::NotReduced);
        }
        Lattice::from_basis(matrix)?;
        Ok(Self(Quadruple::of(matrix)))
    }

    /// The solution (a, b, c, d) of n = ab − cd.
    pub const fn solution(self) -> Quadruple {
        self.0
    }

    /// The matrix `[a c; d b]`.
    pub fn matrix(self) -> Matrix {
        let Quadruple { a, b, c, d } = self.0;
        Matrix::from_rows(
            Vector::new(a.cast_signed(), c.cast_signed()),
            Vector::new(d.cast_signed(), b.cast_signed()),
        )
    }

    /// The good lattice whose central sailbasis this is.
    pub fn lattice(self) -> Lattice {
        Lattice::spanned_by(self.matrix())
    }

    /// The member of the orbit whose rows are the mirror images of these in the diagonal.
    pub(crate) const fn mirrored(self) -> Self {
        let Quadruple { a, b, c, d } = self.0;
        Self(Quadruple { a: b, b: a, c: d, d: c })
    }

    /// The orbit under Klein's four-group, largest first.
    pub fn orbit(self) -> Vec<Self> {
        self.0.orbit().into_iter().map(Self).collect()
    }
}

impl TryFrom<Matrix> for ReducedMatrix {
    type Error = Error;
    fn try_from(matrix: Matrix) -> Result<Self, Error> {
        Self::new(matrix)
    }
}

impl From<ReducedMatrix> for Matrix {
    fn from(reduced: ReducedMatrix) -> Self {
        reduced.matrix()
    }
}
