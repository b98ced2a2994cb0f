//! The operations of an expression, within the limits that keep any text quick.

use num_bigint::BigInt;
use num_traits::Signed;

use super::{Domain, Expression, Parsed, Parser};
use crate::{
    math::{Error, interval::MAX_BITS, real::Real, surd::Surd},
    notation::ParseError,
};

/// The digits of the values of all steps together.
const MAX_WORK: u64 = 100_000;
/// The steps whose value is not worked out exactly. Each is done again at every precision.
const MAX_INEXACT_STEPS: usize = 200;
pub(super) const MAX_DEGREE: u32 = 1000;

type Value = Result<Real, ParseError>;

impl Parser<'_> {
    pub(super) fn too_large(&self, at: &str) -> ParseError {
        match self.domain {
            Domain::Real | Domain::Large => self.input.error(at, Error::NumberTooLarge),
            Domain::Whole | Domain::Gaussian => self
                .input
                .error(at, format!("{}, and far past the limit of 10^18", Error::NumberTooLarge)),
        }
    }

    /// Admits the value of a step, unless it is too large or one too many.
    pub(super) fn admit(&mut self, at: &str, value: Real) -> Value {
        let bits = value.bits();
        let work = &self.input.work;
        self.inexact_steps += usize::from(bits.is_none());
        work.set(work.get() + bits.unwrap_or(0));
        // A bit is 0.30103 digits.
        let limit = if bits.is_some_and(|bits| bits > MAX_BITS) {
            return Err(self.too_large(at));
        } else if work.get() * 30_103 > MAX_WORK * 100_000 {
            format!("{MAX_WORK} digits in all its steps together")
        } else if self.inexact_steps > MAX_INEXACT_STEPS {
            format!("{MAX_INEXACT_STEPS} steps that are not exact")
        } else {
            return Ok(value);
        };
        Err(self
            .input
            .error(at, format!("the expression is past the limit of {limit}; simplify it")))
    }

    pub(super) fn added(&mut self, at: &str, one: Expression, other: Expression) -> Parsed {
        let value = self.admit(at, one.value.sum(other.value))?;
        Ok(Expression { value, formula: one.formula.plus(other.formula) })
    }

    pub(super) fn difference(&mut self, at: &str, one: Expression, other: Expression) -> Parsed {
        let value = self.admit(at, one.value.sum(other.value.negated()))?;
        Ok(Expression { value, formula: one.formula.minus(other.formula) })
    }

    pub(super) fn multiplied(&mut self, at: &str, one: Expression, other: Expression) -> Parsed {
        let value = self.admit(at, one.value.product(other.value))?;
        Ok(Expression { value, formula: one.formula.times(other.formula) })
    }

    fn inverse(&self, at: &str, value: Real) -> Value {
        value.inverse().ok_or_else(|| self.input.error(at, "division by zero"))
    }

    pub(super) fn quotient(&mut self, at: &str, top: Expression, bottom: Expression) -> Parsed {
        let value = top.value.product(self.inverse(at, bottom.value)?);
        Ok(Expression { value: self.admit(at, value)?, formula: top.formula.over(bottom.formula) })
    }

    pub(super) fn factorial(&mut self, at: &str, of: Expression) -> Parsed {
        let whole = of.value.whole().filter(|whole| !whole.is_negative());
        let whole =
            whole.ok_or_else(|| self.input.error(at, "a factorial needs an integer ≥ 0"))?;
        // 2000! is past every limit already.
        let last = u16::try_from(whole)
            .ok()
            .filter(|&last| last < 2000)
            .ok_or_else(|| self.too_large(at))?;
        let value = Real::integer((1..=last).map(BigInt::from).product::<BigInt>());
        Ok(Expression { value: self.admit(at, value)?, formula: of.formula.factorial() })
    }

    pub(super) fn raised_to(&mut self, at: &str, base: Expression, exponent: Expression) -> Parsed {
        let value = match exponent.value.rational() {
            Some(Surd { a, c, .. }) if let Ok(degree @ ..=MAX_DEGREE) = u32::try_from(c) => {
                let root =
                    if degree == 1 { base.value } else { self.real_root(at, base.value, degree)? };
                self.whole_power(at, root, a)?
            }
            _ => {
                let logarithm = self.real_ln(at, base.value)?;
                self.admit(at, logarithm.product(exponent.value).exp())?
            }
        };
        Ok(Expression { value, formula: base.formula.power(exponent.formula.text) })
    }

    pub(super) fn whole_power(&mut self, at: &str, mut base: Real, exponent: &BigInt) -> Value {
        if exponent.is_negative() {
            base = self.inverse(at, base)?;
        }
        let mut value = Real::integer(1);
        for bit in (0..exponent.bits()).rev() {
            value = value.clone().product(value);
            if exponent.magnitude().bit(bit) {
                value = value.product(base.clone());
            }
            if value.bits().is_none() {
                let exponent =
                    u32::try_from(exponent.magnitude()).map_err(|_| self.too_large(at))?;
                return self.admit(at, Real::Power(Box::new(base), exponent));
            }
            value = self.admit(at, value)?;
        }
        Ok(value)
    }

    fn real_root(&mut self, at: &str, value: Real, degree: u32) -> Value {
        let root = value.root(degree).ok_or_else(|| self.not_real(at))?;
        self.admit(at, root)
    }

    pub(super) fn root(&mut self, at: &str, of: Expression, degree: u32) -> Parsed {
        Ok(Expression {
            value: self.real_root(at, of.value, degree)?,
            formula: of.formula.root(degree),
        })
    }

    fn not_real(&self, at: &str) -> ParseError {
        match self.domain {
            Domain::Real => self.input.error(at, Error::NotReal),
            _ => self.input.error(at, "a logarithm or an even root needs a positive number"),
        }
    }

    fn real_ln(&mut self, at: &str, value: Real) -> Value {
        let logarithm = value.ln().ok_or_else(|| self.not_real(at))?;
        self.admit(at, logarithm)
    }

    pub(super) fn logarithm(
        &mut self,
        at: &str,
        of: Expression,
        base: Option<Expression>,
    ) -> Parsed {
        let natural = Expression { value: self.real_ln(at, of.value)?, formula: of.formula.ln() };
        let Some(base) = base else { return Ok(natural) };
        let divisor = self.logarithm(at, base, None)?;
        self.quotient(at, natural, divisor)
    }
}
