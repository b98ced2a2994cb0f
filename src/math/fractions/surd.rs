//! Exact arithmetic in one field ℚ(√d).

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::Index;

/// The number (a + b√d)/c in lowest terms, with c > 0. A rational has b = 0 and d = 0; the Gaussian
/// numbers have d = −1. Any other d is no square, and is squarefree if it is at most 10¹⁸.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Surd {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
    pub d: BigInt,
}

/// A positive number as root² · rest.
struct SquareSplit {
    root: BigInt,
    rest: BigInt,
}

impl SquareSplit {
    /// A number that is too large to factor only loses its small squares, unless it is a square itself.
    fn of(value: &BigInt) -> Self {
        let index = |value: &BigInt| Index::new(u64::try_from(value).ok()?).ok();
        let mut root = BigInt::one();
        let mut rest = value.clone();
        for k in 2..1000_u32 {
            while index(&rest).is_none() && (&rest % (k * k)).is_zero() {
                rest /= k * k;
                root *= k;
            }
        }
        let more: BigInt = match index(&rest) {
            Some(small) => {
                let factors = small.factors();
                factors.powers().iter().map(|p| p.prime.pow(p.exponent / 2)).product()
            }
            None => exact_root(&rest, 2).unwrap_or_else(BigInt::one),
        };
        Self { rest: rest / (&more * &more), root: root * more }
    }
}

/// The root of a number ≥ 0, if that is whole.
pub fn exact_root(value: &BigInt, degree: u32) -> Option<BigInt> {
    (!value.is_negative()).then(|| value.nth_root(degree)).filter(|root| root.pow(degree) == *value)
}

impl Surd {
    /// `None` when c = 0.
    pub fn new(a: BigInt, b: BigInt, c: BigInt, d: BigInt) -> Option<Self> {
        if c.is_zero() {
            return None;
        }
        let common = if c.is_one() { c.clone() } else { c.gcd(&a).gcd(&b) * c.signum() };
        let d = if b.is_zero() { BigInt::ZERO } else { d };
        Some(Self { a: a / &common, b: b / &common, c: c / &common, d })
    }

    /// `None` when q = 0.
    pub fn ratio(p: BigInt, q: BigInt) -> Option<Self> {
        Self::new(p, BigInt::ZERO, q, BigInt::ZERO)
    }

    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self { a: value.into(), b: BigInt::ZERO, c: BigInt::one(), d: BigInt::ZERO }
    }

    pub fn imaginary_unit() -> Self {
        Self { b: BigInt::one(), d: (-1).into(), ..Self::integer(0) }
    }

    pub fn golden_ratio() -> Self {
        Self { a: BigInt::one(), b: BigInt::one(), c: 2.into(), d: 5.into() }
    }

    pub fn is_rational(&self) -> bool {
        self.b.is_zero()
    }

    pub fn as_integer(&self) -> Option<&BigInt> {
        (self.is_rational() && self.c.is_one()).then_some(&self.a)
    }

    /// The size of the longest of its numbers.
    pub fn bits(&self) -> u64 {
        self.a.bits().max(self.b.bits()).max(self.c.bits()).max(self.d.bits())
    }

    pub fn is_positive_real(&self) -> bool {
        let rational_part_leads = &self.a * &self.a > &self.b * &self.b * &self.d;
        let leading = if rational_part_leads { &self.a } else { &self.b };
        !self.d.is_negative() && leading.is_positive()
    }

    /// The root of a rational ≥ 0.
    pub fn sqrt(&self) -> Option<Self> {
        if !self.is_rational() || !self.a.is_positive() {
            return (*self == Self::integer(0)).then(|| self.clone());
        }
        let [top, bottom] = [&self.a, &self.c].map(SquareSplit::of);
        let (c, d) = (bottom.root * &bottom.rest, top.rest * bottom.rest);
        if d.is_one() { Self::ratio(top.root, c) } else { Self::new(BigInt::ZERO, top.root, c, d) }
    }

    /// The root of a rational ≥ 0, if that is rational too.
    pub fn rational_root(&self, degree: u32) -> Option<Self> {
        let rational = self.is_rational().then_some(self)?;
        Self::ratio(exact_root(&rational.a, degree)?, exact_root(&rational.c, degree)?)
    }

    /// Two roots of rationals whose sum is the root of this number, as √(5 + 2√6) = √3 + √2.
    pub fn denested_sqrt(&self) -> Option<[Self; 2]> {
        let norm = &self.a * &self.a - &self.b * &self.b * &self.d;
        let gap = exact_root(&norm, 2).filter(|_| self.is_positive_real())?;
        let root = |top: BigInt| Self::ratio(top, 2 * &self.c)?.sqrt();
        let larger = root(&self.a + &gap)?;
        let smaller = root(&self.a - &gap)?;
        Some([larger, if self.b.is_negative() { smaller.negated() } else { smaller }])
    }

    /// The continued fraction with the terms `head`, and then `period` for ever. All but the first are
    /// positive. `None` if there is no term.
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
            return Self::ratio(p, q);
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
    fn shared_root<'a>(&'a self, other: &'a Self) -> Option<&'a BigInt> {
        // A rational lies in every field.
        if self.is_rational() {
            return Some(&other.d);
        }
        (other.is_rational() || self.d == other.d).then_some(&self.d)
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
            self.shared_root(other)?.clone(),
        )
    }

    /// `None` when the two have different roots.
    pub fn product(&self, other: &Self) -> Option<Self> {
        let d = self.shared_root(other)?;
        Self::new(
            &self.a * &other.a + &self.b * &other.b * d,
            &self.a * &other.b + &self.b * &other.a,
            &self.c * &other.c,
            d.clone(),
        )
    }

    /// `None` for 0.
    pub fn inverse(&self) -> Option<Self> {
        let norm = &self.a * &self.a - &self.b * &self.b * &self.d;
        Self::new(&self.a * &self.c, -&self.b * &self.c, norm, self.d.clone())
    }
}
