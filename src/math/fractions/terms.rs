//! The terms of a continued fraction: exact for rationals and surds, and else proven by an interval.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::math::{
    Decimal, Error, Progress, Slope,
    interval::{EnclosureError, Interval},
    quadratic::Tail,
    real::Real,
    surd::Surd,
};

/// The most bits after the point that are tried.
pub const MAX_PRECISION: usize = 1 << 15;

pub struct Terms {
    /// After the `proven` ones come those of a number very near θ.
    pub values: Vec<BigInt>,
    pub proven: usize,
    /// Whether θ is a rational that has no more terms.
    pub is_all: bool,
}

impl Terms {
    /// `wanted` terms, unless θ has fewer or no precision settles them.
    pub fn of(value: &Real, wanted: usize, progress: &Progress) -> Result<Self, Error> {
        let values: Vec<BigInt> = match value {
            _ if let Some(Surd { a, c, .. }) = value.rational() => {
                rational_terms(a.clone(), c.clone()).take(wanted).collect()
            }
            Real::Exact(surd) => {
                let mut tail = Tail::from(surd);
                (0..wanted).map(|_| tail.term()).collect()
            }
            _ => return proven_terms(value, wanted, progress),
        };
        Ok(Self { proven: values.len(), is_all: values.len() < wanted, values })
    }
}

/// The terms that all numbers from `low` to `high` over `scale` share. Those with given first terms
/// form an interval, so it is enough that the two ends agree.
fn shared_terms(low: BigInt, high: BigInt, scale: BigInt) -> impl Iterator<Item = BigInt> {
    let ends = rational_terms(low, scale.clone()).zip(rational_terms(high, scale));
    ends.map_while(|(low, high)| (low == high).then_some(low))
}

fn proven_terms(value: &Real, wanted: usize, progress: &Progress) -> Result<Terms, Error> {
    let mut bits = (64 + 4 * wanted).min(MAX_PRECISION);
    progress.start(2 * MAX_PRECISION as u64);
    loop {
        match value.enclose(bits) {
            Ok(Interval { low, high, .. }) => {
                let proven = shared_terms(low.clone(), high.clone(), Interval::one(bits))
                    .take(wanted)
                    .count();
                if proven == wanted || (proven > 0 && bits == MAX_PRECISION) {
                    let values =
                        rational_terms(low + high, Interval::one(bits + 1)).take(wanted).collect();
                    return Ok(Terms { values, proven, is_all: false });
                }
            }
            Err(EnclosureError::TooCoarse) => {}
            Err(EnclosureError::NotReal) => return Err(Error::NotReal),
            Err(EnclosureError::TooLarge) => return Err(Error::NumberTooLarge),
        }
        if bits == MAX_PRECISION {
            return Err(Error::Unsettled);
        }
        progress.advance(bits as u64)?;
        bits = (2 * bits).min(MAX_PRECISION);
    }
}

impl Slope {
    /// `None` unless it is a quadratic surd.
    pub(crate) fn tail(&self) -> Option<Tail<BigInt>> {
        self.value.exact().filter(|surd| !surd.is_rational()).map(Tail::from)
    }

    /// For a decimal, how many terms every number that it may stand for has too.
    pub(crate) fn settled_terms(&self) -> Option<usize> {
        let Surd { a, c, .. } = self.value.exact()?;
        let Decimal { places, is_cut } = self.decimal?;
        // In units of half the last place.
        let scale = 2 * BigInt::from(10).pow(places);
        let middle: BigInt = a * &scale / c;
        let outwards = if a.is_negative() { -1 } else { 1 };
        let far = &middle + outwards * (1 + i32::from(is_cut));
        Some(shared_terms(middle - outwards, far, scale).count())
    }
}

fn rational_terms(mut p: BigInt, mut q: BigInt) -> impl Iterator<Item = BigInt> {
    std::iter::from_fn(move || {
        let (term, rest) = (!q.is_zero()).then(|| p.div_mod_floor(&q))?;
        p = std::mem::replace(&mut q, rest);
        Some(term)
    })
}
