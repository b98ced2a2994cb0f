//! Exact arithmetic in one field ℚ(√d).

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::math::Index;

/// The number (a + b√d)/c in lowest terms, with c > 0 and d squarefree. A rational has b = 0 and
/// d = 0; the Gaussian numbers have d = −1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Surd {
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

    /// The root of a rational ≥ 0, if that is rational too.
    pub fn rational_root(&self, degree: u32) -> Option<Self> {
        let root =
            |value: &BigInt| Some(value.nth_root(degree)).filter(|root| root.pow(degree) == *value);
        (self.d == 0 && !self.a.is_negative())
            .then(|| Self::new(root(&self.a)?, BigInt::ZERO, root(&self.c)?, 0))?
    }

    /// b√d · b′√d′, which is a surd again although d and d′ differ.
    pub fn product_of_roots(&self, other: &Self) -> Option<Self> {
        let radicand = Self::integer(
            self.d.checked_mul(other.d).filter(|_| self.a.is_zero() && other.a.is_zero())?,
        );
        Self::new(&self.b * &other.b, BigInt::ZERO, &self.c * &other.c, 0)?
            .product(&radicand.sqrt()?)
    }

    /// The continued fraction with the terms `head`, and then `period` for ever. All but the first are
    /// positive. `None` if there is no term, or its root is past the limit of [`Self::sqrt`].
    pub fn from_terms(head: &[BigInt], period: &[BigInt]) -> Option<Self> {
        // The terms send a tail x to (px + p′)/(qx + q′).
        let map = |terms: &[BigInt]| {
            let identity = [1, 0, 0, 1].map(BigInt::from);
            terms.iter().fold(identity, |[p, older_p, q, older_q], term| {
                [term * &p + older_p, p, term * &q + older_q, q]
            })
        };
        let [p, older_p, q, older_q] = map(head);
        if period.is_empty() {
            return Self::new(p, BigInt::ZERO, q, 0);
        }
        // The tail is the positive root of Ax² − Bx − C.
        let [top, c, a, bottom] = map(period);
        let b = top - bottom;
        let common = a.gcd(&b).gcd(&c);
        let [a, b, c] = [a, b, c].map(|value| value / &common);
        let root = Self::integer(&b * &b + 4 * &a * c).sqrt()?;
        let tail = root.sum(&Self::integer(b))?.product(&Self::integer(2 * a).inverse()?)?;
        let linear = |slope: BigInt, constant: BigInt| {
            tail.product(&Self::integer(slope))?.sum(&Self::integer(constant))
        };
        linear(p, older_p)?.product(&linear(q, older_q)?.inverse()?)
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
