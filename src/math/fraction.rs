//! Continued fractions, and the sail of a slope (§4).

use std::collections::HashMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Error, Lattice, Matrix, surd::Surd};

#[derive(Clone, Debug, PartialEq, Eq)]
enum Number {
    Surd(Surd),
    E,
    Pi,
}

/// A real number θ > 0, known exactly: a rational, a quadratic surd, e or π.
///
/// [`parse_slope`](crate::notation::parse_slope) makes one from text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slope(Number);

impl Slope {
    /// Euler's number.
    pub const E: Self = Self(Number::E);
    /// The number π.
    pub const PI: Self = Self(Number::Pi);

    pub(crate) fn new(surd: Surd) -> Result<Self, Error> {
        if surd.is_positive_real() {
            Ok(Self(Number::Surd(surd)))
        } else {
            Err(Error::SlopeNotPositive)
        }
    }

    /// For θ = p/q, the turned lattice scaled by √(p² + q²): a sublattice of that index.
    /// `None` if θ is irrational, and an error if the index is past the limit.
    pub fn lattice(&self) -> Option<Result<Lattice, Error>> {
        let Number::Surd(Surd { a, c, d: 0, .. }) = &self.0 else { return None };
        let (Ok(p), Ok(q)) = (i64::try_from(a), i64::try_from(c)) else {
            return Some(Err(Error::IndexTooLarge));
        };
        Some(Matrix::new([[q, -p], [p, q]]).and_then(Lattice::from_basis))
    }
}

/// A fraction p/q in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convergent {
    /// The numerator.
    pub p: BigInt,
    /// The denominator.
    pub q: BigInt,
}

/// Where the terms of a quadratic surd repeat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    /// The number of the first repeating term, from 0.
    pub start: usize,
    /// The number of terms that repeat.
    pub length: usize,
}

/// A corner of the sail of a slope, before turning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SlopeCorner {
    /// The first coordinate.
    pub x: BigInt,
    /// The second coordinate.
    pub y: BigInt,
    /// The number of its convergent p/q: the corner is (q, p) or (−p, q). `None` for the corner
    /// (0, 1) when θ ≥ 1, which stands for 1/0.
    pub convergent: Option<usize>,
}

/// The first terms of a continued fraction, each exact or proven by interval arithmetic.
///
/// ```
/// use sailbasis::math::{Expansion, Slope};
/// let pi = Expansion::new(&Slope::PI, 4)?;
/// assert_eq!(pi.terms(), [3, 7, 15, 1].map(Into::into));
/// assert_eq!(pi.convergents()[3].p, 355.into());
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expansion {
    /// Up to [`SPARE_TERMS`] more than are shown.
    terms: Vec<BigInt>,
    convergents: Vec<Convergent>,
    shown: usize,
    period: Option<Period>,
}

/// A convergent this much later stands in for θ in an error, which is then right to 9 digits.
const SPARE_TERMS: usize = 24;

impl Expansion {
    /// The most terms that can be asked for.
    pub const MAX_TERMS: usize = 1000;

    /// The first `count` terms of θ, or all if θ is a rational with fewer.
    ///
    /// # Errors
    /// Unless `count` is from 1 to [`Expansion::MAX_TERMS`].
    pub fn new(slope: &Slope, count: usize) -> Result<Self, Error> {
        Error::check("the number of terms", count as u64, Self::MAX_TERMS as u64)?;
        let wanted = count + SPARE_TERMS;
        let mut period = None;
        let terms = match &slope.0 {
            Number::Surd(Surd { a, c, d: 0, .. }) => {
                rational_terms(a.clone(), c.clone()).take(wanted).collect()
            }
            Number::Surd(surd) => surd_terms(surd, wanted, &mut period),
            Number::E => proven_terms(enclose_e, wanted),
            Number::Pi => proven_terms(enclose_pi, wanted),
        };
        let mut older = Convergent { p: BigInt::ZERO, q: BigInt::one() };
        let mut old = Convergent { p: BigInt::one(), q: BigInt::ZERO };
        let convergents = terms.iter().map(|term| {
            let new = Convergent { p: term * &old.p + &older.p, q: term * &old.q + &older.q };
            older = std::mem::replace(&mut old, new.clone());
            new
        });
        Ok(Self {
            convergents: convergents.collect(),
            shown: count.min(terms.len()),
            terms,
            period,
        })
    }

    /// The terms a₀, a₁, …
    pub fn terms(&self) -> &[BigInt] {
        &self.terms[..self.shown]
    }

    /// The convergents. Even-numbered ones lie below θ, and odd-numbered ones above.
    pub fn convergents(&self) -> &[Convergent] {
        &self.convergents[..self.shown]
    }

    /// Whether the last convergent is θ itself.
    pub fn is_complete(&self) -> bool {
        self.shown == self.terms.len()
    }

    /// The period of a quadratic surd, if it closes within [`Expansion::MAX_TERMS`] terms.
    pub const fn period(&self) -> Option<Period> {
        self.period
    }

