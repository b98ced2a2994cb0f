//! Euclid-reducedness for matrices of other sizes (§6).

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::{Error, Index};

/// A matrix of up to 8×8 entries from 0 to 10¹⁸.
///
/// ```
/// use sailbasis::math::LargerMatrix;
/// let matrix = LargerMatrix::new(vec![vec![4, 2, 1], vec![0, 1, 3], vec![1, 1, 2]])?;
/// assert!(matrix.subtractions().is_empty());
/// assert_eq!(matrix.determinant(), Some(1.into()));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Vec<u64>>", into = "Vec<Vec<u64>>")]
pub struct LargerMatrix(Vec<Vec<u64>>);

/// A non-zero row or column that can be subtracted from another, leaving no negative entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subtraction {
    /// True for rows, false for columns.
    pub rows: bool,
    /// The one that gets smaller, from 0.
    pub from: usize,
    /// The one that is subtracted, from 0.
    pub what: usize,
}

impl LargerMatrix {
    /// The most rows, and the most columns.
    pub const MAX_SIDE: u64 = 8;

    /// The matrix with these rows.
    ///
    /// # Errors
    /// If the rows differ in length, or a side or an entry is past its limit.
    pub fn new(rows: Vec<Vec<u64>>) -> Result<Self, Error> {
        Error::check("the number of rows", rows.len() as u64, Self::MAX_SIDE)?;
        Error::check("the number of columns", rows[0].len() as u64, Self::MAX_SIDE)?;
        if rows.iter().any(|row| row.len() != rows[0].len()) {
            return Err(Error::Ragged);
        }
        if rows.iter().flatten().any(|&entry| entry > Index::MAX.get()) {
            return Err(Error::EntryTooLarge);
        }
        Ok(Self(rows))
    }

    /// The paper's 3×3 matrix, reduced and of determinant 1 for every x.
    pub(crate) fn square_family(x: u32) -> Self {
        let rows = [[4, 2, 1], [0, 1, 3], [1, 1, 2]];
        Self(rows.map(|row| row.map(|entry: u64| entry + u64::from(x)).to_vec()).to_vec())
    }

    /// The paper's 2×3 matrix, reduced with columns that span ℤ² for m ≥ 5, m ≢ 4 (mod 5).
    pub(crate) fn wide_family(m: u32) -> Self {
        Self(vec![vec![u64::from(m), 3, 2], vec![1, 2, 3]])
    }

    /// The rows.
    pub fn rows(&self) -> &[Vec<u64>] {
        &self.0
    }

    fn columns(&self) -> Vec<Vec<u64>> {
        (0..self.0[0].len()).map(|j| self.0.iter().map(|row| row[j]).collect()).collect()
    }

    /// Every allowed subtraction. The matrix is Euclid-reduced when there is none.
    pub fn subtractions(&self) -> Vec<Subtraction> {
        let mut found = Vec::new();
        for (rows, lines) in [(true, &self.0), (false, &self.columns())] {
            for (from, larger) in lines.iter().enumerate() {
                for (what, smaller) in lines.iter().enumerate() {
                    let fits = larger.iter().zip(smaller).all(|(x, y)| x >= y);
                    if from != what && fits && smaller.iter().any(|&y| y > 0) {
                        found.push(Subtraction { rows, from, what });
                    }
                }
            }
        }
        found
    }

    /// The determinant, if the matrix is square.
    pub fn determinant(&self) -> Option<BigInt> {
        (self.0.len() == self.0[0].len()).then(|| self.pivot_product())
    }

    /// The index in ℤʳ of the span of the columns, for r rows. `None` if it is infinite.
    pub fn column_index(&self) -> Option<BigInt> {
        Some(self.pivot_product().abs()).filter(|index| !index.is_zero())
    }

    /// The signed product of the diagonal, once Euclid's algorithm on the columns has made the
    /// matrix triangular. Invariant: the columns keep their span, and each swap turns the sign.
    fn pivot_product(&self) -> BigInt {
        let big = |column: Vec<u64>| column.into_iter().map(BigInt::from).collect::<Vec<_>>();
        let mut columns: Vec<_> = self.columns().into_iter().map(big).collect();
        let mut product = BigInt::one();
        for i in 0..self.0.len() {
            let Some((pivot, others)) = columns.get_mut(i..).and_then(<[_]>::split_first_mut)
            else {
                return BigInt::ZERO;
            };
            for other in others {
                while !other[i].is_zero() {
                    let times = &pivot[i] / &other[i];
                    for (entry, below) in pivot.iter_mut().zip(other.iter()) {
                        *entry -= &times * below;
                    }
                    std::mem::swap(pivot, other);
                    product = -product;
                }
            }
            product *= &pivot[i];
        }
        product
    }
}

impl TryFrom<Vec<Vec<u64>>> for LargerMatrix {
    type Error = Error;
    fn try_from(rows: Vec<Vec<u64>>) -> Result<Self, Error> {
        Self::new(rows)
    }
}

impl From<LargerMatrix> for Vec<Vec<u64>> {
    fn from(matrix: LargerMatrix) -> Self {
        matrix.0
    }
}
