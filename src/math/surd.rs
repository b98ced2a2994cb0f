//! Exact arithmetic in one field ℚ(√d).

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Index;

/// The number (a + b√d)/c in lowest terms, with c > 0 and d squarefree. A rational has b = 0 and
/// d = 0; the Gaussian numbers have d = −1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Surd {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
    pub d: i64,
}

impl Surd {
    /// `None` when c = 0.
    fn new(a: BigInt, b: BigInt, c: BigInt, d: i64) -> Option<Self> {
        if c.is_zero() {
            return None;
        }
        let common = if c.is_one() { c.clone() } else { c.gcd(&a).gcd(&b) * c.signum() };
        let d = if b.is_zero() { 0 } else { d };
        Some(Self { a: a / &common, b: b / &common, c: c / &common, d })
    }

    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self { a: value.into(), b: BigInt::ZERO, c: BigInt::one(), d: 0 }
    }

    pub fn imaginary_unit() -> Self {
        Self { b: BigInt::one(), d: -1, ..Self::integer(0) }
    }

    pub fn golden_ratio() -> Self {
        Self { a: BigInt::one(), b: BigInt::one(), c: BigInt::from(2), d: 5 }
    }

    pub fn as_integer(&self) -> Option<&BigInt> {
        (self.d == 0 && self.c.is_one()).then_some(&self.a)
    }

    /// The size of the longest of its numbers.
    pub fn bits(&self) -> u64 {
        self.a.bits().max(self.b.bits()).max(self.c.bits())
    }

    pub fn is_positive_real(&self) -> bool {
        let rational_part_leads = &self.a * &self.a > &self.b * &self.b * self.d;
        let leading = if rational_part_leads { &self.a } else { &self.b };
        self.d >= 0 && leading.is_positive()
    }

    /// The root of a rational p/q ≥ 0 with pq ≤ 10¹⁸.
    pub fn sqrt(&self) -> Option<Self> {
        let product = u64::try_from(&self.a * &self.c).ok().filter(|_| self.d == 0)?;
        if product == 0 {
            return Some(self.clone());
        }
        let factors = Index::new(product).ok()?.factors();
        let root: u64 = factors.powers().iter().map(|p| p.prime.pow(p.exponent / 2)).product();
        match product / (root * root) {
            1 => Self::new(root.into(), BigInt::ZERO, self.c.clone(), 0),
            d => Self::new(BigInt::ZERO, root.into(), self.c.clone(), d.cast_signed()),
        }
    }

    /// The d of a field that holds both numbers.
    fn shared_root(&self, other: &Self) -> Option<i64> {
        match (self.d, other.d) {
            // A rational lies in every field.
            (d, 0) | (0, d) => Some(d),
            (one, other) => (one == other).then_some(one),
        }
    }

    pub fn negated(self) -> Self {
        Self { a: -self.a, b: -self.b, ..self }
    }

    /// `None` when the two have different roots.
    pub fn sum(&self, other: &Self) -> Option<Self> {
        Self::new(
            &self.a * &other.c + &other.a * &self.c,
            &self.b * &other.c + &other.b * &self.c,
            &self.c * &other.c,
            self.shared_root(other)?,
        )
    }

    /// `None` when the two have different roots.
    pub fn product(&self, other: &Self) -> Option<Self> {
        let d = self.shared_root(other)?;
        Self::new(
            &self.a * &other.a + &self.b * &other.b * d,
            &self.a * &other.b + &self.b * &other.a,
            &self.c * &other.c,
            d,
        )
    }

    /// `None` for 0.
    pub fn inverse(&self) -> Option<Self> {
        let norm = &self.a * &self.a - &self.b * &self.b * self.d;
        Self::new(&self.a * &self.c, -&self.b * &self.c, norm, self.d)
    }
}
