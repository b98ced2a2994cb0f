//! The number θ of a continued fraction.

use serde::{Deserialize, Serialize};

use crate::math::{Error, Lattice, Matrix, real::Real, surd::Surd};

/// A real number θ: a rational, a quadratic surd, or an expression in π, e, roots, exp and logarithms.
///
/// [`parse_slope`](crate::notation::parse_slope) makes one from text.
#[derive(Clone, Debug, Eq, Serialize, Deserialize)]
pub struct Slope {
    pub(crate) value: Real,
    /// `None` unless it was written as a plain decimal.
    pub(crate) decimal: Option<Decimal>,
}

/// How a decimal was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decimal {
    /// The digits after its point.
    pub places: u32,
    /// With dots after it, as in 3.14159…, it may be cut off rather than rounded.
    pub is_cut: bool,
}

/// How it was written makes no difference.
impl PartialEq for Slope {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Slope {
    /// Euler's number.
    pub const E: Self = Self { value: Real::E, decimal: None };
    /// The number π.
    pub const PI: Self = Self { value: Real::Pi, decimal: None };

    /// For θ = p/q, the turned lattice scaled by √(p² + q²): a sublattice of that index.
    /// `None` if θ is irrational, and an error if the index is past the limit.
    pub fn lattice(&self) -> Option<Result<Lattice, Error>> {
        let Surd { a, c, .. } = self.value.rational()?;
        let (Ok(p), Ok(q)) = (i64::try_from(a), i64::try_from(c)) else {
            return Some(Err(Error::IndexTooLarge));
        };
        Some(Matrix::new([[q, -p], [p, q]]).and_then(Lattice::from_basis))
    }
}
