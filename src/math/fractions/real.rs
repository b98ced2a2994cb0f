//! Real numbers as expressions. Rationals and their square roots are worked out; the rest is enclosed.

use std::cell::OnceCell;

use astro_float_num::Consts;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use serde::{Deserialize, Serialize};

use crate::math::{
    interval::{EnclosureError, Interval},
    root_sum::RootSum,
    surd::Surd,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Real {
    Exact(Surd),
    /// Exact too, but with two roots or more, so that its terms need an interval.
    Roots(RootSum),
    E,
    Pi,
    Negated(Box<Self>),
    Inverse(Box<Self>),
    /// The real root of a degree of at least 2.
    Root(Box<Self>, u32),
    Exp(Box<Self>),
    Ln(Box<Self>),
    /// By repeated squaring.
    Power(Box<Self>, u32),
    Sum(Box<[Self; 2]>),
    Product(Box<[Self; 2]>),
}

impl From<RootSum> for Real {
    fn from(sum: RootSum) -> Self {
        sum.as_surd().map_or(Self::Roots(sum), Self::Exact)
    }
}

impl Real {
    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self::Exact(Surd::integer(value))
    }

    pub const fn exact(&self) -> Option<&Surd> {
        if let Self::Exact(surd) = self { Some(surd) } else { None }
    }

    pub fn rational(&self) -> Option<&Surd> {
        self.exact().filter(|surd| surd.is_rational())
    }

    pub fn whole(&self) -> Option<&BigInt> {
        self.exact()?.as_integer()
    }

    fn as_root_sum(&self) -> Option<RootSum> {
        match self {
            Self::Exact(surd) => Some(surd.into()),
            Self::Roots(sum) => Some(sum.clone()),
            _ => None,
        }
    }

    /// The size of a value that is worked out.
    pub fn bits(&self) -> Option<u64> {
        match self {
            Self::Exact(surd) => Some(surd.bits()),
            Self::Roots(sum) => Some(sum.bits()),
            _ => None,
        }
    }

    fn is(&self, value: u8) -> bool {
        self.exact() == Some(&Surd::integer(value))
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Exact(surd) => Self::Exact(surd.negated()),
            Self::Roots(sum) => Self::Roots(sum.negated()),
            other => Self::Negated(Box::new(other)),
        }
    }

    /// `None` for an exact 0.
    pub fn inverse(self) -> Option<Self> {
        match self {
            Self::Exact(surd) => surd.inverse().map(Self::Exact),
            Self::Roots(sum) if let Some(inverse) = sum.inverse() => Some(inverse.into()),
            other => Some(Self::Inverse(Box::new(other))),
        }
    }

    fn exactly(
        &self,
        other: &Self,
        in_one_field: fn(&Surd, &Surd) -> Option<Surd>,
        across_fields: fn(&RootSum, &RootSum) -> Option<RootSum>,
    ) -> Option<Self> {
        let simply = self.exact().zip(other.exact()).and_then(|(x, y)| in_one_field(x, y));
        simply
            .map(Self::Exact)
            .or_else(|| across_fields(&self.as_root_sum()?, &other.as_root_sum()?).map(Self::from))
    }

    pub fn sum(self, other: Self) -> Self {
        let exact = self.exactly(&other, Surd::sum, RootSum::sum);
        exact.unwrap_or_else(|| Self::Sum(Box::new([self, other])))
    }

    pub fn product(self, other: Self) -> Self {
        let exact = self.exactly(&other, Surd::product, RootSum::product);
        exact.unwrap_or_else(|| Self::Product(Box::new([self, other])))
    }

    pub fn exp(self) -> Self {
        if self.is(0) {
            Self::integer(1)
        } else if self.is(1) {
            Self::E
        } else {
            Self::Exp(Box::new(self))
        }
    }

    /// `None` for an exact number that is not positive.
    pub fn ln(self) -> Option<Self> {
        match self {
            Self::E => Some(Self::integer(1)),
            Self::Exact(surd) if !surd.is_positive_real() => None,
            _ if self.is(1) => Some(Self::integer(0)),
            other => Some(Self::Ln(Box::new(other))),
        }
    }

    /// The real root of a degree of at least 2. `None` for an even root of a negative exact number.
    pub fn root(self, degree: u32) -> Option<Self> {
        let Self::Exact(surd) = &self else { return Some(Self::Root(Box::new(self), degree)) };
        let is_even = degree.is_multiple_of(2);
        if surd.clone().negated().is_positive_real() {
            return (!is_even).then(|| self.negated().root(degree))?.map(Self::negated);
        }
        let in_two_steps = || surd.rational_root(degree / 2).filter(|_| is_even)?.sqrt();
        let denested = || {
            let [larger, smaller] = (degree == 2).then(|| surd.denested_sqrt())??;
            Some(Self::Exact(larger).sum(Self::Exact(smaller)))
        };
        let exact = surd.rational_root(degree).or_else(in_two_steps).map(Self::Exact);
        Some(exact.or_else(denested).unwrap_or_else(|| Self::Root(Box::new(self), degree)))
    }

    /// An interval around it, with ends in units of 2^−bits.
    pub fn enclose(&self, bits: usize) -> Result<Interval, EnclosureError> {
        let constants = Consts::new().expect("there is memory for a few words");
        Precision { bits, constants, e: OnceCell::new(), pi: OnceCell::new() }.enclose(self)
    }
}

