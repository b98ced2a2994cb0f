//! The fractions nearest to θ whose denominators are within a bound.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::{
    Convergent, Error, Expansion, Progress, Slope, real::Real, surd::Surd, terms::Terms,
};

/// The last points of Klein's two sails of θ with x up to a bound. They need not be corners.
///
/// ```
/// use sailbasis::math::{Neighbours, Slope};
/// let near = Neighbours::new(&Slope::PI, &100.into())?;
/// assert_eq!([near.below(), near.above(), near.closest()].map(ToString::to_string), ["311/99", "22/7", "311/99"]);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Neighbours {
    below: Convergent,
    above: Convergent,
    below_is_closest: bool,
    pub(crate) bound: BigInt,
    /// How many terms of θ decide them.
    pub(crate) terms: usize,
}

/// The last convergent within a bound.
struct Last {
    convergent: Convergent,
    before: Convergent,
    /// Its number, from 0.
    k: usize,
}

impl Last {
    /// `None` if the terms end before a denominator is past the bound.
    fn within(terms: &[BigInt], bound: &BigInt) -> Option<Self> {
        let mut before = Convergent { p: BigInt::one(), q: BigInt::zero() };
        let mut convergent = Convergent { p: terms.first()?.clone(), q: BigInt::one() };
        for (k, term) in terms[1..].iter().enumerate() {
            let next = before.stepped(term, &convergent);
            if next.q > *bound {
                return Some(Self { convergent, before, k });
            }
            before = std::mem::replace(&mut convergent, next);
        }
        None
    }

    fn of(value: &Real, bound: &BigInt, progress: &Progress) -> Result<Self, Error> {
        let mut wanted = 16;
        loop {
            let terms = Terms::of(value, wanted, progress)?;
            match Self::within(&terms.values[..terms.proven], bound) {
                Some(last) => return Ok(last),
                None if terms.proven < wanted => return Err(Error::NeighboursUnsettled),
                None if wanted == Expansion::MAX_TERMS => return Err(Error::DenominatorTooLarge),
                None => wanted = (4 * wanted).min(Expansion::MAX_TERMS),
            }
        }
    }
}

impl Neighbours {
    /// The nearest fractions with a denominator up to `bound`. If θ is one, all three are θ.
    ///
    /// # Errors
    /// If the bound is below 1, or is not passed by the first [`Expansion::MAX_TERMS`] convergents, or
    /// if no precision settles the answer.
    pub fn new(theta: &Slope, bound: &BigInt) -> Result<Self, Error> {
        Self::watched(theta, bound, &Progress::default())
    }

    pub(crate) fn watched(
        theta: &Slope,
        bound: &BigInt,
        progress: &Progress,
    ) -> Result<Self, Error> {
        if !bound.is_positive() {
            return Err(Error::DenominatorNotPositive);
        }
        if let Some(Surd { a, c, .. }) = theta.value.rational().filter(|ratio| ratio.c <= *bound) {
            let own = Convergent { p: a.clone(), q: c.clone() };
            let bound = bound.clone();
            let terms = Expansion::MAX_TERMS;
            return Ok(Self {
                below: own.clone(),
                above: own,
                below_is_closest: true,
                bound,
                terms,
            });
        }
        let Last { convergent, before, k } = Last::of(&theta.value, bound, progress)?;
        // On the other sail, the edge from the convergent before goes on as far as the bound lets it.
        let other = before.stepped(&(bound - &before.q).div_floor(&convergent.q), &convergent);
        let [below, above] =
            if k.is_multiple_of(2) { [convergent, other] } else { [other, convergent] };
        let middle =
            Surd::ratio(&below.p * &above.q + &above.p * &below.q, 2 * &below.q * &above.q);
        let excess = theta
            .value
            .clone()
            .sum(Real::Exact(middle.ok_or(Error::DenominatorNotPositive)?.negated()));
        let below_is_closest = if excess == Real::integer(0) {
            below.q <= above.q
        } else {
            let floor = Terms::of(&excess, 1, progress);
            floor
                .map_err(|error| {
                    if error == Error::Unsettled { Error::NeighboursUnsettled } else { error }
                })?
                .values[0]
                .is_negative()
        };
        Ok(Self { below, above, below_is_closest, bound: bound.clone(), terms: k + 2 })
    }

    /// The largest such fraction that is at most θ.
    pub const fn below(&self) -> &Convergent {
        &self.below
    }

    /// The least such fraction that is at least θ.
    pub const fn above(&self) -> &Convergent {
        &self.above
    }

    /// The nearer of the two. In a tie it is the one with the smaller denominator, or else the lower.
    pub const fn closest(&self) -> &Convergent {
        if self.below_is_closest { &self.below } else { &self.above }
    }
}
