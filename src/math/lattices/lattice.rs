//! One sublattice of ℤ², in the form by which §3 counts them.

use std::cmp::Ordering;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::math::{Error, Index, Matrix, Vector};

/// A sublattice of ℤ² of index at most 10¹⁸, in Hermite form: ℤ(w, 0) + ℤ(s, h) with 0 ≤ s < w.
///
/// ```
/// use sailbasis::math::{Lattice, Matrix};
/// let lattice = Lattice::from_basis(Matrix::new([[3, -3], [2, 1]])?)?;
/// assert_eq!((lattice.w(), lattice.s(), lattice.h()), (9, 2, 1));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "[u64; 3]", into = "[u64; 3]")]
pub struct Lattice {
    pub(in crate::math) w: u64,
    pub(in crate::math) s: u64,
    pub(in crate::math) h: u64,
}

/// The group ℤ²/Λ, as ℤ/small × ℤ/large, where small divides large.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Quotient {
    /// The first invariant factor: 1 when the group is cyclic.
    pub small: u64,
    /// The second invariant factor.
    pub large: u64,
}

/// Narrows a value that the surrounding mathematics bounds by a few times 10¹⁸.
#[expect(clippy::cast_possible_truncation)]
fn narrow(value: i128) -> i64 {
    debug_assert!(i64::try_from(value).is_ok());
    value as i64
}

/// The integer nearest to `numerator / denominator`, for a positive denominator.
fn round(numerator: i128, denominator: i128) -> i128 {
    (2 * numerator + denominator).div_euclid(2 * denominator)
}

impl Lattice {
    /// The lattice ℤ(w, 0) + ℤ(s, h).
    ///
    /// # Errors
    /// Unless s < w and 1 ≤ wh ≤ 10¹⁸.
    pub fn new(w: u64, s: u64, h: u64) -> Result<Self, Error> {
        Index::new(w.saturating_mul(h))?;
        if s < w { Ok(Self { w, s, h }) } else { Err(Error::NotHermite) }
    }

    /// The lattice spanned by the rows of `basis`. Entries and determinant may be negative.
    ///
    /// # Errors
    /// If the determinant is 0, or larger than 10¹⁸ in size.
    pub fn from_basis(basis: Matrix) -> Result<Self, Error> {
        match basis.determinant().unsigned_abs() {
            0 => Err(Error::Singular),
            n if n > u128::from(Index::MAX.get()) => Err(Error::DeterminantTooLarge(n)),
            _ => Ok(Self::spanned_by(basis)),
        }
    }

    /// For a basis whose determinant is known to be an index, up to sign.
    ///
    /// h is the gcd of the two heights, Bézout's identity gives a point (s, h), and w = n/h.
    pub(in crate::math) fn spanned_by(basis: Matrix) -> Self {
        let [first, second] = basis.rows();
        let bezout = i128::from(first.y).extended_gcd(&i128::from(second.y));
        let w = basis.determinant().abs() / bezout.gcd;
        let s = (bezout.x * i128::from(first.x) + bezout.y * i128::from(second.x)).rem_euclid(w);
        let [w, s, h] = [w, s, bezout.gcd].map(|value| narrow(value).unsigned_abs());
        Self { w, s, h }
    }

    /// The least positive x with (x, 0) in the lattice.
    pub const fn w(self) -> u64 {
        self.w
    }

    /// The least x ≥ 0 with (x, h) in the lattice.
    pub const fn s(self) -> u64 {
        self.s
    }

    /// The least positive y of any lattice point.
    pub const fn h(self) -> u64 {
        self.h
    }

    /// The index n = wh.
    pub const fn index(self) -> Index {
        Index(self.w * self.h)
    }

    /// The Hermite basis, with rows (w, 0) and (s, h).
    pub const fn basis(self) -> Matrix {
        Matrix::from_rows(
            Vector::new(self.w.cast_signed(), 0),
            Vector::new(self.s.cast_signed(), self.h.cast_signed()),
        )
    }

    /// Whether a point belongs to the lattice.
    pub fn contains(self, point: Vector) -> bool {
        let (row, rest) = i128::from(point.y).div_rem(&i128::from(self.h));
        rest == 0 && (i128::from(point.x) - row * i128::from(self.s)) % i128::from(self.w) == 0
    }

    /// The group ℤ²/Λ.
    pub fn quotient(self) -> Quotient {
        let small = self.w.gcd(&self.s).gcd(&self.h);
        Quotient { small, large: self.index().get() / small }
    }

    /// A lattice point close to `target`, whose coordinates are at most 4·10¹⁸ in size.
    pub(crate) fn point_near(self, target: Vector) -> Vector {
        let [short, long] = self.shortest_basis();
        let line = round(short.cross(target), short.cross(long));
        let along = round(target.dot(short) - line * long.dot(short), short.dot(short));
        let coordinate =
            |long: i64, short: i64| narrow(line * i128::from(long) + along * i128::from(short));
        Vector::new(coordinate(long.x, short.x), coordinate(long.y, short.y))
    }
}

/// By index, and then in Hermite order.
impl Ord for Lattice {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.index(), self.w, self.s).cmp(&(other.index(), other.w, other.s))
    }
}

impl PartialOrd for Lattice {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl TryFrom<[u64; 3]> for Lattice {
    type Error = Error;
    fn try_from([w, s, h]: [u64; 3]) -> Result<Self, Error> {
        Self::new(w, s, h)
    }
}

impl From<Lattice> for [u64; 3] {
    fn from(lattice: Lattice) -> Self {
        [lattice.w, lattice.s, lattice.h]
    }
}