/// One precision, with the constants that are known to it.
struct Precision {
    bits: usize,
    constants: Consts,
    e: OnceCell<Interval>,
    pi: OnceCell<Interval>,
}

impl Precision {
    fn surd(&self, surd: &Surd) -> Interval {
        let Surd { a, b, c, d } = surd;
        let bits = self.bits;
        let rational = Interval::ratio(a, c, bits);
        if surd.is_rational() {
            return rational;
        }
        let square = Interval::ratio(&(b * b * d), &(c * c), bits);
        let root = Interval {
            low: (square.low << bits).sqrt(),
            high: (square.high << bits).sqrt() + 1,
            bits,
        };
        rational.sum(&if b.is_negative() { root.negated() } else { root })
    }

    fn root(&mut self, value: Interval, degree: u32) -> Result<Interval, EnclosureError> {
        if degree == 2 {
            return value.sqrt();
        }
        if value.high.is_negative() && !degree.is_multiple_of(2) {
            return self.root(value.negated(), degree).map(Interval::negated);
        }
        let share = Interval::ratio(&BigInt::one(), &degree.into(), self.bits);
        value.ln(&mut self.constants)?.product(&share).exp(&mut self.constants)
    }

    fn power(&self, base: &Interval, exponent: u32) -> Result<Interval, EnclosureError> {
        let mut value = self.surd(&Surd::integer(1));
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            value = value.product(&value).bounded()?;
            if exponent >> bit & 1 == 1 {
                value = value.product(base);
            }
        }
        Ok(value)
    }

    fn enclose(&mut self, value: &Real) -> Result<Interval, EnclosureError> {
        let interval = match value {
            Real::Exact(surd) => self.surd(surd),
            Real::Roots(sum) => sum
                .terms()
                .fold(self.surd(&Surd::integer(0)), |sum, term| sum.sum(&self.surd(&term))),
            Real::E => self.e.get_or_init(|| Interval::e(self.bits)).clone(),
            Real::Pi => self.pi.get_or_init(|| Interval::pi(self.bits)).clone(),
            Real::Negated(inner) => self.enclose(inner)?.negated(),
            Real::Inverse(inner) => self.enclose(inner)?.inverse()?,
            Real::Root(inner, degree) => {
                self.enclose(inner).and_then(|inner| self.root(inner, *degree))?
            }
            Real::Exp(inner) => self.enclose(inner)?.exp(&mut self.constants)?,
            Real::Ln(inner) => self.enclose(inner)?.ln(&mut self.constants)?,
            Real::Power(base, exponent) => {
                self.enclose(base).and_then(|base| self.power(&base, *exponent))?
            }
            Real::Sum(terms) => self.enclose(&terms[0])?.sum(&self.enclose(&terms[1])?),
            Real::Product(factors) => {
                self.enclose(&factors[0])?.product(&self.enclose(&factors[1])?)
            }
        };
        interval.bounded()
    }
}