    /// A fraction within a billionth of the error θ − p/q of convergent `k`; not in lowest terms.
    pub(crate) fn error(&self, k: usize) -> Convergent {
        let (near, theta) = (&self.convergents[k], self.close_to_theta(k));
        Convergent { p: &theta.p * &near.q - &near.p * &theta.q, q: &theta.q * &near.q }
    }

    /// A convergent far better than number `k`.
    pub(crate) fn close_to_theta(&self, k: usize) -> &Convergent {
        &self.convergents[(k + SPARE_TERMS).min(self.convergents.len() - 1)]
    }

    /// The corners of the hull of the points of ℤ² between the rays (1, θ) and (−θ, 1), from the
    /// first ray to the second, as far as the convergents go.
    pub fn corners(&self) -> Vec<SlopeCorner> {
        let last = self.is_complete().then_some(self.shown - 1);
        // θ itself lies on both rays.
        let side =
            |parity: usize| (0..self.shown).filter(move |&k| k % 2 == parity || Some(k) == last);
        let corner =
            |k: usize, x: BigInt, y: &BigInt| SlopeCorner { x, y: y.clone(), convergent: Some(k) };
        let at = &self.convergents;
        let mut corners: Vec<_> =
            side(1).rev().map(|k| corner(k, at[k].q.clone(), &at[k].p)).collect();
        // (0, 1) is the convergent 0/1 when θ < 1, and lies inside the only edge when θ = 1.
        let theta_is_one = self.terms.len() == 1 && self.terms[0].is_one();
        if !self.terms[0].is_zero() && !theta_is_one {
            corners.push(SlopeCorner { x: BigInt::ZERO, y: BigInt::one(), convergent: None });
        }
        corners.extend(side(0).map(|k| corner(k, -&at[k].p, &at[k].q)));
        corners
    }
}

fn rational_terms(mut p: BigInt, mut q: BigInt) -> impl Iterator<Item = BigInt> {
    std::iter::from_fn(move || {
        let (term, rest) = (!q.is_zero()).then(|| p.div_mod_floor(&q))?;
        p = std::mem::replace(&mut q, rest);
        Some(term)
    })
}

/// Lagrange's algorithm on (P + √D)/Q with Q dividing D − P².
///
/// Invariant: that number is the tail of θ after the terms so far. So the terms repeat as soon as a
/// pair (P, Q) does.
fn surd_terms(surd: &Surd, wanted: usize, period: &mut Option<Period>) -> Vec<BigInt> {
    let scale = &surd.c * surd.b.signum();
    let (mut p, mut q) = (&surd.a * &scale, &surd.c * &scale);
    let radicand = (&surd.b * &surd.c).pow(2) * surd.d;
    let root = radicand.sqrt();
    let mut seen = HashMap::new();
    let mut terms = Vec::new();
    for k in 0..wanted.max(Expansion::MAX_TERMS + 1) {
        if period.is_none() && k <= Expansion::MAX_TERMS {
            let earlier = seen.insert((p.clone(), q.clone()), k);
            *period = earlier.map(|start| Period { start, length: k - start });
        }
        if period.is_some() && k >= wanted {
            break;
        }
        // √D is irrational, so it lies strictly between root and root + 1.
        let term = (&p + &root + u8::from(q.is_negative())).div_floor(&q);
        p = &term * &q - p;
        q = (&radicand - &p * &p) / q;
        terms.push(term);
    }
    terms.truncate(wanted);
    terms
}

/// A number times a scale lies within `radius` of `centre`.
struct Enclosure {
    centre: BigInt,
    radius: u64,
}

/// The terms on which both ends of an enclosure agree, at rising precision until there are enough.
fn proven_terms(enclose: fn(&BigInt) -> Enclosure, wanted: usize) -> Vec<BigInt> {
    let mut bits = 64 + 4 * wanted;
    loop {
        let scale = BigInt::one() << bits;
        let Enclosure { centre, radius } = enclose(&scale);
        let low = rational_terms(&centre - radius, scale.clone());
        let high = rational_terms(centre + radius, scale);
        let agreed = low.zip(high).map_while(|(low, high)| (low == high).then_some(low));
        let terms: Vec<_> = agreed.take(wanted).collect();
        if terms.len() == wanted {
            return terms;
        }
        bits *= 2;
    }
}

/// e = Σ 1/k!. Each term is rounded down by less than 1, and the tail is less than 2.
fn enclose_e(scale: &BigInt) -> Enclosure {
    let (mut term, mut centre, mut k) = (scale.clone(), BigInt::ZERO, 0);
    while !term.is_zero() {
        centre += &term;
        k += 1;
        term /= k;
    }
    Enclosure { centre, radius: k + 2 }
}

/// Machin's π = 16·arctan(1/5) − 4·arctan(1/239). Each term and each tail is off by less than 1.
fn enclose_pi(scale: &BigInt) -> Enclosure {
    let mut sum = Enclosure { centre: BigInt::ZERO, radius: 2 };
    for (weight, x) in [(16, 5), (-4, 239)] {
        let (mut power, mut k): (BigInt, u32) = (scale * weight / x, 1);
        while !power.is_zero() {
            sum.centre += &power / k;
            sum.radius += 1;
            power /= -x * x;
            k += 2;
        }
    }
    sum
}
