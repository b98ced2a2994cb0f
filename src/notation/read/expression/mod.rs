//! The one grammar behind every number: sums, products and powers, evaluated exactly.

mod literal;
mod names;

use num_bigint::BigInt;

use super::input::{Input, MAX_DEPTH, ParseError, quoted};
use crate::{
    math::{interval::MAX_BITS, real::Real, surd::Surd},
    notation::SUPERSCRIPTS,
};

/// What kind of number is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Domain {
    /// `1.000` is in doubt, and there are no names.
    Whole,
    /// `1.414` is a decimal, `1,414` is in doubt, and functions and constants are known.
    Real,
    /// Like `Whole`, with `i`.
    Gaussian,
}

/// The sizes of all values together, so that no text takes long.
const MAX_WORK: u64 = 1 << 18;
/// The work that factoring under a root stands for.
const ROOT_WORK: u64 = MAX_WORK / 64;
/// The work that a step stands for whose result is not exact.
const INEXACT_WORK: u64 = MAX_WORK / 64;

pub(super) const THIN_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'];
pub(super) const MINUS: [char; 3] = ['-', '−', '–'];

/// Evaluates `text`, a slice of `source`.
pub(super) fn evaluate(input: Input, text: &str, domain: Domain) -> Result<Surd, ParseError> {
    match evaluate_real(input, text, domain)? {
        Real::Exact(surd) => Ok(surd),
        _ => Err(input.error(text, format!("{} is not a whole number", quoted(text)))),
    }
}

/// The same for a value that may not be exact.
pub(super) fn evaluate_real(input: Input, text: &str, domain: Domain) -> Value {
    let mut parser = Parser { input, rest: text, domain, depth: 0, work: 0 };
    let value = parser.sum()?;
    parser.at_end().map(|()| value)
}

/// Whether `text` begins with exactly three digits.
pub(super) fn starts_with_group(text: &str) -> bool {
    text.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}

struct Parser<'a> {
    input: Input<'a>,
    rest: &'a str,
    domain: Domain,
    depth: usize,
    work: u64,
}

type Value = Result<Real, ParseError>;

impl<'a> Parser<'a> {
    /// Takes one of `words`, after any space.
    fn take(&mut self, words: &[&str]) -> bool {
        let rest = self.rest.trim_start();
        let found = words.iter().find_map(|word| rest.strip_prefix(word));
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn at_end(&self) -> Result<(), ParseError> {
        match self.rest.trim_start() {
            "" => Ok(()),
            rest => {
                Err(self.input.error(rest, format!("unexpected {} after the number", quoted(rest))))
            }
        }
    }

    fn take_minus(&mut self) -> bool {
        let found = self.rest.trim_start().strip_prefix(MINUS);
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn too_large(&self, at: &str) -> ParseError {
        self.input.error(
            at,
            match self.domain {
                Domain::Real => "the number is past the limit of about 4,900 digits",
                Domain::Whole | Domain::Gaussian => "the number is far past the limit of 10^18",
            },
        )
    }

    /// Admits the result of an operation, unless it is too large or one too many.
    fn admit(&mut self, at: &str, value: Real) -> Value {
        let bits = value.bits();
        self.work += bits.unwrap_or(INEXACT_WORK);
        if bits.is_some_and(|bits| bits > MAX_BITS) {
            Err(self.too_large(at))
        } else if self.work > MAX_WORK {
            Err(self.input.error(at, "the expression is too long to work out; simplify it"))
        } else {
            Ok(value)
        }
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Value) -> Value {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.input.error(self.rest, "the nesting is past the limit of 32 levels"));
        }
        let value = parse(self);
        self.depth -= 1;
        value
    }

    fn sum(&mut self) -> Value {
        let mut value = self.product()?;
        loop {
            let at = self.rest;
            let term = if self.take(&["+"]) {
                self.product()?
            } else if self.take_minus() {
                self.product()?.negated()
            } else {
                return Ok(value);
            };
            value = self.admit(at, value.sum(term))?;
        }
    }

