//! Real numbers as expressions. Rationals and quadratic surds are worked out; the rest is enclosed.

use astro_float_num::Consts;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::math::{
    interval::{EnclosureError, Interval},
    surd::Surd,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Real {
    Exact(Surd),
    E,
    Pi,
    Negated(Box<Self>),
    Inverse(Box<Self>),
    Sqrt(Box<Self>),
    Exp(Box<Self>),
    Ln(Box<Self>),
    /// By repeated squaring.
    Power(Box<Self>, u32),
    Sum(Box<[Self; 2]>),
    Product(Box<[Self; 2]>),
}

impl Real {
    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self::Exact(Surd::integer(value))
    }

    pub const fn exact(&self) -> Option<&Surd> {
        if let Self::Exact(surd) = self { Some(surd) } else { None }
    }

    fn is(&self, value: u8) -> bool {
        self.exact() == Some(&Surd::integer(value))
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Exact(surd) => Self::Exact(surd.negated()),
            other => Self::Negated(Box::new(other)),
        }
    }

    /// `None` for an exact 0.
    pub fn inverse(self) -> Option<Self> {
        match self {
            Self::Exact(surd) => surd.inverse().map(Self::Exact),
            other => Some(Self::Inverse(Box::new(other))),
        }
    }

    fn exactly(&self, other: &Self, operation: fn(&Surd, &Surd) -> Option<Surd>) -> Option<Self> {
        operation(self.exact()?, other.exact()?).map(Self::Exact)
    }

    pub fn sum(self, other: Self) -> Self {
        self.exactly(&other, Surd::sum).unwrap_or_else(|| Self::Sum(Box::new([self, other])))
    }

    pub fn product(self, other: Self) -> Self {
        let exact = self
            .exactly(&other, Surd::product)
            .or_else(|| self.exactly(&other, Surd::product_of_roots));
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
        if let Self::Exact(surd) = &self {
            if surd.clone().negated().is_positive_real() {
                return if degree.is_multiple_of(2) {
                    None
                } else {
                    self.negated().root(degree).map(Self::negated)
                };
            }
            let in_two_steps =
                || surd.rational_root(degree / 2).filter(|_| degree.is_multiple_of(2))?.sqrt();
            if let Some(root) = surd.rational_root(degree).or_else(in_two_steps) {
                return Some(Self::Exact(root));
            }
        }
        if degree == 2 {
            return Some(Self::Sqrt(Box::new(self)));
        }
        Some(self.ln()?.product(Self::integer(degree).inverse()?).exp())
    }

    /// An interval around it, with ends in units of 2^−bits.
    pub fn enclose(&self, bits: usize) -> Result<Interval, EnclosureError> {
        self.within(bits, &mut Consts::new().expect("there is memory for a few words"))
    }

    fn within(&self, bits: usize, constants: &mut Consts) -> Result<Interval, EnclosureError> {
        let mut of = |inner: &Self| inner.within(bits, constants);
        let interval = match self {
            Self::Exact(Surd { a, c, d: 0, .. }) => Interval::ratio(a, c, bits),
            Self::Exact(Surd { a, b, c, d }) => {
                let root = Interval::ratio(&(b * b * d), &(c * c), bits);
                let root = Interval {
                    low: (root.low << bits).sqrt(),
                    high: (root.high << bits).sqrt() + 1,
                    bits,
                };
                Interval::ratio(a, c, bits).sum(&if b.is_negative() {
                    root.negated()
                } else {
                    root
                })
            }
            Self::E => Interval::e(bits),
            Self::Pi => Interval::pi(bits),
            Self::Negated(inner) => of(inner)?.negated(),
            Self::Inverse(inner) => of(inner)?.inverse()?,
            Self::Sqrt(inner) => of(inner)?.sqrt()?,
            Self::Exp(inner) => of(inner)?.exp(constants)?,
            Self::Ln(inner) => of(inner)?.ln(constants)?,
            Self::Power(base, exponent) => {
                let (base, mut value) =
                    (of(base)?, Interval::ratio(&BigInt::one(), &BigInt::one(), bits));
                for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
                    value = value.product(&value).bounded()?;
                    if exponent >> bit & 1 == 1 {
                        value = value.product(&base);
                    }
                }
                value
            }
            Self::Sum(terms) => of(&terms[0])?.sum(&of(&terms[1])?),
            Self::Product(factors) => of(&factors[0])?.product(&of(&factors[1])?),
        };
        interval.bounded()
    }
}
