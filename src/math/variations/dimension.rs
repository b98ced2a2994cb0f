//! Sublattices of ℤᵈ (§3).

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::math::{Error, Factors, PrimePower};

/// The dimension d of ℤᵈ, from 1 to 1,000.
///
/// ```
/// use sailbasis::math::{Dimension, Index};
/// let count = Dimension::new(4)?.sublattices(&Index::new(12)?.factors());
/// assert_eq!(count, 6200_u32.into());
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u64", into = "u64")]
pub struct Dimension(u32);

impl Dimension {
    /// The largest dimension.
    pub const MAX: u64 = 1000;
    pub(crate) const SPACE: Self = Self(3);

    /// The dimension d.
    ///
    /// # Errors
    /// Unless d is from 1 to [`Dimension::MAX`].
    pub fn new(d: u64) -> Result<Self, Error> {
        Error::check("the dimension", d, Self::MAX)?;
        Ok(Self(u32::try_from(d).unwrap_or(1)))
    }

    /// The number d.
    pub const fn get(self) -> u64 {
        self.0 as u64
    }

    /// The number of sublattices of ℤᵈ whose index has these factors.
    pub fn sublattices(self, factors: &Factors) -> BigUint {
        factors.powers().iter().map(|&power| self.q_binomial(power)).product()
    }

    /// The factor that pᵉ contributes: the q-binomial [e + d − 1, d − 1] at q = p.
    pub(crate) fn q_binomial(self, power: PrimePower) -> BigUint {
        let p = BigUint::from(power.prime);
        // Each partial product is a q-binomial too, so the divisions are exact.
        (1..=power.exponent).fold(BigUint::from(1_u8), |product, j| {
            product * (p.pow(self.0 - 1 + j) - 1_u8) / (p.pow(j) - 1_u8)
        })
    }
}

/// The factors that pᵉ contributes for d = 1, 2, 3, …, at the cost of e additions each.
///
/// Invariant: `column[k]` is the q-binomial [k + d − 1, k]. Pascal's rule for q-binomials,
/// [m, k] = [m − 1, k − 1] + qᵏ·[m − 1, k], takes it from d to d + 1.
pub(crate) fn q_binomials(power: PrimePower) -> impl Iterator<Item = BigUint> {
    let last = power.exponent as usize;
    let mut column = vec![BigUint::from(1_u8); last + 1];
    std::iter::repeat_with(move || {
        let value = column[last].clone();
        let mut q_to_the_k = 1;
        for k in 1..=last {
            q_to_the_k *= power.prime;
            column[k] = &column[k - 1] + &column[k] * q_to_the_k;
        }
        value
    })
}

impl TryFrom<u64> for Dimension {
    type Error = Error;
    fn try_from(d: u64) -> Result<Self, Error> {
        Self::new(d)
    }
}

impl From<Dimension> for u64 {
    fn from(dimension: Dimension) -> Self {
        dimension.get()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pascals_rule_agrees_with_the_product_formula() {
        for (prime, exponent) in [(2, 1), (2, 59), (5, 18), (999_999_999_999_999_989, 1)] {
            let power = PrimePower { prime, exponent };
            for (d, value) in (1..=12).zip(q_binomials(power)) {
                assert_eq!(value, Dimension(d).q_binomial(power));
            }
        }
    }
}
