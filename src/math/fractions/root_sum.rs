//! Exact arithmetic on sums of different square roots, such as √2 + √3.
//!
//! The roots of different squarefree numbers are linearly independent over ℚ, so whatever cancels is
//! seen to. A radicand past 10¹⁸ may keep a large square factor: then the value is still right, but
//! may not be in its simplest form.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::{
    interval::MAX_BITS,
    surd::{Surd, exact_root},
};

/// The most different roots in one value. Past it, a value is only enclosed.
pub const MAX_ROOTS: usize = 64;

/// The number (Σ b√d)/denominator, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RootSum {
    /// Each d with its b ≠ 0. The rational part has d = 1.
    terms: BTreeMap<BigInt, BigInt>,
    denominator: BigInt,
}

impl From<&Surd> for RootSum {
    fn from(Surd { a, b, c, d }: &Surd) -> Self {
        let mut terms = BTreeMap::from([(BigInt::one(), a.clone()), (d.clone(), b.clone())]);
        terms.retain(|_, coefficient| !coefficient.is_zero());
        Self { terms, denominator: c.clone() }
    }
}

impl RootSum {
    /// `None` past the limit of roots.
    fn new(mut terms: BTreeMap<BigInt, BigInt>, denominator: BigInt) -> Option<Self> {
        terms.retain(|_, coefficient| !coefficient.is_zero());
        let common = terms.values().fold(denominator.clone(), |common, coefficient| {
            if common.is_one() { common } else { common.gcd(coefficient) }
        });
        for coefficient in terms.values_mut() {
            *coefficient /= &common;
        }
        let sum = Self { terms, denominator: denominator / common };
        (sum.radicands().count() <= MAX_ROOTS).then_some(sum)
    }

    fn radicands(&self) -> impl Iterator<Item = &BigInt> {
        self.terms.keys().filter(|d| !d.is_one())
    }

    /// Each term as a number of its own, the rational one first.
    pub fn terms(&self) -> impl Iterator<Item = Surd> {
        self.terms.iter().filter_map(|(d, b)| {
            let c = self.denominator.clone();
            if d.is_one() {
                Surd::ratio(b.clone(), c)
            } else {
                Surd::new(BigInt::ZERO, b.clone(), c, d.clone())
            }
        })
    }

    /// `None` if it has two roots or more.
    pub fn as_surd(&self) -> Option<Surd> {
        (self.radicands().count() < 2)
            .then(|| self.terms().try_fold(Surd::integer(0), |sum, term| sum.sum(&term)))?
    }

    /// The size of all its numbers together.
    pub fn bits(&self) -> u64 {
        self.terms.iter().map(|(d, b)| d.bits() + b.bits()).sum::<u64>() + self.denominator.bits()
    }

    pub fn negated(mut self) -> Self {
        self.terms.values_mut().for_each(|b| *b = -&*b);
        self
    }

    pub fn sum(&self, other: &Self) -> Option<Self> {
        let mut terms: BTreeMap<BigInt, BigInt> = BTreeMap::new();
        for (one, scale) in [(self, &other.denominator), (other, &self.denominator)] {
            for (d, b) in &one.terms {
                *terms.entry(d.clone()).or_default() += b * scale;
            }
        }
        Self::new(terms, &self.denominator * &other.denominator)
    }

    pub fn product(&self, other: &Self) -> Option<Self> {
        let mut terms: BTreeMap<BigInt, BigInt> = BTreeMap::new();
        for (d, b) in &self.terms {
            for (other_d, other_b) in &other.terms {
                // √d·√d′ = g·√(dd′/g²), and i·i = −1.
                let common = d.gcd(other_d);
                let radicand = (d / &common) * (other_d / &common);
                let factor =
                    if d.is_negative() && other_d.is_negative() { -common } else { common };
                let (radicand, factor) = match exact_root(&radicand, 2) {
                    Some(root) => (BigInt::one(), factor * root),
                    None => (radicand, factor),
                };
                *terms.entry(radicand).or_default() += b * other_b * factor;
            }
        }
        Self::new(terms, &self.denominator * &other.denominator)
    }

    /// With the sign of one independent root turned. Its product with that lacks the root.
    fn conjugate(&self) -> Self {
        let turns: Box<dyn Fn(&BigInt) -> bool> = if self.radicands().any(Signed::is_negative) {
            Box::new(Signed::is_negative)
        } else {
            // This divides each radicand, or is coprime to it.
            let divisor = self.radicands().fold(BigInt::ZERO, |divisor, d| {
                Some(divisor.gcd(d)).filter(|common| !common.is_one()).unwrap_or(divisor)
            });
            Box::new(move |d| d.is_multiple_of(&divisor))
        };
        let terms =
            self.terms.iter().map(|(d, b)| (d.clone(), if turns(d) { -b } else { b.clone() }));
        Self { terms: terms.collect(), denominator: self.denominator.clone() }
    }

    /// `None` for 0, and where a step is past a limit.
    pub fn inverse(&self) -> Option<Self> {
        let mut top = Self::from(&Surd::integer(1));
        let mut bottom = self.clone();
        // Each round doubles the terms on top, so more rounds would be past the limit.
        for _ in 0..=MAX_ROOTS.ilog2() {
            if let Some(surd) = bottom.as_surd() {
                return top.product(&Self::from(&surd.inverse()?));
            }
            let conjugate = (bottom.bits() <= MAX_BITS).then(|| bottom.conjugate())?;
            top = top.product(&conjugate)?;
            bottom = bottom.product(&conjugate)?;
        }
        None
    }
}
