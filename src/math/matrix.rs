use serde::{Deserialize, Serialize};

use super::{Error, Index};

/// A point of ℤ², with x to the right and y upwards.
///
/// ```
/// use sailbasis::math::Vector;
/// assert_eq!(Vector::new(5, 1).cross(Vector::new(2, 3)), 13);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Vector {
    /// The first coordinate.
    pub x: i64,
    /// The second coordinate.
    pub y: i64,
}

impl Vector {
    /// The origin.
    pub const ZERO: Self = Self::new(0, 0);

    /// The point (x, y).
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// The determinant of the two vectors: positive when `other` lies anticlockwise of `self`.
    pub fn cross(self, other: Self) -> i128 {
        i128::from(self.x) * i128::from(other.y) - i128::from(self.y) * i128::from(other.x)
    }

    pub(crate) fn dot(self, other: Self) -> i128 {
        i128::from(self.x) * i128::from(other.x) + i128::from(self.y) * i128::from(other.y)
    }

    /// `self + times·step`, for callers that know the result to be in range.
    pub(crate) fn plus(self, times: i64, step: Self) -> Self {
        Self::new(self.x + times * step.x, self.y + times * step.y)
    }
}

impl From<Vector> for [i64; 2] {
    fn from(vector: Vector) -> Self {
        [vector.x, vector.y]
    }
}

impl From<[i64; 2]> for Vector {
    fn from([x, y]: [i64; 2]) -> Self {
        Self { x, y }
    }
}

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