    fn product(&mut self) -> Value {
        let mut value = self.signed()?;
        let mut divided = false;
        loop {
            let at = self.rest;
            let factor = if self.take(&["*", "·", "⋅", "×", "\\cdot", "\\times"]) {
                self.signed()?
            } else if self.take(&["/", "÷"]) {
                divided = true;
                let divisor = self.signed()?;
                self.inverse(at, divisor)?
            } else if self.domain != Domain::Whole && self.name_follows() {
                if divided {
                    return Err(self
                        .input
                        .error(at, "it is in doubt what is divided; add brackets"));
                }
                self.power()?
            } else {
                return Ok(value);
            };
            value = self.admit(at, value.product(factor))?;
        }
    }

    /// As in `3i` or `2√3`.
    fn name_follows(&self) -> bool {
        self.rest.trim_start().starts_with(|c: char| c.is_alphabetic() || "√∛".contains(c))
            || names::COMMANDS.iter().any(|command| self.rest.trim_start().starts_with(command))
    }

    fn inverse(&self, at: &str, value: Real) -> Value {
        value.inverse().ok_or_else(|| self.input.error(at, "division by zero"))
    }

    fn signed(&mut self) -> Value {
        if self.take_minus() {
            return Ok(self.nested(Self::signed)?.negated());
        }
        self.take(&["+"]);
        self.power()
    }

    fn power(&mut self) -> Value {
        let at = self.rest.trim_start();
        let mut base = self.atom()?;
        if self.take(&["!"]) {
            base = self.factorial(at, &base)?;
        }
        let raised = self.take_while(|c| SUPERSCRIPTS.contains(&c));
        let exponent = if !raised.is_empty() {
            let digits = raised.chars().filter_map(|c| SUPERSCRIPTS.iter().position(|&s| s == c));
            Real::integer(
                digits.fold(0_usize, |sum, digit| sum.saturating_mul(10).saturating_add(digit)),
            )
        } else if self.take(&["^", "**"]) {
            self.nested(Self::signed)?
        } else {
            return Ok(base);
        };
        match exponent.exact() {
            _ if let Some(whole) = exponent.whole() => {
                self.raise(at, base, whole)
            }
            _ if self.domain != Domain::Real => {
                Err(self.input.error(at, "an exponent must be a whole number"))
            }
            Some(ratio @ Surd { a, c, .. })
                if ratio.is_rational()
                    && let Ok(degree @ ..=1000) = u32::try_from(c) =>
            {
                let root = self.root(at, base, degree)?;
                self.raise(at, root, a)
            }
            _ => {
                let logarithm = self.ln(at, base)?;
                self.admit(at, logarithm.product(exponent).exp())
            }
        }
    }

    fn factorial(&mut self, at: &str, value: &Real) -> Value {
        let whole =
            value.exact().and_then(Surd::as_integer).filter(|&whole| *whole >= BigInt::ZERO);
        let whole =
            whole.ok_or_else(|| self.input.error(at, "a factorial needs a whole number ≥ 0"))?;
        // 2000! is past every limit already.
        let last = u16::try_from(whole)
            .ok()
            .filter(|&last| last < 2000)
            .ok_or_else(|| self.too_large(at))?;
        self.admit(at, Real::integer((1..=last).map(BigInt::from).product::<BigInt>()))
    }

    fn raise(&mut self, at: &str, mut base: Real, exponent: &BigInt) -> Value {
        if exponent < &BigInt::ZERO {
            base = self.inverse(at, base)?;
        }
        if base.bits().is_none() {
            let exponent = u32::try_from(exponent.magnitude()).map_err(|_| self.too_large(at))?;
            return self.admit(at, Real::Power(Box::new(base), exponent));
        }
        let mut value = Real::integer(1);
        for bit in (0..exponent.bits()).rev() {
            value = self.admit(at, value.clone().product(value))?;
            if exponent.magnitude().bit(bit) {
                value = self.admit(at, value.product(base.clone()))?;
            }
        }
        Ok(value)
    }

    fn atom(&mut self) -> Value {
        self.rest = self.rest.trim_start();
        let at = self.rest;
        for (open, close) in [("(", ")"), ("{", "}"), ("[", "]"), ("\\left(", "\\right)")] {
            // Square brackets belong to Mathematica's Sqrt[2], and to matrices.
            if (open != "[" || self.domain == Domain::Real) && self.take(&[open]) {
                let value = self.nested(Self::sum)?;
                if self.take(&[close]) {
                    return Ok(value);
                }
                return Err(self.input.error(self.rest, format!("expected “{close}”")));
            }
        }
        if at.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit()) {
            return self.literal();
        }
        self.named()
    }
}
