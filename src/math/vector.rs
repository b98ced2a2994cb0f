//! Points of ℤ².

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use serde::{Deserialize, Serialize};

/// A point of ℤ², with x to the right and y upwards.
///
/// The operators panic if a coordinate leaves the range of `i64`. They never wrap around.
///
/// ```
/// use sailbasis::math::Vector;
/// let (u, v) = (Vector::new(5, 1), Vector::new(2, 3));
/// assert_eq!(u.cross(v), 13);
/// assert_eq!(3 * u - v, Vector::new(13, 0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "[i64; 2]", into = "[i64; 2]")]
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
}

impl Add for Vector {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x.strict_add(other.x), self.y.strict_add(other.y))
    }
}

impl Sub for Vector {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x.strict_sub(other.x), self.y.strict_sub(other.y))
    }
}

impl Neg for Vector {
    type Output = Self;
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl Mul<i64> for Vector {
    type Output = Self;
    fn mul(self, factor: i64) -> Self {
        Self::new(self.x.strict_mul(factor), self.y.strict_mul(factor))
    }
}

impl Mul<Vector> for i64 {
    type Output = Vector;
    fn mul(self, vector: Vector) -> Vector {
        vector * self
    }
}

impl AddAssign for Vector {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Vector {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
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
