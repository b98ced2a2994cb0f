//! 2×2 integer matrices.

use std::ops::{Mul, Neg};

use serde::{Deserialize, Serialize};

use super::{Error, Index, Vector};

/// A 2×2 integer matrix with entries of size at most 10¹⁸. As a basis, its *rows* are the vectors.
///
/// ```
/// use sailbasis::math::{Matrix, Vector};
/// let matrix = Matrix::new([[5, 2], [1, 3]])?;
/// assert_eq!(matrix.rows()[0], Vector::new(5, 2));
/// assert_eq!(matrix.determinant(), 13);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "[[i64; 2]; 2]", into = "[[i64; 2]; 2]")]
pub struct Matrix([Vector; 2]);

impl Matrix {
    /// The identity matrix.
    pub const IDENTITY: Self = Self([Vector::new(1, 0), Vector::new(0, 1)]);

    /// The matrix with these rows.
    ///
    /// # Errors
    /// If an entry is larger than 10¹⁸ in size.
    pub fn new(rows: [[i64; 2]; 2]) -> Result<Self, Error> {
        if rows.as_flattened().iter().any(|entry| entry.unsigned_abs() > Index::MAX.get()) {
            return Err(Error::EntryTooLarge);
        }
        Ok(Self(rows.map(Vector::from)))
    }

    /// For rows that are known to be within the limit.
    pub(super) const fn from_rows(first: Vector, second: Vector) -> Self {
        Self([first, second])
    }

    /// The two rows.
    pub const fn rows(self) -> [Vector; 2] {
        self.0
    }

    /// The entries, row by row.
    pub fn entries(self) -> [[i64; 2]; 2] {
        self.0.map(Into::into)
    }

    /// The determinant.
    pub fn determinant(self) -> i128 {
        self.0[0].cross(self.0[1])
    }

    /// The matrix whose rows are the columns of this one.
    pub const fn transposed(self) -> Self {
        let [top, bottom] = self.0;
        Self([Vector::new(top.x, bottom.x), Vector::new(top.y, bottom.y)])
    }

    /// The matrix with its rows exchanged.
    pub const fn rows_swapped(self) -> Self {
        Self([self.0[1], self.0[0]])
    }

    /// The product `self · other`, or `None` if an entry of it is larger than 10¹⁸ in size.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let [left, right] = other.transposed().rows();
        let product =
            |row: Vector| Some([row.dot(left).try_into().ok()?, row.dot(right).try_into().ok()?]);
        Self::new([product(self.0[0])?, product(self.0[1])?]).ok()
    }
}

/// The matrix product. It panics where [`Matrix::checked_mul`] gives `None`.
impl Mul for Matrix {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.checked_mul(other).expect("an entry of the product is past the limit of 10^18")
    }
}

/// The image of a column vector. It panics if a coordinate leaves the range of `i64`.
impl Mul<Vector> for Matrix {
    type Output = Vector;
    fn mul(self, column: Vector) -> Vector {
        let coordinate =
            |row: Vector| i64::try_from(row.dot(column)).expect("a coordinate overflows");
        self.0.map(coordinate).into()
    }
}

/// The row vector (i, j) times the rows u, v: the lattice point iu + jv. It panics as above.
impl Mul<Matrix> for Vector {
    type Output = Self;
    fn mul(self, basis: Matrix) -> Self {
        basis.transposed() * self
    }
}

impl Neg for Matrix {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl TryFrom<[[i64; 2]; 2]> for Matrix {
    type Error = Error;
    fn try_from(rows: [[i64; 2]; 2]) -> Result<Self, Error> {
        Self::new(rows)
    }
}

impl From<Matrix> for [[i64; 2]; 2] {
    fn from(matrix: Matrix) -> Self {
        matrix.entries()
    }
}
