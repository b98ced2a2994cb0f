//! Continued fractions, and the sail of a slope (§4).

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::{Error, Period, Progress, Slope, quadratic, real::Real, terms::Terms};

/// A fraction p/q in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Convergent {
    /// The numerator.
    pub p: BigInt,
    /// The denominator.
    pub q: BigInt,
}

impl Convergent {
    /// As a point (q, p), moved by so many steps.
    pub(super) fn stepped(&self, count: &BigInt, step: &Self) -> Self {
        Self { p: count * &step.p + &self.p, q: count * &step.q + &self.q }
    }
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
    /// (0, 1) when θ ≥ 1, which stands for 1/0, and for every corner when θ < 0.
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
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Expansion {
    /// Up to [`SPARE_TERMS`] more than are shown.
    terms: Vec<BigInt>,
    convergents: Vec<Convergent>,
    shown: usize,
    is_complete: bool,
    is_unsettled: bool,
    /// For θ < 0, the expansion of −θ, whose sail is the mirror image.
    mirror: Option<Box<Self>>,
    is_periodic: bool,
    period: Option<Period>,
}

/// The fields of an [`Expansion`], as they arrive.
#[derive(Deserialize)]
struct Unchecked {
    terms: Vec<BigInt>,
    convergents: Vec<Convergent>,
    shown: usize,
    is_complete: bool,
    is_unsettled: bool,
    mirror: Option<Box<Expansion>>,
    is_periodic: bool,
    period: Option<Period>,
}

impl TryFrom<Unchecked> for Expansion {
    type Error = &'static str;

    fn try_from(fields: Unchecked) -> Result<Self, Self::Error> {
        let Unchecked {
            terms,
            convergents,
            shown,
            is_complete,
            is_unsettled,
            mirror,
            is_periodic,
            period,
        } = fields;
        if !(1..=terms.len()).contains(&shown) || terms.len() > Self::MAX_TERMS + SPARE_TERMS {
            return Err("the number of terms is out of range");
        }
        if !terms[1..].iter().all(BigInt::is_positive) || convergents != convergents_of(&terms) {
            return Err("the terms and convergents are not those of a continued fraction");
        }
        let is_mirrored = mirror.as_ref().map(|mirror| mirror.mirror.is_none());
        if is_mirrored != terms[0].is_negative().then_some(true) {
            return Err("only a negative number has a mirror image, and that is positive");
        }
        if period.is_some_and(|Period { start, length }| {
            !is_periodic || length == 0 || start.checked_add(length).is_none()
        }) {
            return Err("the period is out of range");
        }
        Ok(Self {
            terms,
            convergents,
            shown,
            is_complete,
            is_unsettled,
            mirror,
            is_periodic,
            period,
        })
    }
}

fn convergents_of(terms: &[BigInt]) -> Vec<Convergent> {
    let mut older = Convergent { p: BigInt::ZERO, q: BigInt::one() };
    let mut old = Convergent { p: BigInt::one(), q: BigInt::ZERO };
    let next = |term: &BigInt| {
        let new = older.stepped(term, &old);
        older = std::mem::replace(&mut old, new.clone());
        new
    };
    terms.iter().map(next).collect()
}

/// A convergent this much later stands in for θ in an error, which is then right to 9 digits.
const SPARE_TERMS: usize = 24;

impl Expansion {
    /// The most terms that can be asked for.
    pub const MAX_TERMS: usize = 1000;
    /// The longest period that is found.
    pub const MAX_PERIOD: usize = quadratic::MAX_PERIOD;

    /// The first `count` terms of θ, or all if θ is a rational with fewer.
    ///
    /// # Errors
    /// Unless `count` is from 1 to [`Expansion::MAX_TERMS`], or if not even the first term can be proven.
    pub fn new(slope: &Slope, count: usize) -> Result<Self, Error> {
        Self::watched(slope, count, &Progress::default())
    }

    pub(crate) fn check_terms(count: usize) -> Result<(), Error> {
        Error::check("the number of terms", count as u64, Self::MAX_TERMS as u64)
    }

    /// [`Self::new`], for a search that can be cancelled.
    pub(crate) fn watched(slope: &Slope, count: usize, progress: &Progress) -> Result<Self, Error> {
        Self::check_terms(count)?;
        let expansion = Self::without_period(&slope.value, count, progress)?;
        let tail = slope.tail();
        let is_periodic = tail.is_some();
        let period = tail.map(|tail| tail.period(progress)).transpose()?.flatten();
        Ok(Self { is_periodic, period, ..expansion })
    }

    pub(super) fn without_period(
        value: &Real,
        count: usize,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let Terms { values: terms, proven, is_all } =
            Terms::of(value, count + SPARE_TERMS, progress)?;
        let mirror = terms[0]
            .is_negative()
            .then(|| Self::without_period(&value.clone().negated(), count, progress));
        Ok(Self {
            convergents: convergents_of(&terms),
            shown: count.min(proven),
            is_complete: is_all && count >= proven,
            is_unsettled: !is_all && count > proven,
            mirror: mirror.transpose()?.map(Box::new),
            terms,
            is_periodic: false,
            period: None,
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
    pub const fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Whether there are fewer terms than were asked for, because no precision settles the next.
    pub const fn is_unsettled(&self) -> bool {
        self.is_unsettled
    }

    /// The expansion of |θ|.
    pub(crate) fn of_size(&self) -> &Self {
        self.mirror.as_deref().unwrap_or(self)
    }

    /// Whether θ is a quadratic surd, so that its terms repeat. It is false too for a surd that is
    /// not worked out exactly, such as `exp(ln(2)/2)`.
    pub const fn is_periodic(&self) -> bool {
        self.is_periodic
    }

    /// The period of a quadratic surd, unless it is longer than [`Expansion::MAX_PERIOD`].
    pub const fn period(&self) -> Option<Period> {
        self.period
    }

    /// A fraction within a billionth of the error θ − p/q of convergent `k`; not in lowest terms.
    pub(crate) fn error(&self, k: usize) -> Convergent {
        let near = &self.convergents[k];
        let theta = self.close_to_theta(k);
        Convergent { p: &theta.p * &near.q - &near.p * &theta.q, q: &theta.q * &near.q }
    }

    /// A convergent far better than number `k`.
    pub(crate) fn close_to_theta(&self, k: usize) -> &Convergent {
        &self.convergents[(k + SPARE_TERMS).min(self.convergents.len() - 1)]
    }

    /// The corners of the hull of the points of ℤ² between the rays (1, θ) and (−θ, 1), from the
    /// first ray to the second, as far as the convergents go.
    pub fn corners(&self) -> Vec<SlopeCorner> {
        if let Some(mirror) = &self.mirror {
            // Swapping x and y turns the cone of −θ into that of θ.
            let swapped =
                |corner: SlopeCorner| SlopeCorner { x: corner.y, y: corner.x, convergent: None };
            return mirror.corners().into_iter().rev().map(swapped).collect();
        }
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
